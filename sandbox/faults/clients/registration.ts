import { copyRequest } from '../../http/request';
import { empty, failure, type Json } from '../../http/response';
import type { Defect, Fault, Hooks, Sandbox } from '../../model';

function answering(name: string, summary: string, edit: (body: Json) => unknown): Defect {
  return { name, summary, json: { registration: edit } };
}

interface ClientSchema {
  grant_types: string[];
  invalidate: (this: ClientSchema, message: string) => void;
  redirectUris: (this: ClientSchema, ...parameters: unknown[]) => void;
}

/** What checks a client's metadata in the engine, when it is registered and whenever it is loaded. */
const schemaOf = ({ engine }: Sandbox): ClientSchema =>
  (engine.Client as unknown as { Schema: { prototype: ClientSchema } }).Schema.prototype;

const takesAnyRedirect: Hooks = {
  rules: () => ({ mayRegister: () => true }),
  start(sandbox) {
    const schema = schemaOf(sandbox);
    const { invalidate } = schema;
    schema.invalidate = function (message) {
      if (!message.startsWith('redirect_uris')) invalidate.call(this, message);
    };
    schema.redirectUris = () => undefined;
  },
};

const takesChosenSecret: Hooks = {
  request: {
    clientConfiguration({ json }, { store }) {
      const id = String(json?.client_id);
      const client = store.find('Client', id);
      if (client && typeof json?.client_secret === 'string')
        store.save('Client', id, { ...client, client_secret: json.client_secret });
    },
  },
};

