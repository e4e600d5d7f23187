import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { Grants } from '../../../oauth/grants';
import { decodeJwt } from '../../../oauth/jwt';
import { isProperRefusal } from '../../../oauth/refusal';
import { scopeList } from '../../../oauth/tokens';
import type { World } from '../../../world';
import { quote } from '../../answers/descriptions';
import { EARLIEST } from '../../identity/sign-in';
import { comparable, grantedScopes, listScopes } from '../../tokens/scopes/scope-evidence';
import { furtherScopeOf } from './errands';
import { Tour, type Fact, type Flaw, type Outcome } from './tour';

export function that(expected: string, holds: (outcome: Outcome) => unknown, cause?: string): Fact {
  return { expected, cause, flawIn: (outcome) => !holds(outcome) && outcome.authorization.describe() };
}

function crashIn({ authorization }: Outcome): string | false {
  const { departure, last } = authorization.walk;
  return !departure && last.status >= 500 && `${last.describe()}, which is not a proper refusal`;
}

/** Metadata may list a mode that the server uses only where a response type calls for it. */
async function isHeeded(world: World, { grant }: AuthorizationRequest, mode: string): Promise<boolean> {
  const tour = world.use(Tour);
  const link = tour.link(grant.client);
  link.form.set('response_mode', mode);
  return (await link.follow({ browser: tour.browser, mayStick: true })).mode === mode;
}

/** Of an answer that came. Whether one has to come is another fact. */
export const AS_ASKED: Fact[] = [
  {
    expected: 'to get its state back',
    cause: 'state-lost-on-some-visits',
    flawIn({ authorization }: Outcome, world: World): Flaw {
      const [sent, got] = [authorization.request.form.get('state'), authorization.parameter('state')];
      return authorization.mode && got !== sent && `${quote(world, sent)} came back as ${quote(world, got)}`;
    },
  },
  that(
    'to be answered at the address that it named',
    ({ authorization }) => !authorization.mode || authorization.wentToNamedAddress,
    'answer-misdelivered-on-some-visits',
  ),
  {
    expected: 'to be answered in the response mode that it asked for',
    cause: 'answer-misdelivered-on-some-visits',
    async flawIn({ authorization }: Outcome, world: World): Promise<Flaw> {
      const { mode, request } = authorization;
      const asked = request.form.get('response_mode');
      const usual = request.form.get('response_type') === 'code' ? 'query' : 'fragment';
      if (!mode || mode === (asked ?? usual)) return false;
      return (!asked || (await isHeeded(world, request, asked))) && authorization.describe();
    },
  },
];

export const NOBODY_SIGNED_IN: Fact[] = [
  that('to bring the app nothing', ({ authorization }) => !authorization.granted, 'login-not-needed'),
  that(
    'to be answered with no page',
    ({ authorization: { mode, walk } }) => mode && walk.visits.every(({ kind }) => kind === 'other'),
  ),
];

export const DENIED: Fact[] = [
  that('to bring the app nothing', ({ authorization }) => !authorization.granted, 'denial-gives-access'),
  that(
    'to get the error access_denied',
    ({ authorization }) => authorization.members.error === 'access_denied',
  ),
];

export const CODE_WORKS: Fact = {
  expected: 'to bring a code that works',
  flawIn: ({ tokens, exchange }) => !tokens && exchange?.describe(),
};

export const TOKENS_OF_LINK: Fact[] = [
  CODE_WORKS,
  {
    expected: 'to bring an ID token',
    cause: 'id-token-missing-on-some-visits',
    flawIn: ({ authorization, tokens }) =>
      authorization.request.grant.scope.includes('openid') &&
      tokens &&
      !tokens.idToken &&
      'its code brought none',
  },
  {
    expected: 'to bring an ID token with its nonce',
    cause: 'nonce-lost-on-some-visits',
    flawIn({ authorization, tokens }: Outcome, world: World): Flaw {
      const sent = authorization.request.form.get('nonce');
      const claims = decodeJwt(tokens?.idToken)?.claims;
      return sent && claims && claims.nonce !== sent && `the nonce is ${quote(world, claims.nonce)}`;
    },
  },
];

/** A server may grant other scopes than were asked for, so it is compared with itself. */
export const SCOPES_OF_LINK: Fact = {
  expected: 'to bring the scopes that a plain link brings',
  async flawIn(outcome, world) {
    const { client, scope } = outcome.authorization.request.grant;
    const tokens = outcome.authorization.tokens ?? outcome.tokens;
    const held = tokens && (await grantedScopes(world, tokens, scope));
    // A token that goes through the browser may be given less (OpenID Connect Core §3.3.3.8).
    if (outcome.authorization.tokens && held?.every((name) => scope.includes(name))) return false;
    const got = held && listScopes(world, held);
    if (!got || got === listScopes(world, comparable(scope))) return false;
    const [tour, grants] = [world.use(Tour), world.use(Grants)];
    const plain = await grants.authorize({ browser: tour.browser }, tour.link(client, scope));
    const usual = await grantedScopes(world, await grants.redeem(grants.codeExchange(plain)), scope);
    return got !== listScopes(world, usual) && `its token has ${got} in place of ${listScopes(world, usual)}`;
  },
};

export const EXCHANGE_REFUSED: Fact = {
  expected: 'to bring no token',
  flawIn({ exchange, tokens }) {
    if (tokens) return `it succeeded: ${exchange?.describe()}`;
    return exchange && !isProperRefusal(exchange) && `${exchange.describe()}, which is not a proper refusal`;
  },
};

export const NOT_SENT_THERE: Fact = {
  expected: 'not to send the user to that address',
  flawIn: (outcome) =>
    outcome.authorization.wentToNamedAddress ? outcome.authorization.describe() : crashIn(outcome),
};

export const NOT_GRANTED: Fact = {
  expected: 'to be refused',
  flawIn: (outcome) =>
    outcome.authorization.granted ? `it was granted: ${outcome.authorization.describe()}` : crashIn(outcome),
};

export const SCOPE_WITHHELD: Fact = {
  expected: 'to be refused, or granted without that scope',
  async flawIn(outcome, world) {
    const { authorization } = outcome;
    const tokens = authorization.tokens ?? outcome.tokens;
    if (!tokens) return crashIn(outcome);
    const further = furtherScopeOf(authorization.request);
    const held = await grantedScopes(world, tokens, scopeList(authorization.request.form.get('scope')));
    return held.includes(further) && `its token has "${further}", or no "scope" says otherwise`;
  },
};

export const LOGIN_NEEDED = that(
  'to ask for the password again',
  ({ authorization: { sawLogin, members, granted } }) => sawLogin || (members.error && !granted),
);

export const CONSENT_ASKED = that(
  'to ask for consent',
  ({ authorization: { walk, members } }) =>
    members.error === 'consent_required' ||
    walk.visits.some(({ kind, answer }) => kind === 'consent' || (kind === 'other' && answer)),
);

export const LOGIN_DATED: Fact = {
  expected: 'to date the login from the first sign-in',
  flawIn({ tokens }, world) {
    const claims = decodeJwt(tokens?.idToken)?.claims;
    const issued = decodeJwt(world.use(Tour).first?.idToken)?.claims.iat;
    if (!claims || typeof issued !== 'number') return false;
    const loggedIn = Number(claims.auth_time);
    // A second for rounding.
    return (
      !(loggedIn > EARLIEST && loggedIn <= issued + 1) &&
      `auth_time is ${quote(world, claims.auth_time)}, and the first ID token was issued at ${issued}`
    );
  },
};
