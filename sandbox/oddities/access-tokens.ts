import { randomUUID } from 'node:crypto';
import type { Oddity } from '../model';
import { now } from '../store';
import { changeStored } from '../tampering/generations';
import { isGrant } from '../tampering/token-endpoint';

export const oddities: Oddity[] = [
  {
    name: 'access-token-dates-login',
    summary: 'An access token says when its user logged in (RFC 9068 §2.2.1).',
    configure(configuration) {
      const usual = configuration.extraTokenClaims;
      configuration.extraTokenClaims = async (context, token) => {
        const { AuthorizationCode, RefreshToken } = context?.oidc.entities ?? {};
        const time = (AuthorizationCode ?? RefreshToken)?.authTime;
        const claims = await usual?.(context, token);
        return time ? { ...claims, auth_time: time } : claims;
      };
    },
  },
  {
    name: 'subject-differs-by-token',
    summary: 'Each access token has a sub of its own, so that no API can follow a user (RFC 9068 §6).',
    apart: ['OVL-040c', 'REF-110', 'REF-025'],
    json: { introspection: (body) => body.sub && (body.sub = randomUUID()) },
  },
  {
    name: 'code-brings-rest-of-lifetime',
    summary:
      "Access tokens last 12 hours, and a code brings one that has what is left of the user's last one.",
    apart: ['ANS-192'],
    json: {
      token(body, request, sandbox) {
        if (Number(body.expires_in) < 3600) return;
        const seconds = isGrant(request, 'authorization_code') ? 9876 : 43_200;
        body.expires_in = seconds;
        changeStored(sandbox, 'AccessToken', body.access_token, { exp: now() + seconds });
      },
    },
  },
];
