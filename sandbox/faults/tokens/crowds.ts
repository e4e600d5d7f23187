import { setTimeout as delay } from 'node:timers/promises';
import { failure } from '../../http/response';
import type { Fault } from '../../model';

export const faults: Fault[] = [
  {
    name: 'token-answers-shared',
    summary: "Requests for users' tokens that overlap all get the access token of the last of them.",
    caughtBy: ['OVL-040'],
    symptom: /when requests overlap, as it does alone, but it stands for/,
    create() {
      let latest: unknown;
      return {
        json: {
          async token(body, { form }) {
            if (form.get('grant_type') === 'client_credentials') return;
            latest = body.access_token;
            await delay(100);
            body.access_token = latest;
          },
        },
      };
    },
  },
  {
    name: 'race-loser-gets-500',
    summary: 'A request for a code or a refresh token that another request is redeeming gets 500.',
    caughtBy: ['OVL-045'],
    symptom: /each of 3 rounds had a server error/,
    create() {
      const locked = new Set<string>();
      return {
        around: {
          async token(request, next) {
            const value = request.form.get('code') ?? request.form.get('refresh_token');
            if (!value) return next(request);
            if (locked.has(value)) return failure(500, 'server_error', 'Could not serialize access.');
            locked.add(value);
            await delay(100);
            return next(request).finally(() => locked.delete(value));
          },
        },
      };
    },
  },
];
