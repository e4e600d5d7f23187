import { setTimeout as delay } from 'node:timers/promises';
import { failure } from '../../http/response';
import type { Fault } from '../../model';
import { now } from '../../store';
import { changeStored } from '../../tampering/generations';
import { isGrant } from '../../tampering/token-endpoint';

export const faults: Fault[] = [
  {
    name: 'refreshed-token-lasts-a-day',
    summary: 'An access token from a refresh lasts a day, though expires_in says an hour.',
    caughtBy: ['POL-010'],
    symptom: /lasts 8640\d s/,
    json: {
      token: (body, request, sandbox) =>
        isGrant(request, 'refresh_token') &&
        changeStored(sandbox, 'AccessToken', body.access_token, { exp: Math.floor(now()) + 86_400 }),
    },
  },
  {
    name: 'default-scope-wider-than-told',
    summary: 'An app that names no scope is told the default, and gets rewards too.',
    caughtBy: ['POL-030'],
    symptom: /introspection shows "rewards stores"/,
    json: {
      token: (body, { form }, sandbox) =>
        form.has('scope') ||
        changeStored(sandbox, 'ClientCredentials', body.access_token, { scope: 'stores rewards' }),
    },
  },
  {
    name: 'internal-id-introspected',
    summary: "Introspection shows an app the user's internal id.",
    caughtBy: ['POL-060'],
    symptom: /it is in the answer to POST \S*introspect/,
    json: {
      introspection: (body, _request, { users }) =>
        (body.customer = users.find(({ subject }) => subject === body.sub)?.internalId),
    },
  },
  {
    name: 'description-repeats-error',
    summary: "A token error's description is its code, with spaces.",
    caughtBy: ['POL-080'],
    symptom: /invalid_request \("invalid request"\)/,
    error: { token: (body) => (body.error_description = String(body.error).replaceAll('_', ' ')) },
  },
  {
    name: 'tokens-very-long',
    summary: 'Access tokens are several hundred characters long.',
    caughtBy: ['POL-020'],
    configure: (configuration) => (configuration.formats = { bitsOfOpaqueRandomness: 3072 }),
  },
  {
    name: 'default-scope-refused',
    summary: 'An app that names no scope is refused, though the policy gives it a default.',
    caughtBy: ['POL-030'],
    symptom: /to get the default scopes, but .* invalid_scope/,
    around: {
      token: (request, next) =>
        isGrant(request, 'client_credentials') && !request.form.has('scope')
          ? failure(400, 'invalid_scope', 'Name a scope.')
          : next(request),
    },
  },
  {
    name: 'default-scope-is-everything',
    summary: 'An app that names no scope gets all that it may have.',
    caughtBy: ['POL-030'],
    rules: (honest) => ({
      grantableScope: (requested, client) =>
        honest.grantableScope(requested || (client.scope ?? 'stores account payment'), client),
    }),
  },
  {
    name: 'any-api-key-fits',
    summary: "Any client's API key works with any token.",
    caughtBy: ['POL-040'],
    rules: () => ({ apiKeyFits: (key) => Boolean(key) }),
  },
  {
    name: 'user-ids-counted-up',
    summary: 'Users are numbered in order.',
    caughtBy: ['POL-050'],
    start: ({ users }) => users.forEach((user, index) => (user.subject = String(5001 + index))),
  },
  {
    name: 'internal-id-served',
    summary: "The shop shows a user's internal id.",
    caughtBy: ['POL-060'],
    rules: (honest) => ({
      publicUser: (user) => ({ ...honest.publicUser(user), customer: user.internalId }),
    }),
  },
  {
    name: 'user-data-by-jsonp',
    summary: 'Every resource honours a callback parameter.',
    caughtBy: ['POL-070a'],
    response: {
      resource(response, { query }) {
        if (query.has('callback') && response.json)
          Object.assign(response, {
            json: undefined,
            text: `${query.get('callback')}(${JSON.stringify(response.json)})`,
          });
      },
    },
  },
  {
    name: 'user-data-to-any-origin',
    summary: 'Every resource allows any origin.',
    caughtBy: ['POL-070b'],
    rules: () => ({ allowedOrigin: () => '*' }),
  },
  {
    name: 'disabled-user-keeps-access',
    summary: 'Disabling a user stops only their next login.',
    caughtBy: ['POL-100'],
    symptom: /(be refused|stop working) after the user was disabled, but .* answered 200/,
    rules: (honest) => ({
      endAccessOf: (user, cause) => cause === 'disabled' || honest.endAccessOf(user, cause),
    }),
  },
  {
    name: 'new-password-keeps-access',
    summary: 'A new password leaves the refresh tokens of the old one alive.',
    caughtBy: ['POL-110'],
    symptom: /be refused after the user's password was changed, but .* answered 200/,
    rules: (honest) => ({
      endAccessOf: (user, cause) => cause === 'new password' || honest.endAccessOf(user, cause),
    }),
  },
  {
    name: 'errors-undescribed',
    summary: 'Token errors have no description.',
    caughtBy: ['POL-080'],
    error: { token: (body) => delete body.error_description },
  },
  {
    name: 'token-check-slow',
    summary: 'Checking a token at the stores takes a third of a second.',
    caughtBy: ['POL-090'],
    request: {
      resource: ({ headers, path }) => path === '/api/stores' && headers.authorization && delay(300),
    },
  },
];
