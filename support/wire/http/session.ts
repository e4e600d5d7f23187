import type { CookieJar } from 'tough-cookie';
import { messageOf, Stopped, TryAgain, Untestable } from '../../results/errors';
import { throttled } from './allowances';
import { requestedPause } from './pace';
import { HARMLESS_HEADERS } from './perimeter';
import { hasHeader, requestLine, type HttpRequest } from './request';
import { HttpResponse } from './response';
import type { Trace } from './trace';
import { StaleConnection, type Transport } from './transport';

export interface SessionOptions {
  /** `true` starts with no cookies; a jar carries on with its own. Default: keep none. */
  cookies?: boolean | CookieJar;
  /** Take a 429 with no Retry-After as a pause too, where it can never be the answer under test. */
  patient?: boolean;
  purpose?: string;
  /** While the signal that it returns is aborted, nothing is sent. */
  signal?: () => AbortSignal | undefined;
}

const SHORT_WAIT_MS = 2000;

function redirected(request: HttpRequest, status: number, url: string): HttpRequest {
  const keepsMethod =
    status === 307 ||
    status === 308 ||
    (status !== 303 && request.method !== 'POST') ||
    request.method === 'HEAD';
  const sameOrigin = new URL(url).origin === new URL(request.url).origin;
  if (!sameOrigin && keepsMethod && request.body) {
    throw new Untestable(
      `${requestLine(request)} answered ${status} with a redirect to another origin, ${new URL(url).origin}. ` +
        'The body may hold credentials, so it was not sent there.',
    );
  }
  // Any header of the caller's may be a credential, so only the known harmless ones cross origins.
  const kept = Object.entries(request.headers ?? {}).filter(([name]) =>
    sameOrigin ? keepsMethod || !/^content-/i.test(name) : HARMLESS_HEADERS.test(name),
  );
  return {
    ...request,
    url,
    headers: Object.fromEntries(kept),
    ...(!keepsMethod && { method: 'GET', body: undefined }),
    ...(!sameOrigin && { certificate: null }),
  };
}

/** One party's side of a scenario: its cookies, and its requests, each recorded in the trace. */
export class HttpSession {
  private cookies?: CookieJar;

  constructor(
    private readonly transport: Transport,
    private readonly trace: Trace,
    private readonly options: SessionOptions = {},
  ) {
    if (typeof options.cookies === 'object') this.cookies = options.cookies;
  }

  get jar(): CookieJar {
    const { CookieJar } = require('tough-cookie') as typeof import('tough-cookie');
    return (this.cookies ??= new CookieJar(undefined, { looseMode: true }));
  }

  send(request: HttpRequest): Promise<HttpResponse> {
    return this.trace.during(() => this.follow(request));
  }

  private async follow(first: HttpRequest): Promise<HttpResponse> {
    const { hops } = this.transport.limits;
    let request = first;
    for (let hop = 0; hop <= hops; hop++) {
      const response = await this.sendWhenAllowed(request);
      if (!request.followRedirects || !response.location) return response;
      request = redirected(request, response.status, response.location);
    }
    throw new Untestable(
      `${requestLine(first)} was redirected more than ${hops} times (limits.hops), so it is in a loop.`,
    );
  }

  private async sendWhenAllowed(request: HttpRequest): Promise<HttpResponse> {
    const { pace, limits, allowances } = this.transport;
    if (this.transport.isSealed) throw new Stopped();
    for (let waited = 0; ;) {
      const response = await this.sendWithinQuota(request);
      const pause =
        requestedPause(response) ??
        (this.options.patient && response.status === 429 ? allowances.backOff(request, response) : undefined);
      if (pause === undefined || request.acceptThrottling) return response;
      waited += pause;
      const patience = limits.retryAfterSeconds * 1000;
      if (response.status === 429 && Math.max(waited, allowances.refusedFor(request) + pause) > patience)
        this.giveUp(request, pause > patience ? pause : Infinity);
      if (waited > patience) {
        throw new Untestable(
          `${response.describe()}, and asked for more than ${limits.retryAfterSeconds} s of waiting ` +
            '(limits.retryAfterSeconds). Lower limits.requestsPerSecond, or run again later.',
        );
      }
      pace.pause(pause);
      if (request.spends) {
        throw new TryAgain(
          `${response.describe()}. It spends a code or refresh token, so it was not sent again.`,
        );
      }
    }
  }

  private giveUp(request: HttpRequest, milliseconds: number): never {
    this.transport.allowances.exhaust(request, milliseconds);
    throw (this.trace.throttled = throttled(request, milliseconds));
  }

  /** Sends nothing that the server has said it will refuse, unless a 429 may be the answer under test. */
  private async sendWithinQuota(request: HttpRequest): Promise<HttpResponse> {
    const { allowances, limits, pace } = this.transport;
    const send = (): Promise<HttpResponse> =>
      this.sendOnce(request).catch((error: unknown) => {
        const isRepeatable = !request.spends && ['GET', 'HEAD'].includes(request.method);
        if (error instanceof StaleConnection && isRepeatable) return this.sendOnce(request);
        throw error;
      });
    if (!this.options.patient || request.acceptThrottling) return send();
    for (let wait; (wait = await allowances.claim(request)) > 0;) {
      if (wait > limits.retryAfterSeconds * 1000) this.giveUp(request, wait);
      pace.pause(wait);
      if (request.spends && wait > SHORT_WAIT_MS)
        throw new TryAgain(
          `${requestLine(request)} must wait for the rate limit, and its code or token may not last.`,
        );
      const signal = this.options.signal?.();
      await pace.turn(signal);
      if (signal?.aborted) throw new Stopped();
    }
    let response: HttpResponse | undefined;
    try {
      return (response = await send());
    } finally {
      allowances.settle(request, response);
    }
  }

  private sendOnce(draft: HttpRequest): Promise<HttpResponse> {
    return this.transport.slots.holding(this.trace, () => this.sendInTurn(draft));
  }

  private async sendInTurn(draft: HttpRequest): Promise<HttpResponse> {
    const signal = this.options.signal?.();
    await this.transport.pace.turn(signal);
    if (signal?.aborted) throw new Stopped();
    const request = this.complete(draft);
    const finish = this.trace.begin(request);
    const answer = await this.transport.exchange(request).catch((error: unknown) => {
      finish(messageOf(error));
      throw error;
    });
    const response = new HttpResponse(request, answer, this.trace.secrets, this.transport.limits.jsonDepth);
    finish(response);
    for (const cookie of this.options.cookies ? response.headerValues('set-cookie') : []) {
      this.jar.setCookieSync(cookie, request.url, { ignoreError: true });
    }
    return response;
  }

  private complete(request: HttpRequest): HttpRequest {
    const cookie = this.cookies && URL.canParse(request.url) && this.cookies.getCookieStringSync(request.url);
    const headers: Record<string, string> = {};
    if (!hasHeader(request, 'user-agent')) headers['User-Agent'] = 'grantcheck';
    if (!hasHeader(request, 'accept')) headers.Accept = 'application/json, */*;q=0.8';
    if (cookie && !hasHeader(request, 'cookie')) headers.Cookie = cookie;
    return { purpose: this.options.purpose, ...request, headers: { ...headers, ...request.headers } };
  }
}
