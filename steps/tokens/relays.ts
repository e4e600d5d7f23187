import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import {
  askForWiderScope,
  exchangeAnothersToken,
  exchangeBesideShortLived,
  exchangeCertificateBound,
  planBesideWider,
  SecondTrade,
  tradeWithoutGrant,
} from '../../support/checks/tokens/relays';
import type { World } from '../../support/world';

const WIDER = choice('a wider token near an exchange', {
  "beside an acting party's wider one": true,
  'that it got for a wider one': false,
});

Given(
  "an app has exchanged a user's access token, beside an acting party's that expires soon",
  function (this: World) {
    return exchangeBesideShortLived(this);
  },
);

Given("an app has exchanged a user's access token of another app", function (this: World) {
  return exchangeAnothersToken(this);
});

Given(`an app is ready to exchange a user's access token ${WIDER}`, function (this: World, isActor: boolean) {
  return planBesideWider(this, isActor);
});

When("the app exchanges one that is bound to its own app's certificate", function (this: World) {
  return exchangeCertificateBound(this);
});

When('the app asks for the scopes of the wider token', function (this: World) {
  return askForWiderScope(this);
});

When('the app trades a JWT about another user', function (this: World) {
  return this.use(SecondTrade).make();
});

When('an app without that grant sends that JWT, or one of its own', function (this: World) {
  return tradeWithoutGrant(this);
});

Then('the two tokens stand for different users', function (this: World) {
  this.use(SecondTrade).expectDifferentUsers();
});
