import { Grants, type Wish } from '../../oauth/grants';
import { isProperRefusal } from '../../oauth/refusal';
import { ResourceRequest, type Placement } from '../../oauth/resource-request';
import { plainCall, sharedTokens } from '../../oauth/shared-tokens';
import { SharedWork } from '../../oauth/shared-work';
import { scopeList, type Tokens } from '../../oauth/tokens';
import { Attempt, type Flaw } from '../../oauth/trial';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Resource } from '../../run/environment/environment';
import type { Challenge } from '../../wire/http/challenges';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { Expiry } from './bearer/expiry';
import { mayImply, scopesToTry } from './bearer/other-scopes';
import { Targets, type Target } from './bearer/targets';

type Call = Attempt<ResourceRequest>;

/** The same call to every resource, since a single unguarded one is the usual defect. */
export class ResourceSurvey {
  private planned?: Targets;
  private calls: Call[] = [];
  private undecided?: Skip;
  private readonly controls = new Map<string, HttpResponse>();
  /** Why a resource could not be judged. */
  private leftOut = new Map<Resource, string>();

  constructor(private readonly world: World) {}

  equip(wanted: Wish = {}, isWanted: (resource: Resource) => boolean = () => true): void {
    this.planned = Targets.of(this.world, wanted, isWanted);
  }

  keep(isWanted: (resource: Resource) => boolean): void {
    this.planned = this.targets.where(isWanted);
  }

  /** Servers need not take a token in the URL at all (RFC 6750 §2.3). */
  async keepThoseTakingQuery(): Promise<void> {
    await this.call({
      description: 'with its token in the query',
      apply: (request) => (request.placements = ['query']),
    });
    const takers = this.calls.flatMap(({ request, succeeded }) => (succeeded ? request.resource : []));
    if (takers.length === 0) throw new Skip('No resource takes a token in the URL');
    this.keep((resource) => takers.includes(resource));
    this.calls = [];
  }

  equipAsGuest(): void {
    const isGuests = ({ data }: Resource): boolean => data === 'guest';
    if (!this.world.environment.resources.some(isGuests))
      throw new Skip('No resource is known to hold guest data', 'add a resource that has data: guest');
    this.equip({ grant: 'client_credentials' }, isGuests);
  }

  /** The app asks for the resource's own scope where it may, so that only the lack of a user is in the way. */
  async callAsGuest(): Promise<void> {
    // Where an app has an account of its own, userinfo rightly describes that account.
    const userinfo = this.world.server.findEndpoint('userinfo');
    const targets = await this.targets.where(({ data, url }) => data === 'user' && url !== userinfo).all();
    if (targets.length === 0)
      throw new Skip("No resource is known to hold a user's data", 'add a resource that has data: user');
    const grants = this.world.use(Grants);
    for (const { resource, tokens } of targets) {
      const asking = await grants.tokenRequest({
        grant: 'client_credentials',
        scope: scopeList(resource.scope),
        indicator: resource.indicator,
      });
      const own =
        asking.tokensIn(await asking.send()) ?? (await grants.obtain({ grant: 'client_credentials' }));
      await this.callOne(resource, tokens, {
        description: "with an app's own token",
        apply: (request) => (request.token = own.accessToken),
      });
    }
  }

  aimAt(resource: Resource, tokens: Tokens): void {
    this.planned = Targets.single(this.world, { resource, tokens });
  }

  async call(flaw?: Flaw<ResourceRequest>): Promise<void> {
    const callEach = async (): Promise<void> => {
      this.calls = [];
      for await (const group of this.targets.groups())
        for (const { resource, tokens } of group) await this.callOne(resource, tokens, flaw);
    };
    await (flaw ? this.share(flaw.description, callEach) : callEach());
  }

  /** Those that are wanted, and at which a good token is seen to work. */
  async openTargets(isWanted: (target: Target) => boolean): Promise<Target[]> {
    const open = [];
    for (const target of await this.targets.all())
      if (isWanted(target) && (await this.control(target.resource, target.tokens))) open.push(target);
    if (open.length === 0 && this.leftOut.size > 0) this.judged();
    return open;
  }

  async callAfterExpiry(): Promise<void> {
    const expiry = new Expiry(this.world, this.targets, (resource, tokens) => {
      this.leftOut.delete(resource);
      return this.control(resource, tokens);
    });
    await expiry.callEach();
    this.calls.push(...expiry.calls);
    this.undecided = expiry.undecided;
  }

  callWithOtherScopes(placements: Placement[] = ['header']): Promise<void> {
    return this.share(`with other scopes in the ${placements.join()}`, () => this.tryOtherScopes(placements));
  }

