import { isSelfContained, Lifetimes } from '../../../oauth/lifetimes';
import { waitForRevocation } from '../../../oauth/revocation-lag';
import type { Tokens } from '../../../oauth/tokens';
import { atResource, byIntrospection } from '../../../oauth/witnesses';
import { Skip, Untestable, Violation } from '../../../results/errors';
import type { Resource } from '../../../run/environment/environment';
import type { World } from '../../../world';
import { ResourceSurvey } from '../../resources/bearer';
import { Revocations } from '../tokens';

/** By resource indicator: whether its tokens have turned out to be JWTs. */
class Forms extends Map<string | undefined, boolean> {
  constructor() {
    super();
  }
}

/** Whether a revocation reaches every resource, each of which may check tokens in its own way. */
export class Reach {
  private targets: { resource: Resource; tokens: Tokens }[] = [];

  constructor(private readonly world: World) {}

  async equip(isJwt: boolean): Promise<void> {
    this.world.server.endpoint('revocation');
    const survey = this.world.use(ResourceSurvey);
    const forms = this.world.run.use(Forms);
    survey.equip();
    survey.keep(({ indicator }) => forms.get(indicator) !== !isJwt);
    this.targets = await survey.openTargets(({ tokens, resource }) => {
      forms.set(resource.indicator, isSelfContained(tokens.accessToken));
      return forms.get(resource.indicator) === isJwt;
    });
    if (this.targets.length === 0)
      throw new Skip(`No resource is given ${isJwt ? 'a JWT' : 'an opaque token'}`);
  }

  /** A token that the server itself did not revoke is the finding of the scenarios about that. */
  async revoke(): Promise<void> {
    const all = new Set(this.targets.map(({ tokens }) => tokens));
    if (all.size === 0) throw new Untestable('Start with "an app holds JWTs for the resources".');
    for (const tokens of all) {
      const response = await this.world.use(Revocations).request(tokens, 'access_token').send();
      if (!response.ok) throw new Skip(`The server did not revoke the token: ${response.describe()}`);
    }
    await waitForRevocation(this.world);
    for (const tokens of this.world.server.findEndpoint('introspection') ? all : []) {
      if ((await byIntrospection(this.world, tokens).look('control')).state === 'works')
        throw new Skip('The server itself still calls the revoked token active');
    }
  }

  async expectEverywhere(): Promise<void> {
    const lagging = [];
    for (const target of this.targets) {
      const { state, response } = await atResource(this.world, target.resource, target.tokens).look();
      if (state === 'unclear')
        throw new Violation(
          'a revoked token to be refused',
          `${response.describe()}, which is not a proper refusal`,
        );
      if (state === 'works') lagging.push(target);
    }
    const tokens = lagging[0]?.tokens;
    if (!tokens) return this.world.use(ResourceSurvey).requireAllJudged();
    const lifetime = await this.world.use(Lifetimes).ofAccessToken(tokens);
    const urls = lagging.map(({ resource }) => resource.url).join(' and ');
    const why = isSelfContained(tokens.accessToken)
      ? `an API that checks JWTs offline lags until they expire${lifetime ? `, which is up to ${lifetime} s` : ''}`
      : 'if it keeps answers for a while, state that in revocationDelaySeconds';
    throw new Violation('each resource to refuse a revoked token', `it still works at ${urls}: ${why}`);
  }
}
