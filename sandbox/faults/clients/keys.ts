import { createPublicKey, randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { compactVerify, decodeJwt, decodeProtectedHeader, SignJWT, type JWK } from 'jose';
import { engineRequest } from '../../engine/bridge';
import { isAt } from '../../http/endpoints';
import type { Defect, Fault, Hooks } from '../../model';
import type { Payload } from '../../store';
import { callerOf, isGrant } from '../../tampering/token-endpoint';

const ACCEPTED = / to be refused, but it succeeded/;

/** Changes the entry of an app that registers itself with a key. */
function storing(
  name: string,
  summary: string,
  change: (entry: Payload, before?: Payload) => Payload,
): Defect {
  const store: Hooks['store'] = (honest) => ({
    save: (kind, id, payload) =>
      honest.save(
        kind,
        id,
        kind === 'Client' && payload.jwks ? change(payload, honest.find(kind, id)) : payload,
      ),
  });
  return { name, summary, store };
}

const keysOf = (entry?: Payload): JWK[] => (entry?.jwks as { keys: JWK[] } | undefined)?.keys ?? [];

export const faults: Fault[] = [
  {
    name: 'assertion-claims-checked-on-one-path',
    summary: "A client's JWT has its audience and its expiry checked only for client credentials.",
    caughtBy: ['JWT-050', 'JWT-055'],
    symptom:
      /with a JWT (that has expired|for another server) (to be refused, but it succeeded|not to report)/,
    request: {
      async backChannel(request, { issuer, keys }) {
        const assertion = request.form.get('client_assertion');
        if (!assertion || callerOf(request) !== 'private-key-app' || isGrant(request, 'client_credentials'))
          return;
        if (!(await compactVerify(assertion, createPublicKey(keys.client)).catch(() => false))) return;
        const repaired = await new SignJWT({ ...decodeJwt(assertion), aud: issuer, jti: randomUUID() })
          .setProtectedHeader({ alg: 'ES256', ...decodeProtectedHeader(assertion) })
          .setIssuedAt()
          .setExpirationTime('1m')
          .sign(keys.client);
        request.form.set('client_assertion', repaired);
      },
    },
  },
  {
    ...storing(
      'registered-key-renamed',
      'The key that an app registers is stored under another kid.',
      (entry) => ({
        ...entry,
        jwks: { keys: keysOf(entry).map((key) => ({ ...key, kid: 'default' })) },
      }),
    ),
    caughtBy: ['REG-100'],
    symptom: /a valid request to succeed, but .* invalid_client/,
  },
  {
    name: 'registered-key-app-is-public',
    summary: 'An app that has registered a key has no secret, and is therefore taken for a public one.',
    caughtBy: ['REG-105'],
    symptom: ACCEPTED,
    around: {
      async token(request, next, { store }) {
        const id = request.form.get('client_id') ?? '';
        const entry = store.find('Client', id);
        if (!entry?.jwks) return next(request);
        const method = { token_endpoint_auth_method: 'none', token_endpoint_auth_signing_alg: undefined };
        store.save('Client', id, { ...entry, ...method } as Payload);
        for (const name of ['client_assertion', 'client_assertion_type']) request.form.delete(name);
        return next(request).finally(() => store.save('Client', id, entry));
      },
    },
  },
  {
    ...storing(
      'replaced-key-kept',
      "An update adds to an app's keys, and removes none.",
      (entry, before) => ({
        ...entry,
        jwks: { keys: [...keysOf(before), ...keysOf(entry)] },
      }),
    ),
    caughtBy: ['REG-110'],
    symptom: /key that the app has replaced to be refused, but it succeeded/,
  },
  {
    name: 'assertion-spent-only-for-tokens',
    summary: "Only the token endpoint looks whether a client's JWT has been used.",
    caughtBy: ['JWT-060', 'JWT-065'],
    symptom: /JWT that was used (there|for a token) before (to be refused, but it succeeded|not to report)/,
    start({ engine: { ReplayDetection } }) {
      const honest = ReplayDetection.unique.bind(ReplayDetection);
      ReplayDetection.unique = async (issuer, id, expiry) =>
        (await honest(issuer, id, expiry)) ||
        (issuer === 'private-key-app' && !isAt({ path: engineRequest()?.path ?? '' }, 'token'));
    },
  },
  {
    name: 'assertion-spent-late',
    summary: "A client's JWT is looked up among the used ones, and added to them a moment later.",
    caughtBy: ['JWT-070'],
    symptom: /simultaneous requests with one JWT to succeed, but \d brought tokens/,
    start({ engine: { ReplayDetection } }) {
      const honest = ReplayDetection.unique.bind(ReplayDetection);
      const used = new Set<string>();
      ReplayDetection.unique = async (issuer, id, expiry) => {
        if (issuer !== 'private-key-app') return honest(issuer, id, expiry);
        if (used.has(id)) return false;
        await delay(100);
        used.add(id);
        return true;
      };
    },
  },
];
