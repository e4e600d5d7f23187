import { decodeJwt } from 'jose';
import { cookieOf, parametersOf, type Request } from '../../http/request';
import { seeOther } from '../../http/response';
import type { Defect, Fault, Sandbox } from '../../model';

type Link = Record<string, unknown>;

/** The login page takes the password and shows itself again, for each link of which `read` finds a demand. */
function looping(name: string, summary: string, read: (request: Request, sandbox: Sandbox) => Link): Defect {
  return {
    name,
    summary,
    create() {
      const endless = new Set<string | undefined>();
      return {
        response: {
          authorization({ oidc }, request, sandbox) {
            const interaction = oidc?.entities.Interaction;
            if (interaction?.prompt.name !== 'login') return;
            const link = read(request, sandbox);
            if (link.prompt === 'login' || String(link.max_age) === '0') endless.add(interaction.jti);
          },
        },
        around: {
          interaction: (request, next) =>
            request.method === 'POST' && endless.has(cookieOf(request, '_interaction'))
              ? seeOther(request.origin + request.path)
              : next(request),
        },
      };
    },
  };
}

const claimsIn = (object: unknown): Link => (typeof object === 'string' ? decodeJwt(object) : {});
const symptom = /to be granted once the user has logged in, but the login page came back/;

export const faults: Fault[] = [
  {
    ...looping(
      'demand-for-login-never-met',
      'A demand for a login in the link is read anew after it.',
      (request) => Object.fromEntries(parametersOf(request)),
    ),
    caughtBy: ['OID-270a', 'OID-270b'],
    symptom,
  },
  {
    ...looping(
      'sealed-demand-for-login-never-met',
      'A demand for a login in a signed or pushed request is read anew after it.',
      (request, { store }) => {
        const link = parametersOf(request);
        const pushed = store.find(
          'PushedAuthorizationRequest',
          link.get('request_uri')?.split(':').pop() ?? '',
        );
        return claimsIn(pushed?.request ?? link.get('request'));
      },
    ),
    caughtBy: ['OID-270c', 'OID-270d', 'OID-272'],
    symptom,
  },
];
