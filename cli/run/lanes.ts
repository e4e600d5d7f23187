import { AsyncResource } from 'node:async_hooks';
import type { User } from '../../support/run/environment/environment';
import type { Assignment } from '../../support/run/scenario/assignment';
import type { Scenario } from '../../support/run/scenario/scenario';

export type Booking = Pick<Assignment, 'scenario' | 'ownUser' | 'resting'>;

/** Runs scenarios one after another. It asks for the next when one has ended, until there is none. */
export type RunLane = (next: () => Booking | undefined) => Promise<void>;

/** Scenarios that need the same to start. */
export interface Queue {
  scenarios: Scenario[];
  /** Each leases a user. */
  leases?: boolean;
  /** How many neighbours a lane takes at once. What they share is then fetched by one, and fresh for the next. */
  stretch(left: number): number;
}

export interface Room {
  concurrency: number;
  /** Each is leased to one scenario at a time. */
  users: User[];
  /** Whether a shipped scenario that sleeps lets another start in its place. */
  lendsLanes?: boolean;
}

/** Each scenario in flight holds its exchanges, and may hold a browser's tab. */
const MOST_FOR_EACH_LANE = 4;

interface Lane {
  queue?: Queue;
  taken: Scenario[];
  booking?: Booking;
  /** The sleeps that its scenario is in. */
  sleeps: number;
}

/**
 * Works off the queues, the first that can go first. A scenario starts only while fewer than `concurrency` are
 * awake. One that wakes never waits for another to end, since its tokens are timed: it waits for a request at most.
 */
export function runInLanes(queues: Queue[], room: Room, runLane: RunLane): Promise<void> {
  const freeUsers = [...room.users];
  const lanes = new Set<Lane>();
  let asleep = 0;
  // A lane that starts when a step falls asleep is no work of that step's.
  const start = AsyncResource.bind(runLane);

  const giveBack = (lane: Lane): void => void lane.queue?.scenarios.unshift(...lane.taken.splice(0));

  const endBooking = (lane: Lane): void => {
    // Back to the front, so that the users listed last are used least.
    if (lane.booking?.ownUser) freeUsers.unshift(lane.booking.ownUser);
    if (lane.sleeps > 0) asleep--;
    Object.assign(lane, { booking: undefined, sleeps: 0 });
  };

  return new Promise((resolve, reject) => {
    const book = (lane: Lane): Booking | undefined => {
      const queue = queues.find(
        (each) =>
          (each.scenarios.length > 0 || (each === lane.queue && lane.taken.length > 0)) &&
          (!each.leases || freeUsers.length > 0),
      );
      if (queue !== lane.queue) giveBack(lane);
      if (!queue) return undefined;
      if (lane.taken.length === 0)
        lane.taken = queue.scenarios.splice(0, queue.stretch(queue.scenarios.length));
      const scenario = lane.taken.shift() as Scenario;
      const booking: Booking = { scenario, ownUser: queue.leases ? freeUsers.shift() : undefined };
      if (room.lendsLanes && scenario.shipped)
        booking.resting = (sleep) => {
          if (lane.booking === booking && lane.sleeps++ === 0) asleep++;
          fill();
          return sleep.finally(() => lane.booking === booking && --lane.sleeps === 0 && asleep--);
        };
      return Object.assign(lane, { queue, booking }).booking;
    };

    const advance = (lane: Lane): Booking | undefined => {
      endBooking(lane);
      const booking = lanes.size - asleep <= room.concurrency ? book(lane) : undefined;
      if (!booking) {
        giveBack(lane);
        lanes.delete(lane);
      }
      fill();
      return booking;
    };

    let running = 0;
    function fill(): void {
      while (lanes.size - asleep < room.concurrency && lanes.size < MOST_FOR_EACH_LANE * room.concurrency) {
        const lane: Lane = { taken: [], sleeps: 0 };
        const first = book(lane);
        if (!first) return;
        const due = [first];
        lanes.add(lane);
        running++;
        start(() => due.pop() ?? (lanes.has(lane) ? advance(lane) : undefined)).then(
          () => --running === 0 && resolve(),
          reject,
        );
      }
    }

    fill();
    if (running === 0) resolve();
  });
}
