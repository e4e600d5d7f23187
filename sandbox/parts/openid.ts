import { decodeJwt } from 'jose';
import type { KoaContextWithOIDC } from 'oidc-provider';
import { parametersOf } from '../http/request';
import type { Hooks } from '../model';
import { type User, userBySubject } from '../users';

const OPENID_PARAMETERS = ['nonce', 'max_age', 'acr_values', 'claims_locales', 'id_token_hint', 'claims'];

declare module '../model' {
  interface Rules {
    /** All claims about a user. The engine picks those that the scope covers. */
    claimsOf: (user: User) => Record<string, unknown>;
  }
}

/** OpenID Connect Core §3.1.2.2; the engine checks the hint as a link arrives, and forgets it by the end of a login. */
function recallHint(context: KoaContextWithOIDC | undefined): void {
  const hint = context?.oidc.route === 'resume' && context.oidc.params?.id_token_hint;
  if (typeof hint === 'string') context?.oidc.entity('IdTokenHint', { payload: decodeJwt(hint) });
}

export const part: Hooks = {
  rules: () => ({
    claimsOf: ({ username }) => ({
      name: `Test account ${username}`,
      preferred_username: username,
      email: `${username}@shop.invalid`,
      email_verified: true,
      address: { country: 'Sweden' },
      phone_number: '+46701740605',
      phone_number_verified: true,
    }),
  }),

  configure(configuration, sandbox) {
    configuration.claims = {
      profile: ['name', 'preferred_username'],
      email: ['email', 'email_verified'],
      address: ['address'],
      phone: ['phone_number', 'phone_number_verified'],
    };
    configuration.features.claimsParameter = { enabled: true };
    configuration.findAccount = (context, sub) => {
      recallHint(context);
      const user = userBySubject(sandbox, sub);
      return user && { accountId: sub, claims: () => ({ ...sandbox.rules.claimsOf(user), sub }) };
    };
  },

  request: {
    // To plain OAuth these are unknown, and so to be ignored (RFC 6749 §3.1); the engine would refuse them.
    authorization(request) {
      const parameters = parametersOf(request);
      if (parameters.get('scope')?.split(' ').includes('openid')) return;
      for (const name of OPENID_PARAMETERS) parameters.delete(name);
    },
    userinfo: ({ headers }) => (headers.accept = 'application/json'),
  },
};
