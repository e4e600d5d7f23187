import type { KoaContextWithOIDC } from 'oidc-provider';
import { errors } from '../engine/library';
import { page, markup } from '../http/page';
import { copyRequest } from '../http/request';
import { seeOther } from '../http/response';
import type { Oddity } from '../model';

const HOP = '/onward';

export const oddities: Oddity[] = [
  {
    name: 'consent-never-asked',
    summary:
      "The apps are the server's own, so it shows a consent page only on request, or for a native app (RFC 8252 §8.6).",
    apart: ['AUT-610', 'AUT-300', 'NAT-040'],
    around: {
      async interaction(request, next, { engine, keys }) {
        const uid = request.path.split('/')[2] ?? '';
        const interaction = await engine.Interaction.find(uid);
        if (interaction?.prompt.name !== 'consent' || String(interaction.params.prompt).includes('consent'))
          return next(request);
        const client = await engine.Client.find(String(interaction.params.client_id));
        if (client?.applicationType === 'native') return next(request);
        const form = new URLSearchParams({ csrf: keys.secret(`csrf ${uid}`), decision: 'allow' });
        return next(copyRequest(request, { method: 'POST', form }));
      },
    },
  },
  {
    name: 'consent-always-asked',
    summary: 'No consent is remembered, so the page is shown at every visit.',
    apart: ['OID-110', 'AUT-630', 'OUT-057'],
    configure(configuration) {
      configuration.loadExistingGrant = async ({ oidc: { result, provider } }) =>
        result?.consent?.grantId ? provider.Grant.find(result.consent.grantId) : undefined;
    },
  },
  {
    name: 'no-session-kept',
    summary: 'Each link needs a login of its own.',
    apart: ['OID-110', 'OID-229'],
    request: {
      authorization({ headers }) {
        headers.cookie = headers.cookie?.replace(/_session[^;]*;?\s*/g, '');
      },
    },
  },
  {
    name: 'answers-take-a-detour',
    summary: "The user goes by a further address of the server's on the way to the login page.",
    response: {
      authorization({ headers }) {
        const [, uid] = /\/interaction\/([\w-]+)$/.exec(String(headers.location)) ?? [];
        if (uid) headers.location = `${HOP}/${uid}`;
      },
    },
    routes: { [`GET ${HOP}/:uid`]: ({ segments }) => seeOther(`/interaction/${segments.uid}`) },
  },
  {
    name: 'callback-has-empty-fragment',
    summary: 'An answer in the query ends in a fragment, which displaces that of the link (RFC 9700 §4.1.3).',
    response: {
      authorizationFlow({ headers }) {
        if (/^[^#]*[?&](code|error)=[^#]*$/.test(String(headers.location)))
          headers.location = `${String(headers.location)}#_`;
      },
    },
  },
  {
    name: 'extension-errors-shown-to-user',
    summary: 'A bad request object or a bad reference is shown to the user, and not sent to the app.',
    around: {
      async authorization(request, next) {
        const response = await next(request);
        if (!/[?&#]error=invalid_request_(object|uri)/.test(String(response.headers.location)))
          return response;
        const shown = page(
          'The request was refused',
          markup`<p role="alert">Start again from the app.</p>`,
          400,
        );
        // It is made outside the honest code, which guards every page.
        shown.headers['content-security-policy'] = "frame-ancestors 'none'";
        return shown;
      },
    },
  },
  {
    name: 'state-required',
    summary: 'A link with no state is refused, as a matter of policy.',
    apart: ['AUT-500h'],
    configure({ extraParams }) {
      Object.assign(extraParams, {
        state({ oidc }: KoaContextWithOIDC, value: string | undefined) {
          if (!value && oidc.route !== 'device_authorization')
            throw new errors.InvalidRequest('state is required');
        },
      });
    },
  },
  {
    name: 'pkce-required-of-all',
    summary: 'Every app has to use PKCE (RFC 9700 §2.1.1).',
    apart: ['TOK-402a', 'CLI-210a'],
    configure: (configuration) => (configuration.pkce = { required: () => true }),
  },
  {
    name: 'issuer-not-named',
    summary: 'Answers have no iss, and the metadata promises none (RFC 9207 §3).',
    apart: ['ISS-010'],
    json: { metadata: (body) => delete body.authorization_response_iss_parameter_supported },
    redirect: (parameters) => parameters.delete('iss'),
  },
];
