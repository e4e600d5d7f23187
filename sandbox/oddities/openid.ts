import { compactVerify } from 'jose';
import { createPublicKey, hash, randomUUID, type JsonWebKey } from 'node:crypto';
import { cookieOf, parametersOf, type Request } from '../http/request';
import { failure } from '../http/response';
import { resign } from '../jwt';
import type { Oddity, Sandbox } from '../model';
import { atToken } from '../tampering/id-tokens';
import { refusesPublicApps } from '../tampering/public-apps';

/** The engine reads a hint only in the form in which it issued it. */
async function withOneAudience(request: Request, sandbox: Sandbox): Promise<void> {
  const parameters = parametersOf(request);
  const hint = parameters.get('id_token_hint') ?? '';
  const key = createPublicKey({ key: sandbox.keys.signing[0] as JsonWebKey, format: 'jwk' });
  if (await compactVerify(hint, key).catch(() => false))
    parameters.set(
      'id_token_hint',
      await resign(hint, sandbox, (claims) => (claims.aud = [claims.aud ?? []].flat()[0])),
    );
}

export const oddities: Oddity[] = [
  {
    name: 'id-token-names-its-party',
    summary: 'An ID token names the app as its authorized party (OpenID Connect Core §2).',
    json: {
      async token(body, _request, sandbox) {
        body.id_token &&= await resign(
          body.id_token,
          sandbox,
          (claims) => (claims.azp = [claims.aud].flat()[0]),
        );
      },
    },
  },
  {
    name: 'id-token-has-access-token-hash',
    summary: 'An ID token from the token endpoint has at_hash (OpenID Connect Core §3.1.3.6).',
    json: {
      async token(body, _request, sandbox) {
        const half = hash('sha256', String(body.access_token), 'buffer')
          .subarray(0, 16)
          .toString('base64url');
        body.id_token &&= await resign(body.id_token, sandbox, (claims) => (claims.at_hash ??= half));
      },
    },
  },
  {
    name: 'posted-logout-guarded',
    summary: "A posted sign-out that has the user's cookie must come from the server's own pages.",
    around: {
      logout: (request, next) =>
        request.method === 'POST' &&
        cookieOf(request, '_session') &&
        request.headers.origin !== request.origin
          ? failure(403, 'invalid_request', 'The form is from another site.')
          : next(request),
    },
  },
  {
    name: 'push-needs-credentials',
    summary: 'Only a confidential app may push its request, as a matter of policy.',
    around: { pushedAuthorization: refusesPublicApps('A push needs credentials.') },
  },
  {
    name: 'userinfo-is-signed',
    summary: 'Userinfo comes as a signed JWT (OpenID Connect Core §5.3.2).',
    configure: ({ features }) => (features.jwtUserinfo = { enabled: true }),
    client: (client) => (client.userinfo_signed_response_alg = 'RS256'),
  },
  {
    name: 'refresh-brings-no-id-token',
    summary: 'A refresh brings no new ID token (OpenID Connect Core §12.2).',
    apart: ['IDT-076'],
    json: { token: (body, { form }) => form.has('refresh_token') && delete body.id_token },
  },
  {
    name: 'subjects-are-pairwise',
    summary: 'Each app knows a user by an identifier of its own (OpenID Connect Core §8.1).',
    configure(configuration) {
      configuration.subjectTypes = ['public', 'pairwise'];
      configuration.pairwiseIdentifier = (_context, accountId, { clientId }) =>
        hash('sha256', clientId + accountId);
    },
    client: (client) =>
      client.grant_types?.every((grant) => !grant.endsWith('device_code')) &&
      client.redirect_uris?.length &&
      (client.subject_type = 'pairwise'),
  },
  {
    name: 'id-token-has-more-audiences',
    request: { authorization: withOneAudience, logout: withOneAudience },
    summary: "An ID token's audience is a list, with an API beside the app (OpenID Connect Core §2).",
    json: {
      async token(body, _request, sandbox) {
        body.id_token &&= await resign(body.id_token, sandbox, (claims) => {
          const [app = ''] = [claims.aud].flat();
          Object.assign(claims, { azp: app, aud: [app, 'shop-api'] });
        });
      },
    },
  },
  {
    name: 'logout-ends-tokens',
    summary: 'Tokens end with the session that they came from.',
    apart: ['HIS-220', 'OUT-010a'],
    configure: (configuration) => (configuration.expiresWithSession = () => true),
    // The shop goes by what the engine would say of the token.
    rules: (honest, { store }) => ({
      isLive(token) {
        const { authorizations } = store.findByAlias('Session', token.sessionUid ?? '') ?? {};
        const isCurrent = authorizations?.[token.clientId ?? '']?.grantId === token.grantId;
        return honest.isLive(token) && (!token.expiresWithSession || isCurrent);
      },
    }),
  },
  atToken(
    'id-token-names-the-login',
    'An ID token says how the user logged in (OpenID Connect Core §2).',
    (claims) => Object.assign(claims, { acr: '0', amr: ['pwd'] }),
  ),
  atToken(
    'server-makes-up-a-nonce',
    'A sign-in with no nonce gets one that the server made up.',
    (claims) => (claims.nonce ??= randomUUID()),
    'authorization_code',
  ),
];
