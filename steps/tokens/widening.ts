import { Then, When } from '@cucumber/cucumber';
import { Audiences } from '../../support/checks/resources/indicators/audiences';
import { furtherScope, ScopeTrial } from '../../support/checks/tokens/scopes/scope-trial';
import { IdentityScopes } from '../../support/checks/tokens/widening';
import { TokenRequest } from '../../support/oauth/app-request';
import { Trial } from '../../support/oauth/trial';
import type { World } from '../../support/world';

When(
  'the app asks to refresh for a scope of OpenID Connect that the user did not allow',
  function (this: World) {
    return this.use(IdentityScopes).ask();
  },
);

When('the app asks for that exchange with no scope', function (this: World) {
  this.use(ScopeTrial).further = furtherScope(this, this.use(Trial).request(TokenRequest).grant);
  return this.use(ScopeTrial).send([], ' in exchange for a narrower token');
});

When('the app sends the request for both resources', async function (this: World) {
  await this.use(Trial).send(TokenRequest, {
    description: 'that names both resources',
    apply: ({ form }) => form.append('resource', this.use(Audiences).other.indicator ?? ''),
  });
});

When('the app sends the request for its scopes, and no resource', async function (this: World) {
  await this.use(Trial).send(TokenRequest, {
    description: 'that names its scopes and no resource',
    apply: ({ form, grant }) =>
      form.assign({ scope: grant.scope.join(' ') || undefined, resource: undefined }),
  });
});

Then('the app does not get that scope of OpenID Connect', function (this: World) {
  return this.use(IdentityScopes).expectNone();
});
