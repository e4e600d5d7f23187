import type { ScenarioResult } from '../../support/results/results';
import { OverlapFailures } from '../../support/run/overlap-failures';
import { Programme } from '../../support/run/programme';
import type { Run } from '../../support/run/run';
import { isLeftOut } from '../../support/run/scenario/admission';
import type { Assignment, ScenarioRecord } from '../../support/run/scenario/assignment';
import type { Scenario } from '../../support/run/scenario/scenario';
import type { Cucumber } from './cucumber';
import type { Booking, RunLane } from './lanes';
import type { MessageLog } from './message-log';
import { collectTestCases, resultOf } from './scenario-result';
import { runAlone, runsAlone, runsLast, schedule, sharesUsers, type Capacity } from './schedule';
import { mayComeOfOverlap, metCrash, overlapFailuresIn, Patience } from './second-attempts';
import { Watchdog } from './watchdog';

const ATTEMPTS = 5;

/** Each further user costs a login, and gains no time at a few requests a second. */
const PRODUCTION_USERS = 2;

export interface Execution extends Omit<Capacity, 'users'> {
  log?: MessageLog;
  onResult?(result: ScenarioResult): void;
  /** Filled as they come, so that a run that is cut short can report them. */
  results?: Map<Scenario, ScenarioResult>;
  /** Once it is true, no further scenario starts. */
  isCalledOff?(): boolean;
}

/** One run of a scenario. */
interface Attempt {
  result: ScenarioResult;
  record: ScenarioRecord;
  /** Writes its messages to the log. */
  log(): void;
}

