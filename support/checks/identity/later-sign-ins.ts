import type { CookieJar } from 'tough-cookie';
import { AppRequest } from '../../oauth/app-request';
import { Authorization } from '../../oauth/authorization';
import type { AuthorizationRequest } from '../../oauth/authorization-request';
import { AuthorizationTrial } from '../../oauth/authorization-trial';
import { Browsers } from '../../oauth/browsers';
import { Grants, type Wish } from '../../oauth/grants';
import { Browser } from '../../oauth/login/browser';
import { waitForRevocation } from '../../oauth/revocation-lag';
import { Attempt, Trial } from '../../oauth/trial';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { HttpRequest } from '../../wire/http/request';
import type { World } from '../../world';
import { ID_TOKEN_SOUND } from '../answers/identities';
import { askToSignIn } from '../authorization/circumstances/visits';
import { buttonFor, ConsentPage } from '../users/pages/consent-page';
import { SignIn } from './sign-in';
import { Logout } from './sign-out';

/** The very link that is planned, so that a server which notes "has been asked" for it shows that. */
export async function leaveDemandUnanswered(world: World): Promise<void> {
  const trial = world.use(AuthorizationTrial);
  trial.request.form.set('prompt', 'login');
  if (!(await trial.request.follow({ stopAt: 'login', mayStick: true })).sawLogin)
    throw new Skip('The server asked for no new login');
  trial.vary({ description: 'whose login page was left unanswered before' });
}

export async function signInAgain(world: World, onDemand: boolean): Promise<void> {
  const trial = world.use(AuthorizationTrial);
  if (onDemand) trial.request.form.set('prompt', 'login');
  const authorization = await trial.request.follow({ mayStick: true });
  if (!authorization.granted) throw new Skip(`The user could not sign in again: ${authorization.describe()}`);
  if (authorization.sawLogin !== onDemand)
    throw new Skip(`The server asked for ${onDemand ? 'no' : 'a'} new login`);
  world.use(SignIn).plan();
  trial.vary({ description: `after a sign-in with ${onDemand ? 'a fresh login' : 'no password'}` });
}

export async function logInElsewhere(world: World): Promise<void> {
  const trial = world.use(AuthorizationTrial);
  if (!(await trial.firstVisit(true)).sawLogin) throw new Skip('The server showed no login page');
  trial.vary({ description: 'after a login in another browser' });
}

export function expectOwnIdTokensSound(world: World): void {
  const issuances = ID_TOKEN_SOUND.select(world);
  if (issuances.length === 0) throw new Skip(ID_TOKEN_SOUND.unseen);
  const flaw = issuances.map((each) => ID_TOKEN_SOUND.flawOf(each, world)).find(Boolean);
  if (flaw) throw new Violation(ID_TOKEN_SOUND.expected, `the server ${flaw}`);
}

export async function narrowSignIn(world: World, scope: string): Promise<void> {
  const { first } = world.use(SignIn);
  if (!first.tokens.refreshToken) throw new Skip('The sign-in brought no refresh token');
  const request = world.use(Grants).refresh(first.tokens);
  request.form.set('scope', scope);
  const response = await request.send();
  const tokens = request.tokensIn(response);
  if (!tokens) throw new Skip(`The server refuses a refresh for fewer scopes: ${response.describe()}`);
  first.tokens = tokens;
}

/** The control is the sign-in's own token. */
export async function askWithOtherToken(world: World, grant: string): Promise<void> {
  const signIn = world.use(SignIn);
  const wish: Wish = world.use(Grants).choose([grant]);
  // The control comes first, since a further grant may end the sign-in's token.
  const own = signIn.userinfo();
  const control = await own.send('control');
  if (!own.succeeded(control))
    throw new Untestable(`The app was told nothing about the user: ${control.describe()}.`);
  const tokens = await world.use(Grants).obtain(wish);
  if (tokens.scope.includes('openid') || tokens.idToken) throw new Skip('Every token has the scope openid');
  const request = signIn.userinfo(tokens);
  const flaw = `for the user's details with a token from the ${grant} grant that lacks the scope openid`;
  world.use(Trial).record(new Attempt(request, await request.send(), () => own, flaw, control));
}

