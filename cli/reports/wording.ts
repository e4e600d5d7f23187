import { citationOf } from '../../support/results/citation';
import { isAtLeast } from '../../support/results/findings';
import type { JudgedResults, JudgedScenario } from '../../support/results/judged';
import type { Results, ScenarioResult, Status } from '../../support/results/results';
import { groupBy, statuses, tally } from '../../support/results/tally';
import { hasIdTag } from './commands';
import { oneLine } from './inert-text';

export const marks: Record<Status, string> = {
  passed: '✔',
  failed: '✖',
  warned: '▲',
  error: '!',
  skipped: '-',
};

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function duration(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 59_950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?]$/.test(text) ? '' : '.');
}

/** "a, b, c and 4 more" */
export function someOf(items: readonly string[], most: number, separator = ', '): string {
  return (
    items.slice(0, most).join(separator) + (items.length > most ? ` and ${items.length - most} more` : '')
  );
}

export function titleOf(scenario: ScenarioResult): string {
  return hasIdTag(scenario) ? `${scenario.id}  ${oneLine(scenario.name)}` : oneLine(scenario.name);
}

export function shortNameOf(scenario: ScenarioResult): string {
  return hasIdTag(scenario) ? scenario.id : `"${scenario.name}"`;
}

/** "MUST · RFC 7009 §2.1" */
export function authorityOf({ level, requirements }: ScenarioResult): string {
  const sources = requirements.map((tag) => citationOf(tag)?.label ?? tag).join(', ');
  return level.toUpperCase() + (sources && ` · ${sources}`);
}

/** "12 passed, 1 failed, 2 errors" */
export function countsOf(scenarios: readonly ScenarioResult[]): string {
  const counts = tally(scenarios);
  return statuses
    .filter((status) => counts[status])
    .map((status) => (status === 'error' ? counted(counts.error, 'error') : `${counts[status]} ${status}`))
    .join(', ');
}

export function targetOf({ environment: { name, issuer, baseUrl } }: Results): string {
  const url = issuer ?? baseUrl;
  return url ? `${name} (${url})` : name;
}

/** What the baseline says of a scenario or a finding. */
export function standingOf({
  baseline,
  blocking,
}: Pick<JudgedScenario, 'baseline' | 'blocking'>): string | undefined {
  if (!baseline) return undefined;
  const why = baseline.reason ? `: ${baseline.reason}` : '';
  const novelty =
    baseline.before === 'passed'
      ? 'Regression: it held when the baseline was recorded'
      : 'New rule: the baseline never ran it';
  return sentence(
    {
      known: `Known finding${baseline.expires ? `, accepted until ${baseline.expires}` : ''}${why}`,
      new: novelty + (blocking ? '' : '. It does not fail the gate'),
      worse: 'Worse than the baseline accepts',
      expired: `The baseline accepted it only until ${baseline.expires}${why}`,
      fixed: 'Fixed: --update-baseline removes it from the baseline',
      lost: 'It used to run and is now skipped. If that is intended, accept it with --update-baseline',
    }[baseline.state],
  );
}

function obstacles({ scenarios, findings }: JudgedResults): string {
  const blocking = findings.filter((finding) => finding.blocking);
  const { error, skipped } = tally(scenarios.filter((scenario) => scenario.blocking));
  const count = (wanted: string): number =>
    blocking.filter(({ baseline }) => (baseline?.before ?? baseline?.state) === wanted).length;
  const standings = [
    count('passed') && counted(count('passed'), 'regression'),
    count('not run') && `${count('not run')} from rules that the baseline never ran`,
    count('expired') && `${count('expired')} whose baseline entry has expired`,
  ].filter(Boolean);
  const parts = [
    blocking.length &&
      `${counted(blocking.length, 'finding has', 'findings have')} to be fixed${standings.length ? ` (${standings.join(', ')})` : ''}`,
    error && `${counted(error, 'scenario')} could not be tested`,
    skipped &&
      `${counted(skipped, 'scenario that used to run is', 'scenarios that used to run are')} now skipped`,
  ];
  return parts.filter(Boolean).join('; ');
}

