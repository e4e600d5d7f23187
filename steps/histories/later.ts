import { Given } from '@cucumber/cucumber';
import { History, ROUNDING_MS } from '../../support/histories/history';
import { Skip } from '../../support/results/errors';
import type { World } from '../../support/world';

// Otherwise it would be refused for its age, whatever else the server remembers.
Given('the refresh token lasts longer than the access token', function (this: World) {
  const { held, credential } = this.use(History).token('latest', 'refresh token');
  if (credential.worksUntil + ROUNDING_MS > held.access.expiredFrom) return;
  throw new Skip(
    'The refresh token is not known to outlast the access token',
    'state a longer lifetimes.refreshToken for the client whose access tokens expire soon',
  );
});
