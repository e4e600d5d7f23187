import type { Fault } from '../../model';
import { changeStored } from '../../tampering/generations';

export const faults: Fault[] = [
  {
    name: 'exchange-overwrites-scopes',
    summary: "An exchange writes its scopes to every token of the subject token's grant.",
    caughtBy: ['EXC-140'],
    symptom: /to have "account stores" after an exchange without "account" too, but it has "stores"/,
    json: {
      token({ scope }, { form }, sandbox) {
        const subject = sandbox.store.find('AccessToken', form.get('subject_token') ?? '');
        if (!subject) return;
        const { clientId, accountId, grantId } = subject;
        for (const { kind, id, payload } of sandbox.store.list({ clientId, accountId }))
          if (payload.grantId === grantId) changeStored(sandbox, kind, id, { scope: String(scope) });
      },
    },
  },
  {
    name: 'exchanged-refresh-token-keeps-scopes',
    summary: "The refresh token from an exchange has the subject token's scopes.",
    needs: ['exchange-brings-refresh-token'],
    caughtBy: ['EXC-145'],
    symptom: /without "account" not to bring that scope, but its token has "account stores"/,
    json: {
      token(body, { form }, sandbox) {
        const { scope } = sandbox.store.find('AccessToken', form.get('subject_token') ?? '') ?? {};
        const { grantId } = sandbox.store.find('RefreshToken', String(body.refresh_token)) ?? {};
        if (!scope || !grantId) return;
        changeStored(sandbox, 'RefreshToken', body.refresh_token, { scope });
        changeStored(sandbox, 'Grant', grantId, { openid: { scope } });
      },
    },
  },
];
