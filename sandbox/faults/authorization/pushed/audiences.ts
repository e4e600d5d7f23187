import { decodeJwt } from 'jose';
import { failure } from '../../../http/response';
import type { Around, Fault, Sandbox } from '../../../model';

function refusing(isRefused: (audience: unknown, sandbox: Sandbox) => boolean): Around {
  return (request, next, sandbox) => {
    const jwt = request.form.get('client_assertion');
    return jwt && isRefused(decodeJwt(jwt).aud, sandbox)
      ? failure(401, 'invalid_client', 'The audience is wrong.')
      : next(request);
  };
}

export const faults: Fault[] = [
  {
    name: 'push-takes-only-issuer-as-audience',
    summary: "At a push, and nowhere else, an app's JWT may not name an endpoint.",
    caughtBy: ['PAR-025b', 'PAR-025c'],
    symptom: /to succeed, but POST \/par answered 401/,
    around: { pushedAuthorization: refusing((audience, { issuer }) => audience !== issuer) },
  },
  {
    name: 'push-refuses-issuer-as-audience',
    summary: "At a push, an app's JWT has to name an endpoint.",
    caughtBy: ['PAR-025a'],
    symptom: /to succeed, but POST \/par answered 401/,
    around: { pushedAuthorization: refusing((audience, { issuer }) => audience === issuer) },
  },
];
