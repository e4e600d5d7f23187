import type { TokenRequest } from '../../../oauth/app-request';
import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { waitForExpiry } from '../../../oauth/expiry';
import { Grants } from '../../../oauth/grants';
import { Browser } from '../../../oauth/login/browser';
import { randomValue } from '../../../oauth/random';
import { plainScopes } from '../../../oauth/scopes';
import type { Client } from '../../../run/environment/environment';
import type { World } from '../../../world';
import { limited, MADE_UP, withheldScope } from '../../tokens/scopes/withheld';
import { consentIn } from '../../users/pages/consent-page';
import { MISTAKES } from '../circumstances/exchanges';
import { nearMiss } from '../near-misses/addresses';
import { FOREIGN_ADDRESS } from '../redirects';
import type { Errand, Outcome } from './tour';
import {
  ACCESS_TOKEN_BUNDLES,
  ALL_BUNDLES,
  BACKGROUND,
  BUNDLES,
  CODE_AND_TOKEN,
  IMPLICIT,
  NEW_CONSENT,
  NEW_LOGIN,
  OTHER_APPS,
} from './ways';

type Change = (link: AuthorizationRequest) => unknown;

const PROMPTS = [BACKGROUND, NEW_CONSENT, NEW_LOGIN];

export const punctuate: Change = ({ form }) => form.set('state', `${randomValue()} +&a=/?#%41x`);

/** A link that is granted shows by that that its way is served. */
export async function follow(link: AuthorizationRequest, browser: Browser): Promise<Outcome> {
  const authorization = await link.follow({ browser, mayStick: true });
  return { authorization, counts: authorization.granted || undefined };
}

export async function exchange(
  world: World,
  outcome: Outcome,
  spoil?: (request: TokenRequest) => unknown,
): Promise<Outcome> {
  if (!outcome.authorization.parameter('code')) return outcome;
  const request = world.use(Grants).codeExchange(outcome.authorization);
  spoil?.(request);
  outcome.exchange = await request.send();
  outcome.tokens = request.tokensIn(outcome.exchange);
  return outcome;
}

export const FOLLOWING: Errand = {
  bundles: ALL_BUNDLES,
  triesPasts: true,
  async run(link, browser) {
    punctuate(link);
    const { authorization } = await follow(link, browser);
    return { authorization, counts: authorization.granted };
  },
};

export const visitingInBackground = (world: World): Errand => ({
  words: 'in the background with nobody signed in,',
  bundles: ALL_BUNDLES,
  without: [...PROMPTS, IMPLICIT],
  isAnonymous: true,
  async run(link) {
    punctuate(link);
    link.form.set('prompt', 'none');
    return {
      authorization: await link.follow({ browser: new Browser(world), anonymous: true, mayStick: true }),
    };
  },
});

export const DENYING: Errand = {
  words: 'that the user denied,',
  bundles: ALL_BUNDLES,
  without: PROMPTS,
  async run(link, browser) {
    punctuate(link);
    link.form.set('prompt', 'consent');
    const authorization = await link.follow({ browser, decision: 'deny', mayStick: true });
    // A server may show its consent page first, and only then refuse that way of asking.
    return { authorization, counts: consentIn(authorization)?.answer ? undefined : false };
  },
};

export const exchanging = (world: World, change?: Change): Errand => ({
  triesPasts: !change,
  async run(link, browser) {
    change?.(link);
    const outcome = await exchange(world, await follow(link, browser));
    return { ...outcome, counts: outcome.authorization.granted };
  },
});

/** The usual scope is likely to be the server's default too, which a lost scope would fall back to. */
export const exchangingForRareScope = (world: World): Errand => ({
  ...exchanging(world, ({ form, grant: { client, scope } }) => {
    const plain = plainScopes(world.environment, client);
    const rare = plain.filter((name) => !scope.includes(name)).slice(0, 1);
    scope.splice(0, Infinity, ...scope.filter((name) => !plain.includes(name)), ...rare);
    form.set('scope', scope.join(' '));
  }),
  where: {
    description: 'that may ask for two scopes',
    test: (client) => plainScopes(world.environment, client).length > 1,
  },
  bundles: [...BUNDLES, ...ACCESS_TOKEN_BUNDLES],
  without: [BACKGROUND],
  needsSession: true,
});

export const askingForLoginTime = (world: World): Errand => ({
  words: 'with max_age,',
  without: [NEW_LOGIN],
  needsSession: true,
  async run(link, browser) {
    link.form.set('max_age', '10000');
    const outcome = await exchange(world, await follow(link, browser));
    return { ...outcome, counts: Boolean(outcome.tokens?.idToken) && !outcome.authorization.sawLogin };
  },
});

function misusing(world: World, words: string, misuse: (outcome: Outcome) => Promise<Outcome>): Errand {
  return {
    words: `whose code is sent ${words},`,
    bundles: [...BUNDLES, [CODE_AND_TOKEN]],
    async run(link, browser) {
      const { authorization } = await follow(link, browser);
      if (!authorization.parameter('code')) return { authorization, counts: false };
      const outcome = await misuse({ authorization });
      // The control may fail for the same defect, as where a lost challenge makes the verifier wrong.
      return outcome.tokens ? { ...outcome, counts: true } : outcome;
    },
  };
}

