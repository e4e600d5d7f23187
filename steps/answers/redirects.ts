import { Given, Then } from '@cucumber/cucumber';
import {
  AUTHORIZATIONS,
  ISSUER,
  NO_REPOST,
  POSTED_NO_STORE,
  STATE,
} from '../../support/checks/answers/redirects';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Given('apps have sent users to the server, with good and bad requests', function (this: World) {
  return this.use(EveryAnswer).sample(AUTHORIZATIONS);
});

Then('each answer to an app brings its state back unchanged', function (this: World) {
  this.use(EveryAnswer).expect(STATE);
});

Then('each answer to an app names the issuer', function (this: World) {
  this.use(EveryAnswer).expect(ISSUER);
});

Then('no answer to a login form makes the browser post it again', function (this: World) {
  this.use(EveryAnswer).expect(NO_REPOST);
});

Then('each page that posts a code or a token to an app forbids caches to store it', function (this: World) {
  this.use(EveryAnswer).expect(POSTED_NO_STORE);
});
