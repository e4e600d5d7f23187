import { Given, Then, When } from '@cucumber/cucumber';
import {
  LeftOpen,
  reuseOldToken,
  revokeReplacement,
  SecondGrant,
} from '../../support/checks/revocation/remnants';
import type { World } from '../../support/world';

When('the app refreshes, and revokes the refresh token that came in its place', function (this: World) {
  return revokeReplacement(this);
});

When('the app refreshes, and its old refresh token is used again', function (this: World) {
  return reuseOldToken(this);
});

Given('the user has given that app a second grant, in another browser', function (this: World) {
  return this.use(SecondGrant).obtain();
});

Then('the refresh token of the second grant is refused too', function (this: World) {
  return this.use(SecondGrant).expectEnded();
});

Given("a user's session brings an app codes with no login", function (this: World) {
  return this.use(LeftOpen).logIn();
});

When('the user is disabled, and a link of that app is opened in the session', function (this: World) {
  return this.use(LeftOpen).openWhileDisabled();
});

Then('that link has brought no token', function (this: World) {
  this.use(LeftOpen).expectNoToken();
});
