import type { ScenarioResult } from '../../support/results/results';
import { outlineOf, type Cause, type Causes } from './causes';
import { sparesAppOf } from './extent';

/** A broken rule, and what it shows when taken alone. */
export interface Breach {
  scenario: ScenarioResult;
  shown: Cause;
}

export interface Diagnosis extends Breach {
  /** What it shows, or the wider cause of which that is a symptom. */
  cause: Cause;
}

/** The scenarios that passed, by the id of their cause. */
export type Held = Map<string, ScenarioResult[]>;

/** Follows `symptomOf` from a breach to the widest cause that was seen too, and that can explain it. */
export class Symptoms {
  private readonly plain: Breach[];

  constructor(
    breaches: Breach[],
    private readonly held: Held,
    private readonly causes: Causes,
  ) {
    // Only a plain breach explains others: a crash on the same request does not.
    this.plain = breaches.filter(({ scenario, shown }) =>
      [causes.of(scenario), causes.ifRefused(scenario)].includes(shown),
    );
    // Sorted, so that merged shards give what one run gives.
    this.plain.sort((a, b) => (a.scenario.id < b.scenario.id ? -1 : 1));
  }

  causeOf(breach: Breach, route: Cause[] = []): Cause {
    const { shown } = breach;
    const wider = this.causes
      .widerThan(breach.scenario, shown)
      .flatMap((named) => this.plain.filter((other) => this.namesOf(other).includes(named)))
      .find((other) => other.shown !== shown && this.explains(other.shown, breach.scenario));
    if (!wider) return shown;
    // Causes that name each other go to the same one of them, from wherever the search began.
    if (route.includes(wider.shown))
      return [...route.slice(route.indexOf(wider.shown)), shown].reduce((a, b) => (a.id < b.id ? a : b));
    return this.causeOf(wider, [...route, shown]);
  }

  /** A scenario's id stands for the usual breach of its rule alone. */
  private namesOf({ scenario, shown }: Breach): string[] {
    return [shown.id, ...(this.causes.of(scenario) === shown ? [scenario.id, outlineOf(scenario.id)] : [])];
  }

  private explains(cause: Cause, symptom: ScenarioResult): boolean {
    const broken = this.plain.filter(({ shown }) => shown === cause).map(({ scenario }) => scenario);
    return !sparesAppOf(symptom, broken, this.held.get(cause.id) ?? []);
  }
}
