// What the faults of the token endpoint are built from.
import type { Request } from '../http/request';
import { failure, type Json } from '../http/response';
import type { Defect, Sandbox } from '../model';
import type { Kind, Payload } from '../store';

export function isGrant({ form }: Request, grantType: string): boolean {
  return form.get('grant_type') === grantType;
}

/** The id and the secret in the Authorization header, still form-encoded. */
export function basicOf({ headers }: Request): [id: string, secret: string] | undefined {
  const [, encoded] = /^basic (.+)/i.exec(headers.authorization ?? '') ?? [];
  const [id = '', ...secret] = Buffer.from(encoded ?? '', 'base64')
    .toString()
    .split(':');
  return encoded ? [id, secret.join(':')] : undefined;
}

export function callerOf(request: Request): string | undefined {
  return basicOf(request)?.[0].replaceAll('%2D', '-') ?? request.form.get('client_id') ?? undefined;
}

/** Gives the request a client's true secret, if it has one: the way to make the engine skip a check. */
export async function actAs(
  request: Request,
  clientId: string | undefined,
  { engine }: Sandbox,
): Promise<void> {
  const client = clientId ? await engine.Client.find(clientId) : undefined;
  if (!client || !/^(none|client_secret_(basic|post))$/.test(client.clientAuthMethod ?? '')) return;
  // What makes the request malformed stays as it is.
  const isDoubled = request.headers.authorization && request.form.has('client_secret');
  if (isDoubled || request.form.getAll('client_id').length > 1) return;
  delete request.headers.authorization;
  request.form.set('client_id', client.clientId);
  request.form.delete('client_secret');
  if (client.clientSecret) request.form.set('client_secret', client.clientSecret);
}

/** What is stored for the request's code or refresh token. */
export function presented({ form }: Request, { store }: Sandbox, kind: Kind): Payload | undefined {
  return store.find(kind, form.get(kind === 'RefreshToken' ? 'refresh_token' : 'code') ?? '');
}

export type Condition = (request: Request, sandbox: Sandbox) => unknown;

export function refusing(
  name: string,
  summary: string,
  when: Condition,
  status = 400,
  error = 'invalid_request',
): Defect {
  return {
    name,
    summary,
    around: {
      token: (request, next, sandbox) =>
        when(request, sandbox) ? failure(status, error, 'The request cannot be served.') : next(request),
    },
  };
}

export function misnaming(
  name: string,
  summary: string,
  right: string,
  wrong: string,
  when: Condition = () => true,
): Defect {
  return {
    name,
    summary,
    error: {
      token(body, _response, request, sandbox) {
        if (body.error === right && when(request, sandbox)) body.error = wrong;
      },
    },
  };
}

export function answering(
  name: string,
  summary: string,
  edit: (body: Json, request: Request) => unknown,
): Defect {
  return { name, summary, json: { token: edit } };
}

export function reading(name: string, summary: string, edit: Condition): Defect {
  return { name, summary, request: { token: edit } };
}
