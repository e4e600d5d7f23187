import type { Fault, Hooks } from '../../model';
import { revokeGrant } from '../../store';
import { relatives, spares } from '../../tampering/generations';

const endingOneGrant = (at: number): Hooks => ({
  rules: (_honest, { store }) => ({
    revokeAuthorization(accountId, clientId) {
      const grant = store.list({ kind: 'Grant', accountId, clientId }).at(at);
      if (grant) revokeGrant(store, grant.id);
    },
  }),
});

export const faults: Fault[] = [
  {
    name: 'revocation-spares-earlier-refresh-tokens',
    summary: 'A refresh token goes on working beside its replacement, even when that one is revoked.',
    caughtBy: ['REV-240'],
    symptom: /whose replacement was revoked to be refused, but it succeeded/,
    around: {
      revocation: spares(({ kind, id, payload }, sandbox) =>
        (kind === 'RefreshToken' ? relatives(sandbox, kind, payload) : [])
          .filter((other) => other.id !== id)
          .map((other) => ({ ...other, payload: { ...other.payload, consumed: undefined } })),
      ),
    },
  },
  {
    name: 'reuse-spares-access-tokens',
    summary: "The reuse of a refresh token ends the grant's refresh tokens alone.",
    caughtBy: ['SEC-345'],
    symptom: /to stop working after the refresh token that brought it was used again/,
    around: {
      token: spares(({ kind, payload }, sandbox) =>
        kind === 'RefreshToken' && payload.consumed ? relatives(sandbox, 'AccessToken', payload) : [],
      ),
    },
  },
  {
    name: 'disconnect-ends-latest-grant',
    summary: "Ending a user's authorization of an app ends only the latest of its grants.",
    caughtBy: ['REV-610'],
    symptom: /refresh token .* to be refused, but it succeeded/,
    ...endingOneGrant(-1),
  },
  {
    name: 'disconnect-ends-first-grant',
    summary: "Ending a user's authorization of an app ends only the first of its grants that is found.",
    caughtBy: ['REV-610a'],
    symptom: /refresh token .* from its second grant .* to be refused, but it succeeded/,
    ...endingOneGrant(0),
  },
  {
    name: 'disabled-user-keeps-session',
    summary: 'Disabling a user ends their tokens and bars their login, and leaves their sessions.',
    caughtBy: ['POL-130'],
    symptom: /disabled user's session to bring no token, but it brought a code/,
    rules: (honest, { store }) => ({
      endAccessOf(user, cause) {
        const sessions = cause === 'disabled' ? store.list({ kind: 'Session', accountId: user.subject }) : [];
        honest.endAccessOf(user, cause);
        for (const { kind, id, payload } of sessions) store.save(kind, id, payload);
      },
    }),
  },
];
