import { Grants, type Wish } from '../../../oauth/grants';
import { ResourceRequest } from '../../../oauth/resource-request';
import type { Stop } from '../../../oauth/round';
import { resourcesFor } from '../../../oauth/scopes';
import { scopeList, type Tokens } from '../../../oauth/tokens';
import type { Client, Resource } from '../../../run/environment/environment';
import type { World } from '../../../world';

export type Obtain = (wish: Wish & { client: Client }) => Promise<Tokens>;

/** Resources of one kind are likely to share their checks. */
function kindOf({ url, method, data, jwt, mcp, indicator }: Resource): string {
  return JSON.stringify([URL.parse(url)?.origin, method, data, jwt, mcp, Boolean(indicator)]);
}

/** A call to one resource of each kind, and to userinfo. Guest data is called with the app's own token. */
export function apiStops(world: World, client: Client, obtain: Obtain): Stop<ResourceRequest>[] {
  const { environment, server } = world;
  const { grant } = world
    .use(Grants)
    .choose(['authorization_code', 'password', 'client_credentials'], { client });
  const hasUser = grant !== 'client_credentials';
  const listed = resourcesFor(environment, client, hasUser).filter(({ apiKeyHeader }) => !apiKeyHeader);
  const resources = listed.filter((one) => listed.find((other) => kindOf(other) === kindOf(one)) === one);
  const url = server.findEndpoint('userinfo', Boolean(client.certificate));
  const isListed = resources.some((resource) => resource.url === url);
  if (url && !isListed && hasUser && server.discovery.openid && client.scopes?.includes('openid') !== false)
    resources.push({ url, scope: 'openid' });
  return resources.map((resource) => {
    const isOwn = resource.data === 'guest' && client.grants.includes('client_credentials');
    const wish = {
      client,
      grant: isOwn ? 'client_credentials' : grant,
      scope: resource.scope ? scopeList(resource.scope) : undefined,
      indicator: resource.indicator,
    };
    return {
      name: `to ${resource.url}`,
      build: async () => new ResourceRequest(world, resource, await obtain(wish)),
      copy: ({ tokens }) => new ResourceRequest(world, resource, tokens),
      isRepeatable: true,
    };
  });
}
