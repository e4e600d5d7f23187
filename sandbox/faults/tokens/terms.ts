import { copyRequest } from '../../http/request';
import type { Fault } from '../../model';
import { hasExpired } from '../../store';
import { changeStored } from '../../tampering/generations';
import { ACCESS_TOKENS } from '../../tampering/granted-scopes';
import { isGrant } from '../../tampering/token-endpoint';

function useDefaultScope(parameters: URLSearchParams): void {
  if (parameters.get('scope') === 'account') parameters.set('scope', 'stores');
}

export const faults: Fault[] = [
  {
    name: 'some-grants-use-default-scope',
    summary: 'The device, password and implicit grants give the default scope in place of "account".',
    caughtBy: ['SCO-130'],
    symptom: /as a code does, but it brought "stores" in its place/,
    request: {
      deviceAuthorization: ({ form }) => useDefaultScope(form),
      token: (request) => isGrant(request, 'password') && useDefaultScope(request.form),
      authorization: ({ query }) => query.has('response_type', 'token') && useDefaultScope(query),
    },
  },
  {
    name: 'token-endpoint-serves-any-resource',
    summary: 'A grant that needs no link takes any resource for its audience.',
    caughtBy: ['RES-035'],
    symptom: /since a link gets invalid_target, but its token has that audience/,
    around: {
      async token(request, next, sandbox) {
        const plain = copyRequest(request);
        const response = await next(request);
        const isLinked = plain.form.has('code') || plain.form.has('refresh_token');
        if (isLinked || !/resource is unknown/.test(String(response.json?.error_description)))
          return response;
        const aud = plain.form.get('resource') ?? undefined;
        plain.form.delete('resource');
        const issued = await next(plain);
        for (const kind of ACCESS_TOKENS) changeStored(sandbox, kind, issued.json?.access_token, { aud });
        return issued;
      },
    },
  },
  {
    name: 'old-token-called-new',
    summary: 'A like request brings the token that is still live, and is told its whole lifetime again.',
    caughtBy: ['TOK-235'],
    symptom: /but it is the same token, with the same exp/,
    json: {
      token(body, request, { store }) {
        if (isGrant(request, 'refresh_token')) return;
        for (const kind of ACCESS_TOKENS) {
          const token = store.find(kind, String(body.access_token));
          if (!token || token.jkt || token['x5t#S256']) continue;
          const { clientId, accountId, scope, aud } = token;
          const oldest = store
            .list({ kind, clientId, accountId })
            .find(({ payload }) => payload.scope === scope && payload.aud === aud && !hasExpired(payload));
          body.access_token = oldest?.id ?? body.access_token;
        }
      },
    },
  },
];
