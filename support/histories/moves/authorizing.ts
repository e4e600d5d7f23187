import { withheldScope } from '../../checks/tokens/scopes/withheld';
import { Authorization } from '../../oauth/authorization';
import { Grants, type Wish } from '../../oauth/grants';
import { Browser } from '../../oauth/login/browser';
import { Skip, Untestable } from '../../results/errors';
import { scopesFor } from '../asking';
import type { History } from '../history';
import { authorize, take } from '../issuing';
import type { Move } from '../move';
import { RULES } from '../rules';
import { isOdd, properScopes } from '../scopes';
import { flawIf, type Turn } from '../turn';
import { exchange } from './exchanging';

export async function withCode(history: History, wish: Wish): Promise<Turn> {
  const ending = await authorize(history, wish);
  if (!(ending instanceof Authorization)) return { checks: [] };
  const stumble = new Skip(`The server refuses those scopes (${ending.describe()})`);
  const error = ending.parameter('error');
  const flaw = flawIf(
    error !== 'invalid_scope',
    'a refusal over scopes to say invalid_scope',
    ending.describe(),
  );
  const control = (): Promise<unknown> => history.world.use(Grants).authorize({ client: history.client });
  // A server may also say that the app is not authorized for a scope that it withholds.
  const isJudged = error && !wish.scope?.includes(withheldScope(history.world, history.client) ?? '');
  return {
    checks: isJudged ? [{ claim: 'error', rule: RULES.scopeError, flaw, control }] : [],
    open: stumble,
    stumble,
  };
}

export async function withTokens(history: History, wish: Wish): Promise<Turn> {
  const authorized = await withCode(history, wish);
  if (authorized.stumble) return authorized;
  const turn = await exchange(history, 'latest');
  if (turn.stumble instanceof Untestable) throw turn.stumble;
  return turn;
}

function again(history: History, count?: number): Wish {
  const { user, client, restoreUser, line } = history;
  if (restoreUser) throw new Skip('The user cannot log in now');
  if (!client.grants.includes('authorization_code')) throw new Skip(`"${client.id}" gets no codes`);
  const { scope = [], indicator } = count ? scopesFor(history, count) : line.grant;
  return { user, indicator, scope: properScopes(history, scope) };
}

/** Further authorizations, in the same session and so with whatever consent the server remembers. */
export const authorizations: Move[] = [
  {
    sentence: 'the user gives the app a further code',
    weight: 4,
    part: 'growth',
    safety: 'production',
    play: (history) => withCode(history, again(history)),
  },
  {
    sentence: 'the user gives the app further tokens',
    weight: 8,
    part: 'growth',
    safety: 'production',
    play: (history) => withTokens(history, again(history)),
  },
  {
    sentence: 'the user gives the app further tokens for one scope',
    plainer: ['the user gives the app further tokens'],
    weight: 5,
    part: 'growth',
    safety: 'production',
    play: (history) => withTokens(history, again(history, 1)),
  },
  {
    sentence: 'the user gives the app further tokens for the same scopes in reverse',
    weight: 3,
    part: 'growth',
    safety: 'production',
    async play(history: History): Promise<Turn> {
      const { lines, line } = history;
      if (lines.length > 1 || !line.granted || isOdd(history, line.grant))
        throw new Skip('There is not just one grant to compare with');
      const wish = again(history);
      const turn = await withTokens(history, { ...wish, scope: wish.scope?.toReversed() });
      const [before, now] = lines.map(({ granted }) => granted?.join(' '));
      const flaw = flawIf(now !== before, `the same scopes as before, "${before}"`, `the app got "${now}"`);
      if (now !== undefined) turn.checks.push({ claim: 'whole', rule: RULES.scopeOrder, flaw });
      return turn;
    },
  },
  {
    sentence: 'a second user gives the app tokens too',
    weight: 2,
    safety: 'production',
    tag: '@serial',
    async play(history: History): Promise<Turn> {
      const { world, client, model, line } = history;
      if (history.neighbourTokens) throw new Skip('The second user has done that already');
      if (!line.grant.user) throw new Skip('The app acts for no user');
      if (line.isByDevice) throw new Skip("The app is on one user's device");
      const user = history.neighbour ?? world.actors.anotherUser();
      const tokens = await world.use(Grants).obtain({ client, user });
      history.neighbourTokens = await take(
        history,
        { grant: tokens, family: model.authorized(user.username) },
        tokens,
      );
      return { checks: [] };
    },
  },
  {
    sentence: 'the user gives another app tokens too',
    weight: 2,
    safety: 'shared',
    async play(history: History): Promise<Turn> {
      const { world, model, user } = history;
      if (history.otherAppTokens) throw new Skip('The user has done that already');
      if (history.restoreUser) throw new Skip('The user cannot log in now');
      const client = world.actors.anotherApp({ grants: ['authorization_code'] }, history.client);
      // In a session of its own, since a revocation may end the one that its token came from.
      const tokens = await world.use(Grants).obtain({ client, user, browser: new Browser(world) });
      const family = model.authorizedElsewhere(user.username);
      history.otherAppTokens = await take(history, { grant: tokens, family }, tokens);
      model.threatened(family, `whatever became of the tokens of "${history.client.id}"`, RULES.otherApps);
      return { checks: [] };
    },
  },
  {
    // A server may end a session along with its last app, and keep one that it shares.
    sentence: 'the user visits another app in the same session',
    weight: 0,
    safety: 'shared',
    async play(history: History): Promise<Turn> {
      const { world, user, browser, standing } = history;
      if (!standing.session || standing.session.bans.length > 0 || history.restoreUser)
        throw new Skip('The user has no session');
      const client = world.actors.anotherApp({ grants: ['authorization_code'] }, history.client);
      await world.use(Grants).obtain({ client, user, browser });
      return { checks: [] };
    },
  },
];
