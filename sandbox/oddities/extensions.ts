// Optional parts of DPoP, request objects, token exchange and client JWTs.
import { decodeJwt, UnsecuredJWT } from 'jose';
import { generateKeyPairSync } from 'node:crypto';
import { failure, type Json } from '../http/response';
import { resign } from '../jwt';
import type { Oddity, Sandbox } from '../model';
import { challenge } from '../parts/bearer';
import { nonceIn } from '../tampering/bindings';

const ID_TOKEN = 'urn:ietf:params:oauth:token-type:id_token';

/** The exchange brings an ID token instead, where `isWanted` says so of the requested type. */
function exchangingForIdTokens(isWanted: (type: string | null) => boolean): Oddity['around'] {
  return {
    async token(request, next, sandbox) {
      const { form } = request;
      if (!form.has('subject_token') || !isWanted(form.get('requested_token_type'))) return next(request);
      form.delete('requested_token_type');
      const response = await next(request);
      if (response.json?.access_token) response.json = await asIdToken(response.json, sandbox);
      return response;
    },
  };
}

async function asIdToken({ access_token, expires_in }: Json, sandbox: Sandbox): Promise<Json> {
  const { accountId, clientId, iat, exp } = sandbox.store.find('AccessToken', String(access_token)) ?? {};
  const claims = { iss: sandbox.issuer, sub: accountId, aud: clientId, iat, exp };
  const token = await resign(
    new UnsecuredJWT(claims).encode(),
    sandbox,
    (_claims, header) => (header.alg = 'ES256'),
  );
  return { access_token: token, issued_token_type: ID_TOKEN, token_type: 'N_A', expires_in };
}

export const oddities: Oddity[] = [
  {
    name: 'api-proofs-need-a-nonce',
    summary: 'The API wants its own nonce in each proof (RFC 9449 §9).',
    around: {
      async resource(request, next, { keys }) {
        if (!request.headers.dpop) return next(request);
        const nonce = keys.secret('nonce of the shop');
        const response =
          nonceIn(request) === nonce
            ? await next(request)
            : challenge('DPoP', 401, 'use_dpop_nonce', 'The proof needs a nonce.', ', algs="ES256"').response;
        response.headers['dpop-nonce'] = nonce;
        return response;
      },
    },
  },
  {
    name: 'request-objects-may-be-encrypted',
    summary: 'A request object may be encrypted for the server (RFC 9101 §6.1).',
    configure(configuration) {
      const alg = 'ECDH-ES+A128KW';
      const key = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ format: 'jwk' });
      configuration.jwks = {
        keys: [...(configuration.jwks?.keys ?? []), { ...key, kid: 'objects', use: 'enc', alg }],
      };
      configuration.features.encryption = { enabled: true };
      configuration.enabledJWA = { ...configuration.enabledJWA, requestObjectEncryptionAlgValues: [alg] };
    },
  },
  {
    name: 'no-request-objects',
    summary: 'The server takes no request object, and says so (OpenID Connect Core §6.1).',
    apart: ['OID-050'],
    configure: ({ features }) => (features.requestObjects = { enabled: false }),
  },
  {
    name: 'issuer-is-only-audience',
    summary: "An app's JWT must name the issuer, and no endpoint, as the FAPI 2.0 profile has it.",
    apart: ['PAR-025'],
    around: {
      backChannel(request, next, { issuer }) {
        const jwt = request.form.get('client_assertion');
        return jwt && decodeJwt(jwt).aud !== issuer
          ? failure(401, 'invalid_client', 'The audience must be the issuer.')
          : next(request);
      },
    },
  },
  {
    name: 'exchange-offers-id-tokens',
    summary: 'An exchange brings an ID token on request (RFC 8693 §2.1).',
    around: exchangingForIdTokens((type) => type === ID_TOKEN),
  },
  {
    name: 'exchange-prefers-id-tokens',
    summary: 'An exchange that names no type brings an ID token (RFC 8693 §2.1).',
    apart: ['EXC-010', 'EXC-025'],
    around: exchangingForIdTokens((type) => !type),
  },
];
