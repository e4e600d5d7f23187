import type { User } from '../../support/run/environment/environment';
import type { Scenario } from '../../support/run/scenario/scenario';
import { runInLanes, type Queue, type RunLane } from './lanes';

export interface Capacity {
  concurrency: number;
  /** Whether the team's own scenarios may overlap without being tagged @concurrent. */
  overlapOwn: boolean;
  users: User[];
  /** Whether the shipped scenarios of the shared user take turns, as they do in production. */
  takesTurns?: boolean;
  /** Whether a shipped scenario that sleeps lets another start in its place. */
  lendsLanes?: boolean;
  /** Whether the server lets these run side by side. */
  mayOverlap?(scenarios: Scenario[]): Promise<boolean>;
}

const has = (scenario: Scenario, tag: string): boolean => scenario.tags.includes(tag);

/** It judges what the whole run saw. */
export const runsLast = (scenario: Scenario): boolean => scenario.shipped && has(scenario, '@last');

/** Access checks hold tokens of several users for the whole run, so they wait until no user is leased. */
export const sharesUsers = (scenario: Scenario): boolean =>
  scenario.operation !== undefined && !has(scenario, '@expiryWait');

/** Whether a scenario must have the server to itself. */
export function runsAlone(scenario: Scenario, { overlapOwn, users }: Omit<Capacity, 'concurrency'>): boolean {
  if (['@serial', '@resetDatabase', '@destructive'].some((tag) => has(scenario, tag))) return true;
  if (runsLast(scenario) || (has(scenario, '@ownUser') && users.length < 2)) return true;
  return !scenario.shipped && !overlapOwn && !has(scenario, '@concurrent');
}

function runSideBySide(scenarios: Scenario[], capacity: Capacity, runLane: RunLane): Promise<void> {
  const { concurrency, takesTurns } = capacity;
  // The first user is shared by all. A second factor's codes must be waited for, so such a user adds no speed.
  const users = capacity.users.slice(1).filter(({ totpSecret }, at) => at < concurrency || !totpSecret);
  // Stretches start long, and shrink to let the lanes finish together.
  const among = (lanes: number) => (left: number) => Math.ceil(left / (2 * lanes));
  const queues = {
    // One lane has them all, in the order of their files.
    inTurn: { scenarios: [], stretch: (left) => left },
    expiringLeasing: { scenarios: [], stretch: () => 1, leases: true },
    expiring: { scenarios: [], stretch: () => 1 },
    leasing: { scenarios: [], stretch: among(Math.min(users.length, concurrency)), leases: true },
    sharing: { scenarios: [], stretch: among(concurrency) },
  } satisfies Record<string, Queue>;
  const queueOf = (scenario: Scenario): Queue => {
    if (has(scenario, '@expiryWait'))
      return has(scenario, '@ownUser') ? queues.expiringLeasing : queues.expiring;
    if (has(scenario, '@ownUser')) return queues.leasing;
    return takesTurns && scenario.shipped ? queues.inTurn : queues.sharing;
  };
  for (const scenario of scenarios) queueOf(scenario).scenarios.push(scenario);
  return runInLanes(Object.values(queues), { ...capacity, users }, runLane);
}

/** Runs scenarios one after another, with no other in flight. */
export async function runAlone(scenarios: Scenario[], { users }: Capacity, runLane: RunLane): Promise<void> {
  let at = 0;
  await runLane(() => {
    const scenario = scenarios[at++];
    return scenario && { scenario, ownUser: has(scenario, '@ownUser') ? users[1] : undefined };
  });
}

/** Runs what may overlap, expiry waits first, and then the rest alone, in the order of their files. */
async function runGroup(scenarios: Scenario[], capacity: Capacity, runLane: RunLane): Promise<void> {
  const isAlone = (scenario: Scenario): boolean =>
    capacity.concurrency === 1 || runsAlone(scenario, capacity);
  await runSideBySide(
    scenarios.filter((scenario) => !isAlone(scenario)),
    capacity,
    runLane,
  );
  await runAlone(scenarios.filter(isAlone), capacity, runLane);
}

/** Those that need a consent page go ahead of all others, which would give that consent away. */
export async function schedule(scenarios: Scenario[], capacity: Capacity, runLane: RunLane): Promise<void> {
  const runsFirst = (scenario: Scenario): boolean => scenario.shipped && has(scenario, '@first');
  await runGroup(scenarios.filter(runsFirst), capacity, runLane);
  const rest = scenarios.filter((scenario) => !runsFirst(scenario));
  // Finding out gives a consent away too. Until here, whoever held tokens had a user of their own.
  const mayOverlap = capacity.concurrency > 1 && ((await capacity.mayOverlap?.(rest)) ?? true);
  await runGroup(rest, mayOverlap ? capacity : { ...capacity, concurrency: 1 }, runLane);
}
