import { Given, When } from '@cucumber/cucumber';
import { Device } from '../../support/checks/devices/device-grant';
import { typeCode } from '../../support/checks/devices/second-user';
import { furtherScope, ScopeTrial } from '../../support/checks/tokens/scopes/scope-trial';
import { TokenRequest } from '../../support/oauth/app-request';
import { Grants } from '../../support/oauth/grants';
import { errorCodeOf } from '../../support/oauth/refusal';
import { Attempt, Trial } from '../../support/oauth/trial';
import { Skip } from '../../support/results/errors';
import { authenticatingBy } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

Given('the user has approved it since, by the link that holds the code', function (this: World) {
  return this.use(Device).approveLate('verification_uri_complete');
});

Given('the device has been told to slow down, and has done so', async function (this: World) {
  const poll = this.use(Trial).request(TokenRequest);
  const errors = [errorCodeOf(await poll.send('control')), errorCodeOf(await poll.send('control'))];
  const count = errors.filter((error) => error === 'slow_down').length;
  if (errors[1] !== 'slow_down') throw new Skip('The server does not tell a hasty device to slow down');
  await this.use(Device).waitItsTurn(count);
});

Given('a second device of that app has asked for a further scope', async function (this: World) {
  const { grant } = this.use(Trial).request(TokenRequest);
  const further = (this.use(ScopeTrial).further = furtherScope(this, grant));
  const request = this.use(Device).codeRequest(grant.client);
  request.form.set('scope', [...grant.scope, further].join(' '));
  if (!request.succeeded(await request.send())) throw new Skip(`A device may not ask for "${further}"`);
});

Given('the user has approved only the first device', function (this: World) {
  return this.use(Device).approveLate();
});

When('the first device asks for its token', function (this: World) {
  return this.use(ScopeTrial).send([], ', after a second device had asked for more,');
});

When(
  'the app collects its tokens, the user approves the same code again, and the app sends the device code again',
  async function (this: World) {
    const request = this.use(Trial).request(TokenRequest);
    const { response } = await this.use(Grants).redeem(request);
    await typeCode(this, this.actors.user());
    const flaw = 'with a device code that has brought tokens, and was then approved again,';
    this.use(Trial).record(new Attempt(request, await request.send(), () => request, flaw, response));
  },
);

When(
  'another app on a device authenticates, but names the first app in the body',
  async function (this: World) {
    const { id } = this.use(Trial).request(TokenRequest).grant.client;
    const other = this.use(Device).anotherApp(authenticatingBy('client_secret_basic'));
    await this.use(Trial).send(TokenRequest, {
      description: `with the credentials of "${other.id}" and the "client_id" of "${id}"`,
      apply: (request) =>
        Object.assign(request, { client: other }).edit(({ form }) => form.set('client_id', id)),
    });
  },
);
