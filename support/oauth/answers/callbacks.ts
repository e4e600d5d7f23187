import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { decodeJwt } from '../jwt';
import type { Journey } from '../login/journey';
import { Journeys } from '../login/journeys';
import { addressOf, answersIn, membersOf } from './received';

/** What an app was sent through the browser: in the query, in the fragment or as a posted form. */
export interface Callback {
  response: HttpResponse;
  journey: Journey;
  parameters: URLSearchParams;
  /** The request's state, where it had just one and the server can be held to having read it. */
  state?: string;
}

const OUTCOMES = ['code', 'access_token', 'id_token', 'error'];

const holdsOutcome = (part: URLSearchParams | undefined): boolean => OUTCOMES.some((name) => part?.has(name));

function statesIn(parameters: URLSearchParams): unknown[] {
  const objects = parameters.getAll('request').map((text) => decodeJwt(text)?.claims.state);
  return [...parameters.getAll('state'), ...objects];
}

function stateOf(world: World, link: URLSearchParams, isAccepted: boolean): string | undefined {
  const reference = link.get('request_uri');
  // A state inside a reference or an object that is itself refused was never the server's to read.
  if ((reference !== null || link.has('request')) && !isAccepted) return undefined;
  const push = answersIn(world, 'pushedAuthorization').find(
    ({ response }) => reference !== null && membersOf(response).request_uri === reference,
  );
  // Beside a reference, the link's own state is not to be used (RFC 9101 §6.3), and other scenarios judge that.
  if (reference !== null && (!push || link.has('state'))) return undefined;
  const states = [
    ...statesIn(link),
    ...statesIn(new URLSearchParams(push?.response.request.body?.toString())),
  ];
  const [state] = states;
  return states.length === 1 && typeof state === 'string' && /^[ -~]+$/.test(state) ? state : undefined;
}

function callbackOf(world: World, journey: Journey): Callback | undefined {
  const { start, departure, plan, visits, last } = journey;
  const url = URL.parse(departure?.url ?? '');
  if (!url || !plan.isCallback(departure?.url ?? '')) return undefined;
  const link = new URLSearchParams(start.body?.toString() ?? URL.parse(start.url)?.search);
  // An outcome that the redirect URI itself held is not the server's.
  if (link.getAll('redirect_uri').some((uri) => holdsOutcome(URL.parse(uri)?.searchParams))) return undefined;
  const parameters = [departure?.posted, new URLSearchParams(url.hash.slice(1)), url.searchParams].find(
    holdsOutcome,
  );
  if (!parameters) return undefined;
  const isAccepted = !parameters.has('error') || visits.some(({ kind }) => kind === 'consent');
  // A consent form may be posted to the same address, with a "state" that is the server's own.
  const isLink =
    start.method === 'GET' || ['response_type', 'request', 'request_uri'].some((name) => link.has(name));
  return {
    response: last,
    journey,
    parameters,
    state: isLink ? stateOf(world, link, isAccepted) : undefined,
  };
}

/** The walks that began at the authorization endpoint. */
export function authorizationsIn(world: World): Journey[] {
  const endpoint = addressOf(world.server.findEndpoint('authorization') ?? '');
  return world.use(Journeys).all.filter(({ start }) => addressOf(start.url) === endpoint);
}

export function callbacksIn(world: World): Callback[] {
  return authorizationsIn(world).flatMap((journey) => callbackOf(world, journey) ?? []);
}
