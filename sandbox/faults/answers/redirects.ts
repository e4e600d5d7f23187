import { cookieOf } from '../../http/request';
import type { Fault } from '../../model';

export const faults: Fault[] = [
  {
    name: 'state-lost-in-posted-errors',
    summary: 'An error that is posted to the app as a form has no state.',
    caughtBy: ['ANS-010'],
    symptom: /sent the app the error \w+ with no state/,
    response: {
      authorizationFlow(response) {
        if (response.text.includes('name="error"'))
          response.text = response.text.replace(/<input[^>]*name="state"[^>]*>/, '');
      },
    },
  },
  {
    name: 'state-lost-with-a-session',
    summary: 'A code that needs no page, since the user has a session, comes with no state.',
    caughtBy: ['ANS-010'],
    symptom: /sent the app a code with no state/,
    redirect: (parameters, { path }) =>
      path === '/authorize' && parameters.has('code') && parameters.delete('state'),
  },
  {
    name: 'issuer-lost-in-background-checks',
    summary: 'The error login_required comes with no iss.',
    caughtBy: ['ANS-020'],
    symptom: /login_required with no iss/,
    redirect: (parameters) => parameters.get('error') === 'login_required' && parameters.delete('iss'),
  },
  {
    name: 'second-login-answered-307',
    summary: 'The password of a user who has a session already is answered with a 307.',
    caughtBy: ['ANS-030'],
    symptom: /answered 307/,
    around: {
      async interaction(request, next) {
        const response = await next(request);
        if (request.form.has('password') && cookieOf(request, '_session') && response.status === 303)
          response.status = 307;
        return response;
      },
      authorizationFlow: (request, next) =>
        next(request.form.has('password') ? { ...request, method: 'GET' } : request),
    },
  },
  {
    name: 'posted-answer-cacheable',
    summary: 'The page that posts an answer to the app has no Cache-Control.',
    caughtBy: ['ANS-040'],
    symptom: /sent the app a code in a page with no Cache-Control/,
    response: {
      authorizationFlow: ({ status, headers }) => status === 200 && delete headers['cache-control'],
    },
  },
];
