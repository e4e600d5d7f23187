import { randomUUID } from 'node:crypto';
import { copyRequest, type Request } from '../../http/request';
import { failure, json } from '../../http/response';
import type { Fault, Sandbox } from '../../model';
import type { Payload } from '../../store';
import { changeStored } from '../../tampering/generations';
import { actAs, callerOf, isGrant } from '../../tampering/token-endpoint';

const idIn = ({ path }: Request): string => path.split('/')[2] ?? '';

function move(request: Request, id: unknown, sandbox: Sandbox): void {
  const addresses = [request.json?.redirect_uris].flat().filter((each) => !String(each).includes('#'));
  if (request.method === 'PUT') changeStored(sandbox, 'Client', id, { redirect_uris: addresses } as Payload);
}

export const faults: Fault[] = [
  {
    name: 'update-checks-token-late',
    summary: 'An update is stored before its token is looked at.',
    caughtBy: ['REG-300'],
    symptom: /to update the entry were refused, and carried out all the same/,
    error: {
      clientConfiguration: (_body, { status }, request, sandbox) =>
        status === 401 && move(request, idIn(request), sandbox),
    },
  },
  {
    name: 'update-goes-by-body',
    summary: 'An update is authorized by its address, and stored under the client_id in its body.',
    caughtBy: ['REG-310'],
    symptom: /to stay after .* sent an update with that app's client_id/,
    request: {
      clientConfiguration: (request, sandbox) =>
        request.json?.client_id !== idIn(request) && move(request, request.json?.client_id, sandbox),
    },
  },
  {
    name: 'update-stored-in-part',
    summary: 'The addresses of an update are stored one by one, until a bad one is met.',
    caughtBy: ['REG-315'],
    symptom: /to stay after an update that was refused/,
    error: {
      clientConfiguration: (_body, { status }, request, sandbox) =>
        status === 400 && move(request, idIn(request), sandbox),
    },
  },
  {
    name: 'update-revives-app',
    summary: "A deletion leaves the entry's token, and an update writes the entry anew.",
    caughtBy: ['REG-317'],
    symptom: /deleted app to be refused, but it succeeded/,
    create() {
      const tokens = new Map<string, unknown>();
      return {
        around: {
          clientConfiguration(request, next, { store }) {
            const [id, { authorization }] = [idIn(request), request.headers];
            if (request.method === 'DELETE') tokens.set(id, authorization);
            if (request.method !== 'PUT' || !authorization || tokens.get(id) !== authorization)
              return next(request);
            store.save('Client', id, request.json as Payload);
            return json(request.json ?? {});
          },
        },
      };
    },
  },
  {
    name: 'entry-secret-replaced-unsaid',
    summary: 'Each read or update stores a new secret, and answers with the old one.',
    caughtBy: ['REG-320'],
    symptom: /to exchange a code after an? (read|update) was not: .*invalid_client/,
    json: {
      clientConfiguration: (body, _request, sandbox) =>
        changeStored(sandbox, 'Client', body.client_id, { client_secret: randomUUID() }),
    },
  },
  {
    name: 'update-wipes-secret',
    summary: 'An update that leaves the secret out wipes it, and any secret then matches.',
    caughtBy: ['REG-325'],
    symptom: /after an update with a made-up secret in the body succeeded/,
    create() {
      const wiped = new Set<unknown>();
      return {
        json: {
          clientConfiguration: (body, request) =>
            request.json && !request.json.client_secret && wiped.add(body.client_id),
        },
        request: {
          token: (request, sandbox) =>
            wiped.has(callerOf(request)) && actAs(request, callerOf(request), sandbox),
        },
      };
    },
  },
  {
    name: 'registered-apps-have-every-grant',
    summary: 'The grants of an app are checked only where an administrator has set it up.',
    caughtBy: ['REG-340'],
    symptom: /which its entry lacks, to be refused, but it succeeded/,
    around: {
      async token(request, next, sandbox) {
        const id = callerOf(request) ?? '';
        const entry = sandbox.store.find('Client', id);
        if (!entry || !isGrant(request, 'client_credentials')) return next(request);
        changeStored(sandbox, 'Client', id, { grant_types: ['authorization_code', 'client_credentials'] });
        return next(request).finally(() => sandbox.store.save('Client', id, entry));
      },
    },
  },
  {
    name: 'deleted-public-app-refreshes',
    summary: "A public app's entry is only hidden when it is deleted, and a refresh does not look at that.",
    caughtBy: ['REG-350'],
    symptom: /as a deleted public app to be refused, but it succeeded/,
    around: {
      async clientConfiguration(request, next, { store }) {
        const isPublic = store.find('Client', idIn(request))?.token_endpoint_auth_method === 'none';
        if (request.method !== 'DELETE' || !isPublic) return next(request);
        const reading = await next(copyRequest(request, { method: 'GET' }));
        return reading.status === 200 ? { status: 204, headers: {}, text: '' } : reading;
      },
    },
  },
  {
    name: 'update-takes-over-entry',
    summary: 'An update is stored under the client_id in its body, and ends the token of that entry.',
    caughtBy: ['REG-310'],
    symptom: /to keep its entry after .* sent an update with that app's client_id/,
    create() {
      const taken = new Set<unknown>();
      return {
        around: {
          clientConfiguration(request, next, sandbox) {
            if (taken.has(idIn(request))) return failure(401, 'invalid_token', 'The token is not valid.');
            const named = request.json?.client_id;
            if (named && named !== idIn(request)) {
              move(request, named, sandbox);
              taken.add(named);
            }
            return next(request);
          },
        },
      };
    },
  },
  {
    name: 'missing-entry-crashes-update',
    summary: 'An update reads the scopes of its entry before it sees that there is none.',
    caughtBy: ['REG-317', 'ANS-500'],
    symptom: /PUT \/register\/\S+ answered 500/,
    around: {
      clientConfiguration: (request, next, { store }) =>
        request.method === 'PUT' && !store.find('Client', idIn(request))
          ? failure(500, 'server_error', 'Something went wrong.')
          : next(request),
    },
  },
];
