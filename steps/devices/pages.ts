import { Given, Then, When } from '@cucumber/cucumber';
import {
  forgeApproval,
  leaveQuestionAsReturningUser,
  SecondDevice,
  typeCodeAsVisitor,
} from '../../support/checks/devices/pages';
import type { World } from '../../support/world';

Given('a visitor has typed its code, and has not logged in', function (this: World) {
  return typeCodeAsVisitor(this);
});

Given('a user who approved an earlier device has left the page that asks', async function (this: World) {
  await leaveQuestionAsReturningUser(this);
});

When('the user opens the link of a second device of that app', function (this: World) {
  return this.use(SecondDevice).openLink();
});

When(
  "another site submits a returning user's approval, and the device asks for its token",
  function (this: World) {
    return forgeApproval(this);
  },
);

Then('that device gets no token until the user presses something', function (this: World) {
  return this.use(SecondDevice).expectUnapproved();
});
