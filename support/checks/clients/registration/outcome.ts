import { unescape } from 'node:querystring';
import { TokenRequest } from '../../../oauth/app-request';
import { randomValue } from '../../../oauth/random';
import { errorCodeOf } from '../../../oauth/refusal';
import { Skip } from '../../../results/errors';
import type { JsonObject } from '../../../wire/http/response';
import type { World } from '../../../world';
import { CALLBACK, Registrations } from '../registration';

const listOf = (value: unknown): string[] => [value ?? []].flat().map(String);

/** A server may keep an address in another spelling, in another order, or beside addresses of its own. */
function holdsAddress(sent: unknown, answer: JsonObject): boolean {
  const bad = listOf(sent).at(-1);
  const kept = listOf(answer.redirect_uris);
  if (bad === undefined) {
    // An app that was given no grant with a redirect needs no address.
    const grants = listOf(answer.grant_types ?? 'authorization_code');
    return kept.length === 0 && /authorization_code|implicit/.test(grants.join());
  }
  if (answer.redirect_uris === undefined)
    throw new Skip('The server took the request, and does not say which addresses it registered');
  const plain = (address: string): string => unescape(URL.parse(address)?.href ?? address);
  return kept.some((address) => plain(address) === plain(bad));
}

/** A server that stores a hash cannot repeat a secret, so the token endpoint is asked: it checks the app before the code. */
async function holdsSecret(world: World, chosen: string, answer: JsonObject): Promise<boolean> {
  if (answer.client_secret) return answer.client_secret === chosen;
  const { client } = world.use(Registrations).first;
  if (!client.secret) return false;
  const isAuthenticated = async (secret: string): Promise<boolean> => {
    const request = new TokenRequest(
      world,
      { client: { ...client, secret }, scope: [] },
      { grant_type: 'authorization_code', code: randomValue(), redirect_uri: CALLBACK },
    );
    return errorCodeOf(await request.send('probe')) === 'invalid_grant';
  };
  const [old, mine] = [await isAuthenticated(client.secret), await isAuthenticated(chosen)];
  if (old && !mine) return false;
  if (mine && !(await isAuthenticated(randomValue()))) return true;
  throw new Skip('The server took the request, and nothing shows which secret the app has now');
}

/** Whether the server kept the flaw in a registration or an update that it accepted. */
export async function keepsFlaw(world: World, change: JsonObject, answer: JsonObject): Promise<boolean> {
  if ('redirect_uris' in change) return holdsAddress(change.redirect_uris, answer);
  if (typeof change.client_secret === 'string') return holdsSecret(world, change.client_secret, answer);
  if ('response_types' in change)
    return (
      listOf(answer.response_types).includes('code') &&
      !listOf(answer.grant_types ?? 'authorization_code').includes('authorization_code')
    );
  return Object.entries(change).every(([name, value]) => answer[name] === value);
}
