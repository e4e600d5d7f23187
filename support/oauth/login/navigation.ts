import { randomBytes } from 'node:crypto';
import type { CookieJar } from 'tough-cookie';
import type { Client } from '../../run/environment/environment';
import { FORM_TYPE } from '../../wire/http/form';
import type { HttpRequest } from '../../wire/http/request';
import type { HttpResponse } from '../../wire/http/response';

const BROWSER_HEADERS = {
  Accept: 'text/html,application/xhtml+xml,*/*;q=0.8',
  'Accept-Language': 'en',
};

export function asBrowser(request: HttpRequest): HttpRequest {
  const given = Object.keys(request.headers ?? {}).map((name) => name.toLowerCase());
  const defaults = Object.entries(BROWSER_HEADERS).filter(([name]) => !given.includes(name.toLowerCase()));
  return {
    ...request,
    headers: { ...Object.fromEntries(defaults), ...request.headers },
    followRedirects: false,
  };
}

/** Another origin learns only the origin of the page, as under a browser's default referrer policy. */
function referer(from: string, to: string): string {
  const { origin, pathname, search } = new URL(from);
  return URL.parse(to)?.origin === origin ? origin + pathname + search : `${origin}/`;
}

/** The page from which an app sends its user to the server. */
export function pageOf({ redirectUri = '' }: Client): string {
  return /^https?:/.test(redirectUri) ? redirectUri : 'https://app.invalid/';
}

export function linkRequest(from: string, url: string): HttpRequest {
  return asBrowser({ method: 'GET', url, headers: { Referer: referer(from, url) } });
}

function multipart(fields: URLSearchParams): [type: string, body: string] {
  const boundary = `----grantcheck${randomBytes(12).toString('hex')}`;
  const parts = [...fields].map(
    ([name, value]) =>
      `--${boundary}\r\nContent-Disposition: form-data; name="${name.replace(/["\r\n]/g, encodeURIComponent)}"\r\n\r\n${value}\r\n`,
  );
  return [`multipart/form-data; boundary=${boundary}`, `${parts.join('')}--${boundary}--\r\n`];
}

export function postRequest(from: string, url: string, fields: URLSearchParams, enctype = ''): HttpRequest {
  const [type, body] = /^multipart\//i.test(enctype) ? multipart(fields) : [FORM_TYPE, fields.toString()];
  const headers = { 'Content-Type': type, Origin: new URL(from).origin, Referer: referer(from, url) };
  return asBrowser({ method: 'POST', url, headers, body });
}

/** The Cookie header of a request that another site sends the browser on, which lacks what SameSite keeps back. */
export function crossSiteCookies(jar: CookieJar, { method, url }: HttpRequest): string | [] {
  return jar.getCookieStringSync(url, { sameSiteContext: method === 'GET' ? 'lax' : 'none' }) || [];
}

/** What a browser sends next, where the response is a redirect. */
export function redirectRequest({ location: url, status, request }: HttpResponse): HttpRequest | undefined {
  if (!url) return undefined;
  const repeats = status === 307 || status === 308;
  const kept = repeats ? /^(content-type|origin|referer|accept.*)$/i : /^(referer|accept.*)$/i;
  const headers = Object.fromEntries(
    Object.entries(request.headers ?? {}).filter(([name]) => kept.test(name)),
  );
  return { url, headers, method: repeats ? request.method : 'GET', body: repeats ? request.body : undefined };
}
