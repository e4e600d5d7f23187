import { Given, Then } from '@cucumber/cucumber';
import {
  ERROR_PAGE_UNFRAMED,
  FRAMING_POLICY,
  NO_FRAMING,
  NO_REFERRER,
  REFUSED_VISITS,
  VISITS,
} from '../../support/checks/answers/pages';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Given('users have logged in, consented and approved devices', function (this: World) {
  return this.use(EveryAnswer).sample(VISITS);
});

Then('each of those pages forbids other sites to frame it', function (this: World) {
  this.use(EveryAnswer).expect(NO_FRAMING);
});

Then(
  'each of those pages that forbids framing does so in its content security policy',
  function (this: World) {
    this.use(EveryAnswer).expect(FRAMING_POLICY);
  },
);

Then('none of those pages gives its address away to another site', function (this: World) {
  this.use(EveryAnswer).expect(NO_REFERRER);
});

Given('users have followed links that the server cannot answer to an app', function (this: World) {
  return this.use(EveryAnswer).sample(REFUSED_VISITS);
});

Then('each error page forbids other sites to frame it', function (this: World) {
  this.use(EveryAnswer).expect(ERROR_PAGE_UNFRAMED);
});
