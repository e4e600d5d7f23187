import type { Fault } from '../../model';

export const faults: Fault[] = [
  {
    name: 'userinfo-challenge-lacks-commas',
    summary: 'The challenge of userinfo has spaces between its parameters, and no commas.',
    caughtBy: ['ANS-300'],
    symptom: /GET \/userinfo sent the challenge .* with commas between them/,
    response: {
      userinfo: ({ headers }) =>
        (headers['www-authenticate'] &&= String(headers['www-authenticate']).replaceAll('", ', '" ')),
    },
  },
  {
    name: 'userinfo-challenge-has-no-scheme',
    summary: "Userinfo's challenge starts with its parameters.",
    caughtBy: ['ANS-300'],
    symptom: /GET \/userinfo sent the challenge .* is not a scheme followed by parameters/,
    response: { userinfo: ({ headers }) => (headers['www-authenticate'] &&= 'error="invalid_token"') },
  },
  {
    name: 'userinfo-has-no-challenge',
    summary: 'Userinfo refuses a token with no challenge.',
    caughtBy: ['ANS-310'],
    symptom: /GET \/userinfo answered 401 with no challenge/,
    response: { userinfo: ({ headers }) => delete headers['www-authenticate'] },
  },
  {
    name: 'userinfo-challenge-names-no-error',
    summary: 'Userinfo answers a bad token with the challenge that is meant for a call with none.',
    caughtBy: ['ANS-320'],
    symptom: /GET \/userinfo answered 401 with a challenge that names no error/,
    response: { userinfo: ({ headers }) => (headers['www-authenticate'] &&= 'Bearer realm="shop"') },
  },
  {
    name: 'ended-token-forbidden',
    summary: 'A token that has worked before is refused with 403, and a made-up one with 401.',
    caughtBy: ['ANS-330'],
    symptom: /answered 403 to a token that it had taken before/,
    create() {
      const known = new Set<unknown>();
      return {
        response: {
          resource(response, { headers: { authorization } }) {
            if (response.status === 200) known.add(authorization);
            else if (response.status === 401 && authorization && known.has(authorization))
              response.status = 403;
          },
        },
      };
    },
  },
  {
    name: 'userinfo-asks-for-password',
    summary: "Userinfo refuses a token with the web framework's Basic challenge.",
    caughtBy: ['ANS-310'],
    symptom: /GET \/userinfo answered a bearer token with no Bearer challenge/,
    response: { userinfo: ({ headers }) => (headers['www-authenticate'] &&= 'Basic realm="shop"') },
  },
];
