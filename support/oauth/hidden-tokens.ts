import { Skip, Untestable } from '../results/errors';
import type { World } from '../world';
import { Grants } from './grants';
import { SharedWork } from './shared-work';
import type { Tokens } from './tokens';
import { byIntrospection } from './witnesses';

/**
 * Introspection may call a good token inactive to a caller who is not to know of it (RFC 7662 §2.2). So its word
 * counts against a new token only where it shows another of that app, with the same access, as active.
 */
export function hidesTokensLike(world: World, { client, user, scope, indicator }: Tokens): Promise<boolean> {
  const wish = { client, user, scope, indicator, grant: user ? undefined : 'client_credentials' };
  const work = async (): Promise<boolean> => {
    const control = await world.use(Grants).obtain(wish);
    return (await byIntrospection(world, control).look('control')).state !== 'works';
  };
  return world
    .use(SharedWork)
    .once(['hidden', client.id, Boolean(user), scope, indicator], work, { isLasting: true })
    .catch((error: unknown) => {
      // With no control, nothing is known.
      if (error instanceof Skip || error instanceof Untestable) return true;
      throw error;
    });
}
