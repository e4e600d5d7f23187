import type { Oddity } from '../model';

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
];
