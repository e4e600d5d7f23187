import { Skip } from '../results/errors';
import type { Client } from '../run/environment/environment';
import type { HttpResponse } from '../wire/http/response';
import type { World } from '../world';
import { errorCodeOf } from './refusal';

export const REVOCATION_METHODS = 'revocation_endpoint_auth_methods_supported';

export function refusesCredentials(response: HttpResponse): boolean {
  return response.status === 401 || errorCodeOf(response) === 'invalid_client';
}

/** RFC 8414 §2 lets the metadata keep the endpoint for some ways of authenticating. */
export function isRuledOut({ server }: World, client: Client | undefined): boolean {
  return client !== undefined && server.list(REVOCATION_METHODS)?.includes(client.authMethod) === false;
}

/** Why an app's failed revocation is no defect, if it is none. */
export function excuseFor(
  world: World,
  client: Client | undefined,
  response: HttpResponse,
): Skip | undefined {
  if (!isRuledOut(world, client)) return undefined;
  if (client?.authMethod === 'none') return new Skip('The metadata says that public apps cannot revoke');
  return refusesCredentials(response)
    ? new Skip(`The metadata says that an app cannot revoke by ${client?.authMethod}`)
    : undefined;
}

/**
 * For a control that the endpoint turned away. HTTP Basic is the one way that it has to take (RFC 6749 §2.3.1),
 * and the lack of any other has a scenario of its own.
 */
export function unheardWay(client: Client | undefined, control: HttpResponse): Skip | undefined {
  if (!client || client.authMethod === 'client_secret_basic' || !refusesCredentials(control))
    return undefined;
  const who =
    client.authMethod === 'none' ? 'Public apps cannot revoke' : `No app can revoke by ${client.authMethod}`;
  return new Skip(`${who}: ${control.describe()}`);
}
