// What may go wrong on any of the ways in.
import { randomBytes } from 'node:crypto';
import type { Request } from '../http/request';
import type { Fault, Hooks, Sandbox } from '../model';
import type { Payload } from '../store';
import { presented } from './token-endpoint';
import { only, storing, type Mishap, type Way } from './ways-in';

export const NO_CHALLENGE = { codeChallenge: undefined, codeChallengeMethod: undefined };

/** One fault for each way on which the mishap may happen, with the scenarios that catch it there. */
export function each(mishap: Mishap, symptom: RegExp, ...ways: [Way, ...string[]][]): Fault[] {
  return ways.map(([way, ...caughtBy]) => ({ ...only(way, mishap), caughtBy, symptom }));
}

/** `relax` gets each exchange of a code from such a link, before the engine does. */
export function exchanging(
  name: string,
  words: string,
  relax: (request: Request, code: Payload, sandbox: Sandbox) => unknown,
): Mishap {
  const create: Mishap['create'] = () => {
    const challenges = new Set<unknown>();
    const around: Hooks['around'] = {
      async token(request, next, sandbox) {
        const code = presented(request, sandbox, 'AuthorizationCode');
        if (code && challenges.has(code.codeChallenge)) await relax(request, code, sandbox);
        return next(request);
      },
    };
    return { edit: (link) => challenges.add(link.get('code_challenge')), hooks: { around } };
  };
  return { name, words, create };
}

export const addressLost = exchanging(
  'address-unbound',
  'the code is not tied to its redirect URI',
  ({ form }, { redirectUri }) => form.set('redirect_uri', String(redirectUri)),
);

export const pkceWaived: Mishap = {
  name: 'pkce-waived',
  words: 'an app that has to use PKCE may leave it out',
  create() {
    const { edit, hooks } = storing('', '', NO_CHALLENGE).create();
    return {
      hooks,
      edit(link, sandbox) {
        if (link.has('code_challenge')) return;
        link.set('code_challenge', randomBytes(32).toString('base64url'));
        link.set('code_challenge_method', 'S256');
        edit(link, sandbox);
      },
    };
  },
};
