import type { TokenRequest } from '../../../oauth/app-request';
import type { Authorization } from '../../../oauth/authorization';
import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { Grants, type Wish } from '../../../oauth/grants';
import { decodeJwt } from '../../../oauth/jwt';
import type { Browser } from '../../../oauth/login/browser';
import { isProperRefusal } from '../../../oauth/refusal';
import { offlineScopes } from '../../../oauth/scopes';
import type { Tokens } from '../../../oauth/tokens';
import { Attempt, Trial } from '../../../oauth/trial';
import { Skip, Untestable, Violation } from '../../../results/errors';
import type { Role } from '../../../run/scenario/actors';
import { Form } from '../../../wire/http/form';
import type { World } from '../../../world';
import { quote } from '../../answers/descriptions';
import { SignIn } from '../../identity/sign-in';
import { grantedScopes } from '../../tokens/scopes/scope-evidence';
import { furtherScope } from '../../tokens/scopes/scope-trial';
import { askToSignIn } from '../circumstances/visits';
import { asksWhoItIs, NO_FORM_FOR_ANOTHER } from '../logins';
import { requirePkce } from '../pkce/challenged-codes';
import { holderOf, mistakenIn, type Holder } from './holders';

interface First {
  authorization: Authorization;
  browser: Browser;
  tokens?: Tokens;
}

interface Second {
  authorization: Authorization;
  /** Follows "after". */
  story: string;
  /** A server may end what the first link brought. */
  mayEndFirst: boolean;
  further?: string;
}

/** A link, a second one that follows it, and what then becomes of each. */
export class TwoLinks {
  private earlier?: First;
  private later?: Second;
  /** Read before anything that may end those tokens. */
  private readonly holders: { first?: Holder; second?: Holder } = {};

  constructor(private readonly world: World) {}

  async begin(role: Role, isExchanged: boolean, offline: string[] = []): Promise<void> {
    const { grants } = this;
    const client = this.world.actors.app({
      ...role,
      grants: ['authorization_code', ...(isExchanged ? ['refresh_token'] : [])],
    });
    const usual = grants.grant({ client }, this.world.actors.user()).scope;
    const link = this.link({ client, scope: [...usual, ...offline] });
    if (offline.length > 0) link.form.set('prompt', 'consent');
    // The ID token then states the time of the login.
    if (isExchanged && link.form.get('nonce')) link.form.set('max_age', '100000');
    const browser = await grants.browserFor(link);
    const authorization = await grants.authorize({ browser }, link);
    this.earlier = { authorization, browser };
    if (!isExchanged) return;
    this.earlier.tokens = await this.redeem(authorization);
    this.holders.first = await holderOf(this.world, this.earlier.tokens);
    const needed =
      offline.length > 0 || this.earlier.tokens.refreshToken ? [] : offlineScopes(this.world, client);
    if (needed.length > 0) await this.begin(role, true, needed);
  }

  /** The same user, app and browser. The link differs from the first in all that it can. */
  async again(change: 'wider' | 'unchallenged' | 'login' | undefined): Promise<void> {
    const { grant } = this.first.authorization.request;
    const further = change === 'wider' ? furtherScope(this.world, this.first.tokens ?? grant) : undefined;
    const link = this.link({ client: grant.client, scope: [...grant.scope, ...(further ? [further] : [])] });
    link.form.set('redirect_uri', grant.client.otherRedirectUris?.[0] ?? grant.client.redirectUri);
    if (change === 'unchallenged') link.usePkce(undefined);
    if (change === 'login') link.form.set('prompt', 'login');
    const authorization = await link.follow({ browser: this.first.browser, mayStick: Boolean(change) });
    if (!authorization.granted)
      throw new Skip(`The server does not grant the second link: ${authorization.describe()}`);
    if (change === 'login' && !authorization.sawLogin) throw new Skip('The server asked for no new login');
    const story =
      change === 'login' ? 'the user logged in again' : 'the user followed a second link of that app';
    await this.note({ authorization, story, further, mayEndFirst: true });
  }

