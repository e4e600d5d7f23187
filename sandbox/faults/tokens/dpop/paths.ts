// Checks of a proof that are missing for one claim, one grant or one endpoint only.
import { decodeJwt, type JWTPayload } from 'jose';
import { copyRequest, type Request } from '../../../http/request';
import { failure } from '../../../http/response';
import type { Fault, Hooks } from '../../../model';
import { now } from '../../../store';
import { readUnbound, replaceProof, savedUnbound } from '../../../tampering/bindings';
import { callerOf, isGrant } from '../../../tampering/token-endpoint';

const symptom = /to be refused, but it succeeded/;

const isRefresh = (request: Request): boolean => isGrant(request, 'refresh_token');

/** The API's check of one claim comes out as `verdict` says, where that says anything. */
function judging(
  claim: string,
  verdict: (claims: JWTPayload, request: Request) => boolean | undefined,
): Hooks['rules'] {
  return (honest) => ({
    async proofChecks(claims, accessToken, request) {
      const checks = await honest.proofChecks(claims, accessToken, request);
      return { ...checks, [claim]: verdict(claims, request) ?? checks[claim] ?? false };
    },
  });
}

export const faults: Fault[] = [
  {
    name: 'bound-token-stored-unbound',
    summary: 'A token of the type DPoP is stored without its key.',
    caughtBy: ['DPO-010'],
    symptom: /cnf\.jkt to be/,
    store: savedUnbound('ClientCredentials', () => true),
  },
  {
    name: 'proof-unchecked-for-users',
    summary: "Only the grant for an app's own token checks its proof.",
    caughtBy: ['DPO-025'],
    symptom,
    request: {
      token: (request) =>
        request.headers.dpop && !isGrant(request, 'client_credentials') && replaceProof(request),
    },
  },
  {
    name: 'proof-nonce-optional',
    summary: 'Once the server has handed out a nonce, it takes a proof with none.',
    caughtBy: ['DPO-027'],
    symptom: /has no nonce to be refused, but it succeeded/,
    needs: ['proofs-need-a-nonce'],
    around: {
      async token(request, next) {
        const refusal = await next(copyRequest(request));
        if (refusal.json?.error !== 'use_dpop_nonce' || decodeJwt(String(request.headers.dpop)).nonce)
          return refusal;
        await replaceProof(request, refusal.headers['dpop-nonce']);
        const response = await next(request);
        response.headers['dpop-nonce'] = refusal.headers['dpop-nonce'];
        return response;
      },
    },
  },
  {
    name: 'proof-nonce-sent-twice',
    summary: 'A refusal has its DPoP-Nonce header twice.',
    caughtBy: ['DPO-029'],
    symptom: /has 2 of them/,
    needs: ['proofs-need-a-nonce'],
    response: {
      token: ({ headers }) =>
        (headers['dpop-nonce'] &&= Array<string>(2).fill(String(headers['dpop-nonce']))),
    },
  },
  {
    name: 'proof-required-for-own-tokens-only',
    summary: "An app that has to prove its key need not do so for a user's tokens.",
    caughtBy: ['DPO-045'],
    symptom: /with no proof to be refused, but it succeeded/,
    client: (client) => (client.dpop_bound_access_tokens = false),
    around: {
      token: (request, next) =>
        isGrant(request, 'client_credentials') && callerOf(request) === 'dpop-app' && !request.headers.dpop
          ? failure(400, 'invalid_dpop_proof', 'A proof is needed.')
          : next(request),
    },
  },
  {
    name: 'refresh-key-checked-only-with-proof',
    summary: "A refresh token's key is compared only when a proof comes.",
    caughtBy: ['DPO-052'],
    symptom: /with no proof to be refused, but it succeeded/,
    store: readUnbound('RefreshToken', ({ headers }) => !headers.dpop),
  },
  {
    name: 'rotation-drops-binding',
    summary: 'The refresh token that a refresh brings is bound to no key or certificate.',
    caughtBy: ['DPO-054', 'MTL-124'],
    symptom,
    store: savedUnbound('RefreshToken', isRefresh),
  },
  {
    name: 'refreshed-token-unbound',
    summary: 'The access token that a refresh brings is bound to no key or certificate.',
    caughtBy: ['DPO-205', 'MTL-135'],
    symptom: /cnf\.\S+ to be .*, but it is in neither/,
    store: savedUnbound('AccessToken', isRefresh),
  },
  {
    name: 'code-key-checked-only-with-proof',
    summary: "A code's key is compared only when a proof comes.",
    caughtBy: ['DPO-062'],
    symptom: /with no proof to be refused, but it succeeded/,
    store: readUnbound('AuthorizationCode', ({ headers }) => !headers.dpop),
  },
  {
    name: 'push-ignores-fingerprint',
    summary: 'The dpop_jkt of a push is ignored.',
    caughtBy: ['DPO-065a', 'DPO-067a'],
    symptom,
    request: { pushedAuthorization: ({ form }) => form.delete('dpop_jkt') },
  },
  {
    name: 'push-ignores-proof',
    summary: 'The proof of a push is ignored.',
    caughtBy: ['DPO-065b', 'DPO-067'],
    symptom,
    request: { pushedAuthorization: ({ headers }) => delete headers.dpop },
  },
  {
    name: 'api-takes-missing-proof',
    summary: 'Under the DPoP scheme, the API checks a proof only when one comes.',
    caughtBy: ['DPO-105'],
    symptom: /under the DPoP scheme and no proof to be refused, but it succeeded/,
    rules: (honest) => ({
      checkPossession: (token, presented, request) =>
        presented.scheme === 'DPoP' && !request.headers.dpop
          ? undefined
          : honest.checkPossession(token, presented, request),
    }),
  },
  {
    name: 'api-proof-hash-optional',
    summary: "The API compares a proof's ath only when it has one.",
    caughtBy: ['DPO-110j'],
    symptom: /names no token to be refused, but it succeeded/,
    rules: judging('ath', ({ ath }) => (ath === undefined ? true : undefined)),
  },
  {
    name: 'api-takes-future-proofs',
    summary: 'The API checks only that a proof is not too old.',
    caughtBy: ['DPO-110k'],
    symptom: /dated a day ahead to be refused, but it succeeded/,
    rules: judging('iat', ({ iat = 0 }) => (iat > now() ? true : undefined)),
  },
  {
    name: 'api-proof-path-unchecked',
    summary: "The API compares only the host of a proof's address.",
    caughtBy: ['DPO-110l'],
    symptom: /another path to be refused, but it succeeded/,
    rules: judging('htu', ({ htu }, { origin }) => String(htu).startsWith(origin)),
  },
  {
    name: 'api-proof-address-needs-query',
    summary: "The API compares a proof's address with the whole URL, query and all.",
    caughtBy: ['DPO-118'],
    symptom: /with a query in its address .* answered 401/,
    rules: judging('htu', (_claims, { query }) => (query.size > 0 ? false : undefined)),
  },
  {
    name: 'api-reads-first-proof',
    summary: 'Of several proofs, the API reads the first.',
    caughtBy: ['DPO-112'],
    symptom: /two DPoP headers to be refused, but it succeeded/,
    request: { resource: ({ headers }) => (headers.dpop &&= String(headers.dpop).split(',')[0]) },
  },
  {
    name: 'userinfo-ignores-proofs',
    summary: 'Userinfo takes a bound token with any proof, or none.',
    caughtBy: ['DPO-115'],
    symptom: /to be refused, but it succeeded: GET \/userinfo/,
    store: readUnbound('AccessToken', ({ path }) => path === '/userinfo'),
    request: {
      userinfo({ headers }) {
        headers.authorization &&= headers.authorization.replace(/^DPoP/, 'Bearer');
        delete headers.dpop;
      },
    },
  },
  {
    name: 'token-proof-works-twice',
    summary: 'The token endpoint does not remember proofs.',
    caughtBy: ['DPO-125'],
    symptom: /used before to be refused, but it succeeded/,
    configure: ({ features }) => (features.dPoP = { ...features.dPoP, allowReplay: true }),
  },
  {
    name: 'bearer-token-leaves-refresh-unbound',
    summary:
      "A public app's proof is checked, but where its access token is a bearer token nothing is bound.",
    caughtBy: ['DPO-050', 'DPO-052'],
    symptom,
    needs: ['only-refresh-token-bound'],
    store: savedUnbound('RefreshToken', () => true),
  },
  {
    name: 'api-proof-address-optional',
    summary: "The API compares a proof's htu only when it has one.",
    caughtBy: ['DPO-110q'],
    symptom: /names no address to be refused, but it succeeded/,
    rules: judging('htu', ({ htu }) => (htu === undefined ? true : undefined)),
  },
];
