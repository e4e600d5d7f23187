import { Given, Then } from '@cucumber/cucumber';
import {
  askAboutLiveAndUnknown,
  INACTIVE_UNDESCRIBED,
  INTROSPECTED_TRULY,
  INTROSPECTION_FORM,
  JWT_TRUE,
  LIVES,
  OWN_TOKEN_NAMES_NO_USER,
  REFRESH_KEEPS_SCOPES,
} from '../../support/checks/answers/descriptions';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Given('tokens from each grant in use have been refreshed and introspected', function (this: World) {
  return this.use(EveryAnswer).sample(LIVES);
});

Given('an API has asked about good and bad tokens', function (this: World) {
  return this.use(EveryAnswer).sample([askAboutLiveAndUnknown]);
});

Then('each introspection has the app, the scopes and the expiry of its token', function (this: World) {
  this.use(EveryAnswer).expect(INTROSPECTED_TRULY);
});

Then("no description of an app's own token names a user", function (this: World) {
  this.use(EveryAnswer).expect(OWN_TOKEN_NAMES_NO_USER);
});

Then('each answer about a token that is not active says nothing else', function (this: World) {
  this.use(EveryAnswer).expect(INACTIVE_UNDESCRIBED);
});

Then('each standard JWT access token has its claims, and they are true', function (this: World) {
  this.use(EveryAnswer).expect(JWT_TRUE);
});

Then('each refresh states the scopes of its grant', function (this: World) {
  this.use(EveryAnswer).expect(REFRESH_KEEPS_SCOPES);
});

Then('each introspection is well formed', function (this: World) {
  this.use(EveryAnswer).expect(INTROSPECTION_FORM);
});
