import { Given, When } from '@cucumber/cucumber';
import {
  grantAgain,
  refreshKeepingAccessToken,
  useRefreshTokenTwice,
} from '../../support/checks/tokens/families';
import type { Route } from '../../support/checks/tokens/grants/routes';
import { Rotation } from '../../support/checks/tokens/rotation';
import type { World } from '../../support/world';

Given('the app has refreshed, and kept its first access token', function (this: World) {
  return refreshKeepingAccessToken(this);
});

Given('the user has given that app a second grant', function (this: World) {
  return grantAgain(this);
});

Given(
  'a public app has swapped its refresh token {route} for a new one',
  function (this: World, route: Route) {
    return this.use(Rotation).swap(route);
  },
);

When('someone uses that refresh token again, naming its scopes', function (this: World) {
  return this.use(Rotation).reuse(true);
});

When('the app uses that refresh token twice', function (this: World) {
  return useRefreshTokenTwice(this);
});
