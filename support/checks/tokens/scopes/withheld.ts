import { plainScopes } from '../../../oauth/scopes';
import type { Client } from '../../../run/environment/environment';
import type { Role } from '../../../run/scenario/actors';
import type { World } from '../../../world';

export const MADE_UP = 'grantcheck_unknown';

/** A scope of the environment's that this app may not have. */
export function withheldScope({ environment }: World, client: Client): string | undefined {
  const own = plainScopes(environment, client);
  return plainScopes(environment, { ...client, scopes: undefined }).find((name) => !own.includes(name));
}

export function limited(world: World): Role {
  const test = (client: Client): boolean => withheldScope(world, client) !== undefined;
  return { where: { description: "whose scopes are fewer than the environment's", test } };
}
