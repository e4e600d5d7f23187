import { Skip, Untestable } from '../results/errors';
import type { Resource } from '../run/environment/environment';
import type { HttpResponse } from '../wire/http/response';
import type { World } from '../world';
import { mayComeTo } from './foresight';
import { hidesTokensLike } from './hidden-tokens';
import { isSelfContained } from './lifetimes';
import { randomValue } from './random';
import { ResourceRequest } from './resource-request';
import type { Tokens } from './tokens';
import { atResource, byIntrospection, isBarred, type Witness } from './witnesses';

/** Where a token was seen to work: resources first, then introspection. */
export type Witnesses = [Witness, ...Witness[]];

/** The steps that judge what became of an access token. */
const JUDGING = /(?<!refresh token) (still|no longer) works|works any more|calls an API/;

export const judgesFate = ({ scenario }: World): boolean => mayComeTo(scenario, JUDGING);

/** For each resource, whether it refuses a made-up token. One that does not can vouch for no token. */
class GuardedResources extends Map<Resource, boolean> {
  constructor() {
    super();
  }
}

/** Finds the places at which a new access token works. */
export class WitnessSearch {
  /** What introspection said, if it was asked. */
  description?: HttpResponse;
  private readonly misses: string[] = [];
  /** Some resources serve only users' tokens, without the environment saying so. */
  private isExpected = false;
  private isInactive = false;

  /** @param isJudged The witness that is to decide must see this very token. For the others its like will do. */
  constructor(
    private readonly world: World,
    private readonly tokens: Tokens,
    private readonly isJudged: boolean,
  ) {}

  async among(resources: Resource[], isFateJudged: boolean): Promise<Witnesses | Error> {
    const { world, tokens } = this;
    // Outside production, the rules about every answer judge what introspection says.
    const needsAll = isFateJudged || world.environment.safety !== 'production';
    // An API may check a JWT offline, and introspection must then decide.
    const mayLag = needsAll && isSelfContained(tokens.accessToken);
    let introspection = mayLag ? await this.introspect(true) : undefined;
    const found: Witness[] = [];
    // A token that names a resource may open no other.
    for (const resource of resources.toSorted((a, b) => Number(!a.indicator) - Number(!b.indicator))) {
      const witness = atResource(world, resource, tokens);
      if (!(await this.opens(witness, resource))) continue;
      found.push(witness);
      // Without introspection, any one of the resources may be the one that notices a revoked JWT.
      if (introspection ?? !mayLag) break;
    }
    if (!mayLag && (needsAll || found.length === 0))
      introspection = await this.introspect(found.length === 0);
    const [first, ...others] = introspection ? [...found, introspection] : found;
    return first ? [first, ...others] : this.failure();
  }

  private async introspect(mayDecide: boolean): Promise<Witness | undefined> {
    const { world } = this;
    if (!world.server.findEndpoint('introspection')) return undefined;
    const witness = byIntrospection(world, this.tokens);
    if (!(this.isJudged && mayDecide) && witness.hasSeenItsLike()) return witness;
    const { state, response } = await witness.look('control');
    this.description = response;
    this.misses.push(response.describe());
    this.isInactive = response.ok && state === 'refused';
    this.isExpected ||= !this.isInactive && !isBarred(world, response);
    return state === 'works' ? witness : undefined;
  }

  private async opens(witness: Witness, resource: Resource): Promise<boolean> {
    const sighting = !this.isJudged && witness.hasSeenItsLike() ? undefined : await witness.look('control');
    const miss = sighting && sighting.state !== 'works' ? sighting.response.describe() : undefined;
    if (!miss && (await this.isGuarded(resource))) return true;
    this.misses.unshift(miss ?? `${resource.url} accepts any token`);
    this.isExpected ||= Boolean(miss && (this.tokens.user ?? resource.data));
    return false;
  }

  private async isGuarded(resource: Resource): Promise<boolean> {
    const guarded = this.world.run.use(GuardedResources);
    if (!guarded.has(resource)) {
      const request = new ResourceRequest(this.world, resource, {
        ...this.tokens,
        accessToken: randomValue(),
      });
      guarded.set(resource, !request.succeeded(await request.send('control')));
    }
    return guarded.get(resource) === true;
  }

  private async failure(): Promise<Error> {
    const cause = this.misses.join('; ');
    if (this.isExpected || (this.isInactive && !(await hidesTokensLike(this.world, this.tokens))))
      return new Untestable(
        `The new token of "${this.tokens.client.id}" works nowhere, so nothing can be said of it: ${cause}.`,
        { cause },
      );
    return new Skip(
      `Nothing can show whether a token works${cause && ` (${cause})`}`,
      'add a protected URL to resources',
    );
  }
}
