import { requirePkce } from '../../checks/authorization/pkce/challenged-codes';
import { withAnotherPath } from '../../checks/authorization/redirects';
import type { TokenRequest } from '../../oauth/app-request';
import { Grants } from '../../oauth/grants';
import { race } from '../../oauth/race';
import { randomValue, tampered } from '../../oauth/random';
import { readTokens } from '../../oauth/tokens';
import { Skip } from '../../results/errors';
import type { HeldCode, History, Line } from '../history';
import { anew, take } from '../issuing';
import { TOKEN_KINDS, PAUSE_SECONDS, type Move, type Position } from '../move';
import { RULES, type Rule } from '../rules';
import { furtherScope, scopeChecks, UNSEEN_SCOPES } from '../scopes';
import { checksOf, flawIf, leftOpen, stumbleAt, type Turn } from '../turn';
import { byIntruder, RIVALS, type Spoiler } from './spoilers';

const exchangeOf = ({ world }: History, { authorization }: HeldCode): TokenRequest =>
  world.use(Grants).codeExchange(authorization);

async function exchangeAnew(history: History, line: Line): ReturnType<Grants['obtain']> {
  return history.world.use(Grants).obtain({ ...(await anew(history, line)), grant: 'authorization_code' });
}

function codeThatIs(history: History, position: Position, used: boolean): HeldCode {
  const held = history.code(position);
  if (Boolean(held.isUsed) === used) return held;
  throw new Skip(`The ${position} code was ${used ? 'never exchanged' : 'exchanged already'}`);
}

/** The code's own app sends it, for the first time or again. */
export async function exchange(
  history: History,
  position: Position,
  { isReplay = false, isWider = false } = {},
): Promise<Turn> {
  const held = codeThatIs(history, position, isReplay);
  const { line, code } = held;
  const request = exchangeOf(history, held);
  const { kind } = request;
  const further = isWider ? furtherScope(history) : undefined;
  const named = further ? [...line.grant.scope, further] : undefined;
  if (named) request.form.set('scope', named.join(' '));
  const [expected, response] = await history.trying(code, undefined, () => request.send());
  const tokens = readTokens(line.grant, response);
  const isGranted = Boolean(tokens);
  const subject = history.subject(position, 'code');
  const expectation =
    named && expected.verdict === 'must work'
      ? { verdict: 'either' as const, why: 'with a further scope' }
      : expected;
  const control = (): Promise<unknown> => exchangeAnew(history, line);
  const errors = named ? undefined : ['invalid_grant'];
  const outcome = { subject, expectation, isGranted, response, errors, control, kind };
  const checks = checksOf(outcome);
  const next = tokens && (await take(history, line, tokens));
  history.model.exchanged(line.family, code, isGranted);
  if (next) {
    held.isUsed = true;
    history.held.push(next);
    checks.push(...(await scopeChecks(history, line, next.tokens, named)));
  }
  const within = checks.find(({ claim }) => claim === 'within');
  if (further && within?.flaw) {
    within.control = async () => {
      if ((await exchangeAnew(history, line)).scope.includes(further))
        throw new Skip(`The server grants "${further}" unasked`);
    };
  }
  return {
    about: 'code',
    checks,
    unseen: next && UNSEEN_SCOPES,
    open: leftOpen(subject, expectation),
    stumble: isReplay ? undefined : stumbleAt(outcome),
  };
}

const ERRORS_OF_NO_VERIFIER = ['invalid_grant', 'invalid_request'];

function verifier(value: () => string | undefined): Spoiler {
  return async ({ form }, { world }) => {
    if (!form.get('code_verifier')) throw new Skip('The code has no challenge');
    await requirePkce(world);
    form.set('code_verifier', value());
  };
}

type Failure = [sentence: string, why: string, Rule, Spoiler, errors?: string[]];

const FAILURES: Failure[] = [
  [
    'the app sends the latest code with a wrong verifier',
    'with a wrong verifier',
    RULES.codeVerifier,
    verifier(() => randomValue(48)),
  ],
  [
    'the app sends the latest code with no verifier',
    'with no verifier',
    RULES.codeVerifier,
    verifier(() => undefined),
    ERRORS_OF_NO_VERIFIER,
  ],
  [
    'the app sends the latest code with a wrong address',
    'with another redirect address',
    RULES.codeAddress,
    ({ form }) => form.set('redirect_uri', withAnotherPath(form.get('redirect_uri') ?? '')),
  ],
  [
    'the app sends the latest code with a longer address',
    'with a longer redirect address',
    RULES.codeAddress,
    ({ form }) => form.set('redirect_uri', `${form.get('redirect_uri')}x`),
  ],
  [
    'the app sends the latest code with some characters changed',
    'with some characters changed',
    RULES.codeGenuine,
    ({ form }) => form.set('code', tampered(form.get('code') ?? '')),
  ],
  ['another app sends the latest code', 'from another app', RULES.codeOwner, byIntruder('confidential')],
  [
    'another app sends the latest code with its own address',
    'from another app, with the address of that app',
    RULES.codeOwner,
    (request, history) => {
      byIntruder('confidential')(request, history);
      request.form.set('redirect_uri', request.client?.redirectUri);
    },
  ],
  [
    'another public app sends the latest code',
    'from another public app',
    RULES.codeOwner,
    byIntruder('public'),
  ],
];

