import { decodeJwt, UnsecuredJWT } from 'jose';
import { engineRequest } from '../../engine/bridge';
import { isAt } from '../../http/endpoints';
import { failure } from '../../http/response';
import type { Defect, Fault } from '../../model';
import { now } from '../../store';
import { actAs, callerOf } from '../../tampering/token-endpoint';
import { sessionOf } from '../../tampering/ways-in';

const PREFIX = 'urn:ietf:params:oauth:request_uri:';

const pushedId = (query: URLSearchParams): string => query.get('request_uri')?.slice(PREFIX.length) ?? '';

function overriding(name: string, parameter: string): Defect {
  return {
    name,
    summary: `The ${parameter} in the link wins over the one that was pushed or signed.`,
    response: {
      authorization({ oidc }, { query }, { store }) {
        const id = oidc?.entities.Interaction?.uid ?? '';
        const interaction = store.find('Interaction', id);
        if (interaction && query.has(parameter))
          store.save('Interaction', id, {
            ...interaction,
            params: { ...interaction.params, [parameter]: query.get(parameter) },
          });
      },
    },
  };
}

function sparingReference(name: string, summary: string, ifAnsweredAtOnce: boolean): Defect {
  const isSpared = (): boolean =>
    isAt({ path: engineRequest()?.path ?? '' }, 'authorization') === ifAnsweredAtOnce;
  return {
    name,
    summary,
    store: (honest) => ({
      consume: (kind, id) =>
        (kind === 'PushedAuthorizationRequest' && isSpared()) || honest.consume(kind, id),
    }),
  };
}

