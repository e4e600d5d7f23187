import type { EndpointName } from '../../run/environment/environment';
import type { Run } from '../../run/run';
import { ENDPOINT_MEMBERS } from '../../run/server/server';
import type { HttpResponse, JsonObject } from '../../wire/http/response';
import type { World } from '../../world';
import { tokenMembers } from '../tokens';

export type Place = EndpointName | 'resource' | 'page';

export interface Answer {
  response: HttpResponse;
  place: Place;
}

export const addressOf = (url: string): string => url.replace(/[?#].*/s, '');

/** None where the body cannot safely be read: the scenario that asked for it reports that. */
export const membersOf = (response: HttpResponse): JsonObject =>
  response.hazard ? {} : tokenMembers(response);

class Places extends Map<string, Place> {
  constructor({ server, environment }: Run) {
    super(environment.resources.map(({ url }) => [addressOf(url), 'resource']));
    for (const name of Object.keys(ENDPOINT_MEMBERS) as EndpointName[])
      for (const url of [server.findEndpoint(name), server.findEndpoint(name, true)])
        if (url) this.set(addressOf(url), name);
  }

  /** An app's entry usually lies under the registration endpoint, and counts as part of it. */
  of(url: string): Place | undefined {
    const address = addressOf(url);
    const isEntry = (): boolean => this.get(address.replace(/\/[^/]*$/, '')) === 'registration';
    return this.get(address) ?? (isEntry() ? 'registration' : undefined);
  }
}

/** A scenario's answers from the authorization server and the listed resources, and from nowhere else. */
export function answersIn(world: World, ...wanted: Place[]): Answer[] {
  const places = world.run.use(Places);
  return world.trace.exchanges.flatMap(({ request, response }) => {
    const place = places.of(request.url) ?? (request.purpose === 'browser' ? 'page' : undefined);
    return response && place && (wanted.length === 0 || wanted.includes(place)) ? { response, place } : [];
  });
}
