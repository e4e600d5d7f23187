import { Given, Then, When } from '@cucumber/cucumber';
import { ConsentPage } from '../../support/checks/users/pages/consent-page';
import { ForgedConsent } from '../../support/checks/users/pages/forged-consent';
import type { Forger } from '../../support/checks/users/pages/forged-form';
import { forbidsFraming, policyForbidsFraming } from '../../support/checks/users/pages/page-headers';
import { expectEach, pagesShown } from '../../support/checks/users/pages/shown-pages';
import { AuthorizationTrial } from '../../support/oauth/authorization-trial';
import { Grants } from '../../support/oauth/grants';
import { Skip } from '../../support/results/errors';
import type { World } from '../../support/world';

Given('an app is ready to ask a user for access afresh', function (this: World) {
  this.use(AuthorizationTrial).plan(() => {
    const request = this.use(Grants).authorizationRequest();
    request.form.set('prompt', 'consent');
    return request;
  });
});

When('the user follows the link as far as a consent page', async function (this: World) {
  await this.use(ConsentPage).reach('that was left at its consent page', { stopAt: 'consent' });
});

When('the consent form is submitted with a redirect address on another host', function (this: World) {
  return this.use(ForgedConsent).submitWithForeignAddress();
});

When(
  "the user opens another app's link in a second tab, and then allows the first app",
  function (this: World) {
    return this.use(ForgedConsent).submitAfterSecondTab();
  },
);

Then('the consent sends nobody to that address', function (this: World) {
  return this.use(ForgedConsent).expectAddressIgnored();
});

Then('the other app gets nothing', function (this: World) {
  return this.use(ForgedConsent).expectNothingForSecondTab();
});

When(
  /^(another site|a neighbouring host) submits the consent form without the values that it cannot know$/,
  function (this: World, forger: Forger) {
    return this.use(ForgedConsent).submit(forger);
  },
);

Then('the forged consent brings the app nothing', function (this: World) {
  return this.use(ForgedConsent).expectNothingGranted();
});

Then('each page forbids other sites to frame it', async function (this: World) {
  expectEach(
    this,
    await pagesShown(this),
    'to forbid framing',
    (page) => !forbidsFraming(page) && 'neither X-Frame-Options nor frame-ancestors does',
  );
});

Then('each page that forbids framing does so in its content security policy', async function (this: World) {
  const pages = (await pagesShown(this)).filter(forbidsFraming);
  if (pages.length === 0) throw new Skip('No page forbids framing in any way');
  expectEach(
    this,
    pages,
    'to have frame-ancestors in its Content-Security-Policy',
    (page) => !policyForbidsFraming(page) && 'it relies on older means alone',
  );
});