const mistaking = (world: World, words: string): Errand =>
  misusing(world, words, (outcome) => exchange(world, outcome, MISTAKES[words]));

export const MISUSES: Record<string, (world: World) => Errand> = {
  'with no verifier': (world) => ({ ...mistaking(world, 'with no verifier'), triesPasts: true }),
  'with a different redirect address': (world) => mistaking(world, 'with a different redirect address'),
  'by another app': (world) =>
    misusing(world, 'by another app', (outcome) =>
      exchange(world, outcome, (request) => {
        request.client = world.actors.anotherApp({ grants: ['authorization_code'] }, request.grant.client);
      }),
    ),
  'a second time': (world) =>
    misusing(world, 'a second time', async (outcome) => {
      const counts = Boolean((await exchange(world, outcome)).tokens);
      return { ...(counts ? await exchange(world, outcome) : outcome), counts };
    }),
  'after its lifetime': (world) => ({
    ...misusing(world, 'after its lifetime', (outcome) => Promise.resolve(outcome)),
    where: {
      description: 'that states its lifetimes.code',
      test: ({ lifetimes }) => (lifetimes?.code ?? Infinity) <= world.environment.limits.longestWaitSeconds,
    },
    async finish(outcome) {
      const { receivedAt, request } = outcome.authorization;
      await waitForExpiry(world, 'code', receivedAt, request.grant.client.lifetimes?.code);
      await exchange(world, outcome);
    },
  }),
};

export function flawed(
  words: string,
  change: Change,
  where?: Errand['where'],
  bundles = ALL_BUNDLES,
): Errand {
  return {
    words: `${words},`,
    bundles,
    where,
    run(link, browser) {
      change(link);
      return follow(link, browser);
    },
  };
}

/** The scope that a flawed link asked for besides its own. */
export const furtherScopeOf = ({ form }: AuthorizationRequest): string =>
  form.get('scope')?.split(' ').at(-1) ?? '';

function overreaching(
  world: World,
  words: string,
  scopeFor: (client: Client) => string | undefined,
  where?: Errand['where'],
): Errand {
  const add: Change = ({ form, grant }) =>
    form.set('scope', [...grant.scope, scopeFor(grant.client)].join(' '));
  const errand = flawed(words, add, where);
  return { ...errand, run: async (...stop) => exchange(world, await errand.run(...stop)) };
}

export const FLAWS: Record<string, (world: World) => Errand> = {
  'with an address on another host': () =>
    flawed('with a redirect_uri on another host', ({ form }) => form.set('redirect_uri', FOREIGN_ADDRESS)),
  "with an address below the app's address": () =>
    flawed(
      'with a redirect_uri below the registered one',
      ({ form }) => form.set('redirect_uri', nearMiss(form.get('redirect_uri') ?? '', 'a path below it')),
      { description: 'with a web address', test: ({ redirectUri = '' }) => /^https?:/.test(redirectUri) },
    ),
  'with a withheld scope': (world) =>
    overreaching(
      world,
      'with a withheld scope',
      (client) => withheldScope(world, client),
      limited(world).where,
    ),
  'with a made-up scope': (world) => overreaching(world, 'with a made-up scope', () => MADE_UP),
  'with no challenge though its app must use one': () =>
    flawed(
      'with no PKCE challenge',
      (link) => link.usePkce(undefined),
      {
        description: 'that has requires: [pkce]',
        test: ({ requires }) => Boolean(requires?.includes('pkce')),
      },
      BUNDLES,
    ),
  'for a token though its app may only have codes': () =>
    flawed(
      'with response_type=token',
      ({ form }) => form.set('response_type', 'token'),
      {
        description: 'but not the implicit grant',
        test: ({ grants, responseTypes }) => !grants.includes('implicit') && !responseTypes?.length,
      },
      BUNDLES,
    ),
};

/** It goes no further than the login page, so the session stays as old as it is. */
export const demandingLogin = (name: string, value: string): Errand => ({
  words: `with ${name}=${value},`,
  bundles: ALL_BUNDLES,
  without: [...(name === 'prompt' ? PROMPTS : [NEW_LOGIN]), IMPLICIT],
  needsSession: true,
  async run(link, browser) {
    link.form.set(name, value);
    const outcome = { authorization: await link.follow({ browser, stopAt: 'login', mayStick: true }) };
    return { ...outcome, counts: outcome.authorization.sawLogin || undefined };
  },
});

export const demandingConsent = (world: World): Errand => ({
  words: 'with prompt=consent,',
  // Whether its users are ever asked is a setting of each app.
  without: [...PROMPTS, ...OTHER_APPS],
  needsSession: true,
  async run(link, browser) {
    const given = await exchange(world, await follow(link, browser));
    if (!given.tokens) return { ...given, counts: false };
    link.form.set('prompt', 'consent');
    return { ...(await follow(link, browser)), counts: true };
  },
});
