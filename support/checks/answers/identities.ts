import { Issuances, wayOf, type Description, type Issuance } from '../../oauth/answers/issuances';
import type { AnswerRule } from '../../oauth/answers/tally';
import { Grants } from '../../oauth/grants';
import { decodeJwt, type Jwt } from '../../oauth/jwt';
import { Skip, Violation } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { Role } from '../../run/scenario/actors';
import type { World } from '../../world';
import type { Sample } from '../every-answer';
import { flawInClaims } from '../identity/id-tokens';
import { SignIn } from '../identity/sign-in';
import { Routes, type Route } from '../tokens/grants/routes';
import { accessClaimsIn, introspectBoth, liveThrough, quote } from './descriptions';

const idTokenOf = ({ members }: Issuance): Jwt | undefined => decodeJwt(String(members.id_token));

/** The ID token of an exchange may be meant for another party. */
function withIdTokens(world: World): Issuance[] {
  return world
    .use(Issuances)
    .all.filter((issuance) => idTokenOf(issuance) && !wayOf(issuance).includes('exchange'));
}

function flawIn(world: World, issuance: Issuance, token: Jwt): string | undefined {
  const { clientId, parameters, at, members, earlier, form } = issuance;
  const { claims } = token;
  const issue = { token, client: { id: clientId } as Client, accessToken: String(members.access_token) };
  const isForCode = form.get('grant_type') === 'authorization_code';
  const nonces = parameters?.getAll('nonce').filter(Boolean);
  const [first] = earlier.flatMap((each) => idTokenOf(each) ?? []);
  return flawInClaims(world, issue, at, (holds) => ({
    at_hash: !claims.at_hash || holds('at_hash'),
    // Only the answer to a code has to have one, and a server may make one up where it was sent none.
    nonce: !nonces?.[0] || (claims.nonce ? nonces.includes(claims.nonce as string) : !isForCode),
    auth_time:
      claims.auth_time === undefined
        ? !isForCode || !parameters?.get('max_age')
        : holds('auth_time') && claims.auth_time === (first?.claims.auth_time ?? claims.auth_time),
  }));
}

export const ID_TOKEN_SOUND: AnswerRule<Issuance> = {
  expected: 'each ID token to have the claims of its own sign-in',
  unseen: 'The token endpoint issued no ID token that can be read',
  select: withIdTokens,
  flawOf(issuance, world) {
    const flaw = flawIn(world, issuance, idTokenOf(issuance) as Jwt);
    return flaw && `gave "${issuance.clientId}" an ID token with ${flaw}, for ${wayOf(issuance)}`;
  },
};

interface Naming {
  /** ID tokens and userinfo share their identifiers. APIs may be told others. */
  audience: 'app' | 'API';
  clientId: string;
  username: string;
  sub: string;
  /** "in IDT-040, an ID token from the password grant" */
  place: string;
}

function namingsIn(world: World): Naming[] {
  const issuances = world.use(Issuances);
  const idTokens = withIdTokens(world).map((issuance) => ({
    issuance,
    members: idTokenOf(issuance)?.claims ?? {},
  }));
  const sources: [Naming['audience'], string, Pick<Description, 'issuance' | 'members'>[]][] = [
    ['app', 'an ID token', idTokens],
    ['app', 'userinfo for a token', issuances.userinfo],
    ['API', 'an access token', accessClaimsIn(world)],
    ['API', 'the introspection of a token', issuances.introspected],
  ];
  return sources.flatMap(([audience, source, descriptions]) =>
    descriptions.flatMap(({ issuance, members: { sub } }) => {
      const { clientId, username } = issuance;
      const place = `in ${world.scenario.id}, ${source} from ${wayOf(issuance)}`;
      return username && sub && typeof sub === 'string' ? { audience, clientId, username, sub, place } : [];
    }),
  );
}

/** Each identifier under which a user was named for an app, with the first place by its text. */
export class Namings {
  private readonly known = new Map<string, Naming>();

  get all(): Naming[] {
    return [...this.known.values()];
  }

  add(world: World): void {
    for (const naming of namingsIn(world)) {
      const key = JSON.stringify([naming.audience, naming.clientId, naming.username, naming.sub]);
      if (naming.place <= (this.known.get(key)?.place ?? naming.place)) this.known.set(key, naming);
    }
  }
}

export function expectRightUsers(world: World): void {
  const namings = [...world.run.use(Namings).all, ...namingsIn(world)];
  if (namings.length === 0) throw new Skip("No answer named a token's user");
  const sorted = namings.toSorted((a, b) => (a.place < b.place ? -1 : 1));
  for (const one of sorted) {
    const peers = sorted.filter(
      ({ audience, clientId }) => audience === one.audience && clientId === one.clientId,
    );
    const twin = peers.find(({ sub, username }) => sub === one.sub && username !== one.username);
    const alias = peers.find(({ sub, username }) => sub !== one.sub && username === one.username);
    const other = twin ?? (one.audience === 'app' ? alias : undefined);
    if (!other) continue;
    const [first, second] = [one, other].map(
      ({ place, username, sub }) => `${place} names "${username}" ${quote(world, sub)}`,
    );
    throw new Violation(
      `each user of "${one.clientId}" to have one sub, which no other user has`,
      `${first}, and ${second}`,
    );
  }
}

/** A sign-in in that way, with all that the server will say of its user, through two refreshes. */
export async function signInAndRefresh(world: World, route: Route, role: Role = {}): Promise<void> {
  world.use(SignIn).requireOpenId();
  const where = {
    description: 'that may ask for openid',
    test: ({ scopes }: Client) => scopes?.includes('openid') ?? true,
  };
  const { client } = world.use(Routes).choose(route, { role: { ...role, where } });
  const scope = ['openid', ...world.use(Grants).grant({ client }, world.actors.user()).scope];
  await liveThrough(world, route, { client, scope }, async (tokens) => {
    if (world.server.findEndpoint('userinfo')) await world.use(SignIn).userinfo(tokens).send();
    await introspectBoth(world, tokens);
  });
}

export const SIGN_INS: Sample[] = [
  (world: World): Promise<unknown> => signInAndRefresh(world, 'code'),
  (world: World): Promise<unknown> => signInAndRefresh(world, 'code', { kind: 'public' }),
  (world: World): Promise<unknown> => signInAndRefresh(world, 'password'),
  (world: World): Promise<unknown> => signInAndRefresh(world, 'device'),
];

/** A scenario that runs last runs alone, so it may act as any user. */
function byBothUsers(route: Route): Sample {
  return async (world) => {
    for (const user of world.environment.users.slice(0, 2))
      await liveThrough(world, route, { user }, (tokens) => introspectBoth(world, tokens));
  };
}

export const TWO_USERS: Sample[] = [
  (world: World): Promise<unknown> => world.use(Grants).obtain(),
  byBothUsers('code'),
  byBothUsers('password'),
];
