import { cookieOf, type Request } from '../../http/request';
import { resign } from '../../jwt';
import type { Fault, Sandbox } from '../../model';
import { SESSION_COOKIE } from '../../parts/login';
import { now } from '../../store';
import { changeStored } from '../../tampering/generations';
import { sessionOf } from '../../tampering/ways-in';

function redate(request: Request, sandbox: Sandbox): void {
  if (sessionOf(request, sandbox))
    changeStored(sandbox, 'Session', cookieOf(request, SESSION_COOKIE), { loginTs: Math.floor(now()) });
}

const NOT_AGAIN = /though the user did not log in again/;

export const faults: Fault[] = [
  {
    name: 'login-page-counts-as-login',
    summary: 'The time of the login is set as the login page is drawn.',
    caughtBy: ['OID-280a'],
    symptom: NOT_AGAIN,
    response: {
      interaction: ({ text }, request, sandbox) =>
        text.includes('type="password"') && redate(request, sandbox),
    },
  },
  {
    name: 'any-password-counts-as-login',
    summary: 'The time of the login is set before the password is checked.',
    caughtBy: ['OID-280b'],
    symptom: NOT_AGAIN,
    request: { interaction: (request, sandbox) => request.form.has('password') && redate(request, sandbox) },
  },
  {
    name: 'aged-login-keeps-old-time',
    summary: "After a login that max_age demanded, the ID token has the time of the session's first.",
    caughtBy: ['OID-282'],
    symptom: /though the user logged in again/,
    create() {
      const times = new Map<unknown, number | undefined>();
      return {
        request: {
          authorization: (request, sandbox) =>
            request.query.has('max_age') &&
            !request.query.has('prompt') &&
            times.set(request.query.get('nonce'), sessionOf(request, sandbox)?.loginTs),
        },
        json: {
          async token(body, _request, sandbox) {
            body.id_token &&= await resign(
              body.id_token,
              sandbox,
              (claims) => (claims.auth_time = times.get(claims.nonce) ?? claims.auth_time),
            );
          },
        },
      };
    },
  },
  {
    name: 'session-keeps-first-login-time',
    summary: "A new login counts for its own link, and the next link goes by the session's first.",
    caughtBy: ['OID-284'],
    symptom: /though the user logged in again/,
    create() {
      const first = new Map<unknown, number | undefined>();
      return {
        request: {
          authorization(request, sandbox) {
            const session = sessionOf(request, sandbox);
            if (!session) return;
            if (!first.has(session.uid)) first.set(session.uid, session.loginTs);
            changeStored(sandbox, 'Session', cookieOf(request, SESSION_COOKIE), {
              loginTs: first.get(session.uid),
            });
          },
        },
      };
    },
  },
  {
    name: 'max-age-read-as-milliseconds',
    summary: 'max_age is compared with an age in milliseconds.',
    caughtBy: ['OID-286'],
    symptom: /"max_age" set to "600" to need no new login/,
    request: {
      authorization: ({ query }) =>
        query.has('max_age') && query.set('max_age', String(Math.ceil(Number(query.get('max_age')) / 1000))),
    },
  },
  {
    name: 'refresh-copies-expiry',
    summary: "The ID token from a refresh has the exp of its grant's first.",
    caughtBy: ['IDT-055'],
    symptom: /from a refresh not to have expired already/,
    create() {
      const expiries = new Map<unknown, number | undefined>();
      return {
        json: {
          async token(body, { form }, sandbox) {
            const grant = sandbox.store.find('AccessToken', String(body.access_token))?.grantId;
            body.id_token &&= await resign(body.id_token, sandbox, (claims) =>
              form.has('refresh_token')
                ? (claims.exp = expiries.get(grant))
                : expiries.set(grant, claims.exp),
            );
          },
        },
      };
    },
  },
];