const TOKENS_AS_CODES = TOKEN_KINDS.map((kind): Failure => [
  `the app sends the latest ${kind} in place of its code`,
  `when ${kind === 'access token' ? 'an' : 'a'} ${kind} stands in for it`,
  RULES.codeGenuine,
  ({ form }, history) => form.set('code', history.token('latest', kind).value),
]);

/** A server may take any of these for an attack, and burn the code or end what it brought. */
async function fail(
  history: History,
  [, why, rule, spoil, errors = ['invalid_grant']]: Failure,
  used: boolean,
): Promise<Turn> {
  const held = codeThatIs(history, 'latest', used);
  const request = exchangeOf(history, held);
  const { kind } = request;
  await spoil(request, history);
  const response = await request.send();
  const isGranted = request.succeeded(response);
  history.model.upset(held.line.family, 'after an exchange that failed');
  const checks = checksOf({
    subject: history.subject('latest', 'code'),
    expectation: { verdict: 'must not work', rule, why },
    isGranted,
    response,
    errors,
    control: () => exchangeAnew(history, held.line),
    kind,
  });
  return { about: 'code', checks };
}

async function raceFor(history: History): Promise<Turn> {
  const held = codeThatIs(history, 'latest', false);
  const request = exchangeOf(history, held);
  const finish = await race(
    history.world,
    Array.from({ length: RIVALS }, () => () => request.send()),
  );
  const winners = finish.answers.filter((response) => request.succeeded(response)).length;
  if (winners < 2) finish.expectAllAnswered();
  history.model.exchanged(held.line.family, held.code, winners > 0);
  history.model.upset(held.line.family, 'after a race');
  held.isUsed = winners > 0;
  const expected = `at most one of ${RIVALS} simultaneous exchanges of one code to succeed`;
  const flaw = flawIf(winners > 1, expected, `${winners} brought tokens`);
  const control = winners === 0 ? () => exchangeAnew(history, held.line) : undefined;
  return { about: 'code', checks: [{ claim: 'once', rule: RULES.codeRace, flaw, control }] };
}

export const exchanges: Move[] = [
  ...(['latest', 'first'] as const).flatMap((position): Move[] => [
    {
      sentence: `the app exchanges the ${position} code`,
      weight: 20,
      part: 'growth',
      safety: 'production',
      play: (history) => exchange(history, position),
    },
    {
      sentence: `the app replays the ${position} code`,
      weight: 22,
      part: 'ending',
      safety: 'shared',
      play: (history) => exchange(history, position, { isReplay: true }),
    },
  ]),
  {
    sentence: `the app replays the latest code after ${PAUSE_SECONDS} seconds`,
    plainer: ['the app replays the latest code'],
    weight: 3,
    part: 'ending',
    safety: 'shared',
    tag: '@expiryWait',
    async play(history: History): Promise<Turn> {
      codeThatIs(history, 'latest', true);
      await history.world.wait(PAUSE_SECONDS * 1000);
      return exchange(history, 'latest', { isReplay: true });
    },
  },
  {
    sentence: 'the app exchanges the latest code for more scopes',
    plainer: ['the app exchanges the latest code'],
    weight: 6,
    part: 'probe',
    safety: 'production',
    play: (history) => exchange(history, 'latest', { isWider: true }),
  },
  ...FAILURES.map((failure): Move => ({
    sentence: failure[0],
    weight: 8,
    part: 'probe',
    safety: 'shared',
    play: (history) => fail(history, failure, false),
  })),
  ...TOKENS_AS_CODES.map((failure): Move => ({
    sentence: failure[0],
    weight: 5,
    part: 'probe',
    safety: 'shared',
    play: (history) => fail(history, failure, true),
  })),
  {
    sentence: `the app exchanges the latest code ${RIVALS} times at once`,
    weight: 5,
    part: 'probe',
    safety: 'shared',
    tag: '@serial',
    play: raceFor,
  },
];
