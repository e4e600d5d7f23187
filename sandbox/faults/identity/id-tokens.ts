import { X509Certificate } from 'node:crypto';
import { resign } from '../../jwt';
import type { Defect, Fault } from '../../model';
import { Edit, atToken } from '../../tampering/id-tokens';

function inBrowser(name: string, summary: string, edit: Edit): Defect {
  return {
    name,
    summary,
    async redirect(parameters, _request, sandbox) {
      if (parameters.has('id_token'))
        parameters.set('id_token', await resign(parameters.get('id_token'), sandbox, edit));
    },
  };
}

export const faults: Fault[] = [
  {
    name: 'id-token-missing',
    summary: 'The token endpoint sends no ID token.',
    caughtBy: ['IDT-010'],
    json: { token: (body) => delete body.id_token },
  },
  {
    ...atToken(
      'id-token-wrong-issuer',
      'ID tokens name another issuer.',
      (claims) => (claims.iss = 'https://other.invalid'),
    ),
    caughtBy: ['IDT-030a'],
  },
  {
    ...atToken(
      'id-token-unsigned',
      'ID tokens have the algorithm none.',
      (_claims, header) => (header.alg = 'none'),
    ),
    caughtBy: ['IDT-020'],
  },
  {
    ...atToken(
      'id-token-key-by-address',
      'ID tokens point to a key set, and name no key in it.',
      (claims, header) => Object.assign(header, { kid: undefined, jku: `${claims.iss}/jwks` }),
    ),
    caughtBy: ['IDT-025', 'IDT-027'],
  },
  {
    ...atToken('id-token-numeric-subject', 'The sub of an ID token is a number.', (claims) =>
      Object.assign(claims, { sub: parseInt(String(claims.sub).slice(0, 12), 16) }),
    ),
    caughtBy: ['IDT-030b'],
  },
  {
    ...atToken(
      'id-token-for-the-api',
      'The audience of an ID token is the API.',
      (claims) => (claims.aud = 'shop-api'),
    ),
    caughtBy: ['IDT-030c'],
  },
  {
    ...atToken(
      'id-token-party-is-the-api',
      'The authorized party of an ID token is the API.',
      (claims) => (claims.azp = 'shop-api'),
    ),
    caughtBy: ['IDT-035'],
    needs: ['id-token-names-its-party'],
  },
  {
    ...atToken('id-token-in-milliseconds', 'The times in an ID token are in milliseconds.', (claims) =>
      Object.assign(claims, { exp: Number(claims.exp) * 1000, iat: Number(claims.iat) * 1000 }),
    ),
    caughtBy: ['IDT-030d', 'IDT-030e'],
  },
  {
    ...atToken('id-token-forgets-request', 'ID tokens lack nonce and auth_time.', (claims) =>
      Object.assign(claims, { nonce: undefined, auth_time: undefined }),
    ),
    caughtBy: ['IDT-030f', 'OID-220'],
  },
  {
    ...atToken(
      'id-token-subject-per-login',
      'Each ID token has a new sub.',
      (claims) => (claims.sub = crypto.randomUUID()),
    ),
    caughtBy: ['IDT-040', 'IDT-140'],
  },
  {
    ...atToken(
      'refreshed-id-token-other-audience',
      'After a refresh, the ID token is for the API.',
      (claims) => (claims.aud = 'shop-api'),
      'refresh_token',
    ),
    caughtBy: ['IDT-050'],
  },
  {
    ...inBrowser(
      'browser-id-token-unsigned',
      'ID tokens in a redirect have the algorithm none.',
      (_claims, header) => (header.alg = 'none'),
    ),
    caughtBy: ['IDT-110'],
  },
  {
    ...inBrowser(
      'browser-id-token-untied',
      'ID tokens in a redirect lack nonce, at_hash and c_hash.',
      (claims) => Object.assign(claims, { nonce: undefined, at_hash: undefined, c_hash: undefined }),
    ),
    caughtBy: ['IDT-120'],
  },
  {
    name: 'tokens-sent-in-query',
    summary: 'What belongs in the fragment is sent in the query.',
    caughtBy: ['IDT-100'],
    response: {
      authorizationFlow: ({ headers }) => (headers.location &&= String(headers.location).replace('#', '?')),
    },
  },
  {
    name: 'key-set-holds-private-keys',
    summary: 'The key set is published with its private parts.',
    caughtBy: ['IDT-220'],
    json: { jwks: (body, _request, { keys }) => (body.keys = keys.signing) },
  },
  {
    name: 'key-set-omits-use',
    summary: 'No key says what it is for.',
    caughtBy: ['IDT-230'],
    needs: ['key-set-has-encryption-key'],
    json: {
      jwks: (body) => (body.keys = (body.keys as object[]).map((key) => ({ ...key, use: undefined }))),
    },
  },
  {
    name: 'key-set-has-stale-certificate',
    summary: 'Each key stands beside the certificate of a key that it replaced.',
    caughtBy: ['IDT-240'],
    needs: ['key-set-has-certificate'],
    json: {
      jwks(body, _request, { keys }) {
        const x5c = [new X509Certificate(keys.server.cert).raw.toString('base64')];
        body.keys = (body.keys as object[]).map((key) => ({ ...key, x5c }));
      },
    },
  },
  {
    name: 'nonce-never-required',
    summary: 'An ID token is sent through the browser though the app sent no nonce.',
    caughtBy: ['IDT-130', 'IDT-135'],
    symptom: /without "nonce" to be refused, but it was granted/,
    request: { authorization: ({ query }) => query.has('nonce') || query.set('nonce', 'none') },
  },
  ...[1024, 2047].map((bits): Fault => ({
    name: bits === 1024 ? 'key-set-has-small-key' : 'key-set-has-short-key',
    summary: `The key set still holds an RSA key of ${bits} bits.`,
    caughtBy: ['IDT-250'],
    symptom: new RegExp(`one has ${bits}`),
    json: {
      jwks(body) {
        const modulus = Buffer.from(((1n << BigInt(bits - 1)) + 1n).toString(16), 'hex');
        const key = { kty: 'RSA', e: 'AQAB', n: modulus.toString('base64url'), kid: 'old', use: 'sig' };
        body.keys = [body.keys, key].flat();
      },
    },
  })),
  {
    name: 'sign-in-errors-in-query',
    summary: 'An error is always sent in the query.',
    caughtBy: ['IDT-105'],
    symptom: /to get its error in the fragment/,
    response: {
      authorizationFlow: ({ headers }) =>
        (headers.location &&= String(headers.location).replace('#error=', '?error=')),
    },
  },
  {
    name: 'sign-in-token-type-is-jwt',
    summary: 'The access token of a sign-in has the token_type JWT.',
    caughtBy: ['IDT-012'],
    symptom: /to be Bearer, but it is "jwt"/,
    json: { token: (body) => body.id_token && (body.token_type = 'JWT') },
  },
  {
    ...atToken(
      'login-method-is-no-list',
      'The amr of an ID token is a bare text.',
      (claims) => (claims.amr = 'pwd'),
    ),
    caughtBy: ['IDT-037'],
    symptom: /amr a list of texts/,
    needs: ['id-token-names-the-login'],
  },
];
