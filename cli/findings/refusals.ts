import type { ScenarioResult } from '../../support/results/results';
import { groupBy } from '../../support/results/tally';
import { grantOf, redirectIn, routeOf, soleAnswerOf } from './answers';
import type { Cause, Causes } from './causes';
import { digestOf, slugOf } from './own-cause';

/** Two features may be broken apart and be refused in the same words. Three are taken to share a cause. */
const LEAST_CAUSES = 3;

/** The error, its description and the grant, where a valid request was refused with an explanation. */
function explanationIn(scenario: ScenarioResult): string[] | undefined {
  if (!/^a valid .* to (succeed|be granted)$/.test(scenario.expected ?? '')) return undefined;
  const [answer, redirect] = [soleAnswerOf(scenario), redirectIn(scenario.actual ?? '')];
  const [error, description] = answer
    ? (/^(\S+) \("(.+)"\)$/s.exec(answer.gist)?.slice(1) ?? [])
    : [redirect?.get('error'), redirect?.get('error_description')];
  if (!error || !description || !/^\w{1,40}$/.test(error)) return undefined;
  return [error, description, answer ? grantOf(scenario, answer) : ''];
}

/** The cause of each scenario whose valid request was refused just as those about other features were. */
export function sharedRefusalsIn(scenarios: ScenarioResult[], causes: Causes): Map<ScenarioResult, Cause> {
  const found = new Map<ScenarioResult, Cause>();
  for (const [key, group] of groupBy(scenarios, (scenario) => explanationIn(scenario)?.join('\n') ?? '')) {
    if (!key || new Set(group.map((scenario) => causes.of(scenario))).size < LEAST_CAUSES) continue;
    const [error] = key.split('\n');
    const cause: Cause = {
      id: `${slugOf(`valid requests refused ${error}`)}-${digestOf(key).slice(0, 6)}`,
      title: `Valid requests of several kinds are refused with ${error}`,
      severity: 'medium',
      harm: 'Apps that do everything right get no access.',
      fix: "The server gives one reason for all of them. Mend what it names, or else the environment's description of the app.",
      promise: 'works',
    };
    for (const scenario of group) found.set(scenario, cause);
  }
  return found;
}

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
