import { compactVerify, decodeJwt, SignJWT, type JWK } from 'jose';
import { createPublicKey, generateKeyPairSync } from 'node:crypto';
import { engineRequest } from '../../engine/bridge';
import { failure, seeOther } from '../../http/response';
import type { Defect, Fault, Sandbox } from '../../model';

/** Puts the app's own signature under whatever the object says. */
async function vouchFor(parameters: URLSearchParams, { keys }: Sandbox, change = {}): Promise<void> {
  const object = parameters.get('request');
  if (!object) return;
  const signer = new SignJWT({ ...decodeJwt(object), client_id: parameters.get('client_id'), ...change })
    .setExpirationTime('1m')
    .setProtectedHeader({ alg: 'ES256', kid: 'client-key' });
  parameters.set('request', await signer.sign(keys.client));
}

function overriding(parameter: string): Defect {
  return {
    name: `link-overrides-signed-${parameter.replace('_', '-')}`,
    summary: `A ${parameter} beside a request object counts, and is not checked.`,
    request: {
      async authorization({ query }, sandbox) {
        const [object, value] = [query.get('request'), query.get(parameter)];
        if (!object || !value || decodeJwt(object)[parameter] === value) return;
        await vouchFor(query, sandbox, { [parameter]: value });
        if (parameter === 'redirect_uri') sandbox.engine.Client.prototype.redirectUriAllowed = () => true;
      },
    },
  };
}

export const faults: Fault[] = [
  {
    name: 'request-object-unchecked',
    summary: 'A request object is decoded, and not verified.',
    caughtBy: ['JAR-020'],
    symptom: /to be refused, but it was granted/,
    request: { authorization: ({ query }, sandbox) => vouchFor(query, sandbox) },
  },
  {
    name: 'pushed-object-unchecked',
    summary: 'A request object that is pushed is decoded, and not verified.',
    caughtBy: ['PAR-060'],
    symptom: /foreign key to be refused, but it was granted/,
    request: { pushedAuthorization: ({ form }, sandbox) => vouchFor(form, sandbox) },
  },
  {
    name: 'bad-request-object-misreported',
    summary: 'A bad request object gets invalid_request.',
    caughtBy: ['JAR-025'],
    around: {
      async authorization(request, next, { issuer }) {
        const response = await next(request);
        const [address] = response.oidc?.client?.redirectUris ?? [];
        return request.query.has('request') && response.status === 400 && address
          ? seeOther(`${address}?error=invalid_request&iss=${encodeURIComponent(issuer)}`)
          : response;
      },
    },
  },
  {
    name: 'signed-address-trusted',
    summary: 'The redirect URI in a request object need not be registered.',
    caughtBy: ['JAR-045'],
    symptom: /sent to https:\/\/grantcheck-elsewhere/,
    start({ engine }) {
      const honest = Reflect.get(engine.Client.prototype, 'redirectUriAllowed');
      engine.Client.prototype.redirectUriAllowed = function (uri) {
        return Boolean(engineRequest()?.query.has('request')) || honest.call(this, uri);
      };
    },
  },
  {
    name: 'signing-demanded-only-in-metadata',
    summary: 'The metadata says that every app has to sign, and only those that are registered so have to.',
    caughtBy: ['JAR-040'],
    symptom: /nor signed to be refused, but it was granted/,
    json: { metadata: (body) => (body.require_signed_request_object = true) },
  },
  {
    name: 'push-demanded-only-in-metadata',
    summary: 'The metadata says that every app has to push, and only those that are registered so have to.',
    caughtBy: ['PAR-140'],
    symptom: /nor signed to be refused, but it was granted/,
    json: { metadata: (body) => (body.require_pushed_authorization_requests = true) },
  },
  {
    name: 'request-object-claims-unread',
    summary: "A request object's signature is verified, and its dates and its audience are not looked at.",
    caughtBy: ['JAR-022'],
    symptom: /to be refused, but it was granted/,
    request: {
      async authorization({ query }, { keys, issuer }) {
        const object = query.get('request');
        const verified =
          object && (await compactVerify(object, createPublicKey(keys.client)).catch(() => undefined));
        if (!verified) return;
        const claims = { ...decodeJwt(object), aud: issuer, nbf: undefined, exp: undefined };
        query.set(
          'request',
          await new SignJWT(claims).setProtectedHeader(verified.protectedHeader).sign(keys.client),
        );
      },
    },
  },
  {
    name: 'encrypted-request-unreadable',
    summary: 'The key set has a key for request objects that the server no longer holds.',
    caughtBy: ['JAR-060'],
    symptom: /encrypted for the server to be granted, but/,
    needs: ['request-objects-may-be-encrypted'],
    json: {
      jwks(body) {
        const key = generateKeyPairSync('ec', { namedCurve: 'P-256' }).publicKey.export({ format: 'jwk' });
        body.keys = (body.keys as JWK[]).map((each) => (each.use === 'enc' ? { ...each, ...key } : each));
      },
    },
  },
  {
    name: 'undecryptable-request-crashes',
    summary: 'A request object that cannot be decrypted gets 500.',
    caughtBy: ['JAR-065'],
    symptom: /answered 500/,
    needs: ['request-objects-may-be-encrypted'],
    response: {
      authorization: (response, { query }) =>
        query.get('request')?.split('.').length === 5 &&
        !String(response.headers.location).includes('/interaction/') &&
        Object.assign(response, failure(500, 'server_error', 'The decryption failed.')),
    },
  },
  {
    name: 'unsupported-request-object-misreported',
    summary: 'A server that takes no request objects answers one with invalid_request.',
    caughtBy: ['OID-055'],
    symptom: /error=invalid_request/,
    needs: ['no-request-objects'],
    redirect: (parameters) =>
      parameters.get('error') === 'request_not_supported' && parameters.set('error', 'invalid_request'),
  },
  { ...overriding('scope'), caughtBy: ['JAR-037'], symptom: /in the link alone not to bring that scope/ },
  {
    ...overriding('redirect_uri'),
    caughtBy: ['JAR-038'],
    symptom: /in the link alone not to send the user to that address/,
  },
];
