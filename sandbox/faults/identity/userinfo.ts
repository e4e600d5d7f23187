import { engineRequest } from '../../engine/bridge';
import { isAt } from '../../http/endpoints';
import { empty, json } from '../../http/response';
import { resign } from '../../jwt';
import type { Fault } from '../../model';
import { now, type Payload } from '../../store';

const isUserinfo = (): boolean => isAt({ path: engineRequest()?.path ?? '' }, 'userinfo');

export const faults: Fault[] = [
  {
    name: 'userinfo-other-subject',
    summary: 'Userinfo has another sub than the ID token.',
    caughtBy: ['UIN-010'],
    json: { userinfo: (body) => (body.sub = `user:${String(body.sub)}`) },
  },
  {
    name: 'userinfo-by-get-only',
    summary: 'Userinfo refuses POST.',
    caughtBy: ['UIN-020'],
    around: { userinfo: (request, next) => (request.method === 'POST' ? empty(405) : next(request)) },
  },
  {
    name: 'userinfo-as-text',
    summary: 'Userinfo is labelled text/plain.',
    caughtBy: ['UIN-030'],
    response: { userinfo: ({ headers }) => (headers['content-type'] = 'text/plain') },
  },
  {
    name: 'userinfo-whole-record',
    summary: "Userinfo is the user's whole record, whatever the scope.",
    caughtBy: ['UIN-110'],
    json: { userinfo: (body) => (body.email = 'user@shop.invalid') },
  },
  {
    name: 'userinfo-lists-empty-claims',
    summary: 'Userinfo gives null for a claim that the user lacks.',
    caughtBy: ['UIN-040'],
    json: { userinfo: (body) => (body.nickname = null) },
  },
  {
    name: 'userinfo-values-in-lists',
    summary: "Userinfo has each detail in a list, as the server's directory keeps it.",
    caughtBy: ['UIN-050'],
    json: {
      userinfo(body) {
        for (const name of Object.keys(body)) if (name !== 'sub') body[name] = [body[name]];
      },
    },
  },
  {
    name: 'signed-userinfo-has-no-audience',
    summary: 'Signed userinfo does not say which app it is for.',
    caughtBy: ['UIN-060'],
    needs: ['userinfo-is-signed'],
    response: {
      async userinfo(response, _request, sandbox) {
        if (String(response.headers['content-type']).includes('jwt'))
          response.text = await resign(response.text, sandbox, (claims) => delete claims.aud);
      },
    },
  },
  {
    name: 'userinfo-falls-back-to-guest',
    summary: 'Without a valid token, userinfo answers about the first user.',
    caughtBy: ['UIN-100'],
    symptom: /to be refused, but it succeeded/,
    around: {
      async userinfo(request, next, { users }) {
        const response = await next(request);
        return response.status < 400 ? response : json({ sub: users[0]?.subject });
      },
    },
  },
  {
    name: 'refreshed-token-loses-its-user',
    summary: "For a token from a refresh, userinfo has the app's id as its sub.",
    caughtBy: ['UIN-015'],
    symptom: /sub to be .*, but it is "web-app"/,
    response: {
      userinfo({ json: body, oidc }) {
        const token = oidc?.entities.AccessToken;
        if (body && token?.gty?.includes('refresh_token')) body.sub = token.clientId;
      },
    },
  },
  {
    name: 'signed-userinfo-has-no-signature',
    summary: 'Userinfo that is to be signed has the algorithm none.',
    caughtBy: ['UIN-065'],
    symptom: /it is not signed/,
    needs: ['userinfo-is-signed'],
    response: {
      async userinfo(response, _request, sandbox) {
        if (String(response.headers['content-type']).includes('jwt'))
          response.text = await resign(response.text, sandbox, (_claims, header) => (header.alg = 'none'));
      },
    },
  },
  {
    name: 'userinfo-takes-refresh-token',
    summary: 'Userinfo looks a token up without regard to its type.',
    caughtBy: ['UIN-102'],
    symptom: /with its refresh token to be refused, but it succeeded/,
    store: (honest) => ({
      find(kind, id) {
        const token = kind === 'AccessToken' && isUserinfo() && honest.find('RefreshToken', id);
        return token ? { ...token, kind } : honest.find(kind, id);
      },
    }),
  },
  {
    name: 'userinfo-ignores-expiry',
    summary: 'Userinfo alone takes an expired token.',
    caughtBy: ['UIN-104'],
    symptom: /with an expired token to be refused, but it succeeded/,
    store: (honest) => ({
      find(kind, id) {
        const found = honest.find(kind, id);
        return found && kind === 'AccessToken' && isUserinfo() ? { ...found, exp: now() + 60 } : found;
      },
    }),
  },
  {
    name: 'userinfo-ignores-revocation',
    summary: 'Userinfo reads tokens from a cache that no revocation clears.',
    caughtBy: ['UIN-106'],
    symptom: /with a revoked token to be refused, but it succeeded/,
    store(honest) {
      const cache = new Map<string, Payload | undefined>();
      return {
        find(kind, id) {
          if (!isUserinfo()) return honest.find(kind, id);
          const key = `${kind} ${id}`;
          return cache.set(key, honest.find(kind, id) ?? cache.get(key)).get(key);
        },
      };
    },
  },
  {
    name: 'details-as-the-user-typed-them',
    summary: 'The email address has a name before it, and a verified phone number no country code.',
    caughtBy: ['UIN-055'],
    symptom: /to be (a bare address|in E.164 form)/,
    rules: (honest) => ({
      claimsOf: (user) => ({
        ...honest.claimsOf(user),
        email: `Shopper <${user.username}@shop.invalid>`,
        phone_number: '070-174 06 05',
      }),
    }),
  },
  {
    name: 'refresh-loses-details',
    summary: 'For a token from a refresh, userinfo has nothing but the sub.',
    caughtBy: ['UIN-017'],
    symptom: /to open the user's email, as the first one did, but the answer lacks it/,
    response: {
      userinfo(response) {
        if (response.json && response.oidc?.entities.AccessToken?.gty?.includes('refresh_token'))
          response.json = { sub: response.json.sub };
      },
    },
  },
];
