import { Given, Then, When } from '@cucumber/cucumber';
import { SignIn } from '../../support/checks/identity/sign-in';
import {
  expectBoundAsTyped,
  expectKeyDescribed,
  keyBound,
  PROOF_FLAWS,
  spoiledProof,
} from '../../support/checks/tokens/dpop';
import { AppRequest, TokenRequest } from '../../support/oauth/app-request';
import { Binding, planCall, planRefresh, refreshed } from '../../support/oauth/binding';
import { Grants } from '../../support/oauth/grants';
import { ResourceRequest } from '../../support/oauth/resource-request';
import { signJwt } from '../../support/oauth/signing';
import type { Tokens } from '../../support/oauth/tokens';
import { Trial } from '../../support/oauth/trial';
import { Skip, Untestable, Violation } from '../../support/results/errors';
import { challengeParameter } from '../../support/wire/http/challenges';
import type { World } from '../../support/world';

type Proven = AppRequest | ResourceRequest;

const typeFor = (act: string): abstract new (...args: never[]) => Proven =>
  act.startsWith('sends') ? AppRequest : ResourceRequest;

Given('an app holds a token for userinfo that is bound to its proof key', async function (this: World) {
  this.use(SignIn).requireOpenId();
  const url = this.server.endpoint('userinfo');
  await planCall(this, await keyBound(this, { grant: 'authorization_code', scope: ['openid'] }), [{ url }]);
});

Given('an app has refreshed a token that is bound to its proof key', async function (this: World) {
  this.use(Binding).tokens = await refreshed(this, await keyBound(this, { refreshable: true }));
});

Given('an app holds an access token that is bound to its proof key', async function (this: World) {
  await planCall(this, await keyBound(this));
});

Given('an app has been given a token that is bound to its proof key', async function (this: World) {
  this.use(Binding).tokens = await keyBound(this);
});

Given('the API has given the app a nonce', function (this: World) {
  const { url } = this.use(Trial).request(ResourceRequest).resource;
  const hasGiven = this.trace.exchanges.some(
    ({ request, response }) => request.url === url && response?.header('dpop-nonce'),
  );
  if (!hasGiven) throw new Skip('The API hands out no nonce for proofs');
});

When('an API looks up what the token is bound to', function (this: World) {
  return this.use(Binding).lookUp();
});

When(
  new RegExp(
    `^the app (sends the request|calls the API) with a proof that (${Object.keys(PROOF_FLAWS).join('|')})$`,
  ),
  async function (this: World, act: string, words: string) {
    await this.use(Trial).send<Proven>(typeFor(act), spoiledProof(words));
  },
);

When(
  /^the app (sends the request|calls the API) with two proofs$/,
  async function (this: World, act: string) {
    await this.use(Trial).send(typeFor(act), {
      description: 'with two DPoP headers',
      apply(proven) {
        const accessToken = proven instanceof ResourceRequest ? proven.token : undefined;
        proven.proof.editRequest = async (request) => {
          const second = proven.dpopKey && (await signJwt(proven.dpopKey.proof(request, accessToken)));
          Object.assign(request.headers ?? {}, { DPoP: [request.headers?.DPoP, second] });
        };
      },
    });
  },
);

When(
  /^the app (sends the request|calls the API) with a proof that is no JWT$/,
  async function (this: World, act: string) {
    await this.use(Trial).send(typeFor(act), {
      description: 'with a proof that is no JWT',
      apply: ({ proof }) =>
        (proof.editRequest = ({ headers }) => Object.assign(headers ?? {}, { DPoP: 'grantcheck' })),
    });
  },
);

When('the app calls the API under the DPoP scheme with no proof', async function (this: World) {
  await this.use(Trial).send(ResourceRequest, {
    description: 'with a bound token under the DPoP scheme and no proof',
    apply: (request) => (request.dpopKey = undefined),
  });
});

When('the app calls the API with a query, which the proof leaves out', async function (this: World) {
  await this.use(Trial).send(ResourceRequest, {
    description: 'with a query in its address',
    apply: ({ query }) => query.append('grantcheck_unknown', 'value'),
  });
});

When('the app asks for a token, and sends its proof again with a new request', async function (this: World) {
  const { grant } = this.use(Trial).request(TokenRequest);
  const first = await this.use(Grants).tokenRequest({ client: grant.client, dpopKey: grant.dpopKey });
  const used = (await this.use(Grants).redeem(first)).response.request.headers?.DPoP;
  await this.use(Trial).send(TokenRequest, {
    description: 'with a proof that was used before',
    apply: ({ proof }) => (proof.editRequest = ({ headers }) => Object.assign(headers ?? {}, { DPoP: used })),
  });
});

