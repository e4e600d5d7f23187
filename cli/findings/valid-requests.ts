// Where something valid was turned away, the server's own explanation tells more than the scenario's rule.
import type { ScenarioResult } from '../../support/results/results';
import { groupBy } from '../../support/results/tally';
import { answerIn, endpointMeantBy, grantOf, redirectIn, routeOf, wasRefused } from './answers';
import type { Cause, Causes } from './causes';
import { digestOf, slugOf } from './own-cause';
import type { Diagnosis } from './symptoms';

/** Two features may be broken apart and be refused in the same words. Three are taken to share a cause. */
const LEAST_CAUSES = 3;
/** The scenario never got as far as its rule. */
const PLAIN = /^a valid .* to (succeed|be granted)$| to work when it was new$/;
const SERVED = / to (succeed|work|work when it was new|connect to \S+|be (granted|served|revocable))$/;

const expects = (pattern: RegExp, { scenario }: Diagnosis): boolean => pattern.test(scenario.expected ?? '');

/** The error, its description and the grant, where a request was refused with an explanation. */
function explanationIn(scenario: ScenarioResult): string {
  const [answer, redirect] = [answerIn(scenario.actual ?? ''), redirectIn(scenario.actual ?? '')];
  const [error, description] = answer
    ? (/^(\S+) \("(.+)"\)$/s.exec(answer.gist)?.slice(1) ?? [])
    : [redirect?.get('error'), redirect?.get('error_description')];
  if (!error || !description || !/^\w{1,40}$/.test(error)) return '';
  return [error, description, answer ? grantOf(scenario, answer) : ''].join('\n');
}

function refusal(id: string, title: string, fix: string): Cause {
  const harm = 'Apps that do everything right get no access.';
  return { id, title, severity: 'medium', harm, fix, promise: 'works' };
}

function sharedRefusal(explanation: string): Cause {
  const [error] = explanation.split('\n');
  return refusal(
    `${slugOf(`valid requests refused ${error}`)}-${digestOf(explanation).slice(0, 6)}`,
    `Valid requests of several kinds are refused with ${error}`,
    "The server gives one reason for all of them. Mend what it names, or else the environment's description of the app.",
  );
}

/** A grave rule whose valid request was refused showed no access that should not be. */
function plainRefusal(diagnosis: Diagnosis): Cause | undefined {
  const { scenario, shown, cause } = diagnosis;
  const answer = answerIn(scenario.actual ?? '');
  const isGrave = shown.severity === 'critical' || shown.severity === 'high';
  if (!isGrave || !(expects(PLAIN, diagnosis) || cause.promise === 'works')) return undefined;
  const endpoint = answer ? endpointMeantBy(scenario, answer) : 'authorization';
  const route = answer ? routeOf(answer) : '';
  return refusal(
    slugOf(`valid request refused ${endpoint ?? route}`),
    `${endpoint ? `The ${endpoint} endpoint` : route} refuses a valid request`,
    "Find the reason in the answer or the server's log, and serve the request.",
  );
}

/** What becomes of the scenarios that got one explanation, where it changes anything. */
function regrouped(explanation: string, group: Diagnosis[]): Diagnosis[] {
  const valid = group.filter((each) => expects(SERVED, each));
  const isShared =
    new Set(valid.map(({ shown }) => shown.id)).size >= LEAST_CAUSES &&
    new Set(valid.map(({ cause }) => cause.id)).size > 1;
  const cause = isShared ? sharedRefusal(explanation) : valid[0]?.cause;
  if (!cause) return [];
  // A wrong error is no defect of its own where valid requests get that very answer.
  const misreported = group.filter((each) => each.shown.severity === 'low' && !valid.includes(each));
  return [
    ...(isShared ? valid.map(({ scenario }) => ({ scenario, shown: cause, cause })) : []),
    ...misreported.map((each) => ({ ...each, cause })),
  ];
}

/** A cause that loses all its own scenarios takes its symptoms along. */
export function withRefusalsJoined(diagnoses: Diagnosis[], causes: Causes): Diagnosis[] {
  const shipped = diagnoses
    .filter(({ scenario }) => causes.of(scenario) && wasRefused(scenario))
    .sort((a, b) => (a.scenario.id < b.scenario.id ? -1 : 1));
  const changed = new Map<ScenarioResult, Diagnosis>();
  for (const diagnosis of shipped) {
    const { scenario, cause } = diagnosis;
    const shown = plainRefusal(diagnosis);
    if (shown) changed.set(scenario, { scenario, shown, cause: cause === diagnosis.shown ? shown : cause });
  }
  for (const [explanation, group] of groupBy(shipped, ({ scenario }) => explanationIn(scenario)))
    for (const each of explanation ? regrouped(explanation, group) : []) changed.set(each.scenario, each);

  const own = groupBy(
    diagnoses.filter(({ shown, cause }) => shown === cause),
    ({ cause }) => cause.id,
  );
  const heirOf = (cause: Cause): Cause => {
    const rows = own.get(cause.id) ?? [];
    const heirs = rows.map(({ scenario }) => changed.get(scenario)?.cause ?? cause);
    return heirs.includes(cause) ? cause : heirs.reduce((a, b) => (a.id < b.id ? a : b), heirs[0] ?? cause);
  };
  return diagnoses.map((diagnosis) => {
    const now = changed.get(diagnosis.scenario) ?? diagnosis;
    return { ...now, cause: heirOf(now.cause) };
  });
}