/** Runs the scenarios on a started `cucumber`, and returns their results in the order given. */
export async function execute(
  cucumber: Cucumber,
  run: Run,
  scenarios: Scenario[],
  execution: Execution,
): Promise<ScenarioResult[]> {
  const { results = new Map<Scenario, ScenarioResult>() } = execution;
  const patterns = cucumber.preamble.flatMap((envelope) => envelope.stepDefinition?.pattern.source ?? []);
  const watchdog = new Watchdog(run);
  run.use(Programme).hasLast = scenarios.some(runsLast);
  const byPickle = new Map(scenarios.map((scenario) => [scenario.pickle.id, scenario]));
  const lost: ScenarioRecord = {
    outcome: { status: 'error', reason: 'It ended before it was cleaned up. Did a step replace the World?' },
    exchanges: [],
    mask: (text) => run.secrets.mask(text),
  };

  const { users, safety, limits } = run.environment;
  const capacity = {
    ...execution,
    users: safety === 'production' ? users.slice(0, PRODUCTION_USERS) : users,
    takesTurns: safety === 'production' && users.length > 0,
    // Under a cap, more scenarios in flight would only wait longer for each request.
    lendsLanes: safety !== 'production' && !limits.requestsPerSecond,
  };
  run.transport.slots.size = capacity.concurrency;
  const attempts = new Map<Scenario, Attempt[]>();
  /** To be run again, with no other in flight. */
  const doubted = new Set<Scenario>();
  const isDoubtful = (scenario: Scenario, record: ScenarioRecord): boolean =>
    mayComeOfOverlap(record) &&
    capacity.concurrency > 1 &&
    !runsAlone(scenario, capacity) &&
    !doubted.has(scenario);

  /** The latest attempt gives the verdict, and carries those before it. */
  const note = (scenario: Scenario, attempt: Attempt): void => {
    const earlier = attempts.get(scenario) ?? [];
    if (attempt.result.notReached && earlier.some(({ record }) => !record.outcome.tryAgain)) return;
    attempts.set(scenario, [...earlier, attempt]);
    const earlierAttempts = earlier.map(({ result: { status, reason }, record: { exchanges } }) => ({
      status,
      reason,
      exchanges,
    }));
    results.set(scenario, {
      ...attempt.result,
      ...(isLeftOut(scenario, run) && { leftOut: true }),
      ...(earlier.length > 0 && { earlierAttempts }),
    });
  };
  const conclude = (scenario: Scenario): void => {
    attempts.get(scenario)?.at(-1)?.log();
    attempts.delete(scenario);
    execution.onResult?.(results.get(scenario) as ScenarioResult);
  };

  const runLane: RunLane = (next) => {
    const records = new Map<Scenario, ScenarioRecord>();
    let booking: Booking | undefined;
    let [attempt, isDueAgain] = [0, false];
    const assign = (): Assignment | undefined => {
      [booking, attempt] = isDueAgain ? [booking, attempt + 1] : [next(), 1];
      isDueAgain = false;
      if (!booking) return undefined;
      const { scenario } = booking;
      return {
        ...booking,
        run,
        isCalledOff: () => execution.isCalledOff?.() ?? false,
        async finish(record) {
          records.set(scenario, record);
          if (record.outcome.silentOrigin) await watchdog.check(record.outcome.silentOrigin);
        },
      };
    };
    const onMessage = collectTestCases((testCase, envelopes) => {
      const scenario = byPickle.get(testCase.pickleId) as Scenario;
      const record = records.get(scenario) ?? lost;
      records.delete(scenario);
      const result = resultOf(scenario, record, testCase, envelopes, patterns);
      const mayQuoteSecret = result.status === 'error' || !scenario.shipped;
      const passed = result.status === 'passed' ? { id: result.id, exchanges: record.exchanges } : undefined;
      const log = (): void =>
        execution.log?.add(testCase, envelopes, mayQuoteSecret ? record.mask : undefined, passed);
      note(scenario, { result, record, log });
      // Only a shipped scenario is known to be safe to start afresh.
      const mayRepeat = scenario.shipped && !record.raced;
      if (mayRepeat && record.outcome.tryAgain && attempt < ATTEMPTS) isDueAgain = true;
      else if (mayRepeat && isDoubtful(scenario, record)) doubted.add(scenario);
      else if (!doubted.has(scenario)) conclude(scenario);
    });
    return cucumber.run(assign, onMessage);
  };

  const runDoubtedAlone = async (): Promise<void> => {
    const patience = new Patience();
    for (const scenario of doubted) {
      const first = attempts.get(scenario)?.at(-1) as Attempt;
      if (patience.isLeftFor(first.record)) await runAlone([scenario], capacity, runLane);
      const last = attempts.get(scenario)?.at(-1) as Attempt;
      patience.note(first.record, last.result.status !== first.result.status);
      if (!metCrash(last.record) && last.result.status !== 'error')
        run.use(OverlapFailures).seen.push(...overlapFailuresIn(first.record, scenario.id));
      conclude(scenario);
    }
  };

  // Cucumber listens for uncaught exceptions once for each step in flight.
  process.setMaxListeners(0);
  // MCP servers tend to have tight rate limits, and what those allow goes to their own scenarios, then to the bearer rules.
  const phases = run.environment.resources[0]?.mcp ? ['features/mcp/', 'features/resources/bearer.'] : [];
  const isIn = (phase: string, scenario: Scenario): boolean =>
    scenario.shipped && scenario.file.includes(phase) && !runsLast(scenario) && !sharesUsers(scenario);
  const runsFirst = (scenario: Scenario): boolean => phases.some((phase) => isIn(phase, scenario));
  for (const phase of phases)
    await schedule(
      scenarios.filter((scenario) => isIn(phase, scenario)),
      capacity,
      runLane,
    );
  await schedule(
    scenarios.filter((scenario) => !runsLast(scenario) && !runsFirst(scenario) && !sharesUsers(scenario)),
    capacity,
    runLane,
  );
  await schedule(scenarios.filter(sharesUsers), capacity, runLane);
  await runDoubtedAlone();
  await schedule(scenarios.filter(runsLast), capacity, runLane);
  return scenarios.flatMap((scenario) => results.get(scenario) ?? []);
}
