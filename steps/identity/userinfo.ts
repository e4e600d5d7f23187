import { Given, Then, When } from '@cucumber/cucumber';
import { LaterTokens } from '../../support/checks/identity/id-tokens';
import { SignIn } from '../../support/checks/identity/sign-in';
import { askAcrossExpiry, askAcrossRevocation } from '../../support/checks/identity/userinfo';
import { quickestRole } from '../../support/oauth/expiry';
import { decodeJwt } from '../../support/oauth/jwt';
import { KeySet } from '../../support/oauth/key-set';
import { tampered } from '../../support/oauth/random';
import { ResourceRequest } from '../../support/oauth/resource-request';
import { Trial } from '../../support/oauth/trial';
import { Skip, Untestable, Violation } from '../../support/results/errors';
import { isObject, type JsonObject } from '../../support/wire/http/response';
import type { World } from '../../support/world';

const CHANGES: Record<string, (request: ResourceRequest) => unknown> = {
  'by POST': (request) => (request.method = 'POST'),
  'with no token': (request) => (request.placements = []),
  'with its ID token': (request) => (request.token = request.tokens.idToken ?? ''),
  'with its refresh token'(request) {
    if (!request.tokens.refreshToken) throw new Skip('The sign-in brought no refresh token');
    request.token = request.tokens.refreshToken;
  },
  'with a tampered token': (request) => (request.token = tampered(request.token)),
};

const texts = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, 'string']));

/** The claims of each scope, with their JSON types (OpenID Connect Core §5.1 and §5.4). */
const STANDARD_CLAIMS: Record<string, Record<string, string>> = {
  profile: {
    ...texts('name family_name given_name middle_name nickname preferred_username profile picture website'),
    ...texts('gender birthdate zoneinfo locale'),
    updated_at: 'number',
  },
  email: { email: 'string', email_verified: 'boolean' },
  address: { address: 'object' },
  phone: { phone_number: 'string', phone_number_verified: 'boolean' },
};

function claimsIn(world: World): JsonObject {
  const { succeeded, response } = world.use(Trial).attempt;
  if (!succeeded) throw new Untestable(`The app was told nothing about the user: ${response.describe()}.`);
  if (response.text.split('.').length === 5 && response.mediaType === 'application/jwt')
    throw new Skip('The answer is encrypted');
  return decodeJwt(response.text.trim())?.claims ?? response.members();
}

Given('an app has signed a user in with the scope {string}', function (this: World, scope: string) {
  this.server.requireClaim(`the scope ${scope}`, 'scopes_supported', scope);
  return this.use(SignIn).completeOrShare([scope]);
});

When(
  new RegExp(`^the app asks who the user is(?: (${Object.keys(CHANGES).join('|')}))?$`),
  async function (this: World, words: string | null) {
    const build = (): ResourceRequest => this.use(SignIn).userinfo(this.use(LaterTokens).all.at(-1));
    const apply = CHANGES[words ?? ''];
    this.use(Trial).plan(build(), build);
    await this.use(Trial).send(ResourceRequest, words && apply ? { description: words, apply } : undefined);
  },
);

Given('an app has signed a user in with an access token that expires soon', function (this: World) {
  return this.use(SignIn).complete(quickestRole(this, 'accessToken', { grants: ['authorization_code'] }));
});

When('the app asks who the user is, before and after its token expires', function (this: World) {
  return askAcrossExpiry(this);
});

When('the app asks who the user is, before and after it revokes its token', function (this: World) {
  return askAcrossRevocation(this);
});

Then('the answer names the user of the ID token', function (this: World) {
  const [wanted, got] = [this.use(SignIn).first.idToken.claims.sub, claimsIn(this).sub];
  if (got === undefined || got !== wanted)
    throw new Violation(`sub to be ${JSON.stringify(wanted)}`, `it is ${JSON.stringify(got) ?? 'missing'}`);
});

Then('the answer is labelled as JSON or as a JWT, whichever it is', function (this: World) {
  claimsIn(this);
  const wanted = this.response.json() === undefined ? 'application/jwt' : 'application/json';
  if (this.response.mediaType !== wanted)
    throw new Violation(`the content type ${wanted}`, `it is "${this.response.mediaType}"`);
});

