import { sum, Tally, type AnswerRule } from '../oauth/answers/tally';
import { Skip, Untestable, Violation } from '../results/errors';
import { Programme } from '../run/programme';
import type { World } from '../world';

/** Sends a few requests whose answers a rule applies to. It judges nothing. */
export type Sample = (world: World) => Promise<unknown>;

const MOST_NAMED = 12;

/** Judges a rule on all that the run received, and on this scenario's own samples. */
export class EveryAnswer {
  private readonly own = new Tally();

  constructor(private readonly world: World) {}

  /** A whole run has sent all of these, and more. The first must work; the environment may lack the others. */
  async sample([first, ...others]: Sample[]): Promise<void> {
    if (this.world.run.use(Programme).isWhole) return;
    await first?.(this.world);
    for (const other of others) {
      this.world.actors.currentApp = undefined;
      try {
        await other(this.world);
      } catch (error) {
        // The answers that it got that far are judged all the same.
        if (!(error instanceof Skip || error instanceof Untestable)) throw error;
      }
    }
  }

  gather(rules: AnswerRule[]): void {
    this.own.add(this.world, rules);
  }

  /** For a rule that another scenario holds one answer to, and reports for a server that never keeps it. */
  expectIfEverKept(rule: AnswerRule): void {
    const { judged, broken } = sum([this.world.run.use(Tally).of(rule), this.own.of(rule)]);
    if (judged > 0 && broken === judged)
      throw new Skip('No answer keeps that rule, which other scenarios report');
    this.expect(rule);
  }

  /** Further rules count together with the first, under its wording. */
  expect(rule: AnswerRule, ...more: AnswerRule[]): void {
    const tallies = [this.world.run.use(Tally), this.own];
    const { judged, broken, seenIn, offences } = sum(
      tallies.flatMap((tally) => [rule, ...more].map((each) => tally.of(each))),
    );
    if (broken > 0) {
      const places = offences.map(({ scenario, flaw, exchange }) => {
        if (scenario !== this.world.scenario.id)
          this.world.trace.cited.push({ ...exchange, purpose: `seen in ${scenario}` });
        return `in ${scenario}, ${flaw}`;
      });
      const others = [...new Set(seenIn)].filter((id) => !offences.some(({ scenario }) => scenario === id));
      if (others.length > MOST_NAMED) places.push(`in ${others.length} more scenarios too`);
      else if (others.length > 0) places.push(`in these too: ${others.sort().join(' ')}`);
      throw new Violation(rule.expected, `${broken} of ${judged} did not: ${places.join('; ')}`);
    }
    if (judged === 0) throw new Skip(rule.unseen);
    if (!tallies.some(({ hasGranted }) => hasGranted))
      throw new Untestable('No request of this run was granted, so the form of its answers proves nothing.');
  }
}
