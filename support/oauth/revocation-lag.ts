import { Skip, Untestable } from '../results/errors';
import type { Resource } from '../run/environment/environment';
import type { World } from '../world';
import { AppRequest } from './app-request';
import { Grants, type Wish } from './grants';
import { isSelfContained } from './lifetimes';
import { Browser } from './login/browser';
import { resourcesFor } from './scopes';
import type { Tokens } from './tokens';
import { atResource } from './witnesses';

/** The skip for a `revocationDelaySeconds` that is too long to wait. */
export function delayBeyondLimit({ environment }: World): Skip | undefined {
  const { revocationDelaySeconds, limits } = environment;
  if (revocationDelaySeconds <= limits.longestWaitSeconds) return undefined;
  return new Skip(
    `A revocation may take ${revocationDelaySeconds} s, and the longest wait is ${limits.longestWaitSeconds} s`,
    'raise limits.longestWaitSeconds to revocationDelaySeconds',
  );
}

/** Gives a revocation the time that the environment allows it, or skips where that is too long. */
export async function waitForRevocation(world: World): Promise<void> {
  const skip = delayBeyondLimit(world);
  if (skip) throw skip;
  await world.wait(world.environment.revocationDelaySeconds * 1000);
}

/** What the run has learnt, by resource and form of token. */
class Noticing extends Map<string, boolean> {
  constructor() {
    super();
  }
}

/** Tokens whose revocation cannot reach the judged ones, even on a server that ends all that a user gave an app. */
function standIns(world: World, resource: Resource, judged: Tokens): Wish[] {
  const { scope, indicator, user } = judged;
  const apps = (grant: string): Wish[] =>
    world.actors
      .candidates({ grants: [grant] })
      .filter((client) => client !== judged.client || (grant === 'client_credentials' && user))
      .filter((client) =>
        resourcesFor(world.environment, client, grant !== 'client_credentials').includes(resource),
      )
      .slice(0, 1)
      .map((client) => ({ client, grant, indicator }));
  const forUser = user && user === world.ownUser ? [...apps('authorization_code'), ...apps('password')] : [];
  return [
    ...apps('client_credentials').map((wish) => ({ ...wish, scope: resource.scope?.split(' ') })),
    ...forUser.map((wish) => ({ ...wish, user, scope, browser: new Browser(world) })),
  ];
}

/** The witness to a new token like the judged one, and the way to revoke that token. */
async function standIn(world: World, resource: Resource, judged: Tokens, wish: Wish) {
  const tokens = await world
    .use(Grants)
    .obtain(wish)
    .catch((error: unknown) => {
      if (error instanceof Untestable) return undefined;
      throw error;
    });
  if (!tokens || isSelfContained(tokens.accessToken) !== isSelfContained(judged.accessToken))
    return undefined;
  const parameters = { token: tokens.accessToken, token_type_hint: 'access_token' };
  return {
    works: async () => (await atResource(world, resource, tokens).look('control')).state === 'works',
    revoke: async () =>
      (await new AppRequest(world, 'revocation', tokens.client, parameters).send('control')).ok,
  };
}

/** Whether the resource refuses a token like this one once it is revoked. `undefined` where that cannot be tried. */
export async function noticesRevocation(
  world: World,
  resource: Resource,
  judged: Tokens,
): Promise<boolean | undefined> {
  const key = `${isSelfContained(judged.accessToken)} ${resource.method} ${resource.url}`;
  const known = world.run.use(Noticing);
  if (known.has(key) || !world.server.findEndpoint('revocation')) return known.get(key);
  for (const wish of standIns(world, resource, judged)) {
    const token = await standIn(world, resource, judged, wish);
    if (!token || !(await token.works()) || !(await token.revoke())) continue;
    let notices = !(await token.works());
    if (!notices && world.environment.revocationDelaySeconds > 0 && !delayBeyondLimit(world)) {
      await waitForRevocation(world);
      notices = !(await token.works());
    }
    known.set(key, notices);
    return notices;
  }
  return undefined;
}

/**
 * Whether the resource asks the server about an opaque token, and keeps the answer (RFC 7662 §4). It then takes a
 * revoked token that it has seen before, and refuses one that it has not.
 */
export async function keepsAnswers(world: World, resource: Resource, judged: Tokens): Promise<boolean> {
  const key = `keeps ${resource.method} ${resource.url}`;
  const known = world.run.use(Noticing);
  if (known.has(key) || !world.server.findEndpoint('revocation')) return known.get(key) ?? false;
  const { client, user, scope, indicator } = judged;
  // The judged token has been looked at, so its own app may stand in where no other can.
  const own = { client, user, scope, indicator, grant: user ? undefined : 'client_credentials' };
  const mayUseOwn = !user || user === world.ownUser || world.environment.users.length < 2;
  for (const wish of [...standIns(world, resource, judged), ...(mayUseOwn ? [own] : [])]) {
    const seen = await standIn(world, resource, judged, wish);
    if (!seen || !(await seen.works()) || !(await seen.revoke())) continue;
    const unseen = (await seen.works()) && (await standIn(world, resource, judged, wish));
    const keeps = !!unseen && (await unseen.revoke()) && !(await unseen.works());
    known.set(key, keeps);
    return keeps;
  }
  return false;
}
