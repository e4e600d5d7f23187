import type { Fault } from '../../model';
import { now } from '../../store';
import { changeStored } from '../../tampering/generations';
import { isGrant } from '../../tampering/token-endpoint';

export const faults: Fault[] = [
  {
    name: 'refresh-takes-default-lifetime',
    summary: "A refresh gives its token the server's usual hour, whatever is set for the app, and says so.",
    caughtBy: ['ANS-192'],
    symptom: /an expires_in of 3600 at a refresh .*, whose first token had 2/,
    json: {
      token(body, request, sandbox) {
        if (!isGrant(request, 'refresh_token')) return;
        body.expires_in = 3600;
        changeStored(sandbox, 'AccessToken', body.access_token, { exp: now() + 3600 });
      },
    },
  },
];
