import { Given, Then } from '@cucumber/cucumber';
import { askToSignIn } from '../../support/checks/authorization/circumstances/visits';
import { SignIn } from '../../support/checks/identity/sign-in';
import { AuthorizationTrial } from '../../support/oauth/authorization-trial';
import type { World } from '../../support/world';

Given('the app asks the user to sign in', function (this: World) {
  this.use(SignIn).requireOpenId();
  this.use(AuthorizationTrial).vary({
    description: 'for a sign-in',
    shape: (link) => askToSignIn(this, link),
  });
});

// A server may refuse the link, or answer with the code alone.
Then('no access token comes through the browser', function (this: World) {
  const trial = this.use(AuthorizationTrial);
  return trial.expectAnswer('to bring no access token', !trial.authorization.parameter('access_token'));
});

// A server may refuse the link, or ignore the wish.
Then('no token arrives in the query', function (this: World) {
  const trial = this.use(AuthorizationTrial);
  const { granted, mode } = trial.authorization;
  return trial.expectAnswer('to bring no token in the query', !granted || mode !== 'query');
});
