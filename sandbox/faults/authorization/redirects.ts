import { errors } from '../../engine/library';
import { copyRequest } from '../../http/request';
import { empty, seeOther } from '../../http/response';
import type { Fault } from '../../model';
import { carrying } from '../../tampering/authorization-answers';
import { reading } from '../../tampering/authorization-requests';
import { matching } from '../../tampering/redirect-matching';
import { only, silent, waiving } from '../../tampering/ways-in';

export const faults: Fault[] = [
  {
    ...carrying(
      'code',
      'registered-query-dropped',
      'The query of a registered address is lost.',
      (parameters) => {
        for (const name of [...parameters.keys()]) {
          if (!/^(code|state|iss|scope|expires_in|token_type|\w+_token)$/.test(name)) parameters.delete(name);
        }
      },
    ),
    caughtBy: ['AUT-140'],
  },
  {
    name: 'redirect-uri-unchecked',
    summary: 'Any redirect URI is accepted.',
    caughtBy: ['AUT-100', 'AUT-105', 'AUT-430'],
    start: ({ engine }) => (engine.Client.prototype.redirectUriAllowed = () => true),
  },
  {
    name: 'errors-sent-before-address-check',
    summary: 'The redirect URI is checked last, so earlier errors are sent to any address.',
    caughtBy: ['AUT-120'],
    around: {
      async authorization(request, next, { engine, issuer }) {
        const uri = request.query.get('redirect_uri');
        const client = await engine.Client.find(request.query.get('client_id') ?? '');
        if (!uri || client?.redirectUriAllowed(uri)) return next(request);
        const corrected = copyRequest(request);
        corrected.query.set('redirect_uri', client?.redirectUris?.[0] ?? uri);
        const { headers } = await next(corrected);
        const state = request.query.get('state');
        const error = new URLSearchParams({ error: 'invalid_request', iss: issuer, ...(state && { state }) });
        const isFaulty = !client || String(headers.location).includes('error=');
        return isFaulty ? seeOther(`${uri}?${error.toString()}`) : next(request);
      },
    },
  },
  {
    name: 'bad-address-gets-blank-page',
    summary: 'An authorization request that cannot be sent back gets an empty answer.',
    caughtBy: ['AUT-130'],
    response: { authorization: (response) => response.status === 400 && Object.assign(response, empty(400)) },
  },
  {
    ...reading(
      'first-address-always-used',
      "The user is always sent to the first of an app's addresses.",
      async (parameters, { engine }) => {
        const uris = (await engine.Client.find(parameters.get('client_id') ?? ''))?.redirectUris ?? [];
        if (uris[0] && uris.includes(parameters.get('redirect_uri') ?? ''))
          parameters.set('redirect_uri', uris[0]);
      },
    ),
    caughtBy: ['AUT-150'],
  },
  {
    ...matching(
      'redirect-prefix-match',
      'Any redirect URI that starts with a registered one is accepted.',
      (sent, registered) => sent.startsWith(registered),
    ),
    caughtBy: ['AUT-100c', 'AUT-110', 'SEC-010a', 'SEC-010b', 'SEC-010c', 'SEC-010d'],
  },
  {
    ...only(silent, waiving('address-unchecked', 'any redirect URI is accepted', 'redirectUriAllowed')),
    caughtBy: ['AUT-127'],
    symptom: /not to send the user to that address.*login_required/,
  },
  {
    name: 'address-checked-only-for-codes',
    summary: 'The redirect URI is checked as a code is made, so a denial is sent to any address.',
    caughtBy: ['AUT-125'],
    symptom: /not to send the user to that address.*access_denied/,
    start({ engine }) {
      const honest = Reflect.get(engine.Client.prototype, 'redirectUriAllowed');
      engine.Client.prototype.redirectUriAllowed = () => true;
      engine.on('authorization.accepted', ({ oidc: { client, params } }) => {
        const uri = params?.redirect_uri;
        if (typeof uri === 'string' && !honest.call(client, uri)) throw new errors.InvalidRedirectUri();
      });
    },
  },
];
