import { Given, Then, When } from '@cucumber/cucumber';
import type { Route } from '../../support/checks/tokens/grants/routes';
import { lacking, skipIfUnlisted, WithheldGrant } from '../../support/checks/tokens/grants/withheld-grant';
import { TokenRequest } from '../../support/oauth/app-request';
import { Grants } from '../../support/oauth/grants';
import { randomValue } from '../../support/oauth/random';
import { isProperRefusal } from '../../support/oauth/refusal';
import { textIn, tokenMembers } from '../../support/oauth/tokens';
import { Trial } from '../../support/oauth/trial';
import { Skip, Violation } from '../../support/results/errors';
import type { Role } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

// Another app's code or refresh token could be refused for being just that, so these grants will not do.
Given('an app is ready to use a grant that another app was not given', async function (this: World) {
  const exists = (role: Role): boolean => this.actors.candidates(role).length > 0;
  const grant = ['client_credentials', 'password'].find(
    (name) => exists({ grants: [name] }) && exists(lacking(name)),
  );
  if (!grant) {
    throw new Skip(
      'No confidential app lacks a grant that another app has',
      'add confidential clients with and without the client_credentials grant',
    );
  }
  const build = (): Promise<TokenRequest> => this.use(Grants).tokenRequest({ grant });
  this.use(Trial).plan(await build(), build);
});

When('the app without that grant sends the request', async function (this: World) {
  const grant = this.use(Trial).request(TokenRequest).form.get('grant_type') ?? '';
  const other = this.actors.anotherApp(lacking(grant));
  const { succeeded, request: sent } = await this.use(Trial).send(TokenRequest, {
    description: `by "${other.id}" for the ${grant} grant, which is not among its grants,`,
    apply: (request) => (request.client = other),
  });
  if (!succeeded) return;
  await skipIfUnlisted(this, grant, other, lacking(grant), async (client) =>
    isProperRefusal(await Object.assign(sent, { client }).send('control')),
  );
});

When('a public app sends the request', async function (this: World) {
  const { form, grant } = this.use(Trial).request(TokenRequest);
  const grants = [form.get('grant_type') ?? ''].filter((name) => name !== 'client_credentials');
  const other = this.actors.anotherApp({ kind: 'public', grants });
  await this.use(Trial).send(TokenRequest, {
    description:
      grants.length === 0
        ? `by client_credentials from the public app "${other.id}"`
        : `of "${grant.client.id}" that the public app "${other.id}" sends as its own`,
    apply: (request) => (request.client = other),
  });
});

When('the app sends the request with a wrong password', async function (this: World) {
  await this.use(Trial).send(TokenRequest, {
    description: 'with a wrong password',
    apply: ({ form }) => form.set('password', randomValue()),
  });
});

Then('no refresh token comes with the access token', async function (this: World) {
  const { attempt } = this.use(Trial);
  const response = attempt.succeeded ? attempt.response : await attempt.control();
  if (textIn(tokenMembers(response), 'refresh_token')) {
    throw new Violation(
      "an app's own token to come without a refresh token",
      'the answer has "refresh_token"',
    );
  }
});

Given('an app may not get a token {route}', function (this: World, route: Route) {
  this.use(WithheldGrant).plan(route);
});

When('the app tries that all the same', function (this: World) {
  return this.use(WithheldGrant).take();
});

Then('the app gets no token that way', function (this: World) {
  return this.use(WithheldGrant).expectNoToken();
});

When("the app sends the request with another user's password", async function (this: World) {
  const { password } = this.actors.anotherUser();
  if (password === this.actors.user().password)
    throw new Skip('The users have the same password', 'give the users different passwords');
  await this.use(Trial).send(TokenRequest, {
    description: "with another user's password",
    apply: ({ form }) => form.set('password', password),
  });
});
