import { Given, Then, When } from '@cucumber/cucumber';
import { UntickedScope } from '../../support/checks/authorization/unticked';
import type { World } from '../../support/world';

Given('a user has allowed an app its scopes, but unticked one of them', function (this: World) {
  return this.use(UntickedScope).allowAllButOne();
});

When(
  /^the app exchanges the code of that consent(, and refreshes for all that it asked for)?$/,
  function (this: World, refreshes: string | null) {
    return this.use(UntickedScope).redeem(Boolean(refreshes));
  },
);

Then('the token lacks the unticked scope', function (this: World) {
  return this.use(UntickedScope).expectWithheld();
});

When('the app exchanges the code of that consent, and sends the same link again', function (this: World) {
  return this.use(UntickedScope).askAgain();
});
