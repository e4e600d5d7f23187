import { Skip, Untestable, Violation } from '../results/errors';
import type { Resource } from '../run/environment/environment';
import type { HttpResponse } from '../wire/http/response';
import type { World } from '../world';
import { Endings } from './answers/endings';
import type { AppRequest } from './app-request';
import { waitOutLeeway } from './expiry';
import { Grants } from './grants';
import { IssuedTokens } from './issued-tokens';
import { isSelfContained, Lifetimes } from './lifetimes';
import { delayBeyondLimit, keepsAnswers, noticesRevocation, waitForRevocation } from './revocation-lag';
import { resourcesFor } from './scopes';
import { scopeList, type Tokens } from './tokens';
import { Attempt } from './trial';
import { judgesFate, WitnessSearch, type Witnesses } from './witness-search';
import { introspectionOf, isBarred, type Sighting, type Witness } from './witnesses';

class Refresh extends Attempt {
  /** Set where a revocation had not had its time, so that a success breaks no rule. */
  tooEarly?: Skip;
  onRefusal?: () => Promise<void>;

  override async expectRefusal(): Promise<void> {
    if (this.succeeded && this.tooEarly) throw this.tooEarly;
    await super.expectRefusal();
    await this.onRefusal?.();
  }
}

function blind({ resource }: Witness): Skip {
  return new Skip(
    `${resource?.url} may take a revoked token too, and nothing else can show whether this one was revoked`,
    'add a client that has introspects: true, or a resource that checks for revocation',
  );
}

/**
 * Judges tokens by their effect, at a protected resource and by introspection. An API may check a JWT offline
 * (RFC 7009 §3) or keep an answer for a while (RFC 7662 §4), so its taking a token says nothing about a
 * revocation, unless it is seen to refuse revoked ones.
 */
export class Access {
  /** How to get tokens like these again, where `Grants.obtain` does not know the way. */
  readonly origins = new Map<Tokens, () => Promise<Tokens>>();
  /** What introspection said of a token when it was first looked at, active or not. */
  readonly descriptions = new Map<Tokens, HttpResponse>();
  private readonly tried = new Set<Tokens>();
  private readonly witnesses = new Map<Tokens, Witnesses | Error>();

  constructor(private readonly world: World) {}

  /** The resources that these tokens should open. */
  resourcesOpenTo({ client, user, scope, indicator }: Tokens): Resource[] {
    return resourcesFor(this.world.environment, client, Boolean(user)).filter(
      (resource) =>
        scopeList(resource.scope).every((needed) => scope.includes(needed)) &&
        (!resource.indicator || resource.indicator === indicator) &&
        (!resource.apiKeyHeader || client.apiKey !== undefined),
    );
  }

  /** Skips the scenario where there is none. */
  firstResourceOpenTo(tokens: Tokens): Resource {
    const [resource] = this.resourcesOpenTo(tokens);
    if (!resource) throw new Skip('The token opens no resource', 'add a protected URL to resources');
    return resource;
  }

  /** Asks about a token as the environment's resource server, or else as the token's own app. */
  introspection(tokens: Tokens, token = tokens.accessToken): AppRequest {
    return introspectionOf(this.world, tokens, token);
  }

  isBarred(response: HttpResponse): boolean {
    return isBarred(this.world, response);
  }

  /**
   * The control for `expectDead` and `expectAlive`: sees the access token work before the scenario acts.
   * It throws nothing, since only those checks need it to have succeeded.
   * @param isJudged Otherwise no verdict rests on it, and it is looked at only if it is the first of its kind.
   */
  async watch(tokens: Tokens, isJudged = judgesFate(this.world)): Promise<void> {
    if (this.witnesses.has(tokens) && (!isJudged || this.tried.has(tokens))) return;
    if (isJudged) this.tried.add(tokens);
    this.witnesses.set(tokens, await this.findWitnesses(tokens, isJudged));
  }

  /** Whether the access token works now, for a scenario to which either answer is fine. */
  async works(tokens: Tokens): Promise<boolean> {
    const witness = await this.findWitnesses(tokens, true);
    if (witness instanceof Skip) throw witness;
    return !(witness instanceof Error);
  }

  /** Sees the access token work, and returns a test of whether it has been refused since. */
  async endingOf(tokens: Tokens): Promise<() => Promise<boolean>> {
    const found = await this.findWitnesses(tokens, true, true);
    // Introspection comes last, and knows what an API that checks JWTs offline does not.
    const witness = found instanceof Error ? undefined : found.at(-1);
    return async () => (await witness?.look('probe'))?.state === 'refused';
  }

  /** A token that the scenario has just been given works. */
  async expectUsable(tokens: Tokens, what = 'the access token'): Promise<void> {
    await this.watch(tokens, true);
    const witness = this.witnesses.get(tokens);
    if (witness instanceof Skip) throw witness;
    if (witness instanceof Error)
      throw new Violation(`${what} of "${tokens.client.id}" to work`, String(witness.cause));
  }

