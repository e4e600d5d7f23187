import { Given, Then } from '@cucumber/cucumber';
import {
  CREDENTIAL_NO_STORE,
  LIFETIME_STATED,
  NO_CACHE,
  NO_STORE,
  TOKEN_FORM,
  TOKEN_REQUESTS,
} from '../../support/checks/answers/tokens';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Given('apps have been given tokens by each grant in use', function (this: World) {
  return this.use(EveryAnswer).sample(TOKEN_REQUESTS);
});

Then('each answer with a token forbids caches to store it', function (this: World) {
  this.use(EveryAnswer).expect(NO_STORE);
});

Then('each answer with a token has the standard form', function (this: World) {
  this.use(EveryAnswer).expect(TOKEN_FORM);
});

Then('each answer with a token forbids HTTP 1.0 caches too, if any does', function (this: World) {
  this.use(EveryAnswer).expectIfEverKept(NO_CACHE);
});

Then('each answer with a token says how long it lasts, if any does', function (this: World) {
  this.use(EveryAnswer).expectIfEverKept(LIFETIME_STATED);
});

Then(
  "each answer with a device's code or an app's secret forbids caches to store it",
  function (this: World) {
    this.use(EveryAnswer).expect(CREDENTIAL_NO_STORE);
  },
);
