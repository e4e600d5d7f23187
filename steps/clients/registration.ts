import { Given, Then, When } from '@cucumber/cucumber';
import { CALLBACK, RegistrationRequest, Registrations } from '../../support/checks/clients/registration';
import { keepsFlaw } from '../../support/checks/clients/registration/outcome';
import { capacity } from '../../support/checks/tokens/guessing/randomness';
import { TokenRequest } from '../../support/oauth/app-request';
import { AuthorizationTrial } from '../../support/oauth/authorization-trial';
import { Grants } from '../../support/oauth/grants';
import { Held } from '../../support/oauth/held';
import { PREFIX } from '../../support/oauth/management/new-apps';
import { randomValue } from '../../support/oauth/random';
import { Attempt, Trial } from '../../support/oauth/trial';
import { Skip, Untestable, Violation } from '../../support/results/errors';
import { isLoopback } from '../../support/wire/http/loopback';
import type { JsonObject } from '../../support/wire/http/response';
import type { World } from '../../support/world';

const METHODS = { read: 'GET', update: 'PUT', delete: 'DELETE' } as const;

const NATIVE = { application_type: 'native', token_endpoint_auth_method: 'none' };

/** Of several addresses, the last is the bad one. */
const CHANGES: Record<string, () => JsonObject> = {
  'no redirect address': () => ({ redirect_uris: undefined }),
  'a redirect address with a fragment': () => ({ redirect_uris: [`${CALLBACK}#part`] }),
  'a redirect address that is not a URI': () => ({ redirect_uris: ['not a URI'] }),
  'a second redirect address with a fragment': () => ({ redirect_uris: [CALLBACK, `${CALLBACK}#part`] }),
  'a redirect address that is a script': () => ({
    redirect_uris: [`javascript://${PREFIX}-app.invalid/%0Avoid(0)`],
  }),
  'a plain HTTP redirect address': () => ({ redirect_uris: [CALLBACK.replace('https', 'http')] }),
  'a private scheme that has no dot': () => ({ redirect_uris: [`${PREFIX}:/callback`], ...NATIVE }),
  'another redirect address': () => ({ redirect_uris: [`${CALLBACK}-new`] }),
  'an id of its own choosing': () => ({ client_id: `${PREFIX}-${randomValue(9)}` }),
  'a secret of its own choosing': () => ({ client_secret: randomValue(32) }),
  'a response type that its grants do not allow': () => ({
    response_types: ['code'],
    grant_types: ['client_credentials'],
  }),
  'a detail that nobody has defined': () => ({ grantcheck_unknown: 'value' }),
};

class Sent {
  change: JsonObject = {};
}

async function send(
  world: World,
  description?: string,
  apply?: (request: RegistrationRequest) => unknown,
): Promise<void> {
  const { request, response } = await world
    .use(Trial)
    .send(RegistrationRequest, description && apply ? { description, apply } : undefined);
  request.skipIfNotOffered(response, !description);
}

async function registered(world: World): Promise<JsonObject> {
  const { attempt } = world.use(Trial);
  return (attempt.succeeded ? attempt.response : await attempt.control()).members();
}

Given(
  /^an app is ready to register itself( where that takes a token)?$/,
  async function (this: World, closed: string | null) {
    const prepare = async (): Promise<RegistrationRequest> =>
      (await this.use(Registrations).prepare()).shared();
    this.use(Trial).plan(await prepare(), prepare);
    if (!closed) return;
    const anonymous = Object.assign(await prepare(), { token: undefined });
    if (anonymous.succeeded(await anonymous.send())) throw new Skip('Registration is open to anyone');
  },
);

Given('an app has registered itself', async function (this: World) {
  await this.use(Registrations).register();
});

Given(
  /^a registered app is ready to (read|update|delete) its entry$/,
  async function (this: World, action: keyof typeof METHODS) {
    const prepare = (): Promise<RegistrationRequest> => this.use(Registrations).manage(METHODS[action]);
    this.use(Trial).plan(await prepare(), prepare);
  },
);

