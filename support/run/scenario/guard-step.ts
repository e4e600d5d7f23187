import { AsyncLocalStorage } from 'node:async_hooks';
import { types } from 'node:util';
import { Untestable } from '../../results/errors';
import type { Limits } from '../../wire/http/connection';
import type { Secrets } from '../../wire/secrets/secrets';
import type { Run } from '../run';
import { withDeadline } from './deadline';
import type { Outcome } from './outcome';
import type { Scenario } from './scenario';

type StepCode = (this: unknown, ...parameters: unknown[]) => unknown;
type Callback = (error: unknown, result?: unknown) => void;

/** What the guard needs of a World. Before the first hook has run, it has no `run`. */
interface Guarded {
  run?: Run;
  scenario: Scenario;
  secrets: Secrets;
  bar?: Error;
  isOver: boolean;
  record(error: unknown, note?: string): Outcome;
  log(text: string): void;
}

/** What BeforeAll and AfterAll find in `this.parameters`. */
export interface RunHookParameters {
  /** The runner calls cucumber once for each batch, and these hooks are to run once in all. */
  skipRunHook?: boolean;
  limits?: Limits;
}

/** The step or hook that started the work now running, however long ago. */
export const starter = new AsyncLocalStorage<{ what: string; world?: Guarded }>();

/** "The step at steps/shop.ts:4", by the function that was defined. Filled once, when the steps have loaded. */
export const places = new WeakMap<object, string>();

const ONE_TOO_MANY =
  ' It takes one parameter more than it is given, which cucumber fills with a callback. Remove that parameter, or call it.';

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Cucumber knows no warning. "pending" is its nearest status, and fails no run that is not strict. */
function settle(world: Guarded | undefined, error: unknown): 'skipped' | 'pending' {
  if (!world?.run) throw error;
  const outcome = world.record(error);
  if (outcome.status === 'skipped' || outcome.status === 'warned') {
    world.log(`${outcome.status === 'warned' ? 'Warning' : 'Skipped'}: ${outcome.reason}`);
    return outcome.status === 'warned' ? 'pending' : 'skipped';
  }
  // A new error, because the stack and the diff of the first may hold a secret. It has no stack at all: cucumber
  // parses one without frames with a pattern that takes seconds on a long line with quotes.
  throw Object.assign(new Error(outcome.reason), { stack: '' });
}

/** The work of a function that reports to a callback, as a promise. */
function calledBack(call: (callback: Callback) => unknown, what: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- It is the team's own value.
    const returned = call((error, result) => queueMicrotask(() => (error ? reject(error) : resolve(result))));
    if (!isThenable(returned)) return;
    returned.then(undefined, () => undefined);
    reject(new Untestable(`${what} returns a promise and takes a callback too.${ONE_TOO_MANY}`));
  });
}

/**
 * Wraps every step and hook, a team's own too: each has a deadline, and what it throws becomes the scenario's
 * verdict, masked. `isFrame` marks our two hooks that stand outside all others.
 */
export function guardStep(code: StepCode, { isFrame = false } = {}): StepCode {
  return function (...parameters) {
    const world = 'record' in (this as object) ? (this as Guarded) : undefined;
    const given: RunHookParameters = world ? {} : ((this as { parameters?: object }).parameters ?? {});
    const limits = world?.run?.environment.limits ?? given.limits;
    const what = places.get(code) ?? 'A step or hook';
    // Cucumber always adds a callback, and waits for it if the function takes that many parameters.
    const callback = code.length === parameters.length ? (parameters.pop() as Callback) : undefined;

    const perform = (): unknown => {
      if (given.skipRunHook || (world?.bar && !isFrame)) return undefined;
      if (types.isGeneratorFunction(code))
        throw new Untestable(
          `${what} is a generator, whose body would never run. Make it an async function.`,
        );
      const result = starter.run({ what, world }, () =>
        callback
          ? calledBack((done) => code.call(this, ...parameters, done), what)
          : code.apply(this, parameters),
      );
      if (!isThenable(result)) return result;
      const work =
        limits && !isFrame ? withDeadline(result, limits, what, callback && ONE_TOO_MANY, world) : result;
      return work.then(undefined, (error: unknown) => settle(world, error));
    };
    const guarded = (): unknown => {
      try {
        return perform();
      } catch (error) {
        return settle(world, error);
      }
    };
    if (!callback) return guarded();
    return void new Promise((resolve) => resolve(guarded())).then(
      (result) => callback(null, result),
      callback,
    );
  };
}
