import { TokenRequest } from '../../../oauth/app-request';
import { AuthorizationTrial } from '../../../oauth/authorization-trial';
import { Grants, type Wish } from '../../../oauth/grants';
import { plainScopes } from '../../../oauth/scopes';
import type { Grant, Tokens } from '../../../oauth/tokens';
import { Attempt, Trial } from '../../../oauth/trial';
import { nothingShows } from '../../../oauth/witnesses';
import { Skip, Untestable, Violation } from '../../../results/errors';
import type { Client } from '../../../run/environment/environment';
import type { World } from '../../../world';
import { Routes, type Route } from '../grants/routes';
import { expectStaysOut } from './dropped-scope';
import { comparable, grantedScopes, listScopes, scopeEvidence, statedScopes } from './scope-evidence';

interface Outcome {
  /** What the token has by RFC 6749 §5.1 where its response lists no scopes. */
  asked: string[];
  /** The last request on the way to the token. */
  answer: Attempt | AuthorizationTrial;
  tokens?: Tokens;
}

/** The first scopes that the app may ask for. Skips the scenario where it has too few. */
export function someScopes(world: World, client: Client, count: 1 | 2): string[] {
  const scopes = plainScopes(world.environment, client).slice(0, count);
  if (scopes.length === count) return scopes;
  throw new Skip(`"${client.id}" has too few scopes to choose from`, 'list two scopes in scopes');
}

/** A scope that the app may ask for, and that this grant lacks. */
export function furtherScope(world: World, { client, scope }: Grant): string {
  const further = plainScopes(world.environment, client).find((name) => !scope.includes(name));
  if (further) return further;
  throw new Skip(`"${client.id}" has no further scope to ask for`, 'list two scopes in scopes');
}

/** A request for particular scopes, by whichever grant, and what came of it. */
export class ScopeTrial {
  /** The scope that the app asked for and should not get. */
  further?: string;
  private wish?: Wish & { client: Client; grant: string };
  private latest?: Outcome;
  private route: Route = 'code';

  constructor(private readonly world: World) {}

  plan(grantTypes: string[], wish?: Wish): void {
    this.wish = this.world.use(Grants).choose(grantTypes, wish);
  }

  planOn(route: Route, wish?: Wish): void {
    this.route = route;
    this.wish = this.world.use(Routes).choose(route, wish);
  }

  get client(): Client {
    return this.ready().client;
  }

  get outcome(): Outcome {
    if (this.latest) return this.latest;
    throw new Untestable(
      'No scopes have been asked for yet. Put "the app asks for one scope" before this step.',
    );
  }

  /** With no scopes, the parameter is left out. */
  async ask(scopes: string[]): Promise<void> {
    const wish = this.ready();
    const grants = this.world.use(Grants);
    const required = wish.grant === 'client_credentials' ? [] : this.world.environment.requiredScopes;
    const asked = scopes.length > 0 ? [...required, ...scopes] : [];
    const routes = this.world.use(Routes);
    const fresh = (): Promise<TokenRequest> => routes.request(this.route, wish);
    if (this.route === 'device') {
      const { description } = this.asking(asked, ' by a device');
      return this.record(await routes.tryDevice({ ...wish, scope: scopes }, wish, description), asked);
    }
    if (wish.grant !== 'authorization_code' && wish.grant !== 'implicit') {
      this.world.use(Trial).plan(await fresh(), fresh);
      return this.send(asked, ` by ${wish.grant}`);
    }
    const trial = this.world.use(AuthorizationTrial);
    const flaw = this.asking(asked, this.route === 'pushed' ? ', pushed,' : '');
    trial.plan(() => routes.authorizationRequest(this.route, wish));
    const authorization = await trial.follow(flaw);
    this.latest = { asked, answer: trial, tokens: authorization.tokens };
    if (!authorization.parameter('code')) return;
    const exchange = grants.codeExchange(authorization);
    this.record(new Attempt(exchange, await exchange.send(), fresh, flaw.description), asked);
  }

