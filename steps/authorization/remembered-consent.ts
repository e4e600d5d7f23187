import { Given, Then, When } from '@cucumber/cucumber';
import { OpenQuestion } from '../../support/checks/authorization/remembered-consent';
import { OtherResponseTypes } from '../../support/checks/authorization/remembered-consent/side-doors';
import { TwoConsentPages } from '../../support/checks/authorization/remembered-consent/two-pages';
import type { World } from '../../support/world';

Given(
  /^a user has left an app's consent page unanswered( at a sign-in)?$/,
  function (this: World, signIn: string | null) {
    return this.use(OpenQuestion).raise(Boolean(signIn));
  },
);

Given('the user has since allowed that app fewer scopes', function (this: World) {
  return this.use(OpenQuestion).allowFewerScopes();
});

Given('the user has since allowed another app', function (this: World) {
  return this.use(OpenQuestion).allowAnotherApp();
});

Given('another user has since allowed that app', function (this: World) {
  return this.use(OpenQuestion).allowAsAnotherUser();
});

Given('the user has since denied that app', function (this: World) {
  return this.use(OpenQuestion).deny();
});

When(
  /^the app asks for the same access again(, in the background)?$/,
  function (this: World, silently: string | null) {
    return this.use(OpenQuestion).askAgain(Boolean(silently));
  },
);

Then('the app does not get that access without the user being asked', function (this: World) {
  return this.use(OpenQuestion).expectNotGrantedUnasked();
});

Given('the user has since allowed that app fewer scopes, and denied more', async function (this: World) {
  await this.use(OpenQuestion).allowFewerScopes();
  await this.use(OpenQuestion).deny();
});

When(
  'the user logs in for that access in a browser where another user has allowed it',
  function (this: World) {
    return this.use(OpenQuestion).askAfterAnotherUser();
  },
);

When(
  'the app asks for the same access again, by POST, by a push and in the background',
  function (this: World) {
    return this.use(OpenQuestion).askInEachWay();
  },
);

Then('none of those links gets that access without the user being asked', function (this: World) {
  return this.use(OpenQuestion).expectNoneGrantedUnasked();
});

Given("a user has left an app's consent page for their email address unanswered", function (this: World) {
  this.server.requireClaim('the scope email', 'scopes_supported', 'email');
  return this.use(OpenQuestion).raise(true, 'email');
});

Given(
  'a user has left the consent page of an app with several response types unanswered',
  function (this: World) {
    return this.use(OtherResponseTypes).raise();
  },
);

When('the app asks for the same access with each type that brings an access token', function (this: World) {
  return this.use(OtherResponseTypes).ask();
});

Then('none of those types gets that access without the user being asked', function (this: World) {
  return this.use(OtherResponseTypes).expectNoneGrantedUnasked();
});

When(
  "the user opens that app's link for a further scope in a second tab, and then allows the first",
  function (this: World) {
    return this.use(TwoConsentPages).allowFirst();
  },
);

Then('the app does not get the further scope', function (this: World) {
  return this.use(TwoConsentPages).expectNoFurtherScope();
});
