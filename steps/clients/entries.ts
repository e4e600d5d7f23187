import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import { Entries } from '../../support/checks/clients/entries';
import type { World } from '../../support/world';

type Change = Parameters<Entries['startAndChange']>;

const CHANGE = choice<Change>('what an app has done with its entry', {
  'read its entry': ['GET', {}],
  'updated its entry without its secret': ['PUT', { client_secret: undefined }],
  'updated its entry': ['PUT', {}],
});

Given(`a registered app has ${CHANGE}`, function (this: World, change: Change) {
  return this.use(Entries).startAndChange(...change);
});

Given('an app has registered without the client credentials grant', function (this: World) {
  return this.use(Entries).registerWithoutGrant();
});

Given('an app has used and given up the client credentials grant', function (this: World) {
  return this.use(Entries).useAndGiveUpGrant();
});

Given("a public app has registered itself, and has refreshed a user's tokens", function (this: World) {
  return this.use(Entries).registerAndRefresh();
});

When('its entry is read, updated and deleted with a range of false tokens', function (this: World) {
  return this.use(Entries).intrude();
});

When('a second app updates its own entry, and names the first app in it', function (this: World) {
  return this.use(Entries).updateAsAnother();
});

When("the app's update is refused for one bad address among good ones", function (this: World) {
  return this.use(Entries).updateBadly();
});

When(
  'the app exchanges a code, and reads its entry, with the credentials that it was last told',
  function (this: World) {
    return this.use(Entries).useLatestCredentials();
  },
);

When('its code is exchanged with a range of false credentials', function (this: World) {
  return this.use(Entries).exchangeFalsely();
});

When('the registered app asks for a token of its own', function (this: World) {
  return this.use(Entries).askForOwnToken();
});

When('the app deletes itself, and then refreshes again', function (this: World) {
  return this.use(Entries).deleteAndRefresh();
});

Then("the first app's addresses are as they were", function (this: World) {
  return this.use(Entries).expectUnmoved();
});
