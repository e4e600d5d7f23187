import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Throttled } from '../../results/errors';
import type { RecordedExchange } from '../../results/results';
import { remembering } from '../remembering';
import { isLogin, learnFromHeaders, learnFromText } from '../secrets/learn';
import type { Setting } from '../secrets/learn-json';
import type { Secrets } from '../secrets/secrets';
import { isBreakdown } from './breakdown';
import { headerList, type HeaderList, type HttpRequest } from './request';
import type { HttpResponse } from './response';

const KEPT_CHARACTERS = 4096;
/** Far more than is shown, so that a secret which starts in that, and is recognised only later, is whole. */
const HEAD_CHARACTERS = 256 * 1024;
/** Three bytes, each percent-encoded four times over, for one character. */
const LONGEST_ESCAPE = 27;

export interface Exchange {
  startedAt: number;
  durationMs: number;
  request: HttpRequest;
  response?: HttpResponse;
  failure?: string;
  /** The start of a large answer, which is all that needs masking, and how many characters follow it. */
  head?: { text: string; dropped: number };
}

/** Every exchange of a scenario, in the order that they began. */
export class Trace {
  readonly exchanges: Exchange[] = [];
  /** A rate limit kept one of its requests from being answered. */
  throttled?: Throttled;
  /** Evidence from other scenarios, masked already. It is listed before this scenario's own. */
  readonly cited: RecordedExchange[] = [];
  private inFlight = 0;

  /** @param packs No check reads an earlier answer from the trace, so a large one is kept compressed. */
  constructor(
    readonly secrets: Secrets,
    private readonly packs = false,
  ) {}

  async during<T>(sending: () => Promise<T>): Promise<T> {
    this.inFlight++;
    try {
      return await sending();
    } finally {
      this.inFlight--;
    }
  }

  /** Waits for the requests that no step has waited for, and for what their answers set off. */
  async settled(): Promise<void> {
    await setImmediate();
    while (this.inFlight > 0) await setTimeout(10);
  }

  /** Returns the function that records how it ended. */
  begin(request: HttpRequest): (ending: HttpResponse | string) => void {
    const exchange: Exchange = { startedAt: Date.now(), durationMs: 0, request };
    this.exchanges.push(exchange);
    learnFromText(this.secrets, request.url);
    const login = isLogin(request) || undefined;
    this.learn(headerList(request.headers), request.body?.toString() ?? '', login && 'login request');
    return (ending) => {
      if (typeof ending === 'string') {
        Object.assign(exchange, { failure: ending, durationMs: Date.now() - exchange.startedAt });
      } else {
        Object.assign(exchange, { response: ending, durationMs: ending.durationMs });
        this.learn(ending.headers, ending.text, login && 'login answer');
        if (this.packs && ending.isLarge) this.shorten(exchange, ending);
      }
    };
  }

  masked(): RecordedExchange[] {
    const { secrets } = this;
    // Most header values recur in every exchange.
    const maskValue = remembering((text) => secrets.mask(text));
    const mask = (headers: HeaderList): HeaderList =>
      headers.map(([name, value]) => [name, maskValue(value)]);
    const own = this.exchanges.map(({ startedAt, durationMs, request, response, failure, head }) => ({
      startedAt: new Date(startedAt).toISOString(),
      durationMs: Math.round(durationMs * 10) / 10,
      purpose: request.purpose,
      request: {
        method: request.method,
        url: secrets.mask(request.url),
        headers: mask(headerList(request.headers)),
        body: this.maskBody(request.body?.toString()),
      },
      response: response && {
        status: response.status,
        headers: mask(response.headers),
        body: this.maskBody(head?.text ?? response.text, head?.dropped),
      },
      overlapped:
        (response?.overlapped && isBreakdown(request.method, request.purpose, response.status)) || undefined,
      failure: failure && secrets.mask(failure),
    }));
    return [...this.cited, ...own].map((exchange, index) => ({ ...exchange, order: index + 1 }));
  }

  private learn(headers: HeaderList, body: string, setting: Setting): void {
    learnFromHeaders(this.secrets, headers, setting);
    learnFromText(this.secrets, body, setting);
  }

  private shorten(exchange: Exchange, whole: HttpResponse): void {
    whole.pack();
    // A copy, because a slice would keep the whole body in memory.
    const head = { text: structuredClone(whole.text.slice(0, HEAD_CHARACTERS)) };
    // No secret that starts in the head ends beyond this, however it is escaped.
    const reach = 2 * head.text.length + LONGEST_ESCAPE * this.secrets.longest;
    const [shown, wanted] = [head.text, whole.text.slice(0, reach)].map((text) =>
      this.maskBody(text)?.slice(0, KEPT_CHARACTERS + 1),
    );
    // They differ where the cut splits a secret whose start would be shown.
    if (shown === wanted) exchange.head = { ...head, dropped: whole.text.length - head.text.length };
  }

  private maskBody(body: string | undefined, dropped = 0): string | undefined {
    if (!body) return undefined;
    if (body.includes('\0')) return '(binary)';
    const masked = this.secrets.mask(body);
    if (masked.length <= KEPT_CHARACTERS) return masked;
    // A copy, because a slice would keep the whole body in memory.
    return Buffer.from(
      `${masked.slice(0, KEPT_CHARACTERS)}… (${masked.length + dropped - KEPT_CHARACTERS} more characters)`,
    ).toString();
  }
}
