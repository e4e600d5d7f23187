import { cookieOf } from '../http/request';
import { empty } from '../http/response';
import { resign } from '../jwt';
import type { Oddity, Sandbox } from '../model';
import { changeStored } from '../tampering/generations';
import { sessionOf } from '../tampering/ways-in';

const BACKDATED_SECONDS = 300;

function backdate(token: string, sandbox: Sandbox): Promise<string> {
  return resign(token, sandbox, (claims) => {
    for (const name of ['iat', 'auth_time']) claims[name] &&= Number(claims[name]) - BACKDATED_SECONDS;
  });
}

export const oddities: Oddity[] = [
  {
    name: 'id-tokens-dated-back',
    summary: 'The times in an ID token lie five minutes back, for apps whose clocks are slow.',
    apart: ['ANS-060', 'OID-284'],
    json: {
      async token(body, _request, sandbox) {
        if (typeof body.id_token === 'string') body.id_token = await backdate(body.id_token, sandbox);
      },
    },
    async redirect(answer, _request, sandbox) {
      const token = answer.get('id_token');
      if (token) answer.set('id_token', await backdate(token, sandbox));
    },
  },
  {
    name: 'browser-tokens-get-less',
    summary:
      'An access token beside a code is for userinfo alone, and says so (OpenID Connect Core §3.3.3.8).',
    apart: ['AUT-807'],
    redirect(answer, _request, sandbox) {
      const token = answer.has('code') && answer.get('access_token');
      if (!token) return;
      changeStored(sandbox, 'AccessToken', token, { scope: 'openid' });
      answer.set('scope', 'openid');
    },
  },
  {
    name: 'no-login-on-demand',
    summary:
      'A signed-in user cannot log in again, so prompt=login gets login_required (OpenID Connect Core §3.1.2.1).',
    apart: ['AUT-840'],
    request: {
      authorization(request, sandbox) {
        if (!request.query.has('prompt', 'login') || !sessionOf(request, sandbox)) return;
        request.query.set('prompt', 'none');
        delete request.headers.cookie;
      },
    },
  },
  {
    name: 'posted-link-guarded',
    summary: "A posted link that has the user's cookie is taken for a forgery.",
    apart: ['AUT-840'],
    around: {
      authorization: (request, next, sandbox) =>
        request.method === 'POST' && sessionOf(request, sandbox) ? empty(422) : next(request),
    },
  },
  {
    name: 'logout-declined-by-script',
    summary: 'Both buttons of the sign-out page send a yes, unless a script has changed a hidden field.',
    apart: ['OUT-057'],
    response: {
      logout(response) {
        if (!response.text.includes('name="logout"')) return;
        const script = `document.querySelector('button + button').onclick = ({ target }) => target.form.logout.remove()`;
        response.text = response.text
          .replace(' name="logout" value="yes"', '')
          .replace(
            '</form>',
            `<input type="hidden" name="logout" value="yes"></form><script>${script}</script>`,
          );
      },
    },
  },
  {
    name: 'wrong-user-is-told-so',
    summary: 'Where a link names one user and another logs in, the login page comes back with an error.',
    apart: ['OID-133a'],
    response: {
      interaction(response, request, { store }) {
        const pending = store.find('Interaction', cookieOf(request, '_interaction') ?? '');
        if (pending?.lastSubmission && response.text.includes('type="password"'))
          response.text = response.text.replace(
            '<form',
            '<p role="alert">Invalid username for this sign-in.</p><form',
          );
      },
    },
  },
];
