import { Given, When } from '@cucumber/cucumber';
import { FailedLogin } from '../../support/checks/authorization/logins';
import type { World } from '../../support/world';

Given('a visitor has typed a wrong password for the user', function (this: World) {
  return this.use(FailedLogin).mistype();
});

Given('a visitor has typed the password of a user with a second factor, and no more', function (this: World) {
  return this.use(FailedLogin).stopAtSecondFactor();
});

When('the visitor follows a new link without logging in', function (this: World) {
  return this.use(FailedLogin).followAgain();
});

When('someone at that browser follows the link, and types a wrong password', function (this: World) {
  return this.use(FailedLogin).tryWrongPassword();
});
