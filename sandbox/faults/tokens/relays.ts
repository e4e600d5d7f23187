import { engineRequest } from '../../engine/bridge';
import type { Fault } from '../../model';
import type { Payload } from '../../store';
import { granting } from '../../tampering/granted-scopes';

const JWT_GRANT = 'urn:ietf:params:oauth:grant-type:jwt-bearer';

export const faults: Fault[] = [
  {
    name: 'exchange-remembers-tokens',
    summary: 'A token that was exchanged once is not looked up again.',
    caughtBy: ['EXC-150'],
    symptom: /with a revoked subject_token to be refused, but it succeeded/,
    create() {
      const seen = new Map<string, Payload | undefined>();
      return {
        rules: (honest) => ({
          exchangeableToken: (value, type) =>
            seen
              .set(value + type, seen.get(value + type) ?? honest.exchangeableToken(value, type))
              .get(value + type),
        }),
      };
    },
  },
  {
    name: 'actor-token-never-expires',
    summary: 'An actor token is only looked up.',
    caughtBy: ['EXC-152'],
    symptom: /with an expired actor_token to be refused, but it succeeded/,
    rules: (honest) => ({
      exchangeableToken: (value, type) =>
        value === engineRequest()?.form.get('actor_token')
          ? honest.findAccessToken(value)
          : honest.exchangeableToken(value, type),
    }),
  },
  {
    name: 'exchange-ignores-certificate',
    summary: 'A token that is bound to a certificate is exchanged for one that is not.',
    caughtBy: ['EXC-154'],
    symptom: /bound to a certificate, without it, to be refused, but it succeeded/,
    rules: (honest) => ({
      exchangeableToken(value, type) {
        const token = honest.findAccessToken(value);
        return token?.['x5t#S256'] && honest.isLive(token) ? token : honest.exchangeableToken(value, type);
      },
    }),
  },
  {
    name: 'exchange-pools-scopes',
    summary:
      "An exchange may bring the scopes of the acting party's token, and of those that the user's came from.",
    caughtBy: ['EXC-156'],
    symptom: /has both, to be refused, or granted without/,
    create() {
      const sources = new Map<unknown, string | undefined>();
      return {
        json: {
          token: (body, { form }, { rules }) =>
            sources.set(body.access_token, rules.findAccessToken(form.get('subject_token') ?? '')?.scope),
        },
        rules: (honest) => ({
          exchangedScope(requested, subject) {
            const actor = honest.findAccessToken(engineRequest()?.form.get('actor_token') ?? '');
            const scope = [subject.scope, actor?.scope, sources.get(subject.jti)].filter(Boolean).join(' ');
            return honest.exchangedScope(requested, requested ? { scope } : subject);
          },
        }),
      };
    },
  },
  {
    name: 'traded-token-kept-by-app',
    summary: 'The token for a JWT is kept for its app, and handed out again whomever the next JWT is about.',
    caughtBy: ['JWT-140'],
    symptom: /to stand for two users, but .* for both/,
    create() {
      let first: unknown;
      return {
        json: {
          token: (body, { form }) =>
            form.has('assertion') && (body.access_token = first ??= body.access_token),
        },
      };
    },
  },
  {
    name: 'jwt-grant-open-to-all',
    summary: 'Each app that has a key may use the JWT grant.',
    caughtBy: ['JWT-142'],
    symptom: /which lacks that grant, succeeded/,
    client: (client) =>
      client.jwks && (client.grant_types = [...new Set([...(client.grant_types ?? []), JWT_GRANT])]),
  },
  {
    ...granting('jwt-grant-takes-any-scope', 'A JWT brings whatever scopes are asked for.', JWT_GRANT),
    caughtBy: ['JWT-144'],
    symptom: /jwt-bearer to be refused, or granted without/,
  },
];
