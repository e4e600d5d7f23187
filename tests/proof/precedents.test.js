// An earlier success vouches for no refusal of a server that has since begun to refuse everything.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { TokenRequest } = require('../../support/oauth/app-request');
const { AuthorizationTrial } = require('../../support/oauth/authorization-trial');
const { Grants } = require('../../support/oauth/grants');
const { Trial } = require('../../support/oauth/trial');
const { World } = require('../../support/world');
const { serve } = require('../harness/server');
const { openWorld } = require('../harness/suite');

const CALLBACK = 'https://app.example/callback';
const MISSING = { error: 'invalid_request', error_description: 'A parameter is missing' };
const UNKNOWN_APP = { error: 'invalid_client' };

/** Once `state.always` is set, it is the answer to every request. */
async function open(t) {
  const state = {};
  const server = await serve(t, ({ url, body }) => {
    const form = new URLSearchParams(body || url.split('?')[1]);
    if (url.startsWith('/authorize')) {
      const answer = state.always ?? (form.has('response_type') ? { code: 'a-code-for-the-app' } : MISSING);
      return { status: 302, headers: { Location: `${CALLBACK}?${new URLSearchParams(answer)}` } };
    }
    const refusal =
      state.always ??
      (form.get('client_secret') === 'wrong' ? UNKNOWN_APP : !form.has('grant_type') && MISSING);
    return refusal ? { status: 400, body: refusal } : { body: { access_token: 'a', token_type: 'Bearer' } };
  });
  const grants = ['client_credentials', 'authorization_code'];
  const { run } = await openWorld(t, {
    endpoints: { token: `${server.url}/token`, authorization: `${server.url}/authorize` },
    clients: [
      {
        id: 'app',
        secret: 'a-secret-of-the-app',
        authMethod: 'client_secret_post',
        grants,
        redirectUri: CALLBACK,
      },
    ],
    users: [{ username: 'user', password: 'a-password-of-the-user' }],
  });
  const verdictOf = async (play) => {
    const world = new World({ attach() {}, log() {}, link() {}, parameters: {} });
    world.begin({ run, scenario: { id: 'A-1', tags: [], steps: [], shipped: true } });
    return play(world).then(
      () => (world.trace.cited.length > 0 ? 'cited' : 'controlled'),
      (error) => error.constructor.name,
    );
  };
  return { state, verdictOf };
}

const tokenRequest = (apply) => async (world) => {
  const build = () => world.use(Grants).tokenRequest({ grant: 'client_credentials' });
  world.use(Trial).plan(await build(), build);
  await (await world.use(Trial).send(TokenRequest, { description: 'with a flaw', apply })).expectRefusal();
};
const noGrant = tokenRequest(({ form }) => form.set('grant_type', undefined));
const wrongSecret = tokenRequest((request) => (request.client = { ...request.client, secret: 'wrong' }));

async function noResponseType(world) {
  const trial = world.use(AuthorizationTrial);
  trial.plan(() => world.use(Grants).authorizationRequest());
  await trial.follow({
    description: 'with a flaw',
    apply: ({ form }) => form.set('response_type', undefined),
  });
  await trial.expectRefusal();
}

for (const [what, before, always, after] of [
  ['token requests, in new words', noGrant, { ...MISSING, error_description: 'Blocked' }, [noGrant]],
  ['links, in new words', noResponseType, { error: 'unauthorized_client' }, [noResponseType]],
  ['an app, in the words for a wrong secret', wrongSecret, UNKNOWN_APP, [noGrant, wrongSecret]],
]) {
  test(`nothing passes once a server refuses all of ${what}`, async (t) => {
    const { state, verdictOf } = await open(t);
    await verdictOf(before);
    assert.equal(await verdictOf(before), 'cited');
    state.always = always;
    for (const play of after) assert.equal(await verdictOf(play), 'Untestable');
  });
}
