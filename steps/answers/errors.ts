import { Given, Then } from '@cucumber/cucumber';
import {
  BASIC_CHALLENGED,
  ERROR_BODY,
  ERROR_STATUS,
  ERROR_TEXT,
  MISTAKES,
  REDIRECTED_ERROR_TEXT,
} from '../../support/checks/answers/errors';
import {
  FALSE_CREDENTIALS_NAMED,
  WRONG_SECRETS,
} from '../../support/checks/answers/errors/false-credentials';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Given('apps have sent requests with mistakes to each endpoint', function (this: World) {
  return this.use(EveryAnswer).sample(MISTAKES);
});

Then('each refusal of an app is JSON that names an error', function (this: World) {
  this.use(EveryAnswer).expect(ERROR_BODY);
});

Then('each error in a body keeps to the permitted characters', function (this: World) {
  this.use(EveryAnswer).expect(ERROR_TEXT);
});

Then('each error in a redirect keeps to the permitted characters', function (this: World) {
  this.use(EveryAnswer).expect(REDIRECTED_ERROR_TEXT);
});

Then('each error in a body has its standard status', function (this: World) {
  this.use(EveryAnswer).expect(ERROR_STATUS);
});

Then('each invalid_client for HTTP Basic has status 401 and a Basic challenge', function (this: World) {
  this.use(EveryAnswer).expect(BASIC_CHALLENGED);
});

Given('apps have sent wrong secrets to each endpoint', function (this: World) {
  return this.use(EveryAnswer).sample(WRONG_SECRETS);
});

Then('each error about false credentials is invalid_client, if any is', function (this: World) {
  this.use(EveryAnswer).expectIfEverKept(FALSE_CREDENTIALS_NAMED);
});
