import type { ScenarioResult } from '../../support/results/results';
import { groupBy } from '../../support/results/tally';
import { answerIn, endpointMeantBy, grantOf, redirectIn, routeOf, soleAnswerOf, wordingOf } from './answers';
import type { Answer } from './answers';
import type { Cause, Causes } from './causes';
import { digestOf, slugOf } from './own-cause';

interface Crash {
  scenario: ScenarioResult;
  answer: Answer;
  grant: string;
  /** Two crashes that share one of these are the same. */
  marks: string[];
}

/** The authorization endpoint reports its crashes by redirect. */
function crashIn(scenario: ScenarioResult): Answer | undefined {
  const { actual = '' } = scenario;
  if (actual.startsWith('the user was sent') && redirectIn(actual)?.get('error') === 'server_error')
    return { method: 'GET', path: '/authorize', status: 500, gist: 'server_error' };
  const answer = soleAnswerOf(scenario);
  return answer && answer.status >= 500 ? answer : undefined;
}

/**
 * Every exception tends to get the same page, so the answer alone would merge them all. Crashes are one where
 * the answer is the same and so is either the kind of request or the kind of flaw in it.
 */
function describe(scenario: ScenarioResult, answer: Answer, causes: Causes): Crash {
  const grant = grantOf(scenario, answer);
  // Two operations of an API have two handlers, whatever they were sent.
  const flaws = scenario.operation
    ? []
    : [causes.of(scenario), causes.ifAccepted(scenario)].flatMap((cause) => cause?.id ?? []);
  const marks = [`${routeOf(answer)} ${grant}`, ...flaws].map((mark) => `${wordingOf(answer)} ${mark}`);
  return { scenario, answer, grant, marks };
}

function linked(crashes: Crash[]): Crash[][] {
  let groups: Crash[][] = [];
  for (const crash of crashes) {
    const touching = groups.filter((group) =>
      group.some(({ marks }) => marks.some((mark) => crash.marks.includes(mark))),
    );
    groups = [...groups.filter((group) => !touching.includes(group)), [...touching.flat(), crash]];
  }
  return groups;
}

function causeFor(group: Crash[], causes: Causes): Cause {
  const [commonest = []] = [...groupBy(group, ({ answer }) => routeOf(answer)).values()].sort(
    (a, b) => b.length - a.length,
  );
  const { scenario: first, answer, grant } = commonest[0] as Crash;
  const endpoint = endpointMeantBy(first, answer);
  const soleGrant = group.every((crash) => crash.grant === grant) ? (grant.split(':').at(-1) ?? '') : '';
  const isValid = group.some(
    ({ scenario }) =>
      causes.of(scenario)?.promise === 'works' || / to (succeed|be granted)$/.test(scenario.expected ?? ''),
  );
  const request = /^[a-z_-]{1,30}$/.test(soleGrant) ? `${soleGrant.replaceAll('_', ' ')} request` : 'request';
  return {
    id: slugOf(`crash ${endpoint ?? routeOf(answer)} ${soleGrant}`),
    title: `A ${isValid ? 'valid' : 'bad'} ${request} crashes ${endpoint ? `the ${endpoint} endpoint` : routeOf(answer)}`,
    severity: 'medium',
    harm: isValid
      ? 'Apps that do everything right meet a server error.'
      : 'Anyone can set off server errors at will, and apps take their own mistakes for an outage.',
    fix: `Find the exception in the server's log, and ${isValid ? 'serve the request' : 'answer that case with its standard error'}.`,
    cwe: 248,
    promise: isValid ? 'works' : undefined,
  };
}

/** The rule about every answer sees again the crashes that others ran into, and maybe one that none did. */
function crashSeenAgain({ actual = '' }: ScenarioResult, crashes: Crash[]): Crash | undefined {
  const known = actual.split(/; (?=in [A-Z]+-\d)/).map((place) => {
    const answer = answerIn(place);
    const isNamed = ({ scenario }: Crash): boolean => place.includes(`in ${scenario.id},`);
    const isAlike = (crash: Crash): boolean =>
      answer
        ? routeOf(answer) === routeOf(crash.answer) && wordingOf(answer) === wordingOf(crash.answer)
        : place.includes('server_error') && crash.answer.gist === 'server_error';
    return crashes.find(isNamed) ?? crashes.find(isAlike);
  });
  return known.includes(undefined) ? undefined : known[0];
}

/** The cause of each of these scenarios that saw a crash, whatever rule it was about. */
export function crashesIn(scenarios: ScenarioResult[], causes: Causes): Map<ScenarioResult, Cause> {
  const crashes = scenarios.flatMap((scenario) => {
    const answer = crashIn(scenario);
    return answer ? [describe(scenario, answer, causes)] : [];
  });
  const found = new Map<ScenarioResult, Cause>();
  const taken = new Set<string>();
  for (const group of linked(crashes)) {
    const cause = causeFor(group, causes);
    if (taken.has(cause.id)) cause.id += `-${digestOf(group[0]?.marks[0] ?? '').slice(0, 6)}`;
    taken.add(cause.id);
    for (const { scenario } of group) found.set(scenario, cause);
  }
  for (const scenario of scenarios.filter((each) => causes.of(each)?.id === 'request-crashes')) {
    const known = found.get(crashSeenAgain(scenario, crashes)?.scenario ?? scenario);
    if (known) found.set(scenario, known);
  }
  return found;
}
