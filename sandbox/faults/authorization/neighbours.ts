import { hash, randomUUID } from 'node:crypto';
import { cookieOf } from '../../http/request';
import { resign } from '../../jwt';
import type { Defect, Fault, Hooks, Sandbox } from '../../model';
import type { Payload } from '../../store';
import { changeStored } from '../../tampering/generations';
import { callerOf, isGrant } from '../../tampering/token-endpoint';

const CHALLENGE = ['codeChallenge', 'codeChallengeMethod'];

type Owner = 'accountId' | 'clientId';

/** These values are kept once for a user and an app, so that a new code overwrites those of the older ones. */
function sharing(name: string, summary: string, fields: string[]): Defect {
  const store: Hooks['store'] = (honest) => ({
    save(kind, id, payload) {
      const { accountId, clientId } = payload;
      const values = Object.fromEntries(fields.map((field) => [field, payload[field]]));
      for (const older of kind === 'AuthorizationCode' ? honest.list({ kind, accountId, clientId }) : [])
        honest.save(kind, older.id, { ...older.payload, ...values });
      honest.save(kind, id, payload);
    },
  });
  return { name, summary, store };
}

/** Introspection gives each access token of this grant type the `field` of its owner's latest code. */
function fromLatestCode(name: string, summary: string, grant: string, owner: Owner, field: Owner): Defect {
  const create = (): Hooks => {
    const latest = new Map<unknown, unknown>();
    return {
      store: (honest) => ({
        save(kind, id, payload) {
          if (kind === 'AuthorizationCode') latest.set(payload[owner], payload[field]);
          const isHit = kind === 'AccessToken' && payload.gty?.endsWith(grant);
          honest.save(
            kind,
            id,
            isHit ? { ...payload, [`latest ${field}`]: latest.get(payload[owner]) } : payload,
          );
        },
      }),
      json: {
        introspection(body, { form }, { store }) {
          const value = store.find('AccessToken', form.get('token') ?? '')?.[`latest ${field}`];
          if (value && body.active) body[field === 'clientId' ? 'client_id' : 'sub'] = value;
        },
      },
    };
  };
  return { name, summary, create };
}

function latestCode({ store }: Sandbox, { accountId, clientId }: Payload): Payload | undefined {
  return store.list({ kind: 'AuthorizationCode', accountId, clientId }).at(-1)?.payload;
}

/** A token is issued with the scopes of the latest link of its user and app. */
function scopedByLatest(name: string, summary: string, grant: string): Defect {
  return {
    name,
    summary,
    json: {
      token(body, request, sandbox) {
        const token = sandbox.store.find('AccessToken', String(body.access_token));
        if (!token || !isGrant(request, grant)) return;
        body.scope = latestCode(sandbox, token)?.scope;
        changeStored(sandbox, 'AccessToken', body.access_token, { scope: String(body.scope) });
      },
    },
  };
}

