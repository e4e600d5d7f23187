import type { Oddity } from '../model';
import { eventStream, rpcError } from '../parts/tool-server';

export const oddities: Oddity[] = [
  {
    name: 'mcp-answers-by-stream',
    summary: 'The MCP server answers with an event stream, which has a notification before the reply.',
    response: {
      mcp(response) {
        if (!response.json?.result) return;
        const notice = {
          jsonrpc: '2.0',
          method: 'notifications/message',
          params: { level: 'info', data: 'Working' },
        };
        const { text, headers } = eventStream(notice, response.json);
        Object.assign(response, { text, json: undefined, headers: { ...response.headers, ...headers } });
      },
    },
  },
  {
    name: 'mcp-description-unannounced',
    summary: "The MCP server's 401 does not point to its description, which is at the well-known address.",
    response: {
      mcp({ status, headers }) {
        if (status === 401)
          headers['www-authenticate'] = String(headers['www-authenticate']).replace(
            /, resource_metadata="[^"]*"/,
            '',
          );
      },
    },
  },
  {
    name: 'mcp-invites-every-origin',
    summary:
      'The MCP server is meant for the pages of any site, and says so by CORS. That is safe only over TLS.',
    apart: ['MCP-330'],
    request: { mcp: ({ headers }) => delete headers.origin },
    response: { mcp: ({ headers }) => (headers['access-control-allow-origin'] = '*') },
  },
  {
    name: 'mcp-session-keeps-its-token',
    summary: 'An MCP session takes only the token that opened it, and that only while it is good.',
    create() {
      const openers = new Map<unknown, unknown>();
      return {
        around: {
          async mcp(request, next) {
            const { authorization, 'mcp-session-id': id } = request.headers;
            if (id && authorization && openers.get(id) !== authorization)
              return rpcError(404, -32001, 'There is no such session.');
            const response = await next(request);
            openers.set(response.headers['mcp-session-id'], authorization);
            return response;
          },
        },
      };
    },
    apart: ['MCP-226', 'MCP-227'],
  },
];
