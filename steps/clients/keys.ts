import { Given, Then, When } from '@cucumber/cucumber';
import { JwtRace, RegisteredKey, sendWithUsedJwt } from '../../support/checks/clients/keys';
import { JWT_FLAWS } from '../../support/checks/forgery';
import { AppRequest } from '../../support/oauth/app-request';
import { Trial } from '../../support/oauth/trial';
import type { World } from '../../support/world';

When(
  new RegExp(`^the app authenticates with a JWT (${Object.keys(JWT_FLAWS).join('|')})$`),
  async function (this: World, flaw: string) {
    await this.use(Trial).send(AppRequest, {
      description: `with a JWT ${flaw}`,
      apply: (request) => (request.editAssertion = JWT_FLAWS[flaw]),
    });
  },
);

Given('an app has registered itself with a key, and is ready to exchange a code', function (this: World) {
  return this.use(RegisteredKey).register();
});

Given('the app has used that key, and then replaced it', function (this: World) {
  return this.use(RegisteredKey).replace();
});

When('the app sends the request with its old key', function (this: World) {
  return this.use(RegisteredKey).sendWithOldKey();
});

When(
  /^the app authenticates with a JWT that it has used (there|for a token) before$/,
  function (this: World, place: string) {
    return sendWithUsedJwt(this, place !== 'there');
  },
);

When('the app sends {int} such requests at once, all with one JWT', function (this: World, count: number) {
  return this.use(JwtRace).run(count);
});

Then('that JWT brings one token at most', function (this: World) {
  return this.use(JwtRace).expectOneWinnerAtMost();
});
