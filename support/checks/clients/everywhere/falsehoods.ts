import { createPublicKey, KeyObject } from 'node:crypto';
import type { AppRequest } from '../../../oauth/app-request';
import { Grants } from '../../../oauth/grants';
import { randomValue } from '../../../oauth/random';
import { Round } from '../../../oauth/round';
import type { JwtDraft } from '../../../oauth/signing';
import type { Flaw } from '../../../oauth/trial';
import { Skip } from '../../../results/errors';
import type { AuthMethod, Client } from '../../../run/environment/environment';
import { authenticatingBy } from '../../../run/scenario/actors';
import type { World } from '../../../world';
import { STRANGER } from '../../authorization/near-misses/addresses';
import { JWT_FLAWS } from '../../forgery';
import { JWT_GRANT } from '../assertions';
import { certificateFor } from '../certificates';
import { FALSEHOODS, type Falsehood } from '../credentials';
import { doorsOf } from './doors';

const signing =
  (edit?: (draft: JwtDraft) => unknown): Falsehood =>
  (request) =>
    (request.editAssertion = edit);

/** A server that lets the JWT choose the algorithm verifies it with what anyone can know. */
function signWithPublicKey(draft: JwtDraft): void {
  if (!(draft.key instanceof KeyObject)) throw new Skip('The app has no public key');
  draft.key = Buffer.from(createPublicKey(draft.key).export({ type: 'spki', format: 'pem' }));
  draft.header.alg = 'HS256';
}

const showing =
  (which: string): Falsehood =>
  async (request, client, world) => {
    request.client = { ...client, certificate: await certificateFor(world, which, client) };
    request.edit((wire) => (wire.url = world.server.endpoint(request.endpoint, true)));
  };

/** Each in words that follow "with". */
const ALL: Record<string, Falsehood> = {
  ...FALSEHOODS,
  'its id but no credentials': (request, client) =>
    (request.client = { ...client, authMethod: 'none', certificate: undefined }),
  'a made-up secret and no certificate': (request, client) =>
    (request.client = {
      ...client,
      authMethod: 'client_secret_post',
      secret: randomValue(),
      certificate: undefined,
    }),
  'a JWT under a made-up secret': (request, client) =>
    (request.client = {
      ...client,
      authMethod: 'client_secret_jwt',
      secret: randomValue(48),
      signingAlgorithm: undefined,
    }),
  'a JWT that has expired': signing(JWT_FLAWS['that has expired']),
  'a JWT with no expiry': signing(JWT_FLAWS['with no expiry']),
  'a JWT from another issuer': signing(JWT_FLAWS['from another issuer']),
  'a JWT for a server whose name starts like this one': signing(
    ({ claims }) => (claims.aud = `${String(claims.aud)}.${STRANGER}`),
  ),
  'a JWT for a list of other servers': signing(({ claims }) => (claims.aud = [`https://${STRANGER}`])),
  'a JWT that has the public key for a shared secret': signing(signWithPublicKey),
  'no certificate': showing('no'),
  "another app's certificate": showing("another app's"),
  'a lookalike certificate': showing('a lookalike'),
};

const OF_ANY_JWT = [
  'a forged JWT',
  'an unsigned JWT',
  'a JWT that has expired',
  'a JWT with no expiry',
  'a JWT from another issuer',
  'a JWT for a server whose name starts like this one',
  'its id but no credentials',
];

const OF_ANY_CERTIFICATE = [
  'no certificate',
  "another app's certificate",
  'a lookalike certificate',
  'a made-up secret and no certificate',
];

const BY_METHOD: Partial<Record<AuthMethod, string[]>> = {
  client_secret_basic: [
    'an empty secret by HTTP Basic',
    'a made-up secret in the body',
    'an empty secret in the body',
    "another app's secret",
    'a JWT under a made-up secret',
  ],
  client_secret_post: [
    'a made-up secret in the body',
    'an empty secret in the body',
    'a made-up secret by HTTP Basic',
    'its id but no credentials',
  ],
  private_key_jwt: [
    ...OF_ANY_JWT,
    'a JWT for a list of other servers',
    'a JWT that has the public key for a shared secret',
    'an empty secret by HTTP Basic',
  ],
  client_secret_jwt: OF_ANY_JWT,
  // With its id alone, a request goes to the usual address, and not to the one for certificates.
  tls_client_auth: [...OF_ANY_CERTIFICATE, 'its id but no credentials'],
  self_signed_tls_client_auth: OF_ANY_CERTIFICATE,
};

/** An empty parameter counts as left out (RFC 6749 §3.2). */
const NO_CREDENTIALS = ['its id but no credentials', 'an empty secret in the body', 'no certificate'];

/** What someone who lacks the credentials of such an app might send in their place. */
export function falsehoodsOf(world: World, method: AuthMethod): Flaw<AppRequest>[] {
  return (BY_METHOD[method] ?? []).map((words) => ({
    description: `with ${words}`,
    apply(request) {
      if (request.form.get('grant_type') === JWT_GRANT && NO_CREDENTIALS.includes(words))
        throw new Skip('A server may trade a JWT with no credentials beside it (RFC 7523 §3.1)');
      return ALL[words]?.(request, request.client as Client, world);
    },
  }));
}

/** Dozens in a row may lock an app out or raise an alarm, so a server that others use gets one at each door. */
export async function lieEverywhere(world: World, method: AuthMethod): Promise<void> {
  const [doors, flaws] = [doorsOf(world, authenticatingBy(method)), falsehoodsOf(world, method)];
  if (world.environment.safety === 'disposable') return world.use(Round).spoil(doors, flaws);
  world.log('Each request is sent with one falsehood. Where safety is disposable, it is sent with each.');
  for (const [at, door] of doors.entries())
    await world.use(Round).spoil([door], flaws.slice(at % flaws.length).slice(0, 1));
}

/** Long enough to outlast a list of used JWTs that only guards against a double click. */
const PAUSE_MS = 3000;

export function usedJwt(world: World): Flaw<AppRequest> {
  const used = new Map<Client | undefined, string>();
  return {
    description: 'with a JWT that brought a token some seconds before',
    async apply(request) {
      const { client } = request;
      if (!used.has(client)) {
        const grants = world.use(Grants);
        const { response } = await grants.redeem(await grants.tokenRequest({ client }));
        used.set(
          client,
          new URLSearchParams(response.request.body?.toString()).get('client_assertion') ?? '',
        );
        await world.wait(PAUSE_MS);
      }
      request.edit(({ form }) => form.set('client_assertion', used.get(client)));
    },
  };
}
