import { Given } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import { Routes, type Route } from '../../support/checks/tokens/grants/routes';
import { furtherScope } from '../../support/checks/tokens/scopes/scope-trial';
import { TokenRequest } from '../../support/oauth/app-request';
import { Grants } from '../../support/oauth/grants';
import { Held } from '../../support/oauth/held';
import { randomValue } from '../../support/oauth/random';
import type { Tokens } from '../../support/oauth/tokens';
import { Trial } from '../../support/oauth/trial';
import { Skip } from '../../support/results/errors';
import type { Role } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

choice<Route>('route', {
  'from a code': 'code',
  'from a code without PKCE': 'plainCode',
  'from a pushed request': 'pushed',
  'from a refresh': 'refresh',
  'from a password': 'password',
  'from its own credentials': 'own',
  'from the implicit grant': 'implicit',
  'from a device': 'device',
  'from an exchange': 'exchange',
  'from a JWT': 'assertion',
});

const REFRESHABLE = choice('kind of token', { 'an access token': false, 'a refresh token': true });

Given(
  `{app} holds ${REFRESHABLE} {route}`,
  async function (this: World, role: Role, refreshable: boolean, route: Route) {
    const routes = this.use(Routes);
    await this.use(Held).hold(await routes.obtain(route, routes.choose(route, { role, refreshable })));
  },
);

Given('{app} is ready to ask for a token {route}', async function (this: World, role: Role, route: Route) {
  const wish = this.use(Routes).choose(route, { role });
  const build = (): Promise<TokenRequest> => this.use(Routes).request(route, wish);
  this.use(Trial).plan(await build(), build);
});

Given(
  '{app} is ready to use a refresh token {route}',
  async function (this: World, role: Role, route: Route) {
    const grants = this.use(Grants);
    const wish = this.use(Routes).choose(route, { role, refreshable: true });
    const obtain = (): Promise<Tokens> => this.use(Routes).obtain(route, wish);
    const tokens = await this.use(Held).hold(await obtain());
    this.use(Trial).plan(grants.refresh(tokens), async () => grants.refresh(await obtain()));
  },
);

function copyOfPlanned(world: World): TokenRequest {
  const { grant, form } = world.use(Trial).request(TokenRequest);
  return new TokenRequest(world, grant, Object.fromEntries(form.pairs()));
}

type Mistake = (request: TokenRequest, world: World) => unknown;

const MISTAKE = choice<Mistake>('mistake in a first try', {
  'with a wrong secret': (request) => (request.client = { ...request.grant.client, secret: randomValue() }),
  'with a further scope': ({ form, grant }, world) =>
    form.set('scope', [...grant.scope, furtherScope(world, grant)].join(' ')),
  'by another app': (request, { actors }) =>
    (request.client = actors.anotherApp({ grants: [request.form.get('grant_type') ?? ''] })),
});

// Whether such a try may succeed is the rule of the scenario that sends it alone.
Given(`a first try ${MISTAKE} has failed`, async function (this: World, mistake: Mistake) {
  const request = copyOfPlanned(this);
  mistake(request, this);
  if (request.succeeded(await request.send())) throw new Skip('The first try did not fail');
});

Given('the same request has worked once', async function (this: World) {
  await this.use(Grants).redeem(copyOfPlanned(this));
});
