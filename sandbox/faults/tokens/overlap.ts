import { setTimeout as delay } from 'node:timers/promises';
import { failure, type Json, type Response } from '../../http/response';
import type { Fault } from '../../model';

/** Each answer waits in one variable, which the next request overwrites. */
function sharingAnswers(endpoint: 'userinfo' | 'introspection'): Pick<Fault, 'symptom' | 'create'> {
  return {
    symptom: /when requests overlap.*answers named another/,
    create() {
      let latest: Json | undefined;
      const overwrite = async (response: Response): Promise<void> => {
        if (!response.json?.sub) return;
        latest = response.json;
        await delay(100);
        response.json = latest;
      };
      return { response: { [endpoint]: overwrite } };
    },
  };
}

export const faults: Fault[] = [
  {
    name: 'overlap-crashes',
    summary: 'A token request gets 500 while another is being served.',
    caughtBy: ['OVL-010'],
    symptom: /when they overlap.*answered 500/,
    create() {
      let isBusy = false;
      return {
        around: {
          async token(request, next) {
            if (isBusy) return failure(500, 'server_error', 'The database is locked.');
            isBusy = true;
            await delay(30);
            return next(request).finally(() => (isBusy = false));
          },
        },
      };
    },
  },
  {
    name: 'userinfo-answers-shared',
    summary: 'Userinfo requests that overlap all get the answer to the last of them.',
    caughtBy: ['OVL-020'],
    ...sharingAnswers('userinfo'),
  },
  {
    name: 'introspection-answers-shared',
    summary: "Introspections of users' tokens that overlap all get the answer to the last of them.",
    caughtBy: ['OVL-030'],
    ...sharingAnswers('introspection'),
  },
];
