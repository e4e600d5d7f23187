import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import * as endings from '../../support/checks/tokens/every-grant/endings';
import { GrantSurvey, type Ordeal } from '../../support/checks/tokens/every-grant/survey';
import * as uses from '../../support/checks/tokens/every-grant/uses';
import { Grants, USER_GRANTS } from '../../support/oauth/grants';
import type { World } from '../../support/world';

Given('apps can get grants of several kinds', function (this: World) {
  this.use(Grants).choose(USER_GRANTS, { refreshable: true });
  this.actors.user();
});

const ORDEAL = choice<Ordeal>('something befalls each kind of grant', {
  'each kind of grant is refreshed three times': uses.LIVING,
  'the code of each kind of grant is sent by strangers, with a wrong verifier or address, and twice':
    uses.MISUSING_CODE,
  'the refresh token of each kind of grant is sent by strangers, and for a further scope':
    uses.MISUSING_REFRESH_TOKEN,
  'the code of each kind of grant is replayed after a refresh': endings.REPLAYING,
  "a used refresh token of each kind of public app's grant comes back": endings.REUSING,
  'strangers ask to revoke the tokens of each kind of grant': endings.THREATENING,
  'the access token of each kind of grant is revoked': endings.REVOKING_ACCESS_TOKEN,
  'the refresh token of each kind of grant is revoked': endings.REVOKING_REFRESH_TOKEN,
  'each kind of grant is revoked by its refresh token, while its access token works': endings.REVOKING_GRANT,
  'the user of each kind of grant is disabled': endings.DISABLING,
  'the user of each kind of grant gets a new password': endings.CHANGING_PASSWORD,
});

When(ORDEAL, function (this: World, ordeal: Ordeal) {
  return this.use(GrantSurvey).take(ordeal);
});

// What is looked at is settled by the When, since a broken rule is tried again on plainer grants.
for (const words of [
  'each grant goes on working',
  'none of those tries is granted',
  'each of those tokens has ended',
  'each of those access tokens has ended',
]) {
  Then(words, function (this: World) {
    return this.use(GrantSurvey).expectKept();
  });
}
