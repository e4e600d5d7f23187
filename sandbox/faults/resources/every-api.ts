import { decodeJwt, decodeProtectedHeader } from 'jose';
import type { Fault } from '../../model';

const isJwtApi = ({ path }: { path: string }): boolean => /orders|invoices/.test(path);

export const faults: Fault[] = [
  {
    name: 'jwt-api-ignores-key',
    summary: 'The resources that read JWTs do not look at the key in cnf.',
    caughtBy: ['DPO-400'],
    symptom: /api\/orders with the bound token as a bearer token succeeded/,
    rules: (honest) => ({
      checkPossession: (token, presented, request) =>
        isJwtApi(request) ? undefined : honest.checkPossession(token, presented, request),
    }),
  },
  {
    name: 'jwt-api-forgets-proofs',
    summary: 'The resources that read JWTs keep no list of used proofs.',
    caughtBy: ['DPO-405'],
    symptom: /api\/orders with a proof that was used before succeeded/,
    rules: (honest) => ({
      proofChecks: async (claims, token, request) => ({
        ...(await honest.proofChecks(claims, token, request)),
        ...(isJwtApi(request) && { jti: Boolean(claims.jti) }),
      }),
    }),
  },
  {
    name: 'own-token-needs-no-certificate',
    summary: "An API compares the certificate only for a user's token.",
    caughtBy: ['MTL-300'],
    symptom: /with a bound token and no certificate succeeded/,
    rules: (honest) => ({
      certificateFits: (token, request) => !token.accountId || honest.certificateFits(token, request),
    }),
  },
  {
    name: 'jwt-chooses-algorithm',
    summary: "An access token with HS256 is verified with the server's public key as the secret.",
    caughtBy: ['JAT-140'],
    symptom: /public key for a shared secret succeeded/,
    rules: (honest) => ({
      verifyJwtAccessToken: async (jwt, leeway) =>
        decodeProtectedHeader(jwt).alg === 'HS256'
          ? decodeJwt(jwt)
          : await honest.verifyJwtAccessToken(jwt, leeway),
    }),
  },
];
