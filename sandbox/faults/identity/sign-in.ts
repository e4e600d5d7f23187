import { decodeJwt } from 'jose';
import { cookieOf, parametersOf } from '../../http/request';
import { failure } from '../../http/response';
import { resign } from '../../jwt';
import type { Defect, Fault } from '../../model';
import { hasExpired } from '../../store';
import { reading } from '../../tampering/authorization-requests';
import { atToken } from '../../tampering/id-tokens';

function ignoring(name: string, parameter: string): Defect {
  return {
    name,
    summary: `The ${parameter} parameter is ignored.`,
    request: { authorization: (request) => parametersOf(request).delete(parameter) },
  };
}

function refusing(
  name: string,
  summary: string,
  test: (parameters: URLSearchParams, method: string) => boolean,
): Defect {
  return {
    name,
    summary,
    around: {
      authorization(request, next) {
        const parameters = parametersOf(request);
        return parameters.get('scope')?.includes('openid') && test(parameters, request.method)
          ? failure(400, 'invalid_request', 'This is not supported.')
          : next(request);
      },
    },
  };
}

export const faults: Fault[] = [
  {
    ...atToken(
      'login-time-is-now',
      'The auth_time of an ID token is the time of its issue.',
      (claims) => (claims.auth_time = claims.iat),
    ),
    caughtBy: ['OID-226'],
  },
  { ...ignoring('prompt-ignored', 'prompt'), caughtBy: ['OID-100', 'OID-120', 'OID-200', 'OID-230'] },
  { ...ignoring('max-age-ignored', 'max_age'), caughtBy: ['OID-210'] },
  { ...ignoring('claims-parameter-ignored', 'claims'), caughtBy: ['OID-223'] },
  { ...ignoring('id-token-hint-ignored', 'id_token_hint'), caughtBy: ['OID-130'] },
  { ...ignoring('request-object-ignored', 'request'), caughtBy: ['OID-050'] },
  { ...ignoring('response-mode-ignored', 'response_mode'), caughtBy: ['OID-040'] },
  {
    ...refusing(
      'sign-in-by-get-only',
      'A posted sign-in request is refused.',
      (_parameters, method) => method === 'POST',
    ),
    caughtBy: ['OID-010'],
  },
  {
    ...refusing(
      'nonce-always-required',
      'A sign-in with no nonce is refused.',
      (parameters) => !parameters.has('nonce'),
    ),
    caughtBy: ['OID-020'],
  },
  {
    ...refusing('sign-in-wishes-refused', 'Optional sign-in parameters are refused.', (parameters) =>
      ['display', 'ui_locales', 'claims_locales', 'acr_values', 'id_token_hint', 'login_hint', 'claims'].some(
        (name) => parameters.has(name),
      ),
    ),
    caughtBy: ['OID-030', 'OID-035', 'OID-037', 'OID-110'],
  },
  {
    name: 'request-object-crashes',
    summary: 'An unsigned request object gets 500.',
    caughtBy: ['OID-050'],
    symptom: /answered 500/,
    around: {
      authorization: (request, next) =>
        request.query.get('request')?.endsWith('.')
          ? failure(500, 'server_error', 'The signature is empty.')
          : next(request),
    },
  },
  {
    name: 'sign-in-assumes-redirect-address',
    summary: "A sign-in with no redirect URI gets the app's only one, as plain OAuth may.",
    caughtBy: ['OID-060'],
    symptom: /without "redirect_uri" to be refused, but it was granted/,
    configure: (configuration) => (configuration.allowOmittingSingleRegisteredRedirectUri = true),
  },
  {
    name: 'background-check-shows-consent',
    summary: 'Once a user has a session, prompt=none is ignored.',
    caughtBy: ['OID-105'],
    symptom: /to be answered with no page/,
    request: {
      authorization: (request) =>
        cookieOf(request, '_session') &&
        request.query.get('prompt') === 'none' &&
        request.query.delete('prompt'),
    },
  },
  {
    name: 'requested-subject-ignored',
    request: {
      authorization(request) {
        if (parametersOf(request).get('claims')?.includes('"sub"')) parametersOf(request).delete('claims');
      },
    },
    summary: 'A claims request for one sub is answered for whoever is signed in.',
    caughtBy: ['OID-135'],
    symptom: /another user's sub to be refused, but it was granted/,
  },
  {
    name: 'hint-signature-unchecked',
    summary: 'An id_token_hint is decoded, and not verified.',
    caughtBy: ['OID-140'],
    symptom: /id_token_hint that is .* but it was granted/,
    request: {
      async authorization({ query }, sandbox) {
        const hint = query.get('id_token_hint');
        if (hint)
          query.set(
            'id_token_hint',
            await resign(hint, sandbox, (_claims, header) => (header.alg = 'RS256')),
          );
      },
    },
  },
  {
    name: 'zero-age-ignored',
    summary: 'A max_age of 0 is taken for none at all.',
    caughtBy: ['OID-215'],
    symptom: /"max_age" set to "0" to ask for the password again/,
    request: { authorization: ({ query }) => query.delete('max_age', '0') },
  },
  {
    name: 'login-time-never-renewed',
    summary: "A user's auth_time stays that of their first login.",
    caughtBy: ['OID-228'],
    symptom: /though the user logged in again/,
    create() {
      const firstLogins = new Map<unknown, unknown>();
      return atToken('', '', (claims) => {
        firstLogins.set(claims.sub, firstLogins.get(claims.sub) ?? claims.auth_time ?? claims.iat);
        claims.auth_time &&= firstLogins.get(claims.sub);
      });
    },
  },
  {
    ...reading(
      'old-login-shows-page-in-background',
      'The check of max_age leads to the login page, even with prompt=none.',
      (link) => link.has('max_age') && link.delete('prompt', 'none'),
    ),
    caughtBy: ['OID-107'],
    symptom: /max_age that has passed to be answered with no page/,
  },
  {
    ...reading(
      'max-age-ignored-in-background',
      'With prompt=none any session will do, however old.',
      (link) => link.has('prompt', 'none') && link.delete('max_age'),
    ),
    caughtBy: ['OID-212'],
    symptom: /max_age that has passed to be refused, but it was granted/,
  },
  {
    ...refusing(
      'unknown-claims-member-refused',
      'A claims request may hold only id_token and userinfo.',
      (parameters) =>
        Object.keys(JSON.parse(parameters.get('claims') ?? '{}') as object).some(
          (name) => name !== 'id_token' && name !== 'userinfo',
        ),
    ),
    caughtBy: ['OID-038'],
    symptom: /unknown members in "claims" to be granted/,
  },
  {
    name: 'essential-acr-ignored',
    summary: 'An acr in a claims request is taken as a wish, even where it is essential.',
    caughtBy: ['OID-229'],
    symptom: /no login can meet to be refused, but it was granted/,
    request: {
      authorization: ({ query }) => query.get('claims')?.includes('"acr"') && query.delete('claims'),
    },
  },
  {
    name: 'answers-sent-by-307',
    summary: "The redirect to the app has its framework's default status, 307.",
    caughtBy: ['OID-070'],
    symptom: /answered 307/,
    response: {
      authorizationFlow: (response) =>
        /[?&]code=/.test(String(response.headers.location)) && (response.status = 307),
    },
  },
  {
    name: 'offline-access-through-browser',
    summary: 'A sign-in that gets its tokens through the browser gets a refresh token there too.',
    caughtBy: ['OID-080'],
    symptom: /without "refresh_token"/,
    async redirect(parameters, _request, { engine }) {
      const token =
        parameters.has('id_token') && (await engine.AccessToken.find(parameters.get('access_token') ?? ''));
      const client = token && (await engine.Client.find(token.clientId ?? ''));
      if (!token || !client) return;
      const { accountId, grantId, scope = '' } = token;
      parameters.set(
        'refresh_token',
        await new engine.RefreshToken({ client, accountId, grantId, scope, gty: 'implicit' }).save(),
      );
    },
  },
  {
    ...reading('expired-hint-names-nobody', 'A link whose id_token_hint has expired is refused.', (link) => {
      const hint = link.get('id_token_hint');
      if (hint && hasExpired({ exp: decodeJwt(hint).exp })) link.set('id_token_hint', 'expired');
    }),
    caughtBy: ['OID-112'],
    symptom: /an id_token_hint to be granted, but/,
  },
];
