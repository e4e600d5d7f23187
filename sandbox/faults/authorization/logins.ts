import { cookieOf, type Request } from '../../http/request';
import type { Defect, Fault, Hooks, Sandbox } from '../../model';
import { SESSION_COOKIE } from '../../parts/login';
import { now } from '../../store';
import { changeStored } from '../../tampering/generations';
import { sessionOf } from '../../tampering/ways-in';
import { userByName } from '../../users';

const LET_IN = /to bring the app nothing, but the user was sent to/;

/** The session has its user as soon as a login form is answered with a page that holds these words. */
function signingInAt(name: string, summary: string, words: string): Defect {
  return {
    name,
    summary,
    response: {
      interaction({ text }, request, sandbox) {
        const user = text.includes(words) && userByName(sandbox, request.form.get('username') ?? '');
        const login = user && { accountId: user.subject, loginTs: Math.floor(now()) };
        if (login) changeStored(sandbox, 'Session', cookieOf(request, SESSION_COOKIE), login);
      },
    },
  };
}

function takeAnyPassword({ form }: Request, sandbox: Sandbox): void {
  const user = userByName(sandbox, form.get('username') ?? '');
  if (user) form.set('password', user.password);
}

export const faults: Fault[] = [
  {
    ...signingInAt(
      'wrong-password-starts-session',
      'The session gets its user before the password is checked.',
      'is incorrect',
    ),
    caughtBy: ['AUT-032a'],
    symptom: LET_IN,
  },
  {
    ...signingInAt(
      'session-starts-before-second-factor',
      'The session gets its user before the one-time code is asked for.',
      'One-time code',
    ),
    caughtBy: ['AUT-032b'],
    symptom: LET_IN,
  },
  {
    name: 'password-checked-once',
    summary: "A browser's second try at a login is not checked.",
    caughtBy: ['AUT-034a'],
    symptom: LET_IN,
    create(): Hooks {
      const tried = new Set<unknown>();
      return {
        request: {
          interaction(request, sandbox) {
            const browser = request.form.has('password') && cookieOf(request, SESSION_COOKIE);
            if (browser && tried.has(browser)) takeAnyPassword(request, sandbox);
            tried.add(browser);
          },
        },
      };
    },
  },
  {
    name: 'session-stands-in-for-password',
    summary: 'At a second login, any password will do, since the browser has a session.',
    caughtBy: ['AUT-034b'],
    symptom: LET_IN,
    request: {
      interaction: (request, sandbox) => sessionOf(request, sandbox) && takeAnyPassword(request, sandbox),
    },
  },
];
