import {
  TestStepResultStatus,
  TimeConversion,
  type Envelope,
  type TestCase,
  type TestStepResult,
} from '@cucumber/messages';
import type { ScenarioResult } from '../../support/results/results';
import type { ScenarioRecord } from '../../support/run/scenario/assignment';
import { NOT_REACHED, type Outcome } from '../../support/run/scenario/outcome';
import type { Scenario } from '../../support/run/scenario/scenario';
import { nearestStep } from './nearest-step';

/** Gathers a lane's messages, and hands on those of each test case together once it has finished. */
export function collectTestCases(
  onFinished: (testCase: TestCase, envelopes: Envelope[]) => void,
): (envelope: Envelope) => void {
  const planned = new Map<string, TestCase>();
  let current: Envelope[] = [];
  return (envelope) => {
    if (envelope.testCase) planned.set(envelope.testCase.id, envelope.testCase);
    else if (envelope.testCaseStarted) current = [envelope];
    else if (current.length > 0) current.push(envelope);
    const testCase = envelope.testCaseFinished && planned.get(current[0]?.testCaseStarted?.testCaseId ?? '');
    if (testCase) {
      planned.delete(testCase.id);
      onFinished(testCase, current.splice(0));
    }
  };
}

function stepResults(testCase: TestCase, envelopes: Envelope[]): (TestStepResult | undefined)[] {
  const finished = new Map(
    envelopes.flatMap(({ testStepFinished: step }) =>
      step ? [[step.testStepId, step.testStepResult] as const] : [],
    ),
  );
  return testCase.testSteps.filter((step) => step.pickleStepId).map((step) => finished.get(step.id));
}

/** A step that matches nothing, or two things, is a mistake in the scenario wherever the scenario stopped. */
function wordingMistake(
  scenario: Scenario,
  steps: (TestStepResult | undefined)[],
  patterns: string[],
): string | undefined {
  // Cucumber runs no hook for such a scenario, and calls it passed.
  if (steps.length === 0)
    return scenario.mistake ?? 'The scenario has no steps, so it checks nothing. Add some, or remove it.';
  const index = steps.findIndex(
    (step) =>
      step?.status === TestStepResultStatus.UNDEFINED || step?.status === TestStepResultStatus.AMBIGUOUS,
  );
  const text = scenario.steps[index]?.text;
  if (text === undefined) return undefined;
  if (steps[index]?.status === TestStepResultStatus.AMBIGUOUS)
    return `The step "${text}" is ambiguous. ${steps[index].message}`;
  return `The step "${text}" is undefined. The nearest is: ${nearestStep(text, patterns)}. \`grantcheck steps\` lists them all.`;
}

/** @param stopped The step that gave the outcome, or -1 where all passed. */
function describe(
  scenario: Scenario,
  record: ScenarioRecord,
  stopped: number,
  durationMs: number,
): ScenarioResult {
  const { status, reason, expected, actual, cause, fix, notReached } = record.outcome;
  const { id, name, level, requirements, feature, rule, file, line, tags } = scenario;
  // The shipped text holds no secret, even where a password happens to be one of its words.
  const mask = (text: string): string => (scenario.shipped ? text : record.mask(text));
  const isFinding = status !== 'passed' && status !== 'skipped';
  return {
    id: mask(id),
    name: mask(name),
    status,
    level,
    requirements,
    operation: scenario.operation,
    reason,
    durationMs,
    expected,
    actual,
    cause,
    fix,
    notReached,
    feature,
    rule,
    file,
    line,
    tags,
    steps: scenario.steps.map(({ keyword, text, docString, table }, index) => ({
      keyword,
      text: mask(text),
      status: stopped < 0 || index < stopped ? 'passed' : index === stopped ? 'stopped' : 'not run',
      docString: docString && mask(docString),
      table: table?.map((row) => row.map(mask)),
    })),
    exchanges: isFinding ? record.exchanges : undefined,
    screenshot: record.screenshot,
  };
}

/** For a scenario that had not finished when the reports had to be written. */
export function unreached(scenario: Scenario, mask: (text: string) => string): ScenarioResult {
  return describe(scenario, { outcome: NOT_REACHED, exchanges: [], mask }, 0, 0);
}

export function resultOf(
  scenario: Scenario,
  record: ScenarioRecord,
  testCase: TestCase,
  envelopes: Envelope[],
  patterns: string[],
): ScenarioResult {
  const steps = stepResults(testCase, envelopes);
  const mistake = wordingMistake(scenario, steps, patterns);
  const outcome: Outcome = mistake ? { status: 'error', reason: record.mask(mistake) } : record.outcome;
  const times = [envelopes[0]?.testCaseStarted, envelopes.at(-1)?.testCaseFinished];
  const [start = 0, end = 0] = times.map(
    (event) => event && TimeConversion.timestampToMillisecondsSinceEpoch(event.timestamp),
  );
  const stopped = steps.findIndex((step) => step?.status !== TestStepResultStatus.PASSED);
  return describe(scenario, { ...record, outcome }, stopped, Math.round(end - start));
}
