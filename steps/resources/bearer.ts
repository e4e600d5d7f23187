import { Given, Then, When } from '@cucumber/cucumber';
import { ResourceSurvey } from '../../support/checks/resources/bearer';
import { Access } from '../../support/oauth/access';
import { TokenRequest } from '../../support/oauth/app-request';
import { Held } from '../../support/oauth/held';
import { Lifetimes } from '../../support/oauth/lifetimes';
import { randomValue, tampered } from '../../support/oauth/random';
import type { ResourceRequest } from '../../support/oauth/resource-request';
import { Trial } from '../../support/oauth/trial';
import { Skip, Violation } from '../../support/results/errors';
import { challengeParameter, type Challenge } from '../../support/wire/http/challenges';
import type { World } from '../../support/world';

const FLAWS: Record<string, (request: ResourceRequest) => unknown> = {
  'no token': (request) => Object.assign(request, { placements: [], dpopKey: undefined }),
  'a made-up token': (request) => (request.token = randomValue()),
  'a tampered token': (request) => (request.token = tampered(request.token)),
  'a shortened token': (request) => (request.token = request.token.replace(/[^=]{1,4}=*$/, '')),
  'a made-up token in the URL': (request) =>
    Object.assign(request, { token: randomValue(), placements: ['query'] }),
  'an empty token': (request) => (request.token = ''),
  '"bearer" in lower case': (request) => (request.scheme = request.scheme.toLowerCase()),
  'the token in the URL': (request) => (request.placements = ['query']),
  'the token in the header and in the URL': (request) => (request.placements = ['header', 'query']),
};

const TEXT = /^[\x20\x21\x23-\x5b\x5d-\x7e]*$/;

function isWellFormed({ parameters }: Challenge): boolean {
  const standard = parameters.filter(([name]) =>
    ['realm', 'scope', 'error', 'error_description', 'error_uri'].includes(name),
  );
  const isPermitted = ([name, value]: [string, string]): boolean =>
    name === 'realm' || (TEXT.test(value) && !(name === 'error_uri' && value.includes(' ')));
  return new Map(standard).size === standard.length && standard.every(isPermitted);
}

Given('an app holds access tokens for the resources', function (this: World) {
  this.use(ResourceSurvey).equip();
});

Given('an app holds access tokens for the resources that take one in the URL', async function (this: World) {
  this.use(ResourceSurvey).equip();
  await this.use(ResourceSurvey).keepThoseTakingQuery();
});

When('the app calls each resource', function (this: World) {
  return this.use(ResourceSurvey).call();
});

When(
  new RegExp(`^the app calls each resource with (${Object.keys(FLAWS).join('|')})$`),
  function (this: World, flaw: string) {
    return this.use(ResourceSurvey).call({
      description: `with ${flaw}`,
      apply: (request) => FLAWS[flaw]?.(request),
    });
  },
);

When(
  /^the app calls each resource with a token for another scope( in the URL)?$/,
  function (this: World, inUrl: string | null) {
    return this.use(ResourceSurvey).callWithOtherScopes([inUrl ? 'query' : 'header']);
  },
);

Given('an app holds access tokens of its own for the resources', function (this: World) {
  this.use(ResourceSurvey).equipAsGuest();
});

When("the app calls a resource after the token's lifetime", function (this: World) {
  const { tokens } = this.use(Held);
  this.use(ResourceSurvey).aimAt(this.use(Access).firstResourceOpenTo(tokens), tokens);
  return this.use(ResourceSurvey).callAfterExpiry();
});

Then('each call succeeds', function (this: World) {
  return this.use(ResourceSurvey).expectSuccesses();
});

Then('each call is refused', function (this: World) {
  return this.use(ResourceSurvey).expectRefusals();
});

Then(/^each refusal has status (\d+)$/, function (this: World, status: string) {
  return this.use(ResourceSurvey).expectOfRefusals(
    `to get status ${status}`,
    ({ response }) => response.status === Number(status),
  );
});

Then('each refusal has a Bearer challenge', function (this: World) {
  return this.use(ResourceSurvey).expectOfRefusals(
    'to get a WWW-Authenticate header with the Bearer scheme',
    ({ request, response }) =>
      response.challenges.some(({ scheme }) => scheme === request.scheme.toLowerCase()),
  );
});

Then('each challenge has at least one attribute', function (this: World) {
  this.use(ResourceSurvey).expectOfChallenges(
    'to have an attribute, such as realm',
    ({ parameters }) => parameters.length > 0,
  );
});

Then('each challenge has its attributes once, in the permitted characters', function (this: World) {
  this.use(ResourceSurvey).expectOfChallenges(
    'to have each attribute once, in printable ASCII with no quote or backslash',
    isWellFormed,
  );
});

Then('each challenge names the error {string}', function (this: World, code: string) {
  this.use(ResourceSurvey).expectOfChallenges(
    `to have error="${code}"`,
    (challenge) => challengeParameter(challenge, 'error') === code,
  );
});

Then('no challenge names an error', function (this: World) {
  this.use(ResourceSurvey).expectOfChallenges(
    'to name no error',
    ({ parameters }) => !parameters.some(([name]) => name.startsWith('error')),
  );
});

Then('no answer may be kept by a shared cache', function (this: World) {
  for (const { request, response } of this.use(ResourceSurvey).answers) {
    const header = response.header('cache-control');
    if (/\b(private|no-store)\b/i.test(header ?? '')) continue;
    throw new Violation(
      `${request.resource.url} to answer a token in the URL with Cache-Control: private`,
      `it sent ${header ?? 'no such header'}`,
    );
  }
});

Then('no cookie without the Secure flag holds a token', async function (this: World) {
  const survey = this.use(ResourceSurvey);
  const { answers } = survey;
  if (!answers.some(({ succeeded }) => succeeded)) throw new Skip('No resource accepted a token');
  const held = answers.map(({ request }) => request.tokens);
  // Those may be another scenario's, whose token response this one has not seen.
  if (held[0]) held.push(await survey.targets.anew(held[0]));
  const tokens = held.flatMap(({ accessToken, refreshToken }) => [accessToken, refreshToken ?? []].flat());
  for (const response of this.trace.exchanges.flatMap((exchange) => exchange.response ?? [])) {
    const holdsToken = (cookie: string): boolean =>
      tokens.some((token) => cookie.includes(token) || cookie.includes(encodeURIComponent(token)));
    const cookie = response
      .headerValues('set-cookie')
      .find((value) => holdsToken(value) && !/;\s*secure\s*(;|$)/i.test(value));
    if (cookie)
      throw new Violation(
        'a cookie that holds a token to be Secure',
        `${response.request.url} set ${this.secrets.excerpt(cookie)}`,
      );
  }
});

Then('the access token lasts at most {int} seconds', async function (this: World, seconds: number) {
  const trial = this.use(Trial);
  const tokens = trial.request(TokenRequest).tokensIn(trial.attempt.response);
  if (!tokens) await trial.attempt.control();
  const lifetime = tokens && (await this.use(Lifetimes).ofAccessToken(tokens));
  if (lifetime === undefined)
    throw new Skip(
      'The server does not say how long its access tokens last',
      "state the client's lifetimes.accessToken",
    );
  if (lifetime > seconds)
    throw new Violation(
      `an access token to last at most ${seconds} s`,
      `that of "${tokens?.client.id}" lasts ${lifetime} s`,
    );
});