  async ofAnotherApp(): Promise<void> {
    const client = this.world.actors.anotherApp({ grants: ['authorization_code'] }, this.wish.client);
    const authorization = await this.grants.authorize({ browser: this.first.browser }, this.link({ client }));
    await this.note({ authorization, story: `the user gave "${client.id}" access`, mayEndFirst: false });
  }

  async ofAnotherUser(): Promise<void> {
    const authorization = await this.grants.authorize({}, this.linkOfAnother());
    await this.note({ authorization, story: 'another user gave that app access', mayEndFirst: false });
  }

  async handOverBrowser(signsOut: boolean): Promise<void> {
    const { world } = this;
    const { browser } = this.first;
    world.use(SignIn).requireOpenId();
    if (signsOut) await this.signOut();
    const link = this.linkOfAnother();
    if (!signsOut) link.form.set('prompt', 'login');
    if (!asksWhoItIs(await link.follow({ browser, stopAt: 'login', mayStick: true })))
      throw new Skip(NO_FORM_FOR_ANOTHER);
    // In their own browser first, which shows that their password is right.
    const own = await this.grants.authorize({}, this.linkOfAnother());
    this.holders.second = await holderOf(world, await this.redeem(own));
    const authorization = await link.follow({ browser, mayStick: true });
    if (!authorization.granted)
      throw new Skip(`The server lets no other user log in in that browser: ${authorization.describe()}`);
    if (!authorization.sawLogin) throw new Skip('The server asked for no new login');
    this.later = { authorization, story: 'another user logged in in the same browser', mayEndFirst: true };
  }

  /** @param borrowed The parameter that is taken from the second link. */
  async redeemFirst(borrowed?: 'code_verifier' | 'redirect_uri'): Promise<void> {
    const request = this.grants.codeExchange(this.first.authorization);
    if (borrowed === 'code_verifier') await requirePkce(this.world);
    const value = borrowed && this.grants.codeExchange(this.second.authorization).form.get(borrowed);
    if (borrowed) request.form.set(borrowed, value);
    const how = borrowed ? ` with ${value ? "the second link's" : 'no'} ${borrowed},` : ',';
    await this.send(request, `for the first link's code${how} after ${this.second.story},`);
  }

  redeemSecond(): Promise<void> {
    return this.send(this.grants.codeExchange(this.second.authorization), "for the second link's code");
  }

  async redeemThird(): Promise<void> {
    const { browser } = this.first;
    const authorization = await this.linkOfAnother().follow({ browser, mayStick: true });
    if (!authorization.granted)
      throw new Skip(`The server grants no third link: ${authorization.describe()}`);
    await this.send(this.grants.codeExchange(authorization), "for the third link's code");
  }

  refreshFirst(): Promise<void> {
    const { tokens } = this.first;
    if (!tokens?.refreshToken) throw new Skip('The first link brought no refresh token');
    return this.send(
      this.grants.refresh(tokens),
      `with the first link's refresh token, after ${this.second.story},`,
    );
  }

  async expectFirstHolder(): Promise<void> {
    const { world } = this;
    const { client, user } = this.first.authorization.request.grant;
    const got = await holderOf(world, await this.newTokens());
    const expected = `the tokens of the first link to stay those of "${client.id}" and "${user.username}" after ${this.second.story}`;
    const other = this.second.authorization;
    // Any other wrong name is no mix-up of the two, and breaks another rule.
    if (got.clientId !== client.id && got.clientId === other.request.grant.client.id)
      throw new Violation(
        expected,
        `their client_id is ${world.secrets.excerpt(JSON.stringify(got.clientId))}`,
      );
    if (other.request.grant.user === user) return;
    const wrong = this.holders.second ?? (await holderOf(world, await this.redeem(other)));
    const right = this.holders.first ?? (await holderOf(world, await this.anew()));
    const mistake = mistakenIn(world, got, right, wrong);
    if (mistake) throw new Violation(expected, `${mistake}, which is the other user's`);
  }

  async expectSecondHolder(): Promise<void> {
    const { first, second } = this.holders;
    if (!first || !second) throw new Untestable('No other user has logged in in that browser yet.');
    const mistake = mistakenIn(this.world, await holderOf(this.world, await this.newTokens()), second, first);
    if (mistake)
      throw new Violation(
        `the tokens to stand for the second user after ${this.second.story}`,
        `${mistake}, which is the first user's`,
      );
  }