  /** @param after Completes the expectation: `after "partner-app" asked to revoke it`. */
  async expectAlive(tokens: Tokens, after: string): Promise<void> {
    const witnesses = this.witnessesOf(tokens);
    const look = async (): Promise<void> => {
      for (const witness of witnesses) {
        const { state, response } = await witness.look();
        if (state === 'works') continue;
        const expected = `the token of "${tokens.client.id}" to keep working ${after}`;
        throw new Violation(expected.trim(), response.describe());
      }
    };
    await look();
    if (this.world.environment.revocationDelaySeconds > 0) {
      await waitForRevocation(this.world);
      await look();
    }
    if (witnesses.some(({ resource }) => !resource)) return;
    for (const witness of witnesses) if (await this.wouldNotice(witness, tokens)) return;
    throw blind(witnesses[0]);
  }

  /** For a token that has expired, or else has been revoked in some way. */
  async expectDead(tokens: Tokens, after: string): Promise<void> {
    const witnesses = this.witnessesOf(tokens);
    let sighting = await witnesses[0].look();
    if (sighting.state === 'refused') {
      this.world.run.use(IssuedTokens).noteEnded(tokens.accessToken);
      return this.askIntrospectionToo(tokens, witnesses, after);
    }
    const lifetime = (await this.world.use(Lifetimes).ofAccessToken(tokens)) ?? Infinity;
    if (Date.now() < tokens.receivedAt + lifetime * 1000) {
      sighting = await this.afterRevocation(tokens, witnesses, sighting);
    } else if (sighting.state === 'works') {
      await waitOutLeeway(this.world, tokens, async () => {
        sighting = await witnesses[0].look();
        return sighting.state === 'works';
      });
    }
    const { state, response } = sighting;
    const actual = response.describe() + (state === 'unclear' ? ', which is not a proper refusal' : '');
    if (state !== 'refused')
      throw new Violation(`the token of "${tokens.client.id}" to stop working ${after}`.trim(), actual);
  }

  /** Uses the refresh token, which may spend it. Its control is the refresh of a new grant. */
  async tryRefresh(tokens: Tokens, after: string): Promise<Attempt> {
    const grants = this.world.use(Grants);
    if (!tokens.refreshToken)
      throw new Untestable(
        'The app holds no refresh token. Start with "an app holds a refresh token for a user".',
      );
    const tooEarly = delayBeyondLimit(this.world);
    if (!tooEarly) await waitForRevocation(this.world);
    const request = grants.refresh(tokens);
    const again =
      this.origins.get(tokens) ??
      (() => grants.obtain({ client: tokens.client, user: tokens.user, refreshable: true }));
    const fresh = async () => grants.refresh(await again());
    const flaw = `with the refresh token of "${tokens.client.id}" ${after}`.trim();
    const onRefusal = (): Promise<void> => {
      this.world.run.use(IssuedTokens).noteEnded(tokens.refreshToken);
      return this.world.use(Endings).note(tokens, 'refresh token', after);
    };
    const refresh = new Refresh(request, await request.send(), fresh, flaw).like(this.world, request.kind);
    return Object.assign(refresh, { tooEarly, onRefusal });
  }

  /** Not about a JWT that may have expired, for which introspection may have a leeway of its own. */
  private async askIntrospectionToo(tokens: Tokens, [, ...others]: Witnesses, after: string): Promise<void> {
    const isLate = Date.now() >= tokens.receivedAt + (tokens.expiresIn ?? 0) * 1000;
    if (others.some(({ resource }) => !resource) && !(isLate && isSelfContained(tokens.accessToken)))
      await this.world.use(Endings).note(tokens, 'access token', after);
  }

  private witnessesOf(tokens: Tokens): Witnesses {
    const witnesses =
      this.witnesses.get(tokens) ??
      new Untestable('The token was never seen to work, so nothing can be said of it now.');
    if (witnesses instanceof Error) throw witnesses;
    return witnesses;
  }

  /** The sighting that decides, where the first witness did not refuse the token at once. */
  private async afterRevocation(tokens: Tokens, witnesses: Witnesses, first: Sighting): Promise<Sighting> {
    const isPrompt = this.world.environment.revocationDelaySeconds === 0;
    const lags = async (witness: Witness): Promise<boolean> =>
      isSelfContained(tokens.accessToken)
        ? !(await this.wouldNotice(witness, tokens))
        : isPrompt && !!witness.resource && keepsAnswers(this.world, witness.resource, tokens);
    // All are looked at before `lags` revokes anything.
    const sightings = [first];
    for (const witness of witnesses.slice(1)) sightings.push(await witness.look());
    for (const [at, witness] of witnesses.entries()) {
      const sighting = sightings[at] as Sighting;
      if (sighting.state === 'refused') return sighting;
      if (first.state === 'works' && (await lags(witness))) continue;
      if (isPrompt) return sighting;
      await waitForRevocation(this.world);
      return witness.look();
    }
    throw blind(witnesses[0]);
  }

  /** Where it cannot be tried: an API has to ask the server about an opaque token, and need not about a JWT. */
  private async wouldNotice({ resource }: Witness, tokens: Tokens): Promise<boolean> {
    if (!resource) return true;
    return (await noticesRevocation(this.world, resource, tokens)) ?? !isSelfContained(tokens.accessToken);
  }

  private async findWitnesses(
    tokens: Tokens,
    isJudged: boolean,
    isFateJudged = judgesFate(this.world),
  ): Promise<Witnesses | Error> {
    const search = new WitnessSearch(this.world, tokens, isJudged);
    const witnesses = await search.among(this.resourcesOpenTo(tokens), isFateJudged);
    if (search.description) this.descriptions.set(tokens, search.description);
    return witnesses;
  }
}
