import type { Authorization } from '../../oauth/authorization';
import type { AuthorizationRequest } from '../../oauth/authorization-request';
import { AuthorizationTrial } from '../../oauth/authorization-trial';
import { Browsers } from '../../oauth/browsers';
import { quickestRole, waitForExpiry } from '../../oauth/expiry';
import { Grants } from '../../oauth/grants';
import { decodeJwt, type Jwt } from '../../oauth/jwt';
import { ResourceRequest } from '../../oauth/resource-request';
import { isYoung, stillWorks } from '../../oauth/shared-tokens';
import { SharedWork } from '../../oauth/shared-work';
import { signJwt, type JwtDraft } from '../../oauth/signing';
import type { Tokens } from '../../oauth/tokens';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Role } from '../../run/scenario/actors';
import type { World } from '../../world';
import { JWT_FLAWS } from '../forgery';

/** A time before 2001 is a default value or a duration. */
export const EARLIEST = 1e9;

const sorted = (responseType: string): string => responseType.split(' ').sort().join(' ');

/** An app's OpenID Connect sign-in. The request itself is the scenario's `AuthorizationTrial`. */
export class SignIn {
  /** From a sign-in that the scenario starts from. */
  earlier?: { tokens: Tokens; idToken: Jwt };
  /** The ID token of a second user. */
  anothers?: Jwt;
  private readonly redeemed = new Map<Authorization, Promise<Tokens>>();

  constructor(private readonly world: World) {}

  requireOpenId(): void {
    const { server } = this.world;
    if (!server.discovery.openid)
      server.requireClaim('OpenID Connect', 'id_token_signing_alg_values_supported');
  }

  plan(role: Role = {}, responseType = 'code', scopes: string[] = []): void {
    const { actors } = this.world;
    this.requireOpenId();
    const wanted = ['openid', ...scopes];
    const client = actors.app({
      ...role,
      grants: [...(responseType.includes('code') ? ['authorization_code'] : []), ...(role.grants ?? [])],
      where: {
        description: [
          `that may ask for ${wanted.join(' and ')}`,
          responseType !== 'code' && `lists "${responseType}" in responseTypes`,
          role.where?.description,
        ]
          .filter(Boolean)
          .join(', and '),
        test: (app) =>
          wanted.every((scope) => app.scopes?.includes(scope) ?? true) &&
          (responseType === 'code' || (app.responseTypes ?? []).map(sorted).includes(sorted(responseType))) &&
          (role.where?.test(app) ?? true),
      },
    });
    const grants = this.world.use(Grants);
    const scope = [...wanted, ...grants.grant({ client }, actors.user()).scope];
    const grant = responseType.includes('code') ? 'authorization_code' : 'implicit';
    this.world
      .use(AuthorizationTrial)
      .plan(() => grants.authorizationRequest({ client, scope, grant }, responseType));
  }

  /** `complete`, for all the scenarios whose next step only asks userinfo. They need no browser of their own. */
  async completeOrShare(scopes: string[] = []): Promise<void> {
    const { world } = this;
    if (!world.scenario.steps[1]?.text.startsWith('the app asks who the user is'))
      return this.complete({}, scopes);
    const signIn = async (): Promise<SignIn['first']> => {
      await this.complete({}, scopes);
      return this.first;
    };
    this.earlier = await world.use(SharedWork).once(['sign-in', scopes], signIn, {
      stillHolds: ({ tokens }) => isYoung(tokens) && stillWorks(world, tokens),
    });
    this.plan({}, 'code', scopes);
  }

  /** Signs the user in, in their own browser, and makes the next sign-in ready. */
  async complete(role?: Role, scopes: string[] = []): Promise<void> {
    this.plan(role, 'code', scopes);
    const trial = this.world.use(AuthorizationTrial);
    const { granted, request } = await trial.follow();
    // That the server knows a scope does not say that this app may have it.
    const { client } = request.grant;
    if (!granted && scopes.length > 0 && !client.scopes) {
      this.plan(role);
      await this.world.use(Grants).authorize({}, trial.request);
      throw new Skip(`"${client.id}" is refused the scope ${scopes.join(' ')}`, 'allow a client that scope');
    }
    this.earlier = { tokens: await this.tokens(), idToken: await this.idToken() };
    this.plan(role, 'code', scopes);
  }

