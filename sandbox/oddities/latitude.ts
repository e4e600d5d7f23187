// Choices that a text leaves to the server, and that one or two scenarios could take for a defect.
import { decodeJwt, SignJWT } from 'jose';
import { failure } from '../http/response';
import type { Oddity } from '../model';
import { shareFormCookie } from '../tampering/cookies';
import { changeStored } from '../tampering/generations';
import { isGrant } from '../tampering/token-endpoint';

const takingAnyConsentForm: Oddity['rules'] = (honest) => ({
  csrfHolds: (request, expected) => request.form.has('decision') || honest.csrfHolds(request, expected),
});

export const oddities: Oddity[] = [
  {
    name: 'entries-cannot-be-updated',
    summary: 'No app has permission to update its entry (RFC 7592 §2.2).',
    apart: ['REG-220', 'REG-223a', 'REG-230'],
    around: {
      clientConfiguration: (request, next) =>
        request.method === 'PUT' ? failure(403, 'access_denied', 'Entries are fixed.') : next(request),
    },
  },
  {
    name: 'update-keeps-secret-in-silence',
    summary: 'An update ignores the secret in it, and its answer has none, since only a hash is stored.',
    apart: ['REG-230'],
    request: {
      clientConfiguration: ({ json }, { store }) =>
        json && (json.client_secret = store.find('Client', String(json.client_id))?.client_secret),
    },
    json: { clientConfiguration: (body) => delete body.client_secret },
  },
  {
    name: 'consent-guarded-by-its-address',
    summary: 'The consent form has no token, and its cookies go everywhere, but its address is a secret.',
    apart: ['SES-020'],
    rules: takingAnyConsentForm,
    response: {
      any(response) {
        const { text } = response;
        if (text.includes('Allow access?')) response.text = text.replace(/<input[^>]*name="csrf"[^>]*>/, '');
        shareFormCookie(response);
      },
    },
  },
  {
    name: 'consent-guarded-by-its-cookies',
    summary: 'The consent form has a random value that nothing checks, and relies on SameSite cookies.',
    apart: ['SES-020', 'SES-021', 'AUT-655'],
    rules: takingAnyConsentForm,
    response: {
      interaction(response) {
        const { text } = response;
        if (text.includes('Allow access?')) response.text = text.replace('name="csrf"', 'name="view"');
      },
    },
  },
  {
    name: 'key-told-another-way',
    summary: "The APIs learn a token's key from the server's own records, and not from cnf (RFC 9449 §6).",
    apart: ['DPO-200', 'DPO-205'],
    json: { introspection: (body) => body.token_type === 'DPoP' && delete body.cnf },
  },
  {
    name: 'only-refresh-token-bound',
    summary:
      "A proof binds a public app's refresh token, and leaves its access token a bearer token (RFC 9449 §5).",
    apart: ['DPO-050'],
    response: {
      token({ json, oidc }, _request, sandbox) {
        if (json?.token_type !== 'DPoP' || oidc?.client?.clientAuthMethod !== 'none') return;
        changeStored(sandbox, 'AccessToken', String(json.access_token), { jkt: undefined });
        json.token_type = 'Bearer';
      },
    },
  },
  {
    name: 'proofs-of-public-apps-ignored',
    summary: 'DPoP is switched on for each app, and for no public one.',
    apart: ['DPO-052'],
    request: { token: ({ headers, form }) => form.has('client_id') && delete headers.dpop },
  },
  {
    name: 'username-known-at-login-only',
    summary: 'Introspection gives a username, which is optional, except for a token from a refresh.',
    apart: ['REF-025'],
    create() {
      const refreshed = new Set<unknown>();
      return {
        json: {
          token: (body, request) => isGrant(request, 'refresh_token') && refreshed.add(body.access_token),
          introspection: (body, { form }) =>
            body.sub && (body.username = refreshed.has(form.get('token')) ? undefined : 'shopper'),
        },
      };
    },
  },
  {
    name: 'introspection-lists-openid-scopes',
    summary: 'Introspection lists scopes of OpenID Connect that the token response leaves out.',
    apart: ['INT-035'],
    json: { introspection: (body) => typeof body.scope === 'string' && (body.scope += ' profile') },
  },
  {
    name: 'request-object-is-typed',
    summary: 'In a request object, a max_age that is no number is not understood (RFC 9101 §4).',
    apart: ['OID-262'],
    request: {
      async authorization({ query }, sandbox) {
        const object = query.get('request');
        if (!object || typeof decodeJwt(object).max_age !== 'string') return;
        const signer = new SignJWT({ ...decodeJwt(object), max_age: undefined });
        query.set('request', await signer.setProtectedHeader({ alg: 'ES256' }).sign(sandbox.keys.client));
      },
    },
  },
  {
    name: 'no-second-login',
    summary:
      'The server cannot ask for a login again, and says interaction_required (OpenID Connect Core §3.1.2.1).',
    apart: ['OID-210', 'OID-282'],
    request: {
      authorization: ({ query }) => /^[12]$/.test(query.get('max_age') ?? '') && query.set('prompt', 'none'),
    },
    redirect: (parameters) =>
      parameters.get('error') === 'login_required' && parameters.set('error', 'interaction_required'),
  },
];
