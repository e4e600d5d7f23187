import { Given, Then, When } from '@cucumber/cucumber';
import { forged, idTokenBeside, isMarked, JwtAccessTokens, wishFor } from '../../support/checks/tokens/jwt';
import { Grants } from '../../support/oauth/grants';
import { decodeJwt } from '../../support/oauth/jwt';
import { KeySet } from '../../support/oauth/key-set';
import { ResourceRequest } from '../../support/oauth/resource-request';
import { scopeList } from '../../support/oauth/tokens';
import { Trial } from '../../support/oauth/trial';
import { Skip, Violation } from '../../support/results/errors';
import type { World } from '../../support/world';

const FORGERIES = ['with no signature', "under a stranger's key", "under a stranger's key that it carries"];

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

async function callWith(
  world: World,
  description: string,
  tokenFor: (request: ResourceRequest) => Promise<string> | string,
): Promise<void> {
  await world.use(Trial).send(ResourceRequest, {
    description,
    apply: async (request) => (request.token = await tokenFor(request)),
  });
}

/** The grant that brings the wrong token may end the one that the control would use. */
function renewForControl(world: World): void {
  const request = world.use(Trial).request(ResourceRequest);
  const { client, user, scope, indicator } = request.tokens;
  const wish = { client, scope, indicator, grant: user ? undefined : 'client_credentials' };
  world
    .use(Trial)
    .plan(
      request,
      async () => new ResourceRequest(world, request.resource, await world.use(Grants).obtain(wish)),
    );
}

function expectOfJwt(world: World, expected: string, value: unknown, holds: boolean): void {
  if (!holds)
    throw new Violation(
      `the access token's ${expected}`,
      `it is ${world.secrets.excerpt(JSON.stringify(value) ?? 'missing')}`,
    );
}

Given('an app is ready to ask for a standard JWT access token', function (this: World) {
  return this.use(JwtAccessTokens).planRequest();
});

Given(
  /^an app is ready to call a resource with a (standard )?JWT$/,
  function (this: World, standard: string | null) {
    return this.use(JwtAccessTokens).planCall(Boolean(standard));
  },
);

When(
  new RegExp(`^the app makes the call with that JWT (${FORGERIES.join('|')})$`),
  function (this: World, forgery: string) {
    return callWith(this, `with a JWT ${forgery}`, ({ token }) => forged(token, forgery));
  },
);

When(
  'the app makes the call with that JWT with a later expiry and its old signature',
  function (this: World) {
    return callWith(this, 'with a JWT whose expiry was changed', ({ token }) => {
      const claims = decodeJwt(token)?.claims;
      return token.replace(
        /\..*\./,
        `.${Buffer.from(JSON.stringify({ ...claims, exp: Number(claims?.exp) + 1 })).toString('base64url')}.`,
      );
    });
  },
);

When('the app makes the call with a token for another resource', function (this: World) {
  renewForControl(this);
  return callWith(this, 'with a token for another resource', async ({ resource, tokens }) => {
    const other = this.environment.resources.find(
      ({ indicator }) => indicator && resource.indicator && indicator !== resource.indicator,
    );
    if (!other)
      throw new Skip('No two resources have indicators of their own', 'give two resources an indicator each');
    // The same scopes too, so that nothing but the audience is in the way.
    const scope = [...tokens.scope, ...(wishFor(other).scope ?? [])];
    return (await this.use(Grants).obtainAny({ client: tokens.client, scope, indicator: other.indicator }))
      .accessToken;
  });
});

When('the app makes the call with an ID token', function (this: World) {
  renewForControl(this);
  return callWith(this, 'with an ID token', ({ tokens }) => idTokenBeside(this, tokens));
});

Then('the JWT\'s type is "at+jwt"', function (this: World) {
  const { jwt } = this.use(JwtAccessTokens).issued();
  expectOfJwt(this, 'typ to be at+jwt', jwt.header.typ, isMarked(jwt));
});

Then("the JWT's signature verifies", async function (this: World) {
  const { jwt } = this.use(JwtAccessTokens).issued();
  if (String(jwt.header.alg).startsWith('HS'))
    throw new Skip('The token is signed with a key that only the server and the API know');
  const flaw = await this.use(KeySet).flawIn(jwt);
  if (flaw) throw new Violation('the access token to be signed with a published key', flaw);
});

Then('the JWT has the right {string}', function (this: World, claim: string) {
  const { jwt, tokens } = this.use(JwtAccessTokens).issued();
  const value = jwt.claims[claim];
  const { issuer } = this.server;
  if (claim === 'scope' && tokens.scope.length === 0)
    throw new Skip('No scope was asked for', 'list a scope in scopes');
  const rules: Record<string, [wanted: string, holds: boolean]> = {
    iss: [`"${issuer}"`, issuer ? value === issuer : isText(value)],
    client_id: [`"${tokens.client.id}"`, value === tokens.client.id],
    exp: ['a number', typeof value === 'number'],
    iat: ['a number', typeof value === 'number'],
    aud: ['one or more texts', [value].flat().length > 0 && [value].flat().every(isText)],
    scope: [
      'a text with granted scopes',
      isText(value) && scopeList(value).some((name) => tokens.scope.includes(name)),
    ],
  };
  const [wanted, holds] = rules[claim] ?? ['a text', isText(value)];
  expectOfJwt(this, `${claim} to be ${wanted}`, value, holds);
});

Then("the JWT's audience is that resource", function (this: World) {
  const { jwt, tokens } = this.use(JwtAccessTokens).issued();
  if (!tokens.indicator) throw new Skip('No resource was named', 'give a resource an indicator');
  expectOfJwt(
    this,
    `aud to be ${tokens.indicator}`,
    jwt.claims.aud,
    [jwt.claims.aud].flat().includes(tokens.indicator),
  );
});
