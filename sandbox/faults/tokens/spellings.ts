import type { Fault, Hooks } from '../../model';
import type { Kind, Payload } from '../../store';

const KINDS: Kind[] = ['AccessToken', 'RefreshToken', 'AuthorizationCode'];

export const faults: Fault[] = [
  {
    name: 'endings-noted-by-spelling',
    summary: 'A code or a token is read with any padding, and its end is noted for one spelling.',
    caughtBy: ['REV-230', 'TOK-630'],
    symptom: /to be refused in every spelling, but it works with "=" after it/,
    create(): Hooks {
      const issued = new Map<string, Payload>();
      return {
        store: (honest) => ({
          save(kind, id, payload) {
            if (KINDS.includes(kind) || kind === 'Grant') issued.set(kind + id, payload);
            honest.save(kind, id, payload);
          },
          find(kind, id) {
            const original = id.endsWith('=') ? issued.get(kind + id.replace(/=+$/, '')) : undefined;
            if (!original || honest.find(kind, id)) return honest.find(kind, id);
            const grantId = `${original.grantId}=`;
            honest.save('Grant', grantId, { ...issued.get(`Grant${original.grantId}`), jti: grantId });
            honest.save(kind, id, { ...original, jti: id, grantId });
            return honest.find(kind, id);
          },
        }),
      };
    },
  },
];
