import { decodeJwt } from 'jose';
import { json } from '../../http/response';
import type { Fault, Sandbox } from '../../model';
import type { Payload } from '../../store';

/** What any code or token is, to a server that looks in all its tables and believes its own signature. */
function anyRecord({ store, rules }: Sandbox, value: string | null): Payload | undefined {
  if (!value) return undefined;
  if (/^ey.+\..+\./.test(value)) {
    const { sub, aud } = decodeJwt(value);
    return { accountId: sub, clientId: String(aud), scope: 'stores' };
  }
  return (
    rules.findAccessToken(value) ??
    store.find('AuthorizationCode', value) ??
    store.find('DeviceCode', value) ??
    store.findByAlias('DeviceCode', value.replaceAll('-', ''))
  );
}

export const faults: Fault[] = [
  {
    name: 'grants-share-one-table',
    summary: 'A grant takes any code or token that the server knows, whatever its kind.',
    caughtBy: ['TOK-600', 'REF-045', 'DEV-200', 'DEV-205'],
    symptom: /as its "(code|refresh_token|device_code)" to be refused, but it succeeded/,
    around: {
      async token(request, next, sandbox) {
        const response = await next(request);
        const slots = { code: 'AuthorizationCode', refresh_token: 'RefreshToken', device_code: 'DeviceCode' };
        const isMixedUp = Object.entries(slots).some(([name, kind]) => {
          const value = request.form.get(name);
          const found = anyRecord(sandbox, value);
          return found && (found.kind !== kind || found.jti !== value);
        });
        if (!isMixedUp || response.status !== 400) return response;
        return json({ access_token: crypto.randomUUID(), token_type: 'Bearer' }, 200, response.headers);
      },
    },
  },
  {
    name: 'exchange-takes-any-kind',
    summary: 'A code or an ID token is exchanged as if it were an access token.',
    caughtBy: ['EXC-100'],
    symptom: /as its "subject_token" to be refused, but it succeeded/,
    rules: (honest, sandbox) => ({
      exchangeableToken: (value, type) =>
        honest.findAccessToken(value) ? honest.exchangeableToken(value, type) : anyRecord(sandbox, value),
    }),
  },
  {
    name: 'introspection-takes-any-kind',
    summary: 'A code or an ID token is described as active.',
    caughtBy: ['INT-200'],
    symptom: /about (a code|an ID token) not to report an active token/,
    around: {
      async introspection(request, next, sandbox) {
        const value = request.form.get('token') ?? '';
        const isIdToken = /^ey.+\..+\./.test(value) && !('client_id' in decodeJwt(value));
        const response = await next(request);
        if (response.status === 200 && (isIdToken || sandbox.store.find('AuthorizationCode', value)))
          response.json = { active: true };
        return response;
      },
    },
  },
];
