import { setTimeout as sleep } from 'node:timers/promises';
import { parseHttpDate } from './http-date';
import type { HttpResponse } from './response';

/** Spaces out the requests of a whole run: by the environment's cap, and when a server asks for a pause. */
export class Pace {
  private nextSlot = 0;
  private pausedUntil = 0;
  private line = Promise.resolve();

  constructor(private readonly requestsPerSecond?: number) {}

  pause(milliseconds: number): void {
    this.pausedUntil = Math.max(this.pausedUntil, performance.now() + milliseconds);
  }

  /** Resolves when a request may go out, or as soon as the signal ends the wait, which then uses up no slot. */
  turn(signal?: AbortSignal): Promise<void> {
    if (!this.requestsPerSecond && this.pausedUntil <= performance.now()) return this.line;
    return (this.line = this.line.then(async () => {
      for (
        let wait;
        !signal?.aborted && (wait = Math.max(this.nextSlot, this.pausedUntil) - performance.now()) > 0;
      )
        await sleep(Math.ceil(wait), undefined, { signal }).catch(() => undefined);
      if (this.requestsPerSecond && !signal?.aborted)
        this.nextSlot = performance.now() + 1000 / this.requestsPerSecond;
    }));
  }
}

/** The pause in milliseconds that a 429 or 503 asks for (RFC 9110 §10.2.3). */
export function requestedPause(response: HttpResponse): number | undefined {
  const value = response.header('retry-after')?.trim();
  if (!value || (response.status !== 429 && response.status !== 503)) return undefined;
  const now = parseHttpDate(response.header('date')) || Date.now();
  const pause = /^\d+$/.test(value) ? Number(value) * 1000 : parseHttpDate(value) - now;
  // A floor, so that "Retry-After: 0" cannot turn the wait into a flood.
  return Number.isNaN(pause) ? 1000 : Math.max(pause, 250);
}
