import { gravestOf, severities } from '../../support/results/findings';
import type { Finding, KeptPromise, Severity } from '../../support/results/findings';
import { causeOf } from '../../support/results/problems';
import type { ScenarioResult } from '../../support/results/results';
import { groupBy, isFinding } from '../../support/results/tally';
import { answerIn, redirectIn, routeOf, wordingOf } from './answers';
import { shippedCauses, type Causes } from './causes';
import { diagnose } from './diagnosis';
import { evidenceIn } from './evidence';
import { extentOf } from './extent';
import { familyOf } from './own-cause';
import { seenIn } from './plain-words';
import { promisesOf } from './promises';
import type { Diagnosis } from './symptoms';

function severityOf({ scenario, shown }: Diagnosis, causes: Causes): Severity {
  const tagged = severities.filter((severity) => scenario.tags.includes(`@severity-${severity}`));
  // A tag rates the plain breach of its rule, and not a crash on the way there.
  const isPlain = (causes.of(scenario) ?? shown) === shown;
  return tagged.length > 0 && isPlain ? gravestOf(tagged) : shown.severity;
}

/** The scenario that shows the cause itself, as a breach of a requirement, in the fewest requests. */
function clearestOf(group: Diagnosis[], causes: Causes): ScenarioResult {
  const cost = ({ scenario, shown, cause }: Diagnosis): number =>
    (shown === cause ? 0 : 4000) +
    (causes.of(scenario) === cause && !scenario.cause ? 0 : 2000) +
    (scenario.status === 'failed' ? 0 : 1000) +
    (evidenceIn(scenario).requests.length || 5);
  const costs = group.map(cost);
  return (group[costs.indexOf(Math.min(...costs))] as Diagnosis).scenario;
}

/** A refusal or a crash, in words that are the same wherever it is met. */
function failureIn(text: string): string | undefined {
  const [answer, error] = [answerIn(text), redirectIn(text)?.get('error')];
  if (error) return `redirect ${error} ${causeOf(redirectIn(text)?.get('error_description') ?? '')}`;
  return answer && answer.status >= 400 ? `${routeOf(answer)} ${wordingOf(answer)}` : undefined;
}

/** An error comes of a finding that stops valid requests, where both met the same failure. */
function stoppedBy(errors: ScenarioResult[], diagnoses: Diagnosis[]): Map<string, ScenarioResult[]> {
  const stoppers = diagnoses.filter(
    ({ shown }) => shown.promise === 'works' || shown.id.startsWith('crash-'),
  );
  const failures = groupBy(stoppers, ({ scenario }) => failureIn(scenario.actual ?? '') ?? '');
  return groupBy(errors, ({ reason = '' }) => failures.get(failureIn(reason) ?? 'none')?.[0]?.cause.id ?? '');
}

/** Groups the broken rules into things to fix, the gravest first, and says which promises those break. */
export function findingsOf(
  scenarios: readonly ScenarioResult[],
  causes = shippedCauses(),
): { findings: Finding[]; promises: KeptPromise[] } {
  const broken = scenarios.filter(({ status }) => isFinding(status));
  const passed = broken.length > 0 ? scenarios.filter(({ status }) => status === 'passed') : [];
  const held = groupBy(passed, (scenario) => causes.of(scenario)?.id ?? familyOf(scenario));
  const diagnoses = diagnose(broken, held, causes);
  const errors = scenarios.filter(({ status }) => status === 'error');
  const stopped = stoppedBy(errors, diagnoses);

  const findings = [...groupBy(diagnoses, ({ cause }) => cause.id)].map(([id, group]): Finding => {
    const { title, harm, fix, cwe } = (group[0] as Diagnosis).cause;
    const rows = group.map(({ scenario }) => scenario);
    const clearest = clearestOf(group, causes);
    const kin = new Set(rows.map((row) => causes.of(row)?.id ?? familyOf(row)));
    const spared = [...(causes.named(id) ? [id] : kin)].flatMap((key) => held.get(key) ?? []);
    const direct = group.filter(({ shown }) => shown.id === id).map(({ scenario }) => scenario);
    const symptoms = new Set(group.filter(({ shown }) => shown.id !== id).map(({ shown }) => shown.title));
    return {
      id,
      severity: gravestOf(group.map((diagnosis) => severityOf(diagnosis, causes))),
      title,
      seen: seenIn(clearest),
      extent: extentOf(direct, spared),
      symptoms: symptoms.size > 0 ? [...symptoms] : undefined,
      harm: harm || undefined,
      fix,
      cwe,
      requirements: [...new Set([clearest, ...rows].flatMap(({ requirements }) => requirements))],
      scenarios: rows.map((row) => row.id),
      stopped: stopped.get(id)?.map((row) => row.id),
      evidence: evidenceIn(clearest),
    };
  });
  const reach = ({ scenarios: own, stopped: others = [] }: Finding): number => own.length + others.length;
  findings.sort(
    (a, b) =>
      severities.indexOf(a.severity) - severities.indexOf(b.severity) ||
      reach(b) - reach(a) ||
      (a.id < b.id ? -1 : 1),
  );
  return { findings, promises: promisesOf(scenarios, diagnoses, findings, causes) };
}
