import { Given, Then, When } from '@cucumber/cucumber';
import type { Route } from '../../support/checks/tokens/grants/routes';
import { ScopeTrial } from '../../support/checks/tokens/scopes/scope-trial';
import {
  expectNoFallback,
  expectNoStrangersToken,
  rareScope,
  Reissue,
  STRANGERS_RESOURCE,
} from '../../support/checks/tokens/terms';
import { TokenRequest } from '../../support/oauth/app-request';
import { Trial } from '../../support/oauth/trial';
import type { World } from '../../support/world';

When('the app asks for a less usual scope', function (this: World) {
  return this.use(ScopeTrial).ask([rareScope(this)]);
});

Then('its token does not have other scopes in place of that one', function (this: World) {
  return expectNoFallback(this);
});

When("the app sends the request for a stranger's resource", async function (this: World) {
  await this.use(Trial).send(TokenRequest, {
    description: `for the resource ${STRANGERS_RESOURCE}`,
    apply: ({ form }) => form.set('resource', STRANGERS_RESOURCE),
  });
});

Then('the app gets no token for that resource, unless a link may name it too', function (this: World) {
  return expectNoStrangersToken(this);
});

Given('an app has been told when its token {route} ends', function (this: World, route: Route) {
  return this.use(Reissue).start(route);
});

When('the app asks for such a token again', function (this: World) {
  return this.use(Reissue).ask();
});

Then('that token lasts as long as the app is told', function (this: World) {
  this.use(Reissue).expectAsLongAsTold();
});
