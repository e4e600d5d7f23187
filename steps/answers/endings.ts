import { Given, Then } from '@cucumber/cucumber';
import { ENDED_INACTIVE, ENDINGS } from '../../support/checks/answers/endings';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Given('tokens from each grant in use have been revoked', function (this: World) {
  return this.use(EveryAnswer).sample(ENDINGS);
});

Then('no token that was refused after its end is reported as active', function (this: World) {
  this.use(EveryAnswer).expect(ENDED_INACTIVE);
});
