import { Then, When } from '@cucumber/cucumber';
import { TamperedConsent } from '../../support/checks/authorization/consent-form';
import type { Forger } from '../../support/checks/users/pages/forged-form';
import type { World } from '../../support/world';

When(
  /^the consent form is submitted with (a scope that the app may not have|a made-up scope)$/,
  function (this: World, which: string) {
    return this.use(TamperedConsent).submitWithFurtherScope(which === 'a made-up scope');
  },
);

Then('the consent does not bring that scope', function (this: World) {
  return this.use(TamperedConsent).expectScopeWithheld();
});

When(
  /^(another site|a neighbouring host) submits the consent form with the secret values of its own user's form$/,
  function (this: World, forger: Forger) {
    return this.use(TamperedConsent).submitWithForeignSecrets(forger);
  },
);

Then("the user's link is not granted", function (this: World) {
  return this.use(TamperedConsent).expectLinkNotGranted();
});
