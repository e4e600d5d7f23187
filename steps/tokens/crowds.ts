import { Given, Then, When } from '@cucumber/cucumber';
import { Pair, Rounds } from '../../support/checks/tokens/crowds';
import type { Route } from '../../support/checks/tokens/grants/routes';
import type { World } from '../../support/world';

Given('an app is about to ask for the tokens of two users {route}', function (this: World, route: Route) {
  return this.use(Pair).plan(route);
});

When('the app sends both requests at the same time', function (this: World) {
  return this.use(Pair).sendAtOnce();
});

Then('each new token stands for the user of its own request', function (this: World) {
  return this.use(Pair).expectOwnUsers();
});

When(
  'the app sends that request {int} times at once, for up to {int} rounds',
  function (this: World, rivals: number, rounds: number) {
    return this.use(Rounds).run(rivals, rounds);
  },
);

Then('some round has no server error', function (this: World) {
  this.use(Rounds).expectCleanRound();
});
