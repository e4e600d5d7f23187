import { setTimeout as sleep } from 'node:timers/promises';
import { Throttled } from '../../results/errors';
import { parseHttpDate } from './http-date';
import { headerList, requestLine, type HttpRequest } from './request';
import type { HttpResponse } from './response';

export interface Quota {
  remaining: number;
  /** Until it is filled again. */
  milliseconds: number;
}

/** Reads the three generations of the IETF's RateLimit headers, and the X-RateLimit ones before them. The tightest counts. */
export function quotaIn(response: HttpResponse): Quota | undefined {
  if (!response.headers.some(([name]) => /rate-?limit/i.test(name))) return undefined;
  const combined = response.header('ratelimit') ?? '';
  const member = (text: string, name: string): string | undefined =>
    new RegExp(`(?:^|[;,])\\s*${name}=(\\d+)`).exec(text)?.[1];
  const stated = [
    ...combined.split(',').map((policy) => [member(policy, 'r'), member(policy, 't')]),
    [member(combined, 'remaining'), member(combined, 'reset')],
    ...['ratelimit', 'x-ratelimit', 'x-rate-limit'].map((prefix) => [
      response.header(`${prefix}-remaining`),
      response.header(`${prefix}-reset`),
    ]),
  ];
  const now = parseHttpDate(response.header('date')) || Date.now();
  // Some servers give the time of the reset, in seconds or milliseconds, and not the wait until it.
  const wait = (reset: number): number =>
    reset > 1e12 ? reset - now : reset > 1e9 ? reset * 1000 - now : reset * 1000;
  return stated
    .filter((pair) => pair.every((value) => /^\d+(\.\d+)?$/.test(value ?? '')))
    .map(([remaining, reset]) => ({
      remaining: Number(remaining),
      milliseconds: Math.max(0, wait(Number(reset))),
    }))
    .sort((a, b) => a.remaining - b.remaining || b.milliseconds - a.milliseconds)[0];
}

interface Allowance {
  remaining: number;
  /** By `Date.now()`. */
  resetAt: number;
  inFlight: number;
  /** When the present row of 429s began. */
  refusedSince?: number;
}

/** An API may count each token by itself, while an authorization server counts all that reaches an endpoint. */
function keyOf(request: HttpRequest): string {
  const token = headerList(request.headers).find(
    ([name, value]) => /^authorization$/i.test(name) && /^(bearer|dpop) /i.test(value),
  );
  return `${/^[^/]*\/\/[^/?#]*/.exec(request.url)?.[0].toLowerCase()} ${requestLine(request)} ${token?.[1] ?? ''}`;
}

/** What the server has said of its limits, for each endpoint. One serves a whole run. */
export class Allowances {
  private readonly known = new Map<string, Allowance>();

  /**
   * Holds a request back while those in flight may use up what is left. Returns how long it must wait on top,
   * in milliseconds. Where that is 0, it counts as in flight until `settle`.
   */
  async claim(request: HttpRequest): Promise<number> {
    const key = keyOf(request);
    const allowance = this.known.get(key) ?? { remaining: Infinity, resetAt: 0, inFlight: 0 };
    this.known.set(key, allowance);
    while (allowance.resetAt > Date.now() && allowance.inFlight >= allowance.remaining) {
      if (allowance.remaining === 0) return Math.max(1, allowance.resetAt - Date.now());
      await sleep(10);
    }
    allowance.inFlight++;
    return 0;
  }

  /** For a server that tells of its limit only by a 429. */
  exhaust(request: HttpRequest, milliseconds: number): void {
    const key = keyOf(request);
    const allowance = this.known.get(key) ?? { inFlight: 0 };
    this.known.set(key, Object.assign(allowance, { remaining: 0, resetAt: Date.now() + milliseconds }));
  }

  refusedFor(request: HttpRequest): number {
    return Date.now() - (this.known.get(keyOf(request))?.refusedSince ?? Date.now());
  }

  /** The pause after a 429 with no Retry-After. It grows with the refusals of all scenarios, not of one. */
  backOff(request: HttpRequest, response: HttpResponse): number {
    const quota = quotaIn(response);
    return Math.max(1000, quota?.remaining === 0 ? quota.milliseconds : 3 * this.refusedFor(request));
  }

  settle(request: HttpRequest, response: HttpResponse | undefined): void {
    const quota = response && quotaIn(response);
    const key = keyOf(request);
    const allowance = this.known.get(key) as Allowance;
    allowance.inFlight--;
    allowance.refusedSince = response?.status === 429 ? (allowance.refusedSince ?? Date.now()) : undefined;
    // Answers overtake each other, so one that leaves something cannot undo one that left nothing.
    const isSpent = allowance.remaining === 0 && allowance.resetAt > Date.now();
    if (quota && !(isSpent && quota.remaining > 0))
      Object.assign(allowance, { remaining: quota.remaining, resetAt: Date.now() + quota.milliseconds });
    if (allowance.inFlight === 0 && !allowance.refusedSince && allowance.resetAt <= Date.now())
      this.known.delete(key);
  }
}

export function throttled(request: HttpRequest, milliseconds: number): Throttled {
  return new Throttled(requestLine(request), request.url.replace(/[?#].*/s, ''), Date.now() + milliseconds);
}
