import { Given, Then, When } from '@cucumber/cucumber';
import { Caller } from '../../support/checks/mcp/calls/caller';
import { issuerIn, Search } from '../../support/checks/mcp/discovery/search';
import { mcpServers, whereItApplies } from '../../support/checks/mcp/discovery/servers';
import { SharedWork } from '../../support/oauth/shared-work';
import { Skip, Violation } from '../../support/results/errors';
import type { Resource } from '../../support/run/environment/environment';
import type { MetadataDocument } from '../../support/run/server/discovery';
import { covers, textsIn } from '../../support/run/server/protected-resource';
import { STATELESS } from '../../support/wire/mcp/messages';
import type { World } from '../../support/world';

class Searches {
  /** Where the scenario is about some of the MCP servers only. */
  servers?: Resource[];
  all: Search[] = [];
}

function thenOfEach(wording: string, check: (search: Search, world: World) => void): void {
  Then(wording, async function (this: World) {
    await whereItApplies(this.use(Searches).all, (search) => check(search, this));
  });
}

function expectMember(
  { url, members }: MetadataDocument,
  name: string,
  expected: string,
  holds: boolean,
): void {
  if (!holds)
    throw new Violation(
      `${name} at ${url} ${expected}`,
      `it is ${JSON.stringify(members[name]) ?? 'missing'}`,
    );
}

Given('an MCP server', function (this: World) {
  mcpServers(this);
});

Given('an MCP server that speaks revision 2026-07-28', async function (this: World) {
  this.use(Searches).servers = await whereItApplies(mcpServers(this), async (resource) => {
    const open = async (): Promise<unknown> => (await Caller.of(this, resource)).open(STATELESS);
    await this.use(SharedWork).once(['stateless', resource], open);
    return resource;
  });
});

When('a client with no token looks for its authorization server', async function (this: World) {
  const searches = this.use(Searches);
  searches.all = await whereItApplies(searches.servers ?? mcpServers(this), (resource) =>
    Search.of(this, resource),
  );
});

thenOfEach("it finds the MCP server's description", (search) => search.expectDescription());

thenOfEach('the description names the MCP server as its resource', ({ document, resource: { url } }) =>
  expectMember(
    document,
    'resource',
    `to be ${url}, or a folder above it`,
    covers(document.members.resource, url),
  ),
);

thenOfEach('the description lists the issuer that is being tested', ({ document }, world) =>
  expectMember(
    document,
    'authorization_servers',
    `to list ${world.server.issuer ?? 'an issuer'}`,
    issuerIn(world, document) !== undefined,
  ),
);

thenOfEach("it finds the authorization server's metadata", (search) => search.expectMetadata());

thenOfEach(
  'the issuer in that metadata is the one in the description, letter for letter',
  ({ document, metadata }, world) => {
    const listed = issuerIn(world, document);
    if (!listed) throw new Skip("The MCP server's description does not list the issuer");
    expectMember(
      metadata,
      'issuer',
      `to be "${listed}", as the MCP server spells it`,
      metadata.members.issuer === listed,
    );
  },
);

thenOfEach('that metadata offers PKCE with S256', ({ metadata }) => {
  const name = 'code_challenge_methods_supported';
  expectMember(metadata, name, 'to list S256', textsIn(metadata.members[name]).includes('S256'));
});

thenOfEach('that metadata offers client ID metadata documents', ({ metadata }) => {
  const name = 'client_id_metadata_document_supported';
  expectMember(metadata, name, 'to be true', metadata.members[name] === true);
});

thenOfEach("the MCP server's challenge names a scope", ({ description, resource }) => {
  const { refusal, challenged, document } = description;
  if (refusal.status !== 401 || refusal.challenges.length === 0)
    throw new Skip('The MCP server sends no challenge');
  if (challenged.length > 0) return;
  if (!resource.scope && textsIn(document?.members.scopes_supported).length === 0)
    throw new Skip('The MCP server has no scopes');
  throw new Violation(
    `the challenge of ${resource.url} to have a scope`,
    `it is: ${refusal.header('www-authenticate')}`,
  );
});

thenOfEach(
  'neither the challenge nor the description lists "offline_access"',
  ({ description, document, resource }) => {
    if (description.challenged.includes('offline_access'))
      throw new Violation(`the challenge of ${resource.url} not to list offline_access`, 'it does');
    const listed = textsIn(document.members.scopes_supported);
    expectMember(
      document,
      'scopes_supported',
      'not to list offline_access',
      !listed.includes('offline_access'),
    );
  },
);
