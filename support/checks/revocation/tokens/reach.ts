import { isSelfContained, Lifetimes } from '../../../oauth/lifetimes';
import { keepsAnswers, waitForRevocation } from '../../../oauth/revocation-lag';
import { atResource, byIntrospection, type Sighting } from '../../../oauth/witnesses';
import { Skip, Untestable, Violation } from '../../../results/errors';
import type { World } from '../../../world';
import { ResourceSurvey } from '../../resources/bearer';
import type { Target } from '../../resources/bearer/targets';
import { Revocations } from '../tokens';

/** By resource indicator: whether its tokens have turned out to be JWTs. */
class Forms extends Map<string | undefined, boolean> {
  constructor() {
    super();
  }
}

/** Whether a revocation reaches every resource, each of which may check tokens in its own way. */
export class Reach {
  private targets: Target[] = [];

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
    const deadline = Date.now() + this.world.environment.limits.longestWaitSeconds * 1000;
    for (const target of this.targets) {
      const { state, response } = await this.lookAt(target, deadline);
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
      : 'if it keeps answers for longer than limits.longestWaitSeconds, state that in revocationDelaySeconds';
    throw new Violation('each resource to refuse a revoked token', `it still works at ${urls}: ${why}`);
  }

  /** An API that keeps the server's answers is given until the deadline, unless the environment states its delay. */
  private async lookAt({ resource, tokens }: Target, deadline: number): Promise<Sighting> {
    const { world } = this;
    const witness = atResource(world, resource, tokens);
    let sighting = await witness.look();
    const mayKeep = !isSelfContained(tokens.accessToken) && world.environment.revocationDelaySeconds === 0;
    if (sighting.state !== 'works' || !mayKeep || !(await keepsAnswers(world, resource, tokens)))
      return sighting;
    for (let pause = 500; sighting.state === 'works' && Date.now() < deadline; pause *= 2) {
      await world.wait(Math.min(pause, deadline - Date.now()));
      sighting = await witness.look();
    }
    return sighting;
  }
}
