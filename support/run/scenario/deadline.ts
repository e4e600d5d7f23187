import { Untestable } from '../../results/errors';
import type { Limits } from '../../wire/http/connection';

const timers = new WeakMap<object, NodeJS.Timeout>();

/** For a step that does a scenario's work several times over: it has its whole time again for the next. */
export function renewDeadline(world: object): void {
  timers.get(world)?.refresh();
}

/**
 * Gives up on the work at the deadline of a step, or as soon as nothing is left in the process that could finish it.
 * @param what "The step at steps/shop.ts:4"
 */
export function withDeadline<T>(
  work: PromiseLike<T>,
  limits: Limits,
  what: string,
  hint = '',
  world?: object,
): Promise<T> {
  const seconds = limits.stepSeconds + limits.longestWaitSeconds;
  let late!: (problem: string) => void;
  const overdue = new Promise<never>((_, reject) => {
    late = (problem) => reject(new Untestable(`${what} ${problem}.${hint}`));
  });
  const timer = setTimeout(
    late,
    seconds * 1000,
    `did not finish within ${seconds} s (limits.stepSeconds)`,
  ).unref();
  if (world) timers.set(world, timer);
  // In a new turn of the event loop, which keeps the process alive for what follows.
  const idle = (): unknown => setImmediate(late, 'waits for something that can never happen');
  process.once('beforeExit', idle);
  return Promise.race([work, overdue]).finally(() => {
    clearTimeout(timer);
    if (world) timers.delete(world);
    process.off('beforeExit', idle);
  });
}
