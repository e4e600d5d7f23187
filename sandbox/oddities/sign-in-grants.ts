// What a provider of OpenID Connect may do with the grants of plain OAuth.
import { parametersOf } from '../http/request';
import type { Oddity } from '../model';
import { PARAMETERS } from '../tampering/codes-and-refresh';
import { changeStored } from '../tampering/generations';
import { presented } from '../tampering/token-endpoint';

export const oddities: Oddity[] = [
  {
    name: 'sign-in-token-is-for-userinfo',
    summary: 'At a sign-in, a token request that names no resource is for userinfo alone (RFC 8707 §2.2).',
    apart: ['RES-046a', 'RES-047'],
    request: {
      token(request, sandbox) {
        for (const kind of ['AuthorizationCode', 'RefreshToken'] as const) {
          const { resource, scope = '' } = presented(request, sandbox, kind) ?? {};
          if (resource && !request.form.has('resource') && scope.split(' ').includes('openid'))
            changeStored(sandbox, kind, request.form.get(PARAMETERS[kind]), {
              resource: undefined,
              scope: 'openid',
            });
        }
      },
    },
  },
  {
    name: 'implicit-grant-signs-in-only',
    summary:
      'The implicit grant serves the response types of OpenID Connect, and the metadata lists no other.',
    apart: ['AUT-400', 'AUT-410', 'REV-031e', 'IDT-100a'],
    json: {
      metadata: (body) =>
        (body.response_types_supported = [body.response_types_supported]
          .flat()
          .filter((type) => type !== 'token')),
    },
    request: {
      authorization(request) {
        const parameters = parametersOf(request);
        if (parameters.get('response_type') === 'token') parameters.set('response_type', 'unserved');
      },
    },
  },
];