  /** A sign-in that states its time of login, and brings a refresh token even where that takes offline_access. */
  async completeRefreshable(): Promise<void> {
    const trial = this.world.use(AuthorizationTrial);
    const role = { grants: ['refresh_token'] };
    const signIn = async (scopes: string[], parameters: Record<string, string>): Promise<boolean> => {
      this.plan(role, 'code', scopes);
      trial.request.form.assign(parameters);
      if (!(await trial.follow()).granted) return false;
      this.earlier = { tokens: await this.tokens(), idToken: await this.idToken() };
      return true;
    };
    const dated = { max_age: '10000' };
    if (!(await signIn([], dated))) await this.complete(role);
    const { client, refreshToken } = this.first.tokens;
    const offered = client.scopes ?? this.world.server.list('scopes_supported');
    if (!refreshToken && offered?.includes('offline_access'))
      await signIn(['offline_access'], { ...dated, prompt: 'consent' });
    this.plan(role);
  }

  /** Signs the user in to the app whose ID tokens are the quickest to expire, and waits for that. */
  async completeAndOutlive(): Promise<void> {
    const { world } = this;
    await this.complete(quickestRole(world, 'idToken', { grants: ['authorization_code'] }));
    const { idToken, tokens } = this.first;
    const lifetime = Number(idToken.claims.exp) - Number(idToken.claims.iat);
    await waitForExpiry(world, 'idToken', tokens.receivedAt, lifetime || undefined);
  }

  /** Signs another user in to the same app, in their own browser, and gives their ID token. */
  async another(): Promise<Jwt> {
    const grants = this.world.use(Grants);
    const browser = this.world.use(Browsers).of(this.world.actors.anotherUser());
    const authorization = await grants.authorize({ browser }, this.requestOfAnother());
    return (this.anothers = readIdToken((await grants.redeem(grants.codeExchange(authorization))).idToken));
  }

  requestOfAnother(): AuthorizationRequest {
    const { client, scope } = this.world.use(AuthorizationTrial).request.grant;
    return this.world
      .use(Grants)
      .authorizationRequest({ client, scope, user: this.world.actors.anotherUser() });
  }

  /** The first ID token's claims, as someone without the server's key could present them. */
  forgedIdToken(isSigned = true): Promise<string> {
    const { header, claims } = this.first.idToken;
    const draft: JwtDraft = { header: { ...header, alg: String(header.alg) }, claims, key: new Uint8Array() };
    if (draft.header.alg === 'none') throw new Skip("The server's own ID tokens are not signed");
    JWT_FLAWS[isSigned ? "under a stranger's key" : 'with no signature']?.(draft);
    return signJwt(draft);
  }

  /** The user has not logged in since the first ID token was issued. */
  expectOldLogin({ claims: { auth_time: loggedIn } }: Jwt): void {
    const { iat: issued, auth_time: stated } = this.first.idToken.claims;
    if (typeof loggedIn !== 'number' || typeof issued !== 'number')
      throw new Skip('The ID tokens have no times to compare');
    // A second for rounding.
    if (loggedIn > issued + 1)
      throw new Violation(
        `auth_time to be no later than ${issued}, when the first ID token was issued`,
        `it is ${loggedIn}, though the user did not log in again`,
      );
    const earliest = typeof stated === 'number' && stated > EARLIEST ? stated - 1 : EARLIEST;
    if (loggedIn < earliest)
      throw new Violation('auth_time to be the time of the login', `it is ${loggedIn}, which is before it`);
  }

  get first(): NonNullable<SignIn['earlier']> {
    if (!this.earlier)
      throw new Untestable('Nobody has signed in yet. Start with "an app has signed a user in".');
    return this.earlier;
  }

  get granted(): Authorization {
    const { authorization } = this.world.use(AuthorizationTrial);
    if (!authorization.granted)
      throw new Untestable(`The user could not sign in: ${authorization.describe()}.`);
    return authorization;
  }

  /** What the latest code brings. */
  tokens(): Promise<Tokens> {
    const grants = this.world.use(Grants);
    const tokens = this.redeemed.get(this.granted) ?? grants.redeem(grants.codeExchange(this.granted));
    this.redeemed.set(this.granted, tokens);
    return tokens;
  }

  /** The one that came through the browser, where the request asked for that, or else the token endpoint's. */
  async idToken(): Promise<Jwt> {
    const isDirect = this.granted.request.form.get('response_type')?.includes('id_token');
    return readIdToken(isDirect ? this.granted.parameter('id_token') : (await this.tokens()).idToken);
  }

  userinfo(tokens = this.first.tokens): ResourceRequest {
    const url = this.world.server.endpoint('userinfo', Boolean(tokens.client.certificate));
    return new ResourceRequest(this.world, { url }, tokens);
  }
}

/** Whether there is one at all is the rule of one scenario alone. */
export function readIdToken(text: string | undefined): Jwt {
  if (!text) throw new Untestable('The sign-in brought no ID token.');
  if (text.split('.').length === 5)
    throw new Skip('The ID token is encrypted', 'add a client whose ID tokens are only signed');
  const jwt = decodeJwt(text);
  if (!jwt) throw new Violation('the ID token to be a JWT', 'it cannot be read as one');
  return jwt;
}
