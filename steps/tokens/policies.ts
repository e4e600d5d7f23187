import { Given, Then, When } from '@cucumber/cucumber';
import { STRANGER } from '../../support/checks/authorization/near-misses/addresses';
import { areNeighbours, Evidence, policyOf } from '../../support/checks/tokens/policies';
import { comparable, scopeEvidence } from '../../support/checks/tokens/scopes/scope-evidence';
import { Access } from '../../support/oauth/access';
import { Grants } from '../../support/oauth/grants';
import { decodeJwt } from '../../support/oauth/jwt';
import { randomValue } from '../../support/oauth/random';
import { errorCodeOf } from '../../support/oauth/refusal';
import { ResourceRequest } from '../../support/oauth/resource-request';
import { scopeList, textIn, tokenMembers } from '../../support/oauth/tokens';
import { Trial } from '../../support/oauth/trial';
import { Skip, Untestable, Violation } from '../../support/results/errors';
import type { PolicySettings } from '../../support/run/environment/sections/policy';
import { requestLine } from '../../support/wire/http/request';
import type { World } from '../../support/world';

const CALLBACK = 'grantcheckCallback';

Given('the policy sets {string}', function (this: World, key: keyof PolicySettings) {
  policyOf(this, key);
});

When('apps get a token by each grant in use', function (this: World) {
  return this.use(Evidence).tokenByEachGrant();
});

When('an app gets a token without naming a scope', async function (this: World) {
  const grants = this.use(Grants);
  const request = await grants.tokenRequest({ scope: [] });
  const response = await request.send();
  const tokens = request.tokensIn(response);
  if (tokens) return void this.use(Evidence).tokens.push(tokens);
  // The control.
  await grants.redeem(await grants.tokenRequest());
  throw new Violation('a request that names no scope to get the default scopes', response.describe());
});

When("an app calls a resource with its token and another app's API key", async function (this: World) {
  const resource = this.environment.resources.find(({ apiKeyHeader }) => apiKeyHeader);
  if (!resource) throw new Skip('No resource wants an API key', 'add a resource that has an apiKeyHeader');
  const role = {
    where: {
      description: 'that has an apiKey',
      test: ({ apiKey }: { apiKey?: string }) => apiKey !== undefined,
    },
  };
  const tokens = await this.use(Grants).obtainAny({ role, scope: scopeList(resource.scope) });
  const other = this.actors.anotherApp(role, tokens.client);
  // A key that opens nothing would be refused beside any token.
  const own = new ResourceRequest(
    this,
    resource,
    await this.use(Grants).obtainAny({ client: other, scope: scopeList(resource.scope) }),
  );
  const answer = await own.send('control');
  if (!own.succeeded(answer))
    throw new Untestable(`The API key of "${other.id}" fails with its own token too: ${answer.describe()}.`);
  const build = (): ResourceRequest => new ResourceRequest(this, resource, tokens);
  this.use(Trial).plan(build(), build);
  await this.use(Trial).send(ResourceRequest, {
    description: `with the token of "${tokens.client.id}" and the API key of "${other.id}"`,
    apply: ({ headers }) => (headers[resource.apiKeyHeader ?? ''] = other.apiKey ?? ''),
  });
});

When('apps are told the ids of several users', async function (this: World) {
  const evidence = this.use(Evidence);
  for (const user of [this.actors.user(), this.actors.anotherUser()]) {
    const tokens = await evidence.userTokens(user);
    const claims = decodeJwt(tokens.idToken)?.claims ?? decodeJwt(tokens.accessToken)?.claims;
    const id = textIn(claims ?? (await this.use(Access).introspection(tokens).send()).members(), 'sub');
    if (!id) throw new Skip('The server tells apps no id of a user');
    evidence.ids.push(id);
  }
});

When("an app reads all that a user's token opens", async function (this: World) {
  const evidence = this.use(Evidence);
  await evidence.read(() => true);
  for (const tokens of evidence.tokens) await evidence.askAbout(tokens);
});

When(
  /^an app reads each resource with a user's data (with a callback|from an unknown web site)$/,
  function (this: World, how: string) {
    const change = ({ query, headers }: ResourceRequest): unknown =>
      how.includes('callback')
        ? query.assign({ callback: CALLBACK, jsonp: CALLBACK })
        : (headers.Origin = `https://${STRANGER}`);
    return this.use(Evidence).read(({ data }) => data === 'user', change);
  },
);

When('an app makes a range of mistakes', async function (this: World) {
  const grants = this.use(Grants);
  await grants.redeem(await grants.tokenRequest());
  const mistakes = [
    { grant_type: undefined },
    { grant_type: 'grantcheck_unknown' },
    { grant_type: 'refresh_token', refresh_token: randomValue() },
  ];
  for (const mistake of mistakes) {
    const request = await grants.tokenRequest();
    request.form.assign(mistake);
    this.use(Evidence).answers.push(await request.send());
  }
});

