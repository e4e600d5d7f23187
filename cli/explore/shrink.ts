import fc from 'fast-check';
import type { Move } from '../../support/histories/move';
import { BY_SENTENCE } from '../../support/histories/repertoire';
import type { Disagreement } from './play';

/** Plays a history, and returns the disagreement if it is the one being shrunk. */
type Replay = (moves: Move[]) => Promise<Disagreement | undefined>;

function plainerThan(move: Move): Move[] {
  const all = [...new Set([...(move.plainer ?? []).flatMap((each) => BY_SENTENCE.get(each) ?? []), move])];
  return all.slice(0, all.indexOf(move));
}

/** Drops moves, and then makes those that remain plainer, for as long as the same rule is broken. */
export async function shrink(found: Disagreement, replay: Replay): Promise<Disagreement> {
  let best = await replay(found.moves);
  if (!best) return { ...found, isElusive: true };
  const keyOf = (moves: Move[]): string => moves.map(({ sentence }) => sentence).join('\n');
  const known = new Map([[keyOf(best.moves), true]]);

  const disagrees = async (moves: Move[]): Promise<boolean> => {
    const key = keyOf(moves);
    if (known.has(key)) return known.get(key) as boolean;
    const seen = await replay(moves);
    known.set(key, Boolean(seen));
    if (seen && seen.moves.length <= (best as Disagreement).moves.length) {
      best = seen;
      known.set(keyOf(seen.moves), true);
    }
    return Boolean(seen);
  };
  const dropFrom = async (long: Move[]): Promise<void> => {
    const inner = [...long.keys()].slice(1, -1);
    // fast-check would take a mistake of ours for the failure that it is shrinking.
    const mistakes: unknown[] = [];
    const property = fc.asyncProperty(fc.subarray(inner), async (kept) => {
      if (mistakes.length > 0) return true;
      const moves = long.filter((_, at) => kept.includes(at) || !inner.includes(at));
      return !(await disagrees(moves).catch((error: unknown) => void mistakes.push(error)));
    });
    await fc.check(property, { examples: [[inner]], numRuns: 1 });
    if (mistakes.length > 0) throw mistakes[0];
  };

  for (let before = ''; before !== keyOf(best.moves);) {
    before = keyOf(best.moves);
    await dropFrom(best.moves);
    // In turn, since that one plainer move fails says nothing of the others.
    for (let at = 0; at < best.moves.length; at++) {
      const short: Move[] = best.moves;
      for (const plainer of plainerThan(short[at] as Move))
        if (await disagrees(short.with(at, plainer))) break;
    }
  }
  return best;
}
