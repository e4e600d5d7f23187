import type { Fault } from '../../../model';
import { now } from '../../../store';

export const faults: Fault[] = [
  {
    name: 'typing-revives-user-code',
    summary: "Typing a user code starts its device's lifetime anew, even after it has ended.",
    caughtBy: ['DEV-057'],
    symptom: /whose code has expired to be refused, but it succeeded/,
    store: (honest) => ({
      findByAlias(kind, alias) {
        const found = honest.findByAlias(kind, alias);
        if (kind !== 'DeviceCode' || !found) return found;
        const revived = { ...found, exp: Math.ceil(now()) + 600 };
        honest.save(kind, String(found.jti), revived);
        return revived;
      },
    }),
  },
  {
    name: 'device-answer-has-member-twice',
    summary: 'The answer to a device has a default interval, and then the real one.',
    caughtBy: ['DEV-021'],
    symptom: /"interval" comes twice/,
    response: {
      deviceAuthorization(response) {
        if (response.status !== 200) return;
        response.text = JSON.stringify(response.json).replace('{', '{"interval":5,');
        response.json = undefined;
      },
    },
  },
];
