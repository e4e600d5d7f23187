import type { World } from '../world';
import { Grants } from './grants';
import type { Browser } from './login/browser';
import { plainScopes } from './scopes';
import type { Grant } from './tokens';

/** By user, app and scopes: whether asking anew brought the consent page. */
class WiderConsents extends Map<string, Promise<boolean>> {
  constructor() {
    super();
  }
}

/**
 * A server may carry an earlier, narrower consent over, and grant just that. So where set-up got fewer scopes
 * than it asked for, the user is asked anew, until that once shows no page. Says whether a further grant may now bring them all.
 * @param signedIn Default: the browser for set-up. A login page may lose the wish for consent.
 */
export async function widenConsent(
  world: World,
  asked: Grant,
  granted: string[],
  signedIn?: Browser,
): Promise<boolean> {
  const { client, user, scope, indicator } = asked;
  const lacks = (name: string): boolean => scope.includes(name) && !granted.includes(name);
  const isPossible = user && client.grants.includes('authorization_code');
  if (!isPossible || !plainScopes(world.environment, client).some(lacks)) return false;
  const askAnew = async (): Promise<boolean> => {
    const grants = world.use(Grants);
    const request = grants.authorizationRequest({ client, user, scope, indicator });
    request.form.set('prompt', 'consent');
    const { walk } = await request.follow({
      browser: signedIn ?? (await grants.browserFor(request)),
      mayStick: true,
    });
    return walk.visits.some(({ kind }) => kind === 'consent');
  };
  const [consents, key] = [world.run.use(WiderConsents), JSON.stringify([user.username, client.id, scope])];
  if (!consents.has(key)) consents.set(key, askAnew());
  const wasAsked = (await consents.get(key)) ?? false;
  // A later scenario may narrow that consent again.
  if (wasAsked) consents.delete(key);
  return wasAsked;
}
