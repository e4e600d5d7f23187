import { Skip, TryAgain } from '../results/errors';
import type { Client } from '../run/environment/environment';
import type { Role } from '../run/scenario/actors';
import type { World } from '../world';
import { Browsers } from './browsers';
import { decodeJwt } from './jwt';
import { isSelfContained, Lifetimes, secondsIn } from './lifetimes';
import type { Tokens } from './tokens';

/** The last two always come with their lifetime. */
export type Expiring = keyof NonNullable<Client['lifetimes']> | 'idToken' | 'pushedRequest';

/** Servers count in whole seconds, and may round a lifetime up. */
const MARGIN_MS = 1100;
/** RFC 7519 §4.1.4 allows "a few minutes". Five is the largest default of the common libraries. */
const MOST_LEEWAY_SECONDS = 300;
const NAMES: Record<Expiring, string> = {
  accessToken: 'access tokens',
  refreshToken: 'refresh tokens',
  code: 'codes',
  idToken: 'ID tokens',
  pushedRequest: 'pushed requests',
};

function tooLong(world: World, what: Expiring, why: string): Skip {
  const { longestWaitSeconds } = world.environment.limits;
  const fix = `add a shortLived client whose ${NAMES[what]} expire within ${longestWaitSeconds} s (limits.longestWaitSeconds)`;
  const isSilent = what === 'code' || what === 'refreshToken';
  return new Skip(why, isSilent ? `${fix}, and state that in its lifetimes.${what}` : fix);
}

/** The role of the app whose `what` expires soonest: a short-lived one, or else any that may fit the longest wait. */
export function quickestRole(world: World, what: Expiring, role: Role = {}): Role {
  const { longestWaitSeconds } = world.environment.limits;
  if (world.actors.candidates({ ...role, shortLived: true }).length > 0) return { ...role, shortLived: true };
  const test = (client: Client): boolean =>
    Object.entries(client.lifetimes ?? {}).some(
      ([name, seconds]) => name === what && seconds <= longestWaitSeconds,
    ) &&
    (role.where?.test(client) ?? true);
  const stated = { ...role, where: { description: `whose ${NAMES[what]} expire soon`, test } };
  return world.actors.candidates(stated).length > 0 ? stated : role;
}

/** Waits until the access token has expired. Returns its lifetime in seconds. */
export async function outlive(world: World, tokens: Tokens): Promise<number | undefined> {
  const lifetime = await world.use(Lifetimes).ofAccessToken(tokens);
  await waitForExpiry(world, 'accessToken', tokens.receivedAt, lifetime);
  return lifetime;
}

/**
 * For an expired access token that was just accepted. Whoever reads a JWT may allow for clock skew, so it is tried
 * again until it is refused or no leeway can excuse it. Skips where that is too long to wait.
 */
export async function waitOutLeeway(
  world: World,
  tokens: Tokens,
  isAccepted: () => Promise<boolean>,
): Promise<void> {
  const { expiryLeewaySeconds, limits } = world.environment;
  const { accessToken, receivedAt, response } = tokens;
  if (expiryLeewaySeconds !== undefined || !isSelfContained(accessToken)) return;
  const lifetime = (await world.use(Lifetimes).ofAccessToken(tokens)) ?? 0;
  const claims = decodeJwt(accessToken)?.claims;
  // Skew does not explain a JWT that has no expiry, or one far beyond what the app was told.
  if (claims && (secondsIn(claims, response, receivedAt) ?? Infinity) > lifetime + MOST_LEEWAY_SECONDS)
    return;
  const patience = Math.min(MOST_LEEWAY_SECONDS, limits.longestWaitSeconds);
  const end = receivedAt + (lifetime + patience) * 1000 + MARGIN_MS;
  for (let pause = 1000; Date.now() < end; pause = Math.min(pause * 2, 10_000)) {
    await world.wait(Math.min(pause, end - Date.now()));
    if (!(await isAccepted())) return;
  }
  if (patience === MOST_LEEWAY_SECONDS) return;
  throw new Skip(
    `A JWT is still accepted ${patience} s after it expired, which may be leeway for clock skew`,
    `raise limits.longestWaitSeconds to ${MOST_LEEWAY_SECONDS}, or state the API's leeway in expiryLeewaySeconds`,
  );
}

/** Really waits until something issued at `receivedAt` has expired, or skips where that is unknown or too long. */
export async function waitForExpiry(
  world: World,
  what: Expiring,
  receivedAt: number,
  lifetimeSeconds: number | undefined,
  expiryLeewaySeconds = world.environment.expiryLeewaySeconds ?? 0,
): Promise<void> {
  if (lifetimeSeconds === undefined)
    throw tooLong(world, what, `The lifetime of ${NAMES[what]} is not known`);
  if (lifetimeSeconds > world.environment.limits.longestWaitSeconds) {
    throw tooLong(world, what, `The ${NAMES[what]} last ${lifetimeSeconds} s, which is too long to wait`);
  }
  if (expiryLeewaySeconds > world.environment.limits.longestWaitSeconds) {
    throw new Skip(
      `The leeway after an expiry is ${expiryLeewaySeconds} s, which is too long to wait`,
      'raise limits.longestWaitSeconds to expiryLeewaySeconds',
    );
  }
  const end = receivedAt + (lifetimeSeconds + expiryLeewaySeconds) * 1000 + MARGIN_MS;
  await world.use(Browsers).rest(() => world.wait(end - Date.now()), what !== 'accessToken');
}

/** For an access token that was just turned down, and may have expired on its way. */
export function retryIfTooLate(tokens: Tokens): void {
  const lifetime = tokens.expiresIn ?? tokens.client.lifetimes?.accessToken ?? Infinity;
  const age = Date.now() - tokens.receivedAt + tokens.response.durationMs;
  // A second for rounding. A token that is said to have no time left has no such excuse.
  if (lifetime > 1 && age > (lifetime - 1) * 1000)
    throw new TryAgain(`The token could not be tried within the ${lifetime} s that it lasts.`);
}
