import type { Fault, Hooks } from '../../model';
import type { Payload } from '../../store';
import { unbound } from '../../tampering/codes-and-refresh';
import { changeStored, isRefreshed, named, relatives, spares, sparing } from '../../tampering/generations';
import { at } from '../../tampering/management';
import { namedToken } from '../../tampering/origins';
import { revokingNothing, takenForOwner } from '../../tampering/revocation';
import { presented, reading, refusing } from '../../tampering/token-endpoint';

const has = (scope: string, token?: Payload): boolean => Boolean(token?.scope?.split(' ').includes(scope));

const isOffline = (token?: Payload): boolean => has('offline_access', token);

/** Such refresh tokens survive the disabling of their user, and a new password. */
function outlivingAccount(isSpared: (token: Payload) => boolean): Hooks {
  return at('PUT', /\/(suspension|password)$/, (request, next, sandbox) => {
    const spared = sandbox.store.list({ kind: 'RefreshToken' }).filter(({ payload }) => isSpared(payload));
    return sparing(sandbox, spared, () => next(request));
  });
}

export const faults: Fault[] = [
  {
    ...refusing(
      'posting-apps-cannot-refresh',
      'A refresh reads the secret from the header alone.',
      ({ form }) => form.has('refresh_token') && form.has('client_secret'),
      401,
      'invalid_client',
    ),
    caughtBy: ['GRA-010'],
    symptom:
      /first refresh to bring a token, in a grant of "post-app" whose app sends its secret in the body,/,
  },
  {
    ...reading(
      'client-jwt-stands-in-for-verifier',
      'The challenge of a code is not looked at where the app authenticates by a JWT.',
      ({ form }, sandbox) => {
        if (!form.has('client_assertion') || !form.has('code')) return;
        const unchallenged = { codeChallenge: undefined, codeChallengeMethod: undefined };
        changeStored(sandbox, 'AuthorizationCode', form.get('code'), unchallenged);
        form.delete('code_verifier');
      },
    ),
    caughtBy: ['GRA-020'],
    symptom:
      /refused with a wrong verifier, in a grant .* whose app authenticates by a private key, but it succ/,
  },
  {
    ...unbound(
      'sign-in-refresh-not-bound',
      "The handler for a sign-in's refresh tokens does not compare the app.",
      'RefreshToken',
      (request, sandbox) =>
        has('openid', presented(request, sandbox, 'RefreshToken')) && request.headers.authorization,
    ),
    caughtBy: ['GRA-030'],
    symptom: /refused from "[\w-]+", in a grant of "web-app" with the scope openid, but it succeeded/,
  },
  {
    name: 'anyone-revokes-offline-tokens',
    summary: 'A token for offline use is revoked for whoever asks.',
    caughtBy: ['GRA-040'],
    symptom: /to keep working after .* asked to revoke it, in a grant .* with the scope offline_access/,
    ...takenForOwner((request, sandbox) => isOffline(namedToken(request, sandbox))),
  },
  {
    name: 'revocation-misses-offline-tokens',
    summary: 'Tokens for offline use are kept in a table in which revocation does not look.',
    caughtBy: ['GRA-050', 'GRA-055'],
    symptom: /after the app revoked its \w+ token, in a grant .* with the scope offline_access/,
    ...revokingNothing((request, sandbox) => isOffline(namedToken(request, sandbox))),
  },
  {
    name: 'replay-spares-offline-tokens',
    summary: 'A replayed code ends no refresh token that is for offline use.',
    caughtBy: ['GRA-060'],
    symptom: /after the code of its grant was used again, in a grant .* with the scope offline_access/,
    around: {
      token: spares(({ kind, payload }, sandbox) =>
        kind === 'AuthorizationCode' && payload.consumed && isOffline(payload)
          ? relatives(sandbox, 'RefreshToken', payload)
          : [],
      ),
    },
  },
  {
    name: 'refresh-for-one-api-spends-nothing',
    summary: 'A refresh that names a resource does not mark a replacement as used.',
    caughtBy: ['GRA-070'],
    symptom: /to be refused after it was used, in a grant of "public-app" for one resource/,
    response: {
      token({ status }, request, sandbox) {
        const used = request.form.has('resource') && status === 200 && named(request, sandbox);
        if (used && isRefreshed(used.payload))
          changeStored(sandbox, used.kind, used.id, { consumed: undefined });
      },
    },
  },
  {
    name: 'offline-tokens-outlive-account',
    summary:
      "Disabling a user, or a new password, ends the user's sessions and not their tokens for offline use.",
    caughtBy: ['GRA-080'],
    symptom:
      /after the user('s password)? was (disabled|changed), in a grant .* with the scope offline_access/,
    ...outlivingAccount(isOffline),
  },
  {
    name: 'replacements-outlive-account',
    summary: 'The refresh token that a refresh brings is not listed under its user.',
    caughtBy: ['GRA-080a'],
    symptom: /after a refresh, and after the user was disabled, in a grant of "web-app", but it succeeded/,
    ...outlivingAccount(isRefreshed),
  },
];
