import { Given, Then, When } from '@cucumber/cucumber';
import { PublishedDocument } from '../../support/checks/metadata/server/published-document';
import { findDescription, wellKnownAddress } from '../../support/checks/resources/indicators';
import { Audiences } from '../../support/checks/resources/indicators/audiences';
import type { Route } from '../../support/checks/tokens/grants/routes';
import { wishFor } from '../../support/checks/tokens/jwt';
import { Access } from '../../support/oauth/access';
import { TokenRequest } from '../../support/oauth/app-request';
import { Grants } from '../../support/oauth/grants';
import { decodeJwt } from '../../support/oauth/jwt';
import { Trial } from '../../support/oauth/trial';
import { Skip, Untestable, Violation } from '../../support/results/errors';
import type { World } from '../../support/world';

const LISTS = [
  'authorization_servers',
  'scopes_supported',
  'bearer_methods_supported',
  'resource_signing_alg_values_supported',
  'dpop_signing_alg_values_supported',
];

class Description {
  url = '';
}

Given(
  'an app is ready to ask for a token for one resource by the {word} grant',
  async function (this: World, grant: string) {
    const resource = this.environment.resources.find(
      ({ indicator, data }) => indicator && (grant !== 'client_credentials' || data !== 'user'),
    );
    if (!resource) throw new Skip('No resource has an indicator', 'give a resource an indicator');
    const build = (): Promise<TokenRequest> => this.use(Grants).tokenRequest({ ...wishFor(resource), grant });
    this.use(Trial).plan(await build(), build);
  },
);

Given(
  'an app is ready to ask for a token for one of two resources {route}',
  function (this: World, route: Route) {
    return this.use(Audiences).planRequest(route);
  },
);

Given(
  'an app is ready to use a refresh token for one of two resources {route}',
  function (this: World, route: Route) {
    return this.use(Audiences).planRefresh(route);
  },
);

When('the app sends the request for the other resource', async function (this: World) {
  await this.use(Trial).send(TokenRequest, {
    description: 'that names the other resource',
    apply: ({ form }) => form.set('resource', this.use(Audiences).other.indicator),
  });
});

Then('the app gets no token that opens the other resource', function (this: World) {
  return this.use(Audiences).expectOtherShut();
});

Then('the app gets no token that opens more APIs than one for that resource', function (this: World) {
  return this.use(Audiences).expectNoneOpened();
});

Then('any token that comes opens the resource of the grant', function (this: World) {
  return this.use(Audiences).expectNamedOpen();
});

Given('a resource describes itself', async function (this: World) {
  this.use(Description).url = await findDescription(this);
});

When('an app reads that description', async function (this: World) {
  const document = this.use(PublishedDocument);
  await document.fetch([this.use(Description).url], 'resource');
  if (!document.exists)
    throw new Violation(
      'the resource_metadata address to lead to a document that names its resource',
      document.misses.join('; '),
    );
});

Then('the token has an audience', async function (this: World) {
  const tokens = this.use(Trial).request(TokenRequest).tokensIn(this.response);
  if (!tokens) throw new Untestable(`The app could not get a token: ${this.response.describe()}.`);
  const claims =
    decodeJwt(tokens.accessToken)?.claims ?? (await this.use(Access).introspection(tokens).send()).members();
  if (!decodeJwt(tokens.accessToken) && claims.active !== true)
    throw new Skip("The token's audience cannot be read");
  if ([claims.aud ?? []].flat().length === 0)
    throw new Violation(`a token for ${tokens.indicator} to have an aud`, 'it has none');
  if ([claims.aud].flat().includes(tokens.indicator)) return;
  // The server may map the resource to another name (RFC 8707 §2), or may give every token this audience.
  throw new Skip(`The token's audience is not ${tokens.indicator}, so it cannot be told to follow from it`);
});

Then('the document is at the well-known address of the resource that it names', function (this: World) {
  const document = this.use(PublishedDocument);
  if (!document.url.includes('/.well-known/'))
    throw new Skip('The challenge names an address that is not a well-known one');
  const isIt = (value: unknown): boolean =>
    URL.canParse(String(value)) &&
    !String(value).includes('#') &&
    wellKnownAddress(String(value)) === document.url.replace(/\/$/, '');
  document.expectMember('resource', 'as the URL that this address was made from', isIt);
});

Then('each of its lists is an array, and none is empty or allows "none"', function (this: World) {
  const document = this.use(PublishedDocument);
  for (const member of LISTS.filter((name) => name in document.members)) {
    // An empty list of methods is how a resource says that it takes no bearer token (RFC 9728 §2).
    const isFull = document.list(member).length > 0 || member === 'bearer_methods_supported';
    document.expectMember(
      member,
      'as an array with something in it, and no "none"',
      (value) => Array.isArray(value) && isFull && !(member.includes('alg') && value.includes('none')),
    );
  }
});
