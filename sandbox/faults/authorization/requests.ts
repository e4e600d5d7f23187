import { Markup, page } from '../../http/page';
import { copyRequest, parametersOf } from '../../http/request';
import type { Defect, Fault } from '../../model';
import { carrying, moving } from '../../tampering/authorization-answers';
import { reading } from '../../tampering/authorization-requests';
import { userByName } from '../../users';

const KNOWN_PARAMETERS =
  /^(response_(type|mode)|client_id|redirect_uri|scope|state|nonce|code_challenge(_method)?|prompt|max_age|display|claims|resource|request(_uri)?|dpop_jkt|\w+_(hint|locales|values))$/;

function refusing(name: string, summary: string, when: (parameters: URLSearchParams) => boolean): Defect {
  return {
    name,
    summary,
    around: {
      authorization: (request, next) =>
        when(parametersOf(request)) ? page('The request was refused', new Markup(''), 400) : next(request),
    },
  };
}

export const faults: Fault[] = [
  {
    ...moving('code-in-fragment', 'A code is sent in the fragment.', /\?(?=code=)/, '#'),
    caughtBy: ['AUT-010'],
  },
  {
    ...carrying('state', 'state-sent-twice', 'The redirect to the app has its state twice.', (parameters) =>
      parameters.append('state', parameters.get('state') ?? ''),
    ),
    caughtBy: ['AUT-015'],
  },
  {
    name: 'login-skipped',
    summary: 'A visitor who has not logged in is taken for a default user.',
    caughtBy: ['AUT-020'],
    around: {
      async interaction(request, next, { users: [user] }) {
        const response = await next(request);
        const csrf = /name="csrf" value="([^"]+)"/.exec(response.text)?.[1];
        if (request.method !== 'GET' || !csrf || !user || !response.text.includes('type="password"'))
          return response;
        const form = new URLSearchParams({ csrf, username: user.username, password: user.password });
        return next(copyRequest(request, { method: 'POST', form }));
      },
    },
  },
  {
    name: 'login-takes-any-password',
    summary: 'The login page looks only at the username.',
    caughtBy: ['AUT-030'],
    request: {
      interaction({ form }, sandbox) {
        const user = userByName(sandbox, form.get('username') ?? '');
        if (user) form.set('password', user.password);
      },
    },
  },
  {
    ...refusing(
      'unknown-link-parameter-refused',
      'An authorization request with an unknown parameter is refused.',
      (parameters) => [...parameters.keys()].some((name) => !KNOWN_PARAMETERS.test(name)),
    ),
    caughtBy: ['AUT-040'],
  },
  {
    ...refusing(
      'empty-link-parameter-refused',
      'An authorization request with an empty parameter is refused.',
      (parameters) => [...parameters.values()].includes(''),
    ),
    caughtBy: ['AUT-045'],
  },
  {
    ...reading(
      'response-type-defaulted',
      'A missing or unknown response type is taken for code.',
      (parameters) => {
        const isKnown = /^((code|token|id_token|none) ?)+$/.test(parameters.get('response_type') ?? '');
        if (!isKnown && !parameters.has('request_uri')) parameters.set('response_type', 'code');
      },
    ),
    caughtBy: ['AUT-050a', 'AUT-050b'],
  },
  {
    ...reading(
      'last-link-parameter-wins',
      'Of a repeated authorization parameter, the last is used.',
      (parameters) => {
        for (const [name, value] of [...parameters]) if (name !== 'resource') parameters.set(name, value);
      },
    ),
    caughtBy: ['AUT-050c', 'AUT-050d'],
  },
  {
    name: 'implicit-for-any-app',
    summary: 'Every app that may ask for a code may ask for a token in its place.',
    caughtBy: ['AUT-060'],
    client(client) {
      if (client.response_types?.join() !== 'code' || client.application_type === 'native') return;
      // The engine refuses a client that has both the implicit grant and bound tokens.
      if (client.dpop_bound_access_tokens || client.tls_client_certificate_bound_access_tokens) return;
      Object.assign(client, {
        response_types: ['code', 'token'],
        grant_types: [...(client.grant_types ?? []), 'implicit'],
      });
    },
  },
  {
    name: 'link-errors-as-server-error',
    summary: 'A malformed authorization request is reported as server_error.',
    caughtBy: ['AUT-070'],
    redirect(parameters) {
      if (/^(invalid_request|unsupported_response_type)$/.test(parameters.get('error') ?? '')) {
        parameters.set('error', 'server_error');
      }
    },
  },
  {
    name: 'link-error-with-accents',
    summary: 'Errors that are sent to an app are described in French.',
    caughtBy: ['AUT-080'],
    redirect: (parameters) =>
      parameters.has('error') && parameters.set('error_description', 'Requête refusée'),
  },
  {
    name: 'pages-echo-link-unescaped',
    summary: 'The login page and the error page show the values of the link as they came.',
    caughtBy: ['AUT-090a', 'AUT-090b', 'AUT-090d', 'AUT-090e'],
    symptom: /holds it as it was sent/,
    response: {
      async any(response, { path, query }, { engine }) {
        const interaction = await engine.Interaction.find(/^\/interaction\/(.+)/.exec(path)?.[1] ?? '');
        const link = interaction?.params ?? Object.fromEntries(query);
        if (link.redirect_uri)
          response.text = response.text.replace(
            '</body>',
            () => `<p>${Object.values(link).join(' ')}</p></body>`,
          );
      },
    },
  },
  {
    name: 'bad-scope-echoed-unescaped',
    summary: 'A scope that is refused is shown on an error page as it came.',
    caughtBy: ['AUT-090c'],
    symptom: /holds it as it was sent/,
    response: {
      authorization: (response, { query }) =>
        String(response.headers.location).includes('error=invalid_scope') &&
        Object.assign(response, page('Unknown scope', new Markup(query.get('scope') ?? ''), 400)),
    },
  },
  {
    name: 'form-post-unescaped',
    summary: 'The page that posts an answer holds the state as it came.',
    caughtBy: ['AUT-095'],
    symptom: /form_post.* holds it as it was sent/,
    response: {
      authorizationFlow: (response) =>
        (response.text = response.text.replace(/(?<=name="state" value=")[^"]*/, () =>
          String(response.oidc?.params?.state),
        )),
    },
  },
  {
    name: 'login-asks-no-password',
    summary: 'The login page has no box for a password, and lets in whoever is named.',
    caughtBy: ['AUT-030'],
    symptom: /no page asked for a password/,
    response: {
      interaction: (response) => (response.text = response.text.replace(/<label>Password.*?<\/label>/s, '')),
    },
    rules: (honest, { users }) => ({
      authenticateUser: (name, password) =>
        password ? honest.authenticateUser(name, password) : users.find(({ username }) => username === name),
    }),
  },
  {
    name: 'posted-link-lost-at-login',
    summary: 'A posted link is forgotten during the login, which then ends at a missing page.',
    caughtBy: ['OID-010'],
    symptom: /answered 404/,
    create() {
      const lost = new Set<string>();
      return {
        response: {
          authorizationFlow(response, { method, path }) {
            const { uid, prompt } = response.oidc?.entities.Interaction ?? {};
            if (method === 'POST' && prompt?.name === 'login') lost.add(`/authorize/${uid}`);
            if (!lost.has(path)) return;
            response.status = 404;
            delete response.headers.location;
          },
        },
      };
    },
  },
];
