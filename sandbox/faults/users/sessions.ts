import { cookieOf } from '../../http/request';
import type { Fault } from '../../model';
import { SESSION_COOKIE } from '../../parts/login';
import { editCookies } from '../../tampering/cookies';

export const faults: Fault[] = [
  {
    name: 'logout-keeps-session',
    summary: 'Signing out clears the cookie, and the session lives on at the server.',
    caughtBy: ['SES-030'],
    around: {
      async account(request, next, { store }) {
        const id = cookieOf(request, SESSION_COOKIE) ?? '';
        const session = store.find('Session', id);
        const response = await next(request);
        if (request.path.endsWith('logout') && session) store.save('Session', id, session);
        return response;
      },
    },
  },
  {
    name: 'session-cookie-never-cleared',
    summary: 'The cookie of a session that has ended stays in the browser.',
    caughtBy: ['SES-035', 'SES-045'],
    response: {
      account: (response, request) =>
        (cookieOf(request, SESSION_COOKIE) && request.method === 'GET') || request.path.endsWith('logout')
          ? delete response.headers['set-cookie']
          : undefined,
    },
  },
  {
    name: 'session-never-idles',
    summary: 'No session ends for being idle.',
    caughtBy: ['SES-040'],
    rules: () => ({ sessionSeconds: () => 3600 }),
  },
  {
    name: 'session-id-kept-at-login',
    summary: "The session id from before the login leads to the user's session.",
    caughtBy: ['SES-050'],
    create() {
      const successors = new Map<string, string>();
      return {
        around: {
          async authorizationFlow(request, next) {
            const old = cookieOf(request, SESSION_COOKIE) ?? '';
            let latest = old;
            while (successors.has(latest)) latest = successors.get(latest) ?? '';
            request.headers.cookie &&= request.headers.cookie.replace(old, latest);
            const response = await next(request);
            const renewed = new RegExp(`\\b${SESSION_COOKIE}=([^;]+)`).exec(
              String(response.headers['set-cookie']),
            )?.[1];
            if (old && renewed && renewed !== latest) successors.set(latest, renewed);
            return response;
          },
        },
      };
    },
  },
  {
    name: 'session-cookie-unguarded',
    summary: 'Cookies have none of HttpOnly, Secure and SameSite.',
    caughtBy: ['SES-060'],
    response: {
      any: (response) =>
        editCookies(response, (cookie) => cookie.replace(/; (httponly|secure|samesite=\w+)/gi, '')),
    },
  },
  {
    name: 'session-cookie-for-all-sites',
    summary: 'Cookies have SameSite=None.',
    caughtBy: ['SES-060c'],
    symptom: /SameSite=Lax or Strict/,
    response: {
      any: (response) => editCookies(response, (cookie) => cookie.replace(/samesite=\w+/i, 'SameSite=None')),
    },
  },
  {
    name: 'cart-forgets',
    summary: 'A cart is kept for one request only.',
    caughtBy: ['SES-070'],
    rules: () => ({ cartKey: () => String(Math.random()) }),
  },
  {
    name: 'cart-ignores-session',
    summary: "All of a merchant's guests share one cart.",
    caughtBy: ['SES-075a'],
    rules: () => ({ cartKey: (merchant) => merchant }),
  },
  {
    name: 'cart-ignores-merchant',
    summary: 'A session has one cart for all merchants.',
    caughtBy: ['SES-075b'],
    rules: () => ({ cartKey: (_merchant, session) => session }),
  },
];
