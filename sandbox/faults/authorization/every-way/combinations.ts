import { resign } from '../../../jwt';
import type { Fault } from '../../../model';
import { each } from '../../../tampering/mishaps';
import { losing, posted, sessionOf } from '../../../tampering/ways-in';

export const faults: Fault[] = [
  {
    name: 'posted-answer-refused-in-session',
    summary: 'For a signed-in user, response_mode=form_post is not supported.',
    caughtBy: ['AUT-840'],
    symptom: /with response_mode=form_post to be granted/,
    request: {
      authorization: (request, sandbox) =>
        sessionOf(request, sandbox) &&
        request.query.has('response_mode', 'form_post') &&
        request.query.set('response_mode', 'unknown'),
    },
  },
  {
    name: 'pushed-background-check-loses-mode',
    summary: 'A pushed request with prompt=none loses its response mode.',
    caughtBy: ['AUT-845'],
    symptom: /that was pushed, .*prompt=none to be answered in the response mode that it asked for/,
    request: {
      pushedAuthorization: ({ form }) => form.has('prompt', 'none') && form.delete('response_mode'),
    },
  },
  {
    name: 'hybrid-access-token-not-stored',
    summary: 'An access token that comes beside a code is not stored.',
    caughtBy: ['AUT-855'],
    symptom: /for "code token" to bring an access token that works/,
    redirect: (answer, _request, { store }) =>
      answer.has('code') && store.destroy('AccessToken', answer.get('access_token') ?? ''),
  },
  {
    name: 'background-id-token-unsigned',
    summary: 'With prompt=none, an ID token that goes through the browser is not signed.',
    caughtBy: ['IDT-150'],
    symptom: /with prompt=none to bring only ID tokens that are signed .* it is not signed/,
    async redirect(answer, { query }, sandbox) {
      const token = query.has('prompt', 'none') && answer.get('id_token');
      if (token)
        answer.set('id_token', await resign(token, sandbox, (_claims, header) => (header.alg = 'none')));
    },
  },
  {
    name: 'implicit-id-token-has-other-subject',
    summary: 'An ID token that comes with no code names the user in another way.',
    caughtBy: ['IDT-150'],
    symptom: /for "id_token.*" to name the user as the ID token of a code does/,
    async redirect(answer, _request, sandbox) {
      const token = !answer.has('code') && answer.get('id_token');
      if (token)
        answer.set('id_token', await resign(token, sandbox, (claims) => (claims.sub = `user:${claims.sub}`)));
    },
  },
  {
    name: 'nonce-waived-in-background',
    summary: 'With prompt=none, a sign-in through the browser needs no nonce.',
    caughtBy: ['IDT-132'],
    symptom: /with prompt=none, with no nonce, to bring no ID token through the browser/,
    request: {
      authorization: ({ query }) =>
        query.has('prompt', 'none') &&
        query.get('response_type')?.includes('id_token') &&
        !query.has('nonce') &&
        query.set('nonce', 'none'),
    },
  },
  ...each(
    { ...losing('id_token_hint'), name: 'hint-lost' },
    /sent by POST, with another user's ID token .* its code brought them/,
    [posted, 'OID-134'],
  ),
];
