import { Access } from '../../oauth/access';
import { AppRequest } from '../../oauth/app-request';
import { Grants, type Wish } from '../../oauth/grants';
import { Held } from '../../oauth/held';
import { randomValue } from '../../oauth/random';
import {
  excuseFor,
  isRuledOut,
  refusesCredentials,
  REVOCATION_METHODS,
} from '../../oauth/revocation-methods';
import { foreignKeyLike } from '../../oauth/signing';
import { Trial } from '../../oauth/trial';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { Role } from '../../run/scenario/actors';
import type { World } from '../../world';
import { planExchange } from '../authorization/pkce/challenged-codes';
import { NO_CHALLENGE } from '../authorization/pkce/no-challenge';
import { isUnsupported, Revocations } from '../revocation/tokens';

export type Errand = (world: World, role: Role) => Promise<void>;
export type Falsehood = (request: AppRequest, client: Client, world: World) => unknown;

async function plan(world: World, build: () => Promise<AppRequest>): Promise<void> {
  world.use(Trial).plan(await build(), build);
}

const forToken =
  (wish: Wish): Errand =>
  (world, role) =>
    plan(world, () => world.use(Grants).tokenRequest({ ...wish, role }));

/** A server may keep an endpoint for some of its apps. */
async function planIfServed(
  world: World,
  build: () => Promise<AppRequest>,
  isServed: (members: object) => boolean,
) {
  const request = await build();
  const response = await request.send('control');
  if (!isServed(response.members()) && response.status < 500)
    throw new Skip(`The server does not serve "${request.client?.id}" there: ${response.describe()}`);
  await plan(world, build);
}

async function planRevocation(world: World, role: Role): Promise<void> {
  await world.use(Revocations).plan({ role }, 'access_token');
  const request = world.use(Trial).request(AppRequest);
  if (!isRuledOut(world, request.client)) return;
  const response = await request.send('control');
  const excuse = response.ok ? undefined : excuseFor(world, request.client, response);
  if (excuse) throw excuse;
  await world.use(Revocations).plan({ role }, 'access_token');
}

/** For a revocation of a token that the same credentials have just brought. */
export function expectCredentialsAccepted(world: World): void {
  const { response } = world.use(Trial).attempt;
  const { client } = world.use(Trial).request(AppRequest);
  if (refusesCredentials(response))
    throw new Violation(
      `"${client?.id}" to be able to revoke by ${client?.authMethod}, by which it got its token`,
      `${response.describe()}. If it may not, say so in ${REVOCATION_METHODS}`,
    );
  if (!response.ok && !isUnsupported(response))
    throw new Skip(`The revocation fails for another reason: ${response.describe()}`);
  world.use(Held).after =
    `after "${client?.id}" revoked it by ${client?.authMethod} (${response.describe()})`;
}

/** Each request in which an app authenticates. */
export const ERRANDS: Record<string, Errand> = {
  'get a token': forToken({}),
  'exchange a code': forToken({ grant: 'authorization_code' }),
  'exchange a code that has no challenge': (world, role) => planExchange(world, role, NO_CHALLENGE.apply),
  'use a refresh token'(world, role) {
    const grants = world.use(Grants);
    return plan(world, async () => grants.refresh(await grants.obtain({ role, refreshable: true })));
  },
  'revoke its token': planRevocation,
  async 'ask about its token'(world, role) {
    world.server.endpoint('introspection');
    const tokens = await world.use(Grants).obtainAny({ role });
    const client = world.actors.candidates(role).find(({ introspects }) => introspects) ?? tokens.client;
    const build = () => Promise.resolve(Object.assign(world.use(Access).introspection(tokens), { client }));
    await planIfServed(world, build, (members) => 'active' in members && String(members.active) === 'true');
  },
  'push a request': (world, role) =>
    planIfServed(
      world,
      () => world.use(Grants).authorizationRequest({ role }).push(),
      (members) => 'request_uri' in members,
    ),
};

/** Runs an errand with the app's true secret, and plans it again for that app. */
export async function planAfterSuccess(world: World, errand: Errand): Promise<void> {
  await errand(world, { kind: 'secret' });
  const request = world.use(Trial).request(AppRequest);
  const response = await request.send('control');
  if (response.members().error === 'unsupported_token_type')
    throw new Skip(`The server does not revoke access tokens: ${response.describe()}`);
  if (!request.succeeded(response))
    throw new Untestable(`The request fails with the right secret: ${response.describe()}.`);
  const test = ({ id }: Client): boolean => id === request.client?.id;
  await errand(world, { kind: 'secret', where: { description: 'that has just authenticated', test } });
}

const claiming =
  (change: (client: Client, world: World) => Partial<Client>): Falsehood =>
  (request, client, world) =>
    (request.client = { ...client, ...change(client, world) });

function inAnotherCase(secret = ''): string {
  const changed = secret === secret.toUpperCase() ? secret.toLowerCase() : secret.toUpperCase();
  if (changed === secret) throw new Skip("The app's secret has no letters");
  return changed;
}

function anotherSecret(world: World, client: Client): string | undefined {
  const test = ({ secret }: Client): boolean => secret !== client.secret;
  return world.actors.anotherApp({ kind: 'secret', where: { description: 'of its own', test } }, client)
    .secret;
}

/** Each in words that follow "a request with". */
export const FALSEHOODS: Record<string, Falsehood> = {
  'the first half of its secret': claiming(({ secret = '' }) => ({
    secret: secret.slice(0, secret.length / 2),
  })),
  'its secret in another case': claiming(({ secret }) => ({ secret: inAnotherCase(secret) })),
  "another app's secret": claiming((client, world) => ({ secret: anotherSecret(world, client) })),
  'a made-up secret by HTTP Basic': claiming(() => ({
    authMethod: 'client_secret_basic',
    secret: randomValue(),
  })),
  'a made-up secret in the body': claiming(() => ({
    authMethod: 'client_secret_post',
    secret: randomValue(),
  })),
  'an empty secret by HTTP Basic': claiming(() => ({ authMethod: 'client_secret_basic', secret: '' })),
  'an empty secret in the body': claiming(() => ({ authMethod: 'client_secret_post', secret: '' })),
  'a forged JWT': (request) => (request.editAssertion = (draft) => (draft.key = foreignKeyLike(draft.key))),
  'an unsigned JWT': (request) => (request.editAssertion = ({ header }) => (header.alg = 'none')),
};
