import type { X509Certificate } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { Json } from './response';

/** A request as plain data, which hooks may rewrite and send again. */
export interface Request {
  method: string;
  /** Of the listener that it reached, whatever its Host header says. */
  origin: string;
  path: string;
  query: URLSearchParams;
  /** Names are in lower case. */
  headers: IncomingHttpHeaders;
  /** Empty unless the body is a form. */
  form: URLSearchParams;
  /** Set when the body is a JSON object. */
  json?: Json;
  /** The body as it came. It counts only when it is neither a form nor a JSON object. */
  text: string;
  /** The `:name` segments of the route that answers. */
  segments: Record<string, string>;
  certificate?: { x509: X509Certificate; trusted: boolean };
}

export function hasForm({ headers }: Pick<Request, 'headers'>): boolean {
  return /^application\/x-www-form-urlencoded\s*(;|$)/i.test(headers['content-type'] ?? '');
}

function parseBody(headers: IncomingHttpHeaders, text: string): Pick<Request, 'form' | 'json' | 'text'> {
  const body = { text, form: new URLSearchParams(hasForm({ headers }) ? text : '') };
  if (!/^application\/([\w.-]+\+)?json\s*(;|$)/i.test(headers['content-type'] ?? '')) return body;
  try {
    return text.trimStart().startsWith('{') ? { ...body, json: JSON.parse(text) as Json } : body;
  } catch {
    return body;
  }
}

/** @param target The path and the query. */
export function readRequest(
  head: Pick<Request, 'method' | 'origin' | 'headers'>,
  target: string,
  body: string,
): Request {
  const [path = '', ...query] = target.split('?');
  return {
    ...head,
    path,
    query: new URLSearchParams(query.join('?')),
    segments: {},
    ...parseBody(head.headers, body),
  };
}

export function copyRequest(request: Request, changes: Partial<Request> = {}): Request {
  return {
    ...request,
    query: new URLSearchParams(request.query),
    form: new URLSearchParams(request.form),
    headers: { ...request.headers },
    json: request.json && structuredClone(request.json),
    ...changes,
  };
}

/** The form of a POST, or else the query. Changes to it change the request. */
export function parametersOf(request: Request): URLSearchParams {
  return request.method === 'POST' ? request.form : request.query;
}

export function cookieOf(request: Request, name: string): string | undefined {
  return request.headers.cookie
    ?.split(/;\s*/)
    .find((pair) => pair.startsWith(`${name}=`))
    ?.slice(name.length + 1);
}

/** The GET that says the same as a posted form. */
export function asGet(request: Request): Request {
  return request.method === 'POST' ? { ...request, method: 'GET', query: request.form } : request;
}
