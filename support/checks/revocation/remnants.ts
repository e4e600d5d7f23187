import { Access } from '../../oauth/access';
import { refreshed } from '../../oauth/binding';
import { Grants } from '../../oauth/grants';
import { Held } from '../../oauth/held';
import { Browser } from '../../oauth/login/browser';
import { disable } from '../../oauth/management/user-changes';
import { isProperRefusal } from '../../oauth/refusal';
import { waitForRevocation } from '../../oauth/revocation-lag';
import type { Tokens } from '../../oauth/tokens';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { isUnbound, waitOutGrace } from '../tokens/rotation';
import { Revocations } from './tokens';

async function replacementOf(world: World, tokens: Tokens): Promise<Tokens> {
  const renewed = await refreshed(world, tokens);
  if (renewed.refreshToken !== tokens.refreshToken) return renewed;
  throw new Skip(
    `The server does not replace the refresh tokens of "${tokens.client.id}"`,
    'turn on refresh token rotation',
  );
}

export async function revokeReplacement(world: World): Promise<void> {
  const held = world.use(Held);
  const first = held.tokens;
  world.server.endpoint('revocation');
  await world.use(Revocations).end(await replacementOf(world, first), 'refresh_token');
  Object.assign(held, { current: first, after: 'whose replacement was revoked' });
}

export async function reuseOldToken(world: World): Promise<void> {
  const [grants, held] = [world.use(Grants), world.use(Held)];
  const first = held.tokens;
  if (!isUnbound(first.client))
    throw new Skip(
      `The refresh tokens of "${first.client.id}" are bound to a key, so a reuse need end nothing`,
    );
  const renewed = await held.hold(await replacementOf(world, first));
  await world.use(Access).watch(renewed, true);
  await waitOutGrace(world);
  if (!isProperRefusal(await grants.refresh(first).send()))
    throw new Skip('The server does not refuse a used refresh token', 'turn on refresh token rotation');
  held.after = 'after the refresh token that brought it was used again';
}

/** What the user gave the app of the held tokens on another device. */
export class SecondGrant {
  private tokens?: Tokens;

  constructor(private readonly world: World) {}

  async obtain(): Promise<void> {
    const { world } = this;
    const { client, user, scope, indicator } = world.use(Held).tokens;
    const wish = { client, user, scope, indicator, refreshable: true, grant: 'authorization_code' };
    this.tokens = await world.use(Grants).obtain({ ...wish, browser: new Browser(world) });
  }

  async expectEnded(): Promise<void> {
    const { world, tokens } = this;
    if (!tokens) throw new Untestable('The user has given the app no second grant yet.');
    const after = `from its second grant ${world.use(Held).after}`;
    await (await world.use(Access).tryRefresh(tokens, after)).expectRefusal();
  }
}

/** A browser that stays logged in while its user is disabled. */
export class LeftOpen {
  private session?: { client: Client; browser: Browser };
  private outcome?: { granted?: HttpResponse };

  constructor(private readonly world: World) {}

  async logIn(): Promise<void> {
    const { world } = this;
    const client = world.actors.app({ grants: ['authorization_code'] });
    this.session = { client, browser: new Browser(world) };
    await world.use(Grants).obtain({ ...this.session, grant: 'authorization_code' });
    if (!(await this.tokenBySession())) throw new Skip('The server keeps no session');
  }

  async openWhileDisabled(): Promise<void> {
    const restore = await disable(this.world, this.world.actors.user());
    await waitForRevocation(this.world);
    this.outcome = { granted: await this.tokenBySession() };
    await restore();
  }

  expectNoToken(): void {
    if (!this.outcome) throw new Untestable("No link has been opened in a disabled user's session yet.");
    const { granted } = this.outcome;
    if (granted)
      throw new Violation(
        "a link in a disabled user's session to bring no token",
        `it brought a code, and ${granted.describe()}`,
      );
  }

  private async tokenBySession(): Promise<HttpResponse | undefined> {
    if (!this.session)
      throw new Untestable('Start with "a user\'s session brings an app codes with no login".');
    const { client, browser } = this.session;
    const grants = this.world.use(Grants);
    const link = grants.authorizationRequest({ client });
    const authorization = await link.follow({ browser, anonymous: true, mayStick: true });
    if (!authorization.parameter('code')) return undefined;
    const request = grants.codeExchange(authorization);
    const response = await request.send();
    return request.succeeded(response) ? response : undefined;
  }
}