Then('no detail about the user is null or empty', function (this: World) {
  const empty = Object.entries(claimsIn(this)).flatMap(([name, value]) =>
    value === null || value === '' ? name : [],
  );
  if (empty.length > 0)
    throw new Violation('claims without a value to be left out', `it has ${empty.join(', ')}`);
});

Then('the answer has no details that belong to a scope that was not granted', function (this: World) {
  const { scope } = this.use(SignIn).first.tokens;
  const owners = {
    email: 'email',
    phone_number: 'phone',
    address: 'address',
    birthdate: 'profile',
    name: 'profile',
  };
  if (Object.values(owners).every((owner) => scope.includes(owner)))
    throw new Skip('The app was granted every scope that has details');
  const extra = Object.entries(owners).filter(
    ([claim, owner]) => claim in claimsIn(this) && !scope.includes(owner),
  );
  if (extra.length > 0)
    throw new Violation(
      `only the claims of "${scope.join(' ')}"`,
      `it also has ${extra.map(([claim]) => claim).join(', ')}`,
    );
});

Then('each detail of the scope {string} has its standard type', function (this: World, scope: string) {
  const claims = claimsIn(this);
  const given = Object.entries(STANDARD_CLAIMS[scope] ?? {}).filter(([name]) => (claims[name] ?? '') !== '');
  if (given.length === 0) throw new Skip(`The user has no details of the scope ${scope}`);
  const wrong = given.filter(([name, type]) =>
    type === 'object' ? !isObject(claims[name]) : typeof claims[name] !== type,
  );
  if (wrong.length > 0)
    throw new Violation(
      wrong.map(([name, type]) => `${name} to be a JSON ${type}`).join(' and '),
      wrong.map(([name]) => `${name} is ${this.secrets.excerpt(JSON.stringify(claims[name]))}`).join(' and '),
    );
});

Then('the answer names the server and the app, if it is signed', function (this: World) {
  const { iss, aud } = claimsIn(this);
  if (!decodeJwt(this.response.text.trim())) throw new Skip('The answer is not signed');
  const { id } = this.use(SignIn).first.tokens.client;
  if (iss !== this.server.issuer || ![aud].flat().includes(id))
    throw new Violation(
      `iss to be "${this.server.issuer}" and aud to be or include "${id}"`,
      `it has ${this.secrets.excerpt(JSON.stringify({ iss, aud }))}`,
    );
});

Then("the answer bears the server's signature, if it is signed", async function (this: World) {
  claimsIn(this);
  const jwt = decodeJwt(this.response.text.trim());
  if (!jwt) throw new Skip('The answer is not signed');
  const flaw = await this.use(KeySet).flawIn(jwt, this.use(SignIn).first.tokens.client);
  if (flaw) throw new Violation("the answer to be signed with one of the server's keys", flaw);
});

Then(/^the user's "(email|phone_number)" has its standard form$/, function (this: World, name: string) {
  const claims = claimsIn(this);
  const value = claims[name];
  if (typeof value !== 'string' || value === '') throw new Skip(`The user has no ${name}`);
  if (name === 'phone_number' && claims.phone_number_verified !== true)
    throw new Skip('The phone number is not verified');
  // The specification's own examples of E.164 have spaces, brackets and hyphens.
  const [form, pattern] =
    name === 'email'
      ? ['a bare address', /^(".*"|[^\s@<>]+)@[^\s@<>]+$/]
      : ['in E.164 form', /^\+[1-9][\d ().-]+(;ext=\d+)?$/];
  if (!pattern.test(value))
    throw new Violation(`${name} to be ${form}`, `it is "${this.secrets.excerpt(value)}"`);
});

Given("the app has been told the user's {string}", async function (this: World, name: string) {
  const build = (): ResourceRequest => this.use(SignIn).userinfo();
  this.use(Trial).plan(build(), build);
  await this.use(Trial).send(ResourceRequest);
  if (!claimsIn(this)[name]) throw new Skip(`The user has no ${name}`);
});

Then("the answer still has the user's {string}", function (this: World, name: string) {
  const { succeeded, response } = this.use(Trial).attempt;
  if (!succeeded || !claimsIn(this)[name])
    throw new Violation(
      `the token from a refresh to open the user's ${name}, as the first one did`,
      succeeded ? 'the answer lacks it' : response.describe(),
    );
});
