import { Given, Then, When } from '@cucumber/cucumber';
import { OpenQuestion } from '../../support/checks/authorization/remembered-consent';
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
