import { decodeJwt } from 'jose';
import { randomUUID } from 'node:crypto';
import type { Endpoint } from '../../http/endpoints';
import type { Around, Defect, Fault } from '../../model';
import { believing, type Claim } from '../../tampering/credentials';
import { actAs, basicOf, callerOf, isGrant } from '../../tampering/token-endpoint';

const isBare = ({ secret, assertion }: Claim): boolean => secret === undefined && assertion === undefined;
const isNotBasic = ({ request, client }: Claim): boolean =>
  !basicOf(request) && client.clientAuthMethod !== 'client_secret_basic';
const accepted = (flaw: string): RegExp => new RegExp(`${flaw}.* to be refused, but it succeeded`);

/** For 10 seconds after an app's secret was right at the endpoint, any secret passes for it there. */
function rememberingApps(endpoint: Endpoint): Pick<Defect, 'create'> {
  return {
    create() {
      const latest = new Map<string | undefined, { authorization?: string; at: number }>();
      const remember: Around = async (request, next) => {
        const { headers } = request;
        if (!basicOf(request)) return next(request);
        const known = latest.get(callerOf(request));
        const isKnown = known && Date.now() - known.at < 10_000;
        if (isKnown) headers.authorization = known.authorization;
        const response = await next(request);
        if (!isKnown && response.status === 200)
          latest.set(callerOf(request), { authorization: headers.authorization, at: Date.now() });
        return response;
      };
      return { around: { [endpoint]: remember } };
    },
  };
}

export const faults: Fault[] = [
  {
    ...believing(
      'secret-compared-by-prefix',
      'The start of a secret will do, in either case.',
      'token',
      ({ client, secret }) => secret && client.clientSecret?.toLowerCase().startsWith(secret.toLowerCase()),
    ),
    caughtBy: ['CLI-200a', 'CLI-200b'],
    symptom: accepted('(half of its secret|another case)'),
  },
  {
    name: 'any-apps-secret-accepted',
    summary:
      'A secret is looked up among those of all apps, and not compared with that of the app which is named.',
    caughtBy: ['CLI-200c'],
    symptom: accepted("another app's secret"),
    request: {
      token: (request, sandbox) =>
        basicOf(request)?.[1].startsWith(sandbox.keys.secret('client')) &&
        actAs(request, callerOf(request), sandbox),
    },
  },
  {
    ...believing(
      'secret-unchecked-in-other-place',
      'A secret is checked only where the app is registered to put it, and is enough wherever it is.',
      'token',
      ({ request, client, secret }) =>
        secret !== undefined &&
        client.clientAuthMethod !== (basicOf(request) ? 'client_secret_basic' : 'client_secret_post'),
    ),
    caughtBy: ['CLI-200d', 'CLI-200e', 'CLI-200i', 'CLI-200j'],
    symptom: accepted('secret (in the body|by HTTP Basic)'),
  },
  {
    ...believing(
      'body-secret-unchecked-for-users',
      'A secret in the body is checked only if it is not empty, and only for client credentials.',
      'token',
      ({ request, secret }) =>
        request.form.has('client_secret') && !(secret && isGrant(request, 'client_credentials')),
    ),
    caughtBy: ['CLI-200f', 'CLI-200g', 'CLI-200h'],
    symptom: accepted('secret in the body'),
  },
  {
    ...believing(
      'only-basic-apps-confidential',
      'An app that is not registered for HTTP Basic is taken for a public one.',
      'token',
      (claim) => isBare(claim) && isNotBasic(claim),
    ),
    caughtBy: ['CLI-210b', 'CLI-210c', 'CLI-210d', 'CLI-210e'],
    symptom: accepted('no credentials'),
  },
  {
    ...believing(
      'secret-optional-without-pkce',
      'An exchange with no verifier needs no credentials either.',
      'token',
      (claim) => isBare(claim) && claim.request.form.has('code') && !claim.request.form.has('code_verifier'),
    ),
    caughtBy: ['CLI-210a'],
    symptom: accepted('no credentials'),
  },
  {
    ...believing(
      'secret-optional-for-extensions',
      'The device grant and the token exchange check a secret only if one is sent.',
      'backChannel',
      (claim) =>
        isBare(claim) &&
        (claim.request.path.startsWith('/device') ||
          claim.request.form.get('grant_type')?.startsWith('urn:')),
    ),
    caughtBy: ['CLI-215'],
    symptom: accepted('no credentials'),
  },
  {
    ...believing(
      'assertion-verified-on-one-path',
      "A client's JWT is verified only for client credentials, and only against a public key.",
      'token',
      ({ request, client, assertion }) =>
        assertion && (client.clientSecret ?? !isGrant(request, 'client_credentials')),
    ),
    caughtBy: ['CLI-220'],
    symptom: accepted('(forged|unsigned) JWT'),
  },
  {
    ...believing(
      'body-id-overrides-assertion',
      "A JWT is verified with its issuer's key, and the client_id in the body is believed.",
      'token',
      ({ client, assertion }) =>
        assertion && decodeJwt(assertion).iss !== client.clientId && client.clientSecret,
    ),
    caughtBy: ['CLI-230'],
    symptom: accepted('that names'),
  },
  {
    ...believing(
      'revocation-checks-only-basic',
      'A revocation is authenticated only by HTTP Basic.',
      'revocation',
      isNotBasic,
    ),
    caughtBy: ['CLI-240'],
    symptom: /to keep working after a request/,
  },
  {
    ...believing(
      'introspection-checks-only-basic',
      'An introspection is authenticated only by a secret in HTTP Basic.',
      'introspection',
      (claim) => isNotBasic(claim) || claim.secret === '',
    ),
    caughtBy: ['CLI-250'],
    symptom: /not to report an active token/,
  },
  {
    ...believing(
      'push-checks-only-basic',
      'A push is authenticated only by HTTP Basic.',
      'pushedAuthorization',
      isNotBasic,
    ),
    caughtBy: ['CLI-260'],
    symptom: accepted('(secret in the body|forged JWT)'),
  },
  {
    name: 'token-endpoint-remembers-apps',
    summary: 'The token endpoint takes any secret from an app that has just sent the right one.',
    caughtBy: ['CLI-270'],
    symptom: /wrong secret to be refused, but it succeeded/,
    ...rememberingApps('token'),
  },
  {
    name: 'revocation-remembers-apps',
    summary: 'The revocation endpoint takes any secret from an app that has just sent the right one.',
    caughtBy: ['CLI-275'],
    symptom: /to keep working after .*wrong secret/,
    ...rememberingApps('revocation'),
  },
  {
    name: 'revocation-drops-body-credentials',
    summary: "A revocation with no Basic header is taken for a public app's, and does nothing for any other.",
    caughtBy: ['CLI-265'],
    symptom: /to stop working after "\S+" revoked it by (client_secret|private_key)_/,
    request: {
      revocation: ({ form }) =>
        (form.has('client_secret') || form.has('client_assertion')) && form.set('token', randomUUID()),
    },
  },
  {
    name: 'revocation-reads-basic-alone',
    summary: 'The revocation endpoint reads no secret or JWT from the body, though the metadata offers both.',
    caughtBy: ['CLI-265'],
    symptom: /by which it got its token, but POST \/revoke answered 401/,
    request: {
      revocation({ form }) {
        for (const name of ['client_secret', 'client_assertion', 'client_assertion_type']) form.delete(name);
      },
    },
  },
];
