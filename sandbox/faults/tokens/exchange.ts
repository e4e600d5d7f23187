import type { Fault } from '../../model';

const isExchange = (form: URLSearchParams): boolean => form.has('subject_token');

export const faults: Fault[] = [
  {
    name: 'exchange-returns-dead-token',
    summary: 'The token that an exchange brings is never stored.',
    caughtBy: ['EXC-010'],
    json: {
      token: (body, { form }, { store }) =>
        isExchange(form) && store.destroy('AccessToken', String(body.access_token)),
    },
  },
  {
    name: 'exchange-omits-type',
    summary: 'An exchange does not say what it issued.',
    caughtBy: ['EXC-020'],
    json: { token: (body) => delete body.issued_token_type },
  },
  {
    name: 'exchange-takes-any-token',
    summary: "A token that cannot be found is exchanged as the first user's.",
    caughtBy: ['EXC-030a', 'EXC-030b', 'EXC-030d'],
    rules: (honest, { users }) => ({
      exchangeableToken: (value, type) =>
        honest.exchangeableToken(value, type) ?? { accountId: users[0]?.subject, scope: 'stores' },
    }),
  },
  {
    name: 'exchange-guesses-type',
    summary: 'A subject token with no type is taken for an access token.',
    caughtBy: ['EXC-030c'],
    request: {
      token: ({ form }) =>
        isExchange(form) && form.set('subject_token_type', 'urn:ietf:params:oauth:token-type:access_token'),
    },
  },
  {
    name: 'exchange-errors-not-standard',
    summary: 'Every bad exchange gets invalid_grant.',
    caughtBy: ['EXC-050', 'EXC-060'],
    error: {
      token: (body, { status }, { form }) =>
        isExchange(form) && status === 400 && (body.error = 'invalid_grant'),
    },
  },
  {
    name: 'exchange-rescopes-in-silence',
    summary: 'An exchanged token has a scope that was not asked for, and the answer does not say so.',
    caughtBy: ['EXC-025'],
    rules: () => ({ exchangedScope: () => 'rewards' }),
    json: { token: (body, { form }) => form.has('subject_token') && delete body.scope },
  },
  {
    name: 'exchange-spends-subject',
    summary: 'An exchange ends the token that was exchanged.',
    caughtBy: ['EXC-015'],
    symptom: /to keep working after it was exchanged/,
    json: {
      token: (_body, { form }, { store }) => store.destroy('AccessToken', form.get('subject_token') ?? ''),
    },
  },
  {
    name: 'exchange-omits-lifetime',
    summary: 'An exchange does not say how long its token lasts.',
    caughtBy: ['EXC-022'],
    symptom: /to have expires_in/,
    json: { token: (body, { form }) => isExchange(form) && delete body.expires_in },
  },
  {
    name: 'exchange-guesses-actor-type',
    summary: 'An actor token with no type is taken for an access token.',
    caughtBy: ['EXC-030e'],
    symptom: /no actor_token_type to be refused, but it succeeded/,
    request: {
      token: ({ form }) =>
        form.has('actor_token') && form.set('actor_token_type', form.get('subject_token_type') ?? ''),
    },
  },
  {
    name: 'exchange-takes-refresh-token',
    summary: 'A refresh token is exchanged as if it were an access token.',
    caughtBy: ['EXC-033'],
    symptom: /labelled as an access token to be refused, but it succeeded/,
    rules: (honest, { store }) => ({
      exchangeableToken: (value, type) =>
        honest.exchangeableToken(value, type) ?? store.find('RefreshToken', value),
    }),
  },
  {
    name: 'exchange-only-looks-token-up',
    summary: 'A stored access token is exchanged, with no look at its expiry or its key.',
    caughtBy: ['EXC-035', 'EXC-037'],
    symptom: /(expired subject_token|no proof) to be refused, but it succeeded/,
    rules: (honest) => ({ exchangeableToken: (value) => honest.findAccessToken(value) }),
  },
  {
    name: 'exchanged-id-token-called-bearer',
    summary: 'The ID token that an exchange brings has the token_type Bearer.',
    caughtBy: ['EXC-021'],
    symptom: /token_type N_A, but it is "bearer"/,
    needs: ['exchange-offers-id-tokens'],
    json: { token: (body) => body.token_type === 'N_A' && (body.token_type = 'Bearer') },
  },
];