export const faults: Fault[] = [
  {
    name: 'registration-answers-200',
    summary: 'A registration is answered with status 200.',
    caughtBy: ['REG-010'],
    response: { registration: (response) => response.status === 201 && (response.status = 200) },
  },
  {
    ...answering(
      'registration-returns-hashed-secret',
      'The answer has what is stored of the secret, not the secret.',
      (body) => (body.client_secret &&= `sha256-${String(body.client_id)}`),
    ),
    caughtBy: ['REG-015'],
  },
  {
    ...answering(
      'registration-omits-secret-expiry',
      'A secret comes without client_secret_expires_at.',
      (body) => delete body.client_secret_expires_at,
    ),
    caughtBy: ['REG-020'],
  },
  {
    ...answering(
      'registration-secrets-shared',
      'Every registered app is given the same secret.',
      (body) => (body.client_secret &&= 'the-same-for-every-client'),
    ),
    caughtBy: ['REG-045'],
  },
  {
    ...answering(
      'registration-address-relative',
      "The entry's address lacks its origin.",
      (body) => (body.registration_client_uri = new URL(String(body.registration_client_uri)).pathname),
    ),
    caughtBy: ['REG-200'],
  },
  {
    name: 'registration-omits-metadata',
    summary: 'The answers about an app leave out its redirect URIs.',
    caughtBy: ['REG-030', 'REG-210'],
    json: {
      registration: (body) => delete body.redirect_uris,
      clientConfiguration: (body) => delete body.redirect_uris,
    },
  },
  {
    name: 'registration-refuses-unknown-metadata',
    summary: 'A registration with an unknown member is refused.',
    caughtBy: ['REG-040'],
    around: {
      registration: (request, next) =>
        Object.keys(request.json ?? {}).every((name) =>
          /^(client_|redirect_|grant_|response_|token_|application_|scope)/.test(name),
        )
          ? next(request)
          : failure(400, 'invalid_client_metadata', 'A member is unknown.'),
    },
  },
  {
    name: 'registration-takes-any-redirect',
    summary: 'Redirect URIs are registered without a check.',
    caughtBy: ['REG-050', 'REG-060', 'REG-065', 'REG-223'],
    symptom: /(redirect address|private scheme).* to be refused/,
    ...takesAnyRedirect,
  },
  {
    ...answering(
      'registration-lists-bad-redirect-otherwise',
      "Any redirect URI is registered, and listed percent-encoded beside the server's own test address.",
      (body) =>
        (body.redirect_uris = [(body.redirect_uris ?? []) as string[], 'https://console.invalid/callback']
          .flat()
          .map((uri) => uri.replaceAll(' ', '%20'))),
    ),
    caughtBy: ['REG-050c', 'REG-050d', 'REG-065'],
    symptom: /registered as it came/,
    ...takesAnyRedirect,
  },
  {
    name: 'registration-takes-inconsistent-types',
    summary: 'Grant types and response types are not compared.',
    caughtBy: ['REG-080'],
    start(sandbox) {
      const schema = schemaOf(sandbox);
      const { redirectUris } = schema;
      // The engine's next move is to add each grant that a response type needs.
      schema.redirectUris = function (...parameters) {
        Object.defineProperty(this.grant_types, 'push', { value: () => 0, configurable: true });
        redirectUris.apply(this, parameters);
      };
    },
  },
  {
    name: 'registration-errors-not-standard',
    summary: 'Every bad registration gets invalid_request.',
    caughtBy: ['REG-055'],
    error: { registration: (body, { status }) => status === 400 && (body.error = 'invalid_request') },
  },
  {
    name: 'registration-takes-chosen-id',
    summary: 'An app may choose its client_id.',
    caughtBy: ['REG-070'],
    create() {
      let chosen: unknown;
      return {
        request: { registration: ({ json }) => (chosen = json?.client_id) },
        configure: ({ features }) =>
          Object.assign(features.registration ?? {}, { idFactory: () => chosen ?? crypto.randomUUID() }),
      };
    },
  },
  {
    name: 'registration-takes-any-token',
    summary: 'Any bearer token opens the registration endpoint.',
    caughtBy: ['REG-090'],
    request: {
      registration: ({ headers }, { keys }) =>
        (headers.authorization &&= `Bearer ${keys.secret('registration')}`),
    },
  },
  {
    name: 'update-adds-redirects',
    summary: 'An update adds to the redirect URIs, and removes none.',
    caughtBy: ['REG-220'],
    request: {
      clientConfiguration({ json }, { store }) {
        if (json)
          json.redirect_uris = [
            ...new Set(
              [json.redirect_uris, store.find('Client', String(json.client_id))?.redirect_uris].flat(),
            ),
          ];
      },
    },
  },
  {
    name: 'update-takes-chosen-secret',
    summary: 'An update sets whatever secret it holds.',
    caughtBy: ['REG-230'],
    ...takesChosenSecret,
  },
  {
    name: 'update-takes-chosen-secret-in-silence',
    summary: 'An update sets whatever secret it holds, and its answer has no secret.',
    caughtBy: ['REG-230'],
    symptom: /registered as it came/,
    json: { clientConfiguration: (body) => delete body.client_secret },
    ...takesChosenSecret,
  },
  {
    name: 'deletion-answers-200',
    summary: 'A deletion is answered with status 200.',
    caughtBy: ['REG-240'],
    response: { clientConfiguration: (response) => response.status === 204 && (response.status = 200) },
  },
  {
    name: 'entries-open-to-all',
    summary: "An app's entry needs no token of its own.",
    caughtBy: ['REG-250'],
    request: {
      clientConfiguration({ headers, path }, { store }) {
        const [own] = store.list({ kind: 'RegistrationAccessToken', clientId: path.split('/')[2] });
        if (own) headers.authorization = `Bearer ${own.id}`;
      },
    },
  },
  {
    name: 'self-deletion-does-nothing',
    summary: 'An app that deletes itself gets 204, and lives on.',
    caughtBy: ['REG-260', 'REG-270', 'REG-275', 'REG-280'],
    symptom: /deleted/,
    around: {
      async clientConfiguration(request, next) {
        if (request.method !== 'DELETE') return next(request);
        const reading = await next(copyRequest(request, { method: 'GET' }));
        return reading.status === 200 ? empty(204) : reading;
      },
    },
  },
  {
    name: 'issued-secret-short',
    summary: 'A new app is given a secret of ten characters.',
    caughtBy: ['REG-047'],
    json: {
      registration: (body) =>
        typeof body.client_secret === 'string' && (body.client_secret = body.client_secret.slice(0, 10)),
    },
  },
  {
    name: 'entry-address-plain',
    summary: "An entry's address has the scheme that is used behind the proxy.",
    caughtBy: ['REG-205'],
    json: {
      registration: (body) =>
        (body.registration_client_uri = String(body.registration_client_uri).replace(/^https/, 'http')),
    },
  },
  {
    name: 'old-addresses-cached',
    summary: 'A redirect URI that was once accepted for an app is accepted from then on.',
    caughtBy: ['REG-226'],
    symptom: /given up not to send the user to that address/,
    start({ engine: { Client } }) {
      const accepted = new Set<string>();
      const honest = Reflect.get(Client.prototype, 'redirectUriAllowed');
      Client.prototype.redirectUriAllowed = function (uri) {
        if (honest.call(this, uri)) accepted.add(`${this.clientId} ${uri}`);
        return accepted.has(`${this.clientId} ${uri}`);
      };
    },
  },
];
