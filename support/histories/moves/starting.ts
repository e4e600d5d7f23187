import { Authorization } from '../../oauth/authorization';
import { quickestRole } from '../../oauth/expiry';
import { Grants, type Wish } from '../../oauth/grants';
import { NewApps } from '../../oauth/management/new-apps';
import { plainScopes, resourcesFor } from '../../oauth/scopes';
import { scopeList } from '../../oauth/tokens';
import { widenConsent } from '../../oauth/wider-consent';
import { Skip, Untestable } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { Role } from '../../run/scenario/actors';
import type { World } from '../../world';
import type { History } from '../history';
import { authorize, openLine, take } from '../issuing';
import type { Move } from '../move';
import { RULES } from '../rules';
import { MADE_UP_SCOPE, scopeChecks } from '../scopes';
import { flawIf, type Turn } from '../turn';
import { exchange } from './exchanging';

/** One that can refresh, if there is one. */
function cast(world: World, role: Role, grant: string): Client {
  const refreshing = { ...role, grants: [grant, 'refresh_token'] };
  return world.actors.app(
    world.actors.candidates(refreshing).length > 0 ? refreshing : { ...role, grants: [grant] },
  );
}

type App = Pick<Move, 'weight' | 'safety'> & {
  /** Grants that no such app should have. */ lacks?: string[];
  find(world: World, grant: string): Client | Promise<Client>;
};

const APPS: Record<string, App> = {
  'a confidential app': {
    weight: 10,
    safety: 'production',
    find: (world, grant) => cast(world, { kind: 'confidential' }, grant),
  },
  'a public app': {
    weight: 8,
    safety: 'production',
    lacks: ['client_credentials', 'password'],
    find: (world, grant) => cast(world, { kind: 'public' }, grant),
  },
  'a short-lived app': {
    weight: 3,
    safety: 'production',
    find(world, grant) {
      const role = quickestRole(world, 'accessToken', { grants: [grant] });
      return cast(world, role.where ? role : { shortLived: true }, grant);
    },
  },
  'a newly registered app': {
    weight: 5,
    safety: 'shared',
    lacks: ['password'],
    find: (world) => world.use(NewApps).register(),
  },
};

/** What opens a resource, and then further scopes until there are that many. */
function scopesFor({ world, client }: History, count: number, withUser = true): Wish {
  const { scope, indicator } = world
    .use(Grants)
    .grant({ client }, withUser ? world.actors.user() : undefined);
  const plain = plainScopes(world.environment, client);
  const missing = count - scope.filter((name) => plain.includes(name)).length;
  const more = plain.filter((name) => !scope.includes(name)).slice(0, Math.max(0, missing));
  return { scope: [...scope, ...more], indicator };
}

const ASKS: Record<string, [weight: number, (history: History) => Wish]> = {
  '': [10, (history) => scopesFor(history, 2)],
  ' for one scope': [4, (history) => scopesFor(history, 1)],
  ' for a sign-in': [
    3,
    (history) => {
      if (!history.world.server.discovery.openid || history.client.scopes?.includes('openid') === false)
        throw new Skip('The app cannot use OpenID Connect');
      const wish = scopesFor(history, 2);
      return { ...wish, scope: ['openid', ...(wish.scope ?? [])] };
    },
  ],
  ' for one API': [
    2,
    ({ world, client }) => {
      const resource = resourcesFor(world.environment, client, true).find(({ indicator }) => indicator);
      if (!resource) throw new Skip('No resource has an indicator', 'give a resource an indicator');
      return { scope: scopeList(resource.scope), indicator: resource.indicator };
    },
  ],
  ' for no scope': [1, () => ({ scope: [] })],
  ' for a made-up scope too': [
    1,
    (history) => {
      const wish = scopesFor(history, 1);
      return { ...wish, scope: [...(wish.scope ?? []), MADE_UP_SCOPE] };
    },
  ],
};

async function withCode(history: History, wish: Wish): Promise<Turn> {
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
  return {
    checks: error ? [{ claim: 'error', rule: RULES.scopeError, flaw, control }] : [],
    open: stumble,
    stumble,
  };
}

