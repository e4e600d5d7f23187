import { Given, Then, When } from '@cucumber/cucumber';
import { Crowd, ProofRace, TwoApps } from '../../support/checks/clients/overlap';
import type { World } from '../../support/world';

Given('two apps get tokens of their own that can be told apart, one at a time', function (this: World) {
  return this.use(TwoApps).askInTurn();
});

When('each of those apps asks {int} times at once', function (this: World, count: number) {
  return this.use(TwoApps).askAtOnce(count);
});

When(
  'that request is sent {int} times at once, beside as many with a wrong secret',
  function (this: World, count: number) {
    return this.use(Crowd).withWrongSecrets(count);
  },
);

When(
  'an API is called with it {int} times at once, beside as many calls with a made-up token',
  function (this: World, count: number) {
    return this.use(Crowd).withMadeUpTokens(count);
  },
);

When('the app calls the API {int} times at once, all with one proof', function (this: World, count: number) {
  return this.use(ProofRace).run(count);
});

Then('each token belongs to the app that asked for it', function (this: World) {
  return this.use(TwoApps).expectOwnTokens();
});

Then('none of the flawed ones is served', function (this: World) {
  this.use(Crowd).expectNoneServed();
});

Then('that proof opens the API once at most', function (this: World) {
  this.use(ProofRace).expectOneWinnerAtMost();
});
