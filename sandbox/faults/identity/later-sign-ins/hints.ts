import { decodeJwt } from 'jose';
import { cookieOf } from '../../../http/request';
import type { Fault } from '../../../model';
import { SESSION_COOKIE } from '../../../parts/login';
import type { Entry } from '../../../store';
import { reading } from '../../../tampering/authorization-requests';
import { changeStored } from '../../../tampering/generations';
import { sessionOf } from '../../../tampering/ways-in';
import { userByName } from '../../../users';

export const faults: Fault[] = [
  {
    name: 'hint-stands-in-for-session',
    summary: 'With prompt=none, a browser with no session gets that of the user whom the hint names.',
    caughtBy: ['OID-102'],
    symptom: /in a browser with no session to bring the app nothing/,
    request: {
      authorization(request, sandbox) {
        const hint = request.query.has('prompt', 'none') && request.query.get('id_token_hint');
        if (!hint || sessionOf(request, sandbox)) return;
        const { sub, aud } = decodeJwt(hint);
        const hasSignedIn = ({ payload }: Entry): unknown => {
          const grant = sandbox.store.find('Grant', payload.authorizations?.[String(aud)]?.grantId ?? '');
          return (grant?.openid as { scope?: string } | undefined)?.scope?.includes('openid');
        };
        const session = sandbox.store.list({ kind: 'Session', accountId: sub }).findLast(hasSignedIn);
        if (session) request.headers.cookie = `${SESSION_COOKIE}=${session.id}`;
      },
    },
  },
  {
    ...reading(
      'hint-heeded-only-in-background',
      'An id_token_hint is ignored unless the link has prompt=none.',
      (link) => link.has('prompt', 'none') || link.delete('id_token_hint'),
    ),
    caughtBy: ['OID-132'],
    symptom: /to bring no tokens of another user, but its code brought those of/,
  },
  {
    name: 'named-user-forgotten-at-login',
    summary: 'The user whom a link names is compared with the session, and not with whoever then logs in.',
    caughtBy: ['OID-133'],
    symptom: /logged in for it, to bring no tokens of another user/,
    request: {
      interaction(request, sandbox) {
        const id = cookieOf(request, '_interaction');
        const { params } =
          (request.form.has('password') && sandbox.store.find('Interaction', id ?? '')) || {};
        if (params)
          changeStored(sandbox, 'Interaction', id, {
            params: { ...params, id_token_hint: undefined, claims: undefined },
          });
      },
    },
  },
  {
    name: 'login-hint-picks-session',
    summary: "With prompt=none, a login_hint picks that user's latest session, in whatever browser.",
    caughtBy: ['OID-103'],
    symptom: /with a login_hint, in .* to bring no tokens of another user/,
    request: {
      authorization({ query, headers }, sandbox) {
        const user = query.has('prompt', 'none') && userByName(sandbox, query.get('login_hint'));
        const session = user && sandbox.store.list({ kind: 'Session', accountId: user.subject }).at(-1);
        if (session) headers.cookie = `${SESSION_COOKIE}=${session.id}`;
      },
    },
  },
  {
    name: 'session-id-passes-to-next-user',
    summary: "The id of a signed-in user's session stays good for whoever logs in over them.",
    caughtBy: ['SES-052'],
    symptom: /a copy of the cookies from before another user logged in to bring no tokens/,
    create() {
      const heirs = new Map<unknown, string | undefined>();
      return {
        request: {
          interaction(request, sandbox) {
            const [session, user] = [
              sessionOf(request, sandbox),
              userByName(sandbox, request.form.get('username')),
            ];
            if (session && user && user.subject !== session.accountId)
              heirs.set(cookieOf(request, SESSION_COOKIE), user.subject);
          },
          authorization(request, { store }) {
            const accountId = heirs.get(cookieOf(request, SESSION_COOKIE));
            const session = accountId && store.list({ kind: 'Session', accountId }).at(-1);
            if (session) request.headers.cookie = `${SESSION_COOKIE}=${session.id}`;
          },
        },
      };
    },
  },
];
