import { Given, Then, When } from '@cucumber/cucumber';
import { nearAddresses, repeatWithWrongSecret } from '../../support/checks/tokens/near-misses';
import { TokenRequest } from '../../support/oauth/app-request';
import { Grants } from '../../support/oauth/grants';
import { expectAllRefused } from '../../support/oauth/misuses';
import { challengeFor } from '../../support/oauth/pkce';
import { randomValue } from '../../support/oauth/random';
import { Trial } from '../../support/oauth/trial';
import { Untestable, Violation } from '../../support/results/errors';
import type { World } from '../../support/world';

class Tries {
  ending?: 'refused' | Violation;
}

const grant = 'authorization_code';

Given('a confidential app can get codes', function (this: World) {
  this.actors.app({ kind: 'confidential', grants: [grant] });
});

When('the app sends a code with each address that is nearly its own', async function (this: World) {
  const client = this.actors.app({ grants: [grant] });
  const fresh = (): Promise<TokenRequest> => this.use(Grants).tokenRequest({ client, grant });
  try {
    await expectAllRefused(this, 'a code', nearAddresses(client.redirectUri ?? ''), fresh);
    this.use(Tries).ending = 'refused';
  } catch (error) {
    if (!(error instanceof Violation)) throw error;
    this.use(Tries).ending = error;
  }
});

Then('each of those tries is refused', function (this: World) {
  const { ending = new Untestable('No code has been sent with several addresses yet.') } = this.use(Tries);
  if (ending !== 'refused') throw ending;
});

When(
  'the app sends the request with another verifier, and the challenge of that one',
  async function (this: World) {
    const verifier = randomValue(48);
    await this.use(Trial).send(TokenRequest, {
      description: 'with a wrong "code_verifier", and a "code_challenge" that fits it,',
      apply: ({ form }) =>
        form.assign({
          code_verifier: verifier,
          code_challenge: challengeFor(verifier, 'S256'),
          code_challenge_method: 'S256',
        }),
    });
  },
);

When('someone repeats the request that brought it, with a wrong secret', function (this: World) {
  return repeatWithWrongSecret(this);
});
