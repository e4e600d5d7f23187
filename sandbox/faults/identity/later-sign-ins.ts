import { engineRequest } from '../../engine/bridge';
import { isAt, type Endpoint } from '../../http/endpoints';
import { cookieOf } from '../../http/request';
import { json } from '../../http/response';
import { resign } from '../../jwt';
import type { Fault } from '../../model';
import { SESSION_COOKIE } from '../../parts/login';
import { now, type Payload } from '../../store';
import { changeStored, named } from '../../tampering/generations';
import { atToken } from '../../tampering/id-tokens';
import { presented } from '../../tampering/token-endpoint';
import { losing, only, pushed, sessionOf } from '../../tampering/ways-in';

const NOT_ASKED = /to ask for the password again, but the user was sent to/;

const isAnswering = (endpoint: Endpoint): boolean => isAt({ path: engineRequest()?.path ?? '' }, endpoint);

export const faults: Fault[] = [
  { ...only(pushed, losing('prompt')), caughtBy: ['OID-240a'], symptom: NOT_ASKED },
  {
    ...only(pushed, { ...losing('max_age'), name: 'max-age-lost' }),
    caughtBy: ['OID-245c'],
    symptom: NOT_ASKED,
  },
  {
    name: 'prompt-read-as-one-word',
    summary: 'A prompt with several values is ignored.',
    caughtBy: ['OID-240b'],
    symptom: NOT_ASKED,
    request: { authorization: ({ query }) => query.get('prompt')?.includes(' ') && query.delete('prompt') },
  },
  {
    name: 'login-demanded-once',
    summary: 'A session notes that a new login has been asked for, and prompt=login then counts as met.',
    caughtBy: ['OID-240c', 'OID-240d'],
    symptom: NOT_ASKED,
    create() {
      const asked = new Set<unknown>();
      return {
        request: {
          authorization(request, sandbox) {
            const session = request.query.has('prompt', 'login') && sessionOf(request, sandbox);
            if (session && asked.has(session.uid)) request.query.delete('prompt');
            if (session) asked.add(session.uid);
          },
        },
      };
    },
  },
  {
    name: 'each-sign-in-counts-as-login',
    summary: "A sign-in with no max_age, or a session's first for an app, sets the time of the login.",
    caughtBy: ['OID-245a', 'OID-245b', 'OID-250'],
    symptom: /to ask for the password again|though the user did not log in again/,
    request: {
      authorization(request, sandbox) {
        const session = sessionOf(request, sandbox);
        const isKnown = session?.authorizations?.[request.query.get('client_id') ?? ''];
        if (!session || (isKnown && request.query.has('max_age'))) return;
        const id = cookieOf(request, SESSION_COOKIE) ?? '';
        sandbox.store.save('Session', id, { ...session, loginTs: Math.floor(now()) });
      },
    },
  },
  {
    name: 'refresh-counts-as-login',
    summary: "A refresh sets the time of the login in each of the user's sessions.",
    caughtBy: ['OID-252', 'OID-254'],
    symptom: /to ask for the password again|though the user did not log in again/,
    request: {
      token(request, sandbox) {
        const { accountId } = presented(request, sandbox, 'RefreshToken') ?? {};
        for (const { id } of accountId ? sandbox.store.list({ kind: 'Session', accountId }) : [])
          changeStored(sandbox, 'Session', id, { loginTs: Math.floor(now()) });
      },
    },
  },
  {
    name: 'login-time-kept-for-the-user',
    summary: "Each session goes by the user's last login, in whatever browser.",
    caughtBy: ['OID-255', 'OID-256'],
    symptom: /to ask for the password again|though the user did not log in again/,
    request: {
      authorization(request, sandbox) {
        const { accountId } = sessionOf(request, sandbox) ?? {};
        if (!accountId) return;
        const sessions = sandbox.store.list({ kind: 'Session', accountId });
        const loginTs = Math.max(...sessions.map(({ payload }) => payload.loginTs ?? 0));
        changeStored(sandbox, 'Session', cookieOf(request, SESSION_COOKIE), { loginTs });
      },
    },
  },
  {
    ...atToken('login-time-is-zero', 'auth_time is 0.', (claims) => (claims.auth_time &&= 0)),
    caughtBy: ['OID-250', 'OID-226'],
    symptom: /auth_time to be the time of the login, but it is 0/,
  },
  {
    name: 'nonce-outlives-its-link',
    summary: "A sign-in with no nonce gets that of the user's last one.",
    caughtBy: ['IDT-080'],
    symptom: /not to get that of an earlier one/,
    create() {
      const nonces = new Map<unknown, unknown>();
      return atToken('', '', (claims) => nonces.set(claims.sub, (claims.nonce ??= nonces.get(claims.sub))));
    },
  },
  {
    name: 'id-token-expires-with-the-first',
    summary: "From a grant's second refresh on, the ID token has expired when it is issued.",
    caughtBy: ['IDT-085a', 'IDT-085c'],
    symptom: /a wrong exp, for a later refresh/,
    json: {
      async token(body, request, sandbox) {
        if (Number(named(request, sandbox)?.payload.rotations) > 0)
          body.id_token &&= await resign(
            body.id_token,
            sandbox,
            (claims) => (claims.exp = Number(claims.iat) - 1),
          );
      },
    },
  },
  {
    name: 'password-id-token-has-no-issuer',
    summary: "The ID tokens of a password's grant have no iss.",
    caughtBy: ['IDT-085b'],
    symptom: /no iss, for .*the password grant/,
    json: {
      async token(body, request, sandbox) {
        if (named(request, sandbox)?.payload.gty?.includes('password'))
          body.id_token &&= await resign(body.id_token, sandbox, (claims) => delete claims.iss);
      },
    },
  },
  {
    name: 'userinfo-goes-by-consent',
    summary: 'Userinfo has the e-mail address if any token of that user and app may see it.',
    caughtBy: ['UIN-120'],
    symptom: /it also has email/,
    response: {
      userinfo({ json: body, oidc }, _request, { store }) {
        const { accountId, clientId } = oidc?.entities.AccessToken ?? {};
        const tokens = accountId ? store.list({ kind: 'RefreshToken', accountId, clientId }) : [];
        if (body && tokens.some(({ payload }) => payload.scope?.includes('email')))
          body.email = 'user@shop.invalid';
      },
    },
  },
  {
    name: 'userinfo-takes-any-access-token',
    summary: 'Userinfo answers to any live access token, with or without a user and the scope openid.',
    caughtBy: ['UIN-125'],
    symptom: /lacks the scope openid to be refused, but it succeeded/,
    around: {
      async userinfo(request, next, { store }) {
        const id = request.headers.authorization?.split(' ')[1] ?? '';
        const token = store.find('AccessToken', id) ?? store.find('ClientCredentials', id);
        const response = await next(request);
        return token && response.status >= 400 ? json({ sub: token.accountId ?? token.clientId }) : response;
      },
    },
  },
  {
    name: 'userinfo-misses-end-of-grant',
    summary: 'Userinfo reads tokens from a cache that only the revocation of that very token clears.',
    caughtBy: ['UIN-130'],
    symptom: /with a token whose .* to be refused, but it succeeded/,
    create() {
      const cache = new Map<string, Payload | undefined>();
      return {
        request: { revocation: ({ form }) => cache.delete(`AccessToken ${form.get('token')}`) },
        store: (honest) => ({
          find(kind, id) {
            if (!isAnswering('userinfo')) return honest.find(kind, id);
            const key = `${kind} ${id}`;
            return cache.set(key, honest.find(kind, id) ?? cache.get(key)).get(key);
          },
        }),
      };
    },
  },
  {
    name: 'sign-out-only-clears-cookie',
    summary: "A sign-out clears the browser's cookie, and leaves the session.",
    caughtBy: ['OUT-060'],
    symptom: /a copy of the cookies to let nobody in/,
    store: (honest) => ({
      destroy(kind, id) {
        if (!isAnswering('logout')) honest.destroy(kind, id);
      },
    }),
  },
  {
    name: 'sign-out-is-for-one-app',
    summary: 'A sign-out takes the app out of the session, and leaves the user signed in for the others.',
    caughtBy: ['OUT-065'],
    symptom: /"partner-app" to need a login after a sign-out through another app/,
    request: { logout: ({ form }) => form.delete('logout') },
  },
  {
    name: 'login-demand-displaces-consent',
    summary: 'A prompt that has login is taken for login alone.',
    caughtBy: ['OID-258'],
    symptom: /"login consent" to ask for consent/,
    request: {
      authorization: ({ query }) => query.get('prompt')?.includes('login ') && query.set('prompt', 'login'),
    },
  },
  {
    name: 'consent-page-outlasts-session',
    summary: 'An open consent page names its user, and works after they have signed out.',
    caughtBy: ['OUT-070'],
    symptom: /a consent page to be worthless after a sign-out/,
    request: {
      interaction(request, { store }) {
        const id = cookieOf(request, '_interaction') ?? '';
        const interaction = request.form.has('decision') && store.find('Interaction', id);
        if (!interaction || store.findByAlias('Session', interaction.session?.uid ?? '')) return;
        const accountId = interaction.session?.accountId ?? '';
        const lastSubmission = { login: { accountId, remember: false } };
        store.save('Interaction', id, { ...interaction, session: { accountId }, lastSubmission });
      },
    },
  },
];
