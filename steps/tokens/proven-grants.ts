import { Given, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import {
  changeKey,
  keepTryingWithoutKey,
  spoilEachGrantsProof,
} from '../../support/checks/tokens/proven-grants';
import type { World } from '../../support/world';

const AGAIN = choice('a way to a second token', {
  'by a refresh': true,
  'by asking again for its own': false,
});

Given('the server claims to take proofs', function (this: World) {
  this.server.requireClaim('DPoP', 'dpop_signing_alg_values_supported');
});

Given(
  `an app has changed its proof key, and got a second token ${AGAIN}`,
  function (this: World, byRefresh: boolean) {
    return changeKey(this, byRefresh);
  },
);

When('apps ask for a token by each grant with a range of bad proofs', function (this: World) {
  return spoilEachGrantsProof(this);
});

When(
  'a thief keeps trying each kind of bound code and refresh token without its key',
  function (this: World) {
    return keepTryingWithoutKey(this);
  },
);