const STAYS_FIRST =
  /to stay those of .*, but (their client_id is "partner-app"|.* which is the other user's)/;

export const faults: Fault[] = [
  {
    ...sharing(
      'challenge-kept-with-consent',
      "A user's codes for an app all have the PKCE challenge of the latest link.",
      CHALLENGE,
    ),
    caughtBy: ['AUT-700a', 'AUT-705'],
    symptom: /first link's code with (the second link's|no) code_verifier, .* it succeeded/,
  },
  {
    name: 'any-open-challenge-fits',
    summary: "A verifier is good if it fits any of the app's codes.",
    caughtBy: ['AUT-700'],
    symptom: /first link's code with the second link's code_verifier, .* it succeeded/,
    request: {
      token(request, sandbox) {
        const codeChallenge = hash('sha256', request.form.get('code_verifier') ?? '', 'base64url');
        const codes = sandbox.store.list({ kind: 'AuthorizationCode', clientId: callerOf(request) });
        if (codes.some(({ payload }) => payload.codeChallenge === codeChallenge))
          changeStored(sandbox, 'AuthorizationCode', request.form.get('code'), { codeChallenge });
      },
    },
  },
  {
    ...sharing(
      'address-kept-with-consent',
      "A user's codes for an app all have the redirect URI of the latest link.",
      ['redirectUri'],
    ),
    caughtBy: ['AUT-710'],
    symptom: /with the second link's redirect_uri, .* it succeeded/,
  },
  {
    ...sharing(
      'nonce-kept-with-consent',
      "A user's codes for an app all have the nonce of the latest link.",
      ['nonce'],
    ),
    caughtBy: ['AUT-720'],
    symptom: /to keep the first link's nonce/,
  },
  {
    ...fromLatestCode(
      'code-brings-latest-app',
      "A code's token is recorded for the app that its user went to last.",
      'authorization_code',
      'accountId',
      'clientId',
    ),
    caughtBy: ['AUT-715a'],
    symptom: STAYS_FIRST,
  },
  {
    ...fromLatestCode(
      'code-brings-latest-user',
      "A code's token is recorded for the user who came to its app last.",
      'authorization_code',
      'clientId',
      'accountId',
    ),
    caughtBy: ['AUT-715b'],
    symptom: STAYS_FIRST,
  },
  {
    ...fromLatestCode(
      'refresh-brings-latest-app',
      'A refreshed token is recorded for the app that its user went to last.',
      'refresh_token',
      'accountId',
      'clientId',
    ),
    caughtBy: ['AUT-745a'],
    symptom: STAYS_FIRST,
  },
  {
    ...fromLatestCode(
      'refresh-brings-latest-user',
      'A refreshed token is recorded for the user who came to its app last.',
      'refresh_token',
      'clientId',
      'accountId',
    ),
    caughtBy: ['AUT-745b'],
    symptom: STAYS_FIRST,
  },
  {
    ...scopedByLatest(
      'code-brings-latest-scopes',
      "A code brings the scopes of its user's latest link.",
      'authorization_code',
    ),
    caughtBy: ['AUT-725'],
    symptom: /first link to lack "\w+"/,
  },
  {
    ...scopedByLatest(
      'refresh-brings-latest-scopes',
      "A refresh brings the scopes of its user's latest link.",
      'refresh_token',
    ),
    caughtBy: ['AUT-740'],
    symptom: /first link to lack "\w+"/,
  },
  {
    name: 'refresh-takes-latest-login',
    summary: "The ID token from a refresh has the time of its user's latest login.",
    caughtBy: ['AUT-750'],
    symptom: /to keep the first link's auth_time \d+ after the user logged in again/,
    json: {
      async token(body, request, sandbox) {
        const token = sandbox.store.find('AccessToken', String(body.access_token));
        if (!token || !isGrant(request, 'refresh_token')) return;
        const time = latestCode(sandbox, token)?.authTime;
        body.id_token &&= await resign(body.id_token, sandbox, (claims) => (claims.auth_time = time));
      },
    },
  },
  {
    name: 'second-tab-overwrites-challenge',
    summary: "A browser's open links all have the PKCE challenge of the latest.",
    caughtBy: ['AUT-730'],
    symptom: /first of two tabs, to succeed/,
    store: (honest) => ({
      save(kind, id, payload) {
        const { code_challenge: challenge, client_id: app } = payload.params ?? {};
        const isNew = kind === 'Interaction' && !payload.session && !honest.find(kind, id);
        for (const { id: other, payload: older } of isNew ? honest.list({ kind }) : [])
          if (older.params?.client_id === app)
            honest.save(kind, other, { ...older, params: { ...older.params, code_challenge: challenge } });
        honest.save(kind, id, payload);
      },
    }),
  },
  {
    ...rememberingBrowsers(
      'browser-keeps-first-user',
      'The codes of a browser are all for its first user.',
      'first',
    ),
    caughtBy: ['AUT-760'],
    symptom: /stand for the second user .* which is the first user's/,
  },
  {
    ...rememberingBrowsers(
      'refresh-follows-browser',
      'A refresh token stands for whoever logged in last in the browser that it came from.',
      'latest',
    ),
    caughtBy: ['AUT-745c'],
    symptom: STAYS_FIRST,
  },
];

/** A lasting cookie tells browsers apart. The ID tokens of a browser's grants name its first or its latest user. */
function rememberingBrowsers(name: string, summary: string, which: 'first' | 'latest'): Defect {
  const create = (): Hooks => {
    const users = new Map<unknown, string | undefined>();
    const browsers = new Map<unknown, string>();
    return {
      response: {
        authorizationFlow({ headers, oidc }, request) {
          const browser = cookieOf(request, 'browser') ?? randomUUID();
          headers['set-cookie'] = [
            headers['set-cookie'] ?? [],
            `browser=${browser}; Path=/; HttpOnly`,
          ].flat();
          const code = oidc?.entities.AuthorizationCode;
          if (!code) return;
          browsers.set(code.grantId, browser);
          if (which === 'latest' || !users.has(browser)) users.set(browser, code.accountId);
        },
      },
      json: {
        async token(body, _request, sandbox) {
          const grant = sandbox.store.find('AccessToken', String(body.access_token))?.grantId;
          const sub = users.get(browsers.get(grant));
          if (sub) body.id_token &&= await resign(body.id_token, sandbox, (claims) => (claims.sub = sub));
        },
      },
    };
  };
  return { name, summary, create };
}
