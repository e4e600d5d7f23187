import type { Fault } from '../../model';
import { editCookies } from '../../tampering/cookies';
import { sessionOf } from '../../tampering/ways-in';

export const faults: Fault[] = [
  {
    name: 'renewed-cookie-open-to-scripts',
    summary: "A signed-in user's link renews the session cookie without HttpOnly.",
    caughtBy: ['ANS-430'],
    symptom: /set the cookie _session again without HttpOnly/,
    response: {
      authorization: (response, request, sandbox) =>
        sessionOf(request, sandbox) &&
        editCookies(response, (cookie) =>
          cookie.startsWith('_session=') ? cookie.replace(/; *httponly/i, '') : cookie,
        ),
    },
  },
];
