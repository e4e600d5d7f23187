import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import {
  expectLaterLogin,
  expectUnexpired,
  failDemand,
  outliveIdToken,
  tryRefresh,
} from '../../support/checks/identity/times';
import { AuthorizationTrial } from '../../support/oauth/authorization-trial';
import { Violation } from '../../support/results/errors';
import type { World } from '../../support/world';

const TYPED = choice('what was typed', { nothing: false, 'a wrong password': true });

Given(
  `someone at that browser has typed ${TYPED} at a demand for a login`,
  function (this: World, mistypes: boolean) {
    return failDemand(this, mistypes);
  },
);

Then('the ID token dates the login from after the first sign-in', function (this: World) {
  return expectLaterLogin(this, false);
});

// The sign-in before it, with no password, is the control.
Then('the user is not asked to log in again', function (this: World) {
  const { authorization, subject } = this.use(AuthorizationTrial);
  if (authorization.sawLogin || authorization.parameter('error') === 'login_required')
    throw new Violation(`${subject} to need no new login`, authorization.describe());
});

Given('an app that can refresh its tokens holds an ID token that has expired', function (this: World) {
  return outliveIdToken(this);
});

When('the app tries to refresh its tokens', function (this: World) {
  return tryRefresh(this);
});

Then('a new ID token expires after it was issued', function (this: World) {
  expectUnexpired(this);
});
