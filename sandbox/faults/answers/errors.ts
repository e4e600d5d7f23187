import type { Fault } from '../../model';

export const faults: Fault[] = [
  {
    name: 'push-refused-in-plain-text',
    summary: 'A bad push is refused with a line of text.',
    caughtBy: ['ANS-200'],
    symptom: /POST \/par answered 400 with no error code/,
    error: {
      pushedAuthorization(_body, response) {
        Object.assign(response, { json: undefined, text: 'Bad request' });
        response.headers['content-type'] = 'text/plain';
      },
    },
  },
  {
    name: 'pending-text-has-quotes',
    summary: 'A waiting device is told so in a text with quotes.',
    caughtBy: ['ANS-210'],
    symptom: /"error_description" has a character that is not allowed/,
    error: {
      token: (body) =>
        body.error === 'authorization_pending' && (body.error_description = 'The status is "pending".'),
    },
  },
  {
    name: 'implicit-error-has-line-break',
    summary: 'An error in the fragment has a line break in its text.',
    caughtBy: ['ANS-220'],
    symptom: /"error_description" has a character that is not allowed/,
    redirect: (parameters, { query }) =>
      query.get('response_type') === 'token' &&
      parameters.has('error') &&
      parameters.set('error_description', 'The request is invalid.\r\nTrace: 1'),
  },
  {
    name: 'waiting-device-gets-403',
    summary: 'authorization_pending comes with status 403.',
    caughtBy: ['ANS-230'],
    symptom: /the error authorization_pending with status 403/,
    error: { token: (body, response) => body.error === 'authorization_pending' && (response.status = 403) },
  },
  {
    name: 'revocation-refusal-has-no-challenge',
    summary: 'Wrong credentials at the revocation endpoint get no WWW-Authenticate.',
    caughtBy: ['ANS-240'],
    symptom: /POST \/revoke answered 401 with no Basic challenge/,
    response: { revocation: ({ headers }) => delete headers['www-authenticate'] },
  },
  {
    name: 'wrong-secret-ends-refresh',
    summary: 'A refresh with a wrong secret gets invalid_grant, so the app throws its refresh token away.',
    caughtBy: ['ANS-250'],
    symptom: /a wrong secret at the refresh_token grant with invalid_grant/,
    error: {
      token(body, response, { form }) {
        if (body.error !== 'invalid_client' || !form.has('refresh_token')) return;
        body.error = 'invalid_grant';
        response.status = 400;
      },
    },
  },
  {
    name: 'unknown-app-forbidden-bare',
    summary: 'The revocation endpoint answers an app that it does not know with 403 and no body.',
    caughtBy: ['ANS-200'],
    symptom: /POST \/revoke answered 403 with no error code/,
    error: {
      revocation: (body, response) =>
        body.error === 'invalid_client' &&
        Object.assign(response, { status: 403, json: undefined, text: '' }),
    },
  },
  {
    name: 'bad-push-gets-422',
    summary: 'A bad push is refused with the status that the web framework has for bad input.',
    caughtBy: ['ANS-230'],
    symptom: /POST \/par sent the error \w+ with status 422/,
    error: { pushedAuthorization: (_body, response) => response.status === 400 && (response.status = 422) },
  },
  {
    name: 'push-refusal-has-no-challenge',
    summary: 'Wrong credentials with a pushed request get no WWW-Authenticate.',
    caughtBy: ['ANS-240'],
    symptom: /POST \/par answered 401 with no Basic challenge/,
    response: { pushedAuthorization: ({ headers }) => delete headers['www-authenticate'] },
  },
  {
    name: 'introspection-refusal-has-no-challenge',
    summary: 'Wrong credentials at the introspection endpoint get no WWW-Authenticate.',
    caughtBy: ['ANS-240'],
    symptom: /POST \/introspect answered 401 with no Basic challenge/,
    response: { introspection: ({ headers }) => delete headers['www-authenticate'] },
  },
];