  /** Sends the planned token request with these scopes. Beside a code they are no request for anything. */
  async send(scopes: string[], circumstance = ''): Promise<void> {
    const attempt = await this.world
      .use(Trial)
      .send<TokenRequest>(TokenRequest, this.asking(scopes, circumstance));
    const { form, grant } = attempt.request;
    this.record(attempt, (form.get('code') ?? form.get('device_code')) ? grant.scope : scopes);
  }

  /** The tokens, for a rule that says nothing where the request is refused. */
  async tokensOrSkip(): Promise<Tokens> {
    const { answer, tokens } = this.outcome;
    if (tokens) return tokens;
    await answer.control();
    throw new Skip(`The server refuses ${answer.subject}, so it has no scopes to report`);
  }

  /** The scopes of the token, for a request that must be granted. */
  async granted(forbidden?: string): Promise<string[]> {
    const { answer, asked, tokens } = this.outcome;
    if (!tokens) {
      await answer.control();
      const actual = answer instanceof Attempt ? answer.response : answer.authorization;
      throw new Violation(`${answer.subject} to be granted`, actual.describe());
    }
    return grantedScopes(this.world, tokens, asked, forbidden);
  }

  async expectAsTold(): Promise<void> {
    const tokens = await this.tokensOrSkip();
    const asked = comparable(this.outcome.asked);
    const stated = statedScopes(tokens);
    const told = stated ?? asked;
    const evidence = await scopeEvidence(this.world, tokens, told);
    if (!evidence) {
      if (told.join() !== asked.join()) return;
      throw nothingShows(this.world, 'which scopes a token has');
    }
    const hasMore = evidence.held.some((name) => !told.includes(name));
    const hasFewer = evidence.isComplete && told.some((name) => !evidence.held.includes(name));
    if (!hasMore && evidence.doubtful?.length)
      throw new Skip(
        `The response names no scopes, and ${evidence.description}, which may be only those that its caller is to know of`,
        'add a resource for each scope',
      );
    if (!hasMore && !hasFewer) return;
    const why = stated ? 'as its response says' : 'as was asked, since its response has no "scope"';
    throw new Violation(`the token to have ${listScopes(this.world, told)}, ${why}`, evidence.description);
  }

  async expectNoFurtherScope(): Promise<void> {
    const { answer, tokens } = this.outcome;
    const { further = '' } = this;
    if (!tokens) return answer.expectRefusal();
    const isAsked = this.outcome.asked.length > 0;
    if (!isAsked && !statedScopes(tokens)) {
      const evidence = await scopeEvidence(this.world, tokens, []);
      if (!evidence?.isComplete && !evidence?.tried?.includes(further))
        throw new Skip('Nothing can show which scopes a token has', 'add a resource for each scope');
    }
    if (!(await this.granted(further)).includes(further))
      return expectStaysOut(this.world, answer, tokens, further);
    if (
      isAsked &&
      answer instanceof Attempt &&
      statedScopes({ response: await answer.control() })?.includes(further)
    ) {
      throw new Skip(
        `The server grants "${further}" unasked`,
        'list a scope in scopes that is granted only on request',
      );
    }
    const how = statedScopes(tokens)
      ? 'it was granted'
      : 'it brought a token, with no "scope" to say otherwise';
    throw new Violation(`${answer.subject} to be refused, or granted without "${further}"`, how);
  }

  private asking(scopes: string[], circumstance = '') {
    return {
      description: `for ${listScopes(this.world, scopes)}${circumstance}`,
      apply({ form }: Pick<TokenRequest, 'form'>): void {
        form.set('scope', scopes.join(' ') || undefined);
        // Without "openid" it would be a second flaw.
        if (!scopes.includes('openid')) form.set('nonce', undefined);
      },
    };
  }

  private record(answer: Attempt, asked: string[]): void {
    const { request, response } = answer;
    this.latest = {
      asked,
      answer,
      tokens: request instanceof TokenRequest ? request.tokensIn(response) : undefined,
    };
  }

  private ready(): NonNullable<ScopeTrial['wish']> {
    if (this.wish) return this.wish;
    throw new Untestable('No app is ready. Start with "an app may ask for scopes".');
  }
}
