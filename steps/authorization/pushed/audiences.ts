import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../../support/checks/choice';
import { AppRequest } from '../../../support/oauth/app-request';
import { Grants } from '../../../support/oauth/grants';
import { Trial } from '../../../support/oauth/trial';
import { Skip } from '../../../support/results/errors';
import { authenticatingBy } from '../../../support/run/scenario/actors';
import type { World } from '../../../support/world';

type Audience = (world: World) => string | undefined;

const AUDIENCES: Record<string, Audience> = {
  'the issuer': ({ server }) => server.issuer,
  'the token endpoint': ({ server }) => server.endpoint('token'),
  'the push endpoint': ({ server }) => server.endpoint('pushedAuthorization'),
};

const AUDIENCE = choice('name of the server', AUDIENCES);

class Named {
  audience?: string;
}

function address(request: AppRequest, audience: string | undefined): AppRequest {
  request.editAssertion = ({ claims }) => (claims.aud = audience);
  return request;
}

Given(
  'an app with a private key is ready to push, if any of its JWTs is taken there',
  async function (this: World) {
    const role = authenticatingBy('private_key_jwt');
    for (const name of Object.values(AUDIENCES)) {
      const build = async (): Promise<AppRequest> =>
        address(await this.use(Grants).authorizationRequest({ role }).push(), name(this));
      const probe = await build();
      if (probe.succeeded(await probe.send('probe'))) return this.use(Trial).plan(await build(), build);
    }
    throw new Skip('The server takes no push from an app that signs with a private key');
  },
);

When(
  `the app authenticates with a JWT whose audience is ${AUDIENCE}`,
  async function (this: World, name: Audience) {
    const audience = (this.use(Named).audience = name(this));
    if (!audience) throw new Skip('The issuer identifier is not known', 'set issuer');
    await this.use(Trial).send(AppRequest, {
      description: `with a JWT for ${audience}`,
      apply: (request) => address(request, audience),
    });
  },
);

// Later guidance, such as the FAPI 2.0 profile, forbids an endpoint as the audience. A server that follows it does so everywhere.
Then('the request succeeds, unless the server takes only its issuer anywhere', async function (this: World) {
  const { attempt } = this.use(Trial);
  const { server } = this;
  if (!attempt.succeeded && this.use(Named).audience !== server.issuer) {
    const { client } = this.use(Trial).request(AppRequest);
    const bringsToken = async (audience: string | undefined): Promise<boolean> => {
      const request = address(await this.use(Grants).tokenRequest({ client }), audience);
      return request.succeeded(await request.send('probe'));
    };
    if (!(await bringsToken(server.endpoint('token'))) && (await bringsToken(server.issuer)))
      throw new Skip('The server takes only its issuer as an audience, at the token endpoint too');
  }
  await attempt.expectSuccess();
});
