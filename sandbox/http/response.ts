import type { OIDCContext } from 'oidc-provider';

export type Json = Record<string, unknown>;

/** A response as plain data, which hooks may rewrite. */
export interface Response {
  status: number;
  /** Names are in lower case. An undefined value is not sent. */
  headers: Record<string, string | string[] | undefined>;
  /** Sent instead of `text` when set. */
  json?: Json;
  text: string;
  /** What the engine made of the request, if it answered: its client, parameters and tokens. */
  oidc?: OIDCContext;
}

/** Thrown to answer at once, from any depth of a route. */
export class Refusal extends Error {
  constructor(readonly response: Response) {
    super(`Refused with status ${response.status}`);
  }
}

export function json(body: Json, status = 200, headers: Response['headers'] = {}): Response {
  return {
    status,
    headers: { 'content-type': 'application/json; charset=utf-8', 'cache-control': 'no-store', ...headers },
    json: body,
    text: '',
  };
}

export function failure(status: number, error: string, description: string): Response {
  return json({ error, error_description: description }, status);
}

export function crash(error: unknown): Response {
  return failure(500, 'server_error', String(error));
}

export function empty(status: number, headers: Response['headers'] = {}): Response {
  return { status, headers, text: '' };
}

export function seeOther(location: string): Response {
  return empty(303, { location });
}

/** Lets `edit` read and rewrite what a redirect carries to an app, in its query or its fragment. */
export async function editRedirect(
  response: Response,
  edit: (parameters: URLSearchParams) => unknown,
): Promise<void> {
  const location = String(response.headers.location);
  const split = location.indexOf(location.includes('#') ? '#' : '?') + 1;
  if (split === 0) return;
  const parameters = new URLSearchParams(location.slice(split));
  const before = parameters.toString();
  await edit(parameters);
  if (parameters.toString() === before) return;
  response.headers.location = location.slice(0, split) + parameters.toString();
}
