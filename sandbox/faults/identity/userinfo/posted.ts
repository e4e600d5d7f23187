import { json, type Json } from '../../../http/response';
import type { Fault } from '../../../model';

export const faults: Fault[] = [
  {
    name: 'posted-userinfo-never-ends',
    summary: 'A posted question about the user is answered from a cache that no revocation clears.',
    caughtBy: ['UIN-106'],
    symptom: /by POST for the user's details with a revoked token to be refused, but it succeeded/,
    create() {
      const cache = new Map<unknown, Json | undefined>();
      return {
        around: {
          async userinfo(request, next) {
            const known = request.method === 'POST' && cache.get(request.headers.authorization);
            const response = known ? json(known) : await next(request);
            if (response.status === 200) cache.set(request.headers.authorization, response.json);
            return response;
          },
        },
      };
    },
  },
];
