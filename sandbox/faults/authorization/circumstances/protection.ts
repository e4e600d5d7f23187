import { decodeJwt } from 'jose';
import { engineRequest } from '../../../engine/bridge';
import { cookieOf } from '../../../http/request';
import type { Fault } from '../../../model';
import { sessionOf } from '../../../tampering/ways-in';

export const faults: Fault[] = [
  {
    name: 'protection-waived-in-session',
    summary: "A signed-in user's link need not be pushed, and its request object is read unchecked.",
    caughtBy: ['AUT-538'],
    symptom: /who gave that app access before, .* to be refused, but it was granted/,
    request: {
      authorization(request, sandbox) {
        const object = sessionOf(request, sandbox) && request.query.get('request');
        if (!object) return;
        request.query.delete('request');
        for (const [name, value] of Object.entries(decodeJwt(object))) request.query.set(name, String(value));
      },
    },
    start(sandbox) {
      const { Client } = sandbox.engine;
      const find = Client.find.bind(Client);
      const isWaived = (request = engineRequest()): unknown =>
        request?.path === '/authorize' && sessionOf(request, sandbox);
      Client.find = async (id) => {
        const client = await find(id);
        for (const name of ['requirePushedAuthorizationRequests', 'requireSignedRequestObject'])
          if (client && Object.getOwnPropertyDescriptor(client, name)?.value)
            Object.defineProperty(client, name, { get: () => !isWaived() });
        return client;
      };
    },
  },
  {
    name: 'state-reflected-after-wrong-password',
    summary: 'The page after a wrong password holds the state in a hidden field, as it was sent.',
    caughtBy: ['AUT-539'],
    symptom: /mistyped the password at first, .* holds it as it was sent/,
    response: {
      interaction(response, request, { store }) {
        const { params } = store.find('Interaction', cookieOf(request, '_interaction') ?? '') ?? {};
        if (response.text.includes('is incorrect'))
          response.text = response.text.replace(
            '</form>',
            () => `</form><input type="hidden" value="${String(params?.state)}">`,
          );
      },
    },
  },
];
