import { Given, Then } from '@cucumber/cucumber';
import { REDEMPTIONS, VALID_GRANT_SERVED } from '../../support/checks/answers/refusals';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Given('apps of each kind have exchanged codes and refreshed their tokens', function (this: World) {
  return this.use(EveryAnswer).sample(REDEMPTIONS);
});

Then('no scenario was stopped by the refusal of a valid code or refresh token', function (this: World) {
  this.use(EveryAnswer).expect(VALID_GRANT_SERVED);
});
