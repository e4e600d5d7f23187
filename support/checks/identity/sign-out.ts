import { Browsers } from '../../oauth/browsers';
import { AuthorizationTrial } from '../../oauth/authorization-trial';
import { crossSiteCookies, linkRequest, pageOf, postRequest } from '../../oauth/login/navigation';
import { Territory } from '../../oauth/login/territory';
import type { PageKind, Walk } from '../../oauth/login/walk';
import { randomValue } from '../../oauth/random';
import { Skip, Violation } from '../../results/errors';
import { Form } from '../../wire/http/form';
import { isSameSite } from '../../wire/http/site';
import type { World } from '../../world';
import { deniesByScript } from '../authorization/denial';
import { buttonFor } from '../users/pages/consent-page';
import { hasPressed } from '../users/pages/pressing';
import { SignIn } from './sign-in';

export type Change = Record<string, string | undefined>;

export const NO_RETURN: Change = { post_logout_redirect_uri: undefined, state: undefined };

/** An app's request to end the user's session (RP-Initiated Logout §2). */
export class Logout {
  /** The state and the return address that the latest request named. */
  state?: string;
  target?: string;
  walk?: Walk;
  /** What sets the next request apart from a plain one, with words that follow "a sign-out request". */
  circumstance?: { words: string; method?: string; change?: Change };
  /** Those words, for the latest request. */
  how = '';
  private wasAsked = false;
  private endedUnasked = false;

  constructor(private readonly world: World) {}

  async send(
    change: Change = {},
    method = this.circumstance?.method ?? 'GET',
    stopAt?: PageKind,
  ): Promise<Walk> {
    const { circumstance } = this;
    this.how = circumstance ? ` ${circumstance.words}` : '';
    this.circumstance = undefined;
    const { idToken, tokens } = this.world.use(SignIn).first;
    const { postLogoutRedirectUri } = tokens.client;
    const form = new Form({
      id_token_hint: idToken.text,
      post_logout_redirect_uri: postLogoutRedirectUri,
      state: randomValue(),
      ...circumstance?.change,
      ...change,
    });
    const url = this.world.server.endpoint('endSession');
    const browser = this.world.use(Browsers).of(this.world.actors.user());
    const from = pageOf(tokens.client);
    const start =
      method === 'GET'
        ? linkRequest(from, form.addTo(url))
        : postRequest(from, url, new URLSearchParams(form.toString()));
    if (method === 'POST' && !isSameSite(from, url))
      start.headers = { ...start.headers, Cookie: crossSiteCookies(browser.http.jar, start) };
    this.state = form.get('state');
    const target = (this.target = form.get('post_logout_redirect_uri'));
    this.walk = await browser.walk(start, {
      stopAt,
      isCallback: (next) => target !== undefined && next.startsWith(target),
    });
    this.wasAsked = hasPressed(this.world);
    this.world.response = this.walk.last;
    return this.walk;
  }

  /** Another site opens the address. The user looks at what comes, and then agrees if there is a way to. */
  async provoke(hint: string | undefined): Promise<void> {
    const change = { ...NO_RETURN, id_token_hint: hint };
    const { circumstance } = this;
    await this.send(change, undefined, 'other');
    this.endedUnasked = !(await this.isSignedIn());
    if (this.endedUnasked) return;
    this.circumstance = circumstance;
    await this.send(change);
  }

  /** Another site opens the address, and the user says no. */
  async decline(): Promise<void> {
    const { world } = this;
    const { last: page } = await this.openQuestion();
    const no = buttonFor(world, page, 'deny', 'cancel');
    const plan = { stopAt: 'other' as const, isCallback: () => false };
    const isScripted = no?.element.attributes.onclick ?? deniesByScript(world, page);
    if (!no || isScripted || !new Territory(world, plan).includes(no.target))
      throw new Skip('The sign-out page has no plain button with which to say no');
    this.walk = await world.use(Browsers).of(world.actors.user()).walk(no.request(), plan);
  }

  async expectSessionKept(): Promise<void> {
    const answer = this.walk?.last.describe();
    if (await this.isSignedIn()) return;
    // Not before the answer, since a link may displace the open question or renew the session's cookie.
    await this.world.use(SignIn).complete();
    await this.openQuestion();
    if (!(await this.isSignedIn())) throw new Skip('The session ends before the user is asked');
    throw new Violation('the session to last where the user said no', `it ended when ${answer}`);
  }

  private openQuestion(): Promise<Walk> {
    return this.send({ ...NO_RETURN, id_token_hint: undefined }, 'GET', 'other');
  }

  /** @param mayDecline Refusing the request keeps the rule too. */
  async expectQuestion(mayDecline: boolean): Promise<void> {
    const { walk, wasAsked } = this;
    const hasEnded = this.endedUnasked || !(await this.isSignedIn());
    if (hasEnded && !wasAsked)
      throw new Violation(
        `the user to be asked first${this.how && `, at a sign-out request${this.how}`}`,
        `the session ended when ${walk?.last.describe()}`,
      );
    if (hasEnded) return;
    await this.send();
    if (await this.isSignedIn()) throw new Skip('No request signs the user out');
    if (mayDecline && (walk?.last.status ?? 0) < 500) return;
    if (walk?.last.ok && !wasAsked)
      throw new Skip(
        'The sign-out page has no button that could be pressed',
        'name it in login.buttons.allow',
      );
    throw new Violation(
      'the user to be asked, and to be signed out if they agree',
      `they are still signed in after ${walk?.last.describe()}`,
      'logout-needs-hint',
    );
  }

  /** Whether the browser is still let in with no password. */
  async isSignedIn(inBackground = false): Promise<boolean> {
    const signIn = this.world.use(SignIn);
    signIn.plan();
    const { request } = this.world.use(AuthorizationTrial);
    if (inBackground) request.form.assign({ prompt: 'none', id_token_hint: signIn.first.idToken.text });
    return (await request.follow({ anonymous: true, mayStick: true })).granted;
  }
}
