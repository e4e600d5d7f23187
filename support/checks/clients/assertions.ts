import { TokenRequest } from '../../oauth/app-request';
import { clientAssertion } from '../../oauth/client-credentials';
import { Grants, type Wish } from '../../oauth/grants';
import { signJwt, type JwtDraft } from '../../oauth/signing';
import type { Client } from '../../run/environment/environment';
import type { World } from '../../world';

export const JWT_GRANT = 'urn:ietf:params:oauth:grant-type:jwt-bearer';

/** The app is its issuer, and the user's name its subject. */
export function grantAssertion(
  world: World,
  client: Client,
  edit?: (draft: JwtDraft) => unknown,
  user = world.actors.user(),
): Promise<string> {
  const draft = clientAssertion(client, world.server);
  draft.claims.sub = user.username;
  edit?.(draft);
  return signJwt(draft);
}

export async function tradeOfJwt(world: World, wish: Wish & { client: Client }): Promise<TokenRequest> {
  const grant = world.use(Grants).grant(wish, wish.user ?? world.actors.user());
  return new TokenRequest(world, grant, {
    grant_type: JWT_GRANT,
    assertion: await grantAssertion(world, wish.client, undefined, grant.user),
    scope: grant.scope.join(' ') || undefined,
  });
}
