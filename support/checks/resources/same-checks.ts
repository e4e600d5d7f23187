import { Access } from '../../oauth/access';
import { Binding } from '../../oauth/binding';
import { DpopKey } from '../../oauth/dpop';
import { outlive, retryIfTooLate, waitOutLeeway } from '../../oauth/expiry';
import { Grants, type Wish } from '../../oauth/grants';
import { Held } from '../../oauth/held';
import { ResourceRequest, type Placement } from '../../oauth/resource-request';
import { waitForRevocation } from '../../oauth/revocation-lag';
import { plainScopes, resourcesFor } from '../../oauth/scopes';
import { scopeList, type Tokens } from '../../oauth/tokens';
import { Attempt, Trial } from '../../oauth/trial';
import { Skip, TryAgain, Untestable, Violation } from '../../results/errors';
import type { Resource } from '../../run/environment/environment';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { Revocations } from '../revocation/tokens';
import { Routes, type Route } from '../tokens/grants/routes';
import { comparable } from '../tokens/scopes/scope-evidence';
import { describeUnbound } from '../tokens/dpop';

interface Control {
  request: ResourceRequest;
  response: HttpResponse;
}

/** A POST could change something, so a form goes only where the environment has one sent, or to userinfo. */
function placesFor(world: World, tokens: Tokens, placement: Placement): Resource[] {
  const open = world
    .use(Access)
    .resourcesOpenTo(tokens)
    .filter(({ mcp }) => !mcp);
  if (placement !== 'body') return open;
  const userinfo = tokens.scope.includes('openid') && world.server.findEndpoint('userinfo');
  return [...open.filter(({ form }) => form), ...(userinfo ? [{ url: userinfo }] : [])];
}

/** A token outside the header. Whether it is dead at all is for the header to show, and for other scenarios to judge. */
export class Misplaced {
  private control?: Control;

  constructor(private readonly world: World) {}

  async find(placement: Placement): Promise<void> {
    const { world } = this;
    const held = world.use(Held);
    const { client, user, scope } = held.tokens;
    const maySignIn = user && world.server.discovery.openid && client.scopes?.includes('openid') !== false;
    if (maySignIn && placesFor(world, held.tokens, placement).length === 0)
      held.current = await world.use(Grants).obtain({ client, scope: ['openid', ...scope] });
    for (const resource of placesFor(world, held.tokens, placement).slice(0, 2)) {
      const request = Object.assign(new ResourceRequest(world, resource, held.tokens), {
        placements: [placement],
      });
      const response = await request.send('control');
      if (request.succeeded(response)) return void (this.control = { request, response });
    }
    const { receivedAt, expiresIn = Infinity } = held.tokens;
    // A second for rounding.
    if (Date.now() > receivedAt + (expiresIn - 1) * 1000)
      throw new TryAgain(`The token could not be tried within the ${expiresIn} s that it lasts.`);
    throw new Skip(`No resource takes a token in ${placement === 'body' ? 'a form' : 'the URL'}`);
  }

  async sendWhenDead(ending: 'expired' | 'revoked'): Promise<void> {
    const { world } = this;
    const { request } = this.found;
    if (ending === 'expired') await outlive(world, request.tokens);
    else
      await world
        .use(Revocations)
        .revoke('access_token')
        .then(() => waitForRevocation(world));
    await this.sendInstead(request.token, ending);
  }

  /** @param what Why the token should be refused: "expired". */
  async sendInstead(token: string, what: string): Promise<void> {
    const { world } = this;
    const { request, response } = this.found;
    request.token = token;
    const plain = Object.assign(new ResourceRequest(world, request.resource, request.tokens), { token });
    if (plain.succeeded(await plain.send('control')))
      throw new Skip(`The resource takes the ${what} token in the header too`);
    const flaw = `with the ${what} token in ${request.placements.includes('body') ? 'a form' : 'the URL'}`;
    world.use(Trial).record(new Attempt(request, await request.send(), () => request, flaw, response));
  }

  private get found(): Control {
    if (this.control) return this.control;
    throw new Untestable('Put "a resource takes that token in the URL" before this step.');
  }
}

/** A token for two scopes, and then one for just the scope that a resource does not need. */
export class Narrowed {
  private wide?: Control & { wish: Wish; further: string };

  constructor(private readonly world: World) {}

