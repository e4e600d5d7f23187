import type { Json } from '../../http/response';
import type { Fault } from '../../model';
import { callerOf, isGrant } from '../../tampering/token-endpoint';

/** An app's own token is kept under the app and this parameter, and handed out again. */
function keptBy(parameter: string): Pick<Fault, 'create'> {
  return {
    create() {
      const kept = new Map<string, Json>();
      return {
        json: {
          token(body, request) {
            if (!isGrant(request, 'client_credentials')) return;
            const key = `${callerOf(request)} ${request.form.get(parameter)}`;
            kept.set(key, { ...Object.assign(body, kept.get(key)) });
          },
        },
      };
    },
  };
}

export const faults: Fault[] = [
  {
    name: 'own-token-kept-for-any-scope',
    summary: 'An app that asks for a token of its own gets its first one again, whatever scopes it names.',
    caughtBy: ['SCO-132'],
    symptom: /to bring that scope, as a code does, but it brought "stores" in its place/,
    ...keptBy('resource'),
  },
  {
    name: 'own-token-kept-for-any-resource',
    summary: 'An app that asks for a token of its own gets its first one again, whatever resource it names.',
    caughtBy: ['RES-026'],
    symptom: /but it opens .* in its place, which the request before it named/,
    ...keptBy('scope'),
  },
];
