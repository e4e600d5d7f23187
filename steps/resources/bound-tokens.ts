import { Given, When } from '@cucumber/cucumber';
import { CERTIFICATE_BOUND, KNOWN_BY_CERTIFICATE } from '../../support/checks/clients/certificates';
import { SignIn } from '../../support/checks/identity/sign-in';
import { boundLike, boundToDevice, callWithOtherScope } from '../../support/checks/resources/bound-tokens';
import { Misplaced } from '../../support/checks/resources/same-checks';
import { keyBound } from '../../support/checks/tokens/dpop';
import { Binding, planCall, planRefresh, planToken } from '../../support/oauth/binding';
import { DpopKey } from '../../support/oauth/dpop';
import { quickestRole, retryIfTooLate } from '../../support/oauth/expiry';
import { Grants } from '../../support/oauth/grants';
import { Held } from '../../support/oauth/held';
import { ResourceRequest } from '../../support/oauth/resource-request';
import { Trial } from '../../support/oauth/trial';
import type { World } from '../../support/world';

Given(
  /^an app has used (an|a short-lived) access token with its proof$/,
  async function (this: World, which: string) {
    const tokens = await keyBound(this, which === 'an' ? {} : { role: quickestRole(this, 'accessToken') });
    await this.use(Held).hold(tokens);
    await planCall(this, tokens).catch((error: unknown) => {
      retryIfTooLate(tokens);
      throw error;
    });
  },
);

Given('an app holds a token for userinfo that is bound to its certificate', async function (this: World) {
  this.use(SignIn).requireOpenId();
  const url = this.server.endpoint('userinfo', true);
  const tokens = await this.use(Grants).obtain({ role: CERTIFICATE_BOUND, scope: ['openid'] });
  await planCall(this, tokens, [{ url }]);
});

Given(
  'a public app is ready to use a refresh token from a device, which is bound to its proof key',
  function (this: World) {
    return planRefresh(this, () => boundToDevice(this));
  },
);

Given('an app that is known by its certificate has a code to exchange', function (this: World) {
  return planToken(this, () => ({ role: KNOWN_BY_CERTIFICATE, grant: 'authorization_code' }));
});

Given(
  'an app has been given a token of its own that is bound to its certificate',
  async function (this: World) {
    const wish = { role: CERTIFICATE_BOUND, grant: 'client_credentials' };
    this.use(Binding).tokens = await this.use(Grants).obtain(wish);
  },
);

When('the app calls the API with a bound token for another scope', function (this: World) {
  return callWithOtherScope(this);
});

When('the app sends a bound token there, with no proof', async function (this: World) {
  const { accessToken } = await boundLike(this, this.use(Held).tokens);
  await this.use(Misplaced).sendInstead(accessToken, 'bound');
});

When(
  'the app calls the API with it as a bearer token, beside a proof of another key',
  async function (this: World) {
    await this.use(Trial).send(ResourceRequest, {
      description: 'with a bound token as a bearer token, and a proof of another key,',
      apply: (request) => Object.assign(request, { dpopKey: new DpopKey(), scheme: 'Bearer' }),
    });
  },
);