Given('a registered app is ready to ask a user for access', async function (this: World) {
  await this.use(Registrations).requireEntries();
  const spare = [await this.use(Registrations).register(), await this.use(Registrations).register()];
  this.use(AuthorizationTrial).plan(() =>
    this.use(Grants).authorizationRequest({ client: spare.shift()?.client }),
  );
});

Given('a registered app holds an access token for a user', async function (this: World) {
  await this.use(Registrations).requireEntries();
  await this.use(Held).hold(
    await this.use(Grants).obtain({ client: (await this.use(Registrations).register()).client }),
  );
});

When('the app sends its registration', function (this: World) {
  return send(this);
});

When(
  new RegExp(`^the app sends its registration with (${Object.keys(CHANGES).join('|')})$`),
  function (this: World, words: string) {
    const change = (this.use(Sent).change = CHANGES[words]?.() ?? {});
    return send(this, `with ${words}`, (request) => (request.body = { ...request.body, ...change }));
  },
);

When(
  /^the app sends its registration with (no token|a made-up token|another app's token)$/,
  async function (this: World, words: string) {
    if (words.startsWith('another') && this.environment.safety !== 'disposable') {
      throw new Skip(
        'The server may revoke a misused token, and its app could then not be deleted',
        'use an environment whose safety is disposable',
      );
    }
    const other = words.startsWith('another')
      ? Object.assign(await this.use(Registrations).register(), { lentToken: true })
      : undefined;
    const token = other?.token ?? (words === 'no token' ? undefined : randomValue());
    await send(this, `with ${words}`, (request) => (request.token = token));
    // A server may go by the token alone, and then has answered about the other app's own entry.
    const { client_id: answered } = this.response.members();
    if (answered !== undefined && answered === this.use(Registrations).entries[1]?.id)
      throw new Skip('The server tells entries apart by their token alone');
  },
);

When('the app sends its registration after deleting itself', function (this: World) {
  return send(this, 'for the entry of a deleted app', () =>
    this.use(Registrations).delete(this.use(Registrations).first),
  );
});

When('a second app registers itself', async function (this: World) {
  await this.use(Registrations).register();
});

When('the registered app exchanges a code', async function (this: World) {
  const build = (): Promise<TokenRequest> =>
    this.use(Grants).tokenRequest({ client: this.use(Registrations).first.client });
  this.use(Trial).plan(await build(), build);
  await this.use(Trial).send(TokenRequest);
});

When('the app deletes itself', function (this: World) {
  this.use(Held).after = 'after its app was deleted';
  return this.use(Registrations).delete(this.use(Registrations).first);
});

When('the user follows the link after the app has deleted itself', async function (this: World) {
  await this.use(AuthorizationTrial).follow({
    description: 'of a deleted app',
    apply: () => this.use(Registrations).delete(this.use(Registrations).first),
  });
});

When('the user follows the link after the app has replaced its address', async function (this: World) {
  const registrations = this.use(Registrations);
  const { client } = registrations.first;
  // A server that caches its apps has now seen the old address.
  await this.use(Grants).authorize({ client });
  const update = await registrations.manage('PUT', registrations.first);
  update.body = { ...update.body, redirect_uris: [`${CALLBACK}-new`] };
  const response = await update.send();
  if (
    !update.succeeded(response) ||
    JSON.stringify(response.members().redirect_uris ?? CALLBACK).includes(`"${CALLBACK}"`)
  )
    throw new Skip(`The server did not replace the address: ${response.describe()}`);
  await this.use(AuthorizationTrial).follow({
    description: 'with an address that the app has given up',
    apply: () => undefined,
  });
});

When('the app deletes itself, and then exchanges a code from before', async function (this: World) {
  const [grants, { first }] = [this.use(Grants), this.use(Registrations)];
  const build = (): Promise<TokenRequest> => grants.tokenRequest({ client: first.client });
  // The control comes first, since the app is gone afterwards.
  const { response: control } = await grants.redeem(await build());
  const request = await build();
  await this.use(Registrations).delete(first);
  this.use(Trial).record(new Attempt(request, await request.send(), build, 'of a deleted app', control));
});

Then('that is not registered', async function (this: World) {
  const { attempt } = this.use(Trial);
  if (!attempt.succeeded) return attempt.expectRefusal();
  if (await keepsFlaw(this, this.use(Sent).change, attempt.response.members()))
    throw new Violation(`${attempt.subject} to be refused or put right`, 'it was registered as it came');
});

Then(
  'the error is {string} or {string}, unless the address was replaced',
  function (this: World, code: string, other: string) {
    if (this.use(Trial).attempt.succeeded) throw new Skip('The server did not refuse the address');
    return this.use(Trial).attempt.expectError(code, other);
  },
);

Then('the secret comes with the time that it expires', async function (this: World) {
  const { client_secret: secret, client_secret_expires_at: expiry } = await registered(this);
  if (!secret) throw new Skip('The server issued no secret');
  if (typeof expiry !== 'number')
    throw new Violation(
      'client_secret_expires_at as a number, or 0 for never',
      `it is ${JSON.stringify(expiry) ?? 'missing'}`,
    );
});

Then("the answer lists the app's redirect addresses", async function (this: World) {
  const { redirect_uris: addresses } = await registered(this);
  if (!Array.isArray(addresses) || addresses.length === 0)
    throw new Violation('the answer to list the redirect_uris', this.response.describe());
});

Then(
  "the answer has both the entry's whole address and its token, if it has either",
  async function (this: World) {
    const { registration_client_uri: url, registration_access_token: token } = await registered(this);
    if (!url && !token) throw new Skip('The server lets no app look after its own entry');
    if (!token || !URL.canParse(String(url)))
      throw new Violation(
        'a registration_access_token and a whole registration_client_uri',
        token ? `the address is ${JSON.stringify(url)}` : 'there is no token',
      );
  },
);

Then('the entry has the new address, and not the old one', async function (this: World) {
  await this.use(Trial).attempt.expectSuccess();
  const read = await this.use(Registrations).manage('GET', this.use(Registrations).first);
  const response = await read.send('control');
  if (!read.succeeded(response))
    throw new Untestable(`The entry could not be read again: ${response.describe()}.`);
  const [wanted, got] = [this.use(Sent).change, response.members()].map(({ redirect_uris: addresses }) =>
    JSON.stringify(addresses),
  );
  if (got !== wanted) throw new Violation(`the redirect_uris to be ${wanted}`, `they are ${got}`);
});

Then('the two apps have different secrets', function (this: World) {
  const [first, second] = this.use(Registrations).entries.map(({ client }) => client);
  if (!first?.secret || first.id === second?.id)
    throw new Skip('The server issued no secret, or one id for both');
  if (first.secret === second?.secret)
    throw new Violation('a secret of its own for each app', `"${first.id}" and "${second?.id}" share one`);
});

Then('the secret has room for {int} random bits', async function (this: World, bits: number) {
  const { client_secret: secret } = await registered(this);
  if (typeof secret !== 'string' || !secret) throw new Skip('The server issued no secret');
  if (capacity([secret]) < bits)
    throw new Violation(`a client_secret with room for ${bits} bits`, `it has ${secret.length} characters`);
});

Then("the entry's address uses HTTPS", async function (this: World) {
  const { registration_client_uri: address } = await registered(this);
  const url = typeof address === 'string' && URL.parse(address, this.server.endpoint('registration'));
  if (!url) throw new Skip('The server lets no app look after its own entry');
  if (url.protocol === 'https:') return;
  if (isLoopback(url) && this.server.endpoint('registration').startsWith('http:'))
    throw new Skip(
      'The server is plain HTTP on loopback, where no network lies between',
      'test it at its HTTPS address',
    );
  throw new Violation('registration_client_uri to use HTTPS', `it is ${url.href}`);
});
