import { Given, Then, When } from '@cucumber/cucumber';
import { signInAndRefresh } from '../../support/checks/answers/identities';
import { choice } from '../../support/checks/choice';
import { issueIn } from '../../support/checks/identity/id-tokens';
import {
  askAcrossEnding,
  askWithOtherToken,
  CopiedCookies,
  expectOwnIdTokensSound,
  leaveDemandUnanswered,
  logInElsewhere,
  narrowSignIn,
  OpenConsentPage,
  SecondApp,
  signInAgain,
} from '../../support/checks/identity/later-sign-ins';
import { TwoUsers, type Naming } from '../../support/checks/identity/later-sign-ins/two-users';
import { SignIn } from '../../support/checks/identity/sign-in';
import type { Route } from '../../support/checks/tokens/grants/routes';
import { AuthorizationTrial } from '../../support/oauth/authorization-trial';
import { Browser } from '../../support/oauth/login/browser';
import { Skip, Violation } from '../../support/results/errors';
import type { Role } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

Given('the user has left a demand for a login unanswered', function (this: World) {
  return leaveDemandUnanswered(this);
});

const AGAIN = choice('a further sign-in', {
  'logged in again on demand': true,
  'signed in again with no password': false,
});

Given(`the user has ${AGAIN}`, function (this: World, onDemand: boolean) {
  return signInAgain(this, onDemand);
});

Given('the user has logged in from another browser', function (this: World) {
  return logInElsewhere(this);
});

Then("the code's ID token lacks the earlier nonce", async function (this: World) {
  const signIn = this.use(SignIn);
  if (!this.use(AuthorizationTrial).authorization.granted) throw new Skip('The server demands a nonce');
  const { nonce } = issueIn(await signIn.tokens()).token.claims;
  if (nonce && nonce === signIn.first.idToken.claims.nonce)
    throw new Violation(
      'a sign-in with no nonce not to get that of an earlier one',
      `it got ${this.secrets.excerpt(JSON.stringify(nonce))}`,
    );
});

Given('the server signs users in', function (this: World) {
  this.use(SignIn).requireOpenId();
});

When('{app} signs a user in {route}, and refreshes twice', function (this: World, role: Role, route: Route) {
  return signInAndRefresh(this, route, role);
});

Then('each of those ID tokens has the claims of that sign-in', function (this: World) {
  expectOwnIdTokensSound(this);
});

Given('the app has refreshed its tokens for {string} alone', function (this: World, scope: string) {
  return narrowSignIn(this, scope);
});

const OTHER_TOKEN = choice('a token from no sign-in', {
  'a token of its own': 'client_credentials',
  'a token that the user gave for an API': 'authorization_code',
});

When(`the app asks who the user is, with ${OTHER_TOKEN}`, function (this: World, grant: string) {
  return askWithOtherToken(this, grant);
});

const ENDING = choice('an end of a grant', {
  'replays its code': 'replay',
  'revokes its refresh token': 'revocation',
});

When(
  `the app asks who the user is, before and after it ${ENDING}`,
  function (this: World, ending: 'replay' | 'revocation') {
    return askAcrossEnding(this, ending);
  },
);

Given("someone has copied the user's cookies", function (this: World) {
  return this.use(CopiedCookies).take();
});

Then('that copy lets nobody in', function (this: World) {
  return this.use(CopiedCookies).expectWorthless();
});

Given('the user has signed in to a second app too', function (this: World) {
  return this.use(SecondApp).signIn();
});

Then('the second app is not let in without a login', function (this: World) {
  return this.use(SecondApp).expectShutOut();
});

When(
  "a visitor checks in the background with that user's ID token as the hint",
  async function (this: World) {
    const hint = this.use(SignIn).first.idToken.text;
    await this.use(AuthorizationTrial).follow(
      {
        description: 'with prompt=none and an id_token_hint, in a browser with no session',
        apply: ({ form }) => form.assign({ prompt: 'none', id_token_hint: hint }),
      },
      { browser: new Browser(this), anonymous: true, mayStick: true },
    );
  },
);

When(
  "another user who is signed in follows a link with the first user's ID token as its hint",
  function (this: World) {
    return this.use(TwoUsers).followSignedIn();
  },
);

Then('the app gets no tokens of that other user', function (this: World) {
  return this.use(TwoUsers).expectNoTokensOf('second');
});

const BROWSER = choice('a browser for a login', { 'a new browser': false, "the first user's browser": true });
const NAMING = choice<Naming>('a way to name a user', {
  'their ID token': 'id_token_hint',
  'a claims request': 'claims',
});

When(
  `another user logs in from ${BROWSER}, for a link that names the first by ${NAMING}`,
  function (this: World, isOverFirst: boolean, naming: Naming) {
    return this.use(TwoUsers).logIn(naming, isOverFirst);
  },
);

When("a visitor and another user follow links with the first user's name as a hint", function (this: World) {
  return this.use(TwoUsers).hintAtFirstByName();
});

Then('the app gets no tokens of the first user', function (this: World) {
  return this.use(TwoUsers).expectNoTokensOf('first');
});

When('another user logs in from that browser, and the copy is then used', function (this: World) {
  return this.use(TwoUsers).logInOverCopy();
});

Given('the user has left a consent page open', function (this: World) {
  return this.use(OpenConsentPage).leave();
});

Then('allowing on that page brings the app nothing', function (this: World) {
  return this.use(OpenConsentPage).expectWorthless();
});
