import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import { SignIn } from '../../support/checks/identity/sign-in';
import { expectLaterLogin } from '../../support/checks/identity/times';
import { AuthorizationTrial, followWith } from '../../support/oauth/authorization-trial';
import { Grants } from '../../support/oauth/grants';
import { decodeJwt } from '../../support/oauth/jwt';
import { randomValue } from '../../support/oauth/random';
import { signJwt } from '../../support/oauth/signing';
import { Skip, Violation } from '../../support/results/errors';
import type { World } from '../../support/world';

type Claim = Parameters<World['server']['requireClaim']>;

const ABILITY = choice<Claim>('has an ability', {
  'can post its answer': ['form posts', 'response_modes_supported', 'form_post'],
  'takes requests for single claims': ['the claims parameter', 'claims_parameter_supported'],
});

Then('the ID token dates the login from the first sign-in', async function (this: World) {
  const signIn = this.use(SignIn);
  if (signIn.granted.sawLogin) throw new Skip('The server asked for a new login');
  signIn.expectOldLogin(await signIn.idToken());
});

Then('the ID token dates the login from the second sign-in', function (this: World) {
  return expectLaterLogin(this, true);
});

Given('an app with one redirect address is ready to sign a user in', function (this: World) {
  this.use(SignIn).plan({
    where: { description: 'has no otherRedirectUris', test: (app) => !app.otherRedirectUris?.length },
  });
});

Given('an app is ready to sign a user in', function (this: World) {
  this.use(SignIn).plan();
});

Given(`an app is ready to sign a user in, on a server that ${ABILITY}`, function (this: World, claim: Claim) {
  this.server.requireClaim(...claim);
  this.use(SignIn).plan();
});

Given('another user has signed in to that app in their own browser', async function (this: World) {
  const signIn = this.use(SignIn);
  const build = () => signIn.requestOfAnother();
  if ((await signIn.another()).claims.sub === signIn.first.idToken.claims.sub)
    throw new Skip('The server takes both users for one');
  const check = build();
  check.form.set('prompt', 'none');
  if (!(await check.follow({ anonymous: true, mayStick: true })).granted)
    throw new Skip('The server lets nobody through in the background');
  this.use(AuthorizationTrial).plan(build);
});

Given(
  /^an app (that can refresh its tokens )?has signed a user in$/,
  function (this: World, refreshes?: string) {
    return refreshes ? this.use(SignIn).completeRefreshable() : this.use(SignIn).completeOrShare();
  },
);

Given(
  'an app whose user is let through in the background holds an ID token that has expired',
  async function (this: World) {
    await this.use(SignIn).completeAndOutlive();
    const { client, scope } = this.use(AuthorizationTrial).request.grant;
    const check = this.use(Grants).authorizationRequest({ client, scope });
    check.form.set('prompt', 'none');
    if (!(await check.follow({ anonymous: true, mayStick: true })).granted)
      throw new Skip('The server lets nobody through in the background');
  },
);

Given('{int} seconds have passed', function (this: World, seconds: number) {
  return this.wait(seconds * 1000);
});

When("the user's browser posts the sign-in request as a form", async function (this: World) {
  await followWith(this, 'by POST', (request) => (request.method = 'POST'));
});

When(
  'the user opens the link with {string} set to {string}',
  async function (this: World, name: string, value: string) {
    await this.use(AuthorizationTrial).follow(
      { description: `with "${name}" set to "${value}"`, apply: ({ form }) => form.set(name, value) },
      { stopAt: 'login' },
    );
  },
);

When('the user follows the link with their username as a hint', async function (this: World) {
  await followWith(this, 'with a login_hint', ({ form, grant }) =>
    form.set('login_hint', grant.user.username),
  );
});

When('the user follows the link that calls {string} essential', async function (this: World, claim: string) {
  await followWith(this, `for the essential claim "${claim}"`, ({ form }) =>
    form.set('claims', JSON.stringify({ id_token: { [claim]: { essential: true } } })),
  );
});

When(
  'the user follows the link with an unsigned request object that holds another state',
  async function (this: World) {
    await followWith(this, 'with an unsigned request object', async ({ form }) => {
      const claims = { ...Object.fromEntries(form.pairs()), state: randomValue() };
      form.set('request', await signJwt({ header: { alg: 'none' }, claims, key: new Uint8Array() }));
    });
  },
);

When(
  /^the app checks (?:in the background whether the|in that browser whether the first) user is signed in$/,
  async function (this: World) {
    const hint = this.use(SignIn).earlier?.idToken.text;
    await this.use(AuthorizationTrial).follow(
      {
        description: hint ? 'with prompt=none and an id_token_hint' : 'with prompt=none',
        apply: ({ form }) => form.assign({ prompt: 'none', id_token_hint: hint }),
      },
      { anonymous: true, mayStick: true },
    );
  },
);

