import { Routes } from '../checks/tokens/grants/routes';
import { Access } from '../oauth/access';
import type { Authorization } from '../oauth/authorization';
import type { AuthorizationRequest } from '../oauth/authorization-request';
import { Grants, type Wish } from '../oauth/grants';
import { Lifetimes } from '../oauth/lifetimes';
import type { Grant, Tokens } from '../oauth/tokens';
import { Stopped, Untestable } from '../results/errors';
import type { Client } from '../run/environment/environment';
import type { World } from '../world';
import { ROUNDING_MS, type HeldCode, type HeldTokens, type History, type Line } from './history';
import { FOREVER, type Life } from './model';
import { isOdd, properScopes } from './scopes';

/** What an ordinary app's credentials are taken to last at least, where nothing says. */
const LEAST_SECONDS = { code: 10, token: 60 };

/** For each app, whether it gets a refresh token only with `offline_access`. */
class OfflineNeeds extends Map<string, Promise<boolean>> {
  constructor() {
    super();
  }
}

function needsOfflineAccess(world: World, client: Client): Promise<boolean> {
  const needs = world.run.use(OfflineNeeds);
  const offered = client.scopes ?? [
    ...world.environment.scopes,
    ...(world.server.list('scopes_supported') ?? []),
  ];
  const probe = async (): Promise<boolean> => {
    if (!client.grants.includes('refresh_token') || !offered.includes('offline_access')) return false;
    const wish = { client, grant: 'authorization_code', refreshable: true };
    return (await world.use(Grants).obtain(wish)).scope.includes('offline_access');
  };
  // The apps that histories register are all alike.
  const key = world.environment.clients.includes(client) ? client.id : '';
  const need =
    needs.get(key) ??
    probe().catch((error: unknown) => {
      needs.delete(key);
      // Whatever else is wrong, the history's own request will meet it and report it.
      if (error instanceof Stopped) throw error;
      return false;
    });
  needs.set(key, need);
  return need;
}

/** The server issued it at some moment between the request and the answer. */
function lifeOf(
  history: History,
  issue: { receivedAt: number; durationMs: number },
  least: number,
  most = Infinity,
): Life {
  const leeway = history.world.environment.expiryLeewaySeconds ?? 0;
  return {
    worksUntil: issue.receivedAt - issue.durationMs + least * 1000 - ROUNDING_MS,
    expiredFrom: issue.receivedAt + (most + leeway) * 1000 + ROUNDING_MS,
  };
}

export function openLine({ model, lines }: History, grant: Grant): Line {
  const line = { grant, family: model.authorized(grant.user?.username) };
  lines.push(line);
  return line;
}

export async function authorizationRequest(
  { world, client }: History,
  wish: Wish,
): Promise<AuthorizationRequest> {
  const isOffline = await needsOfflineAccess(world, client);
  const scope = isOffline ? [...(wish.scope ?? []), 'openid', 'offline_access'] : wish.scope;
  const request = world.use(Grants).authorizationRequest({ ...wish, client, scope });
  if (isOffline) request.form.set('prompt', 'consent');
  return request;
}

/** The user follows the app's link in the history's browser, and the app gets a code, or a refusal of odd scopes. */
export async function authorize(history: History, wish: Wish): Promise<HeldCode | Authorization> {
  const { client, model, browser, standing } = history;
  const request = await authorizationRequest(history, wish);
  const authorization = await request.follow({ browser });
  const value = authorization.parameter('code');
  if (!value && isOdd(history, wish)) return authorization;
  if (!value)
    throw new Untestable(`"${client.id}" could not get a user's authorization: ${authorization.describe()}.`);
  const line = openLine(history, request.grant);
  const { visits, last } = authorization.walk;
  for (const [kind, page] of [
    ['session', 'login'],
    ['consent', 'consent'],
  ] as const) {
    if (visits.some((visit) => visit.kind === page))
      standing[kind] = model.issued(line.family, kind, value, FOREVER);
  }
  const stated = client.lifetimes?.code;
  const issue = { receivedAt: authorization.receivedAt, durationMs: last.durationMs };
  const life = lifeOf(history, issue, stated ?? (client.shortLived ? 0 : LEAST_SECONDS.code), stated);
  const held = { line, authorization, code: model.issued(line.family, 'code', value, life) };
  history.codes.push(held);
  return held;
}

/** Tells the model of new tokens, and sees the access token work, so that its end can be seen too. */
export async function take(history: History, line: Line, tokens: Tokens): Promise<HeldTokens> {
  const { world, model } = history;
  const { family } = line;
  const { client, accessToken, refreshToken, expiresIn, receivedAt, response } = tokens;
  const issue = { receivedAt, durationMs: response.durationMs };
  const unstated = client.shortLived ? 0 : LEAST_SECONDS.token;
  const lifetimes = world.use(Lifetimes);
  await world.use(Access).watch(tokens);
  const accessSeconds = expiresIn ?? client.lifetimes?.accessToken ?? unstated;
  const accessLife = lifeOf(history, issue, accessSeconds, await lifetimes.ofAccessToken(tokens));
  const stated = client.lifetimes?.refreshToken;
  const found = client.shortLived ? await lifetimes.ofRefreshToken(tokens) : stated;
  const refreshLife = lifeOf(history, issue, found ?? Math.min(accessSeconds, LEAST_SECONDS.token), stated);
  return {
    line,
    family,
    tokens,
    access: model.issued(family, 'access token', accessToken, accessLife),
    refresh: refreshToken ? model.issued(family, 'refresh token', refreshToken, refreshLife) : undefined,
  };
}

/** For a control: the wish for a grant like this one, in the session for set-up, which is not the history's. */
export async function anew(history: History, { grant }: Line): Promise<Wish> {
  await history.restoreUser?.();
  const { client, user, indicator } = grant;
  return { client, user, indicator, scope: properScopes(history, grant.scope) };
}

/** For a control: the tokens of a grant like this one. */
export async function obtainAnew(history: History, line: Line, changes: Wish = {}): Promise<Tokens> {
  const wish = { ...(await anew(history, line)), ...changes };
  const [routes, grants] = [history.world.use(Routes), history.world.use(Grants)];
  if (line.isByDevice) return routes.obtain('device', routes.choose('device', wish));
  return grants.obtain(wish.user ? wish : { ...wish, grant: 'client_credentials' });
}
