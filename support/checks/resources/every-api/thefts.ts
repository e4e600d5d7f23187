import { DpopKey } from '../../../oauth/dpop';
import { Grants } from '../../../oauth/grants';
import { decodeJwt } from '../../../oauth/jwt';
import type { ResourceRequest } from '../../../oauth/resource-request';
import { Round } from '../../../oauth/round';
import type { Flaw } from '../../../oauth/trial';
import { Skip } from '../../../results/errors';
import type { World } from '../../../world';
import { certificateFor } from '../../clients/certificates';
import { spoiledProof } from '../../tokens/dpop';
import { apiStops } from './apis';

export const KEYLESS_CALLS: Flaw<ResourceRequest>[] = [
  {
    description: 'with the bound token as a bearer token',
    apply: (request) => Object.assign(request, { dpopKey: undefined, scheme: 'Bearer' }),
  },
  { description: 'with no proof', apply: (request) => (request.dpopKey = undefined) },
  ...[
    'comes from another key',
    'is signed with a foreign key',
    'is for another method',
    'is for another path',
    'is for another token',
    'names no token',
    'is a day old',
  ].map(spoiledProof),
];

export const REPLAYED_CALL: Flaw<ResourceRequest> = {
  description: 'with a proof that was used before',
  async apply(request) {
    const used = (await request.send('control')).request.headers?.DPoP;
    request.proof.editRequest = ({ headers }) => Object.assign(headers ?? {}, { DPoP: used });
  },
};

/** A resource that does not take the token with its proof knows nothing of DPoP, and is left out. */
export function callEachWithKey(world: World, flaws: Flaw<ResourceRequest>[]): Promise<void> {
  const stops = apiStops(world, world.actors.app(), async (wish) => {
    const tokens = await world.use(Grants).obtain({ ...wish, dpopKey: new DpopKey() });
    if (tokens.type !== 'dpop')
      throw new Skip(
        `The server does not bind that token of "${wish.client.id}"`,
        'add a client that requires dpop',
      );
    return tokens;
  });
  return world.use(Round).spoil(stops, flaws);
}

export function callEachWithoutCertificate(world: World): Promise<void> {
  const stops = apiStops(world, world.actors.app(), async (wish) => {
    const tokens = await world.use(Grants).obtain(wish);
    // A server may bind the tokens for some of its APIs only.
    const claims = decodeJwt(tokens.accessToken)?.claims;
    if (claims && !claims.cnf) throw new Skip('The server does not bind the token for that API');
    return tokens;
  });
  const flaws = ['no', "another app's"].map((which) => ({
    description: `with a bound token and ${which} certificate`,
    apply: async (request: ResourceRequest) =>
      (request.certificate = (await certificateFor(world, which, request.tokens.client)) ?? null),
  }));
  return world.use(Round).spoil(stops, flaws);
}
