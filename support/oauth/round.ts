import { Skip, TryAgain, Untestable, Violation } from '../results/errors';
import { NetworkFailure } from '../wire/http/network-failure';
import type { HttpResponse } from '../wire/http/response';
import type { World } from '../world';
import type { Flaw, Testable } from './trial';

/** One of the places at which a rule has to hold. */
export interface Stop<Request extends Testable> {
  /** Follows "a request": "to refresh". */
  name: string;
  /** A valid request. It throws Skip where the environment has no such place. */
  build(): Promise<Request>;
  /** Another one, with the same code or token. */
  copy(request: Request): Request;
  /** Whether it got what a flaw must not bring. Default: it succeeded. */
  isServed?(response: HttpResponse): boolean;
  /** Where an answer alone does not show that the latest request was carried out. It throws Skip if it was not. */
  confirm?(): Promise<void>;
  /** The valid request uses nothing up. It then comes first, so that a cache has seen it. */
  isRepeatable?: boolean;
}

/** A server may turn a certificate away in the handshake. */
export function isTurnedAway(error: unknown): error is NetworkFailure {
  return (
    error instanceof NetworkFailure && (error.kind === 'reset' || error.problem.includes('TLS handshake'))
  );
}

/** What is wrong at a stop, if anything. It throws Skip or Untestable where the stop shows nothing. */
type Visit<Request extends Testable> = (stop: Stop<Request>) => Promise<string | undefined>;

const MOST_NAMED = 4;

/** Takes one rule to each of several stops. A stop that shows nothing is left out, and the log says so. */
export class Round {
  private readonly breaches: string[] = [];
  private readonly gaps: (Skip | Untestable)[] = [];
  private judged = 0;

  constructor(private readonly world: World) {}

  get isBrokenEverywhere(): boolean {
    return this.judged > 0 && this.breaches.length === this.judged;
  }

  async visit<Request extends Testable>(stops: Stop<Request>[], visit: Visit<Request>): Promise<void> {
    for (const stop of stops) {
      try {
        const breach = await visit(stop);
        if (breach) this.breaches.push(breach);
        this.judged++;
      } catch (error) {
        const isPassing = error instanceof NetworkFailure || error instanceof TryAgain;
        if (isPassing || !(error instanceof Skip || error instanceof Untestable)) throw error;
        this.gaps.push(error);
        // What the environment lacks is no news.
        if (!(error instanceof Skip && error.fix))
          this.world.log(`Left out, a request ${stop.name}: ${error.message}`);
      }
    }
  }

  /** Sends each flaw at each stop, one after the other, with the valid request as the control for them all. */
  spoil<Request extends Testable>(stops: Stop<Request>[], flaws: Flaw<Request>[]): Promise<void> {
    return this.visit(stops, async (stop) => {
      const breach = await this.spoilAt(stop, flaws);
      if (breach) await stop.confirm?.();
      return breach;
    });
  }

  /** @param expected Follows "Expected". */
  expect(expected: string): void {
    const { breaches, gaps } = this;
    const more = breaches.length > MOST_NAMED ? [`and so at ${breaches.length - MOST_NAMED} more`] : [];
    if (breaches.length > 0)
      throw new Violation(expected, [...breaches.slice(0, MOST_NAMED), ...more].join('; '));
    if (this.judged > 0) return;
    throw (
      gaps.find((gap) => gap instanceof Untestable) ?? gaps[0] ?? new Skip('There is nowhere to try that')
    );
  }

  private async spoilAt<Request extends Testable>(
    stop: Stop<Request>,
    flaws: Flaw<Request>[],
  ): Promise<string | undefined> {
    const valid = await stop.build();
    if (stop.isRepeatable) await control(stop, valid);
    const made: Flaw<Request>[] = [];
    for (const flaw of flaws) {
      const outcome = await tryFlaw(stop, stop.copy(valid), flaw);
      if (typeof outcome === 'string') return outcome;
      if (outcome === undefined) made.push(flaw);
    }
    if (made.length === 0) throw new Skip(`No flaw can be made in a request ${stop.name}`);
    if (stop.isRepeatable || isServed(stop, valid, await valid.send('control'))) return undefined;
    // A refusal may use a code up, and the flaws after it then showed nothing.
    await control(stop, await stop.build());
    for (const flaw of made.slice(1)) {
      const outcome = await tryFlaw(stop, await stop.build(), flaw);
      if (typeof outcome === 'string') return outcome;
    }
    return undefined;
  }
}

export function isServed<Request extends Testable>(
  stop: Stop<Request>,
  request: Request,
  response: HttpResponse,
): boolean {
  return stop.isServed?.(response) ?? request.succeeded(response);
}

/** Whether a valid request has to be served there is the rule of other scenarios. */
export async function control<Request extends Testable>(
  stop: Stop<Request>,
  request: Request,
): Promise<void> {
  const response = await request.send('control');
  if (!isServed(stop, request, response))
    throw new Skip(`A valid request ${stop.name} is not served that way: ${response.describe()}`);
}

/** The breach, if the request was served; a Skip, if the flaw cannot be made here. */
async function tryFlaw<Request extends Testable>(
  stop: Stop<Request>,
  request: Request,
  flaw: Flaw<Request>,
): Promise<string | Skip | undefined> {
  try {
    await flaw.apply(request);
    const response = await request.send();
    if (isServed(stop, request, response))
      return `one ${stop.name} ${flaw.description} succeeded: ${response.describe()}`;
  } catch (error) {
    if (error instanceof Skip) return error;
    if (!isTurnedAway(error)) throw error;
  }
  return undefined;
}
