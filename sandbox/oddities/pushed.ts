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
];
