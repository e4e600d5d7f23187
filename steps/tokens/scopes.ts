import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import { exchangeOf, EXCHANGING } from '../../support/checks/tokens/exchange';
import type { Route } from '../../support/checks/tokens/grants/routes';
import { comparable, grantedScopes, listScopes } from '../../support/checks/tokens/scopes/scope-evidence';
import { furtherScope, ScopeTrial, someScopes } from '../../support/checks/tokens/scopes/scope-trial';
import { limited, MADE_UP, withheldScope } from '../../support/checks/tokens/scopes/withheld';
import { TokenRequest } from '../../support/oauth/app-request';
import { Grants } from '../../support/oauth/grants';
import { Held } from '../../support/oauth/held';
import { plainScopes } from '../../support/oauth/scopes';
import { type Tokens, scopeList, tokenMembers } from '../../support/oauth/tokens';
import { Trial } from '../../support/oauth/trial';
import { widenConsent } from '../../support/oauth/wider-consent';
import { Skip, Violation } from '../../support/results/errors';
import type { Client } from '../../support/run/environment/environment';
import type { World } from '../../support/world';

const TOKEN_GRANTS = ['client_credentials', 'authorization_code', 'password'];

function askForFurther(world: World, further: string | undefined): Promise<void> {
  const trial = world.use(ScopeTrial);
  trial.further = further;
  return trial.ask([...someScopes(world, trial.client, 1), ...scopeList(further)]);
}

const SCOPES = choice('scopes by some grant', {
  scopes: TOKEN_GRANTS,
  'scopes for a user': ['authorization_code', 'password'],
  'scopes of its own': ['client_credentials'],
  'scopes by the implicit grant': ['implicit'],
});

Given('an app holds a refresh token for two scopes', async function (this: World) {
  const grants = this.use(Grants);
  const wish = grants.choose(['authorization_code', 'password'], { refreshable: true });
  const scope = someScopes(this, wish.client, 2);
  const obtain = (): Promise<Tokens> => grants.obtain({ ...wish, scope });
  const first = await obtain();
  const tokens = (await widenConsent(this, { ...first, scope }, first.scope)) ? await obtain() : first;
  if (!scope.every((name) => tokens.scope.includes(name))) {
    throw new Skip(
      `The server did not grant ${listScopes(this, scope)} together`,
      'list two scopes in scopes',
    );
  }
  this.use(Held).current = tokens;
  this.use(Trial).plan(grants.refresh(tokens), async () => grants.refresh(await obtain()));
});

When(
  /^the app sends the request with (only )?a scope that (?:the user did not allow|this grant lacks)$/,
  function (this: World, only: string | null) {
    const { grant } = this.use(Trial).request(TokenRequest);
    const further = (this.use(ScopeTrial).further = furtherScope(this, grant));
    return this.use(ScopeTrial).send(only ? [further] : [...grant.scope, further]);
  },
);

Given('a user has allowed an app two scopes before', async function (this: World) {
  const wish = this.use(Grants).choose(['authorization_code'], { refreshable: true });
  await this.use(Grants).obtain({ ...wish, scope: someScopes(this, wish.client, 2) });
});

When('the app refreshes its access for one of them', function (this: World) {
  const { client } = this.use(Held).tokens;
  return this.use(ScopeTrial).send([...this.environment.requiredScopes, ...someScopes(this, client, 1)]);
});

Then('the new access token has the original scopes', async function (this: World) {
  const { tokens } = this.use(Held);
  const original = comparable(this.use(Trial).request(TokenRequest).grant.scope);
  const granted = await grantedScopes(this, tokens, original);
  if (granted.join() === original.join()) return;
  throw new Violation(
    `a refresh that names no scope to bring the original ${listScopes(this, original)}`,
    `it brought ${listScopes(this, granted)}`,
  );
});

Then('the latest refresh token still brings both scopes', async function (this: World) {
  const grants = this.use(Grants);
  const trial = this.use(ScopeTrial);
  const original = this.use(Held).tokens;
  const { refreshToken = original.refreshToken } = await trial.tokensOrSkip();
  const both = someScopes(this, original.client, 2);
  const wish = { client: original.client, scope: both, refreshable: true };
  this.use(Trial).plan(grants.refresh({ ...original, refreshToken }), async () =>
    grants.refresh(await grants.obtain(wish)),
  );
  await trial.send(
    [...this.environment.requiredScopes, ...both],
    ' with the refresh token from a refresh for fewer',
  );
  const granted = await trial.granted();
  if (!both.every((name) => granted.includes(name))) {
    throw new Violation(
      `${trial.outcome.answer.subject} to bring both`,
      `it brought ${listScopes(this, granted)}`,
    );
  }
});

