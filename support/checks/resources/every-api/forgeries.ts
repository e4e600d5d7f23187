import { createPublicKey, type JsonWebKey } from 'node:crypto';
import type { AppRequest } from '../../../oauth/app-request';
import { ANY_GRANTS, Grants } from '../../../oauth/grants';
import { decodeJwt, type Jwt } from '../../../oauth/jwt';
import { KeySet } from '../../../oauth/key-set';
import type { ResourceRequest } from '../../../oauth/resource-request';
import { Round } from '../../../oauth/round';
import { signJwt } from '../../../oauth/signing';
import type { Tokens } from '../../../oauth/tokens';
import type { Flaw } from '../../../oauth/trial';
import { introspectionOf } from '../../../oauth/witnesses';
import { Skip } from '../../../results/errors';
import type { World } from '../../../world';
import { door } from '../../clients/everywhere/doors';
import { exchangeOf, EXCHANGING, subjectFor } from '../../tokens/exchange';
import { isActive } from '../../tokens/introspection';
import { forged, JwtAccessTokens, wishFor } from '../../tokens/jwt';
import { apiStops } from './apis';

const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString('base64url');

/** Each in words that follow "a JWT". */
const FORGERIES: Record<string, (jwt: Jwt, world: World) => string | Promise<string>> = {
  'with no signature': ({ text }) => forged(text, 'with no signature'),
  'whose algorithm is "None"': ({ header, claims }) =>
    `${encode({ ...header, alg: 'None' })}.${encode(claims)}.`,
  'whose signature is cut off': ({ text }) => text.replace(/[^.]*$/, ''),
  'with a later expiry and its old signature': ({ text, claims }) =>
    text.replace(/\..*\./, `.${encode({ ...claims, exp: Number(claims.exp) + 1 })}.`),
  "under a stranger's key that it carries": ({ text }) =>
    forged(text, "under a stranger's key that it carries"),
  "under a stranger's key with an unknown id": ({ header, claims }) =>
    forged(
      `${encode({ ...header, kid: 'grantcheck-unknown' })}.${encode(claims)}.`,
      "under a stranger's key",
    ),
  async 'that has the public key for a shared secret'({ header, claims }, world) {
    const published = await world.use(KeySet).published();
    const key = published.find(({ kid, kty }) => kid === header.kid && /^(RSA|EC)$/.test(String(kty)));
    if (!key) throw new Skip('The key set does not have the key');
    const pem = createPublicKey({ key: key as JsonWebKey, format: 'jwk' }).export({
      type: 'spki',
      format: 'pem',
    });
    return signJwt({ header: { ...header, alg: 'HS256' }, claims, key: Buffer.from(pem) });
  },
};

function forgeries<Request>(
  world: World,
  read: (request: Request) => string | undefined,
  write: (request: Request, token: string) => unknown,
): Flaw<Request>[] {
  return Object.entries(FORGERIES).map(([words, forge]) => ({
    description: `with a JWT ${words}`,
    apply: async (request) => write(request, await forge(decodeJwt(read(request)) as Jwt, world)),
  }));
}

function signed(tokens: Tokens): Tokens {
  if (decodeJwt(tokens.accessToken)) return tokens;
  throw new Skip('The access tokens are not JWTs', 'set jwt: true on a resource that takes RFC 9068 tokens');
}

export async function forgeForEachReader(world: World): Promise<void> {
  const [grants, round] = [world.use(Grants), world.use(Round)];
  const { client } = grants.choose(ANY_GRANTS);
  await round.spoil(
    apiStops(world, client, async (wish) => signed(await grants.obtain(wish))),
    forgeries<ResourceRequest>(
      world,
      ({ token }) => token,
      (request, token) => (request.token = token),
    ),
  );

  const wish = wishFor(world.use(JwtAccessTokens).resource);
  const introspecting = door(world, 'to introspect', async () => {
    world.server.endpoint('introspection');
    return introspectionOf(world, signed(await grants.obtainAny({ ...wish, client })));
  });
  const exchanging = door(world, 'to exchange a token', async () => {
    const exchanger = world.actors.app(EXCHANGING);
    return exchangeOf(world, exchanger, signed(await subjectFor(world, exchanger, wish)));
  });
  const placeIn = ({ endpoint }: AppRequest): string => (endpoint === 'token' ? 'subject_token' : 'token');
  await round.spoil(
    [{ ...introspecting, isServed: isActive }, exchanging].map((stop) => ({ ...stop, isRepeatable: true })),
    forgeries<AppRequest>(
      world,
      (request) => request.form.get(placeIn(request)),
      (request, token) => request.form.set(placeIn(request), token),
    ),
  );
}
