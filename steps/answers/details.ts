import { Given, Then } from '@cucumber/cucumber';
import { DETAILS_OWN, TWO_USERS_DETAILS } from '../../support/checks/answers/details';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Given('two users have let an app read their details', function (this: World) {
  return this.use(EveryAnswer).sample(TWO_USERS_DETAILS);
});

Then("no user's details name another user", function (this: World) {
  this.use(EveryAnswer).expect(DETAILS_OWN);
});
