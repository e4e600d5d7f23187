import { resign } from '../../jwt';
import type { Fault } from '../../model';
import { sessionOf } from '../../tampering/ways-in';

export const faults: Fault[] = [
  {
    name: 'hybrid-answer-has-refresh-token',
    summary: 'An answer with a code and an access token has a refresh token too.',
    caughtBy: ['ANS-050'],
    symptom: /for "code token" with refresh_token, which that type does not name/,
    redirect: (answer) =>
      answer.has('code') && answer.has('access_token') && answer.set('refresh_token', 'a-refresh-token'),
  },
  {
    name: 'code-hash-lost-in-background',
    summary: 'With prompt=none, the ID token beside a code has no c_hash.',
    caughtBy: ['ANS-060'],
    symptom: /with an ID token that has no c_hash/,
    async redirect(answer, { query }, sandbox) {
      const token = query.has('prompt', 'none') && answer.get('id_token');
      if (token) answer.set('id_token', await resign(token, sandbox, (claims) => delete claims.c_hash));
    },
  },
  {
    name: 'wider-background-check-shows-consent',
    summary: 'With prompt=none, an app that has a consent and asks for more is shown the consent page.',
    caughtBy: ['ANS-070'],
    symptom: /showed a consent page/,
    request: {
      authorization(request, sandbox) {
        const { query } = request;
        const consent = sessionOf(request, sandbox)?.authorizations?.[query.get('client_id') ?? ''];
        if (consent?.grantId && !query.has('max_age') && !query.has('claims') && !query.has('id_token_hint'))
          query.delete('prompt', 'none');
      },
    },
  },
  {
    name: 'scope-error-sent-to-first-address',
    summary: "The error invalid_scope goes to the app's first address, whichever the link named.",
    caughtBy: ['ANS-065'],
    symptom: /sent the app the error invalid_scope at another of its addresses/,
    response: {
      authorization({ headers, oidc }) {
        const [first] = oidc?.client?.redirectUris ?? [];
        const location = String(headers.location);
        if (first && location.includes('error=invalid_scope'))
          headers.location = location.replace(/^[^?#]*/, first.replace(/\?.*/, ''));
      },
    },
  },
];