When('calls to a resource are timed with a token and without', function (this: World) {
  return this.use(Evidence).time(policyOf(this, 'validationBudget').samples);
});

Then('no access token lasts longer than that', async function (this: World) {
  const longest = policyOf(this, 'maxTokenLifetimeSeconds');
  for (const tokens of this.use(Evidence).tokens) {
    const seconds = await this.use(Evidence).secondsOf(tokens);
    if ((seconds ?? Infinity) > longest)
      throw new Violation(
        `access tokens to last at most ${longest} s`,
        `one of "${tokens.client.id}" ${seconds ? `lasts ${seconds} s` : 'states no lifetime'}`,
      );
  }
});

Then('no access token is longer than that', function (this: World) {
  const longest = policyOf(this, 'maxTokenLength');
  const found = this.use(Evidence).tokens.find(({ accessToken }) => accessToken.length > longest);
  if (found)
    throw new Violation(
      `access tokens of at most ${longest} characters`,
      `one of "${found.client.id}" has ${found.accessToken.length}`,
    );
});

Then('the token has just those scopes', async function (this: World) {
  const wanted = policyOf(this, 'defaultScopes').toSorted().join(' ');
  const got = this.use(Evidence)
    .tokens.flatMap(({ scope }) => scope)
    .sort()
    .join(' ');
  if (got !== wanted)
    throw new Violation(
      `the default scope to be "${wanted}"`,
      `the app was told "${this.secrets.excerpt(got)}"`,
    );
  for (const tokens of this.use(Evidence).tokens) {
    const evidence = await scopeEvidence(this, tokens, comparable(wanted));
    if (evidence?.held.some((name) => !comparable(wanted).includes(name)))
      throw new Violation(`the default scope to be "${wanted}"`, evidence.description);
  }
});

Then('no two of those ids are neighbours', function (this: World) {
  const [first = '', second = ''] = this.use(Evidence).ids;
  if (areNeighbours(first, second))
    throw new Violation('ids that are not counted up', `two users are "${first}" and "${second}"`);
});

Then('nothing that it was sent holds an internal id', function (this: World) {
  const { answers, tokens } = this.use(Evidence);
  const pattern = new RegExp(policyOf(this, 'internalIdPattern'));
  const claims = tokens.flatMap(({ accessToken, idToken }) =>
    [accessToken, idToken].map((jwt) => JSON.stringify(decodeJwt(jwt)?.claims ?? '')),
  );
  const leak = [...answers, ...tokens.map(({ response }) => response)].find(({ text, headers }) =>
    pattern.test(`${text} ${headers.join(' ')}`),
  );
  const place = leak
    ? `the answer to ${requestLine(leak.request)}`
    : claims.some((text) => pattern.test(text)) && "a token's claims";
  if (place) throw new Violation(`nothing like ${String(pattern)} to reach an app`, `it is in ${place}`);
  this.use(Evidence).expectNoneLeftOut();
});

Then('no answer is open to every site', function (this: World) {
  for (const response of this.use(Evidence).answers) {
    const origin = response.header('access-control-allow-origin') ?? '';
    const flaw = response.text.includes(`${CALLBACK}(`)
      ? 'it answers as JSONP'
      : ['*', `https://${STRANGER}`].includes(origin) && `it allows the origin ${origin}`;
    if (flaw)
      throw new Violation(`${requestLine(response.request)} to keep a user's data from other sites`, flaw);
  }
  this.use(Evidence).expectNoneLeftOut();
});

Then('each error has a description in words', function (this: World) {
  const lettersOf = (text = ''): string => text.toLowerCase().replace(/[\W_]/g, '');
  const errors = this.use(Evidence).answers.filter((response) => !response.ok || errorCodeOf(response));
  const bare = errors.find((response) => {
    const text = textIn(tokenMembers(response), 'error_description') ?? '';
    return !/\S+ \S+ \S+|\S{4,} \S{4,}/.test(text) || lettersOf(text) === lettersOf(errorCodeOf(response));
  });
  if (bare) throw new Violation('an error_description that says what went wrong', bare.describe());
  if (errors.length === 0) throw new Skip('The server refused none of the mistakes, so it sent no error');
});

Then("the token's check stays within the budget", function (this: World) {
  const { share, samples } = policyOf(this, 'validationBudget');
  const { withToken, without } = this.use(Evidence).timing;
  const taken = (withToken - without) / withToken;
  const percent = (part: number): string => `${Math.round(part * 100)}%`;
  if (taken <= share) return;
  throw new Violation(
    `a token's check to take at most ${percent(share)} of a round trip`,
    `it takes ${percent(taken)} (${withToken.toFixed(1)} ms against ${without.toFixed(1)} ms, over ${samples} calls each)`,
  );
});
