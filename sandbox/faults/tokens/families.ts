import type { Around, Fault, Sandbox } from '../../model';
import { now, type Payload } from '../../store';
import { changeStored, named, relatives, spares, type Stored } from '../../tampering/generations';
import { isUncommonCode, markingPushedCodes } from '../../tampering/origins';
import { presented } from '../../tampering/token-endpoint';

const isDevices = ({ gty }: Payload): boolean => Boolean(gty?.includes('device_code'));

const isUsed = ({ kind, payload }: Stored, wanted: Stored['kind']): boolean =>
  kind === wanted && Boolean(payload.consumed);

/** All the access tokens that the user gave the app, but for the newest. */
function olderAccessTokens({ payload: { accountId, clientId } }: Stored, { store }: Sandbox): Stored[] {
  return store.list({ kind: 'AccessToken', accountId, clientId }).slice(0, -1);
}

/** An endpoint at which such a request also ends every access token that has the same of these. */
function sweeping(
  keys: ('accountId' | 'clientId')[],
  when: (subject: Stored, status: number) => boolean,
): Around {
  return async (request, next, sandbox) => {
    const subject = named(request, sandbox);
    const response = await next(request);
    if (!subject?.payload.accountId || !when(subject, response.status)) return response;
    for (const key of keys)
      for (const { kind, id } of sandbox.store.list({ [key]: subject.payload[key], kind: 'AccessToken' }))
        sandbox.store.destroy(kind, id);
    return response;
  };
}

const endedAccessToken = ({ kind }: Stored, status: number): boolean =>
  kind === 'AccessToken' && status === 200;

export const faults: Fault[] = [
  {
    name: 'revocation-ends-newest-access-token',
    summary: 'Revoking a refresh token ends only the newest access token of its user and app.',
    caughtBy: ['REV-210'],
    symptom: /to stop working after "[\w-]+" revoked its refresh token/,
    around: {
      revocation: spares((subject, sandbox) =>
        subject.kind === 'RefreshToken' ? olderAccessTokens(subject, sandbox) : [],
      ),
    },
  },
  {
    name: 'replay-ends-newest-access-token',
    summary: 'Replaying a code ends only the newest access token of its user and app.',
    caughtBy: ['TOK-620'],
    symptom: /to stop working after its code was used again/,
    around: {
      token: spares((subject, sandbox) =>
        isUsed(subject, 'AuthorizationCode') ? olderAccessTokens(subject, sandbox) : [],
      ),
    },
  },
  {
    name: 'uncommon-codes-forget-their-tokens',
    summary: 'Replaying a code that is pushed, public or without PKCE ends nothing.',
    caughtBy: ['TOK-622'],
    symptom: /to stop working after its code was used again/,
    create: () => markingPushedCodes,
    around: {
      token: spares((code, sandbox) =>
        isUsed(code, 'AuthorizationCode') && isUncommonCode(code.payload)
          ? relatives(sandbox, 'AccessToken', code.payload)
          : [],
      ),
    },
  },
  {
    name: 'replay-reaches-one-refresh',
    summary: "Replaying a code ends its refresh token and that token's successor, and no later one.",
    caughtBy: ['TOK-625'],
    symptom: /to be refused after the code of its grant was used again/,
    around: {
      token: spares((code, sandbox) =>
        isUsed(code, 'AuthorizationCode') ? relatives(sandbox, 'RefreshToken', code.payload).slice(2) : [],
      ),
    },
  },
  {
    name: 'some-refreshes-start-a-new-line',
    summary: "The replacement of a device's refresh token, or of one used with a scope, is not linked to it.",
    caughtBy: ['SEC-330', 'SEC-332'],
    symptom: /predecessor was used twice to be refused|after an old refresh token was used again/,
    response: {
      token({ status }, request, sandbox) {
        const used = presented(request, sandbox, 'RefreshToken');
        if (status === 200 && used && (isDevices(used) || request.form.has('scope')))
          sandbox.store.destroy('RefreshToken', request.form.get('refresh_token') ?? '');
      },
    },
  },
  {
    name: 'scoped-refresh-skips-reuse-check',
    summary: 'A refresh that names scopes does not look whether its token was used.',
    caughtBy: ['SEC-335'],
    symptom: /that was used before.* to be refused, but it succeeded/,
    request: {
      token: ({ form }, sandbox) =>
        form.has('scope') &&
        changeStored(sandbox, 'RefreshToken', form.get('refresh_token'), { consumed: undefined }),
    },
  },
  {
    name: 'access-revocation-sweeps-user',
    summary: 'Revoking an access token ends every access token of its user.',
    caughtBy: ['REV-220a'],
    symptom: /to keep working after .* revoked its access token/,
    around: { revocation: sweeping(['accountId'], endedAccessToken) },
  },
  {
    name: 'access-revocation-sweeps-app',
    summary: 'Revoking an access token ends every access token of its app.',
    caughtBy: ['REV-220b'],
    symptom: /to keep working after .* revoked its access token/,
    around: { revocation: sweeping(['clientId'], endedAccessToken) },
  },
  {
    name: 'reuse-ends-other-grants',
    summary: 'The reuse of a refresh token ends every access token of its user, and of its app.',
    caughtBy: ['SEC-340'],
    symptom: /to keep working after "[\w-]+" used a refresh token twice/,
    around: { token: sweeping(['accountId', 'clientId'], (subject) => isUsed(subject, 'RefreshToken')) },
  },
  {
    name: 'device-refresh-loses-user',
    summary: "The refresh of a device's grant brings a token of the last user in the table.",
    caughtBy: ['REF-110'],
    symptom: /the sub of a refreshed token to stay/,
    json: {
      introspection(body, request, sandbox) {
        if (body.active && named(request, sandbox)?.payload.gty === 'device_code refresh_token')
          body.sub = sandbox.users.at(-1)?.subject;
      },
    },
  },
  {
    name: 'device-refresh-tokens-outlive',
    summary: "A device's refresh token lasts an hour, whatever is set for its app.",
    caughtBy: ['EXP-100'],
    symptom: /refresh token that is over 6 s old to be refused, but it succeeded/,
    store: (honest) => ({
      save: (kind, id, payload) =>
        honest.save(
          kind,
          id,
          kind === 'RefreshToken' && isDevices(payload) ? { ...payload, exp: now() + 3600 } : payload,
        ),
    }),
  },
];
