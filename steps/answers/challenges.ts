import { Given, Then } from '@cucumber/cucumber';
import {
  BAD_CALLS,
  CHALLENGE_FORM,
  CHALLENGE_TELLS,
  CHALLENGED,
  ENDED_UNAUTHORIZED,
} from '../../support/checks/answers/challenges';
import { MISTAKES } from '../../support/checks/answers/errors';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Given('apps have called the server and the resources with bad credentials', function (this: World) {
  return this.use(EveryAnswer).sample([...BAD_CALLS, ...MISTAKES]);
});

Then('each WWW-Authenticate header is well formed', function (this: World) {
  this.use(EveryAnswer).expect(CHALLENGE_FORM);
});

Then('each 401 from a resource has a WWW-Authenticate header', function (this: World) {
  this.use(EveryAnswer).expect(CHALLENGED);
});

Then('each refusal of a token names an error that fits its status, if any does', function (this: World) {
  this.use(EveryAnswer).expectIfEverKept(CHALLENGE_TELLS);
});

Then('each token that a resource no longer takes gets status 401 there', function (this: World) {
  this.use(EveryAnswer).expect(ENDED_UNAUTHORIZED);
});
