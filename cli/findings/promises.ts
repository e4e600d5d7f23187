import type { Finding, KeptPromise } from '../../support/results/findings';
import type { ScenarioResult } from '../../support/results/results';
import type { Causes } from './causes';
import type { Diagnosis } from './symptoms';

/** A promise has held where a scenario at its heart passed, and none broke it or was cut short. */
export function promisesOf(
  scenarios: readonly ScenarioResult[],
  diagnoses: Diagnosis[],
  findings: Finding[],
  causes: Causes,
): KeptPromise[] {
  const promised = scenarios.map((scenario) => ({ ...scenario, usual: causes.of(scenario) }));
  return Object.entries(causes.promises).flatMap(([id, { title, shownBy }]): KeptPromise[] => {
    const own = promised.filter(({ usual }) => usual?.promise === id);
    const breaches = diagnoses.filter(({ shown }) => shown.promise === id);
    const passed = own.filter(({ status }) => status === 'passed').length;
    const isShown = own.some(({ status, usual }) => status === 'passed' && shownBy.includes(usual?.id ?? ''));
    const isOpen = !isShown || own.some(({ status, notReached }) => status === 'error' || notReached);
    const total = new Set([...own, ...breaches.map(({ scenario }) => scenario)].map((each) => each.id)).size;
    const breaking = findings.filter((finding) => breaches.some(({ cause }) => cause.id === finding.id));
    const state = breaches.length > 0 ? 'broken' : isOpen ? 'untested' : 'held';
    const tested = passed + breaches.length;
    return total > 0 ? [{ id, title, state, tested, total, findings: breaking.map((each) => each.id) }] : [];
  });
}
