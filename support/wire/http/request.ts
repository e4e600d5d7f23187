import { Untestable } from '../../results/errors';
import type { Certificate } from './connection';

export type HeaderList = [name: string, value: string][];

export interface HttpRequest {
  method: string;
  /** Absolute. Its path and query go out as written, but for characters that HTTP cannot carry. */
  url: string;
  /** A list sends the header once for each value. */
  headers?: Record<string, string | string[]>;
  body?: string | Buffer;
  followRedirects?: boolean;
  /** The TLS client certificate. Default: the environment's. `null`: none. */
  certificate?: Certificate | null;
  /** It uses up a code or a refresh token, so it is never sent twice. */
  spends?: boolean;
  /** Return a 429 or 503 as it is, for a scenario about throttling itself. */
  acceptThrottling?: boolean;
  /** For an event stream, which may never end: whether the text so far is all that is wanted of it. */
  isEnough?: (text: string) => boolean;
  /** Every credential in it is made up, so it may go where real ones may not. */
  madeUp?: boolean;
  /** Why it is sent, where that is not plain: "control", "login". */
  purpose?: string;
}

export function headerList(headers: HttpRequest['headers'] = {}): HeaderList {
  const list: HeaderList = [];
  for (const [name, values] of Object.entries(headers))
    for (const value of Array.isArray(values) ? values : [values]) list.push([name, value]);
  return list;
}

export function hasHeader(request: HttpRequest, name: string): boolean {
  return Object.keys(request.headers ?? {}).some((other) => other.toLowerCase() === name);
}

/** The path and query as written. A URL parser would repair the flaws that a scenario means to send. */
export function requestTarget(url: string): string {
  const target = url.replace(/^[^/?#]*\/\/[^/?#]*/, '').replace(/#.*/s, '');
  const ascii = target.replace(/[^\x21-\x7e]+/g, (text) =>
    Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
  return ascii.startsWith('/') ? ascii : `/${ascii}`;
}

/** "GET /stores" */
export function requestLine({ method, url }: HttpRequest): string {
  return `${method} ${requestTarget(url).replace(/\?.*/, '')}`;
}

export function splitRequestLine(line: string): [method: string, url: string] {
  const [, method, url] = /^\s*(\S+)\s+(.+)$/.exec(line) ?? [];
  if (!method || !url) throw new Untestable(`"${line}" is not a request. Write it like "GET /stores".`);
  return [method, url];
}
