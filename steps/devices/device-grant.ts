import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import { Device, NotApproved, type DeviceState } from '../../support/checks/devices/device-grant';
import { LateUser } from '../../support/checks/devices/device-grant/late-user';
import { typeCode } from '../../support/checks/devices/second-user';
import { capacity } from '../../support/checks/tokens/guessing/randomness';
import { AppRequest } from '../../support/oauth/app-request';
import { Page } from '../../support/oauth/login/page';
import { textIn } from '../../support/oauth/tokens';
import { Attempt, Trial } from '../../support/oauth/trial';
import { Skip, Untestable, Violation } from '../../support/results/errors';
import type { Role } from '../../support/run/scenario/actors';
import type { JsonObject } from '../../support/wire/http/response';
import { repeatedKeyIn } from '../../support/wire/json-text';
import type { World } from '../../support/world';

const STATE = choice<DeviceState>('state of the device', {
  'has been approved by a user': 'approved',
  'has been denied by a user': 'denied',
  'is waiting for a user': 'waiting',
  'is waiting for a user, who has approved a second one': 'overtaken',
  'has been approved, and has then waited past the lifetime of its codes': 'outlived',
  'has waited past the lifetime of its codes': 'expired',
});

const LOOKALIKES = ['0O', '1I', '1l', 'lI'];

class UserCodes {
  characters = '';
  /** What came of typing one, where it was not taken. */
  mishap?: string;
}

const bare = (code = ''): string => code.replace(/[\s-]/g, '').toUpperCase();

function codesIn(world: World): JsonObject {
  const { succeeded, response } = world.use(Trial).attempt;
  if (!succeeded) throw new Untestable(`The device was given no code: ${response.describe()}.`);
  return response.members();
}

Given(`{app} on a device ${STATE}`, function (this: World, role: Role, state: DeviceState) {
  return this.use(Device).plan(role, state);
});

Given('{app} on a device is ready to ask for its codes', function (this: World, role: Role) {
  const device = this.use(Device);
  const build = () => device.codeRequest(device.appFor(role));
  this.use(Trial).plan(build(), build);
});

Given('the device has asked once, and waited its turn', function (this: World) {
  return this.use(Device).pollAndWait();
});

Given('the user has approved it since', function (this: World) {
  return this.use(Device).approveLate();
});

Given('the user has typed its code all the same, and approved if asked', async function (this: World) {
  await typeCode(this, this.actors.user());
});

When('the user types its code all the same, and approves if asked', function (this: World) {
  return this.use(LateUser).type();
});

Then('the pages do not end as they do for a device that is connected', function (this: World) {
  return this.use(LateUser).expectNoSuccess();
});

When('the device asks for its token anyway', function (this: World) {
  return this.use(Device).pollInVain();
});

When('the user approves it by the link that holds the code', function (this: World) {
  this.use(Device).isFirstVisit = true;
  return this.use(Device).visit('verification_uri_complete', 'allow');
});

When('the user types the code of a new device at the address that it shows', async function (this: World) {
  const device = this.use(Device);
  device.isFirstVisit = true;
  try {
    const poll = await device.reach(device.appFor({}), 'approved');
    this.use(Trial).record(new Attempt(poll, await poll.send(), () => poll));
  } catch (error) {
    if (!(error instanceof NotApproved)) throw error;
    this.use(UserCodes).mishap = error.mishap;
  }
});

When(
  'the app sends the request with an empty {string} in place of none',
  async function (this: World, name: string) {
    const trial = this.use(Trial);
    const request = trial.request(AppRequest);
    request.form.set(name, undefined);
    const without = await request.send('control');
    if (!request.succeeded(without)) throw new Skip(`A request with no "${name}" is refused too`);
    request.form.set(name, '');
    trial.record(
      new Attempt(request, await request.send(), () => request, `with an empty "${name}"`, without),
    );
  },
);

When('the device names its app twice', async function (this: World) {
  await this.use(Trial).send(AppRequest, {
    description: 'with "client_id" twice',
    apply: (request) => request.edit(({ form }) => form.append('client_id', request.client?.id ?? '')),
  });
});

When('the device code is sent by {app} that it was not given to', async function (this: World, role: Role) {
  const [owner, other] = [this.actors.currentApp, this.use(Device).anotherApp(role)];
  await this.use(Trial).send(AppRequest, {
    description: `of "${owner?.id}" that "${other.id}" sends as its own`,
    apply: (request) => (request.client = other),
  });
});

