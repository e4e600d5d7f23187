import { cookieOf, copyRequest, parametersOf, type Request } from '../http/request';
import { empty, type Response } from '../http/response';
import type { Defect } from '../model';
import { logIn } from '../parts/login';

const GATE = '/sign-in-first';

function isError({ status, headers }: Response): boolean {
  return status >= 400 || /[?&#]error=/.test(String(headers.location));
}

/** The engine has the prompt of a request that was pushed or signed. */
const mayShowPage = (request: Request, { oidc }: Response): boolean =>
  request.method !== 'OPTIONS' &&
  ![parametersOf(request).get('prompt'), oidc?.params?.prompt].some((prompt) =>
    String(prompt).includes('none'),
  );

export const oddities: Defect[] = [
  {
    name: 'deny-comes-first',
    summary: 'The button that denies comes first, has no name, and stands in a form of its own.',
    response: {
      interaction: (response) =>
        (response.text = response.text.replace(
          /(<form[^>]*>\s*<input[^>]*>)(\s*<button[^>]*>Allow<\/button>)\s*<button[^>]*>Deny<\/button>/,
          '$1<button>No, thanks</button></form>$1$2',
        )),
    },
  },
  {
    name: 'unknown-paths-show-login',
    summary: 'An unknown address is answered with status 200 and the login page.',
    around: {
      async any(request, next, sandbox) {
        const response = await next(request);
        if (response.status !== 404 || /^\/(api\/|manage\/|mcp$)/.test(request.path)) return response;
        return logIn(copyRequest(request, { method: 'GET' }), sandbox, '') as Response;
      },
    },
  },
  {
    name: 'login-before-errors',
    summary: 'A bad authorization request is answered only after a login (RFC 9700 §4.11.2).',
    around: {
      async authorization(request, next) {
        const link = parametersOf(request).toString();
        const response = await next(copyRequest(request));
        if (!isError(response) || !mayShowPage(request, response) || cookieOf(request, 'known'))
          return response;
        return empty(303, { location: GATE, 'set-cookie': `link=${encodeURIComponent(link)}; HttpOnly` });
      },
    },
    routes: {
      [`GET,POST ${GATE}`](request, sandbox) {
        const outcome = logIn(request, sandbox, '');
        if (!('subject' in outcome)) {
          // A defect's own route stands outside the part that guards the other pages.
          outcome.headers['content-security-policy'] = "frame-ancestors 'none'";
          return outcome;
        }
        const location = `/authorize?${new URLSearchParams(decodeURIComponent(cookieOf(request, 'link') ?? '')).toString()}`;
        return empty(303, { location, 'set-cookie': 'known=1; HttpOnly' });
      },
    },
  },
  {
    name: 'consent-outlasts-session',
    summary: 'Consent is remembered in every browser, and the page is not shown again.',
    configure(configuration, { store }) {
      configuration.loadExistingGrant = async ({ oidc: { result, session, client, provider } }) => {
        const { clientId = '' } = client ?? {};
        const own = result?.consent?.grantId ?? session?.grantIdFor(clientId);
        if (own) return provider.Grant.find(own);
        const [earlier] = store.list({ kind: 'Grant', clientId, accountId: session?.accountId });
        if (!earlier) return undefined;
        // A copy, so that a replay in one browser does not end the tokens of another.
        const { openid, resources } = earlier.payload;
        const grant = Object.assign(new provider.Grant({ clientId, accountId: session?.accountId }), {
          openid,
          resources,
        });
        await grant.save();
        return grant;
      };
    },
  },
];
