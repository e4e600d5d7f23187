import fc from 'fast-check';
import { createHash } from 'node:crypto';
import type { Move } from '../../support/histories/move';
import { BY_SENTENCE, MOVES, STARTS } from '../../support/histories/repertoire';
import type { Safety } from '../../support/run/environment/environment';

/** For each stretch of a history. Most do not apply when their turn comes, and cost nothing. */
const CANDIDATES = 16;

const GUARDEDNESS: Safety[] = ['disposable', 'shared', 'production'];

const named = (...sentences: string[]): Move[] => sentences.map((each) => BY_SENTENCE.get(each) as Move);

/** Every history ends with these, so that no move goes without a look at what it did. */
const CLOSING = named(
  'the app calls an API with the first access token',
  'the app calls an API with the previous access token',
  'the app calls an API with the latest access token',
  'an API introspects the latest access token',
  "the app calls an API with the second user's access token",
  'the other app calls an API with its access token',
  "the app sends the user's password again",
  'the app exchanges the latest code',
  'the app refreshes with the latest refresh token',
  'the app calls an API with the latest access token',
  'the app calls an API with the previous access token',
  'the app calls another API with the latest access token',
  'the app asks for a code with no word from the user',
);

/** And then with one of these, each of which would spoil the others. */
const LAST_LOOKS = [
  named(
    'the app refreshes with the previous refresh token',
    'the app refreshes with the latest refresh token',
  ),
  named('the app refreshes with the first refresh token', 'the app refreshes with the latest refresh token'),
  named('the app replays the first code', 'the app replays the latest code'),
];

const SHARING = named('the user visits another app in the same session');

/** What has ended must stay so when the user comes back. */
const RETURN = named(
  'the user gives the app further tokens',
  'the app calls an API with the previous access token',
  'the app refreshes with the previous refresh token',
);

export function isAllowed(move: Move, safety: Safety): boolean {
  return GUARDEDNESS.indexOf(safety) <= GUARDEDNESS.indexOf(move.safety);
}

/** Gives a history's moves one by one, knowing those that have applied so far. */
export type Script = (applied: Move[]) => Iterable<Move>;

/** Of these candidates, as many as `length` that apply. */
interface Stretch {
  length: number;
  candidates: Move[];
}

/** Returns the function that draws the history of each number. It depends on nothing but the seed and the safety. */
export function drawing(seed: number, safety: Safety): (number: number) => Script {
  const allowed = (moves: Move[]): Move[] => moves.filter((move) => isAllowed(move, safety));
  const anyOf = (moves: Move[]): fc.Arbitrary<Move> =>
    fc.oneof(...allowed(moves).map((move) => ({ weight: move.weight, arbitrary: fc.constant(move) })));
  /** One move in six is tried again at once, since a server may check less at a second try. */
  const some = (part: Move['part'], ...lengths: number[]): fc.Arbitrary<Stretch> => {
    const tries = fc
      .tuple(anyOf(MOVES.filter((move) => !part || move.part === part)), fc.nat(5))
      .map(([move, roll]) => (roll === 0 ? [move, move] : [move]));
    return fc.record({
      length: fc.constantFrom(...lengths),
      candidates: fc.array(tries, { minLength: CANDIDATES, maxLength: CANDIDATES }).map((all) => all.flat()),
    });
  };
  const oneIn = (count: number, sentence: string): fc.Arbitrary<Stretch> =>
    fc.nat(count - 1).map((roll) => ({ length: Number(roll === 0), candidates: allowed(named(sentence)) }));
  // Early or not at all, since they show only what later moves do to a bystander.
  const bystanders = [
    oneIn(3, 'a second user gives the app tokens too'),
    oneIn(4, 'the user gives another app tokens too'),
  ];
  const expiry = oneIn(2, 'the latest access token expires');
  const furtherCode = oneIn(1, 'the user gives the app a further code');
  // Most moves leave a grant in doubt, and the model can then say little. So most histories keep to one theme.
  const themes: [weight: number, ...fc.Arbitrary<Stretch>[]][] = [
    [
      10,
      ...bystanders,
      some('growth', 0, 1, 1, 2, 3),
      expiry,
      some('ending', 1, 1, 1, 2),
      some(undefined, 0, 0, 1),
    ],
    [5, some('growth', 0, 1), some('probe', 3, 5), furtherCode, some('probe', 2, 4, 6)],
    [3, some('growth', 0, 1, 2), some('threat', 2, 4), expiry],
    [2, ...bystanders, some(undefined, 2, 4, 8)],
  ];
  const history = fc.record({
    start: anyOf(STARTS),
    stretches: fc.oneof(...themes.map(([weight, ...all]) => ({ weight, arbitrary: fc.tuple(...all) }))),
    lastLook: fc.constantFrom(...LAST_LOOKS),
    coda: fc.constantFrom([], [], [], RETURN),
    isShared: fc.boolean(),
  });
  return (number) =>
    function* (applied) {
      const own = createHash('sha256').update(`${seed} ${number}`).digest().readInt32BE();
      for (const { start, stretches, lastLook, coda, isShared } of fc.sample(history, {
        seed: own,
        numRuns: 1,
        unbiased: true,
      })) {
        yield* [start, ...allowed(isShared && coda === RETURN ? SHARING : [])];
        for (const { length, candidates } of stretches) {
          const end = applied.length + length;
          for (const move of candidates) if (applied.length < end) yield move;
        }
        yield* allowed([...CLOSING, ...lastLook, ...coda]);
      }
    };
}
