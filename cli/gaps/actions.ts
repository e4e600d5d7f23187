import type { ScenarioResult } from '../../support/results/results';
import { groupBy } from '../../support/results/tally';
import { remembering } from '../../support/wire/remembering';
import { counted } from '../reports/wording';
import { supplies } from './needs';
import { offerIn } from './offers';

const MOST_ACTIONS = 5;
/** More would be a project, and no piece of advice. */
const MOST_STEPS = 3;
const BINDING = /^bind management\.operations\.(\w+)$/;
const SHORT_LIVED = /^add a shortLived client whose (.*?) expire/;

export interface Blocked<Scenario> {
  scenario: Scenario;
  lacks: string[];
}

/** One piece of set-up, and the scenarios that need nothing else. */
export interface Action<Scenario> {
  /** Each is a lower-case order, and all are needed. */
  steps: string[];
  scenarios: Scenario[];
}

/** Fixes that are made together. */
function topicOf(fix: string): string {
  if (BINDING.test(fix)) return fix.endsWith('Cart') ? 'carts' : 'management';
  return /shortLived|indicator/.exec(fix)?.[0] ?? offerIn(fix)?.name ?? fix;
}

function stepsFor(fixes: string[]): string[] {
  // A second client is one more to add, whatever it could stand in for.
  const isSpare = (fix: string, at: number): boolean =>
    fixes.some(
      (other, place) =>
        place !== at &&
        supplies(other, fix) &&
        other.includes(' second ') === fix.includes(' second ') &&
        (place < at || !supplies(fix, other)),
    );
  const needed = fixes.filter((fix, at) => !isSpare(fix, at));
  const operations = needed.flatMap((fix) => BINDING.exec(fix)?.[1] ?? []);
  const waits = needed.flatMap((fix) => SHORT_LIVED.exec(fix)?.[1] ?? []);
  const isSaid = (fix: string): boolean =>
    BINDING.test(fix) || (waits.length > 0 && fix.startsWith('add a shortLived client'));
  const others = needed.filter((fix) => !isSaid(fix));
  const wait =
    needed.map((fix) => /within \d+ s/.exec(fix)?.[0]).find(Boolean) ?? 'within limits.longestWaitSeconds';
  return [
    operations.length > 0 &&
      `bind ${counted(operations.length, 'operation')} under management.operations (${operations.join(', ')})`,
    waits.length > 0 &&
      `add a shortLived client with the grants of the others, whose ${new Intl.ListFormat('en-GB').format(new Set(waits))} expire ${wait}, and state that in its lifetimes`,
    ...others,
  ].filter((step) => step !== false);
}

/** The few actions that unlock most. Each is complete by itself, so two of them may share a step or a scenario. */
export function actionsFor<Scenario extends ScenarioResult>(
  blocked: Blocked<Scenario>[],
): Action<Scenario>[] {
  const needs = [...new Set(blocked.flatMap(({ lacks }) => lacks))];
  const topicOfNeed = remembering(topicOf);
  const topicsOf = ({ lacks }: Blocked<Scenario>): string[] => [...new Set(lacks.map(topicOfNeed))].sort();
  const suppliers = new Map(needs.map((need) => [need, needs.filter((fix) => supplies(fix, need))]));
  const alike = (keyOf: (each: Blocked<Scenario>) => string[]): Blocked<Scenario>[] =>
    [...groupBy(blocked, (each) => keyOf(each).join('\n')).values()].flatMap((group) => group.slice(0, 1));
  const wholeTopics = alike(topicsOf).map((first) => {
    const topics = topicsOf(first);
    const within = blocked.filter(({ lacks }) => lacks.every((need) => topics.includes(topicOfNeed(need))));
    return within.flatMap(({ lacks }) => lacks);
  });
  const candidates = [...wholeTopics, ...alike(({ lacks }) => lacks).map(({ lacks }) => lacks)].flatMap(
    (list) => {
      const fixes = new Set(list);
      const steps = stepsFor([...fixes]);
      if (steps.length > MOST_STEPS) return [];
      const met = new Set(needs.filter((need) => suppliers.get(need)?.some((fix) => fixes.has(fix))));
      const unlocked = blocked.filter(({ lacks }) => lacks.every((need) => met.has(need)));
      return { steps, scenarios: unlocked.map(({ scenario }) => scenario) };
    },
  );

  let chosen: Action<Scenario>[] = [];
  const covered = new Set<Scenario>();
  const worth = ({ steps, scenarios }: Action<Scenario>): number =>
    scenarios.filter((scenario) => !covered.has(scenario)).length / steps.length ** 2;
  /** Those that it would say again, with a step more at most. */
  const repeatedBy = (wider: Action<Scenario>): Action<Scenario>[] =>
    chosen.filter(
      ({ steps, scenarios }) =>
        wider.steps.length <= steps.length + 1 && scenarios.every((each) => wider.scenarios.includes(each)),
    );
  while (chosen.length < MOST_ACTIONS) {
    // Two actions that can be done apart stay apart.
    const best = candidates
      .map((action) => ({ action, gain: worth(action) }))
      .sort((a, b) => b.gain - a.gain)
      .find(({ action, gain }) => gain > 0 && repeatedBy(action).length < 2)?.action;
    if (!best) break;
    const repeated = repeatedBy(best);
    chosen = [...chosen.filter((action) => !repeated.includes(action)), best];
    for (const scenario of best.scenarios) covered.add(scenario);
  }
  return chosen.sort((a, b) => b.scenarios.length - a.scenarios.length);
}
