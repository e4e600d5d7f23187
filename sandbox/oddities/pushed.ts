import { failure } from '../http/response';
import type { Oddity } from '../model';

export const oddities: Oddity[] = [
  {
    name: 'push-required-of-all',
    summary: 'Every app has to push its request, and the metadata says so (RFC 9126 §5).',
    apart: ['PAR-140', 'MCP-480'],
    configure: ({ features }) =>
      (features.pushedAuthorizationRequests = {
        ...features.pushedAuthorizationRequests,
        requirePushedAuthorizationRequests: true,
      }),
  },
  {
    name: 'link-beside-push-refused',
    summary: 'A link with a request_uri is refused if it has any other parameter than client_id.',
    apart: ['PAR-120', 'PAR-122', 'PAR-123'],
    around: {
      authorization: (request, next) =>
        request.query.has('request_uri') && request.query.size > 2
          ? failure(400, 'invalid_request', 'Only client_id may stand beside a request_uri.')
          : next(request),
    },
  },
];
