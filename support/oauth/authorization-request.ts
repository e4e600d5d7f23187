import { Skip, Untestable } from '../results/errors';
import type { User } from '../run/environment/environment';
import { Form } from '../wire/http/form';
import type { HttpRequest } from '../wire/http/request';
import type { HttpResponse, JsonObject } from '../wire/http/response';
import type { World } from '../world';
import { AppRequest } from './app-request';
import { Authorization } from './authorization';
import { Browsers } from './browsers';
import { FirstConsents } from './first-consents';
import { IssuedTokens } from './issued-tokens';
import { Browser } from './login/browser';
import { pageOf, postRequest } from './login/navigation';
import type { Plan, Walk } from './login/walk';
import { holderOf, Origins } from './origins';
import { challengeFor, type PkceMethod } from './pkce';
import { Precedents } from './precedents';
import { randomValue } from './random';
import { SharedWork } from './shared-work';
import { clientJwt, nowInSeconds, signJwt, type JwtDraft } from './signing';
import { textIn, type Grant } from './tokens';

export interface FollowOptions extends Partial<Pick<Plan, 'decision' | 'stopAt' | 'isUnwelcome'>> {
  /** Default: the user's browser in this scenario. */
  browser?: Browser;
  /** Nobody logs in, so the walk ends at a login page. */
  anonymous?: boolean;
  /** Return a walk that got stuck, instead of throwing Untestable. */
  mayStick?: boolean;
  /** The server may refuse it, which takes no login to see. */
  isDoubtful?: boolean;
}

/** In a request object, a number or a JSON object is not wrapped in a text (RFC 9101 §4, OpenID Connect Core §6.1). */
function asClaims(form: Form): JsonObject {
  const claims: JsonObject = Object.fromEntries(form.pairs());
  for (const name of ['max_age', 'claims']) {
    try {
      claims[name] &&= JSON.parse(form.get(name) ?? '');
    } catch {
      // A scenario has spoiled it, and it stays so.
    }
  }
  return claims;
}