/** The findings that the gate lets through. */
function allowances({ findings, failOn }: JudgedResults): string[] {
  const passing = findings.filter(({ blocking }) => !blocking);
  const open = passing.filter(({ baseline }) => baseline?.state !== 'known');
  const known = passing.length - open.length;
  const lesser = open.filter(({ severity }) => !isAtLeast(severity, failOn ?? 'low')).length;
  const advised = open.length - lesser;
  return [
    known && `${counted(known, 'known finding is', 'known findings are')} accepted by the baseline`,
    lesser && `${counted(lesser, 'finding is', 'findings are')} below --fail-on ${failOn}`,
    advised && `${counted(advised, 'recommendation is', 'recommendations are')} not followed`,
  ].filter((part) => typeof part === 'string');
}

/** The verdict and its grounds, in the words that every report uses. */
export function verdictOf(results: JudgedResults): { headline: string; grounds: string } {
  const { gate, scenarios, interrupted } = results;
  const besides = (main: string): string => sentence([main, ...allowances(results)].join('; '));
  if (gate.verdict === 'passed')
    return { headline: 'Gate passed', grounds: besides(`${counted(tally(scenarios).passed, 'rule')} held`) };
  if (gate.verdict === 'failed') return { headline: 'Gate failed', grounds: besides(obstacles(results)) };
  if (gate.verdict === 'deferred')
    return { headline: 'Nothing to judge in this shard', grounds: '"grantcheck merge" decides the gate.' };
  if (interrupted !== undefined) return { headline: 'No verdict', grounds: 'The run did not finish.' };
  const grounds = scenarios.length
    ? 'Every scenario was skipped.'
    : 'No scenario was selected. Check the paths and filters.';
  return { headline: 'No verdict', grounds };
}

/** Each leftover reads "WHAT: WHY". Those with one cause are named together; results.json has them all. */
function leftoverList(leftovers: string[]): string {
  const parts = leftovers.map((leftover) => /^(.*?): (.*)$/s.exec(leftover)?.slice(1) ?? [leftover]);
  const causes = groupBy(parts, ([, why = '']) => why.replace(/ \/\S+/g, '').slice(0, 60));
  const lines = [...causes.values()].map((group) =>
    [
      someOf(
        group.map(([what = '']) => what),
        5,
      ),
      group[0]?.[1],
    ]
      .filter(Boolean)
      .join(': '),
  );
  return lines.slice(0, 5).join('; ') + (lines.length > 5 ? '; and more, in results.json' : '');
}

/** "1450 requests and 12 password logins". None for results that do not say. */
export function trafficOf({ traffic }: JudgedResults): string[] {
  return traffic
    ? [`${counted(traffic.requests, 'request')} and ${counted(traffic.logins, 'password login')}`]
    : [];
}

/** What limits the verdict, or needs a person's attention whatever the verdict is. */
export function caveatsOf({
  interrupted,
  filtered,
  shard,
  leftovers,
  oneAtATime,
  gate,
  scenarios,
}: JudgedResults): string[] {
  const unreached = scenarios.filter(({ notReached }) => notReached).length;
  const fixed = scenarios.filter(({ baseline }) => baseline?.state === 'fixed').map(shortNameOf);
  const repeated = scenarios.filter(({ earlierAttempts }) => earlierAttempts).map(shortNameOf);
  const { absent = [], unmatched } = gate.baseline ?? {};
  return [
    interrupted !== undefined &&
      `The run ${unreached ? `ended early, with ${counted(unreached, 'scenario')} not reached` : 'did not end cleanly'}. ${sentence(interrupted)}`,
    shard && `This is shard ${shard.index} of ${shard.total}. Merge the shards for the whole verdict.`,
    filtered && scenarios.length > 0 && 'Only selected scenarios ran, and the verdict covers those alone.',
    oneAtATime &&
      `${oneAtATime}. That is allowed, so the scenarios ran one at a time. Let no other run or shard use the same apps meanwhile.`,
    fixed.length > 0 && `Fixed since the baseline: ${someOf(fixed, 20)}. Record that with --update-baseline.`,
    absent.length > 0 && `In the baseline but no longer in the suite: ${someOf(absent, 20)}.`,
    unmatched &&
      `In the baseline but no finding of this run: ${someOf(unmatched, 20)}. Remove it, or mend its id.`,
    repeated.length > 0 &&
      `Run more than once: ${someOf(repeated, 10)}. The report and results.json keep the earlier attempts.`,
    leftovers.length > 0 && `Left on the server: ${leftoverList(leftovers)}`,
  ].filter((caveat) => typeof caveat === 'string');
}
