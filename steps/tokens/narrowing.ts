import { Given, Then, When } from '@cucumber/cucumber';
import { Narrowing } from '../../support/checks/tokens/narrowing';
import type { World } from '../../support/world';

Given(
  /^an app that may exchange tokens holds (an access|a refresh) token for two scopes$/,
  function (this: World, kind: string) {
    return this.use(Narrowing).obtain(kind === 'a refresh');
  },
);

When('the app exchanges its access token for one of those scopes', async function (this: World) {
  await this.use(Narrowing).exchange();
});

Then('the token that was exchanged has the same scopes as before', function (this: World) {
  return this.use(Narrowing).expectTokenUnchanged();
});

Then('the token from the next refresh has the same scopes as before', function (this: World) {
  return this.use(Narrowing).expectRefreshUnchanged();
});

Given(
  'the app has exchanged its access token for a refresh token with one of those scopes',
  function (this: World) {
    return this.use(Narrowing).exchangeForRefreshToken();
  },
);

When(
  /^the app refreshes with that one, naming (no scope|both scopes)$/,
  function (this: World, which: string) {
    return this.use(Narrowing).refreshNarrower(which === 'both scopes');
  },
);

Then('it gets no token with the scope that was left out', function (this: World) {
  return this.use(Narrowing).expectStillNarrow();
});
