import { AuthorizationTrial } from '../../oauth/authorization-trial';
import { Browsers } from '../../oauth/browsers';
import { quickestRole, waitForExpiry } from '../../oauth/expiry';
import { Grants } from '../../oauth/grants';
import { randomValue } from '../../oauth/random';
import { isProperRefusal } from '../../oauth/refusal';
import { Skip, TryAgain, Violation } from '../../results/errors';
import type { World } from '../../world';
import { LaterTokens } from './id-tokens';
import { SignIn } from './sign-in';

export async function failDemand(world: World, mistypes: boolean): Promise<void> {
  const trial = world.use(AuthorizationTrial);
  const { client, scope, user } = trial.request.grant;
  const link = world
    .use(Grants)
    .authorizationRequest({ client, scope, user: { ...user, password: randomValue() } });
  link.form.set('prompt', 'login');
  const browser = world.use(Browsers).of(user);
  const { sawLogin, granted } = await link.follow({ browser, anonymous: !mistypes, mayStick: true });
  if (!sawLogin) throw new Skip('The server asked for no new login');
  if (granted) throw new Skip('The server takes a wrong password');
}

/** @param isOfLatestLink Whether the new login came with the latest link, or before it. */
export async function expectLaterLogin(world: World, isOfLatestLink: boolean): Promise<void> {
  const signIn = world.use(SignIn);
  const { authorization } = world.use(AuthorizationTrial);
  // That is how a server says that it cannot ask again (OpenID Connect Core §3.1.2.1).
  if (authorization.parameter('error')?.endsWith('_required'))
    throw new Skip(`The server takes no new login: ${authorization.describe()}`);
  if (signIn.granted.sawLogin !== isOfLatestLink)
    throw new Skip(`The server asked for ${isOfLatestLink ? 'no' : 'a'} new login`);
  const { auth_time: loggedIn } = (await signIn.idToken()).claims;
  const { iat: issued } = signIn.first.idToken.claims;
  if (typeof loggedIn !== 'number' || typeof issued !== 'number')
    throw new Skip('The ID tokens have no times to compare');
  if (loggedIn <= issued)
    throw new Violation(
      `auth_time to be later than ${issued}, when the first ID token was issued`,
      `it is ${loggedIn}, though the user logged in again`,
    );
}

export async function outliveIdToken(world: World): Promise<void> {
  const signIn = world.use(SignIn);
  await signIn.complete(quickestRole(world, 'idToken', { grants: ['authorization_code', 'refresh_token'] }));
  const { idToken, tokens } = signIn.first;
  if (!tokens.refreshToken) throw new Skip('The sign-in brought no refresh token');
  const lifetime = Number(idToken.claims.exp) - Number(idToken.claims.iat);
  // The server is not shown the ID token, so its leeway would only use up the refresh token's time.
  await waitForExpiry(world, 'idToken', tokens.receivedAt, lifetime || undefined, 0);
}

/** The refresh token may have run out too. */
export async function tryRefresh(world: World): Promise<void> {
  const { tokens: first, idToken } = world.use(SignIn).first;
  const request = world.use(Grants).refresh(first);
  const response = await request.send();
  const tokens = request.tokensIn(response);
  if (tokens) return void world.use(LaterTokens).all.push(tokens);
  const lifetime = first.client.lifetimes?.refreshToken ?? Infinity;
  // Two seconds for the wait's own margin and for rounding.
  const hadTime = lifetime > Number(idToken.claims.exp) - Number(idToken.claims.iat) + 2;
  if (hadTime && Date.now() - first.receivedAt > (lifetime - 1) * 1000)
    throw new TryAgain(`The refresh token could not be tried within the ${lifetime} s that it lasts.`);
  if (isProperRefusal(response)) throw new Skip(`The server refuses the refresh: ${response.describe()}`);
  throw new Violation(
    'a refresh to be answered after the ID token has expired',
    response.describe(),
    'late-refresh-crashes',
  );
}

export function expectUnexpired(world: World): void {
  const { exp, iat } = world.use(LaterTokens).issue.token.claims;
  const first = world.use(SignIn).first.idToken.claims;
  if (Number(exp) <= Math.max(Number(iat), Number(first.exp)))
    throw new Violation(
      'the ID token from a refresh not to have expired already',
      `its exp is ${Number(exp)} and its iat ${Number(iat)}, and the first one expired at ${Number(first.exp)}`,
    );
}
