import type { Json } from '../../http/response';
import type { Fault, Hooks } from '../../model';
import { namedToken } from '../../tampering/origins';

export const faults: Fault[] = [
  {
    name: 'device-tokens-stay-active',
    summary: "Introspection keeps its answer about a device's token, whatever becomes of the token.",
    caughtBy: ['ANS-180'],
    symptom: /called active the access token of "kiosk-app" after "kiosk-app" revoked its access token/,
    create(): Hooks {
      const answers = new Map<unknown, Json>();
      return {
        json: {
          introspection(body, request, sandbox) {
            const token = request.form.get('token');
            if (body.active && namedToken(request, sandbox)?.gty === 'device_code') answers.set(token, body);
            Object.assign(body, answers.get(token));
          },
        },
      };
    },
  },
];
