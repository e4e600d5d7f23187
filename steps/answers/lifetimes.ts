import { Given, Then } from '@cucumber/cucumber';
import { REFRESH_KEEPS_LIFETIME, REFRESHES } from '../../support/checks/answers/lifetimes';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Given('apps with short and with usual lifetimes have refreshed their tokens', function (this: World) {
  return this.use(EveryAnswer).sample(REFRESHES);
});

Then('no refresh states a lifetime far beyond that of its first token', function (this: World) {
  this.use(EveryAnswer).expect(REFRESH_KEEPS_LIFETIME);
});
