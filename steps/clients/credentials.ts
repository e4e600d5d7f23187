import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import {
  ERRANDS,
  expectCredentialsAccepted,
  FALSEHOODS,
  planAfterSuccess,
  type Errand,
} from '../../support/checks/clients/credentials';
import { AppRequest, TokenRequest } from '../../support/oauth/app-request';
import { Held } from '../../support/oauth/held';
import { Trial } from '../../support/oauth/trial';
import type { AuthMethod, Client } from '../../support/run/environment/environment';
import { authenticatingBy } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

const METHOD = choice<AuthMethod>('way of authenticating', {
  'by HTTP Basic': 'client_secret_basic',
  'by a secret in the body': 'client_secret_post',
  'by a private key': 'private_key_jwt',
  'by signing with its secret': 'client_secret_jwt',
});
const ERRAND = choice('errand of an app', ERRANDS);

Given(
  `an app that proves itself ${METHOD} is about to ${ERRAND}`,
  function (this: World, method: AuthMethod, errand: Errand) {
    return errand(this, authenticatingBy(method));
  },
);

Given(
  `an app with a secret has just been able to ${ERRAND}, and is about to again`,
  function (this: World, errand: Errand) {
    return planAfterSuccess(this, errand);
  },
);

When(
  new RegExp(`^the app sends the request with (${Object.keys(FALSEHOODS).join('|')})$`),
  async function (this: World, words: string) {
    const client = this.use(Trial).request(AppRequest).client as Client;
    const description = `of "${client.id}" with ${words}`;
    await this.use(Trial).send(AppRequest, {
      description,
      apply: (request) => FALSEHOODS[words]?.(request, client, this),
    });
    this.use(Held).after = `after a request ${description}`;
  },
);

When(
  /^an app with a private key signs a JWT, and names the first app (in the body|as its subject)$/,
  async function (this: World, place: string) {
    const { client: owner } = this.use(Trial).request(TokenRequest).grant;
    const signer = this.actors.anotherApp(authenticatingBy('private_key_jwt'), owner);
    await this.use(Trial).send(TokenRequest, {
      description: `with a JWT of "${signer.id}" that names "${owner.id}" ${place}`,
      apply(request) {
        request.client = signer;
        if (place === 'as its subject') request.editAssertion = ({ claims }) => (claims.sub = owner.id);
        request.edit(({ form }) => form.set('client_id', owner.id));
      },
    });
  },
);

Then("the app's credentials are accepted there", function (this: World) {
  expectCredentialsAccepted(this);
});
