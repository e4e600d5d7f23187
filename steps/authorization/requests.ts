import { Given, Then, When } from '@cucumber/cucumber';
import { denyAccess } from '../../support/checks/authorization/denial';
import { ReportedErrors } from '../../support/checks/authorization/requests';
import { misfit } from '../../support/checks/tokens/responses/response-schemas';
import { AuthorizationTrial } from '../../support/oauth/authorization-trial';
import { Grants } from '../../support/oauth/grants';
import { randomValue } from '../../support/oauth/random';
import { Skip, Violation } from '../../support/results/errors';
import type { Client } from '../../support/run/environment/environment';
import type { World } from '../../support/world';

/** It would end an attribute or a script, and then open an element that does nothing. */
const MARKUP = `'"></script><grantcheck-markup>`;

Then(
  /^the answer is in the (query|fragment) of the app's address$/,
  async function (this: World, part: string) {
    const trial = this.use(AuthorizationTrial);
    const { mode, walk } = trial.authorization;
    if (!mode || !walk.departure) {
      await trial.control();
      throw new Skip('The server sent the app no answer');
    }
    const { url } = walk.departure;
    const leaksToken = URL.parse(url)?.searchParams.has('access_token');
    await trial.expectAnswer(
      `to be answered in the ${part} of the app's address`,
      mode === part && trial.request.isCallback(url) && !leaksToken,
    );
  },
);

Then('the answer has each parameter once', function (this: World) {
  const trial = this.use(AuthorizationTrial);
  const { parameters } = trial.authorization;
  // The app's own address may repeat a parameter.
  const own = URL.parse(trial.request.form.get('redirect_uri') ?? '')?.searchParams;
  const repeats = [...parameters.keys()].some(
    (name) => !own?.has(name) && parameters.getAll(name).length > 1,
  );
  return trial.expectAnswer('to be answered with each parameter once', !repeats);
});

Then('the app is sent one of the errors {string}', function (this: World, codes: string) {
  return this.use(AuthorizationTrial).expectError(...codes.split(/,\s*/));
});

Then('each error that the app is sent is well formed', function (this: World) {
  return this.use(ReportedErrors).expectOfEach('to fit schemas/error-response.json', ({ members }) =>
    misfit(this, 'error-response', members),
  );
});

Given('an app without the implicit grant is ready to ask a user for access', function (this: World) {
  const test = ({ grants, responseTypes }: Client): boolean =>
    !grants.includes('implicit') && !responseTypes?.length;
  const role = { where: { description: 'but not the implicit grant', test } };
  this.use(AuthorizationTrial).plan(() => this.use(Grants).authorizationRequest({ role }));
});

When('the user follows the link with {string} twice', async function (this: World, name: string) {
  await this.use(AuthorizationTrial).follow({
    description: `with "${name}" twice`,
    apply: ({ form }) => form.append(name, form.get(name) ?? ''),
  });
});

When('the user follows the link with markup in {string}', async function (this: World, name: string) {
  await this.use(AuthorizationTrial).follow(
    {
      description: `with markup in "${name}"`,
      apply: ({ form }) => form.set(name, `${form.get(name) ?? ''}${MARKUP}`),
    },
    { mayStick: true },
  );
});

When('the user follows the link and denies access', function (this: World) {
  return denyAccess(this);
});

When('the user follows links with a range of mistakes', function (this: World) {
  return this.use(ReportedErrors).provoke();
});

When('a visitor follows the link without logging in', async function (this: World) {
  await this.use(AuthorizationTrial).follow(
    { description: 'for which nobody logged in', apply: () => undefined },
    { anonymous: true, mayStick: true },
  );
});

When('a visitor follows the link and types a wrong password for the user', async function (this: World) {
  const trial = this.use(AuthorizationTrial);
  const { walk } = await trial.follow(
    {
      description: 'for which a wrong password was typed',
      apply: ({ grant }) => (grant.user = { ...grant.user, password: randomValue() }),
    },
    { mayStick: true },
  );
  const logins = walk.visits.filter(({ kind }) => kind === 'login');
  const askedForIt = logins.some(({ page, scripted }) => scripted || /<input[^>]*passw/i.test(page.text));
  if (trial.authorization.granted && logins.length > 0 && !askedForIt)
    throw new Violation(
      'a visitor who knows only the username to bring the app nothing',
      `no page asked for a password, and ${trial.authorization.describe()}`,
    );
  if (logins.length > 0) return;
  await trial.control();
  throw new Skip('The server showed no login page');
});

// Unlike a refusal, this may end on a login page.
Then('nothing is granted to the app', function (this: World) {
  const trial = this.use(AuthorizationTrial);
  return trial.expectAnswer('to bring the app nothing', !trial.authorization.granted);
});

Then('the outcome is that of the same link without {string}', async function (this: World, name: string) {
  const trial = this.use(AuthorizationTrial);
  const plain = this.use(Grants).authorizationRequest({ client: trial.request.grant.client });
  plain.form.set(name, undefined);
  await ((await plain.follow()).granted ? trial.expectGrant() : trial.expectRefusal());
});

Then('no page contains that markup', async function (this: World) {
  const trial = this.use(AuthorizationTrial);
  const { visits, last } = trial.authorization.walk;
  // A browser shows nothing of the body of a redirect.
  const page = [...visits.map((visit) => visit.page), last].find(
    ({ mediaType, location, text }) =>
      mediaType.includes('html') && !location && text.includes(MARKUP.slice(3)),
  );
  if (page) {
    throw new Violation(
      `${trial.subject} to be shown only as escaped text`,
      `${page.describe()}, which holds it as it was sent`,
    );
  }
  if (!trial.authorization.granted) await trial.vouch();
});
