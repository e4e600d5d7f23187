import { errors, guardGrant } from '../engine/library';
import { parametersOf } from '../http/request';
import type { Oddity } from '../model';
import { SHOP_SCOPES } from '../parts/scopes';
import type { Payload } from '../store';
import { named } from '../tampering/generations';
import { callerOf, isGrant } from '../tampering/token-endpoint';
import { editingScopes, isKnownScope } from '../tampering/scopes';

const scopeOf = ({ openid }: Payload): string[] =>
  (openid as { scope?: string } | undefined)?.scope?.split(' ') ?? [];

export const oddities: Oddity[] = [
  {
    name: 'unknown-scopes-left-out',
    summary:
      'Unknown scopes are left out of the grant, which RFC 6749 §3.3 allows where the response says so.',
    ...editingScopes((scopes) => (scopes.some(isKnownScope) ? scopes.filter(isKnownScope) : scopes)),
  },
  {
    name: 'withheld-scopes-left-out',
    summary:
      'Scopes that an app may not have are left out of the grant, and the response says so (RFC 6749 §3.3).',
    request: {
      async any(request, { engine }) {
        const parameters = parametersOf(request);
        const client = await engine.Client.find(callerOf(request) ?? parameters.get('client_id') ?? '').catch(
          () => undefined,
        );
        const kept = parameters
          .get('scope')
          ?.split(' ')
          .filter((name) => client?.scope?.split(' ').includes(name));
        if (kept?.length) parameters.set('scope', kept.join(' '));
      },
    },
  },
  {
    name: 'default-scope-always-added',
    summary: 'Every grant has the default scope too, and the response says so (RFC 6749 §3.3).',
    apart: ['BEA-026', 'SCO-074'],
    request: {
      any(request) {
        const parameters = parametersOf(request);
        const asked = parameters.getAll('scope');
        const isNew = !['code', 'refresh_token', 'device_code', 'subject_token'].some((name) =>
          parameters.has(name),
        );
        if (isNew && asked.length === 1 && asked[0] && !asked[0].split(' ').includes('stores'))
          parameters.set('scope', `${asked[0]} stores`);
      },
    },
  },
  {
    name: 'consents-add-up',
    summary:
      'A code has all the scopes that the user has allowed the app, and the response says so (RFC 6749 §3.3).',
    apart: ['SCO-076', 'AUT-550a'],
    store: (honest) => ({
      save(kind, id, payload) {
        const { clientId, accountId, grantId = '', resource } = payload;
        const grant = kind === 'AuthorizationCode' && !resource && honest.find('Grant', grantId);
        if (!grant) return honest.save(kind, id, payload);
        const allowed = honest
          .list({ kind: 'Grant', clientId, accountId })
          .flatMap((each) => scopeOf(each.payload));
        const widen = (own: string[]): string =>
          [...new Set([...own, ...allowed.filter((name) => SHOP_SCOPES.includes(name))])].join(' ');
        honest.save('Grant', grantId, { ...grant, openid: { scope: widen(scopeOf(grant)) } });
        honest.save(kind, id, { ...payload, scope: widen(payload.scope?.split(' ') ?? []) });
      },
    }),
  },
  {
    name: 'refresh-ignores-scope',
    summary:
      'A refresh brings the original scopes whatever it names, and the response says so (RFC 6749 §3.3).',
    apart: ['HIS-150', 'SCO-070'],
    request: { token: (request) => isGrant(request, 'refresh_token') && request.form.delete('scope') },
  },
  {
    name: 'refresh-refuses-fewer-scopes',
    summary: 'A refresh for other scopes than the original ones is refused (RFC 6749 §3.3).',
    apart: ['HIS-140b', 'SCO-100'],
    start: ({ engine, store }) =>
      guardGrant(engine, 'refresh_token', ({ oidc: { params } }) => {
        const original = store.find('RefreshToken', params.refresh_token ?? '')?.scope;
        if (original && params.scope && params.scope.split(' ').length < original.split(' ').length)
          throw new errors.InvalidScope('the scopes of a grant cannot change', '');
      }),
  },
  {
    name: 'scope-required',
    summary: 'A request for no scope is refused (RFC 6749 §3.3).',
    apart: ['AUT-500i', 'DEV-026a'],
    rules: (honest) => ({
      grantableScope(requested, client) {
        if (!requested) throw new errors.InvalidScope('name a scope', '');
        return honest.grantableScope(requested, client);
      },
    }),
  },
  {
    name: 'granted-scope-left-out',
    summary: "A code's token response leaves out a scope that is the one asked for (RFC 6749 §5.1).",
    apart: ['SCO-010a', 'HIS-130a'],
    create() {
      const asked = new Map<unknown, string | null>();
      return {
        request: {
          authorization(request) {
            const link = parametersOf(request);
            if (link.get('code_challenge')) asked.set(link.get('code_challenge'), link.get('scope'));
          },
        },
        json: {
          token(body, request, sandbox) {
            const code = request.form.has('code') ? named(request, sandbox) : undefined;
            if (code && body.scope === asked.get(code.payload.codeChallenge)) delete body.scope;
          },
        },
      };
    },
  },
  {
    name: 'asked-scopes-left-out',
    summary: 'A token response leaves out the scopes that its own request named (RFC 6749 §5.1).',
    apart: ['SCO-010b'],
    json: { token: (body, { form }) => form.get('scope') === body.scope && delete body.scope },
  },
];
