import { engineRequest } from '../../engine/bridge';
import type { Fault, Hooks } from '../../model';
import { losing, mistyped, type Mishap, only, signedIn } from '../../tampering/ways-in';

const LOST = /to bring a token for \S+ alone, as at a first visit/;

const forgotten: Mishap = {
  name: 'resource-not-kept',
  words: 'the token has the resource only if the exchange names it again',
  create() {
    const challenges = new Set<unknown>();
    const store: Hooks['store'] = (honest) => ({
      find(kind, id) {
        const found = honest.find(kind, id);
        const isHit = kind === 'AuthorizationCode' && challenges.has(found?.codeChallenge);
        return isHit && !engineRequest()?.form.has('resource') ? { ...found, resource: undefined } : found;
      },
    });
    return { edit: (link) => challenges.add(link.get('code_challenge')), hooks: { store } };
  },
};

export const faults: Fault[] = [
  { ...only(signedIn, losing('resource')), caughtBy: ['RES-060a'], symptom: LOST },
  { ...only(mistyped, losing('resource')), caughtBy: ['RES-060b', 'RES-062b'], symptom: LOST },
  { ...only(signedIn, forgotten), caughtBy: ['RES-062a'], symptom: LOST },
];
