import { Given, Then, When } from '@cucumber/cucumber';
import { hash, X509Certificate } from 'node:crypto';
import { choice } from '../../support/checks/choice';
import {
  CERTIFICATE_BOUND,
  certificateFor,
  KNOWN_BY_CERTIFICATE,
  sendOverTls,
} from '../../support/checks/clients/certificates';
import { ERRANDS } from '../../support/checks/clients/credentials';
import { AppRequest } from '../../support/oauth/app-request';
import { Binding, planCall, planRefresh, planToken, refreshed } from '../../support/oauth/binding';
import { Grants } from '../../support/oauth/grants';
import { ResourceRequest } from '../../support/oauth/resource-request';
import { Trial } from '../../support/oauth/trial';
import { Skip } from '../../support/results/errors';
import { authenticatingBy, type Role } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

const KNOWN = choice<Role>('a certificate that identifies', {
  'its certificate': KNOWN_BY_CERTIFICATE,
  'a certificate from an authority': authenticatingBy('tls_client_auth'),
  'a self-signed certificate': authenticatingBy('self_signed_tls_client_auth'),
});

type Plan = (world: World, role: Role) => Promise<void>;

const REQUEST = choice<Plan>('a request with a certificate', {
  'ask for a token': (world, role) => planToken(world, () => ({ role })),
  'use a refresh token': (world, role) =>
    planRefresh(world, () => world.use(Grants).obtain({ role, refreshable: true })),
  'revoke its token': ERRANDS['revoke its token'] as Plan,
  'ask about its token': ERRANDS['ask about its token'] as Plan,
  async 'push its authorization request'(world, role) {
    const build = (): Promise<AppRequest> => world.use(Grants).authorizationRequest({ role }).push();
    world.use(Trial).plan(await build(), build);
  },
});

Given(
  `an app that is known by ${KNOWN} is ready to ${REQUEST}`,
  function (this: World, role: Role, plan: Plan) {
    return plan(this, role);
  },
);

Given('an app has refreshed a token that is bound to its certificate', async function (this: World) {
  const tokens = await this.use(Grants).obtain({ role: CERTIFICATE_BOUND, refreshable: true });
  this.use(Binding).tokens = await refreshed(this, tokens);
});

Given('an app holds an access token that is bound to its certificate', async function (this: World) {
  await planCall(this, await this.use(Grants).obtainAny({ role: CERTIFICATE_BOUND }));
});

Given(
  /^a public app is ready to use a refresh token that is bound to its certificate(, after one refresh)?$/,
  function (this: World, again: string | null) {
    const wish = { role: { ...CERTIFICATE_BOUND, kind: 'public' as const }, refreshable: true };
    return planRefresh(this, () => this.use(Grants).obtain(wish), Boolean(again));
  },
);

Given('an app has been given a token that is bound to its certificate', async function (this: World) {
  this.use(Binding).tokens = await this.use(Grants).obtainAny({ role: CERTIFICATE_BOUND });
});

When(
  /^the app sends the request with (no|another app's|a lookalike) certificate$/,
  async function (this: World, words: string) {
    const certificate = await certificateFor(this, words);
    await sendOverTls(this, AppRequest, {
      description: `with ${words} certificate`,
      apply: (request) => {
        request.client &&= { ...request.client, certificate };
        request.edit((wire) => (wire.url = this.server.endpoint(request.endpoint, true)));
      },
    });
  },
);

When(
  /^the app calls the API with (no|another app's|a lookalike) certificate$/,
  async function (this: World, words: string) {
    const certificate = (await certificateFor(this, words)) ?? null;
    await sendOverTls(this, ResourceRequest, {
      description: `with ${words} certificate`,
      apply: (request) => (request.certificate = certificate),
    });
  },
);

Then(
  /^it finds the fingerprint of the app's certificate(, if it finds one)?$/,
  function (this: World, ifAny: string | null) {
    const binding = this.use(Binding);
    if (ifAny && binding.thumbprints('x5t#S256').length === 0)
      throw new Skip('Neither the token nor its introspection has one');
    const { raw } = new X509Certificate(binding.held.client.certificate?.cert ?? '');
    binding.expectThumbprint('x5t#S256', hash('sha256', raw, 'base64url'));
  },
);
