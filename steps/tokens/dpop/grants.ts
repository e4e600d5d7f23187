// The steps that make a request ready: one for each grant that a key can take part in.
import { Given } from '@cucumber/cucumber';
import { editPush } from '../../../support/checks/authorization/pushed';
import { choice } from '../../../support/checks/choice';
import { keyBound, PROVING, refreshBound } from '../../../support/checks/tokens/dpop';
import type { AppRequest, TokenRequest } from '../../../support/oauth/app-request';
import { planRefresh, planToken, where } from '../../../support/oauth/binding';
import { DpopKey } from '../../../support/oauth/dpop';
import { Grants, type Wish } from '../../../support/oauth/grants';
import { Trial } from '../../../support/oauth/trial';
import { Skip } from '../../../support/results/errors';
import type { World } from '../../../support/world';

type Plan = (world: World, wish: () => Wish) => Promise<void>;

const PROVEN_GRANT = choice<Plan>('a request with a proof', {
  'ask for a token': planToken,
  'exchange a code': (world, wish) => planToken(world, () => ({ ...wish(), grant: 'authorization_code' })),
  'use a refresh token': (world, wish) =>
    planRefresh(world, () => world.use(Grants).obtain({ ...wish(), refreshable: true })),
});

const BINDING = choice<'link' | 'fingerprint' | 'proof'>('a way to bind a code', {
  'that is bound to its proof key': 'link',
  'that it bound by pushing the fingerprint of its key': 'fingerprint',
  'that it bound by pushing with a proof': 'proof',
});

const OPTIONAL = where('that does not require dpop', ({ requires }) => !requires?.includes('dpop'));

async function planCode(world: World, way: string, wish: Wish = {}): Promise<void> {
  if (way !== 'link') world.server.endpoint('pushedAuthorization');
  const { client } = await keyBound(world, { ...wish, grant: 'authorization_code' });
  const grants = world.use(Grants);
  const build = async (): Promise<TokenRequest> => {
    const dpopKey = new DpopKey();
    const request = grants.authorizationRequest({ client, dpopKey });
    if (way !== 'proof') request.form.set('dpop_jkt', await dpopKey.thumbprint());
    if (way !== 'link') editPush(request, (push) => way === 'proof' && (push.dpopKey = dpopKey));
    return grants.codeExchange(await grants.authorize({}, request));
  };
  world.use(Trial).plan(await build(), build);
}

Given(`an app that has to prove its key is ready to ${PROVEN_GRANT}`, function (this: World, plan: Plan) {
  return plan(this, () => ({ role: PROVING }));
});

Given(`an app with a proof key is ready to ${PROVEN_GRANT}`, async function (this: World, plan: Plan) {
  const { client } = await keyBound(this);
  await plan(this, () => ({ client, dpopKey: new DpopKey() }));
});

Given(
  'an app with a proof key and a nonce from the server is ready to ask for a token',
  async function (this: World) {
    const { client, dpopKey } = await keyBound(this);
    if (!dpopKey?.hasNonce) throw new Skip('The server hands out no nonce for proofs');
    await planToken(this, () => ({ client, dpopKey }));
  },
);

Given(`an app is ready to exchange a code ${BINDING}`, function (this: World, way: string) {
  return planCode(this, way);
});

Given(
  'an app that need not prove its key is ready to exchange a code that it bound to one',
  function (this: World) {
    return planCode(this, 'link', { role: OPTIONAL });
  },
);

Given(
  'an app is ready to push a request with the fingerprint of its key and a proof',
  async function (this: World) {
    this.server.endpoint('pushedAuthorization');
    const { client } = await keyBound(this, { grant: 'authorization_code' });
    const build = async (): Promise<AppRequest> => {
      const dpopKey = new DpopKey();
      const request = this.use(Grants).authorizationRequest({ client, dpopKey });
      request.form.set('dpop_jkt', await dpopKey.thumbprint());
      return Object.assign(await request.push(), { dpopKey });
    };
    this.use(Trial).plan(await build(), build);
  },
);

Given(
  /^a public app is ready to use a refresh token that is bound to its proof key(, after one refresh)?$/,
  function (this: World, again: string | null) {
    return planRefresh(this, () => refreshBound(this), Boolean(again));
  },
);
