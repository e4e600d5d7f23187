import { Given, Then, When } from '@cucumber/cucumber';
import { SignIn } from '../../support/checks/identity/sign-in';
import { AuthorizationTrial } from '../../support/oauth/authorization-trial';
import { isLoginPage } from '../../support/oauth/refusal';
import { Skip, Violation } from '../../support/results/errors';
import type { World } from '../../support/world';

Given('an app that signs its requests has signed a user in', function (this: World) {
  this.server.requireClaim('request objects', 'request_parameter_supported');
  return this.use(SignIn).complete({
    where: {
      description: 'that requires requestObject',
      test: ({ requires }) => Boolean(requires?.includes('requestObject')),
    },
  });
});

When(
  'the user logs in again for a link with {string} set to {string}',
  async function (this: World, name: string, value: string) {
    // A server that counts whole seconds may take a login of this second for fresh enough.
    if (name === 'max_age') await this.wait(1100);
    await this.use(AuthorizationTrial).follow(
      { description: `with ${name}=${value}`, apply: ({ form }) => form.set(name, value) },
      { mayStick: true },
    );
  },
);

Then('that login brings the app its code', async function (this: World) {
  const trial = this.use(AuthorizationTrial);
  const { authorization } = trial;
  const { visits, departure, last, stuck } = authorization.walk;
  if (!visits.some(({ kind, answer }) => kind === 'login' && answer))
    throw new Skip('The server asked for no new login');
  if (authorization.granted) return;
  const asksAgain = !departure && visits.at(-1)?.kind === 'login' && isLoginPage(last);
  if (stuck && !asksAgain) throw new Skip(stuck);
  // The password still works, and so does this way of asking.
  await trial.firstVisit(true);
  await trial.control();
  throw new Violation(
    `${trial.subject} to be granted once the user has logged in`,
    asksAgain ? `the login page came back: ${last.describe()}` : authorization.describe(),
  );
});