  private async tryOtherScopes(placements: Placement[]): Promise<void> {
    const { environment } = this.world;
    for await (const targets of this.targets.groups()) {
      const { client, user, indicator } = (targets[0] as Target).tokens;
      for (const scope of scopesToTry(environment, client)) {
        if (indicator && this.calls.some(({ request }) => request.tokens.indicator === indicator)) break;
        const isBeyond =
          (held: string[]) =>
          ({ resource }: { resource: Resource }) =>
            // An MCP server's challenge may name more scopes than it needs, so only a token with none of them counts.
            Boolean(resource.scope) &&
            scopeList(resource.scope)[resource.mcp ? 'every' : 'some'](
              (needed) => !held.some((name) => mayImply(name, needed)),
            );
        if (!targets.some(isBeyond([scope, ...(user ? environment.requiredScopes : [])]))) continue;
        // The smaller token may end this one.
        for (const { resource, tokens } of targets) if (resource.scope) await this.control(resource, tokens);
        const wish = { client, grant: user ? undefined : 'client_credentials', scope: [scope], indicator };
        const small = await sharedTokens(this.world, wish).catch((error: unknown) => {
          // A server may refuse a scope that means nothing to the resource that is named (RFC 8707 §2).
          if (!indicator || !(error instanceof Untestable)) throw error;
        });
        if (!small) continue;
        for (const { resource, tokens } of targets.filter(isBeyond(small.scope))) {
          const description = `with a token for "${small.scope.join(' ')}" where "${resource.scope}" is needed`;
          await this.callOne(resource, tokens, {
            description,
            apply: (request) =>
              Object.assign(request, { token: small.accessToken, dpopKey: small.dpopKey, placements }),
          });
        }
      }
    }
    if (this.calls.length + this.leftOut.size === 0)
      throw new Skip(
        'No token can be had that lacks the scope of a resource',
        'list two scopes, and a resource for each',
      );
  }

  async expectSuccesses(): Promise<void> {
    for (const call of this.judged()) await call.expectSuccess();
  }

  async expectRefusals(): Promise<void> {
    for (const call of this.judged()) await call.expectRefusal();
    this.requireAllJudged();
  }

  /** A call that got through, or a crash, is the finding of the scenario that demands the refusal. */
  async expectOfRefusals(expected: string, holds: (call: Call) => boolean): Promise<void> {
    for (const call of this.refusals()) await call.expectAnswer(expected, holds(call));
    this.requireAllJudged();
  }

  expectOfChallenges(expected: string, holds: (challenge: Challenge) => boolean): void {
    const found = this.refusals().flatMap((call) =>
      call.response.challenges
        .filter(({ scheme }) => scheme === 'bearer')
        .map((challenge) => ({ call, challenge })),
    );
    if (found.length === 0) throw new Skip('No resource sent a Bearer challenge');
    const broken = found.find(({ challenge }) => !holds(challenge))?.call;
    if (!broken) return this.requireAllJudged();
    const header = this.world.secrets.excerpt(broken.response.header('www-authenticate') ?? '');
    throw new Violation(
      `the challenge to ${broken.subject} ${expected}`,
      `${broken.request.resource.url} sent: ${header}`,
    );
  }

  get answers(): Call[] {
    return this.calls;
  }

  get targets(): Targets {
    if (this.planned) return this.planned;
    throw new Untestable('Start with a step such as "an app holds access tokens for the resources".');
  }

  /** Several rules judge the same refusals, so they are fetched once. A crash is not handed on. */
  private async share(what: string, callEach: () => Promise<void>): Promise<void> {
    const { world } = this;
    const work = async (): Promise<{ calls: Call[]; leftOut: Map<Resource, string> }> => {
      await callEach();
      return { calls: [...this.calls], leftOut: new Map(this.leftOut) };
    };
    const { calls, leftOut } = await world.use(SharedWork).once(['survey', this.targets.kind, what], work, {
      isWorthKeeping: ({ calls: sent }) =>
        sent.length > 0 && sent.every(({ succeeded, response }) => succeeded || isProperRefusal(response)),
    });
    this.calls = [...calls];
    this.leftOut = new Map([...this.leftOut, ...leftOut]);
    for (const { response } of calls) world.response = response;
  }

  private async control(resource: Resource, tokens: Tokens): Promise<HttpResponse | undefined> {
    const request = new ResourceRequest(this.world, resource, tokens);
    const key = `${resource.method} ${resource.url} ${tokens.accessToken}`;
    const response = this.controls.get(key) ?? (await plainCall(this.world, request, 'control'));
    this.controls.set(key, response);
    if (request.succeeded(response)) return response;
    this.leftOut.set(resource, response.describe());
    return undefined;
  }

  private async callOne(resource: Resource, tokens: Tokens, flaw?: Flaw<ResourceRequest>): Promise<void> {
    const build = (): ResourceRequest => new ResourceRequest(this.world, resource, tokens);
    const request = build();
    const control = flaw && (await this.control(resource, tokens));
    if (flaw && !control) return;
    await flaw?.apply(request);
    const response = await (flaw ? request.send() : plainCall(this.world, request));
    this.world.response = response;
    this.calls.push(new Attempt(request, response, build, flaw?.description, control));
  }

  /** A rule about each resource has not held until each was tried. BEA-010 reports one that refuses a good token. */
  requireAllJudged(): void {
    if (this.undecided) throw this.undecided;
    if (this.leftOut.size === 0) return;
    throw new Skip(
      `The rule held at the other resources, but not all take a good token: ${[...this.leftOut.values()].join('; ')}`,
      'correct or remove the resources that refuse a good token',
    );
  }

  judged(): Call[] {
    if (this.calls.length > 0) return this.calls;
    if (this.undecided) throw this.undecided;
    throw new Untestable(
      `No resource accepts a good token, so no refusal proves anything: ${this.world.trace.exchanges.at(-1)?.response?.describe()}.`,
    );
  }

  private refusals(): Call[] {
    const refusals = this.judged().filter(
      ({ succeeded, response }) => !succeeded && isProperRefusal(response),
    );
    if (refusals.length === 0) throw new Skip('No resource refused the call');
    return refusals;
  }
}
