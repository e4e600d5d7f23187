import { setTimeout as delay } from 'node:timers/promises';
import type { Fault } from '../../model';
import { now } from '../../store';
import {
  confused,
  foundByPrefix,
  secondTryUnchecked,
  takesAccessToken,
  unbound,
} from '../../tampering/codes-and-refresh';
import { isPublicApp, isUncommonCode, markingPushedCodes } from '../../tampering/origins';
import {
  actAs,
  callerOf,
  isGrant,
  misnaming,
  presented,
  reading,
  refusing,
  type Condition,
} from '../../tampering/token-endpoint';

const repairAddress: Condition = (request, sandbox) => {
  const uri = presented(request, sandbox, 'AuthorizationCode')?.redirectUri;
  if (uri) request.form.set('redirect_uri', String(uri));
};

const isUncommon: Condition = (request, sandbox) =>
  isUncommonCode(presented(request, sandbox, 'AuthorizationCode'));

export const faults: Fault[] = [
  {
    name: 'used-code-forgotten',
    summary: 'That a code was used is remembered for only two seconds.',
    caughtBy: ['TOK-405'],
    store: (honest) => ({
      find(kind, id) {
        const payload = honest.find(kind, id);
        if (kind !== 'AuthorizationCode' || !(Number(payload?.consumed) < now() - 2)) return payload;
        honest.save(kind, id, { ...payload, consumed: undefined });
        return honest.find(kind, id);
      },
    }),
  },
  {
    ...refusing(
      'replay-revokes-nothing',
      'A replayed code is refused, and its tokens live on.',
      (request, sandbox) => presented(request, sandbox, 'AuthorizationCode')?.consumed,
      400,
      'invalid_grant',
    ),
    caughtBy: ['TOK-430', 'TOK-440'],
  },
  {
    ...misnaming(
      'bad-code-misreported',
      'A code that does not fit gets invalid_code.',
      'invalid_grant',
      'invalid_code',
      (request) => isGrant(request, 'authorization_code'),
    ),
    caughtBy: ['TOK-410', 'TOK-480'],
  },
  {
    ...refusing(
      'unknown-code-crashes',
      'A code that was never issued gets status 500.',
      (request, sandbox) => request.form.has('code') && !presented(request, sandbox, 'AuthorizationCode'),
      500,
      'server_error',
    ),
    caughtBy: ['TOK-470a', 'TOK-480a'],
  },
  {
    ...unbound('code-for-any-app', 'Any app can exchange any code.', 'AuthorizationCode'),
    caughtBy: ['TOK-450'],
  },
  {
    ...reading(
      'exchange-ignores-redirect-uri',
      'The redirect URI of a code exchange is not looked at.',
      repairAddress,
    ),
    caughtBy: ['TOK-460'],
  },
  {
    ...reading(
      'exchange-address-optional',
      'The redirect URI of an exchange is compared only if it is sent, even for a code without PKCE.',
      (request, sandbox) => !request.form.has('redirect_uri') && repairAddress(request, sandbox),
    ),
    caughtBy: ['TOK-460c', 'TOK-465c'],
    symptom: /without "redirect_uri" to be refused, but it succeeded/,
  },
  {
    ...foundByPrefix(
      'code-found-by-prefix',
      'Only the first 20 characters of a code are compared.',
      'AuthorizationCode',
    ),
    caughtBy: ['TOK-470a'],
  },
  {
    ...takesAccessToken(
      'access-token-works-as-code',
      'An access token can be exchanged as a code.',
      'AuthorizationCode',
    ),
    caughtBy: ['TOK-470b'],
  },
  {
    name: 'code-works-twice',
    summary: 'A code is never marked as used.',
    caughtBy: ['TOK-400'],
    store: (honest) => ({ consume: (kind, id) => kind === 'AuthorizationCode' || honest.consume(kind, id) }),
  },
  {
    name: 'code-race',
    summary: 'A code is marked as used too late to stop a second request that is already under way.',
    caughtBy: ['TOK-420'],
    store: (honest) => ({
      async consume(kind, id) {
        if (kind !== 'AuthorizationCode') return honest.consume(kind, id);
        await delay(200);
        await honest.consume(kind, id);
        return true;
      },
    }),
  },
  {
    ...reading(
      'uncommon-codes-work-twice',
      'A code that is pushed, public or without PKCE can be used again.',
      (request, sandbox) => {
        const code = presented(request, sandbox, 'AuthorizationCode');
        if (isUncommonCode(code))
          sandbox.store.save('AuthorizationCode', request.form.get('code') ?? '', {
            ...code,
            consumed: undefined,
          });
      },
    ),
    ...markingPushedCodes,
    caughtBy: ['TOK-402'],
    symptom: /used before to be refused, but it succeeded/,
  },
  {
    ...refusing(
      'public-replay-revokes-nothing',
      "A public app's replayed code is refused, and its tokens live on.",
      (request, sandbox) =>
        isPublicApp(callerOf(request)) && presented(request, sandbox, 'AuthorizationCode')?.consumed,
      400,
      'invalid_grant',
    ),
    caughtBy: ['TOK-445'],
    symptom: /"public-app" .*after its code was used again/,
  },
  {
    ...unbound(
      'uncommon-codes-for-any-app',
      'Any app can exchange a code that is pushed, public or without PKCE.',
      'AuthorizationCode',
      isUncommon,
    ),
    ...markingPushedCodes,
    caughtBy: ['TOK-455a', 'TOK-455b', 'TOK-455c', 'TOK-455d'],
    symptom: /sends as its own to be refused, but it succeeded/,
  },
  {
    ...reading(
      'code-for-any-app-with-its-own-address',
      "An exchange checks that the address is the sender's, and not whose the code is.",
      async (request, sandbox) => {
        const sender = await sandbox.engine.Client.find(callerOf(request) ?? '');
        const owner = presented(request, sandbox, 'AuthorizationCode')?.clientId;
        if (
          owner === sender?.clientId ||
          !sender?.redirectUris?.includes(request.form.get('redirect_uri') ?? '')
        )
          return;
        repairAddress(request, sandbox);
        await actAs(request, owner, sandbox);
      },
    ),
    caughtBy: ['TOK-455e'],
    symptom: /its own "redirect_uri" to be refused, but it succeeded/,
  },
  {
    ...reading(
      'uncommon-codes-for-any-address',
      'The redirect URI is not looked at for a code that is pushed, public or without PKCE.',
      (request, sandbox) => isUncommon(request, sandbox) && repairAddress(request, sandbox),
    ),
    ...markingPushedCodes,
    caughtBy: ['TOK-465a', 'TOK-465b', 'TOK-465c', 'TOK-465d'],
    symptom: /"redirect_uri".* to be refused, but it succeeded/,
  },
  {
    ...reading(
      'exchange-compares-address-by-prefix',
      'The redirect URI of an exchange need only start right.',
      (request, sandbox) => {
        const uri = presented(request, sandbox, 'AuthorizationCode')?.redirectUri;
        if (request.form.get('redirect_uri')?.startsWith(String(uri))) repairAddress(request, sandbox);
      },
    ),
    caughtBy: ['TOK-465e'],
    symptom: /a parameter added .* but it succeeded/,
  },
  {
    ...secondTryUnchecked(
      'failed-exchange-unbinds-code',
      'A failed exchange drops the app that the code is bound to, and leaves the code.',
      'AuthorizationCode',
      (request, sandbox) =>
        actAs(request, presented(request, sandbox, 'AuthorizationCode')?.clientId, sandbox),
    ),
    caughtBy: ['TOK-467'],
    symptom: /to be refused, but it succeeded/,
  },
  {
    ...confused(
      'refresh-token-works-as-code',
      'A refresh token can be exchanged as a code.',
      'RefreshToken',
      'AuthorizationCode',
    ),
    caughtBy: ['TOK-470c'],
    symptom: /a refresh token as its "code" to be refused, but it succeeded/,
  },
];
