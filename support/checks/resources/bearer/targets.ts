import { ANY_GRANTS, Grants, type Wish } from '../../../oauth/grants';
import { resourcesFor } from '../../../oauth/scopes';
import { sharedTokens } from '../../../oauth/shared-tokens';
import { scopeList, type Tokens } from '../../../oauth/tokens';
import { Skip } from '../../../results/errors';
import type { Client, Resource } from '../../../run/environment/environment';
import type { World } from '../../../world';

export interface Target {
  resource: Resource;
  tokens: Tokens;
}

/** The resources that a survey calls. Their tokens are obtained on first use, so a survey that is cited needs none. */
export class Targets {
  private constructor(
    private readonly world: World,
    private readonly resources: Resource[],
    private readonly wish: Wish & { client: Client },
    private obtained?: Target[],
  ) {}

  static of(world: World, wanted: Wish, isWanted: (resource: Resource) => boolean): Targets {
    const wish = world.use(Grants).choose(ANY_GRANTS, wanted);
    const resources = resourcesFor(
      world.environment,
      wish.client,
      wish.grant !== 'client_credentials',
    ).filter((resource) => isWanted(resource) && (!resource.apiKeyHeader || wish.client.apiKey));
    if (resources.length > 0) return new Targets(world, resources, wish);
    throw new Skip(
      'The environment has no resource that a token can open',
      'add a protected URL to resources',
    );
  }

  static single(world: World, target: Target): Targets {
    return new Targets(world, [target.resource], target.tokens, [target]);
  }

  /** All that their answers depend on. */
  get kind(): unknown[] {
    const { resources, wish, world } = this;
    return [wish.client.id, wish.grant, resources.map((each) => world.environment.resources.indexOf(each))];
  }

  where(isWanted: (resource: Resource) => boolean): Targets {
    const resources = this.resources.filter(isWanted);
    const obtained = this.obtained?.filter(({ resource }) => resources.includes(resource));
    return new Targets(this.world, resources, this.wish, obtained);
  }

  async all(): Promise<Target[]> {
    const targets: Target[] = [];
    for await (const group of this.groups()) targets.push(...group);
    return targets;
  }

  anew({ scope, indicator }: Tokens): Promise<Tokens> {
    return this.world.use(Grants).obtain({ ...this.wish, scope, indicator });
  }

  /** One token for all the resources that share an indicator. Use each before the next, which may end it. */
  async *groups(): AsyncGenerator<Target[]> {
    const { world, resources, wish } = this;
    const targets: Target[] = [];
    for (const indicator of new Set(resources.map((resource) => resource.indicator))) {
      const group = resources.filter((resource) => resource.indicator === indicator);
      const scope = group.flatMap((resource) => scopeList(resource.scope));
      const tokens =
        this.obtained?.find(({ resource }) => resource === group[0])?.tokens ??
        (await sharedTokens(world, { ...wish, scope: scope.length > 0 ? scope : undefined, indicator }));
      targets.push(...group.map((resource) => ({ resource, tokens })));
      yield targets.slice(-group.length);
    }
    this.obtained = targets;
  }
}
