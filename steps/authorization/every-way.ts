import { Given, Then, When } from '@cucumber/cucumber';
import * as browserTokens from '../../support/checks/authorization/every-way/browser-tokens';
import {
  askingForLoginTime,
  demandingConsent,
  demandingLogin,
  DENYING,
  exchanging,
  exchangingForRareScope,
  FLAWS,
  FOLLOWING,
  MISUSES,
  visitingInBackground,
} from '../../support/checks/authorization/every-way/errands';
import * as facts from '../../support/checks/authorization/every-way/facts';
import { hintingAtAnother, NO_TOKENS_OF_SESSION } from '../../support/checks/authorization/every-way/hints';
import { combining, SERVED, serving } from '../../support/checks/authorization/every-way/serving';
import { Tour, type Errand, type Fact } from '../../support/checks/authorization/every-way/tour';
import { choice } from '../../support/checks/choice';
import { SignIn } from '../../support/checks/identity/sign-in';
import { quickestRole } from '../../support/oauth/expiry';
import type { Role } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

type ErrandFor = (world: World) => Errand;

function signingIn(world: World): Role {
  world.use(SignIn).requireOpenId();
  return {
    where: {
      description: 'that may ask for openid',
      test: ({ scopes }) => scopes?.includes('openid') ?? true,
    },
  };
}

Given("a signed-in user's apps can ask in several ways", function (this: World) {
  this.use(Tour).plan();
});

Given("a signed-in user's short-lived apps can ask in several ways", function (this: World) {
  this.use(Tour).plan(quickestRole(this, 'code', { grants: ['authorization_code'] }));
});

Given("a signed-in user's apps can sign them in in several ways", function (this: World) {
  this.use(Tour).plan(signingIn(this));
  return this.use(Tour).signIn();
});

Given('an app can sign users in in several ways', function (this: World) {
  this.use(Tour).plan(signingIn(this));
});

const ERRANDS: Record<string, ErrandFor> = {
  'the user follows a link in each way': () => FOLLOWING,
  'a visitor follows a link in the background in each way': visitingInBackground,
  'the user denies a link in each way': () => DENYING,
  'the app exchanges the code of a link in each way': exchanging,
  'the app exchanges the code of a link for a less usual scope in each way': exchangingForRareScope,
  'the app exchanges the code of a link that asks for the time of the login in each way': askingForLoginTime,
  'the user follows a link in each way a second time, with a demand for consent': demandingConsent,
  'the user follows a link in each way, and in several at once': serving,
  'the app exchanges the code of a link in several ways at once': combining,
  'the app asks for an access token through the browser in each way': browserTokens.askingForAccessToken,
  'the app asks for an ID token through the browser in each way, with no nonce': () =>
    browserTokens.WITHOUT_NONCE,
  'the app asks for an ID token in each way': browserTokens.askingForIdToken,
  "the app asks in each way with another user's ID token as the hint": hintingAtAnother,
};

for (const [words, errandFor] of Object.entries(ERRANDS)) {
  When(words, function (this: World) {
    return this.use(Tour).take(errandFor(this));
  });
}

function take(this: World, errandFor: ErrandFor): Promise<void> {
  return this.use(Tour).take(errandFor(this));
}

When(`the code of a link in each way is sent ${choice('a misuse of a code', MISUSES)}`, take);

When(`the user follows a link in each way, ${choice('a flaw in each link', FLAWS)}`, take);

When(
  'the user opens a link in each way, with {string} set to {string}',
  function (this: World, name: string, value: string) {
    return this.use(Tour).take(demandingLogin(name, value));
  },
);

const FACTS: Record<string, Fact[]> = {
  'each answer has the state, the address and the response mode of its link': facts.AS_ASKED,
  'each link gets an error and no page, with its state, its address and its response mode': [
    ...facts.NOBODY_SIGNED_IN,
    ...facts.AS_ASKED,
  ],
  'each link is reported as denied, with its state, its address and its response mode': [
    ...facts.DENIED,
    ...facts.AS_ASKED,
  ],
  'each code brings a token, and any ID token has the nonce of its link': facts.TOKENS_OF_LINK,
  'each token has the scopes that a plain link brings': [facts.SCOPES_OF_LINK],
  'each of those exchanges is refused': [facts.EXCHANGE_REFUSED],
  'none of them sends the user to that address': [facts.NOT_SENT_THERE],
  'none of them brings that scope': [facts.SCOPE_WITHHELD],
  'none of them is granted': [facts.NOT_GRANTED],
  'each of them needs a new login': [facts.LOGIN_NEEDED],
  'each of them asks for consent': [facts.CONSENT_ASKED],
  'each ID token dates the login from the first sign-in': [facts.LOGIN_DATED],
  'each link is granted, if its ways work at a first visit': [SERVED],
  'each answer is as its link asked, and its code brings the tokens of that link': [
    ...facts.AS_ASKED,
    ...facts.TOKENS_OF_LINK,
  ],
  'each of those access tokens works': [browserTokens.ACCESS_TOKEN_WORKS],
  'none of them brings an ID token through the browser': [browserTokens.NO_ID_TOKEN],
  "each of those ID tokens bears the server's signature, and names the same user":
    browserTokens.ID_TOKENS_TRUSTWORTHY,
  'none of them brings tokens of the user who is signed in': [NO_TOKENS_OF_SESSION],
};

for (const [words, wanted] of Object.entries(FACTS)) {
  Then(words, function (this: World) {
    return this.use(Tour).expect(...wanted);
  });
}