When('the app collects its tokens, and sends the device code again', async function (this: World) {
  const trial = this.use(Trial);
  const request = trial.request(AppRequest);
  const first = await request.send('control');
  if (!request.succeeded(first))
    throw new Untestable(`The approved device got no token: ${first.describe()}.`);
  const flaw = 'with a device code that has brought tokens already';
  trial.record(new Attempt(request, await request.send(), () => request, flaw, first));
});

Then("the server's pages take the code", function (this: World) {
  const { mishap } = this.use(UserCodes);
  if (mishap) throw new Violation('the verification_uri to take the code and let the user decide', mishap);
  if (!this.use(Trial).attempt.succeeded)
    throw new Untestable(`The pages seemed to take the code, but ${this.response.describe()}.`);
});

When('the app asks for {int} codes', async function (this: World, count: number) {
  for (let asked = 0; asked < count; asked++) {
    await this.use(Trial).send(AppRequest);
    this.use(UserCodes).characters += textIn(codesIn(this), 'user_code') ?? '';
  }
});

Then("no two characters in the users' codes look alike", function (this: World) {
  const { characters } = this.use(UserCodes);
  if (!characters) throw new Untestable('The device was given no user_code.');
  const pairs = LOOKALIKES.filter((pair) => [...pair].every((character) => characters.includes(character)));
  if (pairs.length > 0)
    throw new Violation(
      'user codes without characters that look alike',
      `they have ${pairs.map((pair) => [...pair].join(' and ')).join(', ')}`,
    );
});

Then('the answer has both codes, the address to show and their lifetime', async function (this: World) {
  await this.use(Trial).attempt.expectSuccess();
  const { status, mediaType } = this.response;
  if (status !== 200 || mediaType !== 'application/json')
    throw new Violation(
      'the codes as application/json with status 200',
      `they came as "${mediaType}" with ${status}`,
    );
  const codes = codesIn(this);
  const texts = ['device_code', 'user_code', 'verification_uri'].filter((name) => !textIn(codes, name));
  const numbers = ['expires_in', ...('interval' in codes ? ['interval'] : [])].filter(
    (name) => typeof codes[name] !== 'number',
  );
  if (texts.length + numbers.length > 0)
    throw new Violation(
      `${[...texts, ...numbers].join(' and ')} in the answer, with the right type`,
      this.response.describe(),
    );
});

Then('the device code has room for {int} random bits', function (this: World, bits: number) {
  const room = capacity([textIn(codesIn(this), 'device_code') ?? '']);
  if (room < bits) throw new Violation(`a device code with room for ${bits} bits`, `it has room for ${room}`);
});

Then("the address to show does not hold the user's code", function (this: World) {
  const codes = codesIn(this);
  const address = textIn(codes, 'verification_uri');
  if (bare(address).includes(bare(textIn(codes, 'user_code') ?? '\0')))
    throw new Violation('verification_uri not to hold the user_code', `it is ${address}`);
});

Then('one of the pages showed the code', function (this: World) {
  const { walk, codes } = this.use(Device);
  const shown = (walk?.visits ?? [])
    .map(({ page }) => new Page(page))
    .map(
      ({ text, html }) =>
        text +
        html
          .all('input')
          .map((input) => (input.attributes.type === 'hidden' ? '' : input.attributes.value))
          .join(),
    );
  if (!shown.some((text) => bare(text).includes(bare(textIn(codes, 'user_code')))))
    throw new Violation(
      'a page to show the user_code for the user to compare',
      `none of ${shown.length} did`,
    );
});

Then('each address for the user is an HTTPS one', function (this: World) {
  const codes = codesIn(this);
  const addresses = ['verification_uri', 'verification_uri_complete'].flatMap(
    (name) => URL.parse(textIn(codes, name) ?? '') ?? [],
  );
  if (addresses.length === 0) throw new Untestable('The device was given no address to show.');
  const plain = addresses.find(({ protocol }) => protocol !== 'https:');
  if (plain) throw new Violation('the address for the user to use HTTPS', `it is at ${plain.origin}`);
});

Then('no member of the answer has two values', function (this: World) {
  codesIn(this);
  const name = repeatedKeyIn(this.response.text);
  if (name)
    throw new Violation(
      'each member of the answer to come once',
      `"${this.secrets.excerpt(name)}" comes twice`,
    );
});