export async function askAcrossEnding(world: World, ending: 'replay' | 'revocation'): Promise<void> {
  const signIn = world.use(SignIn);
  const { client, refreshToken } = signIn.first.tokens;
  const request = signIn.userinfo();
  const control = await request.send('control');
  if (!request.succeeded(control))
    throw new Untestable(`The app was told nothing about the user: ${control.describe()}.`);
  if (ending === 'replay') {
    const replay = world.use(Grants).codeExchange(signIn.granted);
    if (replay.succeeded(await replay.send())) throw new Skip('The server takes a used code');
  } else {
    if (!refreshToken) throw new Skip('The sign-in brought no refresh token');
    const parameters = { token: refreshToken, token_type_hint: 'refresh_token' };
    const answer = await new AppRequest(world, 'revocation', client, parameters).send();
    if (!answer.ok) throw new Skip(`The server does not revoke the refresh token: ${answer.describe()}`);
  }
  await waitForRevocation(world);
  const after = ending === 'replay' ? 'whose code was used again' : 'whose refresh token was revoked';
  const flaw = `for the user's details with a token ${after}`;
  world.use(Trial).record(new Attempt(request, await request.send(), () => request, flaw, control));
}

export class CopiedCookies {
  copy?: CookieJar;

  constructor(private readonly world: World) {}

  async take(): Promise<void> {
    this.copy = await this.world.use(Browsers).of(this.world.actors.user()).http.jar.clone();
  }

  async expectWorthless(): Promise<void> {
    const { world, copy } = this;
    if (!copy) throw new Untestable('Put "someone has copied the user\'s cookies" before this step.');
    if (await world.use(Logout).isSignedIn()) throw new Skip('The sign-out did not end the session');
    world.use(SignIn).plan();
    const browser = new Browser(world, copy);
    const visit = await world
      .use(AuthorizationTrial)
      .request.follow({ browser, anonymous: true, mayStick: true });
    if (visit.granted)
      throw new Violation('a copy of the cookies to let nobody in after a sign-out', visit.describe());
  }
}

/** A further app in the session of the sign-in. */
export class SecondApp {
  private client?: Client;

  constructor(private readonly world: World) {}

  async signIn(): Promise<void> {
    const { world } = this;
    const grants = world.use(Grants);
    const { client, user } = world.use(SignIn).first.tokens;
    this.client = world.actors.anotherApp({ grants: ['authorization_code'] }, client);
    const browser = user && world.use(Browsers).of(user);
    await grants.redeem(grants.codeExchange(await grants.authorize({ browser }, this.link())));
    if (!(await this.visit()).granted) throw new Skip('The server lets the second app in only with a login');
  }

  async expectShutOut(): Promise<void> {
    const visit = await this.visit();
    if (!visit.granted && (await this.world.use(Logout).isSignedIn()))
      throw new Skip('The sign-out did not end the session');
    if (!visit.granted) return;
    const { walk } = this.world.use(Logout);
    if (walk?.stuck ?? !(walk?.departure ?? walk?.visits.some(({ answer }) => answer)))
      throw new Skip('The sign-out was not seen to finish');
    throw new Violation(
      `"${this.client?.id}" to need a login after a sign-out through another app`,
      visit.describe(),
    );
  }

  private link(): AuthorizationRequest {
    const link = this.world.use(Grants).authorizationRequest({ client: this.client });
    askToSignIn(this.world, link);
    return link;
  }

  private visit(): Promise<Authorization> {
    return this.link().follow({ anonymous: true, mayStick: true });
  }
}

export class OpenConsentPage {
  private open?: { link: AuthorizationRequest; allow: HttpRequest };

  constructor(private readonly world: World) {}

  async leave(): Promise<void> {
    const { world } = this;
    const { page, scripted } = await world
      .use(ConsentPage)
      .require('that waits for consent', { stopAt: 'consent' });
    const allow = buttonFor(world, page, 'allow', 'continue', 'unknown');
    if (!allow || scripted)
      throw new Skip('The consent page has no form that can be sent without its scripts');
    this.open = { link: world.use(AuthorizationTrial).request, allow: allow.request() };
  }

  async expectWorthless(): Promise<void> {
    const { world, open } = this;
    if (!open) throw new Untestable('Put "the user has left a consent page open" before this step.');
    const { link, allow } = open;
    const plan = { stopAt: 'consent' as const, isCallback: (url: string) => link.isCallback(url) };
    // In a copy of the browser, since the page may start a new session.
    const cookies = await world.use(Browsers).of(link.grant.user).http.jar.clone();
    const walk = await new Browser(world, cookies).walk(allow, plan);
    const answer = new Authorization(link, walk, world.secrets);
    const exchange = answer.granted && world.use(Grants).codeExchange(answer);
    const works = exchange && exchange.succeeded(await exchange.send());
    // Not sooner, since another link may displace the open one.
    if (await world.use(Logout).isSignedIn()) throw new Skip('The sign-out did not end the session');
    if (works) throw new Violation('a consent page to be worthless after a sign-out', answer.describe());
  }
}
