import { resign } from '../../jwt';
import type { Fault } from '../../model';
import { named, relatives } from '../../tampering/generations';
import { isGrant } from '../../tampering/token-endpoint';

export const faults: Fault[] = [
  {
    name: 'refresh-token-described-as-callers',
    summary: "The introspection of a refresh token has the caller's id as its client_id.",
    caughtBy: ['ANS-120'],
    symptom: /described the refresh token of "web-app" .* with the client_id "shop-api"/,
    response: {
      introspection({ json, oidc }) {
        if (json?.active && oidc?.entities.RefreshToken) json.client_id = oidc.client?.clientId;
      },
    },
  },
  {
    name: 'second-refresh-described-with-all-scopes',
    summary: "From a grant's second refresh on, introspection lists more scopes than the token has.",
    caughtBy: ['ANS-120'],
    symptom: /from a later refresh of .* with "payment" among its scopes/,
    json: {
      introspection(body, request, sandbox) {
        const token = named(request, sandbox);
        if (body.active && token && relatives(sandbox, 'AccessToken', token.payload).length > 2)
          body.scope = `${String(body.scope)} payment`;
      },
    },
  },
  {
    name: 'token-described-with-another-user',
    summary: "The introspection of a user's token has the username of another row in the table.",
    caughtBy: ['ANS-120'],
    symptom: /with the username "\w+", who is not its user/,
    json: { introspection: (body, _request, { users }) => body.sub && (body.username = users[1]?.username) },
  },
  {
    name: 'own-token-described-with-a-user',
    summary: "The introspection of an app's own token has the username of the first user in the table.",
    caughtBy: ['ANS-122'],
    symptom: /client_credentials grant with the username "\w+"/,
    json: {
      introspection: (body, _request, { users }) =>
        body.active && !body.sub && (body.username = users[0]?.username),
    },
  },
  {
    name: 'inactive-token-described-from-empty-record',
    summary: 'An answer about a token that is not active has an exp and a client_id.',
    caughtBy: ['ANS-130'],
    symptom: /told the client_id, exp of a token that is not active/,
    json: { introspection: (body) => body.active || Object.assign(body, { client_id: 'none', exp: 1 }) },
  },
  {
    name: 'refreshed-jwt-lacks-client',
    summary: 'A JWT access token from a refresh has no client_id.',
    caughtBy: ['ANS-140'],
    symptom: /from a refresh of .* with no client_id/,
    json: {
      async token(body, request, sandbox) {
        if (isGrant(request, 'refresh_token') && String(body.access_token).includes('.'))
          body.access_token = await resign(body.access_token, sandbox, (claims) => delete claims.client_id);
      },
    },
  },
  {
    name: 'device-refresh-loses-scopes',
    summary: "The refresh of a device's grant says that it has no scopes.",
    caughtBy: ['ANS-150'],
    symptom: /a refresh of the device_code grant .* without its "stores"/,
    json: {
      token(body, request, sandbox) {
        if (named(request, sandbox)?.payload.gty?.includes('device_code')) body.scope = '';
      },
    },
  },
  {
    name: 'inactive-as-text',
    summary: 'A token that is not active is answered with the text "false".',
    caughtBy: ['ANS-125'],
    symptom: /"active" must be boolean/,
    json: { introspection: (body) => (body.active ||= 'false') },
  },
  {
    name: 'bound-refresh-called-bearer',
    summary: 'A refresh always says Bearer, though its token is bound to the key of its proof.',
    caughtBy: ['ANS-120'],
    symptom: /a key in cnf, though the app was told the token_type "Bearer"/,
    json: { token: (body, { form }) => form.has('refresh_token') && (body.token_type = 'Bearer') },
  },
  {
    name: 'bound-refresh-described-as-bearer',
    summary: 'Introspection calls a token from a refresh a bearer token, though it is bound to a key.',
    caughtBy: ['ANS-120'],
    symptom: /the token_type Bearer, though the app was told DPoP/,
    json: {
      introspection: (body, request, sandbox) =>
        named(request, sandbox)?.payload.gty?.includes('refresh_token') && (body.token_type &&= 'Bearer'),
    },
  },
  {
    name: 'refreshed-jwt-has-inner-issuer',
    summary: 'A JWT access token from a refresh names the host behind the proxy as its issuer.',
    caughtBy: ['ANS-140'],
    symptom: /from a refresh of .* with the iss "http:\/\/shop.internal"/,
    json: {
      async token(body, request, sandbox) {
        if (isGrant(request, 'refresh_token') && String(body.access_token).includes('.'))
          body.access_token = await resign(
            body.access_token,
            sandbox,
            (claims) => (claims.iss = 'http://shop.internal'),
          );
      },
    },
  },
  {
    name: 'jwt-named-after-its-app',
    summary: "The jti of a JWT access token is its app's id, and its own id is in a private claim.",
    caughtBy: ['ANS-140'],
    symptom: /the jti of another token/,
    json: {
      async token(body, _request, sandbox) {
        if (String(body.access_token).includes('.'))
          body.access_token = await resign(body.access_token, sandbox, (claims) =>
            Object.assign(claims, { row: claims.jti, jti: claims.client_id }),
          );
      },
    },
  },
];
