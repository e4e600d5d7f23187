import { Then } from '@cucumber/cucumber';
import { COOKIE_KEEPS_FLAGS } from '../../support/checks/answers/cookies';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Then('each cookie that was set again kept its flags', function (this: World) {
  this.use(EveryAnswer).expect(COOKIE_KEEPS_FLAGS);
});
