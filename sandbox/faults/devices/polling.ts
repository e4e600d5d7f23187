import { setTimeout as delay } from 'node:timers/promises';
import type { Fault } from '../../model';
import { hasExpired, now } from '../../store';
import { changeStored } from '../../tampering/generations';

export const faults: Fault[] = [
  {
    name: 'public-device-code-never-used-up',
    summary:
      "A device code is marked as used along with the app's authentication, and so never a public app's.",
    caughtBy: ['DEV-210'],
    symptom: /that has brought tokens already to be refused, but it succeeded/,
    response: {
      token: ({ oidc }, { form }, sandbox) =>
        oidc?.client?.clientAuthMethod === 'none' &&
        changeStored(sandbox, 'DeviceCode', form.get('device_code'), { consumed: undefined }),
    },
  },
  {
    name: 'device-code-race',
    summary: 'A device code is marked as used too late to stop a request that is already under way.',
    caughtBy: ['DEV-212'],
    symptom: /at most one of 4 simultaneous exchanges/,
    store: (honest) => ({
      async consume(kind, id) {
        if (kind !== 'DeviceCode') return honest.consume(kind, id);
        await delay(300);
        await honest.consume(kind, id);
        return true;
      },
    }),
  },
  {
    name: 'poll-prolongs-device-code',
    summary: 'Each poll stores the device code again, with a whole new lifetime.',
    caughtBy: ['DEV-220'],
    symptom: /since it last asked to get the error expired_token or invalid_grant/,
    request: {
      token({ form }, sandbox) {
        const code = sandbox.store.find('DeviceCode', form.get('device_code') ?? '');
        if (code && !hasExpired(code))
          changeStored(sandbox, 'DeviceCode', code.jti, { exp: Math.max(code.exp ?? 0, now() + 4) });
      },
    },
  },
  {
    name: 'device-gets-latest-approval',
    summary: "An approved device gets the tokens of whoever approved one of its app's devices last.",
    caughtBy: ['DEV-230'],
    symptom: /to stand for the user who approved it first/,
    request: {
      token({ form }, sandbox) {
        const code = sandbox.store.find('DeviceCode', form.get('device_code') ?? '');
        if (!code?.accountId) return;
        const { accountId, grantId } =
          sandbox.store
            .list({ kind: 'DeviceCode', clientId: code.clientId })
            .findLast(({ payload }) => payload.accountId)?.payload ?? {};
        changeStored(sandbox, 'DeviceCode', code.jti, { accountId, grantId });
      },
    },
  },
];
