import { engineRequest } from '../../../engine/bridge';
import { isAt } from '../../../http/endpoints';
import type { Fault } from '../../../model';
import { now, type Kind, type Payload } from '../../../store';

const isAtPages = (kind: Kind): boolean =>
  kind === 'DeviceCode' && isAt({ path: engineRequest()?.path ?? '' }, 'deviceVerification');

const ageless = (kind: Kind, found?: Payload): Payload | undefined =>
  found && isAtPages(kind) ? { ...found, exp: now() + 600 } : found;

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
  {
    name: 'pages-take-expired-user-code',
    summary: "The device pages never look at a code's age; only the token endpoint does.",
    caughtBy: ['DEV-058'],
    symptom: /ended as for a device that is connected/,
    store: (honest) => ({
      find: (kind, id) => ageless(kind, honest.find(kind, id)),
      findByAlias: (kind, alias) => ageless(kind, honest.findByAlias(kind, alias)),
      save: (kind, id, payload) =>
        honest.save(kind, id, isAtPages(kind) ? { ...payload, exp: honest.find(kind, id)?.exp } : payload),
    }),
  },
];
