import { setTimeout as delay } from 'node:timers/promises';
import type { Endpoint } from '../../http/endpoints';
import type { Request } from '../../http/request';
import type { Fault } from '../../model';

/** The first caller's credentials stay in one variable for as long as any request is under way. */
function sharingCallers(endpoint: Endpoint): Pick<Fault, 'create'> {
  return {
    create() {
      const waiting = new Set<Request>();
      let caller: string | undefined;
      const share = async (request: Request): Promise<void> => {
        if (waiting.size === 0) caller = request.headers.authorization;
        request.headers.authorization &&= caller;
        waiting.add(request);
        await delay(100);
        waiting.delete(request);
      };
      return { request: { [endpoint]: share } };
    },
  };
}

export const faults: Fault[] = [
  {
    name: 'token-endpoint-shares-caller',
    summary: 'Token requests that overlap are all served as the app of the first of them.',
    caughtBy: ['OVL-070', 'OVL-075'],
    symptom: /when another app asks at the same time|wrong secret to be refused beside valid ones/,
    ...sharingCallers('token'),
  },
  {
    name: 'api-shares-caller',
    summary: 'Calls that overlap are all served on the token of the first of them.',
    caughtBy: ['OVL-080'],
    symptom: /made-up token to be refused beside valid ones/,
    ...sharingCallers('resource'),
  },
  {
    name: 'api-notes-proofs-late',
    summary: 'The API looks a proof up among the used ones, and adds it a moment later.',
    caughtBy: ['OVL-085'],
    symptom: /simultaneous calls with one proof to succeed, but \d did/,
    create() {
      const used = new Set<unknown>();
      return {
        rules: (honest) => ({
          async proofChecks(claims, token, request) {
            const jti = Boolean(claims.jti) && !used.has(claims.jti);
            await delay(100);
            used.add(claims.jti);
            return { ...(await honest.proofChecks(claims, token, request)), jti };
          },
        }),
      };
    },
  },
];