  async obtainWide(): Promise<void> {
    const { world } = this;
    const grants = world.use(Grants);
    const { client, grant } = grants.choose(['authorization_code', 'password'], { refreshable: true });
    const scopes = plainScopes(world.environment, client);
    const resource = resourcesFor(world.environment, client, true).find(
      ({ scope, apiKeyHeader }) => !apiKeyHeader && scopeList(scope).some((name) => scopes.includes(name)),
    );
    const further = scopes.find((name) => !scopeList(resource?.scope).includes(name));
    if (!resource || !further)
      throw new Skip(
        'No resource needs one of two scopes',
        'list two scopes in scopes, and give a resource one of them',
      );
    const wish = { client, grant, indicator: resource.indicator };
    const tokens = await grants.obtain({
      ...wish,
      scope: [...scopeList(resource.scope), further],
      refreshable: true,
    });
    const request = new ResourceRequest(world, resource, tokens);
    const response = await request.send('control');
    if (!request.succeeded(response))
      throw new Untestable(`The wider token opens nothing: ${response.describe()}.`);
    this.wide = { request, response, wish, further };
  }

  async callWithNarrow(byRefresh: boolean): Promise<void> {
    const { world, wide } = this;
    if (!wide)
      throw new Untestable(
        'Start with "an app holds a token that opens a resource, and has a further scope".',
      );
    const { resource } = wide.request;
    const tokens = byRefresh
      ? await this.refresh(wide.request.tokens, wide.further)
      : await world.use(Grants).obtain({ ...wide.wish, scope: [wide.further] });
    if (comparable(resource.scope).every((name) => tokens.scope.includes(name)))
      throw new Skip('The server grants the wider scopes again, and says so');
    const request = new ResourceRequest(world, resource, tokens);
    const flaw = `for "${resource.scope}" with a token for "${wide.further}", which followed a token for both,`;
    world
      .use(Trial)
      .record(new Attempt(request, await request.send(), () => wide.request, flaw, wide.response));
  }

  private async refresh(tokens: Tokens, scope: string): Promise<Tokens> {
    const request = this.world.use(Grants).refresh(tokens);
    request.form.set('scope', [...this.world.environment.requiredScopes, scope].join(' '));
    const response = await request.send();
    const narrow = request.tokensIn(response);
    if (!narrow) throw new Skip(`The server refuses a refresh for fewer scopes: ${response.describe()}`);
    return narrow;
  }
}

export async function obtainBound(world: World, route: Route): Promise<void> {
  world.server.requireClaim('DPoP', 'dpop_signing_alg_values_supported');
  const routes = world.use(Routes);
  const request = await routes.request(route, routes.choose(route));
  request.dpopKey = new DpopKey();
  const tokens = request.tokensIn(await request.send());
  if (tokens?.type !== 'dpop') {
    await describeUnbound(world, tokens);
    throw new Skip('The server binds no token by that grant');
  }
  world.use(Binding).tokens = tokens;
}

/** A token with two flaws: it has expired, and it never had the resource's scope. */
export class Outgrown {
  private late?: HttpResponse;

  constructor(private readonly world: World) {}

  async callBeforeAndAfter(): Promise<void> {
    const { world } = this;
    const { tokens } = world.use(Held);
    const resource = resourcesFor(world.environment, tokens.client, Boolean(tokens.user)).find(
      ({ scope, indicator, method = 'GET' }) =>
        method === 'GET' &&
        indicator === tokens.indicator &&
        scopeList(scope).some((name) => !tokens.scope.includes(name)),
    );
    if (!resource)
      throw new Skip(
        'No resource needs a scope that the token lacks',
        'list two scopes, and a resource for each',
      );
    const request = new ResourceRequest(world, resource, tokens);
    const early = await request.send('control');
    if (early.status !== 403) {
      retryIfTooLate(tokens);
      throw new Skip(`A live token is not refused for its scope with status 403: ${early.describe()}`);
    }
    await outlive(world, tokens);
    const isTakenForLive = async (): Promise<boolean> => (this.late = await request.send()).status === 403;
    if (await isTakenForLive()) await waitOutLeeway(world, tokens, isTakenForLive);
  }

  async expectCalledDead(): Promise<void> {
    const { world, late } = this;
    if (!late) throw new Untestable('No resource has been called with an expired token yet.');
    if (late.status === 401) return;
    if (late.status !== 403) throw new Skip(`The answer is about neither flaw: ${late.describe()}`);
    const { tokens } = world.use(Held);
    const own = await new ResourceRequest(
      world,
      world.use(Access).firstResourceOpenTo(tokens),
      tokens,
    ).send();
    if (own.status !== 401)
      throw new Skip(`The expired token gets no 401 where it has the scope either: ${own.describe()}`);
    throw new Violation(
      'an expired token that lacks a scope too to get status 401, as it does where it has the scope',
      late.describe(),
    );
  }
}
