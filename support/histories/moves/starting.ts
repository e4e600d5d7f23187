import { GRANT_OF, Routes } from '../../checks/tokens/grants/routes';
import { limited } from '../../checks/tokens/scopes/withheld';
import { TokenRequest } from '../../oauth/app-request';
import { quickestRole } from '../../oauth/expiry';
import { Grants, type Wish } from '../../oauth/grants';
import { NewApps } from '../../oauth/management/new-apps';
import { errorCodeOf } from '../../oauth/refusal';
import type { Tokens } from '../../oauth/tokens';
import { widenConsent } from '../../oauth/wider-consent';
import { Skip, Untestable } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { Role } from '../../run/scenario/actors';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { ASKS, type Ask } from '../asking';
import type { History } from '../history';
import { openLine, take } from '../issuing';
import { FOREVER } from '../model';
import type { Move } from '../move';
import { isOdd, scopeChecks } from '../scopes';
import type { Turn } from '../turn';
import { withCode, withTokens } from './authorizing';

/** One that can refresh, if there is one. */
function cast(world: World, role: Role, grant: string): Client {
  const refreshing = { ...role, grants: [grant, 'refresh_token'] };
  return world.actors.app(
    world.actors.candidates(refreshing).length > 0 ? refreshing : { ...role, grants: [grant] },
  );
}

/** How often `explore` asks for each. */
type Weights = Partial<Record<keyof typeof ASKS, number>>;

const thrice = (weights: Weights): Weights =>
  Object.fromEntries(Object.entries(weights).map(([ask, weight]) => [ask, 3 * weight]));

type App = Pick<Move, 'weight' | 'safety'> & {
  /** Grants that no such app should have. */ lacks?: string[];
  /** Default: those of each way to a token. */
  asks?: Weights;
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
    weight: 4,
    safety: 'production',
    find(world, grant) {
      const role = quickestRole(world, 'accessToken', { grants: [grant] });
      return cast(world, role.where ? role : { shortLived: true }, grant);
    },
  },
  'a newly registered app': {
    weight: 5,
    safety: 'shared',
    lacks: ['password', GRANT_OF.device],
    find: (world) => world.use(NewApps).register(),
  },
  'an app with limited scopes': {
    weight: 4,
    safety: 'production',
    asks: { ' for a withheld scope too': 3, ' for a withheld scope alone': 2, ' for no scope': 1 },
    find: (world, grant) => cast(world, limited(world), grant),
  },
};

/** A history starts from the scopes that it names, unless the server has a reason of its own to grant fewer. */
async function startWithTokens(history: History, wish: Wish): Promise<Turn> {
  const turn = await withTokens(history, wish);
  const [held] = history.held;
  if (!held || turn.checks.some(({ flaw }) => flaw)) return turn;
  if (!(await widenConsent(history.world, held.line.grant, held.tokens.scope, history.browser))) return turn;
  history.startOver();
  return withTokens(history, wish);
}

async function startFrom(history: History, request: TokenRequest, tokens: Tokens): Promise<Turn> {
  const { model, standing } = history;
  const line = openLine(history, request.grant);
  const password = request.form.get('password');
  if (password) standing.password = model.issued(line.family, 'password', password, FOREVER);
  line.isByDevice = request.form.get('grant_type') === GRANT_OF.device;
  history.held.push(await take(history, line, tokens));
  return { about: 'access token', checks: await scopeChecks(history, line, tokens, undefined) };
}

function refused(response: HttpResponse): Turn {
  const stumble = new Skip(`The server gives no tokens for that (${response.describe()})`);
  return { checks: [], open: stumble, stumble };
}

async function directly(history: History, wish: Wish, grant: string): Promise<Turn> {
  const grants = history.world.use(Grants);
  const request = await grants.tokenRequest({ ...wish, client: history.client, grant });
  if (!isOdd(history, wish)) return startFrom(history, request, await grants.redeem(request));
  const response = await request.send();
  const tokens = request.tokensIn(response);
  return tokens ? startFrom(history, request, tokens) : refused(response);
}

async function byDevice(history: History, wish: Wish, grant: string): Promise<Turn> {
  const { world, client } = history;
  const chosen = { ...wish, client, grant };
  const { request, response } = await world.use(Routes).tryDevice(chosen, chosen, '');
  const tokens = request instanceof TokenRequest && request.tokensIn(response);
  if (tokens) return startFrom(history, request, tokens);
  // The codes of a short-lived app may not outlast the login.
  const isLate = client.shortLived && errorCodeOf(response) === 'expired_token';
  if (isLate || isOdd(history, wish)) return refused(response);
  throw new Untestable(`"${client.id}" could not get a token by ${grant}: ${response.describe()}.`);
}

interface Way {
  grant: string;
  /** The opening that it shrinks to. */
  plain: string;
  safety?: Move['safety'];
  play(history: History, wish: Wish, grant: string): Promise<Turn>;
  asks: Weights;
}

const BY_CODE: Weights = {
  '': 10,
  ' for one scope': 3,
  ' for a sign-in': 4,
  ' for one API': 3,
  ' for no scope': 2,
  ' for a made-up scope too': 1,
};

const WAYS: Record<string, Way> = {
  tokens: { grant: GRANT_OF.code, plain: 'tokens', play: startWithTokens, asks: thrice(BY_CODE) },
  'a code': { grant: GRANT_OF.code, plain: 'a code', play: withCode, asks: BY_CODE },
  'tokens by the password grant': {
    grant: GRANT_OF.password,
    plain: 'tokens',
    play: directly,
    asks: { '': 14, ' for a made-up scope too': 2 },
  },
  'a token of its own': {
    grant: GRANT_OF.own,
    plain: 'tokens',
    play: directly,
    asks: { '': 7, ' for a look-alike scope too': 2 },
  },
  'tokens from a device': {
    grant: GRANT_OF.device,
    plain: 'tokens',
    safety: 'shared',
    play: byDevice,
    asks: { '': 10, ' for one API': 3, ' for a made-up scope too': 1 },
  },
};

/** The moves with which a history begins. */
export const starts: Move[] = Object.entries(APPS).flatMap(([name, app]) =>
  Object.entries(WAYS)
    .filter(([, { grant }]) => !app.lacks?.includes(grant))
    .flatMap(([words, way]) =>
      Object.entries(app.asks ?? way.asks).map(([ask, weight]): Move => ({
        sentence: `${name} starts with ${words}${ask}`,
        plainer: ['tokens', way.plain, words, words + ask].flatMap((opening) =>
          ['a confidential app', 'a public app', name].map((who) => `${who} starts with ${opening}`),
        ),
        weight: app.weight * weight,
        safety: way.safety ?? app.safety,
        hasNoUser: way.grant === GRANT_OF.own,
        async play(history: History): Promise<Turn> {
          await history.begin(await app.find(history.world, way.grant));
          const wish = (ASKS as Record<string, Ask>)[ask] as Ask;
          return way.play(history, wish(history, way.grant !== GRANT_OF.own), way.grant);
        },
      })),
    ),
);
