import { Access } from '../../../oauth/access';
import { refreshed } from '../../../oauth/binding';
import { Grants } from '../../../oauth/grants';
import { Held } from '../../../oauth/held';
import { disable, givePassword, type UserChange } from '../../../oauth/management/user-changes';
import { Management } from '../../../oauth/management/management';
import { isProperRefusal } from '../../../oauth/refusal';
import { waitForRevocation } from '../../../oauth/revocation-lag';
import { refusesCredentials } from '../../../oauth/revocation-methods';
import type { Tokens } from '../../../oauth/tokens';
import { Skip, Untestable, Violation } from '../../../results/errors';
import { NetworkFailure } from '../../../wire/http/network-failure';
import type { World } from '../../../world';
import { SignIn } from '../../identity/sign-in';
import { Revocations, type TokenKind } from '../../revocation/tokens';
import { policyOf } from '../policies';
import { UNBOUND_PUBLIC, waitOutGrace } from '../rotation';
import { BY_CODE, OF_PUBLIC_APPS, WITH_DEVICE } from './kinds';
import { Halt, type Ordeal } from './survey';
import { ignoreSkip, secondTokens, strangersTo } from './uses';

const waits: Ordeal['waits'] = ({ revocationDelaySeconds }) => revocationDelaySeconds;

const canRevoke = ({ server }: World): unknown => server.endpoint('revocation');

/** Its control is the refresh that brought the token. The second try may meet what the first left behind. */
async function expectNoRefresh(world: World, tokens: Tokens, after: string, cause?: string): Promise<void> {
  for (const when of ['', ', also at a second try']) {
    const request = world.use(Grants).refresh(tokens);
    const response = await request.send();
    if (request.succeeded(response))
      throw new Violation(
        `the refresh token to be refused ${after}${when}`,
        `it succeeded: ${response.describe()}`,
        cause,
      );
  }
}

async function watched(world: World, tokens: Tokens): Promise<Tokens> {
  await world.use(Access).watch(tokens, true);
  return (world.use(Held).current = tokens);
}

export const REPLAYING: Ordeal = {
  bundles: BY_CODE,
  waits: ({ revocationDelaySeconds }) => 2 * revocationDelaySeconds,
  async run(kind) {
    const { world } = kind;
    const { request, tokens: first } = await kind.begin();
    const tokens = await watched(world, await refreshed(world, first));
    if (request.succeeded(await request.send())) throw new Skip('The server takes the code again');
    const after = 'after the code of its grant was used again';
    // The refresh comes last, since a server may take it for a reuse and end the grant only then.
    await world.use(Access).expectDead(tokens, after).catch(ignoreSkip);
    await waitForRevocation(world);
    await expectNoRefresh(world, tokens, after);
  },
};

export const REUSING: Ordeal = {
  role: UNBOUND_PUBLIC,
  bundles: OF_PUBLIC_APPS,
  waits: ({ refreshGraceSeconds, revocationDelaySeconds }) => refreshGraceSeconds + revocationDelaySeconds,
  async run(kind) {
    const { world } = kind;
    const used = await secondTokens(kind);
    const latest = await refreshed(world, used);
    await waitOutGrace(world);
    await expectNoRefresh(world, used, 'after it was used', 'refresh-token-reusable');
    await waitForRevocation(world);
    await expectNoRefresh(
      world,
      latest,
      'after its predecessor was used twice',
      'refresh-reuse-not-detected',
    );
  },
};

export const THREATENING: Ordeal = {
  check: canRevoke,
  waits,
  async run(kind) {
    const { world, client } = kind;
    const tokens = await watched(world, await secondTokens(kind));
    const strangers = strangersTo(kind, []);
    if (client.authMethod !== 'none') strangers.push({ id: client.id, authMethod: 'none', grants: [] });
    const heard = [];
    for (const stranger of strangers)
      for (const what of ['access_token', 'refresh_token'] as const)
        heard.push(await world.use(Revocations).request(tokens, what, what, stranger).send());
    if (heard.every((answer) => !answer.ok && (refusesCredentials(answer) || !isProperRefusal(answer))))
      throw new Skip('The revocation endpoint hears no other app');
    const names = strangers.map(({ id }) =>
      id === client.id ? "someone with only the app's id" : `"${id}"`,
    );
    const after = `after ${names.join(' and ')} asked to revoke it`;
    await world
      .use(Access)
      .expectAlive(tokens, after)
      .catch((error: unknown) => {
        ignoreSkip(error);
        return waitForRevocation(world);
      });
    const request = world.use(Grants).refresh(tokens);
    const response = await request.send();
    if (request.succeeded(response)) return;
    await refreshed(world, await secondTokens(kind));
    throw new Violation(`the refresh token to keep working ${after}`, response.describe());
  },
};

