import { failure } from '../http/response';
import type { Oddity } from '../model';
import { presented } from '../tampering/token-endpoint';

export const oddities: Oddity[] = [
  {
    name: 'redirect-uri-optional',
    summary: 'An app with one redirect URI may leave it out, unless it signs a user in (RFC 6749 §3.1.2.3).',
    create() {
      // A code is told to be from such a link by its challenge.
      const challenges = new Set<unknown>();
      return {
        request: {
          async authorization({ query }, { engine }) {
            if (query.has('redirect_uri') || /\bopenid\b/.test(query.get('scope') ?? '')) return;
            const [uri, another] =
              (await engine.Client.find(query.get('client_id') ?? ''))?.redirectUris ?? [];
            if (!uri || another || !query.has('code_challenge')) return;
            query.set('redirect_uri', uri);
            challenges.add(query.get('code_challenge'));
          },
          token(request, sandbox) {
            const code = presented(request, sandbox, 'AuthorizationCode');
            if (code && challenges.has(code.codeChallenge) && !request.form.has('redirect_uri'))
              request.form.set('redirect_uri', String(code.redirectUri));
          },
        },
      };
    },
  },
  {
    name: 'sign-in-exchange-needs-no-address',
    summary:
      'After a sign-in, an app with one redirect URI may leave it out of the exchange (OpenID Connect Core §3.1.3.2).',
    request: {
      async token(request, sandbox) {
        const code = !request.form.has('redirect_uri') && presented(request, sandbox, 'AuthorizationCode');
        const client =
          code && code.scope?.includes('openid') && (await sandbox.engine.Client.find(code.clientId ?? ''));
        if (client && client.redirectUris?.length === 1)
          request.form.set('redirect_uri', String(code.redirectUri));
      },
    },
  },
  {
    name: 'guarded-exchange-needs-no-address',
    summary: 'A code that has a challenge is exchanged without its redirect URI (OAuth 2.1 §10.2).',
    apart: ['TOK-460c', 'TOK-465c', 'AUT-525h'],
    request: {
      token(request, sandbox) {
        const code = !request.form.has('redirect_uri') && presented(request, sandbox, 'AuthorizationCode');
        if (code && code.codeChallenge) request.form.set('redirect_uri', String(code.redirectUri));
      },
    },
  },
  {
    name: 'posted-link-needs-origin',
    summary: "A posted link must come from a page of its app's, as the Origin header shows.",
    apart: ['AUT-510f'],
    around: {
      async authorization(request, next, { engine }) {
        if (request.method !== 'POST') return next(request);
        const client = await engine.Client.find(request.form.get('client_id') ?? '');
        return client?.redirectUris?.some((uri) => uri.startsWith(`${request.headers.origin}/`))
          ? next(request)
          : failure(403, 'invalid_request', 'The form is from no page of that app.');
      },
    },
  },
];