async function withTokens(history: History, wish: Wish): Promise<Turn> {
  const authorized = await withCode(history, wish);
  if (authorized.stumble) return authorized;
  const turn = await exchange(history, 'latest');
  if (turn.stumble instanceof Untestable) throw turn.stumble;
  return turn;
}

/** A history starts from the scopes that it names, unless the server has a reason of its own to grant fewer. */
async function startWithTokens(history: History, wish: Wish): Promise<Turn> {
  const turn = await withTokens(history, wish);
  const [held] = history.held;
  if (!held || turn.checks.some(({ flaw }) => flaw)) return turn;
  if (!(await widenConsent(history.world, held.line.grant, held.tokens.scope, history.browser))) return turn;
  history.startOver();
  return withTokens(history, wish);
}

async function directly(history: History, grant: string): Promise<Turn> {
  const grants = history.world.use(Grants);
  const wish = scopesFor(history, 2, grant === 'password');
  const request = await grants.tokenRequest({ ...wish, client: history.client, grant });
  const tokens = await grants.redeem(request);
  const line = openLine(history, request.grant);
  history.held.push(await take(history, line, tokens));
  return { about: 'access token', checks: await scopeChecks(history, line, tokens, undefined) };
}

type Opening = [words: string, grant: string, weight: number, play: Move['play'], plain: string];

const OPENINGS: Opening[] = [
  ...Object.entries(ASKS).flatMap(([words, [weight, wish]]): Opening[] => [
    [
      `tokens${words}`,
      'authorization_code',
      weight * 2,
      (history) => startWithTokens(history, wish(history)),
      'tokens',
    ],
    [`a code${words}`, 'authorization_code', weight, (history) => withCode(history, wish(history)), 'a code'],
  ]),
  ['tokens by the password grant', 'password', 5, (history) => directly(history, 'password'), 'tokens'],
  [
    'a token of its own',
    'client_credentials',
    3,
    (history) => directly(history, 'client_credentials'),
    'tokens',
  ],
];

/** The moves with which a history begins. */
export const starts: Move[] = Object.entries(APPS).flatMap(([name, app]) =>
  OPENINGS.filter(([, grant]) => !app.lacks?.includes(grant)).map(([words, grant, weight, play, plain]) => ({
    sentence: `${name} starts with ${words}`,
    plainer: ['tokens', plain, words].flatMap((opening) =>
      ['a confidential app', name].map((who) => `${who} starts with ${opening}`),
    ),
    weight: app.weight * weight,
    safety: app.safety,
    hasNoUser: grant === 'client_credentials',
    async play(history: History): Promise<Turn> {
      await history.begin(await app.find(history.world, grant));
      return play(history);
    },
  })),
);

function again(history: History, count?: number): Wish {
  const { user, client, restoreUser, line } = history;
  if (restoreUser) throw new Skip('The user cannot log in now');
  if (!client.grants.includes('authorization_code')) throw new Skip(`"${client.id}" gets no codes`);
  const { scope, indicator } = count ? scopesFor(history, count) : line.grant;
  return { user, indicator, scope: scope?.filter((name) => name !== MADE_UP_SCOPE) };
}

/** Further authorizations, in the same session and so with whatever consent the server remembers. */
export const authorizations: Move[] = [
  {
    sentence: 'the user gives the app a further code',
    weight: 2,
    safety: 'production',
    play: (history) => withCode(history, again(history)),
  },
  {
    sentence: 'the user gives the app further tokens',
    weight: 4,
    safety: 'production',
    play: (history) => withTokens(history, again(history)),
  },
  {
    sentence: 'the user gives the app further tokens for one scope',
    plainer: ['the user gives the app further tokens'],
    weight: 2,
    safety: 'production',
    play: (history) => withTokens(history, again(history, 1)),
  },
  {
    sentence: 'the user gives the app further tokens for the same scopes in reverse',
    weight: 3,
    safety: 'production',
    async play(history: History): Promise<Turn> {
      const { lines, line } = history;
      if (lines.length > 1 || !line.granted) throw new Skip('There is not just one grant to compare with');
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
];
