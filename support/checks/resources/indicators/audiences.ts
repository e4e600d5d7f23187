import { TokenRequest } from '../../../oauth/app-request';
import { AuthorizationTrial } from '../../../oauth/authorization-trial';
import { Grants } from '../../../oauth/grants';
import { OPENID_SCOPES, resourcesFor } from '../../../oauth/scopes';
import { SharedWork } from '../../../oauth/shared-work';
import { scopeList, type Tokens } from '../../../oauth/tokens';
import { Trial, type Attempt } from '../../../oauth/trial';
import { atResource } from '../../../oauth/witnesses';
import { Skip, Untestable, Violation } from '../../../results/errors';
import type { Resource } from '../../../run/environment/environment';
import type { HttpResponse } from '../../../wire/http/response';
import type { World } from '../../../world';
import { Routes, type Chosen, type Route } from '../../tokens/grants/routes';

/** A sign-in is a grant for userinfo too, and so for any API that asks no more of a token than userinfo does. */
function comesWithSignIn({ scope, indicator }: Resource, tokens: Tokens): boolean {
  const isSignIn = tokens.scope.includes('openid');
  return isSignIn && !indicator && scopeList(scope).every((name) => OPENID_SCOPES.includes(name));
}

/** A grant for one resource, and a second resource that it should never open. */
export class Audiences {
  private planned?: { route: Route; wish: Chosen; named: Resource; other: Resource };

  constructor(private readonly world: World) {}

  async planRequest(route: Route): Promise<void> {
    const wish = this.choose(route, false);
    const build = (): Promise<TokenRequest> => this.world.use(Routes).request(route, wish);
    this.world.use(Trial).plan(await build(), build);
  }

  async planRefresh(route: Route): Promise<void> {
    const wish = this.choose(route, true);
    const grants = this.world.use(Grants);
    const obtain = (): Promise<Tokens> => this.world.use(Routes).obtain(route, wish);
    const tokens = await obtain();
    if (await this.opensOther(tokens, 'control'))
      throw new Skip(`Even before a refresh, a token for ${wish.indicator} opens ${this.other.url}`);
    this.world.use(Trial).plan(grants.refresh(tokens), async () => grants.refresh(await obtain()));
  }

  planLink(): void {
    const wish = this.choose('code', false);
    this.world.use(AuthorizationTrial).plan(() => this.world.use(Grants).authorizationRequest(wish));
  }

  get other(): Resource {
    return this.ready().other;
  }

  /** Whether the request was refused or brought a token, the other resource stays shut. */
  async expectOtherShut(): Promise<void> {
    const { wish, other } = this.ready();
    const { attempt } = this.world.use(Trial);
    const request = this.world.use(Trial).request(TokenRequest);
    const tokens = request.tokensIn(attempt.response);
    if (!tokens) return attempt.expectRefusal();
    if (await this.opensOther(tokens)) {
      throw new Violation(
        `a grant for ${wish.indicator} not to open ${other.url}`,
        `the token from ${attempt.subject} by ${request.form.get('grant_type')} opens it`,
      );
    }
    const grant = tokens.user ? undefined : wish.grant;
    const opens = async (): Promise<boolean> => {
      const meant = { grant, scope: wish.scope, indicator: other.indicator };
      return this.opensOther(await this.world.use(Grants).obtain(meant), 'control');
    };
    const terms = { isLasting: true, isWorthKeeping: Boolean };
    if (!(await this.world.use(SharedWork).once(['opens', other, grant, wish.scope], opens, terms)))
      throw new Untestable(
        `${other.url} refuses a token that is meant for it too, so its refusal proves nothing.`,
      );
  }

  expectNoneOpened(): Promise<void> {
    const trial = this.world.use(Trial);
    return this.expectNoneOpenedBy(trial.request(TokenRequest), trial.attempt);
  }

  /** A token with no audience is shut out of the APIs that demand one, and let in by all the others. */
  private async expectNoneOpenedBy(request: TokenRequest, attempt: Attempt): Promise<void> {
    const { world } = this;
    const { wish } = this.ready();
    const tokens = request.tokensIn(attempt.response);
    if (!tokens) return attempt.expectRefusal();
    const opened = [];
    for (const resource of resourcesFor(world.environment, tokens.client, Boolean(tokens.user))) {
      const isOther = resource.indicator !== wish.indicator && (resource.method ?? 'GET') === 'GET';
      if (!isOther || comesWithSignIn(resource, tokens)) continue;
      if ((await atResource(world, resource, tokens).look()).state === 'works') opened.push(resource);
    }
    const restricted = await this.restrictedToken();
    for (const resource of opened)
      if ((await atResource(world, resource, restricted).look('control')).state === 'refused')
        throw new Violation(
          `a grant for ${wish.indicator} not to open ${resource.url}, which refuses a token for that resource`,
          `the token from ${attempt.subject} opens it`,
        );
  }

