import { decodeJwt } from 'jose';
import { failure } from '../http/response';
import { resign } from '../jwt';
import type { Oddity } from '../model';
import { believing } from '../tampering/credentials';
import { isGrant, presented } from '../tampering/token-endpoint';

export const oddities: Oddity[] = [
  {
    ...believing(
      'traded-jwt-needs-no-credentials',
      'An app that trades a JWT of its own need not authenticate too (RFC 7523 §3.1).',
      'token',
      ({ request, client, secret, assertion }) =>
        isGrant(request, 'urn:ietf:params:oauth:grant-type:jwt-bearer') &&
        !(secret || assertion || request.headers.authorization) &&
        decodeJwt(request.form.get('assertion') ?? '').iss === client.clientId,
    ),
    apart: ['CLI-410a'],
  },
  {
    name: 'code-taken-before-credentials',
    summary: 'A code is looked up, and used up, before the app is authenticated.',
    apart: ['CLI-410a', 'ANS-250'],
    around: {
      async token(request, next, sandbox) {
        if (!isGrant(request, 'authorization_code')) return next(request);
        if (!presented(request, sandbox, 'AuthorizationCode'))
          return failure(400, 'invalid_grant', 'The code is unknown.');
        const response = await next(request);
        if (response.status === 401)
          sandbox.store.destroy('AuthorizationCode', request.form.get('code') ?? '');
        return response;
      },
    },
  },
  {
    name: 'entries-cannot-be-read',
    summary: 'An app may update its entry, and has no permission to read it (RFC 7592 §2.1).',
    apart: ['REG-300', 'REG-310', 'REG-320'],
    around: {
      clientConfiguration: (request, next) =>
        request.method === 'GET' ? failure(403, 'access_denied', 'Entries are not shown.') : next(request),
    },
  },
  {
    name: 'jwt-has-own-type-claim',
    summary: 'Each JWT access token has the private claim token_type, which is always Bearer.',
    apart: ['DPO-400', 'ANS-140'],
    json: {
      async token(body, _request, sandbox) {
        if (String(body.access_token).includes('.'))
          body.access_token = await resign(
            body.access_token,
            sandbox,
            (claims) => (claims.token_type = 'Bearer'),
          );
      },
    },
  },
];
