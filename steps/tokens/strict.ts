import { Given, Then, When } from '@cucumber/cucumber';
import { expectPublished, published } from '../../support/checks/tokens/strict';
import { Access } from '../../support/oauth/access';
import { TokenRequest } from '../../support/oauth/app-request';
import { AuthorizationTrial } from '../../support/oauth/authorization-trial';
import { Grants } from '../../support/oauth/grants';
import { Held } from '../../support/oauth/held';
import { ResourceRequest } from '../../support/oauth/resource-request';
import { seeTokensIssued } from '../../support/oauth/shared-tokens';
import { Attempt, Trial } from '../../support/oauth/trial';
import { Skip } from '../../support/results/errors';
import type { World } from '../../support/world';

const KEY_METHODS = ['private_key_jwt', 'tls_client_auth', 'self_signed_tls_client_auth'];

function publishedAt({ server }: World): string {
  const document = server.discovery.oauth ?? server.discovery.openid;
  if (!document) throw new Skip('The server publishes no metadata', 'set issuer, if the server has metadata');
  return document.url;
}

Given('the server issues tokens', async function (this: World) {
  await seeTokensIssued(this);
});

Given('the server publishes metadata and issues tokens', async function (this: World) {
  publishedAt(this);
  await seeTokensIssued(this);
});

Given(
  'the app most likely to get an implicit grant is ready to ask a user for access',
  function (this: World) {
    const grants = this.use(Grants);
    this.use(AuthorizationTrial).plan(() =>
      grants.authorizationRequest(grants.choose(['implicit', 'authorization_code'])),
    );
  },
);

When('an app reads the metadata', async function (this: World) {
  this.response = await this.session({ patient: true }).send({
    method: 'GET',
    url: publishedAt(this),
    followRedirects: true,
  });
});

When("an app offers a user's password for a token", async function (this: World) {
  const grants = this.use(Grants);
  const { client } = grants.choose(['password', 'authorization_code']);
  const { username, password } = this.actors.user();
  const grant = grants.grant({ client }, this.actors.user());
  const request = new TokenRequest(this, grant, {
    grant_type: 'password',
    username,
    password,
    scope: grant.scope.join(' ') || undefined,
  });
  const fresh = () => grants.tokenRequest(grants.choose(['client_credentials', 'authorization_code']));
  this.use(Trial).record(new Attempt(request, await request.send(), fresh, 'by the password grant'));
});

When('the app calls a resource with that token in the URL alone', async function (this: World) {
  const { tokens } = this.use(Held);
  const resource = this.use(Access).firstResourceOpenTo(tokens);
  const build = (): ResourceRequest => new ResourceRequest(this, resource, tokens);
  this.use(Trial).plan(build(), build);
  await this.use(Trial).send(ResourceRequest, {
    description: 'with its token in the query',
    apply: (request) => (request.placements = ['query']),
  });
});

Then('the metadata offers DPoP or certificate-bound tokens', function (this: World) {
  const members = ['dpop_signing_alg_values_supported', 'tls_client_certificate_bound_access_tokens'];
  expectPublished(
    this,
    `have ${members.join(' or ')}`,
    members.some((member) => published(this, member).length > 0),
  );
});

Then('the metadata offers authentication by private key or certificate', function (this: World) {
  const methods = published(this, 'token_endpoint_auth_methods_supported');
  expectPublished(
    this,
    `list ${KEY_METHODS.join(' or ')}`,
    KEY_METHODS.some((method) => methods.includes(method)),
  );
});
