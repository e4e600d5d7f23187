import type { Fault, Hooks } from '../../model';
import { STATELESS } from '../../parts/tool-server';
import { challengingMcp, unguarded } from '../../tampering/mcp';

const SERVED = /to be refused, but it succeeded/;

function status(honest: number, wrong: number): Hooks {
  return { response: { mcp: (response) => response.status === honest && (response.status = wrong) } };
}

export const faults: Fault[] = [
  {
    name: 'mcp-expects-other-audience',
    summary: 'The MCP server compares the audience with its address and a slash.',
    caughtBy: ['MCP-200', 'MCP-010'],
    symptom: /POST \/mcp answered 401/,
    rules: (_honest, { url }) => ({ isForMcp: ({ aud }) => aud === `${url}/mcp/` }),
  },
  {
    name: 'mcp-session-stands-for-token',
    summary: 'The MCP server checks the token only when a session starts.',
    caughtBy: ['MCP-210a', 'MCP-210b'],
    symptom: SERVED,
    ...unguarded(({ headers }) => 'mcp-session-id' in headers),
  },
  {
    name: 'mcp-session-remembers-token',
    summary: 'In a session, a token is only compared with the one that opened it.',
    caughtBy: ['MCP-226', 'MCP-227'],
    symptom: /once that (has expired|is revoked) to be refused, but it succeeded/,
    create() {
      const openers = new Map<unknown, unknown>();
      return {
        ...unguarded(
          ({ headers: { authorization, 'mcp-session-id': id } }) =>
            Boolean(id && authorization) && openers.get(id) === authorization,
        ),
        response: {
          mcp: ({ headers }, request) =>
            openers.set(headers['mcp-session-id'], request.headers.authorization),
        },
      };
    },
  },
  {
    name: 'mcp-guards-only-post',
    summary: 'The MCP server checks the token of a POST, and of no other method.',
    caughtBy: ['MCP-210c', 'MCP-210d'],
    symptom: SERVED,
    ...unguarded(({ method }) => method !== 'POST'),
  },
  {
    name: 'mcp-old-revision-unguarded',
    summary: 'The MCP server checks tokens only in the revision that has no handshake.',
    caughtBy: ['MCP-210e', 'MCP-210h'],
    symptom: SERVED,
    ...unguarded(({ headers }) => headers['mcp-protocol-version'] !== STATELESS),
  },
  {
    name: 'mcp-new-revision-unguarded',
    summary: 'The MCP server checks tokens only in the revision that has a handshake.',
    caughtBy: ['MCP-210f'],
    symptom: SERVED,
    ...unguarded(({ headers }) => headers['mcp-protocol-version'] === STATELESS),
  },
  {
    name: 'mcp-tools-unguarded',
    summary: 'The MCP server calls a tool for anyone.',
    caughtBy: ['MCP-210g', 'MCP-250'],
    symptom: SERVED,
    ...unguarded(({ json }) => json?.method === 'tools/call'),
  },
  {
    name: 'mcp-bad-token-crashes',
    summary: 'The MCP server answers a bad or expired token with status 500.',
    caughtBy: ['MCP-220b', 'MCP-225'],
    symptom: /to get status 401, but POST \/mcp answered 500/,
    response: {
      mcp: (response, { headers }) =>
        response.status === 401 && headers.authorization && (response.status = 500),
    },
  },
  {
    name: 'mcp-takes-token-in-url',
    summary: 'The MCP server takes a token from the query.',
    caughtBy: ['MCP-230'],
    symptom: SERVED,
    request: {
      mcp: ({ query, headers }) =>
        query.has('access_token') && (headers.authorization = `Bearer ${query.get('access_token')}`),
    },
  },
  {
    name: 'mcp-ignores-audience',
    summary: 'The MCP server takes every token of its authorization server, whatever it is for.',
    caughtBy: ['MCP-240a'],
    symptom: /a token for https?:.* to be refused, but it succeeded/,
    rules: (honest, { url, rules }) => ({
      audienceFits: (token, resource) => resource === `${url}/mcp` || honest.audienceFits(token, resource),
      mcpCaller: async (request, scope) =>
        (await rules.readJwtAccessToken(String(request.headers.authorization).slice('Bearer '.length))) ??
        honest.mcpCaller(request, scope),
    }),
  },
  {
    name: 'mcp-takes-tokens-for-nobody',
    summary: 'The MCP server takes a token that has no audience.',
    caughtBy: ['MCP-240b'],
    symptom: SERVED,
    rules: () => ({ isForMcp: () => true }),
  },
  {
    name: 'mcp-takes-refresh-token',
    summary: 'The MCP server looks a token up without regard to its kind.',
    caughtBy: ['MCP-240c'],
    symptom: SERVED,
    rules: (honest, { store }) => ({
      mcpCaller: async (request, scope) =>
        store.find('RefreshToken', String(request.headers.authorization).slice('Bearer '.length)) ??
        honest.mcpCaller(request, scope),
    }),
  },
  {
    name: 'mcp-small-scope-gets-401',
    summary: 'The MCP server refuses with status 401 where 403 is due.',
    caughtBy: ['MCP-250', 'MCP-330'],
    symptom: /to get status 403/,
    ...status(403, 401),
  },
  {
    name: 'mcp-keeps-scope-secret',
    summary: "The MCP server's 403 does not say which scope is missing.",
    caughtBy: ['MCP-255'],
    symptom: /to have a scope that has rewards/,
    ...challengingMcp(403, (header) => header.replace(/, scope="[^"]*"/, '')),
  },
  {
    name: 'mcp-session-open-to-all-users',
    summary: "Any user's token opens any MCP session.",
    caughtBy: ['MCP-300'],
    symptom: SERVED,
    rules: () => ({ mayUseSession: () => true }),
  },
  {
    name: 'mcp-sessions-counted',
    summary: 'The id of an MCP session is a counter.',
    caughtBy: ['MCP-310'],
    symptom: /they differ by \d+ at most/,
    rules(honest) {
      const ids: string[] = [];
      const real = (id: string): string => ids[Number(id) - 1] ?? '';
      return {
        openSession: (caller) => String(ids.push(honest.openSession(caller))),
        sessionOwner: (id) => honest.sessionOwner(real(id)),
        endSession: (id) => honest.endSession(real(id)),
      };
    },
  },
  {
    name: 'mcp-session-never-ends',
    summary: 'The MCP server says that it has ended a session, and keeps it.',
    caughtBy: ['MCP-320'],
    symptom: SERVED,
    rules: () => ({ endSession() {} }),
  },
  {
    name: 'mcp-ignores-origin',
    summary: 'The MCP server never looks at the Origin header.',
    caughtBy: ['MCP-330'],
    symptom: SERVED,
    request: { mcp: ({ headers }) => delete headers.origin },
  },
  {
    name: 'mcp-ignores-method-header',
    summary: 'The MCP server never compares the Mcp-Method header with the body.',
    caughtBy: ['MCP-340'],
    symptom: SERVED,
    request: { mcp: ({ headers, json }) => (headers['mcp-method'] = String(json?.method)) },
  },
];
