import { Given, Then, When } from '@cucumber/cucumber';
import { Narrowing } from '../../support/checks/tokens/narrowing';
import type { World } from '../../support/world';

Given(
  /^an app that may exchange tokens holds (an access|a refresh) token for two scopes$/,
  function (this: World, kind: string) {
    return this.use(Narrowing).obtain(kind === 'a refresh');
  },
);

When('the app exchanges its access token for one of those scopes', function (this: World) {
  return this.use(Narrowing).exchange();
});

Then('the token that was exchanged has the same scopes as before', function (this: World) {
  return this.use(Narrowing).expectTokenUnchanged();
});

Then('the token from the next refresh has the same scopes as before', function (this: World) {
  return this.use(Narrowing).expectRefreshUnchanged();
});
