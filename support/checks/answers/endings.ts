import { Access } from '../../oauth/access';
import { Endings, type Ending } from '../../oauth/answers/endings';
import type { AnswerRule } from '../../oauth/answers/tally';
import { Grants } from '../../oauth/grants';
import { Held } from '../../oauth/held';
import { Violation } from '../../results/errors';
import type { World } from '../../world';
import type { Sample } from '../every-answer';
import { Revocations } from '../revocation/tokens';
import { Routes, type Route } from '../tokens/grants/routes';
import { isActive } from '../tokens/introspection';

export const ENDED_INACTIVE: AnswerRule<Ending> = {
  expected: 'each token that is refused after its end not to be active at introspection',
  unseen: 'Introspection was asked about no token that had been refused after its end',
  select: (world) => world.use(Endings).all,
  flawOf: ({ response, subject }) => isActive(response) && `called active ${subject}`,
};

/** Whether the tokens end at all is the rule of other scenarios. */
function ending(route: Route): Sample {
  return async (world) => {
    world.server.endpoint('introspection');
    const [routes, access, held] = [world.use(Routes), world.use(Access), world.use(Held)];
    const tokens = await held.hold(await routes.obtain(route, routes.choose(route)));
    await access.watch(tokens, true);
    try {
      await world.use(Revocations).revoke('access_token');
      await access.expectDead(tokens, held.after);
      if (!tokens.refreshToken) return;
      await world.use(Revocations).revoke('refresh_token');
      await (await access.tryRefresh(tokens, held.after)).expectRefusal();
    } catch (error) {
      if (!(error instanceof Violation)) throw error;
    }
  };
}

export const ENDINGS: Sample[] = [
  (world: World): Promise<unknown> => world.use(Grants).obtainAny(),
  ...(['code', 'password', 'device'] as const).map(ending),
];
