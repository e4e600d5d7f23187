import { Issuances, toldScopes, wayOf, type Description, type Issuance } from '../../oauth/answers/issuances';
import { answersIn, membersOf, type Answer } from '../../oauth/answers/received';
import type { AnswerRule } from '../../oauth/answers/tally';
import { refreshed } from '../../oauth/binding';
import { DpopKey } from '../../oauth/dpop';
import { Grants, type Wish } from '../../oauth/grants';
import { decodeJwt } from '../../oauth/jwt';
import { randomValue } from '../../oauth/random';
import { isLoginPage } from '../../oauth/refusal';
import type { Tokens } from '../../oauth/tokens';
import { introspectionOf } from '../../oauth/witnesses';
import { isObject, type JsonObject } from '../../wire/http/response';
import type { World } from '../../world';
import type { Sample } from '../every-answer';
import { Routes, type Route } from '../tokens/grants/routes';
import { isMarked, JwtAccessTokens, wishFor } from '../tokens/jwt';
import { misfit } from '../tokens/responses/response-schemas';
import { comparable, listScopes } from '../tokens/scopes/scope-evidence';

/** For a clock that is off, and for an `expires_in` that keeps a margin. */
const ALLOWANCE_SECONDS = 360;

export const quote = ({ secrets }: World, value: unknown): string =>
  secrets.excerpt(JSON.stringify(value) ?? 'missing', 80);

/** The member that names one of the environment's users, to whom the token does not belong. */
function strangerIn({ environment }: World, { members, issuance }: Description): string | undefined {
  const { username, clientId } = issuance;
  const isOwn = (name: string): boolean => [username, clientId].some((own) => own?.toLowerCase() === name);
  const others = environment.users.map((user) => user.username.toLowerCase()).filter((name) => !isOwn(name));
  // A sub may be a number, and so may another user's name.
  return ['username', 'preferred_username'].find((name) =>
    others.includes(String(members[name]).toLowerCase()),
  );
}

const typeIn = (members: JsonObject): string => String(members.token_type).toLowerCase();

/** What is untrue in a token's claims or its introspection. Each member is optional, and so is each scope. */
function untruthIn(world: World, description: Description): string | undefined {
  const { members, kind, issuance } = description;
  const { client_id: id, scope, exp } = members;
  if (id !== undefined && id !== issuance.clientId) return `the client_id ${quote(world, id)}`;

  const stranger = issuance.username && strangerIn(world, description);
  if (stranger) return `the ${stranger} ${quote(world, members[stranger])}, who is not its user`;
  // A refresh token may stand for all that the user ever allowed the app, and for longer.
  if (kind === 'refresh_token') return undefined;

  if (typeIn(issuance.members) === 'bearer' && isObject(members.cnf) && members.cnf.jkt)
    return `a key in cnf, though the app was told the token_type ${quote(world, issuance.members.token_type)}`;
  const told = toldScopes(issuance);
  const beyond = comparable(scope).filter((name) => !comparable(told).includes(name));
  if (told.length > 0 && beyond.length > 0)
    return `${listScopes(world, beyond)} among its scopes, of which the app was not told`;

  const lifetime = Number(issuance.members.expires_in);
  if (exp === undefined || !(lifetime > 0)) return undefined;
  const issuedAt = Date.parse(issuance.response.header('date') ?? '') / 1000 || issuance.at;
  const excess = Number(exp) - issuedAt - lifetime;
  if (Math.abs(excess) <= ALLOWANCE_SECONDS) return undefined;
  return `an exp ${excess < 0 ? 'long before' : 'long after'} the end of its expires_in`;
}

function nameOf({ kind, issuance }: Description): string {
  return `the ${kind.replace('_', ' ')} of "${issuance.clientId}" from ${wayOf(issuance)}`;
}

export const INTROSPECTED_TRULY: AnswerRule<Description> = {
  expected: 'each introspection to agree with the token response',
  unseen: 'No token was introspected',
  select: (world) => world.use(Issuances).introspected,
  flawOf(description, world) {
    const { kind, members, issuance } = description;
    // In a JWT, that name is a private claim.
    const isMistyped =
      kind !== 'refresh_token' && typeIn(issuance.members) === 'dpop' && typeIn(members) === 'bearer';
    const untruth = isMistyped
      ? 'the token_type Bearer, though the app was told DPoP'
      : untruthIn(world, description);
    return untruth && `described ${nameOf(description)} with ${untruth}`;
  },
};

export const OWN_TOKEN_NAMES_NO_USER: AnswerRule<Description> = {
  expected: "each of an app's own tokens to name no user",
  unseen: "No app's own token was described",
  select: (world) =>
    [...world.use(Issuances).introspected, ...accessClaimsIn(world)].filter(
      ({ issuance }) => issuance.form.get('grant_type') === 'client_credentials',
    ),
  flawOf(description, world) {
    const member = strangerIn(world, description);
    return (
      member &&
      `described ${nameOf(description)} with the ${member} ${quote(world, description.members[member])}`
    );
  },
};

export const INTROSPECTION_FORM: AnswerRule<Answer> = {
  expected: 'each introspection to be JSON whose members have the standard types',
  unseen: 'No token was introspected',
  // A page for a caller who is not let in, or for a GET, is no introspection.
  select: (world) =>
    answersIn(world, 'introspection').filter(
      ({ response }) =>
        response.ok &&
        response.request.method === 'POST' &&
        !isLoginPage(response) &&
        !membersOf(response).error,
    ),
  flawOf({ response }, world) {
    const flaw =
      response.mediaType === 'application/json'
        ? misfit(world, 'introspection-response', membersOf(response))
        : `the content type is "${response.mediaType}"`;
    return flaw && `answered ${response.status}, where ${flaw}`;
  },
};

