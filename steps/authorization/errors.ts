import { Given, Then, When } from '@cucumber/cucumber';
import { askToSignIn } from '../../support/checks/authorization/circumstances/visits';
import { choice } from '../../support/checks/choice';
import { AuthorizationTrial } from '../../support/oauth/authorization-trial';
import { randomValue } from '../../support/oauth/random';
import { Skip, Violation } from '../../support/results/errors';
import type { World } from '../../support/world';

Given("the app's state is full of punctuation", function (this: World) {
  this.use(AuthorizationTrial).vary({
    description: 'with a state full of punctuation',
    shape: ({ form }) => form.set('state', `${randomValue()} +&a=/?#%41x`),
  });
});

When('a visitor follows the link in the background', async function (this: World) {
  const trial = this.use(AuthorizationTrial);
  askToSignIn(this, trial.request);
  await trial.follow(
    { description: 'with prompt=none', apply: ({ form }) => form.set('prompt', 'none') },
    { anonymous: true, mayStick: true },
  );
  erring(this);
});

Then('the error arrives at the address that the app named, with its query', async function (this: World) {
  const trial = this.use(AuthorizationTrial);
  const { authorization, request } = trial;
  // In a broken query, the error may have become part of another parameter.
  if (!/[?&#]error=/.test(authorization.walk.departure?.url ?? ''))
    throw new Skip(`The server sends the app no error for ${trial.subject}`);
  await trial.expectAnswer(
    `to send the user to ${request.form.get('redirect_uri')}`,
    authorization.wentToNamedAddress,
  );
});

// A server may show its consent page first, and only then refuse that way of asking.
Then('the app is told of the denial, if such a link can be granted', async function (this: World) {
  const trial = this.use(AuthorizationTrial);
  if (trial.authorization.parameter('error') === 'access_denied') return;
  const allowed = await trial.request.follow({ mayStick: true });
  if (!allowed.granted) throw new Skip(`The server grants no such link either: ${allowed.describe()}`);
  await trial.expectError('access_denied');
});

function erring(world: World): AuthorizationTrial {
  const trial = world.use(AuthorizationTrial);
  if (!trial.authorization.parameter('error')) throw new Skip('The app was sent no error');
  return trial;
}

Then('the error comes with no state', function (this: World) {
  const trial = erring(this);
  return trial.expectAnswer('to get its error with no state', !trial.authorization.parameter('state'));
});

const PLACE = choice('a response mode', {
  posted: { mode: 'form_post', words: 'as a posted form' },
  'in the fragment': { mode: 'fragment', words: 'in the fragment' },
});

Then(
  `the error is ${PLACE}, if a code would be`,
  async function (this: World, { mode, words }: { mode: string; words: string }) {
    const trial = erring(this);
    if (trial.authorization.mode === mode) return;
    const control = await trial.control();
    // A denied link stands as its own control, and has yet to be allowed.
    const allowed = control.granted ? control : await trial.request.follow({ mayStick: true });
    if (!allowed.granted || allowed.mode !== mode)
      throw new Skip(`The server sends no code ${words} either: ${allowed.describe()}`);
    throw new Violation(`${trial.subject} to get its error ${words}`, trial.authorization.describe());
  },
);
