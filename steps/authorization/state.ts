import { Then, When } from '@cucumber/cucumber';
import { ReportedErrors } from '../../support/checks/authorization/requests';
import type { Authorization } from '../../support/oauth/authorization';
import { AuthorizationTrial } from '../../support/oauth/authorization-trial';
import { randomValue } from '../../support/oauth/random';
import { Skip, Violation } from '../../support/results/errors';
import type { World } from '../../support/world';

/** Each keeps to printable ASCII, as RFC 6749 appendix A.5 does. */
const STATES: Record<string, () => string> = {
  'of letters and digits': () => `Aa0${randomValue().replace(/[-_]/g, 'x')}`,
  'full of punctuation': () => `${randomValue()} +&=/?#%41%"<>'\\;:,@~{}|x`,
  'with spaces at both ends': () => ` ${randomValue()} `,
  'of 400 characters': () => randomValue(300),
};

function changeTo(world: World, authorization: Authorization): string | undefined {
  const sent = authorization.request.form.get('state') ?? '';
  const got = authorization.parameter('state');
  if (got === sent) return undefined;
  if (got === undefined) return `it has none: ${authorization.describe()}`;
  const quote = (state: string): string =>
    `${world.secrets.excerpt(`"${state}"`, 80)} (${state.length} characters)`;
  return `${quote(sent)} came back as ${quote(got)}`;
}

When(
  new RegExp(`^the user follows the link with a state (${Object.keys(STATES).join('|')})$`),
  async function (this: World, kind: string) {
    await this.use(AuthorizationTrial).follow(
      { description: `with a state ${kind}`, apply: ({ form }) => form.set('state', STATES[kind]?.()) },
      // Where a session stands in for a first visit, such a state has been seen through the login page.
      { isDoubtful: false },
    );
  },
);

Then('the app gets its state back unchanged', async function (this: World) {
  const trial = this.use(AuthorizationTrial);
  if (!trial.authorization.mode) {
    await trial.expectRefusal().catch((error: unknown) => {
      // The link may be a valid one, which nobody expects to be refused.
      if (!(error instanceof Violation)) throw error;
      throw new Violation(`${trial.subject} to be answered with its state`, trial.authorization.describe());
    });
    throw new Skip(`The server sends the app no answer to ${trial.subject}`);
  }
  const change = changeTo(this, trial.authorization);
  await trial.expectAnswer('to be answered with its state', !change, change);
});

Then('each error that the app is sent brings its state back unchanged', function (this: World) {
  return this.use(ReportedErrors).expectOfEach('to carry its state', (authorization) =>
    changeTo(this, authorization),
  );
});