  async expectFirstIdToken(): Promise<void> {
    const claims = decodeJwt((await this.newTokens()).idToken)?.claims;
    if (!claims) throw new Skip('The tokens came with no ID token that can be read');
    const { authorization, tokens } = this.first;
    const wanted = {
      nonce: authorization.request.form.get('nonce'),
      auth_time: decodeJwt(tokens?.idToken)?.claims.auth_time,
    };
    // Whether a claim has to be there at all is the rule of other scenarios.
    const stated = Object.entries(wanted).filter(([name, value]) => value && claims[name]);
    if (stated.length === 0) throw new Skip('The ID token has neither a nonce nor the time of the login');
    const [name, value] = stated.find(([each, right]) => claims[each] !== right) ?? [];
    if (name)
      throw new Violation(
        `the ID token to keep the first link's ${name} ${quote(this.world, value)} after ${this.second.story}`,
        `it has ${quote(this.world, claims[name])}`,
      );
  }

  async expectNoFurtherScope(): Promise<void> {
    const { further = '', story } = this.second;
    const holds = async (tokens: Tokens): Promise<boolean> =>
      (await grantedScopes(this.world, tokens, tokens.scope)).includes(further);
    if (!(await holds(await this.newTokens()))) return;
    // A first token may have scopes that nobody asked for (RFC 6749 §3.3), such as all that the user ever allowed.
    if (!this.first.tokens && (await holds(await this.anew())))
      throw new Skip(`The server grants "${further}" unasked`);
    throw new Violation(
      `the tokens of the first link to lack "${further}" after ${story} for it`,
      'they have it',
    );
  }

  private get grants(): Grants {
    return this.world.use(Grants);
  }

  private get wish(): Wish {
    const { client, scope } = this.first.authorization.request.grant;
    return { client, scope, grant: 'authorization_code' };
  }

  private link(wish: Wish): AuthorizationRequest {
    const link = this.grants.authorizationRequest(wish);
    askToSignIn(this.world, link);
    return link;
  }

  private linkOfAnother(): AuthorizationRequest {
    return this.link({ ...this.wish, user: this.world.actors.anotherUser() });
  }

  private anew(): Promise<Tokens> {
    return this.grants.obtain(this.wish);
  }

  private redeem(authorization: Authorization): Promise<Tokens> {
    return this.grants.redeem(this.grants.codeExchange(authorization));
  }

  /** A grant follows a grant, as a code follows a code. */
  private async note(second: Second): Promise<void> {
    this.later = second;
    if (!this.first.tokens) return;
    this.holders.second = await holderOf(this.world, await this.redeem(second.authorization));
  }

  private async signOut(): Promise<void> {
    const url = new Form({ id_token_hint: this.first.tokens?.idToken }).addTo(
      this.world.server.endpoint('endSession'),
    );
    await this.first.browser.walk({ method: 'GET', url }, { isCallback: () => false });
  }

  private async send(request: TokenRequest, flaw: string): Promise<void> {
    const fresh = async (): Promise<TokenRequest> =>
      request.form.get('code')
        ? this.grants.tokenRequest(this.wish)
        : this.grants.refresh(await this.grants.obtain({ ...this.wish, refreshable: true }));
    this.world.use(Trial).record(new Attempt(request, await request.send(), fresh, flaw));
  }

  private async newTokens(): Promise<Tokens> {
    const attempt = this.world.use(Trial).attempt as Attempt<TokenRequest>;
    if (!attempt.succeeded && this.second.mayEndFirst && isProperRefusal(attempt.response))
      throw new Skip(`The server refuses ${attempt.subject} as it may: ${attempt.response.describe()}`);
    await attempt.expectSuccess();
    return attempt.request.tokensIn(attempt.response) as Tokens;
  }

  private get first(): First {
    if (!this.earlier) throw new Untestable('Start with "an app holds a code from a first link".');
    return this.earlier;
  }

  private get second(): Second {
    if (!this.later)
      throw new Untestable('Put "the user follows a second link of that app" before this step.');
    return this.later;
  }
}
