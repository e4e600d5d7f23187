import { Given, Then, When } from '@cucumber/cucumber';
import { SimultaneousRequests, TwoUsers } from '../../support/checks/tokens/overlap';
import type { World } from '../../support/world';

Given('an app can get tokens one at a time', function (this: World) {
  return this.use(SimultaneousRequests).control();
});

When('the app asks for {int} tokens at the same time', function (this: World, count: number) {
  return this.use(SimultaneousRequests).ask(count);
});

Then('the server has failed no request of this run for overlapping with another', function (this: World) {
  return this.use(SimultaneousRequests).expectNoFailure();
});

Given(
  /^(userinfo|introspection) tells the tokens of two users apart, one at a time$/,
  function (this: World, endpoint: 'userinfo' | 'introspection') {
    return this.use(TwoUsers).askInTurn(endpoint);
  },
);

When('each of those tokens is asked about {int} times at once', function (this: World, count: number) {
  return this.use(TwoUsers).askAtOnce(count);
});

Then('each answer names the user of its own token', function (this: World) {
  this.use(TwoUsers).expectOwnUsers();
});
