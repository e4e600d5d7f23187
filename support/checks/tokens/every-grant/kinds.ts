import type { TokenRequest } from '../../../oauth/app-request';
import { Grants } from '../../../oauth/grants';
import { offlineScopes, resourcesFor } from '../../../oauth/scopes';
import { scopeList, type Tokens } from '../../../oauth/tokens';
import { Skip } from '../../../results/errors';
import type { Client, Resource } from '../../../run/environment/environment';
import type { World } from '../../../world';
import { GRANT_OF, type Route, Routes } from '../grants/routes';

/** Something about a grant for which servers tend to have code of their own. */
export interface Trait {
  /** Follows "a grant". */
  words: string;
  isOpenTo: (client: Client, world: World) => unknown;
  /** Default: by a code. */
  route?: Route;
  adds?: (client: Client, world: World) => { scope: string[]; indicator?: string };
}

const apiFor = (client: Client, { environment }: World): Resource | undefined =>
  resourcesFor(environment, client, true).find(({ indicator, mcp }) => indicator && !mcp);

const having = (route: Route, words: string): Trait => ({
  words,
  route,
  isOpenTo: ({ grants }) => grants.includes(GRANT_OF[route]),
});

const PASSWORD = having('password', 'from a password');
const DEVICE = having('device', 'from a device');
const PUSHED: Trait = {
  words: 'from a pushed request',
  route: 'pushed',
  isOpenTo: (_client, { server }) => server.findEndpoint('pushedAuthorization'),
};
const POSTING: Trait = {
  words: 'whose app sends its secret in the body',
  isOpenTo: ({ authMethod }) => authMethod === 'client_secret_post',
};
const SIGNING: Trait = {
  words: 'whose app authenticates by a private key',
  isOpenTo: ({ authMethod }) => authMethod === 'private_key_jwt',
};
const PUBLIC: Trait = { words: 'whose app is public', isOpenTo: ({ authMethod }) => authMethod === 'none' };
const NATIVE: Trait = { words: 'whose app is native', isOpenTo: ({ native }) => native };
const SIGN_IN: Trait = {
  words: 'with the scope openid',
  isOpenTo: ({ scopes }, { server }) => server.discovery.openid && (scopes?.includes('openid') ?? true),
  adds: () => ({ scope: ['openid'] }),
};
const OFFLINE: Trait = {
  words: 'with the scope offline_access',
  isOpenTo: (client, world) => offlineScopes(world, client).length > 0,
  adds: (client, world) => ({ scope: offlineScopes(world, client) }),
};
const FOR_ONE_API: Trait = {
  words: 'for one resource',
  isOpenTo: apiFor,
  adds(client, world) {
    const api = apiFor(client, world);
    return { scope: scopeList(api?.scope), indicator: api?.indicator };
  },
};

export const routeOf = (traits: Trait[]): Route => traits.find(({ route }) => route)?.route ?? 'code';

export const hasCode = (traits: Trait[]): boolean => GRANT_OF[routeOf(traits)] === GRANT_OF.code;

/** Traits that one grant can have together. The earlier ones choose the app. */
export const BUNDLES: Trait[][] = [
  [POSTING, SIGN_IN, OFFLINE],
  [SIGNING, PUSHED, FOR_ONE_API],
  [PUBLIC, NATIVE, SIGN_IN, FOR_ONE_API, OFFLINE],
  [PASSWORD, SIGN_IN],
];

export const BY_CODE = BUNDLES.filter((traits) => hasCode(traits));

export const OF_PUBLIC_APPS = BUNDLES.filter((traits) => traits.includes(PUBLIC));

/** Most rules have a row of their own for a device, whose approval is slow. */
export const WITH_DEVICE = [...BUNDLES, [DEVICE, SIGN_IN]];

/** One kind of grant, of which it makes as many as are wanted. */
export class Kind {
  constructor(
    readonly world: World,
    readonly client: Client,
    readonly traits: Trait[],
  ) {}

  /** `a grant of "web-app" from a password, with the scope openid` */
  get name(): string {
    return `a grant of "${this.client.id}" ${this.traits.map(({ words }) => words).join(', ')}`.trim();
  }

  /** The request that brings its first tokens, with all before it done. */
  async request(traits = this.traits): Promise<TokenRequest> {
    const { world, client } = this;
    const [grants, routes, route] = [world.use(Grants), world.use(Routes), routeOf(traits)];
    const added = traits.flatMap(({ adds }) => adds?.(client, world) ?? []);
    const api = added.find(({ indicator }) => indicator);
    const usual = api ?? grants.grant({ client }, world.actors.user());
    const scope = [...usual.scope, ...added.flatMap((each) => each.scope)];
    const wish = routes.choose(route, { client, scope, indicator: usual.indicator });
    if (!hasCode(traits)) return routes.request(route, wish);
    const link = routes.authorizationRequest(route, wish);
    // OpenID Connect Core §11.
    if (traits.includes(OFFLINE)) link.form.set('prompt', 'consent');
    return grants.codeExchange(await grants.authorize(wish, link));
  }

  /** Its first tokens, with a refresh token, and the request that brought them. */
  async begin(): Promise<{ request: TokenRequest; tokens: Tokens }> {
    const { world, client, traits } = this;
    const mayGoOffline = !traits.includes(OFFLINE) && OFFLINE.isOpenTo(client, world);
    for (const asked of mayGoOffline ? [traits, [...traits, OFFLINE]] : [traits]) {
      const request = await this.request(asked);
      const tokens = await world.use(Grants).redeem(request);
      if (tokens.refreshToken) return { request, tokens };
    }
    throw new Skip(`"${client.id}" is given no refresh token that way`);
  }
}
