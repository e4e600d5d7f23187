import { TokenRequest } from '../../oauth/app-request';
import { ANY_GRANTS, Grants, type Wish } from '../../oauth/grants';
import { decodeJwt, type Jwt } from '../../oauth/jwt';
import { ResourceRequest } from '../../oauth/resource-request';
import { sharedTokens } from '../../oauth/shared-tokens';
import { signJwt, type JwtDraft } from '../../oauth/signing';
import { scopeList, type Tokens } from '../../oauth/tokens';
import { Trial } from '../../oauth/trial';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Resource } from '../../run/environment/environment';
import type { World } from '../../world';
import { JWT_FLAWS } from '../forgery';

export const isMarked = (jwt: Jwt | undefined): boolean =>
  /^(application\/)?at\+jwt$/i.test(String(jwt?.header.typ));

export function wishFor(resource: Resource | undefined): Wish {
  return { scope: resource?.scope ? scopeList(resource.scope) : undefined, indicator: resource?.indicator };
}

/** The same claims, signed in one of the ways of JWT_FLAWS. */
export function forged(token: string | undefined, forgery: string): Promise<string> {
  const draft = { ...decodeJwt(token), key: new Uint8Array() } as JwtDraft;
  JWT_FLAWS[forgery]?.(draft);
  return signJwt(draft);
}

/** An ID token from a grant with the scopes of these tokens. */
export async function idTokenBeside(world: World, { scope }: Tokens): Promise<string> {
  const { idToken } = world.server.discovery.openid
    ? await world.use(Grants).obtain({ grant: 'authorization_code', scope: ['openid', ...scope] })
    : {};
  if (!idToken) throw new Skip('The server issues no ID token');
  return idToken;
}

/** Access tokens that are JWTs. RFC 9068 binds only those that the environment, or their own type, says follow it. */
export class JwtAccessTokens {
  constructor(private readonly world: World) {}

  /** The resource that is said to take them, or else the first. */
  get resource(): Resource | undefined {
    const { resources } = this.world.environment;
    return resources.find(({ jwt }) => jwt) ?? resources[0];
  }

  async planRequest(): Promise<void> {
    const grants = this.world.use(Grants);
    const wish = grants.choose(
      ['authorization_code', 'client_credentials', 'password'],
      wishFor(this.resource),
    );
    const build = (): Promise<TokenRequest> => grants.tokenRequest(wish);
    const { shipped } = this.world.scenario;
    if (shipped) await this.world.use(Trial).planShared(['request for a JWT'], build);
    else this.world.use(Trial).plan(await build(), build);
  }

  /** What the planned request brought. */
  issued(): { tokens: Tokens; jwt: Jwt } {
    const trial = this.world.use(Trial);
    const tokens = trial.request(TokenRequest).tokensIn(trial.attempt.response);
    if (!tokens) throw new Untestable(`The app could not get a token: ${trial.attempt.response.describe()}.`);
    return { tokens, jwt: this.read(tokens, true) };
  }

  async planCall(isStandard: boolean): Promise<void> {
    const { resource } = this;
    if (!resource) throw new Skip('The environment has no resource', 'add a protected URL to resources');
    const wish = this.world.use(Grants).choose(ANY_GRANTS, wishFor(resource));
    const tokens = await sharedTokens(this.world, wish);
    this.read(tokens, isStandard);
    const build = (): ResourceRequest => new ResourceRequest(this.world, resource, tokens);
    this.world.use(Trial).plan(build(), build);
  }

  private read({ accessToken }: Tokens, isStandard: boolean): Jwt {
    const jwt = decodeJwt(accessToken);
    const isClaimed = this.resource?.jwt === true;
    if (accessToken.split('.').length === 5) throw new Skip('The access token is encrypted');
    if (!jwt && isClaimed)
      throw new Violation(`the token for ${this.resource?.url} to be a JWT`, 'it is not');
    if (jwt && (!isStandard || isClaimed || isMarked(jwt))) return jwt;
    throw new Skip(
      `The access tokens are not ${jwt ? 'marked as following RFC 9068' : 'JWTs'}`,
      'set jwt: true on a resource that takes RFC 9068 tokens',
    );
  }
}
