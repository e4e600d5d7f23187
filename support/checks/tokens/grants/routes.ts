import { Access } from '../../../oauth/access';
import { TokenRequest } from '../../../oauth/app-request';
import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { Grants, type Wish } from '../../../oauth/grants';
import { errorCodeOf } from '../../../oauth/refusal';
import { offlineScopes } from '../../../oauth/scopes';
import { textIn, type Tokens } from '../../../oauth/tokens';
import { Attempt } from '../../../oauth/trial';
import { Skip, TryAgain, Untestable } from '../../../results/errors';
import type { Client } from '../../../run/environment/environment';
import type { Role } from '../../../run/scenario/actors';
import { NetworkFailure } from '../../../wire/http/network-failure';
import type { World } from '../../../world';
import { JWT_GRANT, tradeOfJwt } from '../../clients/assertions';
import { Device } from '../../devices/device-grant';
import { exchangeOf, subjectFor } from '../exchange';

/** The grant that each way to a token needs of an app. A refresh starts from a code. */
export const GRANT_OF = {
  code: 'authorization_code',
  plainCode: 'authorization_code',
  pushed: 'authorization_code',
  refresh: 'authorization_code',
  password: 'password',
  own: 'client_credentials',
  implicit: 'implicit',
  device: 'urn:ietf:params:oauth:grant-type:device_code',
  exchange: 'urn:ietf:params:oauth:grant-type:token-exchange',
  assertion: JWT_GRANT,
};

export type Route = keyof typeof GRANT_OF;
export type Chosen = Wish & { client: Client; grant: string };

const MAY_OMIT_PKCE: Role['where'] = {
  description: 'that does not require PKCE',
  test: ({ requires }) => !requires?.includes('pkce'),
};

/** The role, narrowed to the apps that can take the route. */
export function roleOn(route: Route, role: Role = {}, refreshable = false): Role {
  const grants = [GRANT_OF[route], ...(refreshable || route === 'refresh' ? ['refresh_token'] : [])];
  return { ...(route === 'plainCode' && { where: MAY_OMIT_PKCE }), ...role, grants };
}

/** Every way to a token. Servers write each in a place of its own, and forget a check in just one. */
export class Routes {
  constructor(private readonly world: World) {}

  private get grants(): Grants {
    return this.world.use(Grants);
  }

  choose(route: Route, wish: Wish = {}): Chosen {
    if (route === 'pushed') this.world.server.endpoint('pushedAuthorization');
    return this.grants.choose([GRANT_OF[route]], {
      ...wish,
      role: roleOn(route, wish.role, wish.refreshable),
    });
  }

  authorizationRequest(route: Route, wish: Chosen): AuthorizationRequest {
    const request = this.grants.authorizationRequest(wish);
    request.pushed ||= route === 'pushed';
    return route === 'plainCode' ? request.usePkce(undefined) : request;
  }

  /** The last request on the route, with all before it done. */
  async request(route: Route, wish: Chosen): Promise<TokenRequest> {
    const { grants, world } = this;
    const { client, scope, indicator } = wish;
    if (route === 'refresh') return grants.refresh(await grants.obtain({ ...wish, refreshable: true }));
    if (route === 'assertion') return tradeOfJwt(world, wish);
    if (route === 'exchange')
      return exchangeOf(world, client, await subjectFor(world, client, { scope, indicator }));
    if (route === 'device') {
      const asked = await this.askForDeviceCodes(wish);
      if (asked.succeeded) return this.approve(wish);
      throw new Untestable(`"${client.id}" was given no device code: ${asked.response.describe()}.`);
    }
    if (route !== 'pushed' && route !== 'plainCode') return grants.tokenRequest(wish);
    try {
      return grants.codeExchange(await grants.authorize(wish, this.authorizationRequest(route, wish)));
    } catch (error) {
      if (route === 'pushed' || !(error instanceof Untestable)) throw error;
      await grants.authorize(wish);
      throw new Skip(`The server gives "${client.id}" no code without PKCE`);
    }
  }

  /** A control on these tokens will come by the same route. */
  async obtain(route: Route, wish: Chosen): Promise<Tokens> {
    const isPlain = ['code', 'password', 'own', 'implicit'].includes(route);
    const tokens = await (isPlain ? this.grants.obtain(wish) : this.obtainByRequest(route, wish));
    this.world.use(Access).origins.set(tokens, () => this.obtain(route, wish));
    return tokens;
  }

  private async obtainByRequest(route: Route, wish: Chosen): Promise<Tokens> {
    const request = await this.request(route, wish);
    const response = await request.send();
    const tokens = request.tokensIn(response);
    if (!tokens) {
      const Problem = errorCodeOf(response) === 'expired_token' ? TryAgain : Untestable;
      const grantType = request.form.get('grant_type');
      throw new Problem(`"${wish.client.id}" could not get a token by ${grantType}: ${response.describe()}.`);
    }
    tokens.refreshToken ??= request.form.get('refresh_token');
    if (wish.refreshable && !tokens.refreshToken) {
      const offline = offlineScopes(this.world, wish.client);
      if (route === 'device' && offline.length > 0 && !wish.scope?.includes('offline_access')) {
        const { scope } = request.grant;
        // The app may not be allowed those scopes, which is no more than getting no refresh token.
        const again = await this.obtain(route, { ...wish, scope: [...scope, ...offline] }).catch(
          (error: unknown) => {
            if (!(error instanceof Untestable) || error instanceof NetworkFailure) throw error;
          },
        );
        if (again) return again;
      }
      throw new Skip(`"${wish.client.id}" is given no refresh token by ${wish.grant}`);
    }
    return tokens;
  }

  /** A device that may be refused its codes, or else its token. The control is a device with the `valid` wish. */
  async tryDevice(wish: Chosen, valid: Chosen, flaw: string): Promise<Attempt> {
    const fresh = (): Promise<TokenRequest> => this.request('device', valid);
    const asked = await this.askForDeviceCodes(wish);
    if (!asked.succeeded) return new Attempt(asked.request, asked.response, fresh, flaw);
    const poll = await this.approve(wish);
    return new Attempt(poll, await poll.send(), fresh, flaw);
  }

  private async askForDeviceCodes(wish: Chosen): Promise<Attempt> {
    const { scope, indicator } = this.grants.grant(wish, this.world.actors.user());
    const request = this.world.use(Device).codeRequest(wish.client);
    request.form.assign({ scope: scope.join(' ') || undefined, resource: indicator });
    const response = await request.send();
    this.world.use(Device).codes = response.members();
    return new Attempt(request, response, () => request);
  }

  private async approve(wish: Chosen): Promise<TokenRequest> {
    const device = this.world.use(Device);
    const grant = { client: wish.client, user: this.world.actors.user() };
    await device.visit('verification_uri', 'allow', await this.grants.browserFor({ grant }));
    return new TokenRequest(this.world, this.grants.grant(wish, this.world.actors.user()), {
      grant_type: GRANT_OF.device,
      device_code: textIn(device.codes, 'device_code'),
    });
  }
}
