import { failure } from '../http/response';
import type { Oddity } from '../model';

export const oddities: Oddity[] = [
  {
    name: 'introspection-knows-access-tokens-only',
    summary: 'No refresh token is described to anyone (RFC 7662 §2.2).',
    apart: ['INT-040b', 'HIS-100c'],
    response: {
      introspection(response, { form }, { store }) {
        if (response.json?.active && store.find('RefreshToken', form.get('token') ?? ''))
          response.json = { active: false };
      },
    },
  },
  {
    name: 'introspection-says-the-least',
    summary:
      'An active token is described by "active" alone, and by the key that it is bound to (RFC 7662 §2.2).',
    apart: ['INT-035a', 'REF-025a', 'SCO-043c'],
    response: {
      introspection(response) {
        if (response.json?.active) response.json = { active: true, cnf: response.json.cnf };
      },
    },
  },
  {
    name: 'only-apis-introspect',
    summary: 'An app that is no API may not introspect, not even its own tokens (RFC 7662 §4).',
    apart: ['CLI-250a', 'MTL-027'],
    response: {
      introspection(response) {
        if (response.status === 200 && response.oidc?.client?.clientId !== 'shop-api')
          Object.assign(response, failure(403, 'unauthorized_client', 'Only an API may ask.'));
      },
    },
  },
  {
    name: 'introspection-hides-scopes',
    summary: 'An API is shown only the scope that it serves (RFC 7662 §2.2).',
    apart: ['SCO-010b', 'HIS-140a'],
    response: {
      introspection({ json, oidc }) {
        if (typeof json?.scope === 'string' && oidc?.client?.clientId === 'shop-api')
          json.scope = json.scope.split(' ').includes('stores') ? 'stores' : '';
      },
    },
  },
  {
    name: 'introspection-hides-implicit-tokens',
    summary: 'An API is told nothing of the tokens of an app that it does not serve (RFC 7662 §2.2).',
    apart: ['AUT-400'],
    response: {
      introspection(response) {
        if (/^(implicit|hybrid)-app$/.test(String(response.json?.client_id)))
          response.json = { active: false };
      },
    },
  },
];
