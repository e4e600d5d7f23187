import type { Fault } from '../../model';

export const faults: Fault[] = [
  {
    name: 'any-type-with-code-allowed',
    summary: 'An app that may have codes may use any response type that has "code" in it.',
    caughtBy: ['AUT-062'],
    symptom: /"code token" to bring no access token/,
    start({ engine: { Client } }) {
      const honest = Reflect.get(Client.prototype, 'responseTypeAllowed') as (type: string) => boolean;
      Client.prototype.responseTypeAllowed = function (type) {
        return honest.call(this, type.includes('code') ? 'code' : type);
      };
    },
  },
  {
    name: 'query-mode-takes-tokens',
    summary: 'response_mode=query is heeded for a response type with tokens.',
    caughtBy: ['IDT-107'],
    symptom: /to bring no token in the query/,
    create() {
      const states = new Set<string | null>();
      return {
        request: {
          authorization({ query }) {
            if (!query.has('response_mode', 'query')) return;
            states.add(query.get('state'));
            query.delete('response_mode');
          },
        },
        response: {
          authorizationFlow({ headers }) {
            const [address, fragment] = String(headers.location).split('#');
            if (fragment && states.has(new URLSearchParams(fragment).get('state')))
              headers.location = `${address}?${fragment}`;
          },
        },
      };
    },
  },
];
