import { AxiosHeaders, getAdapter, type AxiosResponse } from 'axios';
import http from 'node:http';
import https from 'node:https';
import { TryAgain, Untestable } from '../../results/errors';
import { Agents } from './agents';
import { Allowances } from './allowances';
import type { Connection, Limits } from './connection';
import { explainFailure, NetworkFailure } from './network-failure';
import { Pace } from './pace';
import { Perimeter } from './perimeter';
import { requestLine, requestTarget, type HeaderList, type HttpRequest } from './request';
import type { Answer } from './response';
import { Slots } from './slots';

/** The server had closed a kept-alive connection just as we used it. */
export class StaleConnection extends TryAgain {}

function parseUrl(url: string): URL {
  const parsed = URL.parse(url);
  if (parsed?.protocol === 'http:' || parsed?.protocol === 'https:') return parsed;
  throw new Untestable(`"${url}" is not an http or https URL.`);
}

function headersOf({ rawHeaders }: http.IncomingMessage): HeaderList {
  const headers: HeaderList = [];
  for (let at = 0; at < rawHeaders.length; at += 2)
    headers.push([rawHeaders[at] ?? '', rawHeaders[at + 1] ?? '']);
  return headers;
}

function watchStream(
  { isEnough }: HttpRequest,
  response: http.IncomingMessage,
  leave: (bytes: Buffer) => void,
): void {
  if (!isEnough || !/^text\/event-stream/i.test(response.headers['content-type'] ?? '')) return;
  let bytes = Buffer.alloc(0);
  // A stream that ends by itself straight away leaves the connection fit for the next request.
  const look = (): unknown =>
    setImmediate(() => !response.complete && isEnough(bytes.toString()) && leave(bytes));
  response.on('data', (chunk: Buffer) => {
    bytes = Buffer.concat([bytes, chunk]);
    look();
  });
  look();
}

/** Puts one request on the wire exactly as given, within the limits. One serves a whole run. */
export class Transport {
  readonly limits: Limits;
  readonly pace: Pace;
  readonly allowances = new Allowances();
  readonly slots = new Slots();
  /** While it is, a scenario stops at its first request. */
  isSealed = false;
  /** How many requests it has sent. */
  started = 0;
  private readonly agents: Agents;
  /** Only the adapter: axios is to neither merge defaults, serialise, parse, redirect nor judge. */
  private readonly send = getAdapter('http');
  private readonly isProxied: boolean;
  private inFlight = 0;

  constructor(
    environment: Connection,
    readonly perimeter = new Perimeter(),
  ) {
    this.limits = environment.limits;
    this.pace = new Pace(this.limits.requestsPerSecond);
    this.isProxied = Boolean(environment.proxy);
    this.agents = new Agents(environment);
  }

  async exchange(request: HttpRequest): Promise<Answer> {
    const url = parseUrl(request.url);
    this.perimeter.check(request, url);
    const start = performance.now();
    const [turn, hadCompany] = [++this.started, this.inFlight++ > 0];
    try {
      const delivered = await this.deliver(request, url);
      const overlapped = hadCompany || this.started !== turn;
      return { ...delivered, durationMs: performance.now() - start, overlapped };
    } finally {
      this.inFlight--;
    }
  }

  private async deliver(request: HttpRequest, url: URL): Promise<Omit<Answer, 'durationMs'>> {
    const body = request.body === undefined ? undefined : Buffer.from(request.body);
    let outgoing: http.ClientRequest | undefined;
    let headers: HeaderList | undefined;
    let tunnel = 200;
    let enough: Pick<Answer, 'status' | 'bytes'> | undefined;
    const transport = {
      request: (options: http.RequestOptions, onResponse: (response: http.IncomingMessage) => void) => {
        const exact: https.RequestOptions = {
          // A connection keeps the options of its first request, and the rest of them would keep that answer alive.
          protocol: options.protocol,
          hostname: options.hostname,
          port: options.port,
          method: options.method,
          insecureHTTPParser: false,
          ...this.agents.optionsFor(url, request.certificate),
          path: requestTarget(request.url),
          headers: { ...(body && { 'Content-Length': body.length }), ...request.headers },
          maxHeaderSize: 256 * 1024,
        };
        outgoing = (url.protocol === 'https:' ? https : http).request(exact, (response) => {
          headers = headersOf(response);
          onResponse(response);
          watchStream(request, response, (bytes) => {
            enough = { status: response.statusCode ?? 0, bytes };
            deadline.abort();
          });
        });
        return outgoing.once(
          'proxyConnect',
          ({ statusCode }: { statusCode: number }) => (tunnel = statusCode),
        );
      },
    };
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), this.limits.requestSeconds * 1000);
    try {
      const { status, data } = (await this.send({
        method: request.method,
        url: url.origin,
        headers: new AxiosHeaders(),
        data: body,
        signal: deadline.signal,
        transport,
        proxy: false,
        maxRedirects: 0,
        responseType: 'arraybuffer',
        maxContentLength: this.limits.bodyBytes,
      })) as AxiosResponse<Buffer>;
      // The agent hands on a proxy's refusal as if it were the server's answer.
      if (tunnel !== 200) throw new Error();
      if (status === 407 && this.isProxied)
        throw new Error('the proxy answered 407; put its credentials in the URL under proxy');
      return { status, headers: headers ?? [], bytes: data };
    } catch (error) {
      outgoing?.destroy();
      if (enough) return { ...enough, headers: headers ?? [] };
      if (tunnel !== 200) {
        const problem = `the proxy answered CONNECT with ${tunnel}, so the server was never reached; check proxy, and the hosts that it allows`;
        throw new NetworkFailure(url.origin, requestLine(request), 'other', problem);
      }
      const failure = new NetworkFailure(
        url.origin,
        requestLine(request),
        ...explainFailure(error, this.limits),
      );
      throw failure.kind === 'reset' && outgoing?.reusedSocket && !headers
        ? new StaleConnection(failure.message)
        : failure;
    } finally {
      clearTimeout(timer);
    }
  }

  close(): void {
    this.agents.close();
  }
}
