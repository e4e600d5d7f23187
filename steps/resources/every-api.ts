import { Given, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import { CERTIFICATE_BOUND } from '../../support/checks/clients/certificates';
import { forgeForEachReader } from '../../support/checks/resources/every-api/forgeries';
import {
  callEachWithKey,
  callEachWithoutCertificate,
  KEYLESS_CALLS,
  REPLAYED_CALL,
} from '../../support/checks/resources/every-api/thefts';
import { keyBound } from '../../support/checks/tokens/dpop';
import { ANY_GRANTS, Grants } from '../../support/oauth/grants';
import type { World } from '../../support/world';

const PROOFS = choice('proofs that a thief has', {
  'a range of bad proofs': KEYLESS_CALLS,
  'a proof that was used there before': [REPLAYED_CALL],
});

Given("the server binds an app's tokens to its proof key", async function (this: World) {
  await keyBound(this);
});

Given("the server binds an app's tokens to its certificate", function (this: World) {
  // One that has tokens of its own too, where there is one.
  const withOwn = { ...CERTIFICATE_BOUND, grants: ['client_credentials'] };
  this.actors.app(this.actors.candidates(withOwn).length > 0 ? withOwn : CERTIFICATE_BOUND);
});

Given('an app can get access tokens', function (this: World) {
  this.use(Grants).choose(ANY_GRANTS);
});

When(
  `each kind of API is called with such a token and ${PROOFS}`,
  function (this: World, flaws: typeof KEYLESS_CALLS) {
    return callEachWithKey(this, flaws);
  },
);

When('each kind of API is called with such a token, and without its certificate', function (this: World) {
  return callEachWithoutCertificate(this);
});

When('each reader of its JWTs is sent a range of forgeries', function (this: World) {
  return forgeForEachReader(this);
});
