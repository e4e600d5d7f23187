import type { User } from '../run/environment/environment';
import type { World } from '../world';
import { sparesLogins } from './kept-sessions';
import type { Journey } from './login/journey';

/** How far a scenario's sessions go round among the others. */
export interface Lending {
  mayBorrow: boolean;
  /** Every session is handed on, and lent out while the scenario waits, and a kept one serves wherever it can. */
  isThrifty: boolean;
  /** Whether a kept session for set-up may become the browser that the scenario's later steps are about. */
  mayAdopt(user: User): boolean;
  isFitToLend(user: User, walks: Journey[], hasLoggedIn: boolean): boolean;
}

/** Unless it is fit for production, such a scenario may end any session, or leave one in any state. */
const NEVER_BORROWS = ['@serial', '@destructive', '@resetDatabase'];

/** In production nobody logs out, and only a scenario that could not do its work casts doubt on its session. */
function thrifty(world: World): Lending {
  return {
    mayBorrow: true,
    isThrifty: true,
    mayAdopt: () => true,
    isFitToLend: (user, walks, hasLoggedIn) =>
      world.outcome?.status !== 'error' &&
      hasLoggedIn &&
      walks.every(({ plan }) => (plan.user ?? user) === user),
  };
}

/** Elsewhere a session is handed on only if nothing went wrong: no logout, other user, denial or unfinished link. */
function wary(world: World): Lending {
  const { shipped, tags } = world.scenario;
  return {
    mayBorrow: shipped && !tags.some((tag) => NEVER_BORROWS.includes(tag)),
    isThrifty: false,
    mayAdopt: (user) => user === world.ownUser && !tags.includes('@management'),
    isFitToLend: (user, walks) =>
      (!world.outcome || world.outcome.status === 'skipped') &&
      walks.every(({ plan, departure, start }) => {
        const isLink = start.url.startsWith(world.server.findEndpoint('authorization') ?? '');
        return plan.user === user && plan.decision !== 'deny' && !plan.stopAt && (departure ?? !isLink);
      }),
  };
}

export const lendingFor = (world: World): Lending => (sparesLogins(world) ? thrifty : wary)(world);
