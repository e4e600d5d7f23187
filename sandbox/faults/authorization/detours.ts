import { cookieOf } from '../../http/request';
import type { Fault } from '../../model';
import type { Payload } from '../../store';
import { each } from '../../tampering/mishaps';
import { losing, mistyped, type Way } from '../../tampering/ways-in';

/** The pending link is edited as a login form arrives for which `test` holds. */
function atLogin(
  name: string,
  words: string,
  test: (pending: Payload, form: URLSearchParams) => unknown,
): Way {
  const hooks: Way['hooks'] = (edit) => ({
    request: {
      interaction(request, sandbox) {
        const id = cookieOf(request, '_interaction') ?? '';
        const isLogin = request.form.has('password') || request.form.has('otp');
        const pending = isLogin && sandbox.store.find('Interaction', id);
        if (!pending || !test(pending, request.form)) return;
        const link = new URLSearchParams(pending.params as Record<string, string>);
        edit(link, sandbox);
        sandbox.store.save('Interaction', id, { ...pending, params: Object.fromEntries(link) });
      },
    },
  });
  return { name, words, hooks };
}

const secondFactor = atLogin('at-second-factor', 'At the page for a one-time code', (_pending, form) =>
  form.has('otp'),
);
const pushedLogin = atLogin('at-pushed-login', 'At the login for a pushed request', ({ parJti }) => parJti);
const signedLogin = atLogin(
  'at-signed-login',
  'At the login for a signed request',
  ({ params }) => params?.client_id === 'request-object-app',
);
const agedLogin = atLogin(
  'at-aged-login',
  'At a login that max_age demands',
  ({ session, params }) => session && params?.max_age,
);
const modeLost = { ...losing('response_mode'), name: 'mode-lost' };

export const faults: Fault[] = [
  ...each(
    modeLost,
    /in the response mode that it asked for/,
    [mistyped, 'AUT-570a'],
    [pushedLogin, 'AUT-570c'],
  ),
  ...each(
    { ...losing('code_challenge'), name: 'challenge-lost' },
    /worthless without its verifier, but it brought a token/,
    [secondFactor, 'AUT-570b'],
  ),
  ...each(
    { ...losing('code_challenge_method'), name: 'challenge-method-lost' },
    /to bring a code that works/,
    [mistyped, 'AUT-570a'],
  ),
  ...each(losing('nonce'), /to bring an ID token with its nonce/, [signedLogin, 'AUT-570d']),
  ...each(losing('state'), /whose max_age led to a new login to get its state back/, [agedLogin, 'AUT-570e']),
];
