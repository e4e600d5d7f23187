import { json } from '../../http/response';
import type { Fault, Hooks } from '../../model';
import { challenge } from '../../parts/bearer';
import { SHOP_SCOPES } from '../../parts/scopes';
import { hasExpired } from '../../store';
import { isGrant } from '../../tampering/token-endpoint';

export const faults: Fault[] = [
  {
    name: 'misplaced-token-only-looked-up',
    summary: 'A token in the URL or in a form is good if it was ever issued.',
    caughtBy: ['BEA-130', 'BEA-135'],
    symptom: /with the (expired|revoked) token in (the URL|a form) to be refused, but it succeeded/,
    create(): Hooks {
      const issued = new Set<unknown>();
      return {
        json: { token: (body) => issued.add(body.access_token) },
        around: {
          async any(request, next) {
            const token = request.query.get('access_token') ?? request.form.get('access_token');
            const response = await next(request);
            return response.status === 401 && issued.has(token) ? json({ sub: 'someone' }) : response;
          },
        },
      };
    },
  },
  {
    name: 'api-goes-by-consent',
    summary: "A resource opens to a token if any grant of its user and app has the resource's scope.",
    caughtBy: ['BEA-140'],
    symptom: /which followed a token for both, to be refused, but it succeeded/,
    rules: (honest, { store }) => ({
      scopeCovers(token, scope) {
        const { accountId, clientId } = token;
        const others = accountId ? store.list({ kind: 'RefreshToken', accountId, clientId }) : [];
        return [token, ...others.map(({ payload }) => payload)].some((each) =>
          honest.scopeCovers(each, scope),
        );
      },
    }),
  },
  {
    name: 'only-codes-bring-bound-tokens',
    summary: 'Any grant but a code and a refresh ignores a proof, and calls its token DPoP all the same.',
    caughtBy: ['DPO-207'],
    symptom: /cnf.jkt to be .*, but it is in neither/,
    around: {
      async token(request, next) {
        if (
          !request.headers.dpop ||
          isGrant(request, 'authorization_code') ||
          isGrant(request, 'refresh_token')
        )
          return next(request);
        delete request.headers.dpop;
        const response = await next(request);
        if (response.json?.access_token) response.json.token_type = 'DPoP';
        return response;
      },
    },
  },
  {
    name: 'scope-checked-before-expiry',
    summary: 'An expired token that also lacks the scope of a resource gets insufficient_scope.',
    caughtBy: ['BEA-137'],
    symptom: /to get status 401, as it does where it has the scope, but .* answered 403/,
    around: {
      resource(request, next, { rules }) {
        const token = rules.findAccessToken(request.headers.authorization?.split(' ')[1] ?? '');
        const scope = SHOP_SCOPES.find((name) => request.path === `/api/${name}`);
        return token && scope && hasExpired(token) && !rules.scopeCovers(token, scope)
          ? challenge('Bearer', 403, 'insufficient_scope', 'The access token lacks a scope.').response
          : next(request);
      },
    },
  },
];
