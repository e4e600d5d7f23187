import { X509Certificate } from 'node:crypto';
import { engineRequest } from '../../engine/bridge';
import { failure } from '../../http/response';
import type { Fault } from '../../model';
import { readUnbound } from '../../tampering/bindings';

export const faults: Fault[] = [
  {
    name: 'api-ignores-certificates',
    summary: 'The API takes a bound token with any certificate, or none.',
    caughtBy: ['MTL-100', 'MTL-110', 'MTL-115'],
    symptom: /certificate to (be refused|get).*answered 200/,
    rules: () => ({ certificateFits: () => true }),
  },
  {
    name: 'certificate-lost-at-proxy',
    summary: "An app's certificate does not reach the token endpoint.",
    caughtBy: ['MTL-010'],
    around: {
      token: (request, next) =>
        request.certificate ? failure(401, 'invalid_client', 'No certificate was sent.') : next(request),
    },
  },
  {
    name: 'certificate-unchecked',
    summary: 'Naming an app is taken as showing its certificate.',
    caughtBy: ['MTL-020'],
    request: {
      token: (request, { keys }) =>
        (request.certificate = { x509: new X509Certificate(keys.clientCertificate.cert), trusted: true }),
    },
  },
  {
    name: 'wrong-certificate-misreported',
    summary: 'A wrong certificate gets invalid_request.',
    caughtBy: ['MTL-030'],
    error: { token: (body, _response, { certificate }) => certificate && (body.error = 'invalid_request') },
  },
  {
    name: 'certificate-known-by-name',
    summary: "Only the subject of an app's certificate is compared, whoever signed it.",
    caughtBy: ['MTL-022'],
    symptom: /lookalike certificate to be refused, but it succeeded/,
    request: {
      token(request, { keys }) {
        const x509 = [keys.clientCertificate, keys.selfSignedCertificate]
          .map(({ cert }) => new X509Certificate(cert))
          .find(({ subject }) => subject === request.certificate?.x509.subject);
        if (x509) request.certificate = { x509, trusted: true };
      },
    },
  },
  {
    name: 'certificate-needed-for-first-token-only',
    summary: "A refresh or a push with no certificate is taken as the app's own.",
    caughtBy: ['MTL-025'],
    symptom: /no certificate to be refused, but it succeeded/,
    request: {
      backChannel(request, { keys }) {
        if (request.path === '/par' || request.form.has('refresh_token'))
          request.certificate ??= { x509: new X509Certificate(keys.clientCertificate.cert), trusted: true };
      },
    },
  },
  {
    name: 'refresh-certificate-checked-only-when-sent',
    summary: "A refresh token's certificate is compared only when one comes.",
    caughtBy: ['MTL-122'],
    symptom: /no certificate to be refused, but it succeeded/,
    store: readUnbound('RefreshToken', ({ certificate }) => !certificate),
    start({ engine }) {
      const find = engine.Client.find.bind(engine.Client);
      engine.Client.find = async (id) => {
        const client = await find(id);
        const lenient = { tlsClientCertificateBoundAccessTokens: { value: false } };
        const isBare = engineRequest()?.form.has('refresh_token') && !engineRequest()?.certificate;
        return client && isBare ? (Object.create(client, lenient) as typeof client) : client;
      };
    },
  },
  {
    name: 'certificate-needed-for-tokens-only',
    summary: "A revocation or an introspection with no certificate is taken as the app's own.",
    caughtBy: ['MTL-026', 'MTL-027'],
    symptom: /no certificate (to be refused, but it succeeded|not to report an active token)/,
    request: {
      backChannel(request, { keys }) {
        if (request.form.has('token'))
          request.certificate ??= { x509: new X509Certificate(keys.clientCertificate.cert), trusted: true };
      },
    },
  },
  {
    name: 'certificate-fingerprint-padded',
    summary: "Introspection pads a certificate's thumbprint, as plain base64 does.",
    caughtBy: ['MTL-132'],
    symptom: /cnf\.x5t#S256 to be .*, but it is "\S+="/,
    json: {
      introspection(body) {
        const cnf = body.cnf as Record<string, string> | undefined;
        if (cnf?.['x5t#S256']) cnf['x5t#S256'] += '=';
      },
    },
  },
];
