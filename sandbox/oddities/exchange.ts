import { decodeJwt } from 'jose';
import { createPublicKey, verify, type JsonWebKey } from 'node:crypto';
import type { Oddity, Sandbox } from '../model';
import { hasExpired, type Payload } from '../store';

function readIdToken(jwt: string, { keys }: Sandbox): Payload | undefined {
  const end = jwt.lastIndexOf('.');
  const key = createPublicKey({ key: keys.signing[0] as JsonWebKey, format: 'jwk' });
  if (!verify('sha256', Buffer.from(jwt.slice(0, end)), key, Buffer.from(jwt.slice(end + 1), 'base64url')))
    return undefined;
  const { sub, exp } = decodeJwt(jwt);
  return hasExpired({ exp }) ? undefined : { accountId: sub, scope: 'stores' };
}

export const oddities: Oddity[] = [
  {
    name: 'exchange-takes-more-types',
    summary: 'ID tokens and refresh tokens can be exchanged too (RFC 8693 §3).',
    rules: (honest, sandbox) => ({
      exchangeableToken(value, type) {
        if (type.endsWith(':id_token')) return readIdToken(value, sandbox);
        if (!type.endsWith(':refresh_token')) return honest.exchangeableToken(value, type);
        const token = sandbox.store.find('RefreshToken', value);
        return token && !token.consumed && sandbox.rules.isLive(token) ? token : undefined;
      },
    }),
  },
  {
    name: 'exchange-brings-refresh-token',
    summary: "An exchange of a user's token brings a refresh token too (RFC 8693 §2.2.1).",
    response: {
      async token({ json, oidc }, _request, { engine }) {
        const [client, token] = [oidc?.client, oidc?.entities.AccessToken];
        if (!json?.issued_token_type || !token || !client?.grantTypeAllowed('refresh_token')) return;
        const { accountId, grantId, gty, scope = '', resourceServer } = token;
        const resource = resourceServer?.identifier();
        json.refresh_token = await new engine.RefreshToken({
          client,
          accountId,
          grantId,
          gty,
          scope,
          resource,
        }).save();
      },
    },
  },
];
