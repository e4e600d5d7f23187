import { decodeJwt, decodeProtectedHeader } from 'jose';
import { engineRequest } from '../../engine/bridge';
import { failure } from '../../http/response';
import type { Fault } from '../../model';
import { believing } from '../../tampering/credentials';
import { basicOf, isGrant, refusing } from '../../tampering/token-endpoint';

export const faults: Fault[] = [
  {
    ...refusing(
      'refresh-reads-basic-alone',
      'A confidential app can refresh only by HTTP Basic.',
      ({ form, certificate }) =>
        form.has('refresh_token') &&
        (form.has('client_secret') || form.has('client_assertion') || certificate),
      401,
      'invalid_client',
    ),
    caughtBy: ['CLI-400'],
    symptom: /to refresh, by \w+, was not: POST \/token answered 401/,
  },
  {
    name: 'basic-decoded-for-tokens-only',
    summary: 'The revocation endpoint does not form-decode HTTP Basic credentials.',
    caughtBy: ['CLI-405'],
    symptom: /to revoke whose Basic credentials are form-encoded .* was not/,
    around: {
      revocation: (request, next) =>
        basicOf(request)?.join().includes('%')
          ? failure(401, 'invalid_client', 'The app is unknown.')
          : next(request),
    },
  },
  {
    ...refusing(
      'refresh-needs-id-beside-jwt',
      'A refresh looks its app up by the client_id, which a JWT makes unnecessary.',
      ({ form }) => form.has('refresh_token') && form.has('client_assertion') && !form.has('client_id'),
      400,
      'invalid_grant',
    ),
    caughtBy: ['CLI-407'],
    symptom: /to refresh with a JWT and no "client_id" was not/,
  },
  {
    ...believing(
      'refresh-takes-empty-secret',
      'A refresh compares the secret only if it is not empty.',
      'token',
      ({ request, secret }) => secret === '' && isGrant(request, 'refresh_token'),
    ),
    caughtBy: ['CLI-410a', 'CLI-410b'],
    symptom: /to refresh with an empty secret .*succeeded/,
  },
  {
    ...believing(
      'assertion-chooses-algorithm',
      "A JWT with HS256 is verified with the app's public key as the secret.",
      'token',
      ({ client, assertion }) => assertion && client.jwks && decodeProtectedHeader(assertion).alg === 'HS256',
    ),
    caughtBy: ['CLI-410c'],
    symptom: /public key for a shared secret succeeded/,
  },
  {
    ...believing(
      'secret-assertion-never-expires',
      "The expiry of a JWT is checked only where it is signed with an app's private key.",
      'token',
      ({ client, assertion }) =>
        assertion && client.clientSecret && Number(decodeJwt(assertion).exp) < Date.now() / 1000,
    ),
    caughtBy: ['CLI-410d'],
    symptom: /with a JWT that has expired succeeded/,
  },
  {
    name: 'any-certificate-revokes',
    summary: 'The revocation endpoint looks only whether a certificate was shown.',
    caughtBy: ['CLI-410e'],
    symptom: /to revoke with another app's certificate succeeded/,
    configure({ features: { mTLS } }) {
      const { certificateAuthorized, certificateSubjectMatches } = mTLS ?? {};
      const isRevoking = (): boolean => engineRequest()?.path === '/revoke';
      Object.assign(mTLS ?? {}, {
        certificateAuthorized: (context) => isRevoking() || Boolean(certificateAuthorized?.(context)),
        certificateSubjectMatches: (...facts) =>
          isRevoking() || Boolean(certificateSubjectMatches?.(...facts)),
      } satisfies typeof mTLS);
    },
  },
  {
    name: 'secret-assertion-works-again',
    summary: "The id of a JWT is kept only where it is signed with an app's private key.",
    caughtBy: ['CLI-415'],
    symptom: /with a JWT that brought a token some seconds before succeeded/,
    start({ engine: { ReplayDetection } }) {
      const honest = ReplayDetection.unique.bind(ReplayDetection);
      ReplayDetection.unique = async (issuer, id, expiry) =>
        (await honest(issuer, id, expiry)) || issuer === 'secret-jwt-app';
    },
  },
];