/** A revocation that is refused is the finding of the scenarios about who may revoke. */
async function revoke(world: World, tokens: Tokens, what: TokenKind): Promise<string> {
  const response = await world.use(Revocations).request(tokens, what).send();
  if (!response.ok) throw new Skip(`The server did not revoke the token: ${response.describe()}`);
  return (world.use(Held).after = `after the app revoked its ${what.replace('_', ' ')}`);
}

export const REVOKING_ACCESS_TOKEN: Ordeal = {
  check: canRevoke,
  waits,
  async run(kind) {
    const { world } = kind;
    const tokens = await watched(world, await secondTokens(kind));
    await world.use(Access).expectDead(tokens, await revoke(world, tokens, 'access_token'));
  },
};

export const REVOKING_REFRESH_TOKEN: Ordeal = {
  check: canRevoke,
  waits,
  async run(kind) {
    const tokens = await secondTokens(kind);
    const after = await revoke(kind.world, tokens, 'refresh_token');
    await waitForRevocation(kind.world);
    await expectNoRefresh(kind.world, tokens, after);
  },
};

export const REVOKING_GRANT: Ordeal = {
  check: canRevoke,
  waits,
  async run(kind) {
    const { world } = kind;
    const tokens = await watched(world, await secondTokens(kind));
    await revoke(world, tokens, 'refresh_token');
    await world.use(Revocations).expectDeadIfRevocable();
  },
};

/** A change that fails, or is not undone, ends the scenario for good: further logins might lock the account. */
async function whileChanged(world: World, change: UserChange, judge: () => Promise<void>): Promise<void> {
  const halt = (error: unknown): never => {
    // The runner repeats no scenario that has this mark.
    world.raced = true;
    throw error instanceof Untestable && !(error instanceof NetworkFailure) ? new Halt(error.message) : error;
  };
  const restore = await change(world, world.actors.user()).catch(halt);
  try {
    await waitForRevocation(world);
    await judge();
  } finally {
    await restore().catch(halt);
  }
}

export const DISABLING: Ordeal = {
  bundles: WITH_DEVICE,
  judgesPlain: true,
  waits,
  check: (world) =>
    policyOf(world, 'disablingUserEndsAccess') && world.use(Management).binding('disableUser'),
  async run(kind) {
    const { world } = kind;
    const tokens = await secondTokens(kind);
    const isSignIn = tokens.scope.includes('openid') && world.server.findEndpoint('userinfo');
    const userinfo = isSignIn ? world.use(SignIn).userinfo(tokens) : undefined;
    const wasOpen = userinfo?.succeeded(await userinfo.send('control'));
    const after = 'after a refresh, and after the user was disabled';
    await whileChanged(world, disable, async () => {
      const answer = wasOpen ? await userinfo?.send() : undefined;
      if (answer && userinfo?.succeeded(answer))
        throw new Violation(`userinfo to refuse the access token ${after}`, answer.describe());
      await expectNoRefresh(world, tokens, after);
    });
  },
};

export const CHANGING_PASSWORD: Ordeal = {
  bundles: WITH_DEVICE,
  judgesPlain: true,
  waits,
  check: (world) =>
    policyOf(world, 'passwordChangeEndsRefreshTokens') && world.use(Management).binding('changePassword'),
  async run(kind) {
    const { world } = kind;
    const tokens = await secondTokens(kind);
    await whileChanged(world, givePassword, () =>
      expectNoRefresh(world, tokens, "after a refresh, and after the user's password was changed"),
    );
  },
};
