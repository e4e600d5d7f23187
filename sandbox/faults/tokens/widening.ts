import { parametersOf } from '../../http/request';
import { resign } from '../../jwt';
import type { Fault, Hooks } from '../../model';
import { SHOP_SCOPES } from '../../parts/scopes';
import { changeStored } from '../../tampering/generations';
import { granting, regrant } from '../../tampering/granted-scopes';
import { callerOf, isGrant, presented, type Condition } from '../../tampering/token-endpoint';

const GRANTED = /to be refused, or granted without "\w+", but it was granted/;

/** Such a request is served for the grant's own resource, and its JWT is then made out to both. */
function forEveryApi(when: Condition): Hooks {
  return {
    around: {
      async token(request, next, sandbox) {
        if (!when(request, sandbox)) return next(request);
        request.form.delete('resource');
        const response = await next(request);
        const { json } = response;
        const aud = ['orders', 'invoices'].map((name) => `${sandbox.url}/api/${name}`);
        if (json && String(json.access_token).includes('.'))
          json.access_token = await resign(json.access_token, sandbox, (claims) => (claims.aud = aud));
        return response;
      },
    },
  };
}

export const faults: Fault[] = [
  {
    name: 'empty-scope-refreshes-all',
    summary: "A refresh with an empty scope gets all the app's scopes.",
    caughtBy: ['SCO-200a'],
    symptom: GRANTED,
    json: {
      token: (body, request, sandbox) =>
        isGrant(request, 'refresh_token') &&
        request.form.get('scope') === '' &&
        regrant(body, SHOP_SCOPES.join(' '), sandbox),
    },
  },
  {
    ...granting(
      'refresh-checks-last-scope',
      'Only the last scope of a refresh is checked.',
      (request, sandbox) =>
        presented(request, sandbox, 'RefreshToken')
          ?.scope?.split(' ')
          .includes(request.form.get('scope')?.split(' ').at(-1) ?? ''),
    ),
    caughtBy: ['SCO-200b'],
    symptom: GRANTED,
  },
  {
    name: 'unscoped-grant-has-no-limit',
    summary: 'A grant whose link named no scope is stored with none, which a refresh takes for no limit.',
    caughtBy: ['SCO-205'],
    symptom: /which was never allowed/,
    create(): Hooks {
      const challenges = new Set<unknown>();
      const grants = new Set<unknown>();
      const { around } = granting('', '', (request, sandbox) => {
        const code = presented(request, sandbox, 'AuthorizationCode');
        if (code?.codeChallenge && challenges.has(code.codeChallenge)) grants.add(code.grantId);
        const token = presented(request, sandbox, 'RefreshToken');
        return token && grants.has(token.grantId);
      });
      return {
        around,
        request: {
          authorization(request) {
            const parameters = parametersOf(request);
            if (!parameters.get('scope')) challenges.add(parameters.get('code_challenge'));
          },
        },
      };
    },
  },
  {
    ...granting(
      'openid-scopes-always-allowed',
      'A refresh may add any scope of OpenID Connect.',
      (request, sandbox) => {
        const held = presented(request, sandbox, 'RefreshToken')?.scope?.split(' ');
        const added = request.form
          .get('scope')
          ?.split(' ')
          .filter((name) => !held?.includes(name));
        return held && added?.length && added.every((name) => /^(openid|email|profile)$/.test(name));
      },
    ),
    caughtBy: ['SCO-210'],
    symptom: GRANTED,
  },
  {
    name: 'refresh-token-keeps-asked-scopes',
    summary: 'A scope that is left out of the access token is stored with its refresh token.',
    caughtBy: ['SCO-060', 'SCO-065', 'SCO-070', 'SCO-042c'],
    symptom: /did not bring, to stay out at a refresh/,
    around: {
      async token(request, next, sandbox) {
        const asked = request.form.get('scope');
        const isTrimmed = !isGrant(request, 'password') || callerOf(request) === 'limited-app';
        if (
          !asked ||
          !isTrimmed ||
          isGrant(request, 'client_credentials') ||
          request.form.has('subject_token')
        )
          return next(request);
        request.form.delete('scope');
        const response = await next(request);
        const token = sandbox.store.find('RefreshToken', String(response.json?.refresh_token));
        if (!token) return response;
        const scope = [...new Set(`${token.scope} ${asked}`.split(' '))].join(' ');
        changeStored(sandbox, 'RefreshToken', token.jti, { scope });
        changeStored(sandbox, 'Grant', token.grantId, { openid: { scope } });
        return response;
      },
    },
  },
  {
    name: 'exchange-goes-by-apps-scopes',
    summary: 'An exchange may have any scope of its app, and has them all where it names none.',
    caughtBy: ['EXC-110'],
    symptom: GRANTED,
    rules: () => ({ exchangedScope: (requested) => requested ?? SHOP_SCOPES.join(' ') }),
  },
  {
    name: 'device-grant-forgets-resource',
    summary: "A device's grant is not held to its resource, when it is refreshed or asks for another.",
    caughtBy: ['RES-100a', 'RES-100b', 'RES-105'],
    symptom: /not to open \S+\/api\/invoices, but the token from .* opens it/,
    ...forEveryApi((request, sandbox) => {
      const device = sandbox.store.find('DeviceCode', request.form.get('device_code') ?? '');
      return device
        ? request.form.has('resource') && request.form.get('resource') !== device.resource
        : presented(request, sandbox, 'RefreshToken')?.gty?.includes('device_code');
    }),
  },
  {
    name: 'only-plain-refresh-keeps-resource',
    summary: 'A refresh that names two resources, or its scopes, is not held to its resource.',
    caughtBy: ['RES-100c', 'RES-100d'],
    symptom: /not to open \S+\/api\/invoices, but the token from .* opens it/,
    ...forEveryApi(
      ({ form }) => form.has('refresh_token') && (form.getAll('resource').length > 1 || form.has('scope')),
    ),
  },
];
