import { Access } from '../../oauth/access';
import { AppRequest } from '../../oauth/app-request';
import { retryIfTooLate } from '../../oauth/expiry';
import { ANY_GRANTS, Grants, type Wish } from '../../oauth/grants';
import { Held } from '../../oauth/held';
import { isProperRefusal } from '../../oauth/refusal';
import { waitForRevocation } from '../../oauth/revocation-lag';
import { sharedTokens, stillWorks } from '../../oauth/shared-tokens';
import { mayShare } from '../../oauth/shared-work';
import type { Tokens } from '../../oauth/tokens';
import { Trial } from '../../oauth/trial';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import { sendsSecret } from '../../run/scenario/actors';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { Revocations, valueOf, type TokenKind } from '../revocation/tokens';
import { Routes, type Route } from './grants/routes';
import { waitOutGrace } from './rotation';
import { comparable } from './scopes/scope-evidence';

const CLOCK_ALLOWANCE_SECONDS = 60;

export const isActive = (response: HttpResponse): boolean => String(response.members().active) === 'true';

/** An API's question about the held token. */
export class Introspection {
  private kind: TokenKind = 'access_token';
  private isShared = false;

  constructor(private readonly world: World) {}

  async plan(wish: Wish, kind: TokenKind = 'access_token', route?: Route): Promise<AppRequest> {
    this.world.server.endpoint('introspection');
    this.kind = kind;
    const routes = this.world.use(Routes);
    const whole = { ...wish, refreshable: kind === 'refresh_token' };
    const tokens = await (route ? routes.obtain(route, routes.choose(route, whole)) : this.obtain(whole));
    const build = (): AppRequest => this.world.use(Access).introspection(tokens, valueOf(tokens, kind));
    this.world.use(Held).current = tokens;
    this.world.use(Trial).plan(build(), build);
    return build();
  }

  /** Sees the token reported as active first, which is the control for all that follows. */
  async planActive(wish: Wish, kind?: TokenKind, route?: Route): Promise<void> {
    const request = await this.plan(wish, kind, route);
    const { world } = this;
    if (this.isShared && (await stillWorks(world, world.use(Held).tokens, 'introspection'))) return;
    const response = await request.send('control');
    if (isActive(response)) return;
    this.skipIfBarred(response);
    if (kind === 'refresh_token') throw new Skip('The server does not describe refresh tokens');
    throw new Untestable(
      `A live token is not reported as active, so no other answer proves anything: ${response.describe()}.`,
    );
  }

  requireSecret(): void {
    if (sendsSecret(this.world.use(Trial).request(AppRequest).client as Client)) return;
    throw new Skip('The client that introspects has no secret', 'give the client that introspects a secret');
  }

  /** A revocation that is refused is the finding of the revocation scenarios. */
  async revoke(): Promise<void> {
    await this.world.use(Revocations).revoke(this.kind);
    if (!this.world.response.ok)
      throw new Skip(`The server did not revoke the token: ${this.world.response.describe()}`);
    await waitForRevocation(this.world);
  }

  expectActive(): void {
    const { response, subject } = this.world.use(Trial).attempt;
    if (isActive(response)) return;
    this.skipIfBarred(response);
    throw new Violation(`${subject} about a live token to report it as active`, response.describe());
  }

  async expectRenewedActive(): Promise<void> {
    const { tokens } = this.world.use(Held);
    const response = await this.world.use(Access).introspection(tokens).send();
    if (isActive(response)) return;
    retryIfTooLate(tokens);
    throw new Violation(
      'the access token from a refresh after the earlier one expired to be reported as active',
      response.describe(),
    );
  }

  expectNotActive(): void {
    const { response, subject, succeeded } = this.world.use(Trial).attempt;
    if (isActive(response))
      throw new Violation(`${subject} not to report an active token`, response.describe());
    if (!succeeded && !isProperRefusal(response))
      throw new Violation(
        `${subject} to be answered`,
        `${response.describe()}, which is not a proper refusal`,
      );
  }

  /** Each member is optional, and the server may show a caller fewer scopes than the token has. */
  expectTruthful(member: string): void {
    const { client, scope, expiresIn, response: issued } = this.world.use(Held).tokens;
    const value = this.world.response.members()[member];
    const issuedAt = (Date.parse(issued.header('date') ?? '') || Date.now()) / 1000;
    if (value === undefined || (member === 'exp' && !expiresIn) || (member === 'scope' && scope.length === 0))
      throw new Skip(`The server does not state a token's ${member}`);
    const expiry = Math.round(issuedAt + (expiresIn ?? 0));
    const checks: Record<string, [wanted: string, holds: boolean]> = {
      client_id: [`"${client.id}"`, value === client.id],
      scope: [
        `within "${scope.join(' ')}"`,
        comparable(value).every((name) => comparable(scope).includes(name)),
      ],
      exp: [`about ${expiry}`, Math.abs(Number(value) - expiry) <= CLOCK_ALLOWANCE_SECONDS],
    };
    const [wanted, holds] = checks[member] ?? ['client_id, scope or exp', false];
    if (!holds)
      throw new Violation(
        `the token's ${member} to be ${wanted}`,
        `it is ${this.world.secrets.excerpt(JSON.stringify(value))}`,
      );
  }

  expectAllTruthful(): void {
    const skips = ['client_id', 'scope', 'exp'].flatMap((member) => {
      try {
        this.expectTruthful(member);
        return [];
      } catch (error) {
        if (error instanceof Skip) return [error];
        throw error;
      }
    });
    if (skips.length === 3)
      throw new Skip("The server states neither a token's app, nor its scopes, nor its expiry");
  }

  /** Spends the refresh token, and gives a server that allows a second use the time for that. */
  async useRefreshToken(): Promise<void> {
    const grants = this.world.use(Grants);
    await grants.redeem(grants.refresh(this.world.use(Held).tokens));
    await waitOutGrace(this.world);
  }

  /** The token endpoint is asked second, since a refresh may change the token's state. */
  async expectAsAtTokenEndpoint(whereItWorks: boolean): Promise<void> {
    const { response, subject } = this.world.use(Trial).attempt;
    const refresh = this.world.use(Grants).refresh(this.world.use(Held).tokens);
    const answer = await refresh.send('control');
    const works = refresh.succeeded(answer);
    if (!works && !isProperRefusal(answer))
      throw new Skip(`The refresh got no clear answer: ${answer.describe()}`);
    if (works !== whereItWorks)
      throw new Skip(`The refresh token ${works ? 'still works' : 'has ended too'}`);
    if (works === isActive(response)) return;
    throw new Violation(
      `${subject} to report it as ${works ? 'active, since it still brings tokens' : 'not active, since a refresh with it is refused'}`,
      response.describe(),
    );
  }

  /** A question changes nothing, so the scenarios that only ask about an ordinary access token share one. */
  private obtain(wish: Wish): Promise<Tokens> {
    const { world } = this;
    const grants = world.use(Grants);
    if (wish.role) return grants.obtainAny(wish);
    this.isShared = !wish.refreshable && mayShare(world.scenario);
    return sharedTokens(world, grants.choose(ANY_GRANTS, wish), 'introspection');
  }

  private skipIfBarred(response: HttpResponse): void {
    if (!this.world.use(Access).isBarred(response)) return;
    throw new Skip(
      `The app may not introspect (${response.describe()})`,
      'add a client that has introspects: true',
    );
  }
}
