import { Given, When } from '@cucumber/cucumber';
import { grantAssertion, JWT_GRANT, tradeOfJwt } from '../../support/checks/clients/assertions';
import { JWT_FLAWS } from '../../support/checks/forgery';
import { TokenRequest } from '../../support/oauth/app-request';
import { planToken } from '../../support/oauth/binding';
import { Grants } from '../../support/oauth/grants';
import { Trial } from '../../support/oauth/trial';
import { Skip } from '../../support/results/errors';
import { authenticatingBy, type Role } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

Given(
  /^an app that signs with (a private key|its secret) is ready to ask for a token$/,
  async function (this: World, key: string) {
    const role = authenticatingBy(key === 'its secret' ? 'client_secret_jwt' : 'private_key_jwt');
    await planToken(this, () => ({ role }));
  },
);

Given('{app} is ready to trade a JWT about a user for a token', async function (this: World, role: Role) {
  const client = this.actors.app({ ...role, grants: [JWT_GRANT] });
  const build = (): Promise<TokenRequest> => tradeOfJwt(this, { client });
  this.use(Trial).plan(await build(), build);
});

When(
  new RegExp(`^the app sends the request with a JWT (${Object.keys(JWT_FLAWS).join('|')})$`),
  async function (this: World, flaw: string) {
    await this.use(Trial).send(TokenRequest, {
      description: `with a JWT ${flaw}`,
      apply: async (request) => {
        if (request.form.get('assertion'))
          request.form.set('assertion', await grantAssertion(this, request.grant.client, JWT_FLAWS[flaw]));
        else request.editAssertion = JWT_FLAWS[flaw];
      },
    });
  },
);

When('the app sends the request with a JWT that it has used before', async function (this: World) {
  if (!this.server.discovery.openid)
    throw new Skip('Outside OpenID Connect, a server may accept a JWT again');
  const { client } = this.use(Trial).request(TokenRequest).grant;
  let used: string | undefined;
  const first = await this.use(Grants).tokenRequest({ client });
  await this.use(Grants).redeem(first.edit(({ form }) => (used = form.get('client_assertion'))));
  await this.use(Trial).send(TokenRequest, {
    description: 'with a JWT that was used before',
    apply: (request) => request.edit(({ form }) => form.set('client_assertion', used)),
  });
});

When('the app adds an unknown claim to its JWT, and sends the request', async function (this: World) {
  if (!this.server.discovery.openid)
    throw new Skip('Outside OpenID Connect, a server may refuse claims that it does not know');
  await this.use(Trial).send(TokenRequest, {
    description: 'with an unknown claim in its JWT',
    apply: (request) => (request.editAssertion = ({ claims }) => (claims.grantcheck_unknown = true)),
  });
});
