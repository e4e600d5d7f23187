import { type Issuance, Issuances, wayOf } from '../../oauth/answers/issuances';
import type { AnswerRule } from '../../oauth/answers/tally';
import { quickestRole } from '../../oauth/expiry';
import { Grants } from '../../oauth/grants';
import type { World } from '../../world';
import type { Sample } from '../every-answer';
import { liveThrough } from './descriptions';

/** A token that is handed out again may have little time left, so up to the usual hour is never too long. */
const USUAL_SECONDS = 3600;

/** What is left of a longer lifetime is seldom a multiple of five minutes, or a second short of one. */
const isRound = (seconds: number): boolean => (seconds + 1) % 300 <= 1;

const lifetimeOf = (issuance?: Issuance): number => Number(issuance?.members.expires_in);

export const REFRESH_KEEPS_LIFETIME: AnswerRule<Issuance> = {
  expected: 'each refresh to bring a token that lasts about as long as the first of its grant',
  unseen: 'No refresh stated a lifetime',
  // A scope or a resource may have a lifetime of its own, and so may the tokens of an exchange.
  select: (world) =>
    world.use(Issuances).all.filter((issuance) => {
      const { form, earlier } = issuance;
      const isPlain = !form.has('scope') && form.get('resource') === earlier[0]?.form.get('resource');
      const isStated = lifetimeOf(issuance) > 0 && lifetimeOf(earlier[0]) > 0;
      return isPlain && isStated && !wayOf(issuance).includes('exchange');
    }),
  flawOf(issuance, { environment }) {
    const { clientId, earlier } = issuance;
    const { lifetimes, shortLived } = environment.clients.find(({ id }) => id === clientId) ?? {};
    const [first, now] = [lifetimeOf(earlier[0]), lifetimeOf(issuance)];
    const { longestWaitSeconds } = environment.limits;
    const isShort = shortLived && first <= longestWaitSeconds;
    const usual = isShort ? longestWaitSeconds : isRound(first) ? USUAL_SECONDS : Infinity;
    return (
      now > 2 * Math.max(first, lifetimes?.accessToken ?? usual) &&
      `gave "${clientId}" an expires_in of ${now} at ${wayOf(issuance)}, whose first token had ${first}`
    );
  },
};

export const REFRESHES: Sample[] = [
  (world: World): Promise<unknown> => world.use(Grants).obtainAny(),
  (world: World): Promise<unknown> => liveThrough(world, 'code', {}, async () => {}),
  (world: World): Promise<unknown> =>
    liveThrough(world, 'code', { role: quickestRole(world, 'accessToken') }, async () => {}),
];
