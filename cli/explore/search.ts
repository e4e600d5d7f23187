import type { Move } from '../../support/histories/move';
import { STARTS } from '../../support/histories/repertoire';
import type { Skip } from '../../support/results/errors';
import type { Run } from '../../support/run/run';
import { drawing, isAllowed, type Script } from './draw';
import { play, type Disagreement, type Playing, type Seat } from './play';
import { shrink } from './shrink';

/** How long past the budget a disagreement may still be shrunk. */
const SHRINKING_SECONDS = 10;
const MOST_ERRORS_IN_A_ROW = 10;
const MOST_LANES = 8;
const OVER = 'The search is over.';

export interface Terms {
  seconds: number;
  /** Whether to search no further once this is found. */
  isEnough?(found: Disagreement): boolean;
  /** Default: true. */
  shrinks?: boolean;
  /** Called as soon as it is seen, and again when it has been shrunk. */
  onFound?(found: Disagreement, isShrunk: boolean, search: Search): void;
}

function startOf(script: Script): Move {
  const [start] = script([]);
  return start as Move;
}

/** Random histories on one run, side by side. Its figures can be read at any moment. */
export class Search {
  readonly found = new Map<string, Disagreement>();
  /** Each reason for which a history could not be played at a second attempt either, with its count. */
  readonly errors = new Map<string, number>();
  readonly played = new Set<Move>();
  readonly passedOver = new Map<Move, Skip>();
  readonly totals = { histories: 0, moves: 0, checks: 0, secondAttempts: 0 };
  private drawn = 0;
  private errorsInARow = 0;
  private shrinking = 0;
  private isOver = false;
  private appAlone: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly run: Run,
    private readonly terms: Terms,
  ) {}

  /** Why the run was stopped from outside, if it was. */
  get interruption(): string | undefined {
    const { aborted, reason } = this.run.signal as { aborted: boolean; reason: unknown };
    return aborted && reason !== OVER ? String(reason) : undefined;
  }

  /** Stops the run at its end, which leaves only its clean-up to do. */
  async perform(): Promise<void> {
    const { run, terms } = this;
    const { safety } = run.environment;
    // Any history's probes may log in as the first user, who must not be disabled or signed out meanwhile.
    const users = [...run.environment.users.slice(1), ...run.environment.users.slice(0, 1)];
    const draw = drawing(run.seed, safety);
    const timers = [
      setTimeout(() => this.finish(), terms.seconds * 1000),
      setTimeout(() => run.stop(OVER), (terms.seconds + SHRINKING_SECONDS) * 1000),
    ];
    const lanes = Math.max(1, Math.min(run.concurrency, MOST_LANES, Math.floor(users.length / 2)));
    const endings = await Promise.allSettled(
      Array.from({ length: lanes }, (_, at) =>
        this.lane({ user: users[2 * at], neighbour: users[2 * at + 1] }, draw).finally(() => this.finish()),
      ),
    );
    timers.forEach(clearTimeout);
    for (const ending of endings) if (ending.status === 'rejected') throw ending.reason;
  }

  private finish(): void {
    this.isOver = true;
    if (this.shrinking === 0) this.run.stop(OVER);
  }

  private async lane(seat: Seat, draw: (number: number) => Script): Promise<void> {
    const { signal, environment } = this.run;
    const isPossible = (start: Move): boolean => this.played.has(start) || !this.passedOver.has(start);
    const starts = STARTS.filter((start) => isAllowed(start, environment.safety));
    while (
      !this.isOver &&
      !signal.aborted &&
      this.errorsInARow < MOST_ERRORS_IN_A_ROW &&
      starts.some(isPossible)
    ) {
      const script = draw(this.drawn++);
      if (!isPossible(startOf(script))) continue;
      const isNew = (name: string): boolean => !this.found.has(name);
      let playing = await this.play(seat, script, isNew);
      if (playing.error && !signal.aborted) {
        this.totals.secondAttempts++;
        playing = await this.play(seat, script, isNew);
      }
      this.count(playing);
      if (playing.disagreement && isNew(playing.disagreement.name))
        await this.pursue(seat, playing.disagreement);
    }
  }

  /** Histories with no user take turns, since a server may give an app the same token for each of them. */
  private play(seat: Seat, script: Script, isWanted: (name: string) => boolean): Promise<Playing> {
    const begin = (): Promise<Playing> => play(this.run, seat, script, isWanted);
    if (!startOf(script).hasNoUser) return begin();
    const playing = this.appAlone.then(begin);
    this.appAlone = playing.catch(() => undefined);
    return playing;
  }

  private count({ moves, passedOver, checks, error }: Playing): void {
    const { totals } = this;
    for (const move of moves) this.played.add(move);
    for (const [move, skip] of passedOver)
      if (!this.passedOver.get(move)?.fix) this.passedOver.set(move, skip);
    totals.histories += Number(moves.length > 0);
    totals.moves += moves.length;
    totals.checks += checks;
    if (error) this.errors.set(error, (this.errors.get(error) ?? 0) + 1);
    if (error ?? moves.length > 0) this.errorsInARow = error ? this.errorsInARow + 1 : 0;
  }

  private async pursue(seat: Seat, first: Disagreement): Promise<void> {
    const { name } = first;
    const { terms, found, run } = this;
    found.set(name, first);
    terms.onFound?.(first, false, this);
    if (terms.shrinks === false) return terms.isEnough?.(first) ? this.finish() : undefined;
    this.shrinking++;
    if (terms.isEnough?.(first)) this.finish();
    try {
      const replay = async (moves: Move[]): Promise<Disagreement | undefined> =>
        run.signal.aborted
          ? undefined
          : (
              await this.play(
                seat,
                () => moves,
                (each) => each === name,
              )
            ).disagreement;
      const shrunk = await shrink(first, replay);
      const result = shrunk.isElusive && run.signal.aborted ? first : shrunk;
      found.set(name, result);
      terms.onFound?.(result, true, this);
    } finally {
      this.shrinking--;
      if (this.isOver) this.finish();
    }
  }
}
