import { cookieOf } from '../../../http/request';
import type { Fault } from '../../../model';
import { SESSION_COOKIE } from '../../../parts/login';

const symptom = /to be asked first, at a sign-out request .*, but the session ended/;

export const faults: Fault[] = [
  {
    name: 'logout-trusts-client-id',
    summary: "A sign-out with an app's id ends the session at once.",
    caughtBy: ['OUT-052a'],
    symptom,
    response: {
      logout: (_response, request, { store }) =>
        request.query.has('client_id') && store.destroy('Session', cookieOf(request, SESSION_COOKIE) ?? ''),
    },
  },
  {
    name: 'logout-page-answers-itself',
    summary: "For a sign-out with an app's id, a script says yes in the user's place.",
    caughtBy: ['OUT-052a'],
    symptom,
    response: {
      logout(response, { query }) {
        if (!query.has('client_id')) return;
        response.text = response.text
          .replace(/<button.*<\/button>/s, '<input type="hidden" name="logout" value="yes">')
          .replace('</form>', '</form><script>document.forms[0].submit()</script>');
      },
    },
  },
  {
    name: 'posted-logout-counts-as-yes',
    summary: "A posted sign-out is taken for the user's answer to the question.",
    caughtBy: ['OUT-052b'],
    symptom,
    response: {
      logout({ headers }, request, { store }) {
        // The session's cookie comes only with the GET that follows.
        if (request.path === '/logout' && request.method === 'POST')
          headers.location = `${String(headers.location)}&confirmed=1`;
        if (request.query.has('confirmed')) store.destroy('Session', cookieOf(request, SESSION_COOKIE) ?? '');
      },
    },
  },
  {
    name: 'logout-ignores-answer',
    summary: 'Either button of the sign-out page ends the session.',
    caughtBy: ['OUT-057'],
    symptom: /the session to last where the user said no/,
    request: { logout: ({ form }) => form.has('xsrf') && form.set('logout', 'yes') },
  },
];
