import { Given, Then } from '@cucumber/cucumber';
import { askForTwoUsersDetails, DETAILS_OWN } from '../../support/checks/answers/details';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Given('two users have let an app read their details', function (this: World) {
  return askForTwoUsersDetails(this);
});

Then("no user's details name another user", function (this: World) {
  this.use(EveryAnswer).expect(DETAILS_OWN);
});
