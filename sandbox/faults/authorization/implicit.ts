import { randomUUID } from 'node:crypto';
import type { Fault } from '../../model';
import { carrying, moving } from '../../tampering/authorization-answers';

export const faults: Fault[] = [
  {
    ...moving(
      'implicit-token-in-query',
      'The implicit grant sends its token in the query.',
      /#(?=access_token=)/,
      '?',
    ),
    caughtBy: ['AUT-410'],
  },
  {
    ...moving(
      'implicit-error-in-query',
      'Errors of the implicit grant are sent in the query.',
      /#(?=error=)/,
      '?',
    ),
    caughtBy: ['AUT-470'],
  },
  {
    ...carrying(
      'access_token',
      'implicit-token-cut',
      'The implicit grant cuts its token to 32 characters.',
      (parameters) => parameters.set('access_token', parameters.get('access_token')?.slice(0, 32) ?? ''),
    ),
    caughtBy: ['AUT-400'],
  },
  {
    ...carrying(
      'access_token',
      'implicit-refresh-token',
      'The implicit grant brings a refresh token.',
      (parameters) => parameters.set('refresh_token', randomUUID()),
    ),
    caughtBy: ['AUT-420'],
  },
  {
    ...carrying(
      'access_token',
      'implicit-token-bare',
      'The implicit grant gives no token_type, expires_in or scope.',
      (parameters) => {
        for (const name of ['token_type', 'expires_in', 'scope']) parameters.delete(name);
      },
    ),
    caughtBy: ['AUT-440', 'AUT-450', 'AUT-455'],
  },
  {
    name: 'fragment-state-not-encoded',
    summary: 'The state is pasted into the fragment as it is.',
    caughtBy: ['AUT-465', 'AUT-800'],
    symptom: /came back as/,
    response: {
      authorizationFlow({ headers }) {
        if (typeof headers.location === 'string')
          headers.location = headers.location.replace(/(?<=#.*\bstate=)[^&]*/, decodeURIComponent);
      },
    },
  },
];
