import { setTimeout as delay } from 'node:timers/promises';
import type { Fault } from '../../model';
import { isFromLaterGrant } from '../../tampering/origins';

export const faults: Fault[] = [
  {
    name: 'refresh-token-not-rotated',
    summary: 'A refresh token can be used any number of times.',
    caughtBy: ['SEC-300', 'MCP-410'],
    symptom: /used before to be refused, but it succeeded/,
    configure: (configuration) => (configuration.rotateRefreshToken = false),
  },
  {
    name: 'refresh-reuse-unnoticed',
    summary: 'A used refresh token is deleted, so its reuse ends nothing.',
    caughtBy: ['SEC-310'],
    store: (honest) => ({
      async consume(kind, id) {
        const isFirst = await honest.consume(kind, id);
        if (kind === 'RefreshToken') honest.destroy(kind, id);
        return isFirst;
      },
    }),
  },
  {
    name: 'refresh-race',
    summary: 'A refresh token is marked as used too late to stop a request that is already under way.',
    caughtBy: ['SEC-320'],
    store: (honest) => ({
      async consume(kind, id) {
        if (kind !== 'RefreshToken') return honest.consume(kind, id);
        await delay(300);
        await honest.consume(kind, id);
        return true;
      },
    }),
  },
  {
    name: 'only-plain-first-refresh-rotates',
    summary:
      'A refresh token is replaced only if it came straight from a code, and the refresh names no scope.',
    caughtBy: ['SEC-305'],
    symptom: /that was used before to be refused, but it succeeded/,
    configure(configuration) {
      configuration.rotateRefreshToken = ({ oidc }) =>
        !oidc.params?.scope &&
        !isFromLaterGrant({
          gty: oidc.entities.RefreshToken?.gty,
          rotations: oidc.entities.RefreshToken?.rotations,
        });
    },
  },
];
