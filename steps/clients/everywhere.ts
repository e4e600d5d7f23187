import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import { encodeBasic, escapePunctuation, hasPunctuation } from '../../support/checks/clients/authentication';
import { grantDoors } from '../../support/checks/clients/everywhere/doors';
import { lieEverywhere, usedJwt } from '../../support/checks/clients/everywhere/falsehoods';
import { askEverywhere, varyEverywhere } from '../../support/checks/clients/everywhere/service';
import { requireSingleUse } from '../../support/checks/clients/keys';
import { where } from '../../support/oauth/binding';
import { Round } from '../../support/oauth/round';
import { Skip } from '../../support/results/errors';
import type { AuthMethod } from '../../support/run/environment/environment';
import { authenticatingBy } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

const METHODS = choice<AuthMethod[]>('ways of authenticating', {
  'by HTTP Basic': ['client_secret_basic'],
  'by a secret in the body': ['client_secret_post'],
  'by a private key': ['private_key_jwt'],
  'by signing with their secret': ['client_secret_jwt'],
  'by a JWT': ['private_key_jwt', 'client_secret_jwt'],
  'by a certificate': ['tls_client_auth', 'self_signed_tls_client_auth'],
});

class Callers {
  methods: AuthMethod[] = [];
}

Given(`there are apps that prove themselves ${METHODS}`, function (this: World, methods: AuthMethod[]) {
  const isInUse = (method: AuthMethod): boolean =>
    this.actors.candidates(authenticatingBy(method)).length > 0;
  this.actors.app(authenticatingBy(methods.find(isInUse) ?? (methods[0] as AuthMethod)));
  this.use(Callers).methods = methods.filter(isInUse);
});

When('they send each request that they may, at each endpoint', async function (this: World) {
  for (const method of this.use(Callers).methods) await askEverywhere(this, method);
});

When(
  'they send a request to each endpoint with their credentials form-encoded',
  async function (this: World) {
    const role = where(
      'that uses HTTP Basic and has punctuation in its id or secret',
      (client) => client.authMethod === 'client_secret_basic' && hasPunctuation(client),
    );
    await varyEverywhere(this, role, {
      description: 'whose Basic credentials are form-encoded ("-" as %2D)',
      apply: (request) => encodeBasic(request, escapePunctuation),
    });
    if (this.use(Round).isBrokenEverywhere) throw new Skip('The server decodes such credentials nowhere');
  },
);

When('they send a request to each endpoint with no id beside their JWT', function (this: World) {
  return varyEverywhere(this, authenticatingBy('private_key_jwt'), {
    description: 'with a JWT and no "client_id"',
    apply(request) {
      // A push holds the parameters of a link, of which this is one.
      if (request.endpoint !== 'pushedAuthorization')
        request.edit(({ form }) => form.set('client_id', undefined));
    },
  });
});

When('each of their requests is sent with a range of false credentials', async function (this: World) {
  for (const method of this.use(Callers).methods) await lieEverywhere(this, method);
});

When(
  'each of their grants is sent with a JWT that brought a token some seconds before',
  async function (this: World) {
    requireSingleUse(this);
    for (const method of this.use(Callers).methods)
      await this.use(Round).spoil(grantDoors(this, authenticatingBy(method)), [usedJwt(this)]);
  },
);

Then('each of those requests is served', function (this: World) {
  this.use(Round).expect('each valid request to be served');
});

Then('none of those requests is served', function (this: World) {
  this.use(Round).expect('each such request to be refused');
});
