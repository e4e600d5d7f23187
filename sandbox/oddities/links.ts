import type { Defect } from '../model';
import { presented } from '../tampering/token-endpoint';

export const oddities: Defect[] = [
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
];
