import { parametersOf, type Request } from '../../http/request';
import type { Fault, Sandbox } from '../../model';

/** Lets the code of a token request through as if it had never had a challenge. */
function waiveChallenge({ form }: Request, { store }: Sandbox): void {
  const code = form.get('code') ?? '';
  const payload = store.find('AuthorizationCode', code);
  if (!payload) return;
  store.save('AuthorizationCode', code, { ...payload, codeChallenge: undefined });
  form.delete('code_verifier');
}

const challengeOf = ({ form }: Request, { store }: Sandbox): unknown =>
  store.find('AuthorizationCode', form.get('code') ?? '')?.codeChallenge;

const isAboutPkce = (description: unknown): boolean => /pkce|code_challenge/i.test(String(description));

export const faults: Fault[] = [
  {
    name: 'pkce-unchecked',
    summary: 'The code verifier is never compared with the challenge.',
    caughtBy: ['PKC-030a', 'PKC-030b', 'SEC-100'],
    request: { token: waiveChallenge },
  },
  {
    name: 'pkce-checked-only-when-sent',
    summary: 'A code with a challenge is exchanged when no verifier comes with it.',
    caughtBy: ['PKC-030c', 'PKC-030d', 'PKC-030e'],
    request: {
      token: (request, sandbox) => !request.form.get('code_verifier') && waiveChallenge(request, sandbox),
    },
  },
  {
    name: 'pkce-challenge-passes-for-verifier',
    summary: 'The verifier is compared as plain too, whatever the method was.',
    caughtBy: ['PKC-030f', 'PKC-035'],
    request: {
      token: (request, sandbox) =>
        request.form.get('code_verifier') === challengeOf(request, sandbox) &&
        waiveChallenge(request, sandbox),
    },
  },
  {
    name: 'pkce-verifier-length-off-by-one',
    summary: "A public app's verifier must be longer than 43 characters, and any shorter than 128.",
    caughtBy: ['PKC-010'],
    request: {
      token({ form, headers }) {
        const { length } = form.get('code_verifier') ?? '';
        if (
          length === 128 ||
          (length === 43 && !headers.authorization && form.get('client_id') === 'public-app')
        )
          form.set('code_verifier', 'refused');
      },
    },
  },
  {
    name: 'pkce-plain-advertised-but-refused',
    summary: 'A plain challenge is refused, whatever the metadata says.',
    caughtBy: ['PKC-015'],
    needs: ['pkce-plain-supported'],
    request: {
      authorization: (request) =>
        parametersOf(request).get('code_challenge_method') === 'plain' &&
        parametersOf(request).set('code_challenge_method', 'off'),
    },
  },
  {
    name: 'pkce-demanded-too-late',
    summary: 'A code is issued without a challenge, and then refused for lack of a verifier.',
    caughtBy: ['PKC-020'],
    request: {
      token: (request, sandbox) =>
        request.form.has('code') &&
        !challengeOf(request, sandbox) &&
        request.form.set('code_verifier', 'refused'),
    },
  },
  {
    name: 'pkce-other-methods-dropped',
    summary: 'A challenge by any method but S256 is dropped, and the code then works with any verifier.',
    caughtBy: ['PKC-040'],
    request: {
      authorization(request) {
        const parameters = parametersOf(request);
        if (parameters.get('code_challenge_method') === 'S256') return;
        for (const name of ['code_challenge', 'code_challenge_method']) parameters.delete(name);
      },
      token: (request, sandbox) => challengeOf(request, sandbox) ?? request.form.delete('code_verifier'),
    },
  },
  {
    name: 'code-shows-challenge',
    summary: 'The code carries its challenge, merely encoded.',
    caughtBy: ['PKC-050'],
    start({ engine }) {
      const { prototype } = engine.AuthorizationCode;
      const honest = Reflect.get(prototype, 'generateTokenId') as () => string;
      Reflect.set(prototype, 'generateTokenId', function (this: typeof prototype) {
        const shown = Buffer.from(JSON.stringify({ challenge: this.codeChallenge })).toString('base64url');
        return `${honest.call(this)}.${shown}`;
      });
    },
  },
  {
    name: 'wrong-verifier-called-invalid-request',
    summary: 'A wrong verifier gets invalid_request.',
    caughtBy: ['PKC-070'],
    error: {
      token: (body, _response, request, sandbox) =>
        body.error === 'invalid_grant' &&
        challengeOf(request, sandbox) &&
        !sandbox.store.find('AuthorizationCode', request.form.get('code') ?? '')?.consumed &&
        (body.error = 'invalid_request'),
    },
  },
  {
    name: 'pkce-errors-not-standard',
    summary: 'A missing or unsupported challenge gets access_denied.',
    caughtBy: ['PKC-080', 'PKC-085'],
    redirect: (parameters) =>
      isAboutPkce(parameters.get('error_description')) && parameters.set('error', 'access_denied'),
  },
  {
    name: 'pkce-errors-unexplained',
    summary: 'Errors about PKCE come with no description.',
    caughtBy: ['PKC-090'],
    redirect: (parameters) =>
      isAboutPkce(parameters.get('error_description')) && parameters.delete('error_description'),
  },
  {
    name: 'pkce-optional-for-public-apps',
    summary: 'Public and native apps may leave PKCE out.',
    caughtBy: ['PKC-060', 'NAT-030', 'STR-030', 'MCP-400'],
    symptom: /to be refused, but it was granted/,
    configure: (configuration) => (configuration.pkce = { required: () => false }),
  },
  {
    name: 'challenge-method-defaults-to-s256',
    summary: 'Plain challenges are offered, and a challenge with no method is taken for a hash.',
    caughtBy: ['PKC-017'],
    needs: ['pkce-plain-supported'],
    symptom: /to succeed, but .* invalid_grant/,
    request: {
      authorization({ query }) {
        if (query.has('code_challenge') && !query.has('code_challenge_method'))
          query.set('code_challenge_method', 'S256');
      },
    },
  },
];
