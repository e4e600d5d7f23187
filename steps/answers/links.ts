import { Given, Then } from '@cucumber/cucumber';
import {
  AT_NAMED_ADDRESS,
  BACKGROUND_CHECKS,
  BACKGROUND_SHOWS_NOTHING,
  BROWSER_ID_TOKEN_SOUND,
  FITS_RESPONSE_TYPE,
  OTHER_ADDRESSES,
  RESPONSE_TYPES,
} from '../../support/checks/answers/links';
import { EveryAnswer } from '../../support/checks/every-answer';
import type { World } from '../../support/world';

Given('apps have asked with each response type in use', function (this: World) {
  return this.use(EveryAnswer).sample(RESPONSE_TYPES);
});

Given('apps have checked in the background, for visitors and for users', function (this: World) {
  return this.use(EveryAnswer).sample(BACKGROUND_CHECKS);
});

Then(
  'each answer has what its response type names, and no other access or refresh token',
  function (this: World) {
    this.use(EveryAnswer).expect(FITS_RESPONSE_TYPE);
  },
);

Then('each ID token that came through the browser has the right claims', function (this: World) {
  this.use(EveryAnswer).expect(BROWSER_ID_TOKEN_SOUND);
});

Then('no check in the background met a login or consent page', function (this: World) {
  this.use(EveryAnswer).expect(BACKGROUND_SHOWS_NOTHING);
});

Given('apps have named each kind of registered address, in good and bad requests', function (this: World) {
  return this.use(EveryAnswer).sample(OTHER_ADDRESSES);
});

Then('each answer to an app went to the address that its link named', function (this: World) {
  this.use(EveryAnswer).expect(AT_NAMED_ADDRESS);
});
