import type { TokenRequest } from '../../oauth/app-request';
import { Grants } from '../../oauth/grants';
import { race } from '../../oauth/race';
import { tampered } from '../../oauth/random';
import { errorCodeOf, isProperRefusal } from '../../oauth/refusal';
import type { Tokens } from '../../oauth/tokens';
import { Skip } from '../../results/errors';
import type { HeldTokens, History, Line } from '../history';
import { anew, take } from '../issuing';
import type { Expectation } from '../model';
import { POSITIONS, type Move, type Position } from '../move';
import { RULES, type Rule } from '../rules';
import { fewerScopes, furtherScope, originalScopes, scopeChecks, UNSEEN_SCOPES } from '../scopes';
import { checksOf, flawIf, leftOpen, stumbleAt, type Turn } from '../turn';
import { anotherApi, opens } from './looking';
import { byIntruder, RIVALS, type Spoiler } from './spoilers';

function refreshOf({ world }: History, { line, tokens }: HeldTokens): TokenRequest {
  return world.use(Grants).refresh({ ...tokens, scope: originalScopes(line) });
}

function usable(history: History, position: Position): ReturnType<History['token']> {
  const { client } = history;
  if (client.grants.includes('refresh_token') || !history.line.grant.user)
    return history.token(position, 'refresh token');
  throw new Skip(`"${client.id}" may not refresh`, `add refresh_token to the grants of "${client.id}"`);
}

async function refreshAnew(history: History, line: Line): Promise<Tokens> {
  const grants = history.world.use(Grants);
  return grants.redeem(
    grants.refresh(await grants.obtain({ ...(await anew(history, line)), refreshable: true })),
  );
}

const SCOPES = {
  fewer: fewerScopes,
  'the original': (_history: History, line: Line) => originalScopes(line),
  other: (history: History) => [...history.world.environment.requiredScopes, furtherScope(history)],
  more: (history: History, line: Line) => [...originalScopes(line), furtherScope(history)],
};

async function refresh(history: History, position: Position, scopes?: keyof typeof SCOPES): Promise<Turn> {
  const { held, credential, value } = usable(history, position);
  const { line } = held;
  const request = refreshOf(history, held);
  const { kind } = request;
  const named = scopes && SCOPES[scopes](history, line);
  if (named) request.form.set('scope', named.join(' '));
  const [expected, response] = await history.trying(credential, held.usedAt, () => request.send());
  const tokens = request.tokensIn(response);
  const subject = history.subject(position, 'refresh token');
  // A server may refuse any change of scope (RFC 6749 §3.3).
  const isRefusable = expected.verdict === 'must work' && scopes;
  const expectation: Expectation = isRefusable
    ? { verdict: 'either', why: `for ${scopes} scopes` }
    : expected;
  const control = (): Promise<unknown> => refreshAnew(history, line);
  const errors = named || expected.rule?.level === 'policy' ? undefined : ['invalid_grant'];
  const outcome = { subject, expectation, isGranted: Boolean(tokens), response, errors, control, kind };
  const checks = checksOf(outcome);
  const next =
    tokens && (await take(history, line, { ...tokens, refreshToken: tokens.refreshToken ?? value }));
  const isReuse = held.usedAt !== undefined;
  history.model.refreshed(held, expected, next);
  if (next) {
    history.held.push(next);
    checks.push(...(await scopeChecks(history, line, next.tokens, named)));
  } else if (isRefusable === 'more' && isProperRefusal(response)) {
    const isWrong = errorCodeOf(response) !== 'invalid_scope';
    const flaw = flawIf(
      isWrong,
      'a refresh for more scopes to get the error invalid_scope',
      response.describe(),
    );
    checks.push(
      { claim: 'within', rule: RULES.scopeAllowed, control, precedent: kind },
      { claim: 'error', rule: RULES.rightError, flaw, control, precedent: kind },
    );
  }
  const stumble = isReuse || scopes === 'more' || scopes === 'other' ? undefined : stumbleAt(outcome);
  return {
    about: 'refresh token',
    checks,
    unseen: next && UNSEEN_SCOPES,
    open: leftOpen(subject, expectation),
    stumble,
  };
}

type Failure = [sentence: string, why: string, Rule, Spoiler];

const FAILURES: Failure[] = [
  [
    'another app refreshes with the latest refresh token',
    'from another app',
    RULES.refreshOwner,
    byIntruder('confidential'),
  ],
  [
    'another public app refreshes with the latest refresh token',
    'from another public app',
    RULES.refreshOwner,
    byIntruder('public'),
  ],
  [
    'the app sends the latest refresh token with some characters changed',
    'with some characters changed',
    RULES.refreshGenuine,
    ({ form }) => form.set('refresh_token', tampered(form.get('refresh_token') ?? '')),
  ],
  [
    'the app sends the latest code in place of its refresh token',
    'when a code stands in for it',
    RULES.refreshGenuine,
    ({ form }, history) => form.set('refresh_token', history.code('latest').authorization.parameter('code')),
  ],
  [
    'the app sends the latest access token in place of its refresh token',
    'when an access token stands in for it',
    RULES.refreshGenuine,
    ({ form }, history) => form.set('refresh_token', history.token('latest', 'access token').value),
  ],
];

