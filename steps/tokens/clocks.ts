import { Given, Then, When } from '@cucumber/cucumber';
import { Readings } from '../../support/checks/tokens/clocks';
import type { World } from '../../support/world';

Given('introspection has told the times of an access token', function (this: World) {
  return this.use(Readings).introspect();
});

Given("an app holds a refresh token, and a standard JWT that dates the user's login", function (this: World) {
  return this.use(Readings).obtainDatedJwt();
});

Given('an app holds a refresh token, and knows the times of its access token', function (this: World) {
  return this.use(Readings).obtain();
});

When('the API asks about those times again', function (this: World) {
  return this.use(Readings).introspect();
});

When('the app refreshes, and reads the times of its new token', function (this: World) {
  return this.use(Readings).refresh();
});

Then(
  /^the token's "(\w+)" (?:has|and "(\w+)" have) not moved$/,
  function (this: World, name: string, other: string | null) {
    this.use(Readings).expectUnmoved(other ? [name, other] : [name]);
  },
);

Then('the new token has a later start, and ends when the app is told it does', function (this: World) {
  this.use(Readings).expectOwnTimes();
});
