import { tampered } from '../../oauth/random';
import type { Form } from '../../wire/http/form';
import type { HeldTokens, History } from '../history';
import type { Expectation } from '../model';
import type { Move } from '../move';
import { RULES, type Rule } from '../rules';
import { originalScopes } from '../scopes';
import { checksOf, flawIf, leftOpen, type Turn } from '../turn';
import { anotherApi, opens } from './looking';
import { PLAIN, refreshAnew, refreshOf, usable } from './refreshing';
import { byIntruder, IMPOSTORS, type Spoiler } from './spoilers';

type Failure = [sentence: string, why: string, Rule, Spoiler, errors?: string[]];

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
  ...Object.entries(IMPOSTORS).map(([impostor, spoil]): Failure => [
    `${impostor} refreshes with the latest refresh token`,
    `from ${impostor}`,
    RULES.refreshOwner,
    spoil,
    ['invalid_grant', 'invalid_client', 'invalid_request', 'unauthorized_client'],
  ]),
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

async function fail(
  history: History,
  [, why, rule, spoil, errors = ['invalid_grant']]: Failure,
): Promise<Turn> {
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
    errors,
    control: () => refreshAnew(history, held.line),
    kind,
  });
  return { about: 'refresh token', checks };
}

type Aim = (form: Form, other: string | undefined, held: HeldTokens) => unknown;

const AIMS: Record<string, Aim> = {
  'another API': (form, other) => form.set('resource', other),
  'both APIs': (form, other = '') => form.append('resource', other),
  'its scopes and no API': (form, _other, { line }) =>
    form.assign({ resource: undefined, scope: originalScopes(line).join(' ') }),
};

/** A server may ignore the indicator, so a token counts against it only if it opens that API. */
async function refreshForAnotherApi(history: History, aim: Aim): Promise<Turn> {
  const { held, credential } = usable(history, 'latest');
  const resource = anotherApi(history, held.tokens);
  const request = refreshOf(history, held);
  aim(request.form, resource.indicator, held);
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

/** Refreshes that must bring nothing, or nothing for another API. */
export const misuses: Move[] = [
  ...Object.entries(AIMS).map(([words, aim]): Move => ({
    sentence: `${PLAIN} for ${words}`,
    weight: 12,
    part: 'probe',
    safety: 'shared',
    play: (history) => refreshForAnotherApi(history, aim),
  })),
  ...FAILURES.map((failure): Move => ({
    sentence: failure[0],
    weight: 6,
    part: 'probe',
    safety: 'shared',
    play: (history) => fail(history, failure),
  })),
];
