import type { Fault, Hooks, Sandbox } from '../../model';
import { now, type Payload } from '../../store';
import { isRefreshed, named, type Stored } from '../../tampering/generations';
import { namedToken } from '../../tampering/origins';

const WORKS_AGAIN = /to be refused after (.* was used( again)?|the app revoked it), but .* answered 200/;

const isStale = ({ consumed }: Payload): boolean => Number(consumed) + 2 <= now();

/** A refresh token stays stored with its grant, and a mark beside it says that it is dead while `holds`. */
function marking(holds: (mark: { at: number; tries: number }) => boolean): Pick<Fault, 'create'> {
  return {
    create(): Hooks {
      const marks = new Map<string, { at: number; tries: number; entries: Stored[] }>();
      const mark = (token: Stored | undefined, { store }: Sandbox): void => {
        if (token?.kind !== 'RefreshToken' || token.payload.consumed) return;
        const id = token.payload.grantId ?? '';
        const grant: Stored = { kind: 'Grant', id, payload: store.find('Grant', id) ?? {} };
        marks.set(token.id, { at: now(), tries: 0, entries: [token, grant] });
      };
      return {
        request: {
          revocation: (request, sandbox) => mark(named(request, sandbox), sandbox),
          token(request, sandbox) {
            const known = marks.get(request.form.get('refresh_token') ?? '');
            if (!known) return mark(named(request, sandbox), sandbox);
            known.tries++;
            for (const { kind, id, payload } of holds(known) ? [] : known.entries)
              sandbox.store.save(kind, id, payload);
          },
        },
      };
    },
  };
}

export const faults: Fault[] = [
  {
    name: 'dead-refresh-tokens-listed-briefly',
    summary: 'A used or revoked refresh token stays on the list of dead ones for 2 seconds.',
    caughtBy: ['HIS-600', 'HIS-605'],
    symptom: WORKS_AGAIN,
    ...marking(({ at }) => now() < at + 2),
  },
  {
    name: 'refusal-clears-dead-mark',
    summary: 'A used or revoked refresh token is taken off the list of dead ones when it is refused.',
    caughtBy: ['HIS-620', 'HIS-622'],
    symptom: WORKS_AGAIN,
    ...marking(({ tries }) => tries < 2),
  },
  {
    name: 'used-values-purged-early',
    summary: 'A used code or refresh token is deleted after 2 seconds, and its return then ends nothing.',
    caughtBy: ['HIS-610', 'HIS-612'],
    symptom: /latest refresh token .* to be refused after .* was used again, but .* answered 200/,
    request: {
      token(request, sandbox) {
        const used = named(request, sandbox);
        if (used && isStale(used.payload)) sandbox.store.destroy(used.kind, used.id);
      },
    },
  },
  {
    name: 'codes-last-two-seconds',
    summary: "A code's lifetime is read in the wrong unit, and comes to 2 seconds.",
    caughtBy: ['HIS-630'],
    symptom: /code .* to work while nothing had ended it, but .* invalid_grant/,
    configure: ({ ttl }) => (ttl.AuthorizationCode = 2),
  },
  {
    name: 'replacements-not-introspected',
    summary: 'Introspection knows a refresh token only from the start of its grant.',
    caughtBy: ['HIS-635'],
    symptom: /latest refresh token .* to work .*, but it is not active/,
    request: {
      introspection(request, sandbox) {
        const token = namedToken(request, sandbox);
        if (token?.kind === 'RefreshToken' && isRefreshed(token)) request.form.set('token', 'nothing');
      },
    },
  },
];