export const INACTIVE_UNDESCRIBED: AnswerRule<Answer> = {
  expected: 'each answer about a token that is not active to say nothing else',
  unseen: 'No token was reported as not active',
  select: (world) =>
    answersIn(world, 'introspection').filter(({ response }) => membersOf(response).active === false),
  flawOf({ response }, { secrets }) {
    const members = membersOf(response);
    // Only the members that describe a token: a server may add some of its own to every answer.
    const told = ['scope', 'client_id', 'username', 'sub', 'aud', 'exp', 'iat', 'nbf', 'jti'].filter(
      (name) => members[name],
    );
    return told.length > 0 && `told the ${secrets.excerpt(told.join(', '))} of a token that is not active`;
  },
};

/** The claims of each access token that is a JWT. */
export function accessClaimsIn(world: World): Description[] {
  return world.use(Issuances).all.flatMap((issuance) => {
    const members = decodeJwt(String(issuance.members.access_token))?.claims;
    return members ? { response: issuance.response, members, kind: 'access_token' as const, issuance } : [];
  });
}

const REQUIRED_CLAIMS = ['iss', 'exp', 'aud', 'sub', 'client_id', 'iat', 'jti'];

function wrongClaimIn(world: World, { members, issuance }: Description): string | undefined {
  const { issuer } = world.server;
  if (issuer && members.iss !== issuer) return `the iss ${quote(world, members.iss)}`;
  const isTwin = (other: Description): boolean =>
    other.members.jti === members.jti &&
    other.issuance.members.access_token !== issuance.members.access_token;
  return accessClaimsIn(world).some(isTwin) ? 'the jti of another token' : undefined;
}

export const JWT_TRUE: AnswerRule<Description> = {
  expected: 'each standard JWT access token to have its claims, and to agree with the token response',
  unseen: 'No access token was marked as following RFC 9068',
  select: (world) =>
    accessClaimsIn(world).filter(({ issuance }) =>
      isMarked(decodeJwt(String(issuance.members.access_token))),
    ),
  flawOf(description, world) {
    const missing = REQUIRED_CLAIMS.find((name) => description.members[name] === undefined);
    const untruth = missing
      ? `no ${missing}`
      : (untruthIn(world, description) ?? wrongClaimIn(world, description));
    return untruth && `issued ${nameOf(description)} with ${untruth}`;
  },
};

/** A refresh that names scopes or another API, or follows one that did, has scenarios of its own. */
function isPlainRefresh(issuance: Issuance): boolean {
  const [first, ...later] = [...issuance.earlier, issuance];
  const resource = first?.form.get('resource');
  return (
    later.length > 0 && later.every(({ form }) => !form.has('scope') && form.get('resource') === resource)
  );
}

export const REFRESH_KEEPS_SCOPES: AnswerRule<Issuance> = {
  expected: 'each refresh that names no scope to bring the scopes of its grant',
  unseen: 'No refresh stated its scopes',
  select: (world) =>
    world
      .use(Issuances)
      .all.filter(isPlainRefresh)
      .filter(
        ({ members, earlier }) =>
          typeof members.scope === 'string' && earlier.some((each) => toldScopes(each)[0]),
      ),
  flawOf(issuance, world) {
    const { earlier, clientId, username, members } = issuance;
    const original = comparable(toldScopes(earlier[0] ?? issuance));
    // A server may keep one grant for a user and an app, which each further authorization changes.
    const grants = world
      .use(Issuances)
      .all.filter(
        (each) =>
          each.earlier.length === 0 && each.clientId === clientId && (each.username ?? username) === username,
      );
    const asked = comparable(grants.map(({ parameters }) => parameters?.get('scope')));
    const stated = comparable(members.scope);
    const subject = `answered ${wayOf(issuance)} of "${clientId}"`;
    const added = stated.filter((name) => !original.includes(name) && !asked.includes(name));
    if (added.length > 0) return `${subject} with ${listScopes(world, added)}, which that grant lacks`;
    const lost = original.filter((name) => !stated.includes(name));
    return grants.length === 1 && lost.length > 0 && `${subject} without its ${listScopes(world, lost)}`;
  },
};

/** Gets tokens in that way, refreshes them twice if it can, and lets `look` at each set. */
export async function liveThrough(
  world: World,
  route: Route,
  wish: Wish,
  look: (tokens: Tokens) => Promise<unknown>,
): Promise<void> {
  const routes = world.use(Routes);
  let tokens = await routes.obtain(route, routes.choose(route, wish));
  await look(tokens);
  for (
    let left = 2;
    left > 0 && tokens.refreshToken && tokens.client.grants.includes('refresh_token');
    left--
  ) {
    tokens = await refreshed(world, tokens);
    await look(tokens);
  }
}

export async function introspectBoth(world: World, tokens: Tokens): Promise<void> {
  if (!world.server.findEndpoint('introspection')) return;
  for (const token of [tokens.accessToken, tokens.refreshToken])
    if (token) await introspectionOf(world, tokens, token).send();
}

const living =
  (route: Route, wish: (world: World) => Wish = () => ({})): Sample =>
  (world) =>
    liveThrough(world, route, wish(world), (tokens) => introspectBoth(world, tokens));

export async function askAboutLiveAndUnknown(world: World): Promise<void> {
  await introspectBoth(world, { ...(await world.use(Grants).obtainAny()), refreshToken: randomValue() });
}

export const LIVES: Sample[] = [
  askAboutLiveAndUnknown,
  living('code', (world) => wishFor(world.use(JwtAccessTokens).resource)),
  living('password'),
  living('own'),
  living('device'),
  living('code', (world) => {
    world.server.requireClaim('DPoP', 'dpop_signing_alg_values_supported');
    return { dpopKey: new DpopKey() };
  }),
];
