import { Given, Then, When } from '@cucumber/cucumber';
import { Revocations } from '../../support/checks/revocation/tokens';
import { ACCESS_TOKEN, exchangeOf, EXCHANGING, subjectFor } from '../../support/checks/tokens/exchange';
import { ScopeTrial } from '../../support/checks/tokens/scopes/scope-trial';
import { Access } from '../../support/oauth/access';
import { TokenRequest } from '../../support/oauth/app-request';
import { DpopKey } from '../../support/oauth/dpop';
import { outlive, quickestRole, waitOutLeeway } from '../../support/oauth/expiry';
import { Grants, type Wish } from '../../support/oauth/grants';
import { Held } from '../../support/oauth/held';
import { randomValue } from '../../support/oauth/random';
import { isProperRefusal } from '../../support/oauth/refusal';
import { waitForRevocation } from '../../support/oauth/revocation-lag';
import { textIn } from '../../support/oauth/tokens';
import { Attempt, Trial } from '../../support/oauth/trial';
import { Skip, TryAgain, Untestable, Violation } from '../../support/results/errors';
import type { Role } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

async function planExchange(world: World, role: Role, wish: Wish = {}): Promise<void> {
  const client = world.actors.app({ ...role, ...EXCHANGING });
  const subject = await world.use(Held).hold(await subjectFor(world, client, wish));
  world
    .use(Trial)
    .plan(exchangeOf(world, client, subject), async () =>
      exchangeOf(world, client, await subjectFor(world, client)),
    );
}

Given("{app} is ready to exchange a user's access token", function (this: World, role: Role) {
  return planExchange(this, role);
});

Given(
  "an app is ready to exchange a user's access token, and holds its refresh token",
  function (this: World) {
    return planExchange(this, {}, { refreshable: true });
  },
);

Given(
  "an app is ready to exchange a user's access token that is bound to a proof key",
  async function (this: World) {
    this.server.requireClaim('DPoP', 'dpop_signing_alg_values_supported');
    await planExchange(this, {}, { dpopKey: new DpopKey() });
    if (this.use(Held).tokens.type !== 'dpop')
      throw new Skip('The server does not bind the token to exchange');
  },
);

Given("an app has exchanged a user's access token that expires soon", async function (this: World) {
  const client = this.actors.app(EXCHANGING);
  const subject = await this.use(Grants).obtain({ role: quickestRole(this, 'accessToken') });
  const request = exchangeOf(this, client, subject);
  const attempt = this.use(Trial).record(new Attempt(request, await request.send('control'), () => request));
  this.use(Held).current = subject;
  if (attempt.succeeded) return;
  // A second for rounding.
  if (Date.now() > subject.receivedAt + ((subject.expiresIn ?? Infinity) - 1) * 1000)
    throw new TryAgain('The token expired before it could be exchanged.');
  if (!isProperRefusal(attempt.response))
    throw new Untestable(`The exchange failed: ${attempt.response.describe()}.`);
  throw new Skip(
    `"${client.id}" may not exchange the tokens of "${subject.client.id}"`,
    'let the client with the token-exchange grant exchange the tokens of a shortLived one',
  );
});

When('the app sends that exchange again after the token has expired', async function (this: World) {
  const trial = this.use(Trial);
  const { request, response: control } = trial.attempt;
  const { tokens } = this.use(Held);
  const isActor = request instanceof TokenRequest && request.form.get('actor_token') === tokens.accessToken;
  const role = isActor ? 'actor_token' : 'subject_token';
  const isAccepted = async (): Promise<boolean> =>
    trial.record(
      new Attempt(request, await request.send(), () => request, `with an expired ${role}`, control),
    ).succeeded;
  await outlive(this, tokens);
  if (await isAccepted()) await waitOutLeeway(this, tokens, isAccepted);
});

When(
  'the app sends the request with the refresh token in place of the access token',
  async function (this: World) {
    await this.use(Trial).send(TokenRequest, {
      description: 'with a refresh token that is labelled as an access token',
      apply: ({ form }) => form.set('subject_token', this.use(Held).tokens.refreshToken),
    });
  },
);

When('the app sends the request with no type for the acting party', async function (this: World) {
  await this.use(Trial).send(TokenRequest, {
    description: 'with an actor_token and no actor_token_type',
    apply: ({ form }) => form.set('actor_token', form.get('subject_token')),
  });
});

Then('the answer says how long the new token lasts', async function (this: World) {
  const { attempt } = this.use(Trial);
  const response = attempt.succeeded ? attempt.response : await attempt.control();
  if (response.members().expires_in === undefined)
    throw new Violation('the answer to have expires_in', response.describe());
});

Then('the token that was exchanged still works', async function (this: World) {
  const { attempt } = this.use(Trial);
  if (!attempt.succeeded) throw new Untestable(`Nothing was exchanged: ${attempt.response.describe()}.`);
  await this.use(Access).expectAlive(this.use(Held).tokens, 'after it was exchanged');
});

When('the app sends the request after revoking the token to exchange', async function (this: World) {
  await this.use(Revocations).revoke('access_token');
  if (!this.response.ok) throw new Skip(`The server did not revoke the token: ${this.response.describe()}`);
  await this.use(Trial).send(TokenRequest, {
    description: 'with a revoked subject_token',
    apply: () => waitForRevocation(this),
  });
});

When('the app sends the request for the scopes that it already has', function (this: World) {
  return this.use(ScopeTrial).send(this.use(Trial).request(TokenRequest).grant.scope);
});

When('the app sends the request with a made-up token for the acting party', async function (this: World) {
  await this.use(Trial).send(TokenRequest, {
    description: 'with a made-up actor_token',
    apply: ({ form }) => form.assign({ actor_token: randomValue(), actor_token_type: ACCESS_TOKEN }),
  });
});

Then('the answer says what type of token was issued, and how to use it', async function (this: World) {
  const { attempt } = this.use(Trial);
  const members = (attempt.succeeded ? attempt.response : await attempt.control()).members();
  const missing = ['issued_token_type', 'token_type'].filter((name) => !textIn(members, name));
  if (missing.length > 0)
    throw new Violation(`the answer to have ${missing.join(' and ')}`, attempt.response.describe());
});

Then('the error is {string}, unless the request succeeds', function (this: World, code: string) {
  if (this.use(Trial).attempt.succeeded) throw new Skip('The server did not refuse the request');
  return this.use(Trial).attempt.expectError(code);
});

Then(
  'an ID token that comes has the type N_A, unless it works as an access token',
  async function (this: World) {
    const { response } = this.use(Trial).attempt;
    const tokens = this.use(Trial).request(TokenRequest).tokensIn(response);
    if (!tokens || !textIn(response.members(), 'issued_token_type')?.endsWith(':id_token'))
      throw new Skip('The server gives no ID token in an exchange');
    if (tokens.type !== 'n_a' && !(await this.use(Access).works(tokens)))
      throw new Violation(
        'an ID token that opens nothing to have the token_type N_A',
        `it is "${this.secrets.excerpt(tokens.type)}"`,
      );
  },
);
