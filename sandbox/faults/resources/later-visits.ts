import { engineRequest } from '../../engine/bridge';
import type { Fault, Hooks } from '../../model';
import { losing, mistyped, type Mishap, only, signedIn } from '../../tampering/ways-in';

const LOST = /to bring a token for \S+ alone, as at a first visit/;

/** With `isDemanded`, the codes that do keep their resource need it named again. */
function forgetting(isDemanded: boolean): Mishap['create'] {
  return () => {
    const challenges = new Set<unknown>();
    const store: Hooks['store'] = (honest) => ({
      find(kind, id) {
        const found = honest.find(kind, id);
        if (kind !== 'AuthorizationCode' || engineRequest()?.form.has('resource')) return found;
        if (challenges.has(found?.codeChallenge)) return { ...found, resource: undefined };
        return isDemanded && found?.resource ? undefined : found;
      },
    });
    return { edit: (link) => challenges.add(link.get('code_challenge')), hooks: { store } };
  };
}

const notKept: Mishap = {
  name: 'resource-not-kept',
  words: 'the token has the resource only if the exchange names it again',
  create: forgetting(false),
};

const notDemanded: Mishap = {
  name: 'resource-not-demanded',
  words: 'an exchange that names no resource gets a token with no audience, where others are refused',
  create: forgetting(true),
};

export const faults: Fault[] = [
  { ...only(signedIn, losing('resource')), caughtBy: ['RES-060a'], symptom: LOST },
  { ...only(mistyped, losing('resource')), caughtBy: ['RES-060b', 'RES-062b'], symptom: LOST },
  { ...only(signedIn, notKept), caughtBy: ['RES-062a'], symptom: /with no resource in its exchange/ },
  {
    ...only(signedIn, notDemanded),
    caughtBy: ['RES-062a'],
    symptom: /not to open \S+, which refuses a token/,
  },
];
