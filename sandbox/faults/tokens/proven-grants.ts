import type { Fault } from '../../model';
import { replaceProof } from '../../tampering/bindings';
import { changeStored } from '../../tampering/generations';

export const faults: Fault[] = [
  {
    name: 'device-proof-unchecked',
    summary: "A device's token is bound to the key in its proof, which is not checked.",
    caughtBy: ['DPO-410'],
    symptom: /for a device's token with a proof that is signed with a foreign key succeeded/,
    request: {
      token: (request) => request.headers.dpop && request.form.has('device_code') && replaceProof(request),
    },
  },
  {
    name: 'refused-refresh-drops-key',
    summary: 'A refresh token is stored again after a refusal, without its key.',
    caughtBy: ['DPO-420'],
    symptom: /refresh token with no proof, after a try with another key, succeeded/,
    error: {
      token: (_body, _response, { form }, sandbox) =>
        changeStored(sandbox, 'RefreshToken', form.get('refresh_token'), { jkt: undefined }),
    },
  },
  {
    name: 'first-key-kept',
    summary: "An app's tokens for one user, or for itself, are all bound to the first key that it proved.",
    caughtBy: ['DPO-430'],
    symptom: /cnf\.jkt to be .*, but it is "/,
    create() {
      const keys = new Map<string, string>();
      return {
        store: (honest) => ({
          save(kind, id, payload) {
            const holder = `${payload.clientId} ${payload.grantId}`;
            if (!payload.jkt || kind === 'RefreshToken') return honest.save(kind, id, payload);
            if (!keys.has(holder)) keys.set(holder, payload.jkt);
            honest.save(kind, id, { ...payload, jkt: keys.get(holder) });
          },
        }),
      };
    },
  },
];
