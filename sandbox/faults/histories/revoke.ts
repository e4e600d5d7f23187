import { failure } from '../../http/response';
import type { Fault } from '../../model';
import { hasExpired } from '../../store';
import { isRefreshed, relatives, spares, sparing } from '../../tampering/generations';

const STILL_WORKS = /refresh token .* to be refused after the app revoked it, but .* answered 200/;

export const faults: Fault[] = [
  {
    name: 'rotated-refresh-token-not-revocable',
    summary: 'Revocation does not find a refresh token that a refresh brought.',
    caughtBy: ['HIS-200a', 'HIS-200b'],
    symptom: STILL_WORKS,
    around: {
      revocation: spares((token) =>
        token.kind === 'RefreshToken' && isRefreshed(token.payload) ? [token] : [],
      ),
    },
  },
  {
    name: 'one-revocation-for-each-grant',
    summary:
      'The first revocation that names a grant is noted as done, however it ends, and later ones are passed over.',
    caughtBy: ['HIS-200c', 'HIS-200d'],
    symptom: STILL_WORKS,
    create() {
      const noted = new Set<unknown>();
      const revocation = spares((token, sandbox) => {
        const isFirst = !noted.has(token.payload.grantId);
        noted.add(token.payload.grantId);
        if (token.kind === 'AccessToken') return relatives(sandbox, 'RefreshToken', token.payload);
        return isFirst ? [] : [token];
      });
      return { around: { revocation } };
    },
  },
  {
    name: 'revocation-needs-live-access-token',
    summary: 'A refresh token is revoked by way of its access token, so not once that has expired.',
    caughtBy: ['HIS-210', 'HIS-215'],
    symptom: STILL_WORKS,
    around: {
      revocation: spares((token, sandbox) =>
        relatives(sandbox, 'AccessToken', token.payload).every(({ payload }) => hasExpired(payload))
          ? [token]
          : [],
      ),
    },
  },
  {
    name: 'revocation-needs-session',
    summary: "A refresh token outlives the user's session, and is revoked by way of it.",
    caughtBy: ['HIS-220'],
    symptom: STILL_WORKS,
    around: {
      logout(request, next, sandbox) {
        const kept = sandbox.store.list({ kind: 'RefreshToken' });
        const ended = request.method === 'POST' ? kept : [];
        return sparing(sandbox, ended, () => next(request));
      },
      revocation: spares((token, { store }) => {
        const { sessionUid } = token.payload;
        return sessionUid && !store.findByAlias('Session', sessionUid) ? [token] : [];
      }),
    },
  },
  {
    name: 'revocation-takes-newest-grant',
    summary: "Revocation ends the user's newest refresh token for the app, whichever one is named.",
    caughtBy: ['HIS-230'],
    symptom: STILL_WORKS,
    around: {
      revocation: spares(({ kind, payload }, sandbox) =>
        kind === 'RefreshToken' ? relatives(sandbox, kind, payload).slice(0, -1) : [],
      ),
    },
  },
  {
    name: 'revoking-ended-token-crashes',
    summary: 'Revoking a token gets status 500 once its grant has moved on or ended.',
    caughtBy: ['HIS-240', 'HIS-250'],
    symptom: /revocation of .* to be answered with status 200, but .* answered 500/,
    create() {
      const partners = new Map<unknown, string>();
      return {
        json: {
          token(body) {
            if (typeof body.refresh_token !== 'string') return;
            for (const token of [body.access_token, body.refresh_token])
              partners.set(token, body.refresh_token);
          },
        },
        around: {
          revocation(request, next, { store }) {
            const partner = partners.get(request.form.get('token'));
            const hasMovedOn = Boolean(
              partner && (store.find('RefreshToken', partner) ?? { consumed: true }).consumed,
            );
            const isRepeat = !partners.delete(request.form.get('token'));
            return hasMovedOn && !isRepeat
              ? failure(500, 'server_error', 'No row was found.')
              : next(request);
          },
        },
      };
    },
  },
  {
    name: 'revocation-search-trips-on-expired-token',
    summary: 'With no hint that helps, the search for a refresh token crashes on its expired access token.',
    caughtBy: ['HIS-255'],
    symptom: /to be answered with status 200, but POST \/revoke answered 500/,
    around: {
      revocation(request, next, sandbox) {
        const token = sandbox.store.find('RefreshToken', request.form.get('token') ?? '');
        const latest = token && relatives(sandbox, 'AccessToken', token).at(-1);
        return latest && hasExpired(latest.payload) && !request.form.has('token_type_hint', 'refresh_token')
          ? failure(500, 'server_error', 'The access token is not active.')
          : next(request);
      },
    },
  },
];
