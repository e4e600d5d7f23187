import { decodeJwt, decodeProtectedHeader, SignJWT, type JWTPayload } from 'jose';
import { engineRequest } from '../../engine/bridge';
import { failure } from '../../http/response';
import type { Defect, Fault, Sandbox } from '../../model';
import { now } from '../../store';

const PARAMETERS = ['client_assertion', 'assertion'];

/** Leaves a check out, by handing the honest code a JWT in which `repair` has put right what it would catch. */
function skipping(
  name: string,
  summary: string,
  repair: (claims: JWTPayload, sandbox: Sandbox, clientId: string) => boolean,
): Defect {
  return {
    name,
    summary,
    request: {
      async token({ form }, sandbox) {
        for (const parameter of PARAMETERS.filter((each) => form.has(each))) {
          const jwt = form.get(parameter) ?? '';
          const claims = decodeJwt(jwt);
          const clientId = parameter === 'assertion' ? 'assertion-app' : (form.get('client_id') ?? '');
          if (decodeProtectedHeader(jwt).alg?.startsWith('HS') || !repair(claims, sandbox, clientId))
            continue;
          form.set(
            parameter,
            await new SignJWT(claims)
              .setProtectedHeader({ alg: 'ES256', kid: 'client-key' })
              .sign(sandbox.keys.client),
          );
        }
      },
    },
  };
}

const put = (claims: JWTPayload, values: JWTPayload): boolean => Boolean(Object.assign(claims, values));

export const faults: Fault[] = [
  {
    ...skipping(
      'assertion-times-unchecked',
      "An assertion's exp and nbf are not looked at.",
      (claims) =>
        ((claims.exp ?? 0) < now() || claims.nbf !== undefined) &&
        put(claims, { iat: undefined, nbf: undefined, exp: Math.floor(now()) + 60 }),
    ),
    caughtBy: ['JWT-020a', 'JWT-020b', 'JWT-020c', 'JWT-110a', 'JWT-110b', 'JWT-110c'],
  },
  {
    ...skipping(
      'assertion-audience-unchecked',
      "An assertion's aud is not looked at.",
      (claims, { issuer }) => claims.aud !== issuer && put(claims, { aud: issuer }),
    ),
    caughtBy: ['JWT-020d', 'JWT-020e', 'JWT-110d', 'JWT-110e'],
  },
  {
    ...skipping(
      'assertion-issuer-unchecked',
      "An assertion's iss is not looked at.",
      (claims, _sandbox, id) => claims.iss !== id && put(claims, { iss: id }),
    ),
    caughtBy: ['JWT-020f', 'JWT-110f'],
  },
  {
    ...skipping(
      'assertion-subject-unchecked',
      'An assertion about someone unknown is taken for the client, or the first user.',
      (claims, { users }, id) =>
        claims.sub !== id &&
        !users.some(({ username }) => username === claims.sub) &&
        put(claims, { sub: id === 'assertion-app' ? users[0]?.username : id }),
    ),
    caughtBy: ['JWT-020g', 'JWT-110g', 'JWT-110j'],
    symptom: /about (someone unknown|nobody) to be refused/,
  },
  {
    ...skipping('assertion-signature-unchecked', "An assertion's signature is not looked at.", () => true),
    caughtBy: ['JWT-020h', 'JWT-020i', 'JWT-110h', 'JWT-110i'],
  },
  {
    name: 'assertions-refused',
    summary:
      'The server does not know its own issuer identifier as an audience, so every assertion is refused.',
    caughtBy: ['JWT-010', 'JWT-100'],
    around: {
      token: (request, next, { issuer }) =>
        PARAMETERS.some(
          (name) => request.form.has(name) && decodeJwt(request.form.get(name) ?? '').aud === issuer,
        )
          ? failure(
              400,
              request.form.has('assertion') ? 'invalid_grant' : 'invalid_client',
              'The audience is wrong.',
            )
          : next(request),
    },
  },
  {
    name: 'assertion-errors-not-standard',
    summary: 'A bad assertion gets invalid_request.',
    caughtBy: ['JWT-030', 'JWT-120'],
    error: {
      token: (body, _response, { form }) =>
        PARAMETERS.some((name) => form.has(name)) && (body.error = 'invalid_request'),
    },
  },
  {
    name: 'extension-grants-take-any-secret',
    summary: 'Beside an assertion or a subject token, the secret is not checked.',
    caughtBy: ['JWT-130', 'EXC-040'],
    request: {
      token({ form, headers }, { keys }) {
        if (!form.has('assertion') && !form.has('subject_token')) return;
        const [id] = atob(headers.authorization?.slice(6) ?? '').split(':');
        headers.authorization &&= `Basic ${btoa(`${id}:${keys.secret('client')}-${id}`)}`;
      },
    },
  },
  {
    name: 'assertion-key-taken-from-header',
    summary: 'An assertion is verified with the key in its own header.',
    caughtBy: ['JWT-020j'],
    symptom: /key that it carries to be refused/,
    request: {
      token: (request, sandbox) =>
        request.form.has('client_assertion') &&
        decodeProtectedHeader(request.form.get('client_assertion') ?? '').jwk &&
        skipping('', '', () => true).request?.token?.(request, sandbox),
    },
  },
  {
    name: 'assertion-works-again',
    summary: 'The ids of used assertions are not kept.',
    caughtBy: ['JWT-040'],
    symptom: /used before to be refused/,
    start({ engine: { ReplayDetection } }) {
      const honest = ReplayDetection.unique.bind(ReplayDetection);
      // The same list keeps the ids of proofs.
      ReplayDetection.unique = async (issuer, id, expiry) =>
        (await honest(issuer, id, expiry)) || (issuer !== 'shop' && !engineRequest()?.headers.dpop);
    },
  },
  {
    name: 'assertion-with-unknown-claim-refused',
    summary: "An app's JWT may hold the registered claims only.",
    caughtBy: ['JWT-015'],
    symptom: /unknown claim in its JWT to succeed/,
    around: {
      token(request, next) {
        const assertion = request.form.get('client_assertion');
        const names = Object.keys(assertion ? decodeJwt(assertion) : {});
        return names.every((name) => /^(iss|sub|aud|jti|exp|iat|nbf)$/.test(name))
          ? next(request)
          : failure(401, 'invalid_client', 'The JWT has an unknown claim.');
      },
    },
  },
];