async function fail(history: History, [, why, rule, spoil]: Failure): Promise<Turn> {
  const { held } = usable(history, 'latest');
  const request = refreshOf(history, held);
  const { kind } = request;
  await spoil(request, history);
  const response = await request.send();
  history.model.upset(held.family, 'after a refresh that failed');
  const checks = checksOf({
    subject: history.subject('latest', 'refresh token'),
    expectation: { verdict: 'must not work', rule, why },
    isGranted: request.succeeded(response),
    response,
    errors: ['invalid_grant'],
    control: () => refreshAnew(history, held.line),
    kind,
  });
  return { about: 'refresh token', checks };
}

/** A server may ignore the indicator, so a token counts against it only if it opens that API. */
async function refreshForAnotherApi(history: History): Promise<Turn> {
  const { held, credential } = usable(history, 'latest');
  const resource = anotherApi(history, held.tokens);
  const request = refreshOf(history, held);
  request.form.set('resource', resource.indicator);
  const [expected, response] = await history.trying(credential, held.usedAt, () => request.send());
  const tokens = request.tokensIn(response);
  history.model.upset(held.family, 'after a refresh for another API');
  const subject = history.subject('latest', 'refresh token');
  const control = (): Promise<unknown> => refreshAnew(history, held.line);
  const expectation: Expectation = { verdict: 'either', why: 'for another API' };
  const checks = checksOf({ subject, expectation, isGranted: Boolean(tokens), response, control });
  const answer = tokens && (await opens(history, resource, tokens));
  const flaw = flawIf(
    Boolean(answer),
    `${subject} to bring no token for an API that was never allowed`,
    `with the new token ${answer?.describe()}`,
  );
  if (flaw ?? (expected.verdict === 'must work' && !checks.some((check) => check.flaw)))
    checks.push({
      claim: 'within',
      rule: RULES.refreshAudience,
      flaw,
      control: tokens ? undefined : control,
    });
  return { about: 'refresh token', checks, open: leftOpen(subject, expected) };
}

async function raceFor(history: History): Promise<Turn> {
  const { world, model } = history;
  const { held, credential, value } = usable(history, 'latest');
  if (
    !model.terms.mustRotate ||
    model.terms.graceMs > 0 ||
    model.expect(credential, held.usedAt).verdict !== 'must work'
  )
    throw new Skip('That refresh token may be used twice, or not at all');
  const request = refreshOf(history, held);
  const finish = await race(
    world,
    Array.from({ length: RIVALS }, () => () => request.send()),
  );
  model.upset(held.family, 'after a race');
  const works = async (refreshToken: string | undefined): Promise<boolean> => {
    const next = world.use(Grants).refresh({ ...held.tokens, refreshToken });
    return next.succeeded(await next.send());
  };
  const offspring = new Set(
    finish.answers.flatMap((response) => request.tokensIn(response)?.refreshToken ?? []),
  );
  let working = 0;
  for (const token of offspring) working += Number(await works(token));
  if (working > 1 && (await works(value)))
    return { checks: [], open: new Skip('The server accepts a used refresh token with no race') };
  if (working < 2) finish.expectAllAnswered();
  const expected = 'simultaneous uses of one refresh token to leave at most one successor';
  const flaw = flawIf(working > 1, expected, `${working} different ones work`);
  const control = offspring.size === 0 ? () => refreshAnew(history, held.line) : undefined;
  return { about: 'refresh token', checks: [{ claim: 'once', rule: RULES.rotationRace, flaw, control }] };
}

const PLAIN = 'the app refreshes with the latest refresh token';

export const refreshes: Move[] = [
  ...POSITIONS.map((position): Move => ({
    sentence: `the app refreshes with the ${position} refresh token`,
    weight: position === 'latest' ? 36 : 12,
    safety: position === 'latest' ? 'production' : 'shared',
    play: (history) => refresh(history, position),
  })),
  ...(Object.keys(SCOPES) as (keyof typeof SCOPES)[]).map((scopes): Move => ({
    sentence: `${PLAIN} for ${scopes} scopes`,
    plainer: [PLAIN],
    weight: { fewer: 14, 'the original': 2, other: 5, more: 8 }[scopes],
    safety: 'production',
    play: (history) => refresh(history, 'latest', scopes),
  })),
  { sentence: `${PLAIN} for another API`, weight: 20, safety: 'shared', play: refreshForAnotherApi },
  {
    sentence: `${PLAIN} ${RIVALS} times at once`,
    weight: 10,
    safety: 'shared',
    tag: '@serial',
    play: raceFor,
  },
  ...FAILURES.map((failure): Move => ({
    sentence: failure[0],
    weight: 4,
    safety: 'shared',
    play: (history) => fail(history, failure),
  })),
];
