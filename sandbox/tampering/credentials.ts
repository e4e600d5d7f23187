// What the faults that believe false credentials are built from.
import { SignJWT } from 'jose';
import { randomUUID } from 'node:crypto';
import type { Client } from 'oidc-provider';
import type { Endpoint } from '../http/endpoints';
import type { Request } from '../http/request';
import type { Defect, Sandbox } from '../model';
import { actAs, basicOf, callerOf } from './token-endpoint';

const ASSERTION_TYPE = 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer';

/** Gives the request the true credentials of a client, by whichever method that client uses. */
async function vouch(request: Request, client: Client, sandbox: Sandbox): Promise<void> {
  const { clientId, clientSecret, clientAuthMethod = '' } = client;
  // The key of an app that registered itself is not the sandbox's to sign with.
  if (clientAuthMethod === 'private_key_jwt' && clientId !== 'private-key-app') return;
  if (basicOf(request) && request.form.has('client_secret')) return;
  for (const name of ['client_secret', 'client_assertion', 'client_assertion_type'])
    request.form.delete(name);
  if (!clientAuthMethod.endsWith('_jwt')) return actAs(request, clientId, sandbox);
  const assertion = await new SignJWT({
    iss: clientId,
    sub: clientId,
    aud: sandbox.issuer,
    jti: randomUUID(),
  })
    .setProtectedHeader(clientSecret ? { alg: 'HS256' } : { alg: 'ES256', kid: 'client-key' })
    .setExpirationTime('1m')
    .sign(clientSecret ? Buffer.from(clientSecret) : sandbox.keys.client);
  delete request.headers.authorization;
  request.form.set('client_id', clientId);
  request.form.set('client_assertion_type', ASSERTION_TYPE);
  request.form.set('client_assertion', assertion);
}

export interface Claim {
  request: Request;
  client: Client;
  secret?: string;
  assertion?: string;
}

/** Believes a request to be from the app that it names, where `isBelieved` says so. */
export function believing(
  name: string,
  summary: string,
  endpoint: Endpoint,
  isBelieved: (claim: Claim) => unknown,
): Defect {
  const hook = async (request: Request, sandbox: Sandbox): Promise<void> => {
    const client = await sandbox.engine.Client.find(callerOf(request) ?? '');
    const secret = basicOf(request)?.[1] ?? request.form.get('client_secret') ?? undefined;
    const assertion = request.form.get('client_assertion') ?? undefined;
    if (client && isBelieved({ request, client, secret, assertion })) await vouch(request, client, sandbox);
  };
  return { name, summary, request: { [endpoint]: hook } };
}
