import { Skip, Untestable } from '../results/errors';
import type { Client, User } from '../run/environment/environment';
import { authenticatingBy, type Role } from '../run/scenario/actors';
import type { World } from '../world';
import { Accommodations } from './accommodations';
import { TokenRequest } from './app-request';
import type { Authorization } from './authorization';
import { AuthorizationRequest } from './authorization-request';
import { Browsers } from './browsers';
import { DpopKey } from './dpop';
import { sparesLogins } from './kept-sessions';
import { LoginPaths } from './login-paths';
import { Browser } from './login/browser';
import { usualAccess } from './scopes';
import { SoundSessions } from './sound-sessions';
import type { Grant, Tokens } from './tokens';

export const USER_GRANTS = ['authorization_code', 'password', 'implicit'];
export const ANY_GRANTS = ['authorization_code', 'password', 'client_credentials', 'implicit'];

/** What a scenario wants of its tokens. Whatever it leaves out is chosen for it. */
export interface Wish {
  client?: Client;
  /** Used to choose the app, where `client` is not given. */
  role?: Role;
  /** Default: the first of USER_GRANTS that an app has. */
  grant?: string;
  user?: User;
  /** The environment's `requiredScopes` are added where there is a user. */
  scope?: string[];
  indicator?: string;
  dpopKey?: DpopKey;
  /** A refresh token must come too. */
  refreshable?: boolean;
  /** Where the login matters. Default: any browser, perhaps logged in by an earlier scenario. */
  browser?: Browser;
}

/** Builds valid requests for each grant, and obtains what a scenario starts from. Set-up judges nothing. */
export class Grants {
  constructor(private readonly world: World) {}

  /** The first of these grants that an app in the role has, with that app. */
  choose(grants: string[], wish: Wish = {}): Wish & { grant: string; client: Client } {
    const { actors, environment } = this.world;
    const roleFor = (grant: string): Role => ({
      ...wish.role,
      grants: [
        ...new Set([grant, ...(wish.role?.grants ?? []), ...(wish.refreshable ? ['refresh_token'] : [])]),
      ],
    });
    const options = wish.grant ? [wish.grant] : grants;
    const isPossible = (grant: string): boolean =>
      (grant === 'client_credentials' || Boolean(wish.user ?? environment.users[0])) &&
      (wish.client?.grants.includes(grant) ?? actors.candidates(roleFor(grant)).length > 0);
    const grant = options.find(isPossible) ?? options[0] ?? '';
    if (wish.client && !wish.client.grants.includes(grant)) {
      throw new Skip(
        `"${wish.client.id}" may not use the ${grant} grant`,
        `add ${grant} to the grants of "${wish.client.id}"`,
      );
    }
    return { ...wish, grant, client: wish.client ?? actors.app(roleFor(grant)) };
  }

  authorizationRequest(
    wish: Wish = {},
    responseType = wish.grant === 'implicit' ? 'token' : 'code',
  ): AuthorizationRequest {
    const { world } = this;
    const grant = this.userGrant(this.choose(['authorization_code'], wish));
    const link = new AuthorizationRequest(world, grant, responseType);
    if (sparesLogins(world))
      link.mayUseSession = (isAfterUnfinished) =>
        world.use(LoginPaths).agreeOn(this, link, isAfterUnfinished);
    return link;
  }

  /** A followed request that was granted. */
  async authorize(wish: Wish = {}, request = this.authorizationRequest(wish)): Promise<Authorization> {
    const browser = wish.browser ?? (await this.browserFor(request));
    const authorization = await request.follow({ browser });
    if (authorization.granted) return authorization;
    throw new Untestable(
      `"${request.grant.client.id}" could not get a user's authorization: ${authorization.describe()}.`,
    );
  }

  /** A browser for set-up: one that was used before, unless the server mishandles such visits. */
  async browserFor({ grant: { user, client } }: { grant: { user: User; client: Client } }): Promise<Browser> {
    const browsers = this.world.use(Browsers);
    const browser = browsers.forSetUp(user);
    return (await this.isSound(browser, client)) ? browser : browsers.replace(user);
  }

  /**
   * A browser whose session is not the one that `browserFor` gives.
   * @param needsPages The user must be seen to log in, unless logins are spared.
   */
  async browserApart(user: User, client: Client, needsPages = true): Promise<Browser> {
    const browsers = this.world.use(Browsers);
    const kept = !needsPages || sparesLogins(this.world) ? browsers.second(user) : undefined;
    return kept && (await this.isSound(kept, client)) ? kept : new Browser(this.world);
  }

  private async isSound({ http }: Browser, client: Client): Promise<boolean> {
    const isNew = (await http.jar.store.getAllCookies()).length === 0;
    return isNew || this.world.run.use(SoundSessions).holdFor(this.world, this, client);
  }

  codeExchange(authorization: Authorization): TokenRequest {
    const { grant, form, verifier } = authorization.request;
    const request = new TokenRequest(this.world, grant, {
      grant_type: 'authorization_code',
      code: authorization.parameter('code'),
      redirect_uri: form.get('redirect_uri') || undefined,
      code_verifier: verifier,
    });
    // A short-lived code would not outlast the search.
    if (!grant.client.shortLived) request.prepare = () => this.prepareForCodes();
    return request;
  }

  /** Finds the form in which the server takes the exchange of a code. */
  async prepareForCodes(): Promise<void> {
    const grant = 'authorization_code';
    const [client] = this.world.actors.candidates({
      ...authenticatingBy('client_secret_basic'),
      grants: [grant],
    });
    if (client) await this.accommodate({ client, grant });
  }

