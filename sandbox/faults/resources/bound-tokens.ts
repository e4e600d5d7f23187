import { X509Certificate } from 'node:crypto';
import type { Fault, Hooks } from '../../model';
import type { Payload } from '../../store';
import { readUnbound, savedUnbound } from '../../tampering/bindings';
import { changeStored, isRefreshed } from '../../tampering/generations';
import { callerOf, isGrant, presented } from '../../tampering/token-endpoint';

export const faults: Fault[] = [
  {
    name: 'proof-ends-the-checks',
    summary: 'A resource that has seen a good proof looks no further at the token.',
    caughtBy: ['DPO-300', 'DPO-302', 'DPO-304'],
    symptom: /to stop working after|with a bound token for "\w+", and its proof, to be refused/,
    create(): Hooks {
      const bound = new Map<string, Payload>();
      return {
        store: (honest) => ({
          save(kind, id, payload) {
            if (kind === 'AccessToken' && payload.jkt) bound.set(id, payload);
            honest.save(kind, id, payload);
          },
        }),
        rules: (honest) => ({
          findAccessToken: (value) => bound.get(value) ?? honest.findAccessToken(value),
          isLive: (token) => Boolean(token.jkt) || honest.isLive(token),
          scopeCovers: (token, scope) => Boolean(token.jkt) || honest.scopeCovers(token, scope),
        }),
      };
    },
  },
  {
    name: 'binding-checked-in-header-only',
    summary: 'A token in the URL or in a form is taken for a bearer token, bound or not.',
    caughtBy: ['DPO-310'],
    symptom: /with the bound token in (the URL|a form) to be refused, but it succeeded/,
    store: readUnbound('AccessToken', ({ form }) => form.has('access_token')),
    rules: (honest) => ({
      checkPossession: (token, given, request) =>
        request.headers.authorization ? honest.checkPossession(token, given, request) : undefined,
    }),
  },
  {
    name: 'any-proof-excuses-bearer',
    summary: 'A bound token under the Bearer scheme is refused only where no DPoP header came.',
    caughtBy: ['DPO-312'],
    symptom: /and a proof of another key, to be refused, but it succeeded/,
    rules: (honest) => ({
      checkPossession: (token, given, request) =>
        given.scheme === 'Bearer' && request.headers.dpop
          ? undefined
          : honest.checkPossession(token, given, request),
    }),
  },
  {
    name: 'userinfo-ignores-certificate',
    summary: 'Userinfo takes a certificate-bound token from anyone.',
    caughtBy: ['MTL-200'],
    symptom: /with no certificate to be refused, but it succeeded/,
    store: readUnbound('AccessToken', ({ path, headers }) => path === '/userinfo' && !headers.dpop),
  },
  {
    name: 'only-first-refresh-token-needs-proof',
    summary:
      'A refresh token that came of a refresh or a device is checked only against a proof that is sent.',
    caughtBy: ['DPO-320'],
    symptom: /with no proof to be refused, but it succeeded/,
    request: {
      token(request, sandbox) {
        const token = presented(request, sandbox, 'RefreshToken');
        if (token && !request.headers.dpop && (isRefreshed(token) || token.gty === 'device_code'))
          changeStored(sandbox, 'RefreshToken', token.jti, { jkt: undefined });
      },
    },
  },
  {
    name: 'verifier-stands-in-for-certificate',
    summary: 'An app that is known by its certificate exchanges a code without it.',
    caughtBy: ['MTL-205'],
    symptom: /with no certificate to be refused, but it succeeded/,
    request: {
      token(request, { keys }) {
        if (request.form.has('code') && callerOf(request) === 'mtls-app')
          request.certificate ??= { x509: new X509Certificate(keys.clientCertificate.cert), trusted: true };
      },
    },
  },
  {
    name: 'own-token-not-bound-to-certificate',
    summary: "An app's own token is stored without its certificate.",
    caughtBy: ['MTL-210'],
    symptom: /cnf.x5t#S256 to be .*, but it is in neither/,
    store: savedUnbound(
      'ClientCredentials',
      (request) => isGrant(request, 'client_credentials') && !request.headers.dpop,
    ),
  },
];
