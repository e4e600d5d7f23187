import { Given, Then, When } from '@cucumber/cucumber';
import { exchangeCode } from '../../support/checks/authorization/circumstances/exchanges';
import { Audiences } from '../../support/checks/resources/indicators/audiences';
import type { World } from '../../support/world';

Given('an app is ready to ask a user for access to one of two resources', function (this: World) {
  this.use(Audiences).planLink();
});

When(
  'the user follows the link, and the app leaves the resource out of the exchange',
  function (this: World) {
    return exchangeCode(this, 'resource');
  },
);

Then('the token opens that resource alone, as at a first visit', function (this: World) {
  return this.use(Audiences).expectAsAtFirstVisit();
});
