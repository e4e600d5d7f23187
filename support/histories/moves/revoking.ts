import { AppRequest } from '../../oauth/app-request';
import { randomValue } from '../../oauth/random';
import { errorCodeOf, isProperRefusal, shutsOut } from '../../oauth/refusal';
import { excuseFor, unheardWay } from '../../oauth/revocation-methods';
import { Skip, Untestable } from '../../results/errors';
import { ROUNDING_MS, type History } from '../history';
import { POSITIONS, TOKEN_KINDS, type Move, type Position, type TokenKind } from '../move';
import { RULES } from '../rules';
import { flawIf, type Check, type Turn } from '../turn';
import { byIntruder, IMPOSTORS, type Spoiler } from './spoilers';

/** For refresh tokens alone: of an access token, unsupported_token_type might be true. */
const UNKNOWN_HINT = ' with an unknown hint';

const HINTS: Record<string, (kind: TokenKind) => string | undefined> = {
  '': (kind) => kind.replace(' ', '_'),
  ' with no hint': () => undefined,
  [UNKNOWN_HINT]: () => 'grantcheck_unknown',
  ' with the wrong hint': (kind) => (kind === 'access token' ? 'refresh_token' : 'access_token'),
};

const STANDARD_ERRORS = /^(invalid_(request|client|grant)|unauthorized_client|unsupported_token_type)$/;

function revocationOf({ world, client }: History, token: string, hint: string | undefined): AppRequest {
  return new AppRequest(world, 'revocation', client, { token, token_type_hint: hint });
}

/** RFC 7009 §2.1 asks for the end of a grant's access tokens only of a server that can revoke any. */
export async function requireRevocableAccess(history: History, accessToken: string): Promise<void> {
  const response = await revocationOf(history, accessToken, 'access_token').send('control');
  if (errorCodeOf(response) === 'unsupported_token_type')
    throw new Skip('The server says that it cannot revoke access tokens');
}

async function revoke(
  history: History,
  position: Position,
  kind: TokenKind,
  hint: string | undefined,
): Promise<Turn> {
  const { world, client, model } = history;
  const { held, credential, value } = history.token(position, kind);
  const request = revocationOf(history, value, hint);
  const response = await request.send();
  const isDone = request.succeeded(response);
  if (isDone) model.revoked(held, credential);
  else model.upset(held.family, 'after a revocation that failed');
  const isLate = kind === 'refresh token' && Date.now() >= credential.worksUntil + ROUNDING_MS;
  const late = isLate
    ? new Skip(
        'The refresh token may have expired before it was revoked',
        'state a longer lifetimes.refreshToken for the client whose access tokens expire soon',
      )
    : undefined;
  const stumble = isDone ? late : new Skip(`The server did not revoke the ${kind} (${response.describe()})`);
  // RFC 7009 §2.2.1 allows a 503, and RFC 8414 §2 lets the metadata rule apps out. REV-045 reports
  // a server that rules public ones out and does not say so.
  const isExcused =
    response.status === 503 || shutsOut(client, response) || excuseFor(world, client, response) !== undefined;
  if (!isDone && isExcused) return { checks: [], open: stumble, stumble };
  const isUnsupported = kind === 'access token' && errorCodeOf(response) === 'unsupported_token_type';
  const expected = `the revocation of ${history.subject(position, kind)} to be answered with status 200`;
  const flaw = flawIf(!isDone || response.status !== 200, expected, response.describe());
  const checks: Check[] = isUnsupported ? [] : [{ claim: 'accepts', rule: RULES.revocationAnswer, flaw }];
  if (kind === 'access token' && (isDone || isUnsupported))
    checks.push({
      claim: 'revocable',
      rule: RULES.revocationOfAccess,
      flaw: isUnsupported ? flaw : undefined,
    });
  return { about: kind, checks, open: stumble, stumble };
}

const STRANGERS: Record<string, Spoiler> = {
  'another app': byIntruder('confidential'),
  'another public app': byIntruder('public'),
  'another app that gives the wrong hint'(request, history) {
    byIntruder('confidential')(request, history);
    const isAccess = request.form.get('token_type_hint') === 'access_token';
    request.form.set('token_type_hint', isAccess ? 'refresh_token' : 'access_token');
  },
  ...IMPOSTORS,
};

/** Any clear answer will do. What counts is the token's fate, which a later move shows. */
async function threaten(history: History, stranger: string, kind: TokenKind): Promise<Turn> {
  const { held, value } = history.token('latest', kind);
  const request = revocationOf(history, value, HINTS['']?.(kind));
  await STRANGERS[stranger]?.(request, history);
  const response = await request.send();
  history.model.threatened(held.family, `after ${stranger} asked to revoke the ${kind}`);
  const subject = `a revocation by ${stranger}`;
  const error = errorCodeOf(response);
  const isClear = request.succeeded(response) || isProperRefusal(response) || response.status === 503;
  const checks: Check[] = [
    {
      claim: 'answers',
      rule: RULES.clearAnswer,
      flaw: flawIf(!isClear, `${subject} to be accepted or refused`, response.describe()),
    },
  ];
  if (request.client?.id === history.client.id && !response.ok && isClear && error) {
    const flaw = flawIf(
      !STANDARD_ERRORS.test(error),
      `${subject} to get a standard error`,
      response.describe(),
    );
    checks.push({ claim: 'error', rule: RULES.revocationError, flaw });
  }
  // An intruder that the endpoint never hears is no threat, so the token's survival would prove nothing.
  if (error !== 'invalid_client' || request.client?.authMethod === 'none') return { about: kind, checks };
  request.form.set('token', randomValue());
  request.form.set('client_id', undefined);
  const control = await request.send('control');
  const isUnheard = errorCodeOf(control) === 'invalid_client';
  const stumble =
    excuseFor(history.world, request.client, control) ??
    unheardWay(request.client, control) ??
    new Untestable(`"${request.client?.id}" cannot revoke anything: ${control.describe()}.`);
  return { about: kind, checks, ...(isUnheard && { stumble }) };
}

export const revocations: Move[] = TOKEN_KINDS.flatMap((kind) => [
  ...POSITIONS.flatMap((position) =>
    Object.entries(HINTS)
      .filter(([words]) => words !== UNKNOWN_HINT || kind === 'refresh token')
      .map(([words, hint]): Move => ({
        sentence: `the app revokes the ${position} ${kind}${words}`,
        plainer: [`the app revokes the ${position} ${kind}`],
        weight: (position === 'latest' ? 3 : 1) * (words ? 1 : kind === 'refresh token' ? 6 : 3),
        part: 'ending',
        safety: 'production',
        play: (history) => revoke(history, position, kind, hint(kind)),
      })),
  ),
  ...Object.keys(STRANGERS).map((stranger): Move => ({
    sentence: `${stranger} tries to revoke the latest ${kind}`,
    weight: 3,
    part: 'threat',
    safety: stranger.startsWith('another') ? 'production' : 'shared',
    play: (history) => threaten(history, stranger, kind),
  })),
]);
