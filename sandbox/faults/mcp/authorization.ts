import { parametersOf, type Request } from '../../http/request';
import { failure } from '../../http/response';
import type { Around, Fault, Hooks, Sandbox } from '../../model';

function assumeMcp(request: Request, { url }: Sandbox): void {
  if (parametersOf(request).has('resource')) parametersOf(request).set('resource', `${url}/mcp`);
}

const refuseUpperCase: Around = (request, next) =>
  /^HTTP/.test(parametersOf(request).get('resource') ?? '')
    ? failure(400, 'invalid_target', 'The resource is unknown.')
    : next(request);

const sharesConsent: Hooks = {
  // The engine would ask about a native app every time.
  request: { registration: ({ json }) => delete json?.application_type },
  configure(configuration) {
    configuration.loadExistingGrant = async ({
      oidc: { session, client, params = {}, provider, result },
    }) => {
      const given = result?.consent?.grantId ?? session?.grantIdFor(client?.clientId ?? '');
      if (given) return provider.Grant.find(given);
      if (!Object.values(session?.authorizations ?? {}).some(({ grantId }) => grantId)) return undefined;
      const grant = new provider.Grant({ accountId: session?.accountId, clientId: client?.clientId });
      grant.addOIDCScope(String(params.scope));
      for (const resource of [params.resource ?? []].flat() as string[])
        grant.addResourceScope(resource, String(params.scope));
      await grant.save();
      return grant;
    };
  },
};

export const faults: Fault[] = [
  {
    name: 'user-token-lasts-a-week',
    summary: "A user's access token lasts seven days.",
    caughtBy: ['MCP-420'],
    symptom: /lasts 604800 s/,
    configure: ({ ttl }) => (ttl.AccessToken = 7 * 86_400),
  },
  {
    name: 'userinfo-named-over-http',
    summary: 'The metadata gives the userinfo endpoint a plain HTTP address.',
    caughtBy: ['MCP-430'],
    symptom: /http:\/\/.*\/userinfo/,
    json: {
      metadata: (body) =>
        (body.userinfo_endpoint = String(body.userinfo_endpoint).replace('https:', 'http:')),
    },
  },
  {
    name: 'public-app-redirect-unchecked',
    summary: 'An app with no secret may name any redirect URI.',
    caughtBy: ['MCP-440', 'MCP-520'],
    symptom: /not to send the user to that address/,
    start({ engine }) {
      engine.Client.prototype.redirectUriAllowed = function (uri) {
        return this.clientAuthMethod === 'none' || Boolean(this.redirectUris?.includes(uri));
      };
    },
  },
  {
    name: 'registration-takes-plain-http',
    summary: 'A plain HTTP redirect URI on any host is registered.',
    caughtBy: ['MCP-450'],
    symptom: /registered as it came/,
    rules: (honest) => ({ mayRegister: (uri) => uri.startsWith('http:') || honest.mayRegister(uri) }),
  },
  {
    name: 'consent-remembered-for-all-apps',
    summary: 'Once a user has let one app in, no other in that browser is asked about.',
    caughtBy: ['MCP-460'],
    symptom: /got a code with no page/,
    ...sharesConsent,
  },
  {
    name: 'login-stands-for-consent',
    summary: 'Once a user has let one app in, a new one brings only the login page.',
    caughtBy: ['MCP-460'],
    symptom: /got a code with no page/,
    ...sharesConsent,
    around: {
      authorization(request, next, { store }) {
        if (store.find('Client', request.query.get('client_id') ?? '')) request.query.set('prompt', 'login');
        return next(request);
      },
    },
  },
  {
    name: 'iss-parameter-never-sent',
    summary: 'No answer has the iss parameter, and the metadata promises none.',
    caughtBy: ['MCP-470'],
    symptom: /to be answered with an iss/,
    redirect: (parameters) => parameters.delete('iss'),
    json: { metadata: (body) => delete body.authorization_response_iss_parameter_supported },
  },
  {
    name: 'iss-parameter-unannounced',
    summary: 'Answers have the iss parameter, and the metadata does not say so.',
    caughtBy: ['MCP-475'],
    symptom: /iss_parameter_supported to be true/,
    json: { metadata: (body) => delete body.authorization_response_iss_parameter_supported },
  },
  {
    name: 'resource-case-sensitive',
    summary: 'A resource whose scheme is in upper case is unknown.',
    caughtBy: ['MCP-480'],
    symptom: /a token for HTTPS?:.* to succeed/,
    around: { authorization: refuseUpperCase },
  },
  {
    name: 'every-resource-is-mcp',
    summary: 'Whichever resource is named, the token is for the MCP server.',
    caughtBy: ['MCP-490'],
    symptom: /has the audience of a token for/,
    request: { authorization: assumeMcp, token: assumeMcp },
  },
];
