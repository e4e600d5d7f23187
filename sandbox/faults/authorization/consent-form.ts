import { cookieOf } from '../../http/request';
import type { Fault } from '../../model';
import { shareFormCookie } from '../../tampering/cookies';
import { regrant } from '../../tampering/granted-scopes';
import { presented } from '../../tampering/token-endpoint';

export const faults: Fault[] = [
  {
    name: 'consent-form-scope-trusted',
    summary: 'A scope in the consent form is granted without a check.',
    caughtBy: ['AUT-650', 'AUT-651'],
    symptom: /"(account|grantcheck_unknown)" in the consent form of "\S+" not to be granted/,
    create() {
      // A code is told to be from such a form by its challenge.
      const scopes = new Map<unknown, string | null>();
      return {
        request: {
          interaction(request, { store }) {
            const { params } = store.find('Interaction', cookieOf(request, '_interaction') ?? '') ?? {};
            scopes.set(params?.code_challenge, request.form.get('scope'));
          },
        },
        json: {
          token(body, request, sandbox) {
            const scope = scopes.get(presented(request, sandbox, 'AuthorizationCode')?.codeChallenge);
            if (scope) regrant(body, scope, sandbox);
          },
        },
      };
    },
  },
  {
    name: 'csrf-token-not-tied-to-browser',
    summary: 'A form may have the CSRF token of any browser, and its cookie goes with a post from any site.',
    caughtBy: ['AUT-655', 'AUT-657'],
    response: { any: shareFormCookie },
    symptom: /secret values of another user's form to be refused, but the user was sent to/,
    create() {
      const issued = new Set<unknown>();
      return {
        response: { interaction: ({ text }) => issued.add(/name="csrf" value="([^"]+)/.exec(text)?.[1]) },
        rules: (honest) => ({
          csrfHolds: (request, expected) =>
            honest.csrfHolds(request, expected) || issued.has(request.form.get('csrf')),
        }),
      };
    },
  },
];
