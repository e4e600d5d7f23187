import { DpopKey } from '../../oauth/dpop';
import { ResourceRequest } from '../../oauth/resource-request';
import { plainScopes } from '../../oauth/scopes';
import { scopeList, type Tokens } from '../../oauth/tokens';
import { Attempt, Trial } from '../../oauth/trial';
import { Skip, Untestable } from '../../results/errors';
import type { World } from '../../world';
import { keyBound } from '../tokens/dpop';
import { Routes } from '../tokens/grants/routes';
import { mayImply } from './bearer/other-scopes';

export async function callWithOtherScope(world: World): Promise<void> {
  const valid = world.use(Trial).request(ResourceRequest);
  const { resource, tokens } = valid;
  const { client } = tokens;
  const needed = scopeList(resource.scope);
  const isApart = (held: string): boolean => !needed.some((name) => mayImply(held, name) || name === held);
  const scope = plainScopes(world.environment, client).filter(isApart).slice(0, 1);
  if (needed.length === 0 || scope.length === 0)
    throw new Skip(
      'No resource needs one of two scopes',
      'list two scopes in scopes, and give a resource one of them',
    );
  // First, since a new grant may end the earlier one.
  const control = await valid.send('control');
  if (!valid.succeeded(control))
    throw new Untestable(`The bound token opens nothing: ${control.describe()}.`);
  const other = await boundLike(world, { ...tokens, scope });
  if (needed.every((name) => other.scope.includes(name)))
    throw new Skip(`The server grants "${needed.join(' ')}" unasked`);
  const request = new ResourceRequest(world, resource, other);
  const flaw = `for "${needed.join(' ')}" with a bound token for "${scope.join()}", and its proof,`;
  world.use(Trial).record(new Attempt(request, await request.send(), () => valid, flaw, control));
}

/** A public device's tokens, which it asked for with a proof. */
export async function boundToDevice(world: World): Promise<Tokens> {
  world.server.requireClaim('DPoP', 'dpop_signing_alg_values_supported');
  const routes = world.use(Routes);
  const wish = routes.choose('device', {
    role: { kind: 'public' },
    refreshable: true,
    dpopKey: new DpopKey(),
  });
  const tokens = await routes.obtain('device', wish);
  if (tokens.type !== 'dpop') throw new Skip('The server binds no token by that grant');
  return tokens;
}

/** A token like this one, but bound to a key. */
export function boundLike(world: World, { client, scope, indicator, user }: Tokens): Promise<Tokens> {
  return keyBound(world, { client, scope, indicator, ...(!user && { grant: 'client_credentials' }) });
}
