import type { World } from '../world';
import { Access } from './access';
import { Browsers } from './browsers';
import { Grants, USER_GRANTS } from './grants';

/** Whether a later grant of the shared user, in the same session or another, ends a token of the first. */
async function endsUsersTokens(world: World): Promise<boolean> {
  const [grants, access, browsers] = [world.use(Grants), world.use(Access), world.use(Browsers)];
  const wish = grants.choose(USER_GRANTS);
  const user = world.actors.user();
  const earlier = await grants.obtain(wish);
  const hasEnded = await access.endingOf(earlier);
  await grants.obtain(wish);
  const later = await grants.obtain({ ...wish, browser: browsers.second(user) });
  if (await hasEnded()) return true;
  if (!earlier.refreshToken || !later.refreshToken || !wish.client.grants.includes('refresh_token'))
    return false;
  const [old, fresh] = [grants.refresh(earlier), grants.refresh(later)];
  return !old.succeeded(await old.send()) && fresh.succeeded(await fresh.send());
}

async function endsOwnTokens(world: World): Promise<boolean> {
  const obtain = () => world.use(Grants).obtain({ grant: 'client_credentials' });
  const hasEnded = await world.use(Access).endingOf(await obtain());
  await obtain();
  return hasEnded();
}

/**
 * A server may keep one live grant for each user and app, or one token for each app of its own. Scenarios that
 * overlap would then end each other's tokens, so a run first finds out. Returns what it saw, for the report.
 */
export async function findSingleGrants(world: World): Promise<string | undefined> {
  // Whatever goes wrong here, the scenarios' own requests will meet it and report it.
  const holds = (probe: Promise<boolean>): Promise<boolean> => probe.catch(() => false);
  if (await holds(endsUsersTokens(world)))
    return 'A new grant ends tokens that the same user gave that app before';
  if (await holds(endsOwnTokens(world))) return "An app's new token of its own ends its earlier one";
  return undefined;
}
