import { failure, type Json } from '../../http/response';
import { resign } from '../../jwt';
import type { Defect, Fault } from '../../model';
import { PARAMETERS, type Redeemed } from '../../tampering/codes-and-refresh';
import { changeStored } from '../../tampering/generations';
import { presented, reading } from '../../tampering/token-endpoint';

function describing(name: string, summary: string, edit: (body: Json) => unknown): Defect {
  return { name, summary, json: { resourceMetadata: edit } };
}

/** The request's own resource, or else a default one, replaces the resource of the grant. */
function rebinding(name: string, summary: string, kind: Redeemed): Defect {
  return reading(name, summary, (request, sandbox) => {
    const source = presented(request, sandbox, kind);
    const grant = sandbox.store.find('Grant', source?.grantId ?? '');
    if (!source?.grantId || !source.resource || !grant) return;
    const resource = request.form.get('resource') ?? `${sandbox.url}/api/invoices`;
    const resources = { ...(grant.resources as Json), [resource]: source.scope };
    sandbox.store.save('Grant', source.grantId, { ...grant, resources });
    sandbox.store.save(kind, request.form.get(PARAMETERS[kind]) ?? '', { ...source, resource });
  });
}

/** Unless the request names it again, the resource of the grant is forgotten. */
function forgetting(name: string, summary: string, kind: Redeemed): Defect {
  return reading(name, summary, ({ form }, sandbox) => {
    if (!form.has('resource'))
      changeStored(sandbox, kind, form.get(PARAMETERS[kind]), { resource: undefined });
  });
}

export const faults: Fault[] = [
  {
    name: 'resource-parameter-refused',
    summary: 'The token endpoint refuses every resource indicator as malformed.',
    caughtBy: ['RES-010'],
    around: {
      token: (request, next) =>
        request.form.has('resource')
          ? failure(400, 'invalid_request', 'The resource parameter is malformed.')
          : next(request),
    },
  },
  {
    name: 'malformed-resource-ignored',
    summary: 'A resource indicator that is not a proper URI is dropped.',
    caughtBy: ['RES-030'],
    request: {
      token: ({ form }) => !/^https?:[^#]*$/.test(form.get('resource') ?? '') && form.delete('resource'),
    },
  },
  {
    name: 'resource-metadata-as-text',
    summary: "A resource's metadata has the type text/plain.",
    caughtBy: ['PRM-010'],
    response: { resourceMetadata: ({ headers }) => (headers['content-type'] = 'text/plain') },
  },
  {
    ...describing(
      'resource-metadata-names-host',
      'Every resource gives the origin as its identifier.',
      (body) => (body.resource = new URL(String(body.resource)).origin),
    ),
    caughtBy: ['PRM-020'],
  },
  {
    ...describing(
      'resource-metadata-server-as-text',
      'authorization_servers is a text, not an array.',
      (body) => (body.authorization_servers = String(body.authorization_servers)),
    ),
    caughtBy: ['PRM-030'],
  },
  {
    ...describing(
      'resource-metadata-bare',
      "A resource's metadata has neither scopes nor a name.",
      (body) => delete body.scopes_supported && delete body.resource_name,
    ),
    caughtBy: ['PRM-040'],
  },
  {
    name: 'tokens-for-every-resource',
    summary: 'A JWT access token names both resources that take one as its audience.',
    caughtBy: ['RES-025'],
    symptom: /not to open \S+invoices, but the token from a valid request/,
    json: {
      async token(body, _request, sandbox) {
        const aud = ['orders', 'invoices'].map((name) => `${sandbox.url}/api/${name}`);
        const token = String(body.access_token);
        if (token.includes('.'))
          body.access_token = await resign(token, sandbox, (claims) => (claims.aud = aud));
      },
    },
  },
  {
    ...rebinding(
      'refresh-moves-resource',
      'A refresh is for the resource that it names, or else for a default one.',
      'RefreshToken',
    ),
    caughtBy: ['RES-040', 'RES-045'],
    symptom: /not to open \S+invoices, but the token from a request/,
  },
  {
    ...rebinding(
      'exchange-moves-resource',
      "A code's exchange is for the resource that it names, or else for a default one.",
      'AuthorizationCode',
    ),
    caughtBy: ['RES-050'],
    symptom: /not to open \S+invoices, but the token from a request/,
  },
  {
    ...forgetting(
      'refresh-sheds-audience',
      'A refresh that names no resource brings a token with no audience.',
      'RefreshToken',
    ),
    caughtBy: ['RES-046a', 'RES-047'],
    symptom: /which refuses a token for that resource, but the token from|to open \S+orders, but .* 401/,
  },
  {
    ...forgetting(
      'exchange-sheds-audience',
      "A code's exchange that names no resource brings a token with no audience.",
      'AuthorizationCode',
    ),
    caughtBy: ['RES-046b'],
    symptom: /which refuses a token for that resource, but the token from/,
  },
];
