import { Given, When } from '@cucumber/cucumber';
import { FALSEHOODS } from '../../support/checks/clients/credentials';
import { Revocations } from '../../support/checks/revocation/tokens';
import type { Route } from '../../support/checks/tokens/grants/routes';
import { WithheldGrant } from '../../support/checks/tokens/grants/withheld-grant';
import { AppRequest, TokenRequest } from '../../support/oauth/app-request';
import { refreshed } from '../../support/oauth/binding';
import { Held } from '../../support/oauth/held';
import { randomValue } from '../../support/oauth/random';
import { Trial } from '../../support/oauth/trial';
import type { AuthMethod } from '../../support/run/environment/environment';
import { authenticatingBy } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

When(
  'an intruder that proves itself {way of authenticating} sends the request',
  async function (this: World, method: AuthMethod) {
    const { grant, form } = this.use(Trial).request(TokenRequest);
    const role = { ...authenticatingBy(method), grants: [form.get('grant_type') ?? ''] };
    const other = this.actors.anotherApp(role, grant.client);
    await this.use(Trial).send(TokenRequest, {
      description: `of "${grant.client.id}" that "${other.id}" sends as its own, by ${method},`,
      apply: (request) => (request.client = other),
    });
  },
);

When(
  'an intruder that proves itself {way of authenticating} asks to revoke that refresh token',
  function (this: World, method: AuthMethod) {
    const other = this.actors.anotherApp(authenticatingBy(method), this.use(Held).tokens.client);
    return this.use(Revocations).askAs(other, 'refresh_token');
  },
);

When(
  'the app refreshes, and another app asks to revoke the refresh token that it used',
  async function (this: World) {
    this.server.endpoint('revocation');
    const held = this.use(Held);
    const other = this.actors.anotherApp({ kind: 'confidential' }, held.tokens.client);
    const renewed = await refreshed(this, held.tokens);
    await this.use(Revocations).askAs(other, 'refresh_token');
    held.current = renewed;
    held.after = `after "${other.id}" asked to revoke the one that the app had used`;
  },
);

When(
  /^a public app sends it with (a made-up secret in the body|an? (?:made-up|empty) secret by HTTP Basic)$/,
  async function (this: World, words: string) {
    const other = this.actors.anotherApp({ kind: 'public' });
    await this.use(Trial).send(AppRequest, {
      description: `that the public app "${other.id}" sends with ${words}`,
      apply: (request) => FALSEHOODS[words]?.(request, other, this),
    });
  },
);

When('the request is sent under a made-up bearer token', async function (this: World) {
  await this.use(Trial).send(AppRequest, {
    description: 'with a made-up bearer token for credentials',
    apply(request) {
      request.client = undefined;
      request.edit(({ headers }) => (headers.Authorization = `Bearer ${randomValue()}`));
    },
  });
});

Given('a public app may not get a token {route}', function (this: World, route: Route) {
  this.use(WithheldGrant).plan(route, 'public');
});
