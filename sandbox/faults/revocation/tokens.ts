import { empty, failure, json } from '../../http/response';
import type { Fault } from '../../model';
import { hasExpired, tokenKinds, type Payload } from '../../store';
import { isFromLaterGrant, isPublicApp, isUncommon, isUnhinted, namedToken } from '../../tampering/origins';
import {
  isRefreshToken,
  revokingNothing,
  sparingAccessTokens,
  takenForOwner,
} from '../../tampering/revocation';
import { basicOf, callerOf } from '../../tampering/token-endpoint';

export const faults: Fault[] = [
  {
    name: 'revocation-does-nothing',
    summary: 'Revocation answers 200, and the token lives on.',
    caughtBy: ['REV-030', 'REV-040', 'REV-518'],
    request: { revocation: ({ form }) => form.get('token') && form.set('token', 'nothing') },
  },
  {
    name: 'any-client-revokes',
    summary: "Any client can revoke another client's token.",
    caughtBy: ['REV-010', 'REV-015', 'REV-020'],
    rules: () => ({ mayRevoke: () => true }),
  },
  {
    name: 'second-revocation-fails',
    summary: 'Revoking a token again answers 400.',
    caughtBy: ['REV-070c'],
    create() {
      const revoked = new Set<string | null>();
      return {
        around: {
          async revocation(request, next) {
            const token = request.form.get('token');
            if (revoked.has(token)) return failure(400, 'invalid_request', 'The token is already revoked.');
            const response = await next(request);
            if (response.status === 200) revoked.add(token);
            return response;
          },
        },
      };
    },
  },
  {
    name: 'revocation-needs-no-credentials',
    summary: "Whoever names a token revokes it, in the name of the token's own client.",
    caughtBy: ['REV-025'],
    around: {
      async revocation(request, next, { store }) {
        const response = await next(request);
        if (response.status !== 401) return response;
        for (const kind of tokenKinds) store.destroy(kind, request.form.get('token') ?? '');
        return empty(200);
      },
    },
  },
  {
    name: 'access-tokens-not-revocable',
    summary: 'Revoking an access token answers unsupported_token_type.',
    caughtBy: ['REV-035'],
    around: {
      revocation: (request, next, { store }) =>
        store.find('RefreshToken', request.form.get('token') ?? '')
          ? next(request)
          : failure(400, 'unsupported_token_type', 'Only refresh tokens can be revoked.'),
    },
  },
  {
    name: 'access-token-revocation-called-invalid',
    summary: 'Revoking an access token answers invalid_request.',
    caughtBy: ['REV-035'],
    symptom: /to be revocable, .*invalid_request/,
    around: {
      revocation: (request, next, sandbox) =>
        isRefreshToken(request, sandbox)
          ? next(request)
          : failure(400, 'invalid_request', 'That is no refresh token.'),
    },
  },
  {
    name: 'public-apps-cannot-revoke',
    summary: 'The revocation endpoint demands a secret, which a public app lacks.',
    caughtBy: ['REV-045'],
    around: {
      revocation: (request, next) =>
        /^(public|native|device)-app$/.test(request.form.get('client_id') ?? '')
          ? failure(401, 'invalid_client', 'A secret is required.')
          : next(request),
    },
  },
  {
    name: 'refresh-revocation-spares-access-tokens',
    summary: 'Revoking a refresh token leaves the access tokens of its grant alive.',
    caughtBy: ['REV-050'],
    ...sparingAccessTokens(() => true),
  },
  {
    name: 'revocation-trusts-hint',
    summary: 'Revocation looks for a token only where its hint says, and nowhere without one.',
    caughtBy: ['REV-060', 'REV-065'],
    request: {
      revocation({ form }, { store }) {
        const type = store.find('RefreshToken', form.get('token') ?? '') ? 'refresh_token' : 'access_token';
        if (form.get('token') && form.get('token_type_hint') !== type) form.set('token', 'nothing');
      },
    },
  },
  {
    name: 'revocation-answers-204',
    summary: 'A revocation is answered with status 204.',
    caughtBy: ['REV-070a'],
    response: { revocation: (response) => response.status === 200 && (response.status = 204) },
  },
  {
    name: 'revoking-dead-token-fails',
    summary: 'Revoking an unknown or expired token answers 400.',
    caughtBy: ['REV-070b', 'REV-075'],
    around: {
      async revocation(request, next, { store }) {
        const found = tokenKinds
          .map((kind) => store.find(kind, request.form.get('token') ?? ''))
          .find(Boolean);
        const response = await next(request);
        return response.status === 200 && (!found || hasExpired(found))
          ? failure(400, 'invalid_request', 'There is no such token.')
          : response;
      },
    },
  },
  {
    name: 'revocation-hides-refusal',
    summary: 'A revocation with false credentials revokes nothing, and is answered as a success.',
    caughtBy: ['REV-080'],
    symptom: /answered 200/,
    around: {
      async revocation(request, next) {
        const response = await next(request);
        return response.status === 401 ? empty(200) : response;
      },
    },
  },
  {
    name: 'revocation-errors-not-standard',
    summary: "The revocation endpoint's errors have names of its own.",
    caughtBy: ['REV-080', 'REV-090'],
    error: { revocation: (body) => (body.error = 'revocation_failed') },
  },
  {
    name: 'api-checks-jwts-offline',
    summary:
      'Resources take a revoked JWT until it expires. RFC 7009 §3 allows that, so it earns one warning.',
    caughtBy: ['REV-100'],
    symptom: /checks JWTs offline .* up to 3600 s/,
    rules: (_honest, { rules }) => ({
      async readJwtAccessToken(jwt) {
        const claims = await rules.verifyJwtAccessToken(jwt).catch(() => undefined);
        return claims && ({ aud: claims.aud, scope: claims.scope, clientId: claims.client_id } as Payload);
      },
    }),
  },
  {
    name: 'one-resource-remembers-tokens',
    summary: 'The rewards resource goes on taking any token that it has once taken.',
    caughtBy: ['REV-105'],
    symptom: /still works at \S+rewards:/,
    create() {
      const taken = new Set<string | undefined>();
      return {
        response: {
          resource(response, { path, headers }) {
            if (path !== '/api/rewards') return;
            if (response.status === 200) taken.add(headers.authorization);
            else if (response.status === 401 && taken.has(headers.authorization))
              Object.assign(response, json({ data: {} }));
          },
        },
      };
    },
  },
  {
    name: 'unknown-hint-called-unsupported',
    summary: 'A revocation with an unknown hint answers unsupported_token_type, and revokes nothing.',
    caughtBy: ['REV-060b'],
    symptom: /to stop working .*grantcheck_unknown/,
    around: {
      revocation: (request, next) =>
        /^(access_token|refresh_token|)$/.test(request.form.get('token_type_hint') ?? '')
          ? next(request)
          : failure(400, 'unsupported_token_type', 'The hint is unknown.'),
    },
  },
  {
    name: 'public-tokens-revoked-by-anyone',
    summary: "Any client can revoke a public app's token.",
    caughtBy: ['REV-021a', 'REV-021b', 'REV-022a', 'REV-022b'],
    symptom: /"public-app" .*after "[\w-]+" asked to revoke it/,
    rules: (honest) => ({
      mayRevoke: (caller, owner) => isPublicApp(owner) || honest.mayRevoke(caller, owner),
    }),
  },
  {
    name: 'owner-recorded-only-for-codes',
    summary: 'Any client can revoke a token that did not come straight from a code.',
    caughtBy: ['REV-021c', 'REV-021d', 'REV-021e', 'REV-022d'],
    symptom: /asked to revoke it/,
    ...takenForOwner((request, sandbox) => isFromLaterGrant(namedToken(request, sandbox))),
  },
  {
    name: 'public-app-revokes-any-refresh-token',
    summary: 'A public app can revoke any refresh token.',
    caughtBy: ['REV-022c'],
    symptom: /after "public-app" asked to revoke it/,
    ...takenForOwner(
      (request, sandbox) => isPublicApp(callerOf(request)) && isRefreshToken(request, sandbox),
    ),
  },
  {
    name: 'wider-search-ignores-owner',
    summary: 'A token that the hint does not lead to is revoked for any client.',
    caughtBy: ['REV-023a', 'REV-023b', 'REV-023c', 'REV-023d'],
    symptom: /asked to revoke it with (no|the wrong) hint/,
    ...takenForOwner(isUnhinted),
  },
  {
    name: 'revocation-trusts-client-id',
    summary:
      "The token's owner is compared with client_id in the body, not with the client that authenticated.",
    caughtBy: ['REV-023e'],
    symptom: /in the name of its holder/,
    ...takenForOwner(
      (request, sandbox) =>
        basicOf(request) && request.form.get('client_id') === namedToken(request, sandbox)?.clientId,
    ),
  },
  {
    name: 'refresh-revocation-needs-no-credentials',
    summary: 'Whoever names a refresh token revokes it.',
    caughtBy: ['REV-026'],
    symptom: /refresh token of "web-app" after a request .* to succeed/,
    ...takenForOwner(isRefreshToken),
  },
  {
    name: 'only-common-tokens-revoked',
    summary: "Revocation ends only a confidential app's tokens from a code, and answers 200 for the rest.",
    caughtBy: ['REV-031', 'REV-046', 'INT-064'],
    symptom: /revoked (its|token)/,
    ...revokingNothing((request, sandbox) => isUncommon(namedToken(request, sandbox))),
  },
  {
    name: 'cascade-only-for-common-tokens',
    summary: "Revoking a refresh token ends access tokens only for a confidential app's code.",
    caughtBy: ['REV-051'],
    symptom: /to stop working after .* revoked its refresh token/,
    ...sparingAccessTokens((request, sandbox) => isUncommon(namedToken(request, sandbox))),
  },
  {
    name: 'refresh-token-needs-hint',
    summary: 'Without a hint that it knows, revocation looks only among access tokens.',
    caughtBy: ['REV-066'],
    symptom: /revoked its refresh token with .* to be refused/,
    ...revokingNothing(
      (request, sandbox) =>
        isRefreshToken(request, sandbox) && !request.form.get('token_type_hint')?.endsWith('_token'),
    ),
  },
  {
    name: 'cascade-needs-hint',
    summary: 'Revoking a refresh token ends its access tokens only where the hint says that it is one.',
    caughtBy: ['REV-067'],
    symptom: /to stop working after .* revoked its refresh token with/,
    ...sparingAccessTokens(isUnhinted),
  },
  {
    name: 'revocation-sweeps-user-and-app',
    summary: 'Revoking a refresh token ends every access token of its user, and of its app.',
    caughtBy: ['REV-110'],
    symptom: /to keep working .* which was not about it/,
    request: {
      revocation({ form }, { store }) {
        const { accountId, clientId } = store.find('RefreshToken', form.get('token') ?? '') ?? {};
        for (const { kind, id, payload } of clientId ? store.list({ kind: 'AccessToken' }) : [])
          if (payload.accountId === accountId || payload.clientId === clientId) store.destroy(kind, id);
      },
    },
  },
];