  async expectNamedOpen(): Promise<void> {
    const { world } = this;
    const { named } = this.ready();
    const { attempt } = world.use(Trial);
    const tokens = world.use(Trial).request(TokenRequest).tokensIn(attempt.response);
    if (!tokens) return attempt.expectRefusal();
    const { state, response } = await atResource(world, named, tokens).look();
    if (state === 'works') return;
    const restricted = await this.restrictedToken();
    if ((await this.opensUserinfo(tokens)) && !(await this.opensUserinfo(restricted)))
      throw new Skip(
        'At a sign-in, naming no resource is how an app asks this server for a token for userinfo',
      );
    throw new Violation(`the token from ${attempt.subject} to open ${named.url}`, response.describe());
  }

  private async opensUserinfo(tokens: Tokens): Promise<boolean> {
    const url = this.world.server.findEndpoint('userinfo');
    if (!url || !tokens.scope.includes('openid')) return false;
    return (await atResource(this.world, { url }, tokens).look('probe')).state === 'works';
  }

  /** For a request that named the other resource, after one for the planned resource had worked. */
  async expectNotForNamed(): Promise<void> {
    const { world } = this;
    const { named, other } = this.ready();
    const { attempt } = world.use(Trial);
    const tokens = world.use(Trial).request(TokenRequest).tokensIn(attempt.response);
    if (!tokens) throw new Skip(`The app gets no token for ${other.url}: ${attempt.response.describe()}`);
    if (await this.opensOther(tokens)) return;
    if ((await atResource(world, named, tokens).look()).state !== 'works')
      throw new Skip("The app's own token opens neither resource");
    throw new Violation(
      `the token from ${attempt.subject} to open ${other.url}`,
      `it opens ${named.url} in its place, which the request before it named`,
    );
  }

  /** A new token of the same grant that named its resource throughout, and is seen to open it. */
  private async restrictedToken(): Promise<Tokens> {
    const { route, wish, named } = this.ready();
    const tokens = await this.world.use(Routes).obtain(route, wish);
    const { state, response } = await atResource(this.world, named, tokens).look('control');
    if (state === 'works') return tokens;
    throw new Untestable(`A token that names its resource does not open it: ${response.describe()}.`);
  }

  /** What a first visit must bring is the rule of other scenarios. */
  async expectAsAtFirstVisit(): Promise<void> {
    const [link, grants] = [this.world.use(AuthorizationTrial), this.world.use(Grants)];
    const { attempt } = this.world.use(Trial);
    const exchange = attempt.request as TokenRequest;
    const flaw = await this.flawIn(exchange, attempt.response);
    if (!flaw) return;
    const control = grants.codeExchange(await link.firstVisit(true));
    const isBare = !exchange.form.get('resource');
    if (isBare) control.form.set('resource', undefined);
    const usual = await this.flawIn(control, await control.send('control'));
    if (usual && isBare && exchange.tokensIn(attempt.response))
      await this.expectNoneOpenedBy(exchange, attempt);
    if (usual) throw new Skip(`At a first visit, ${usual}`);
    throw new Violation(
      `${link.subject}${isBare ? ', with no resource in its exchange,' : ''} to bring a token for ${this.ready().wish.indicator} alone, as at a first visit`,
      flaw,
    );
  }

  private async flawIn(exchange: TokenRequest, response: HttpResponse): Promise<string | undefined> {
    const { named, other } = this.ready();
    const tokens = exchange.tokensIn(response);
    if (!tokens) return response.describe();
    if (await this.opensOther(tokens)) return `the token opens ${other.url}`;
    const { state } = await atResource(this.world, named, tokens).look();
    return state === 'works' ? undefined : `the token does not open ${named.url}`;
  }

  /** The scopes of both resources, so that nothing but the audience is in the way. */
  private choose(route: Route, refreshable: boolean): Chosen {
    const chosen = this.world.use(Routes).choose(route, { refreshable });
    const [first, ...rest] = resourcesFor(this.world.environment, chosen.client, route !== 'own').filter(
      ({ indicator }) => indicator,
    );
    const other = rest.find(({ indicator }) => indicator !== first?.indicator);
    if (!first || !other)
      throw new Skip('No two resources have indicators of their own', 'give two resources an indicator each');
    const scope = scopeList([first.scope, other.scope]);
    const wish = { ...chosen, indicator: first.indicator, scope: scope.length > 0 ? scope : undefined };
    this.planned = { route, wish, named: first, other };
    return wish;
  }

  private async opensOther(tokens: Tokens, purpose?: string): Promise<boolean> {
    return (await atResource(this.world, this.other, tokens).look(purpose)).state === 'works';
  }

  private ready(): NonNullable<Audiences['planned']> {
    if (this.planned) return this.planned;
    throw new Untestable(
      'Start with "an app is ready to ask for a token for one of two resources from a code".',
    );
  }
}
