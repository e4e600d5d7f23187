import { resign } from '../../jwt';
import type { Fault } from '../../model';
import { now } from '../../store';
import { changeStored, named, relatives } from '../../tampering/generations';
import { isGrant } from '../../tampering/token-endpoint';

export const faults: Fault[] = [
  {
    name: 'introspection-counts-from-now',
    summary: "Introspection reports a token's whole lifetime from the moment of the question.",
    caughtBy: ['INT-220'],
    symptom: /token's exp to be the same some seconds later, but it has moved/,
    json: {
      introspection: (body) =>
        body.active && (body.exp = Math.floor(now() + Number(body.exp) - Number(body.iat))),
    },
  },
  {
    name: 'refresh-redates-login-in-access-token',
    summary: 'The auth_time of a JWT access token from a refresh is the time of that refresh.',
    caughtBy: ['JAT-060'],
    needs: ['access-token-dates-login'],
    symptom: /token's auth_time to be the same some seconds later, but it has moved/,
    json: {
      async token(body, request, sandbox) {
        const token = String(body.access_token);
        if (isGrant(request, 'refresh_token') && token.includes('.'))
          body.access_token = await resign(token, sandbox, (claims) => (claims.auth_time = claims.iat));
      },
    },
  },
  {
    name: 'refresh-copies-issue-time',
    summary: "An access token from a refresh has the iat of the grant's first one.",
    caughtBy: ['TOK-237'],
    symptom: /to have a later iat, but it has that of the first token/,
    json: {
      token(body, request, sandbox) {
        const used = isGrant(request, 'refresh_token') && named(request, sandbox);
        const [first] = used ? relatives(sandbox, 'AccessToken', used.payload) : [];
        if (first) changeStored(sandbox, 'AccessToken', body.access_token, { iat: first.payload.iat });
      },
    },
  },
];
