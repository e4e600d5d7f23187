import http from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';
import { TryAgain, Untestable } from '../../results/errors';
import { Agents } from './agents';
import { Allowances } from './allowances';
import { readBody } from './body';
import type { Connection, Limits } from './connection';
import { explainFailure, NetworkFailure, TooLate } from './network-failure';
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

function ignore(): void {}

/** Between two requests Node may have no listener on a connection, and a late write error would end the process. */
function guard(socket: Socket): void {
  if (socket.listenerCount('error', ignore) === 0) socket.on('error', ignore);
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
    let outgoing: http.ClientRequest | undefined;
    let headers: HeaderList | undefined;
    let timer: NodeJS.Timeout | undefined;
    let [status, tunnel] = [0, 200];
    const start = performance.now();
    const [turn, hadCompany] = [++this.started, this.inFlight++ > 0];
    try {
      const bytes = await new Promise<Buffer>((resolve, reject) => {
        timer = setTimeout(() => reject(new TooLate()), this.limits.requestSeconds * 1000);
        outgoing = this.send(request, url)
          .on('error', reject)
          .on('proxyConnect', ({ statusCode }: { statusCode: number }) => (tunnel = statusCode))
          .on('response', (response) => {
            [status, headers] = [response.statusCode ?? 0, headersOf(response)];
            readBody(response, this.limits.bodyBytes).then(resolve, reject);
            watchStream(request, response, (enough) => {
              resolve(enough);
              outgoing?.destroy();
            });
          });
      });
      // The agent hands on a proxy's refusal as if it were the server's answer.
      if (tunnel !== 200) throw new Error();
      if (status === 407 && this.isProxied)
        throw new Error('the proxy answered 407; put its credentials in the URL under proxy');
      const overlapped = hadCompany || this.started !== turn;
      return { status, headers: headers ?? [], bytes, durationMs: performance.now() - start, overlapped };
    } catch (error) {
      outgoing?.destroy();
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
      this.inFlight--;
      clearTimeout(timer);
    }
  }

  close(): void {
    this.agents.close();
  }

  private send(request: HttpRequest, url: URL): http.ClientRequest {
    const body = request.body === undefined ? undefined : Buffer.from(request.body);
    return (url.protocol === 'https:' ? https : http)
      .request({
        protocol: url.protocol,
        hostname: url.hostname.replace(/^\[|\]$/g, ''),
        port: url.port,
        method: request.method,
        path: requestTarget(request.url),
        headers: { ...(body && { 'Content-Length': body.length }), ...request.headers },
        insecureHTTPParser: false,
        maxHeaderSize: 256 * 1024,
        ...this.agents.optionsFor(url, request.certificate),
      })
      .on('socket', guard)
      .end(body);
  }
}
