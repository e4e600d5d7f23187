import { copyRequest } from '../http/request';
import type { Oddity } from '../model';

const BUTTONS = /<button[^>]*>Allow<\/button>\s*<button[^>]*>Deny<\/button>/;

export const oddities: Oddity[] = [
  {
    name: 'prompt-only-at-sign-in',
    summary: 'prompt=consent is ignored outside OpenID Connect, like any unknown parameter (RFC 6749 §3.1).',
    request: {
      authorization: ({ query }) =>
        !/\bopenid\b/.test(query.get('scope') ?? '') && query.delete('prompt', 'consent'),
    },
  },
  {
    name: 'deny-needs-script',
    summary: "The consent form says yes, unless the deny button's script changes it first.",
    apart: ['AUT-300', 'AUT-620', 'USR-510a'],
    response: {
      interaction: (response) =>
        (response.text = response.text.replace(
          BUTTONS,
          `<input type="hidden" name="decision" value="allow"><button>Allow</button>
<button onclick="this.form.decision.value = 'deny'">Deny</button>`,
        )),
    },
  },
  {
    name: 'consent-is-one-box',
    summary: 'The consent page has one box to tick and one button, and an unticked box is a denial.',
    apart: ['AUT-300', 'SES-020', 'SES-022', 'MCP-510'],
    response: {
      interaction: (response) =>
        (response.text = response.text.replace(
          BUTTONS,
          '<label><input type="checkbox" name="decision" value="allow">Consent?</label><button>Submit</button>',
        )),
    },
  },
  {
    name: 'consent-form-has-own-state',
    summary: 'The consent form is posted to the authorization endpoint, with a handle that it calls "state".',
    apart: ['SES-022', 'ANS-010'],
    response: {
      interaction(response) {
        if (!response.text.includes('name="decision"')) return;
        response.text = response.text.replace(
          /action="\/interaction\/([^"]+)"([^>]*)>/,
          'action="/authorize"$2><input type="hidden" name="state" value="$1">',
        );
      },
    },
    around: {
      async authorization(request, next, sandbox) {
        const uid = request.form.has('decision') && request.form.get('state');
        if (!uid) return next(request);
        const headers = { ...request.headers, cookie: `${request.headers.cookie}; _interaction=${uid}` };
        return sandbox.dispatch(copyRequest(request, { path: `/interaction/${uid}`, headers }));
      },
    },
  },
];
