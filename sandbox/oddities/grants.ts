import type { Request } from '../http/request';
import { failure, type Json } from '../http/response';
import type { Oddity, Sandbox } from '../model';
import { hasExpired, now, type Payload, revokeGrant } from '../store';
import { named, sparing } from '../tampering/generations';
import { isGrant } from '../tampering/token-endpoint';

function endAllOf({ store }: Sandbox, { clientId, accountId }: Payload): void {
  if (!accountId) return;
  for (const { id } of store.list({ kind: 'Grant', clientId, accountId })) revokeGrant(store, id);
}

const refreshTokenIn = (body: Json, { store }: Sandbox): Payload | undefined =>
  store.find('RefreshToken', String(body.refresh_token));

const isDirect = ({ form }: Request): boolean => /^password$|device_code$/.test(form.get('grant_type') ?? '');

export const oddities: Oddity[] = [
  {
    name: 'one-refresh-token-per-user',
    summary: 'A new authorization ends the refresh token that the user gave the app before.',
    apart: ['EXP-020', 'EXP-055b'],
    json: {
      token(body, _request, sandbox) {
        const { clientId, accountId, grantId } = refreshTokenIn(body, sandbox) ?? {};
        for (const each of accountId ? sandbox.store.list({ kind: 'RefreshToken', clientId, accountId }) : [])
          if (each.payload.grantId !== grantId) sandbox.store.destroy(each.kind, each.id);
      },
    },
  },
  {
    name: 'one-grant-per-user',
    summary: 'A new authorization ends all the tokens that the user gave the app before.',
    apart: ['POL-020', 'BEA-010', 'AUT-855'],
    json: {
      token(body, { form }, { store }) {
        const id = String(body.access_token);
        const { clientId, accountId } = store.find('AccessToken', id) ?? {};
        if (!accountId || form.has('refresh_token') || form.has('subject_token')) return;
        for (const kind of ['AccessToken', 'RefreshToken'] as const)
          for (const each of store.list({ kind, clientId, accountId }))
            if (each.id !== id && each.id !== body.refresh_token) store.destroy(kind, each.id);
      },
    },
  },
  {
    name: 'own-token-handed-out-again',
    summary: 'An app that asks again for a token of its own gets the one that it has, while that is young.',
    json: {
      token(body, _request, { store }) {
        const fresh = store.find('ClientCredentials', String(body.access_token));
        const kindOf = (token: Payload): string =>
          JSON.stringify([token.scope, token.aud, token.jkt, token['x5t#S256']]);
        const [old] = (
          fresh ? store.list({ kind: 'ClientCredentials', clientId: fresh.clientId }) : []
        ).filter(({ payload }) => fresh && kindOf(payload) === kindOf(fresh) && !hasExpired(payload));
        const left = Math.floor(Number(old?.payload.exp) - now());
        if (!old || old.id === body.access_token || left < 60) return;
        store.destroy('ClientCredentials', String(body.access_token));
        Object.assign(body, { access_token: old.id, expires_in: left });
      },
    },
  },
  {
    name: 'revocation-ends-the-consent',
    summary: 'Revoking a token ends all that the user gave the app, in any session (RFC 7009 §2.1).',
    around: {
      async revocation(request, next, sandbox) {
        const token = named(request, sandbox);
        const response = await next(request);
        if (token && !sandbox.store.find(token.kind, token.id)) endAllOf(sandbox, token.payload);
        return response;
      },
    },
  },
  {
    name: 'replay-ends-the-consent',
    summary: 'A code or a refresh token that comes back ends all that the user gave the app.',
    around: {
      async token(request, next, sandbox) {
        const used = named(request, sandbox);
        const response = await next(request);
        if (used?.payload.consumed && response.json?.error === 'invalid_grant')
          endAllOf(sandbox, used.payload);
        return response;
      },
    },
  },
  {
    name: 'any-failure-burns-code',
    summary: 'A code is gone after any exchange that is refused, unless the app was not recognised.',
    error: {
      token(body, _response, { form }, { store }) {
        if (body.error !== 'invalid_client' && body.error !== 'use_dpop_nonce')
          store.destroy('AuthorizationCode', form.get('code') ?? '');
      },
    },
  },
  {
    name: 'foreign-refresh-ends-the-grant',
    summary: 'A refresh token that another app presents is taken for stolen, and its grant ends.',
    error: {
      token(body, { oidc }, request, sandbox) {
        const token = body.error === 'invalid_grant' && named(request, sandbox);
        if (token && token.payload.clientId !== oidc?.client?.clientId)
          revokeGrant(sandbox.store, token.payload.grantId ?? '');
      },
    },
  },
  {
    name: 'replaced-refresh-token-lives-on',
    summary: "A confidential app's refresh token goes on working beside its replacement (RFC 6749 §6).",
    apart: ['HIS-200a', 'INT-066'],
    around: {
      async token(request, next, sandbox) {
        const used = isGrant(request, 'refresh_token') && named(request, sandbox);
        const client = used && (await sandbox.engine.Client.find(used.payload.clientId ?? ''));
        return sparing(sandbox, used && client && client.clientAuthMethod !== 'none' ? [used] : [], () =>
          next(request),
        );
      },
    },
  },
  {
    name: 'refresh-needs-offline-access',
    summary: 'A refresh token comes only with the scope offline_access (OpenID Connect Core §11).',
    apart: ['REF-015', 'IDT-076', 'AUT-745a'],
    json: {
      token(body, { form }, { store }) {
        const isNew = form.has('code') || form.has('device_code') || form.has('password');
        if (
          !isNew ||
          store.find('RefreshToken', String(body.refresh_token))?.scope?.includes('offline_access')
        )
          return;
        store.destroy('RefreshToken', String(body.refresh_token));
        delete body.refresh_token;
      },
    },
  },
  {
    name: 'refresh-token-only-for-codes',
    summary: 'The password and device grants bring no refresh token (RFC 6749 §4.3.3).',
    apart: ['REF-015', 'REV-046a'],
    json: {
      token(body, request, { store }) {
        if (!isDirect(request)) return;
        store.destroy('RefreshToken', String(body.refresh_token));
        delete body.refresh_token;
      },
    },
  },
  {
    name: 'refresh-token-keeps-its-deadline',
    summary: 'A replacement ends when the first refresh token would have.',
    around: {
      async token(request, next, sandbox) {
        const used = isGrant(request, 'refresh_token') && named(request, sandbox);
        const response = await next(request);
        const fresh = used && refreshTokenIn(response.json ?? {}, sandbox);
        if (used && fresh)
          sandbox.store.save('RefreshToken', String(response.json?.refresh_token), {
            ...fresh,
            exp: used.payload.exp,
          });
        return response;
      },
    },
  },
  {
    name: 'denied-device-is-forgotten',
    summary: 'A device hears of its denial once, and its code is then unknown.',
    error: {
      token: (body, _response, { form }, { store }) =>
        body.error === 'access_denied' && store.destroy('DeviceCode', form.get('device_code') ?? ''),
    },
  },
  {
    name: 'device-is-told-the-least',
    summary: 'A device gets no address with its code filled in (RFC 8628 §3.2).',
    apart: ['DEV-020', 'DEV-100'],
    json: { deviceAuthorization: (body) => delete body.verification_uri_complete },
  },
  {
    name: 'exchange-refuses-scope',
    summary: 'The exchange of a code that names a scope is refused.',
    around: {
      token: (request, next) =>
        request.form.has('code') && request.form.get('scope')
          ? failure(400, 'invalid_scope', 'The scope was settled with the code.')
          : next(request),
    },
  },
  {
    name: 'one-own-token-per-app',
    summary: "An app's new token of its own ends the one that it had.",
    apart: ['REV-030b'],
    json: {
      token(body, _request, { store }) {
        const { clientId } = store.find('ClientCredentials', String(body.access_token)) ?? {};
        for (const { id } of clientId ? store.list({ kind: 'ClientCredentials', clientId }) : [])
          if (id !== body.access_token) store.destroy('ClientCredentials', id);
      },
    },
  },
];
