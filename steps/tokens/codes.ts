import { Then, When } from '@cucumber/cucumber';
import { skipIfAddressIsOptional } from '../../support/checks/tokens/codes/optional-address';
import {
  secondAddressOf,
  withAddedParameter,
  withAnotherPath,
} from '../../support/checks/authorization/redirects';
import { Race, replayCode } from '../../support/checks/tokens/codes';
import { TokenRequest } from '../../support/oauth/app-request';
import { Grants } from '../../support/oauth/grants';
import { Held } from '../../support/oauth/held';
import { Trial } from '../../support/oauth/trial';
import type { World } from '../../support/world';

When(
  /^the app exchanges the same code again(?: (\d+) seconds later)?$/,
  function (this: World, seconds: number | null) {
    return replayCode(this, seconds ?? 0);
  },
);

When('the app sends the request {int} times at once', function (this: World, count: number) {
  return this.use(Race).run(count);
});

When('the app sends the request with a different redirect address', async function (this: World) {
  await this.use(Trial).send(TokenRequest, {
    description: 'with another "redirect_uri" than the code was sent to',
    apply: ({ form }) => form.set('redirect_uri', withAnotherPath(form.get('redirect_uri') ?? '')),
  });
});

When('the app sends the request with no redirect address', async function (this: World) {
  const attempt = await this.use(Trial).send(TokenRequest, {
    description: 'without "redirect_uri"',
    apply: ({ form }) => form.set('redirect_uri', undefined),
  });
  await skipIfAddressIsOptional(this, attempt);
});

When('the app sends the request with its other registered address', async function (this: World) {
  await this.use(Trial).send(TokenRequest, {
    description: 'with a registered "redirect_uri" that the code was not sent to',
    apply: ({ form, grant }) => form.set('redirect_uri', secondAddressOf(grant.client)),
  });
});

When(
  'the app sends the request with an access token as its {string}',
  async function (this: World, name: string) {
    await this.use(Trial).send(TokenRequest, {
      description: `with an access token as its "${name}"`,
      apply: async ({ form, grant: { client } }) => {
        const tokens = this.use(Held).current ?? (await this.use(Grants).obtain({ client }));
        form.set(name, tokens.accessToken);
      },
    });
  },
);

When(
  'the app sends the request with a parameter added to the redirect address',
  async function (this: World) {
    await this.use(Trial).send(TokenRequest, {
      description: 'with a parameter added to the "redirect_uri" that the code was sent to',
      apply: ({ form }) => form.set('redirect_uri', withAddedParameter(form.get('redirect_uri') ?? '')),
    });
  },
);

// A server that only checks the address against the sender's own refuses the plain theft for the wrong reason.
When('another app sends the request with its own redirect address', async function (this: World) {
  const other = this.actors.anotherApp({ grants: ['authorization_code'] });
  await this.use(Trial).send(TokenRequest, {
    description: `that "${other.id}" sends with another app's code and its own "redirect_uri"`,
    apply: (request) => Object.assign(request, { client: other }).form.set('redirect_uri', other.redirectUri),
  });
});

When(
  /^the app sends the request with (a code|a refresh token) as its "(\w+)"$/,
  async function (this: World, what: string, name: string) {
    const grants = this.use(Grants);
    await this.use(Trial).send(TokenRequest, {
      description: `with ${what} as its "${name}"`,
      apply: async ({ form, grant: { client } }) => {
        const value =
          what === 'a code'
            ? (await grants.authorize({ client })).parameter('code')
            : (await grants.obtain({ client, refreshable: true })).refreshToken;
        form.set(name, value);
      },
    });
  },
);

Then('at most one of them brings a token', function (this: World) {
  return this.use(Race).expectOneWinnerAtMost();
});