When('the user follows the link for a fresh, dated login', function (this: World) {
  return followWith(this, 'with prompt=login and max_age', ({ form }) =>
    form.assign({ prompt: 'login', max_age: '10000' }),
  );
});

When(
  "the app checks in that browser with a claims request for the first user's sub",
  async function (this: World) {
    this.server.requireClaim('the claims parameter', 'claims_parameter_supported');
    const claims = JSON.stringify({
      id_token: { sub: { value: this.use(SignIn).first.idToken.claims.sub } },
    });
    await this.use(AuthorizationTrial).follow(
      {
        description: "with a claims request for another user's sub",
        apply: ({ form }) => form.assign({ prompt: 'none', claims }),
      },
      { anonymous: true, mayStick: true },
    );
  },
);

When(
  /^the app checks in the background with an ID token that is (signed by a stranger|not signed)$/,
  async function (this: World, words: string) {
    const [signIn, trial] = [this.use(SignIn), this.use(AuthorizationTrial)];
    const check = (hint: string, description: string) => {
      signIn.plan();
      return trial.follow(
        { description, apply: ({ form }) => form.assign({ prompt: 'none', id_token_hint: hint }) },
        { anonymous: true, mayStick: true },
      );
    };
    if (!(await check(signIn.first.idToken.text, 'with its own ID token')).granted)
      throw new Skip('The server lets nobody through in the background');
    await check(await signIn.forgedIdToken(words !== 'not signed'), `with an id_token_hint that is ${words}`);
  },
);

When('that app asks in the background, with no hint', async function (this: World) {
  await this.use(AuthorizationTrial).follow(
    { description: 'with prompt=none', apply: ({ form }) => form.set('prompt', 'none') },
    { anonymous: true, mayStick: true, stopAt: 'consent' },
  );
});

When('the app checks in the background for a login of the last second', async function (this: World) {
  const hint = this.use(SignIn).first.idToken.text;
  await this.use(AuthorizationTrial).follow(
    {
      description: 'with prompt=none and a max_age that has passed',
      apply: ({ form }) => form.assign({ prompt: 'none', max_age: '1', id_token_hint: hint }),
    },
    { anonymous: true, mayStick: true, stopAt: 'consent' },
  );
});

Then('the app gets its answer with no page shown', function (this: World) {
  const trial = this.use(AuthorizationTrial);
  const { walk, mode } = trial.authorization;
  return trial.expectAnswer(
    'to be answered with no page',
    mode !== undefined && walk.visits.every(({ kind }) => kind === 'other'),
  );
});

Then('the user has to log in again', function (this: World) {
  const trial = this.use(AuthorizationTrial);
  const { sawLogin, members } = trial.authorization;
  return trial.expectAnswer(
    'to ask for the password again',
    // A server that cannot ask again sends an error, for which login_required is only the typical name.
    sawLogin ||
      /^(login_required|interaction_required|account_selection_required|access_denied)$/.test(
        String(members.error),
      ),
  );
});

Then('the user is asked for consent', function (this: World) {
  const trial = this.use(AuthorizationTrial);
  const { walk, members } = trial.authorization;
  return trial.expectAnswer(
    'to ask for consent',
    walk.visits.some(({ kind, answer }) => kind === 'consent' || (kind === 'other' && answer)) ||
      members.error === 'consent_required',
  );
});

Then(/^the answer arrives (in the fragment|as a posted form)$/, async function (this: World, words: string) {
  const trial = this.use(AuthorizationTrial);
  await trial.expectGrant();
  await trial.expectAnswer(
    `to be answered ${words}`,
    trial.authorization.mode === (words.includes('fragment') ? 'fragment' : 'form_post'),
  );
});

Then('nothing is granted with the state of the link', function (this: World) {
  const trial = this.use(AuthorizationTrial);
  const { authorization, request } = trial;
  if (!authorization.granted) return trial.expectRefusal();
  return trial.expectAnswer(
    "to be refused, or answered with the object's state",
    authorization.parameter('state') === decodeJwt(request.form.get('request'))?.claims.state,
  );
});

Then('the user is not sent to the app with status 307', function (this: World) {
  const { last } = this.use(SignIn).granted.walk;
  if (last.status === 307) throw new Violation('a redirect to the app that drops the form', last.describe());
});

Then('access is granted, unless every sign-in needs a page', async function (this: World) {
  const trial = this.use(AuthorizationTrial);
  if (/^(login|consent|interaction)_required$/.test(trial.authorization.parameter('error') ?? '')) {
    const { client, scope } = trial.request.grant;
    const plain = this.use(Grants).authorizationRequest({ client, scope });
    const { visits } = (await plain.follow({ anonymous: true, mayStick: true, stopAt: 'consent' })).walk;
    const page = visits.find(({ kind }) => kind !== 'other');
    if (page) throw new Skip(`The server shows its ${page.kind} page at every sign-in`);
  }
  await trial.expectGrant();
});
