import type { Fault, Hooks } from '../../model';
import type { Kind } from '../../store';
import { sparing } from '../../tampering/generations';
import { at } from '../../tampering/management';
import { userByName } from '../../users';

/** What is stored of these kinds survives such a request of the administrator's. */
function missing(method: string, path: RegExp, kinds: Kind[]): Hooks {
  return at(method, path, (request, next, sandbox) =>
    sparing(
      sandbox,
      kinds.flatMap((kind) => sandbox.store.list({ kind })),
      () => next(request),
    ),
  );
}

export const faults: Fault[] = [
  {
    name: 'only-logins-look-at-account',
    summary: 'The password grant, a device and an exchange serve a disabled user.',
    caughtBy: ['POL-120'],
    symptom: /for a user who is disabled to be refused, but it succeeded/,
    create: () => missing('PUT', /\/suspension$/, ['DeviceCode', 'AccessToken']),
    around: {
      async token(request, next, sandbox) {
        const user = userByName(sandbox, request.form.get('username'));
        if (!user?.isDisabled) return next(request);
        user.isDisabled = false;
        return next(request).finally(() => (user.isDisabled = true));
      },
    },
  },
  {
    name: 'password-grant-caches-passwords',
    summary: 'A password that has once brought a token goes on doing so after it was changed.',
    caughtBy: ['POL-125'],
    symptom: /with a password that was replaced to be refused, but it succeeded/,
    create(): Hooks {
      const known = new Set<string>();
      const keyOf = (form: URLSearchParams): string => `${form.get('username')} ${form.get('password')}`;
      return {
        around: {
          async token(request, next, sandbox) {
            const key = keyOf(request.form);
            const user = userByName(sandbox, request.form.get('username'));
            if (user && known.has(key)) request.form.set('password', user.password);
            const response = await next(request);
            if (response.status === 200) known.add(key);
            return response;
          },
        },
      };
    },
  },
  {
    name: 'ended-authorization-leaves-codes',
    summary: 'Ending an authorization leaves its codes, which still bring tokens.',
    caughtBy: ['REV-600'],
    symptom: /from before its authorization was ended to be refused, but it succeeded/,
    ...missing('DELETE', /^\/manage\/users\/.+\/clients\/.+$/, ['AuthorizationCode']),
  },
  {
    name: 'administrator-misses-own-tokens',
    summary: "An app's tokens are found through its users, so its own outlive a revocation and a deletion.",
    caughtBy: ['REV-605'],
    symptom: /to stop working after (revokeClientTokens|its app was deleted)/,
    ...missing('DELETE', /^\/manage\/clients\/[^/]+(\/tokens)?$/, ['ClientCredentials']),
  },
];
