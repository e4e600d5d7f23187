import type { DataTable } from '@cucumber/cucumber';
import { formOf } from '../../support/api/bodies';
import { oauth, People } from '../../support/api/credentials/people';
import { interpolate } from '../../support/api/interpolate';
import { subject, table } from '../../support/api/step-examples';
import { fieldsIn } from '../../support/api/tables';
import { scopeList } from '../../support/oauth/tokens';

const { Given, When } = subject('Logging in');

Given('there is a user {value}', 'there is a user "buyer"', function (name: string) {
  this.use(People).introduce(interpolate(this, name));
});

Given(
  'there is a user {value} with the password {value}',
  'there is a user "${name}" with the password "${password}"',
  function (name: string, password: string) {
    this.use(People).introduce(interpolate(this, name), interpolate(this, password));
  },
);

Given('I am logged in as {value}', 'I am logged in as "buyer"', function (name: string) {
  return this.use(People).logIn({ user: this.use(People).user(interpolate(this, name)) });
});

Given(
  'I am logged in as {value} with the scope {value}',
  'I am logged in as "buyer" with the scope "account rewards"',
  function (name: string, scope: string) {
    return this.use(People).logIn({
      user: this.use(People).user(interpolate(this, name)),
      scope: scopeList(this.fill(scope)),
    });
  },
);

Given('I am logged in as an app', 'I am logged in as an app', function () {
  return this.use(People).logIn({ grant: 'client_credentials' });
});

Given(
  'I am logged in as an app with the scope {value}',
  'I am logged in as an app with the scope "stores"',
  function (scope: string) {
    return this.use(People).logIn({ grant: 'client_credentials', scope: scopeList(this.fill(scope)) });
  },
);

Given('I am not logged in', 'I am not logged in', function () {
  this.api.logOut();
});

Given('I use the token {value}', 'I use the token "${accessToken}"', function (token: string) {
  this.use(People).carryGiven(interpolate(this, token));
});

for (const placement of ['header', 'query', 'body'] as const) {
  Given(`I send the token in the ${placement}`, `I send the token in the ${placement}`, function () {
    this.use(People).place(placement);
  });
}

When(
  'I ask for a token by the grant type {value} with:',
  `I ask for a token by the grant type "urn:example:grant-type:loyalty-card" with:${table(['member', '${buyer.username}'], ['pin', '${buyer.password}'])}`,
  async function (written: string, parameters: DataTable) {
    const { Grants, TokenRequest, Trial } = oauth();
    const grantType = this.fill(written);
    const fields = formOf(this, fieldsIn(parameters)).pairs();
    const grant = this.use(Grants).grant({ client: this.actors.app({ grants: [grantType] }) }, undefined);
    const build = (): InstanceType<typeof TokenRequest> => {
      const request = new TokenRequest(this, grant, { grant_type: grantType });
      for (const [name] of fields) request.form.set(name, undefined);
      for (const field of fields) request.form.append(...field);
      return request;
    };
    this.use(Trial).plan(build(), build);
    const { request, response } = await this.use(Trial).send(TokenRequest);
    const tokens = request.tokensIn(response);
    if (tokens) await this.use(People).carry(tokens);
  },
);
