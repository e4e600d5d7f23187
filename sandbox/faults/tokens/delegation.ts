import type { Request } from '../../http/request';
import { resign } from '../../jwt';
import type { Fault, Hooks } from '../../model';
import type { Payload } from '../../store';
import { changeStored } from '../../tampering/generations';

/** An exchange takes the token that `pick` finds in it, if that was ever issued as `member`. */
function remembering(member: string, pick: (request: Request) => unknown): () => Hooks {
  return () => {
    const issued = new Map<unknown, Payload | undefined>();
    const excused = new Set<unknown>();
    return {
      request: { token: (request) => excused.add(pick(request)) },
      json: {
        token(body, _request, { store }) {
          issued.set(body[member], store.find('AccessToken', String(body.access_token)));
        },
      },
      rules: (honest) => ({
        exchangeableToken: (value, type) =>
          (excused.has(value) ? issued.get(value) : undefined) ?? honest.exchangeableToken(value, type),
      }),
    };
  };
}

export const faults: Fault[] = [
  {
    name: 'exchange-only-decodes-id-token',
    summary: 'An ID token is exchanged with no look at its signature.',
    caughtBy: ['EXC-120'],
    needs: ['exchange-takes-more-types'],
    symptom: /to exchange an ID token .* to be refused, but it succeeded/,
    request: {
      async token({ form }, sandbox) {
        if (form.get('subject_token_type')?.endsWith(':id_token'))
          form.set(
            'subject_token',
            await resign(form.get('subject_token'), sandbox, (_claims, header) => (header.alg = 'RS256')),
          );
      },
    },
  },
  {
    name: 'exchange-takes-revoked-refresh-token',
    summary: 'A refresh token is exchanged with no look at whether it was revoked.',
    caughtBy: ['EXC-122'],
    needs: ['exchange-takes-more-types'],
    symptom: /a revoked refresh token to be refused, but it succeeded/,
    create: remembering('refresh_token', ({ form }) => {
      const type = form.get('subject_token_type') ?? '';
      if (!type.endsWith(':refresh_token')) return undefined;
      form.set('subject_token_type', type.replace('refresh', 'access'));
      return form.get('subject_token');
    }),
  },
  {
    name: 'exchange-takes-revoked-actor',
    summary: 'An actor token is taken with no look at whether it was revoked.',
    caughtBy: ['EXC-124'],
    symptom: /with a revoked actor_token to be refused, but it succeeded/,
    create: remembering('access_token', ({ form }) => form.get('actor_token')),
  },
  {
    name: 'exchange-trusts-other-labels',
    summary: 'An access token that is said to be of another type is taken with no look at its revocation.',
    caughtBy: ['EXC-125'],
    symptom: /a revoked access token, with "\w+" as its \w+_type, to be refused, but it succeeded/,
    create: remembering('access_token', ({ form }) => {
      const name = ['subject_token', 'actor_token'].find(
        (each) => form.get(`${each}_type`)?.endsWith(':access_token') === false,
      );
      return name && form.get(name);
    }),
  },
  {
    name: 'exchange-takes-any-proof',
    summary: 'A bound token is exchanged with a proof of any key.',
    caughtBy: ['EXC-126'],
    symptom: /a proof that comes from another key to be refused, but it succeeded/,
    create: remembering('access_token', ({ form, headers }) => headers.dpop && form.get('subject_token')),
  },
  {
    name: 'exchange-issues-for-caller',
    summary:
      'The token from an exchange stands for the acting party, or else for the last user in the table.',
    caughtBy: ['EXC-130'],
    symptom: /sub to be .* after an exchange too/,
    json: {
      token(body, { form }, sandbox) {
        if (!form.has('subject_token')) return;
        const actor = sandbox.rules.findAccessToken(form.get('actor_token') ?? '');
        const accountId = actor?.accountId ?? sandbox.users.at(-1)?.subject;
        const token = sandbox.store.find('AccessToken', String(body.access_token));
        changeStored(sandbox, 'AccessToken', body.access_token, { accountId });
        changeStored(sandbox, 'Grant', token?.grantId, { accountId });
      },
    },
  },
  {
    name: 'actor-named-by-text',
    summary: "The act claim is the acting party's id, and no object.",
    caughtBy: ['EXC-135'],
    symptom: /act to be an object .*, but it is "/,
    json: { introspection: (body) => (body.act &&= (body.act as { sub?: string }).sub) },
  },
];
