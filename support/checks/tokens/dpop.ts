import { randomBytes, type KeyObject } from 'node:crypto';
import { Access } from '../../oauth/access';
import { Binding, where } from '../../oauth/binding';
import { DpopKey, type ProofOptions } from '../../oauth/dpop';
import { Grants, type Wish } from '../../oauth/grants';
import { randomValue } from '../../oauth/random';
import { isProperRefusal } from '../../oauth/refusal';
import { ResourceRequest } from '../../oauth/resource-request';
import { foreignKeyLike, nowInSeconds, type JwtDraft } from '../../oauth/signing';
import type { Tokens } from '../../oauth/tokens';
import type { Flaw } from '../../oauth/trial';
import { Skip, Violation } from '../../results/errors';
import { asText } from '../../wire/json-text';
import type { World } from '../../world';

const DAY = 86400;

function dated(seconds: number): (draft: JwtDraft) => void {
  return ({ claims }) => {
    // RFC 9449 §4.3 lets a server tell a proof's age by its own nonce.
    if (claims.nonce) throw new Skip('The server dates proofs by its nonce');
    claims.iat = nowInSeconds() + seconds;
  };
}

export const PROOF_FLAWS: Record<string, (draft: JwtDraft) => unknown> = {
  'is for another method': ({ claims }) => (claims.htm = claims.htm === 'PUT' ? 'POST' : 'PUT'),
  'is for another address': ({ claims }) => (claims.htu = 'https://attacker.invalid/'),
  'is for another token': ({ claims }) => (claims.ath = randomValue(32)),
  'is for another path': ({ claims }) => (claims.htu = `${String(claims.htu).replace(/\/$/, '')}/other`),
  'names no method': ({ claims }) => delete claims.htm,
  'names no address': ({ claims }) => delete claims.htu,
  'names no token': ({ claims }) => delete claims.ath,
  'is a day old': dated(-DAY),
  'is dated a day ahead': dated(DAY),
  'has no date': ({ claims }) => delete claims.iat,
  'has no nonce': ({ claims }) => delete claims.nonce,
  'is signed with a shared key'(draft) {
    const key = randomBytes(32);
    draft.key = key;
    draft.header = { ...draft.header, alg: 'HS256', jwk: { kty: 'oct', k: key.toString('base64url') } };
  },
  'has the scheme and host in capitals': ({ claims }) =>
    (claims.htu = String(claims.htu).replace(/^\w+:\/\/[^/]+/, (origin) => origin.toUpperCase())),
  'has a made-up nonce': ({ claims }) => (claims.nonce = randomValue()),
  'has no id': ({ claims }) => delete claims.jti,
  'has the wrong type': ({ header }) => (header.typ = 'JWT'),
  'is not signed': ({ header }) => (header.alg = 'none'),
  'is signed with a foreign key': (draft) => (draft.key = foreignKeyLike(draft.key)),
  'gives its private key away': ({ header, key }) =>
    (header.jwk = (key as KeyObject).export({ format: 'jwk' })),
  'comes from another key'(draft) {
    const { jwk, pair } = new DpopKey();
    Object.assign(draft, { key: pair.privateKey, header: { ...draft.header, jwk } });
  },
};

/** @param words One of PROOF_FLAWS. */
export function spoiledProof(words: string): Flaw<{ proof: ProofOptions }> {
  return {
    description: `with a proof that ${words}`,
    apply: ({ proof }) => (proof.editProof = PROOF_FLAWS[words]),
  };
}

export const PROVING = where('that requires dpop', ({ requires }) => requires?.includes('dpop'));

/** For a token that a proof did not bind. The rules about every answer judge whether that is true. */
export async function describeUnbound(world: World, tokens: Tokens | undefined): Promise<void> {
  if (tokens && world.server.findEndpoint('introspection'))
    await world.use(Access).introspection(tokens).send('probe');
}

/** A server may ignore a proof and issue a bearer token, and then none of the rules binds it. */
export async function keyBound(world: World, wish: Wish = {}): Promise<Tokens> {
  world.server.requireClaim('DPoP', 'dpop_signing_alg_values_supported');
  const role = wish.role ?? (world.actors.candidates(PROVING).length > 0 ? PROVING : {});
  const tokens = await world.use(Grants).obtainAny({ ...wish, role, dpopKey: new DpopKey() });
  if (tokens.type === 'dpop') return tokens;
  await describeUnbound(world, tokens);
  throw new Skip(
    `The server does not bind the tokens of "${tokens.client.id}"`,
    'add a client that requires dpop',
  );
}

/** A public app's refresh token must be bound even beside a bearer token (§5), unless that app's proofs are not read. */
export async function refreshBound(world: World): Promise<Tokens> {
  world.server.requireClaim('DPoP', 'dpop_signing_alg_values_supported');
  const grants = world.use(Grants);
  const tokens = await grants.obtainAny({
    role: { kind: 'public' },
    refreshable: true,
    dpopKey: new DpopKey(),
  });
  if (tokens.type === 'dpop') return tokens;
  const forged = await grants.tokenRequest({ client: tokens.client, dpopKey: new DpopKey() });
  forged.proof.editProof = PROOF_FLAWS['is signed with a foreign key'];
  if (!forged.succeeded(await forged.send('probe'))) return tokens;
  throw new Skip(
    `The server does not read the proofs of "${tokens.client.id}"`,
    'add a client that requires dpop',
  );
}

/** Whether some resource takes the token, and each that does refuses it with a thief's proof. */
async function isBoundInEffect(world: World, tokens: Tokens): Promise<boolean> {
  let isSeen = false;
  for (const resource of world.use(Access).resourcesOpenTo(tokens)) {
    const request = new ResourceRequest(world, resource, tokens);
    if (!request.succeeded(await request.send('control'))) continue;
    request.dpopKey = new DpopKey();
    if (!isProperRefusal(await request.send())) return false;
    isSeen = true;
  }
  return isSeen;
}

/** A server and its APIs may agree on another way than cnf (§6), but not while introspection says "Bearer". */
export async function expectKeyDescribed(world: World): Promise<void> {
  const binding = world.use(Binding);
  const { held, introspection } = binding;
  const types = [held.type, introspection?.token_type ?? 'dpop'];
  const isSilent =
    binding.thumbprints('jkt').length === 0 && types.every((type) => /^dpop$/i.test(asText(type)));
  if (isSilent && (await isBoundInEffect(world, held)))
    throw new Skip(
      "No cnf names the token's key, but the APIs learn it another way: they refuse another key's proof",
    );
  binding.expectThumbprint('jkt', await held.dpopKey?.thumbprint());
}

/** Its type must be true both ways. A server may leave an access token unbound, if it says so (RFC 9449 §5). */
export async function expectBoundAsTyped(world: World, tokens: Tokens): Promise<void> {
  const binding = world.use(Binding);
  binding.tokens = tokens;
  await binding.lookUp();
  const isDescribed = binding.thumbprints('jkt').length > 0;
  if (tokens.type !== 'dpop') {
    if (isDescribed)
      throw new Violation('a bound token to have the token_type DPoP', `it is "${tokens.type}"`);
    throw new Skip(`The server gives "${tokens.client.id}" a bearer token in return for a proof`);
  }
  // A server and its API may agree on another way than cnf (§6).
  if (isDescribed || !(await isBoundInEffect(world, tokens)))
    binding.expectThumbprint('jkt', await tokens.dpopKey?.thumbprint());
}