  refresh(tokens: Tokens): TokenRequest {
    return new TokenRequest(this.world, tokens, {
      grant_type: 'refresh_token',
      refresh_token: tokens.refreshToken,
    });
  }

  /** The request that would bring the tokens; for a code, the user has authorized it already. */
  async tokenRequest(wish: Wish = {}): Promise<TokenRequest> {
    const chosen = this.choose(['client_credentials', 'authorization_code', 'password'], wish);
    await this.accommodate(chosen);
    return this.build(chosen);
  }

  private async accommodate({ client, grant }: { client: Client; grant: string }): Promise<void> {
    const { run, environment, scenario } = this.world;
    if (
      client.authMethod !== 'client_secret_basic' ||
      !environment.clients.includes(client) ||
      !scenario.shipped
    )
      return;
    await run.use(Accommodations).settle(client, grant, async (isAfresh) => {
      // The shared user, in another browser, so that the scenario's user and session show nothing of it.
      const [user] = environment.users;
      const isKept = user && !isAfresh && grant === 'authorization_code';
      const browser = isKept ? this.world.use(Browsers).second(user) : new Browser(this.world);
      const request = await this.build({ client, grant, user, browser });
      request.prepare = undefined;
      return request.succeeded(await request.send('probe'));
    });
  }

  private async build(chosen: Wish & { client: Client; grant: string }): Promise<TokenRequest> {
    if (chosen.grant === 'authorization_code') return this.codeExchange(await this.authorize(chosen));
    const grant = chosen.grant === 'password' ? this.userGrant(chosen) : this.grant(chosen, undefined);
    const { username, password } = grant.user ?? {};
    return new TokenRequest(this.world, grant, {
      grant_type: chosen.grant,
      username,
      password,
      scope: grant.scope.join(' ') || undefined,
    });
  }

  /** Sends a valid token request as set-up. */
  async redeem(request: TokenRequest): Promise<Tokens> {
    const response = await request.send();
    const tokens = request.tokensIn(response);
    if (tokens) return tokens;
    throw new Untestable(
      `"${request.grant.client.id}" could not get a token by ${request.form.get('grant_type')}: ${response.describe()}.`,
    );
  }

  /** Tokens for a user, unless the wish names the client_credentials grant. */
  async obtain(wish: Wish = {}): Promise<Tokens> {
    const chosen = this.choose(USER_GRANTS, wish);
    const tokens =
      chosen.grant === 'implicit'
        ? await this.implicit(chosen)
        : await this.redeem(await this.tokenRequest(chosen));
    return wish.refreshable && !tokens.refreshToken
      ? this.offline({ ...chosen, scope: tokens.scope })
      : tokens;
  }

  /** Tokens of any kind: a user's where the environment has one, and otherwise an app's own. */
  obtainAny(wish: Wish = {}): Promise<Tokens> {
    return this.obtain(this.choose(ANY_GRANTS, wish));
  }

  /** What a token for that client and user, or for the client alone, is asked for with. */
  grant(wish: Wish & { client: Client }, user: User | undefined): Grant {
    const { environment } = this.world;
    const usual = usualAccess(environment, wish.client, Boolean(user));
    // A token for an MCP server opens nothing else, so one that is meant for another resource or for userinfo is not for it.
    const isForElsewhere =
      environment.resources.some(({ mcp, indicator }) => mcp && indicator === usual.indicator) &&
      ('indicator' in wish || Boolean(wish.scope?.includes('openid') && !usual.scope.includes('openid')));
    return {
      client: wish.client,
      user,
      scope: [...new Set([...(user ? environment.requiredScopes : []), ...(wish.scope ?? usual.scope)])],
      indicator: wish.indicator ?? (isForElsewhere ? undefined : usual.indicator),
      dpopKey: wish.dpopKey ?? (wish.client.requires?.includes('dpop') ? new DpopKey() : undefined),
    };
  }

  private userGrant(wish: Wish & { client: Client }): Grant & { user: User } {
    const user = wish.user ?? this.world.actors.user();
    return { ...this.grant(wish, user), user };
  }

  private async implicit(wish: Wish): Promise<Tokens> {
    const authorization = await this.authorize(wish);
    if (authorization.tokens) return authorization.tokens;
    throw new Untestable(`The implicit grant brought no access token: ${authorization.describe()}.`);
  }

  /** Some servers give a refresh token only for `offline_access`, with consent asked anew (OpenID Connect Core §11). */
  private async offline(wish: Wish & { client: Client; grant: string; scope: string[] }): Promise<Tokens> {
    const offered = wish.client.scopes ?? [
      ...this.world.environment.scopes,
      ...(this.world.server.list('scopes_supported') ?? []),
    ];
    const scope = [
      ...wish.scope,
      ...offered.filter((name) => name === 'openid' || name === 'offline_access'),
    ];
    if (wish.grant !== 'authorization_code') {
      const request = offered.includes('offline_access') && (await this.build({ ...wish, scope }));
      const tokens = request && request.tokensIn(await request.send());
      if (tokens && tokens.refreshToken) return tokens;
      // It is optional (RFC 6749 §4.3.3), and the app may have refresh_token for the sake of its codes.
      throw new Skip(`"${wish.client.id}" is given no refresh token by ${wish.grant}`);
    }
    if (offered.includes('offline_access')) {
      const request = this.authorizationRequest({ ...wish, scope });
      request.form.set('prompt', 'consent');
      const tokens = await this.redeem(this.codeExchange(await this.authorize(wish, request)));
      if (tokens.refreshToken) return tokens;
    }
    throw new Untestable(
      `"${wish.client.id}" lists the refresh_token grant, but was given no refresh token. ` +
        'Add the scope that the server wants for one to requiredScopes, or take refresh_token out of its grants.',
    );
  }
}
