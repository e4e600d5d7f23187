import { Access } from '../../oauth/access';
import { Grants } from '../../oauth/grants';
import { race, type Finish } from '../../oauth/race';
import type { Tokens } from '../../oauth/tokens';
import { Attempt, Trial } from '../../oauth/trial';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { Role } from '../../run/scenario/actors';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { Routes, type Route } from './grants/routes';

// A bound refresh token is the other protection that RFC 9700 §4.14.2 allows.
export const isUnbound = ({ requires = [] }: Client): boolean =>
  !requires.includes('dpop') && !requires.includes('certificateBinding');

export const UNBOUND_PUBLIC: Role = {
  kind: 'public',
  where: { description: 'whose tokens are not bound to a key', test: isUnbound },
};

/** Waits for as long as a used refresh token may go on working. */
export async function waitOutGrace(world: World): Promise<void> {
  const { refreshGraceSeconds, limits } = world.environment;
  if (refreshGraceSeconds > limits.longestWaitSeconds) {
    throw new Skip(
      `A used refresh token may work for ${refreshGraceSeconds} s`,
      'raise limits.longestWaitSeconds to refreshGraceSeconds',
    );
  }
  if (refreshGraceSeconds > 0) await world.wait(refreshGraceSeconds * 1000 + 1100);
}

/** A public app's refresh token, and the one that the server gave in its place. */
export class Rotation {
  private line?: { used: Tokens; latest: Tokens };
  private finish?: Finish<HttpResponse>;
  private offspring: Tokens[] = [];

  constructor(private readonly world: World) {}

  async refreshOnce(route?: Route, namingScope = false): Promise<void> {
    const grants = this.world.use(Grants);
    const routes = this.world.use(Routes);
    const wish = { role: UNBOUND_PUBLIC, refreshable: true };
    const used = await (route ? routes.obtain(route, routes.choose(route, wish)) : grants.obtain(wish));
    const request = grants.refresh(used);
    if (namingScope) request.form.set('scope', used.scope.join(' ') || undefined);
    this.line = { used, latest: await grants.redeem(request) };
    const { origins } = this.world.use(Access);
    const origin = origins.get(used);
    if (origin) origins.set(this.line.latest, origin);
  }

  /** A server that does not replace refresh tokens has that reported once, by the scenario about reuse. */
  async swap(route?: Route): Promise<void> {
    await this.refreshOnce(route);
    const { used, latest } = this.tokens;
    if (latest.refreshToken && latest.refreshToken !== used.refreshToken) return;
    throw new Skip(
      `The server does not replace the refresh tokens of "${used.client.id}"`,
      'turn on refresh token rotation',
    );
  }

  async reuse(namingScope = false): Promise<void> {
    await waitOutGrace(this.world);
    const grants = this.world.use(Grants);
    const { client, scope } = this.tokens.used;
    const request = grants.refresh(this.tokens.used);
    if (namingScope) request.form.set('scope', scope.join(' ') || undefined);
    const flaw = `with the refresh token of "${client.id}" that was used before${namingScope ? ', and its scopes,' : ''}`;
    // The first use was the control: the same request, before the token was spent.
    const attempt = new Attempt(
      request,
      await request.send(),
      () => request,
      flaw,
      this.tokens.latest.response,
    );
    this.world.use(Trial).record(attempt);
  }

  async expectSuccessorDead(): Promise<void> {
    if (this.world.use(Trial).attempt.succeeded)
      throw new Skip(
        'The server accepts a used refresh token, so it sees no reuse',
        'turn on refresh token rotation',
      );
    await (
      await this.world.use(Access).tryRefresh(this.tokens.latest, 'whose predecessor was used twice')
    ).expectRefusal();
  }

  async race(count: number): Promise<void> {
    if (this.world.environment.refreshGraceSeconds > 0)
      throw new Skip('Within refreshGraceSeconds, a refresh token may be used twice');
    const request = this.world.use(Grants).refresh(this.tokens.latest);
    this.finish = await race(
      this.world,
      Array.from({ length: count }, () => () => request.send()),
    );
    const granted = this.finish.answers.flatMap((response) => request.tokensIn(response) ?? []);
    this.offspring = [...new Map(granted.map((tokens) => [tokens.refreshToken, tokens])).values()].filter(
      ({ refreshToken }) => refreshToken,
    );
  }

  /** The swap was this scenario's control. A server may end them all, since it has seen a reuse. */
  async expectOneLineAtMost(): Promise<void> {
    const access = this.world.use(Access);
    let working = 0;
    for (const tokens of this.offspring) working += Number((await access.tryRefresh(tokens, '')).succeeded);
    // With no race at all a used token may work again, which is another scenario's finding.
    if ((await access.tryRefresh(this.tokens.used, '')).succeeded)
      throw new Skip(
        'The server accepts a used refresh token, so it sees no reuse',
        'turn on refresh token rotation',
      );
    if (working > 1)
      throw new Violation(
        'simultaneous uses of one refresh token to leave at most one successor',
        `${working} different ones work`,
      );
    this.finish?.expectAllAnswered();
  }

  private get tokens(): { used: Tokens; latest: Tokens } {
    if (!this.line)
      throw new Untestable(
        'No refresh token was used yet. Start with "a public app has used its refresh token".',
      );
    return this.line;
  }
}