Given(`an app may ask for ${SCOPES}`, function (this: World, grants: string[]) {
  this.use(ScopeTrial).plan(grants);
});

Given('an app may ask for only some scopes', function (this: World) {
  this.use(ScopeTrial).plan(TOKEN_GRANTS, { role: limited(this) });
});

Given('an app that exchanges tokens may ask for only some scopes', function (this: World) {
  this.actors.app({ ...limited(this), ...EXCHANGING });
});

Given('an app may ask for scopes {route}', function (this: World, route: Route) {
  this.use(ScopeTrial).planOn(route);
});

Given('an app may ask for only some scopes {route}', function (this: World, route: Route) {
  this.use(ScopeTrial).planOn(route, { role: limited(this) });
});

When(/^the app asks for (a withheld scope alone|the default scopes)$/, function (this: World, which: string) {
  const trial = this.use(ScopeTrial);
  trial.further = withheldScope(this, trial.client);
  return trial.ask(which === 'the default scopes' ? [] : scopeList(trial.further));
});

When('the app asks for one scope and a longer name that starts like it', function (this: World) {
  return askForFurther(this, `${someScopes(this, this.use(ScopeTrial).client, 1).join()}_grantcheck`);
});

// A server need not let an app exchange another app's token at all.
When("the app exchanges another app's token that has a withheld scope", async function (this: World) {
  const client = this.actors.app();
  const further = (this.use(ScopeTrial).further = withheldScope(this, client) ?? '');
  const where = {
    description: `that may ask for "${further}"`,
    test: (other: Client) => plainScopes(this.environment, other).includes(further),
  };
  const owner = this.actors.anotherApp({ grants: ['authorization_code'], where });
  const allowed = someScopes(this, client, 1);
  const build = async (scope: string[]): Promise<TokenRequest> =>
    exchangeOf(this, client, await this.use(Grants).obtain({ client: owner, scope }));
  const control = await build(allowed);
  if (!control.succeeded(await control.send('control')))
    throw new Skip(`"${client.id}" may not exchange the tokens of "${owner.id}"`);
  this.use(Trial).plan(await build([...allowed, further]), () => build(allowed));
  await this.use(ScopeTrial).send([], ' in exchange for a wider token');
});

When(/^the app asks for (one scope|two scopes)$/, function (this: World, count: string) {
  const trial = this.use(ScopeTrial);
  return trial.ask(someScopes(this, trial.client, count === 'one scope' ? 1 : 2));
});

When(/^the app asks for (no|a made-up) scope$/, function (this: World, which: string) {
  return this.use(ScopeTrial).ask(which === 'no' ? [] : [MADE_UP]);
});

When(/^the app asks for one scope and a (made-up|withheld) scope$/, function (this: World, which: string) {
  return askForFurther(
    this,
    which === 'made-up' ? MADE_UP : withheldScope(this, this.use(ScopeTrial).client),
  );
});

Then('the token has just the scopes that the app was led to expect', function (this: World) {
  return this.use(ScopeTrial).expectAsTold();
});

Then('the app does not get that further scope', function (this: World) {
  return this.use(ScopeTrial).expectNoFurtherScope();
});

Then('the app gets a token or the error {string}', async function (this: World, code: string) {
  const { answer, tokens } = this.use(ScopeTrial).outcome;
  if (!tokens) await answer.expectError(code);
});

Then('the same scopes are granted in the opposite order', async function (this: World) {
  const trial = this.use(ScopeTrial);
  const first = listScopes(this, await trial.granted());
  await trial.ask(someScopes(this, trial.client, 2).reverse());
  const second = listScopes(this, await trial.granted());
  if (second !== first) {
    throw new Violation(
      `${trial.outcome.answer.subject} to bring ${first}, as the other order does`,
      `it brought ${second}`,
    );
  }
});

Then('the granted scopes are separated by spaces', async function (this: World) {
  const trial = this.use(ScopeTrial);
  const { scope } = tokenMembers((await trial.tokensOrSkip()).response);
  if (typeof scope !== 'string') throw new Skip('The token response lists no scopes');
  const asked = someScopes(this, trial.client, 2);
  if (!asked.every((name) => scope.includes(name))) throw new Skip('The server did not grant both scopes');
  const isRunTogether = (name: string): boolean =>
    !asked.includes(name) && asked.every((each) => name.includes(each));
  if (scopeList(scope).some(isRunTogether)) {
    throw new Violation(
      '"scope" to list the scopes with spaces between',
      `it is "${this.secrets.excerpt(scope)}"`,
    );
  }
});