function addressOf(url: string): string {
  return (URL.parse(url)?.href ?? url).replace(/[?#].*/s, '');
}

/** An app's link to the authorization endpoint. It is valid as built; a scenario then spoils one thing. */
export class AuthorizationRequest {
  readonly form: Form;
  verifier?: string;
  method: 'GET' | 'POST' = 'GET';
  /** Whether the parameters go to the PAR endpoint first (RFC 9126). */
  pushed: boolean;
  /** Whether the parameters travel in a signed request object (RFC 9101). */
  signed: boolean;
  /** Whether the user types a wrong password first, and then answers the page that says so. */
  mistyped = false;
  /** What else sets it apart, such as what the user did before. */
  readonly circumstances: string[] = [];
  editObject?: (draft: JwtDraft) => unknown;
  /** Changes what the browser carries, after signing and pushing. */
  editLink?: (form: Form, push?: HttpResponse) => unknown;
  /** Set where logins are spared: whether a kept session may stand in for a first visit. */
  mayUseSession?: (isAfterUnfinished: boolean) => Promise<boolean>;

  constructor(
    private readonly world: World,
    readonly grant: Grant & { user: User },
    private readonly responseType = 'code',
  ) {
    const { client, scope, indicator } = grant;
    const { server } = world;
    server.endpoint('authorization');
    this.form = new Form({
      ...client.parameters,
      response_type: responseType,
      client_id: client.id,
      redirect_uri: client.redirectUri,
      scope: scope.join(' ') || undefined,
      state: randomValue(),
      nonce: scope.includes('openid') ? randomValue() : undefined,
      resource: indicator ?? client.parameters?.resource,
    });
    this.pushed =
      Boolean(client.requires?.includes('par')) || server.claims('require_pushed_authorization_requests');
    this.signed =
      Boolean(client.requires?.includes('requestObject')) || server.claims('require_signed_request_object');
    // Many servers demand PKCE without saying so, and one that does not know it must ignore it.
    const methods = server.list('code_challenge_methods_supported') ?? ['S256'];
    if (responseType.includes('code'))
      this.usePkce((['S256', 'plain'] as const).find((method) => methods.includes(method)));
  }

  /** `undefined` leaves PKCE out. The usual verifier is of neither extreme length, which have their own scenario. */
  usePkce(method: PkceMethod | undefined, verifier = randomValue(48)): this {
    this.verifier = method && verifier;
    this.form.assign({
      code_challenge: method && challengeFor(verifier, method),
      code_challenge_method: method,
    });
    return this;
  }

  /** See `Origins.kindOf`. One that is changed on its way out is like no other. */
  kindOf(isThroughLogin: boolean): string | undefined {
    const { world, method, pushed, signed, mistyped, circumstances } = this;
    if (this.editObject ?? this.editLink ?? !world.environment.clients.includes(this.grant.client))
      return undefined;
    const facts = [method, pushed, signed, mistyped, circumstances, isThroughLogin];
    return world.run.use(Origins).kindOf(facts, this.form);
  }

  /** Whether a URL is the app's: registered, or named in this request. */
  isCallback(url: string): boolean {
    const { redirectUri, otherRedirectUris = [] } = this.grant.client;
    const sent = this.form.pairs().flatMap(([name, value]) => (name === 'redirect_uri' ? value : []));
    return [redirectUri, ...otherRedirectUris, ...sent].some(
      (uri) => uri && addressOf(uri) === addressOf(url),
    );
  }

  /** The request that pushes these parameters. */
  async push(): Promise<AppRequest> {
    const request = new AppRequest(this.world, 'pushedAuthorization', this.grant.client, {});
    for (const [name, value] of (await this.parameters()).pairs()) request.form.append(name, value);
    return request;
  }

  /** The user follows the link, logs in if asked, and decides. */
  async follow(options: FollowOptions = {}): Promise<Authorization> {
    const authorization = await this.followSparingly(options);
    if (this.lacksPlainImplicit(authorization))
      throw new Skip(
        `The server has the implicit grant only for sign-ins, which the responseTypes of "${this.grant.client.id}" cover`,
      );
    if (authorization.walk.stuck && !options.mayStick) throw new Untestable(authorization.walk.stuck);
    return authorization;
  }

  /** The user's browser in this scenario. Where logins are spared, it is a kept one if that will do. */
  async browser(): Promise<Browser> {
    const [browsers, { user }] = [this.world.use(Browsers), this.grant];
    const isKept = !browsers.hasSession(user) && (await this.mayUseSession?.(browsers.hasOpened(user)));
    return isKept ? browsers.adopt(user) : browsers.of(user);
  }

  /** An app registers that grant for `id_token` too (OpenID Connect Registration §2), so it need not mean `token`. */
  private lacksPlainImplicit({ members }: Authorization): boolean {
    return (
      [this.responseType, this.form.get('response_type')].every((type) => type === 'token') &&
      members.error === 'unsupported_response_type' &&
      Boolean(this.grant.client.responseTypes?.length) &&
      this.world.server.list('response_types_supported')?.includes('token') === false
    );
  }

  private async followSparingly(options: FollowOptions): Promise<Authorization> {
    const [browsers, { user }] = [this.world.use(Browsers), this.grant];
    const isAboutLogin = Boolean(options.anonymous) || options.stopAt === 'login' || this.mistyped;
    if (!this.mayUseSession || options.browser || isAboutLogin || this.editLink || browsers.hasSession(user))
      return this.followAsGiven(options);
    if (!options.isDoubtful) return this.followAsGiven({ ...options, browser: await this.browser() });
    // A server may check a link only for a visitor, or only for a user, so it is followed as both.
    const asVisitor = await this.followAsVisitor(options);
    const { visits } = asVisitor.walk;
    if (!asVisitor.sawLogin) return asVisitor;
    const asUser = await this.followAsGiven({ ...options, browser: await this.browser() });
    if (!asUser.sawLogin) asUser.walk.visits.unshift(...visits);
    return asUser;
  }

  /** That such a link leads a new visitor to the login page is seen once. */
  private followAsVisitor(options: FollowOptions): Promise<Authorization> {
    const [browsers, { user }, kind] = [this.world.use(Browsers), this.grant, this.kindOf(false)];
    const follow = (browser = new Browser(this.world)): Promise<Authorization> =>
      this.followAsGiven({ ...options, browser, anonymous: true });
    if (browsers.hasOpened(user)) return follow(browsers.of(user));
    const terms = { isLasting: true, isWorthKeeping: ({ sawLogin }: Authorization) => sawLogin };
    return kind ? this.world.use(SharedWork).once(['visitor', kind], follow, terms) : follow();
  }

  private async followAsGiven(options: FollowOptions): Promise<Authorization> {
    const browser = options.browser ?? this.world.use(Browsers).of(this.grant.user);
    const pair = `${this.grant.user.username} ${this.grant.client.id}`;
    const authorization = await this.world.run.use(FirstConsents).inTurn(
      pair,
      async () => new Authorization(this, await this.walk(browser, options), this.world.secrets),
      ({ granted }) => granted,
    );
    this.noteIssue(authorization, browser);
    return authorization;
  }

  private noteIssue(authorization: Authorization, { http }: Browser): void {
    const { members, walk, granted } = authorization;
    const { world, grant, form } = this;
    const origins = world.run.use(Origins);
    const kind = this.kindOf(authorization.sawLogin);
    if (granted) world.use(Precedents).note(kind, walk.last);
    const consent = origins.consentIn(http.jar, grant.client.id, walk.visits.length > 0);
    // An administrator, or a team's own step, may end one code's tokens where the run does not see it.
    const isWatched = world.scenario.shipped && !world.scenario.tags.includes('@management');
    const isComparable = isWatched && form.get('response_type') === 'code';
    const family = isComparable ? { consent, access: `${form.get('scope')} ${form.get('resource')}` } : {};
    if (granted) origins.note(members, { kind, holder: holderOf(grant), family });
    world.run.use(IssuedTokens).note(grant.client.id, members);
  }

  private async walk(
    browser: Browser,
    { anonymous, decision, stopAt, isUnwelcome }: FollowOptions,
  ): Promise<Walk> {
    const { client, user } = this.grant;
    let link = await this.parameters();
    const response = this.pushed ? await (await this.push()).send() : undefined;
    if (response) {
      const requestUri = textIn(response.members(), 'request_uri');
      if (!requestUri) return { last: response, visits: [] };
      link = new Form({ client_id: client.id, request_uri: requestUri });
    }
    await this.editLink?.(link, response);
    const url = this.world.server.endpoint('authorization');
    const start: HttpRequest =
      this.method === 'GET'
        ? { method: 'GET', url: link.addTo(url) }
        : { ...postRequest(pageOf(client), url, new URLSearchParams()), body: link.toString() };
    const plan: Plan = {
      user: anonymous ? undefined : user,
      decision,
      stopAt,
      isUnwelcome,
      isCallback: (target) => this.isCallback(target),
    };
    if (!this.mistyped) return browser.walk(start, plan);
    const { last, visits, stuck } = await browser.walk(start, {
      ...plan,
      user: { ...user, password: randomValue() },
    });
    const shown = visits.at(-1);
    const isForm = stuck && shown?.kind === 'login' && !shown.scripted;
    const again = isForm ? await browser.walk(start, plan, last) : undefined;
    if (again?.visits[0]?.kind === 'login' && !again.stuck) return again;
    throw new Skip('A wrong password leads to no plain form on which to try again');
  }

  private async parameters(): Promise<Form> {
    if (!this.signed) return this.form.copy();
    const { client } = this.grant;
    const now = nowInSeconds();
    const claims = {
      iss: client.id,
      aud: this.world.server.issuer,
      jti: randomValue(),
      iat: now,
      nbf: now,
      exp: now + 60,
    };
    const draft = clientJwt(client, { ...asClaims(this.form), ...claims });
    draft.header.typ = 'oauth-authz-req+jwt';
    await this.editObject?.(draft);
    // OpenID Connect Core §6.1 wants these outside the object too, and RFC 9101 §5 allows that.
    const outside = ['client_id', 'response_type', 'scope'].map((name): [string, string | undefined] => [
      name,
      this.form.get(name),
    ]);
    return new Form({ ...Object.fromEntries(outside), request: await signJwt(draft) });
  }
}
