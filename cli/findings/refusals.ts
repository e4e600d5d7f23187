import type { ScenarioResult } from '../../support/results/results';
import { groupBy } from '../../support/results/tally';
import { routeOf, soleAnswerOf } from './answers';
import type { Cause, Causes } from './causes';

/** The cause of each scenario whose error was shown to the user, where errors of several kinds were. */
export function unsentErrorsIn(scenarios: ScenarioResult[], causes: Causes): Map<ScenarioResult, Cause> {
  const unsent = scenarios.filter(
    (scenario) =>
      causes.of(scenario)?.severity === 'low' &&
      scenario.expected?.includes(' to send the app the error ') &&
      soleAnswerOf(scenario),
  );
  const isShared = new Set(unsent.map((scenario) => causes.of(scenario))).size > 1;
  const cause = isShared && causes.named('errors-not-sent');
  return new Map(cause ? unsent.map((scenario) => [scenario, cause]) : []);
}

/** The cause of each scenario that got the same wrong error, in place of the same right one, as those of another rule. */
export function swappedErrorsIn(scenarios: ScenarioResult[], causes: Causes): Map<ScenarioResult, Cause> {
  const swapIn = (scenario: ScenarioResult): string => {
    const [due, answer] = [
      / to get (the error .*)/.exec(scenario.expected ?? '')?.[1],
      soleAnswerOf(scenario),
    ];
    const got = answer && answer.status >= 400 && /^[a-z]+_\w+/.exec(answer.gist)?.[0];
    return due && got && causes.of(scenario)?.severity === 'low' ? `${routeOf(answer)} ${got} ${due}` : '';
  };
  const found = new Map<ScenarioResult, Cause>();
  for (const [swap, group] of groupBy(scenarios, swapIn)) {
    const byCause = [...groupBy(group, (scenario) => causes.of(scenario)?.id ?? '')];
    const [commonest] = byCause.sort(
      ([a, these], [b, those]) => those.length - these.length || (a < b ? -1 : 1),
    );
    const cause = causes.named(commonest?.[0]);
    if (swap && cause && byCause.length > 1) for (const scenario of group) found.set(scenario, cause);
  }
  return found;
}
