import { Skip } from '../results/errors';
import type { Resource } from '../run/environment/environment';
import type { HttpResponse } from '../wire/http/response';
import type { World } from '../world';
import { AppRequest } from './app-request';
import { Origins } from './origins';
import { Precedents } from './precedents';
import { isProperRefusal } from './refusal';
import { ResourceRequest } from './resource-request';
import type { Tokens } from './tokens';

export interface Sighting {
  state: 'works' | 'refused' | 'unclear';
  response: HttpResponse;
}

/** A place where one access token can be tried: a resource, or else introspection. */
export interface Witness {
  resource?: Resource;
  look(purpose?: string): Promise<Sighting>;
  /** Whether a like token has worked here lately. That then stands in the scenario's trace. */
  hasSeenItsLike(): boolean;
}

function witness(world: World, tokens: Tokens, look: Witness['look'], resource?: Resource): Witness {
  const { client, user, scope, indicator, accessToken } = tokens;
  // The apps that scenarios register are all alike.
  const app = world.environment.clients.includes(client) ? client.id : undefined;
  const origin = app ? world.run.use(Origins).of(accessToken)?.kind : [Boolean(user), scope];
  // Each way to a token is described once, so that the rules about every answer get to judge it.
  const like = resource ? [resource, app, Boolean(user), scope, indicator] : [origin];
  const kind = origin && JSON.stringify(like);
  return {
    resource,
    hasSeenItsLike: () => world.use(Precedents).cite(kind),
    async look(purpose) {
      const sighting = await look(purpose);
      if (sighting.state === 'works') world.use(Precedents).note(kind, sighting.response);
      return sighting;
    },
  };
}

/** Asks about a token as the environment's resource server, or else as the token's own app. */
export function introspectionOf(world: World, tokens: Tokens, token = tokens.accessToken): AppRequest {
  const confidential = [tokens.client, ...world.actors.candidates()].find(
    ({ authMethod }) => authMethod !== 'none',
  );
  const client = world.environment.clients.find(({ introspects }) => introspects);
  return new AppRequest(world, 'introspection', client ?? confidential ?? tokens.client, { token });
}

/** @param what Such as "whom a token stands for". */
export function nothingShows({ server }: World, what: string): Skip {
  return server.findEndpoint('introspection')
    ? new Skip(`Nothing can show ${what}: introspection leaves that out`)
    : new Skip(`Nothing can show ${what}`, 'set endpoints.introspection, if the server has one');
}

/** A server may keep introspection for its resource servers (RFC 7662 §4), unless the environment names one. */
export function isBarred({ environment }: World, { status }: HttpResponse): boolean {
  return [400, 401, 403].includes(status) && !environment.clients.some(({ introspects }) => introspects);
}

export function atResource(world: World, resource: Resource, tokens: Tokens): Witness {
  const look: Witness['look'] = async (purpose) => {
    const request = new ResourceRequest(world, resource, tokens);
    const response = await request.send(purpose);
    return {
      response,
      state: request.succeeded(response) ? 'works' : isProperRefusal(response) ? 'refused' : 'unclear',
    };
  };
  return witness(world, tokens, look, resource);
}

export function byIntrospection(world: World, tokens: Tokens): Witness {
  return witness(world, tokens, async (purpose) => {
    const response = await introspectionOf(world, tokens).send(purpose);
    const active = String(response.members().active);
    // The same caller was answered before, so an error is about the token. Its form is another scenario's rule.
    const isRefused = active === 'false' || (!response.ok && isProperRefusal(response));
    return {
      response,
      state: response.ok && active === 'true' ? 'works' : isRefused ? 'refused' : 'unclear',
    };
  });
}
