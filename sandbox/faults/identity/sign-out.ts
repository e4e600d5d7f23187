import { decodeJwt } from 'jose';
import { cookieOf, copyRequest, parametersOf, type Request } from '../../http/request';
import { failure, seeOther, type Response } from '../../http/response';
import type { Defect, Fault } from '../../model';
import { hasExpired, type Payload } from '../../store';
import type { Condition } from '../../tampering/token-endpoint';
import { sessionOf } from '../../tampering/ways-in';

const isStart = ({ path }: Request): boolean => path === '/logout';

const sentBack = (request: Request): Response =>
  seeOther(parametersOf(request).get('post_logout_redirect_uri') ?? '/');

function cuttingShort(name: string, words: string, when: Condition): Defect {
  return {
    name: `logout-only-redirects-${name}`,
    summary: `A sign-out ${words} sends the user to whatever address was named, with no state.`,
    around: {
      logout: (request, next, sandbox) =>
        isStart(request) && when(request, sandbox) ? sentBack(request) : next(request),
    },
  };
}

export const faults: Fault[] = [
  {
    name: 'logout-never-asks',
    summary: 'Opening the sign-out address ends the session at once.',
    caughtBy: ['OUT-050', 'OUT-055a'],
    symptom: /to be asked first, but the session ended/,
    response: {
      logout: ({ oidc }, _request, { store }) => store.destroy('Session', oidc?.session?.jti ?? ''),
    },
  },
  {
    name: 'logout-refuses-expired-hint',
    summary: 'An ID token that has expired is refused as a hint for signing out.',
    caughtBy: ['OUT-030'],
    around: {
      logout(request, next) {
        const hint = parametersOf(request).get('id_token_hint');
        return hint && hasExpired({ exp: decodeJwt(hint).exp })
          ? failure(400, 'invalid_request', 'The ID token has expired.')
          : next(request);
      },
    },
  },
  {
    name: 'logout-only-redirects',
    summary: 'Signing out sends the user to whatever address was named, with no state, and ends nothing.',
    caughtBy: ['OUT-010', 'OUT-020', 'OUT-100'],
    symptom: /still let in|the user was sent to/,
    around: {
      logout: (request, next) => (isStart(request) ? sentBack(request) : next(request)),
    },
  },
  {
    name: 'logout-needs-hint',
    summary: 'A sign-out with no ID token gets 400.',
    caughtBy: ['OUT-050'],
    symptom: /still signed in after GET \/logout answered 400/,
    around: {
      logout: (request, next) =>
        request.path === '/logout' && !parametersOf(request).has('id_token_hint')
          ? failure(400, 'invalid_request', 'An id_token_hint is needed.')
          : next(request),
    },
  },
  {
    name: 'logout-question-answers-itself',
    summary: 'The sign-out page has a script that submits its form, whatever the hint.',
    caughtBy: ['OUT-050', 'OUT-055'],
    symptom: /to be asked first, but the session ended/,
    request: {
      logout: ({ query }) => query.has('post_logout_redirect_uri') || query.delete('id_token_hint'),
    },
    response: {
      logout(response) {
        response.text = response.text.replace(
          /<button.*<\/form>/s,
          '<input type="hidden" name="logout" value="yes"></form><script>document.forms[0].submit()</script>',
        );
      },
    },
  },
  {
    name: 'posted-logout-ends-nothing',
    summary:
      "A posted sign-out looks for the user's cookie, which a browser does not send from the app's site.",
    caughtBy: ['OUT-010b'],
    symptom: /still let in/,
    around: {
      logout: (request, next) =>
        request.path === '/logout' && request.method === 'POST' && !cookieOf(request, '_session')
          ? seeOther(request.form.get('post_logout_redirect_uri') ?? '/')
          : next(request),
    },
  },
  {
    name: 'logout-state-not-encoded',
    summary: 'The state is pasted into the redirect after a sign-out as it is.',
    caughtBy: ['OUT-022'],
    symptom: /to come back, but the user was sent to/,
    response: {
      logout({ headers }) {
        if (typeof headers.location === 'string' && !headers.location.includes('id_token_hint'))
          headers.location = headers.location.replace(/(?<=[?&]state=)[^&]*/, decodeURIComponent);
      },
    },
  },
  {
    name: 'logout-refuses-refreshed-hint',
    summary: 'The ID token from a refresh is tied to no session, and is refused as a hint for signing out.',
    caughtBy: ['OUT-025'],
    symptom: /still let in after GET \/logout answered 400/,
    create() {
      const refreshed = new Set<unknown>();
      return {
        json: { token: (body, { form }) => form.has('refresh_token') && refreshed.add(body.id_token) },
        around: {
          logout: (request, next) =>
            refreshed.has(parametersOf(request).get('id_token_hint'))
              ? failure(400, 'invalid_request', 'The ID token names no session.')
              : next(request),
        },
      };
    },
  },
  {
    name: 'logout-ends-session-on-way-back',
    summary: 'The session ends only where the user is sent back to the app.',
    caughtBy: ['OUT-012'],
    symptom: /still let in/,
    around: {
      logout: (request, next) =>
        isStart(request) &&
        request.query.has('id_token_hint') &&
        !request.query.has('post_logout_redirect_uri')
          ? seeOther('/logout/success')
          : next(request),
    },
  },
  {
    name: 'logout-works-once',
    summary:
      'A browser that has signed out is taken to be signed out for good, so no later session is ended.',
    caughtBy: ['OUT-014'],
    symptom: /still let in/,
    around: {
      async logout(request, next) {
        if (isStart(request) && cookieOf(request, 'left')) return sentBack(request);
        const response = await next(request);
        if (request.form.has('logout'))
          response.headers['set-cookie'] = [response.headers['set-cookie'] ?? [], 'left=1; Path=/'].flat();
        return response;
      },
    },
  },
  {
    name: 'logout-spares-background-checks',
    summary: 'After a sign-out, prompt=none still finds the session.',
    caughtBy: ['OUT-010a'],
    symptom: /still let in with prompt=none/,
    create() {
      const ended = new Map<unknown, { id: string; payload: Payload; cookie?: string }>();
      return {
        request: {
          logout(request, sandbox) {
            const payload = request.form.has('logout') && sessionOf(request, sandbox);
            const { cookie } = request.headers;
            if (payload)
              ended.set(payload.accountId, { id: cookieOf(request, '_session') ?? '', payload, cookie });
          },
        },
        around: {
          async authorization(request, next, { store, engine }) {
            const hint = request.query.has('prompt', 'none') && request.query.get('id_token_hint');
            const session = hint && ended.get(decodeJwt(hint).sub);
            if (!session) return next(request);
            const { accountId } = session.payload;
            const clientId = request.query.get('client_id') ?? '';
            const grant = new engine.Grant({ accountId, clientId });
            grant.addOIDCScope(request.query.get('scope') ?? '');
            const authorizations = { [clientId]: { grantId: await grant.save() } };
            store.save('Session', session.id, { ...session.payload, authorizations });
            return next(copyRequest(request, { headers: { ...request.headers, cookie: session.cookie } }));
          },
        },
      };
    },
  },
  {
    ...cuttingShort('when-posted', 'that is posted', ({ method }) => method === 'POST'),
    caughtBy: ['OUT-023a', 'OUT-105a'],
    symptom: /request sent by POST.* the user was sent to/,
  },
  {
    ...cuttingShort(
      'without-session',
      'with no session',
      (request, sandbox) => request.method === 'GET' && !sessionOf(request, sandbox),
    ),
    caughtBy: ['OUT-023b', 'OUT-105b'],
    symptom: /with no session.* the user was sent to/,
  },
  {
    ...cuttingShort(
      'with-client-id',
      'with a client_id and no ID token',
      ({ query }) => query.has('client_id') && !query.has('id_token_hint'),
    ),
    caughtBy: ['OUT-105c'],
    symptom: /with a client_id and no ID token, but the user was sent to/,
  },
];
