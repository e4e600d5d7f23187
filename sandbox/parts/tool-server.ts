import { randomUUID } from 'node:crypto';
import { clientFixture, CODE_GRANTS } from '../client-fixture';
import { parametersOf, type Request } from '../http/request';
import { empty, json, Refusal, type Json, type Response } from '../http/response';
import type { Hooks, Sandbox } from '../model';
import type { Payload } from '../store';
import { admit } from './bearer';
import { SHOP_SCOPES } from './scopes';

export const DESCRIPTION = '/.well-known/oauth-protected-resource/mcp';
/** The sandbox fetches no URL, so it knows what this document says beforehand. */
export const DOCUMENT = 'https://document-app.invalid/client.json';
export const STATELESS = '2026-07-28';

declare module '../model' {
  interface Rules {
    /** The caller of the MCP endpoint. Throws the refusal. */
    mcpCaller: (request: Request, scope: string) => Promise<Payload>;
    isForMcp: (token: Payload) => boolean;
    /** Returns the id of a new session. */
    openSession: (caller: Payload) => string;
    /** Whose session that is, unless it has ended. */
    sessionOwner: (id: string) => string | undefined;
    mayUseSession: (owner: string, caller: Payload) => boolean;
    endSession: (id: string) => void;
    /** What the pages say of an app that is known by its document. */
    hostsShown: (documentHost: string, redirectHost: string) => string;
  }
}

const TOOLS = [
  { name: 'count_points', description: "Counts the user's reward points.", inputSchema: { type: 'object' } },
];

const nameOf = ({ accountId, clientId }: Payload): string => String(accountId ?? clientId);

export function rpcError(status: number, code: number, message: string, id: unknown = null): Response {
  return json({ jsonrpc: '2.0', id, error: { code, message } }, status);
}

export function eventStream(...messages: Json[]): Response {
  const text = messages.map((message) => `event: message\ndata: ${JSON.stringify(message)}\n\n`).join('');
  return {
    status: 200,
    headers: { 'content-type': 'text/event-stream', 'cache-control': 'no-store' },
    text: `: open\n\n${text}`,
  };
}

function reply({ id, method }: Json, more: Json = {}): Response {
  if (id === undefined) return empty(202);
  const result =
    method === 'tools/list'
      ? { tools: TOOLS }
      : method === 'tools/call'
        ? { content: [{ type: 'text', text: '120' }] }
        : undefined;
  return result
    ? json({ jsonrpc: '2.0', id, result: { ...result, ...more } })
    : rpcError(200, -32601, 'There is no such method.', id);
}

/** Both revisions: sessions for a client that starts with a handshake, and none for one that does not. */
async function serve(request: Request, { rules, url }: Sandbox): Promise<Response> {
  const { headers, json: message = {} } = request;
  if (headers.origin && headers.origin !== url) return rpcError(403, -32000, 'That origin is not allowed.');
  const caller = await rules.mcpCaller(request, 'stores');
  if (message.method === 'tools/call') await rules.mcpCaller(request, 'rewards');
  if (headers['mcp-protocol-version'] === STATELESS) {
    return headers['mcp-method'] === message.method
      ? reply(message, { resultType: 'complete' })
      : rpcError(400, -32020, 'The Mcp-Method header does not match the body.', message.id);
  }
  if (message.method === 'initialize') {
    const result = {
      protocolVersion: '2025-11-25',
      capabilities: { tools: {} },
      serverInfo: { name: 'shop', version: '1' },
    };
    return json({ jsonrpc: '2.0', id: message.id, result }, 200, {
      'mcp-session-id': rules.openSession(caller),
    });
  }
  const session = String(headers['mcp-session-id'] ?? '');
  if (!session) return rpcError(400, -32000, 'Send the Mcp-Session-Id header.');
  const owner = rules.sessionOwner(session);
  if (!owner || !rules.mayUseSession(owner, caller))
    return rpcError(404, -32001, 'There is no such session.');
  if (request.method === 'POST') return reply(message);
  if (request.method === 'GET') return eventStream();
  rules.endSession(session);
  return empty(204);
}

function lowerResourceHost(request: Request): void {
  const parameters = parametersOf(request);
  const [resource, second] = parameters.getAll('resource');
  if (resource?.endsWith('/mcp') && second === undefined)
    parameters.set(
      'resource',
      resource.replace(/^[^/]+\/\/[^/]+/, (start) => start.toLowerCase()),
    );
}

/** An MCP server at /mcp, and what its clients need of the authorization server. */
export const part: Hooks = {
  rules(honest, sandbox) {
    const sessions = new Map<string, string>();
    return {
      async mcpCaller(request, scope) {
        const token = await admit({ ...request, query: new URLSearchParams() }, sandbox, { scope });
        if (sandbox.rules.isForMcp(token)) return token;
        const challenge =
          'Bearer realm="shop", error="invalid_token", error_description="The token names no audience."';
        throw new Refusal(empty(401, { 'www-authenticate': challenge }));
      },
      isForMcp: ({ aud }) => aud !== undefined,
      openSession(caller) {
        const id = randomUUID();
        sessions.set(id, nameOf(caller));
        return id;
      },
      sessionOwner: (id) => sessions.get(id),
      mayUseSession: (owner, caller) => owner === nameOf(caller),
      endSession: (id) => sessions.delete(id),
      hostsShown: (documentHost, redirectHost) =>
        `It comes from ${documentHost}, and you will be sent to ${redirectHost}.`,
      presentation(client) {
        const usual = honest.presentation(client);
        if (client.clientId !== DOCUMENT) return usual;
        const hosts = [DOCUMENT, String(client.redirectUris?.[0])].map((each) => new URL(each).hostname) as [
          string,
          string,
        ];
        return { ...usual, description: sandbox.rules.hostsShown(...hosts) };
      },
    };
  },
  clients: (sandbox) => [
    clientFixture(sandbox, DOCUMENT, CODE_GRANTS, {
      client_name: 'Shop Assistant',
      token_endpoint_auth_method: 'none',
      redirect_uris: ['https://assistant.invalid/callback'],
    }),
  ],
  configure({ features, discovery }, { url }) {
    discovery.client_id_metadata_document_supported = true;
    const others = features.resourceIndicators?.getResourceServerInfo;
    features.resourceIndicators = {
      ...features.resourceIndicators,
      getResourceServerInfo: (context, indicator, client) =>
        indicator === `${url}/mcp` || !others
          ? { scope: SHOP_SCOPES.join(' '), accessTokenFormat: 'opaque' }
          : others(context, indicator, client),
    };
  },
  request: {
    authorization: lowerResourceHost,
    pushedAuthorization: lowerResourceHost,
    token: lowerResourceHost,
  },
  routes: {
    'GET,POST,DELETE /mcp': serve,
    [`GET ${DESCRIPTION}`]: (_request, { url, issuer }) =>
      json({
        resource: `${url}/mcp`,
        resource_name: 'Shop: tools',
        authorization_servers: [issuer],
        scopes_supported: ['stores'],
        bearer_methods_supported: ['header'],
      }),
  },
  response: {
    mcp({ headers, status }, _request, { url }) {
      const challenge = headers['www-authenticate'];
      const scope = status === 401 ? ', scope="stores"' : '';
      if (challenge)
        headers['www-authenticate'] =
          `${String(challenge)}${scope}, resource_metadata="${url}${DESCRIPTION}"`;
    },
  },
};