export const faults: Fault[] = [
  {
    name: 'push-answers-200',
    summary: 'A push is answered with status 200.',
    caughtBy: ['PAR-010'],
    response: { pushedAuthorization: (response) => response.status === 201 && (response.status = 200) },
  },
  {
    name: 'push-unchecked',
    summary: "A push is stored with no look at the app's secret, its redirect URI or a reference inside it.",
    caughtBy: ['PAR-020', 'PAR-030', 'PAR-040'],
    request: {
      pushedAuthorization(request, sandbox) {
        request.form.delete('request_uri');
        return actAs(request, callerOf(request), sandbox);
      },
    },
    start({ engine }) {
      const client = engine.Client.prototype;
      const { redirectUriAllowed } = client as { redirectUriAllowed: (uri: string) => boolean };
      client.redirectUriAllowed = function (uri) {
        const request = engineRequest();
        const isPushed =
          request && (isAt(request, 'pushedAuthorization') || request.query.has('request_uri'));
        return isPushed || redirectUriAllowed.call(this, uri);
      };
    },
  },
  {
    name: 'references-and-objects-refused',
    summary: 'The authorization endpoint knows neither request_uri nor request.',
    caughtBy: ['PAR-100', 'JAR-010'],
    around: {
      authorization: (request, next) =>
        request.query.has('request_uri') || request.query.has('request')
          ? failure(400, 'invalid_request', 'A parameter is missing.')
          : next(request),
    },
  },
  {
    name: 'reference-decides-alone',
    summary: 'The client_id beside a reference is ignored.',
    caughtBy: ['PAR-110', 'PAR-112'],
    symptom: /in the name of .* to be refused, but it was granted/,
    request: {
      authorization({ query }, { store }) {
        const pushed = store.find('PushedAuthorizationRequest', pushedId(query));
        if (pushed) query.set('client_id', String(decodeJwt(String(pushed.request)).client_id));
      },
    },
  },
  {
    name: 'reference-works-twice',
    summary: 'A reference is never marked as used.',
    caughtBy: ['PAR-130'],
    store: (honest) => ({
      consume: (kind, id) => kind === 'PushedAuthorizationRequest' || honest.consume(kind, id),
    }),
  },
  {
    ...sparingReference(
      'reference-survives-login',
      'A reference is used up only where no page is shown.',
      false,
    ),
    caughtBy: ['PAR-130', 'PAR-131'],
    symptom: /used before, (at a first visit|with a consent page), to be refused/,
  },
  {
    ...sparingReference(
      'reference-survives-silent-use',
      'A reference is used up only where a page is shown.',
      true,
    ),
    caughtBy: ['PAR-132'],
    symptom: /used before, by a signed-in user, to be refused/,
  },
  {
    name: 'reference-outlives-its-lifetime',
    summary: 'Every reference lasts an hour.',
    caughtBy: ['PAR-135'],
    store: (honest) => ({
      save: (kind, id, payload) =>
        honest.save(
          kind,
          id,
          kind === 'PushedAuthorizationRequest' ? { ...payload, exp: Number(payload.iat) + 3600 } : payload,
        ),
    }),
  },
  { ...overriding('link-overrides-state', 'state'), caughtBy: ['PAR-120', 'JAR-030'] },
  {
    ...overriding('link-overrides-challenge', 'code_challenge'),
    caughtBy: ['PAR-125', 'JAR-035'],
    symptom: /stood only in the link to be refused, but it succeeded/,
  },
  {
    name: 'link-completes-push',
    summary: 'A parameter that was not pushed is taken from the link.',
    caughtBy: ['PAR-122', 'PAR-123'],
    symptom: /in the link.* to be refused.*(state=state-from-the-link|error=login_required)/,
    request: {
      authorization({ query }, { store }) {
        const id = pushedId(query);
        const push = store.find('PushedAuthorizationRequest', id);
        if (!push) return;
        const added = Object.fromEntries([...query].filter(([name]) => name !== 'request_uri'));
        const request = new UnsecuredJWT({ ...added, ...decodeJwt(String(push.request)) }).encode();
        if (query.size > 2) store.save('PushedAuthorizationRequest', id, { ...push, request });
      },
    },
  },
  {
    name: 'reference-mostly-constant',
    summary: 'A reference has a long fixed part, and eight random characters.',
    caughtBy: ['PAR-010'],
    symptom: /request_uri with room for \d+ random bits, but it has room for [1-4]\d\b/,
    json: {
      pushedAuthorization: (body) =>
        (body.request_uri = `${PREFIX}pushed-authorization-request-${String(body.request_uri).slice(-8)}`),
    },
  },
  {
    name: 'push-believes-client-id',
    summary: 'A push is stored for the app that client_id names, whichever app authenticated.',
    caughtBy: ['PAR-050'],
    symptom: /pushed with its own credentials to be refused, but it was granted/,
    request: {
      pushedAuthorization: (request, sandbox) =>
        request.headers.authorization && actAs(request, request.form.get('client_id') ?? undefined, sandbox),
    },
  },
  {
    name: 'plain-requests-always-allowed',
    summary: 'An app that has to push or sign its requests need not.',
    caughtBy: ['PAR-140', 'JAR-040', 'PAR-065'],
    symptom: /signed to be refused, but it was granted/,
    client: (client) =>
      Object.assign(client, {
        require_pushed_authorization_requests: false,
        require_signed_request_object: false,
      }),
  },
  {
    name: 'unsigned-push-misreported',
    summary: 'An unsigned push from an app that has to sign gets unauthorized_client.',
    caughtBy: ['PAR-066'],
    symptom: /answered 400 unauthorized_client/,
    error: {
      pushedAuthorization: (body, { oidc }, { form }) =>
        oidc?.client?.requireSignedRequestObject &&
        !form.has('request') &&
        (body.error = 'unauthorized_client'),
    },
  },
  {
    name: 'reference-never-expires-in-session',
    summary: "A signed-in user's request_uri is taken however old it is.",
    caughtBy: ['PAR-136'],
    symptom: /that has expired to be refused, but it was granted/,
    request: {
      authorization(request, sandbox) {
        const id = sessionOf(request, sandbox) && request.query.get('request_uri')?.replace(/.*:/, '');
        const push = id && sandbox.store.find('PushedAuthorizationRequest', id);
        if (!push) return;
        const exp = Math.floor(now()) + 60;
        const renewed = new UnsecuredJWT({ ...decodeJwt(String(push.request)), exp }).encode();
        sandbox.store.save('PushedAuthorizationRequest', id, { ...push, exp, request: renewed });
      },
    },
  },
];