When('the app sends the request with no proof', async function (this: World) {
  await this.use(Trial).send(TokenRequest, {
    description: 'with no proof',
    apply: (request) => (request.dpopKey = undefined),
  });
});

When('the app calls the API with it as a bearer token', async function (this: World) {
  await this.use(Trial).send(ResourceRequest, {
    description: 'with a bound token and no proof',
    apply: (request) => Object.assign(request, { dpopKey: undefined, scheme: 'Bearer' }),
  });
});

When('the app calls the API with a proof that was used before', async function (this: World) {
  await this.use(Trial).send(ResourceRequest, {
    description: 'with a proof that was used before',
    async apply(request) {
      const used = (await request.send()).request.headers?.DPoP;
      request.proof.editRequest = ({ headers }) => Object.assign(headers ?? {}, { DPoP: used });
    },
  });
});

Then('the token is of the type DPoP', async function (this: World) {
  await this.use(Trial).attempt.expectSuccess();
  await expectBoundAsTyped(this, this.use(Trial).request(TokenRequest).tokensIn(this.response) as Tokens);
});

Then('the API does not hold that against the proof', async function (this: World) {
  const { attempt } = this.use(Trial);
  if (!attempt.succeeded && attempt.response.status !== 401)
    throw new Skip(`The resource takes no query that it does not know: ${attempt.response.describe()}`);
  await attempt.expectSuccess();
});

Then('the error is {string}, if a new nonce comes with it', function (this: World, code: string) {
  const { attempt } = this.use(Trial);
  if (!attempt.succeeded && !attempt.response.header('dpop-nonce'))
    throw new Skip('The refusal brings no new nonce');
  return attempt.expectError(code);
});

Then('each nonce came alone, and has only the permitted characters', function (this: World) {
  const answers = this.trace.exchanges.flatMap(({ response }) =>
    response?.header('dpop-nonce') ? response : [],
  );
  if (answers.length === 0) throw new Untestable('No answer had a DPoP-Nonce header.');
  for (const response of answers) {
    const nonces = response.headerValues('dpop-nonce');
    if (nonces.length === 1 && /^[!#-[\]-~]+$/.test(nonces[0] ?? '')) continue;
    throw new Violation(
      'one DPoP-Nonce header, with no space, quote or backslash',
      `${response.describe()}, and has ${nonces.length} of them: ${this.secrets.excerpt(nonces.join(' | '))}`,
    );
  }
});

Then("it finds the fingerprint of the app's proof key", function (this: World) {
  return expectKeyDescribed(this);
});

Then('the type that it finds is DPoP', function (this: World) {
  const type = this.use(Binding).introspection?.token_type;
  if (typeof type !== 'string') throw new Skip('Introspection names no type for the token');
  if (type.toLowerCase() !== 'dpop')
    throw new Violation('introspection to give the token_type DPoP', `it is "${this.secrets.excerpt(type)}"`);
});

Then('the refusal has a DPoP challenge with {string}', function (this: World, name: string) {
  const holds = this.response.challenges.some(
    (challenge) => challenge.scheme.toLowerCase() === 'dpop' && challengeParameter(challenge, name),
  );
  return this.use(Trial).attempt.expectAnswer(
    `to get a DPoP challenge with "${name}"`,
    holds,
    `WWW-Authenticate is ${this.secrets.excerpt(this.response.header('www-authenticate') ?? 'missing')}`,
  );
});

Given(
  'a confidential app is ready to use a refresh token that came with a bound token',
  function (this: World) {
    return planRefresh(this, () => keyBound(this, { role: { kind: 'confidential' }, refreshable: true }));
  },
);

Given('an app has signed a user in with a proof key', async function (this: World) {
  this.use(SignIn).requireOpenId();
  this.server.endpoint('userinfo');
  this.use(Binding).tokens = await keyBound(this, { grant: 'authorization_code', scope: ['openid'] });
  if (!this.use(Binding).held.idToken) throw new Skip('The bound token came of no sign-in');
});

When('the app asks who the user is, with that token and its proof', async function (this: World) {
  const signIn = this.use(SignIn);
  const build = (): ResourceRequest => signIn.userinfo(this.use(Binding).held);
  this.use(Trial).plan(build(), build);
  await this.use(Trial).send(ResourceRequest);
});
