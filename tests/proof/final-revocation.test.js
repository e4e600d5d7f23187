// However far a server's revocation reaches, a run ends every token, with no more requests than that takes.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { revokeAll } = require('../../support/oauth/final-revocation');
const { serve } = require('../harness/server');
const { openWorld } = require('../harness/suite');

/** One consent, two kinds of access, six codes for each, and one refresh after each code: 48 tokens. */
function tokensOf(client) {
  const tokens = [];
  for (let code = 0; code < 12; code++) {
    const family = { consent: 1, access: code < 6 ? 'read' : 'write' };
    for (const isSpent of [true, undefined]) {
      const answer = tokens.length;
      for (const hint of ['refresh_token', 'access_token']) {
        const origin = { family, isSpent };
        tokens.push({ client, hint, answer, origin, token: `${hint}-${answer}`, expiresAt: Infinity });
      }
    }
  }
  return tokens;
}

/** Revoking a refresh token that is not spent ends all that `reach` gives the same name. */
async function cleanUp(t, reach, change = () => undefined) {
  let live = new Set();
  const server = await serve(t, ({ url, body }) => {
    const named = [...live].find(({ token }) => token === new URLSearchParams(body).get('token'));
    if (url === '/introspect') return { body: { active: named !== undefined } };
    const isHead = named?.hint === 'refresh_token' && !named.origin.isSpent;
    for (const each of live)
      if (each === named || (isHead && reach(each, named) === reach(named, named))) live.delete(each);
    return {};
  });
  const { run } = await openWorld(t, {
    endpoints: {
      token: `${server.url}/token`,
      revocation: `${server.url}/revoke`,
      introspection: `${server.url}/introspect`,
    },
    clients: [{ id: 'app', secret: 'a-secret-of-the-app', grants: ['client_credentials'] }],
  });
  const tokens = tokensOf(run.environment.clients[0]);
  live = new Set(tokens);
  change(tokens, live);
  await revokeAll(run, tokens);
  return { live: live.size, revocations: server.requests.filter(({ url }) => url === '/revoke').length };
}

for (const [what, reach, revocations] of [
  ['the consent', ({ origin }) => origin.family.consent, 1],
  ['the codes for the same access', ({ origin }) => origin.family.access, 2],
  ['all that came of one code', ({ origin }) => origin.family, 12],
  ['the access token that came with it', ({ answer }) => answer, 36],
  ['nothing else', ({ token }) => token, 48],
]) {
  test(`${revocations} revocations end 48 tokens where a refresh token's reaches ${what}`, async (t) => {
    assert.deepEqual(await cleanUp(t, reach), { live: 0, revocations });
  });
}

const ofConsent = ({ origin }) => origin.family.consent;

test('a grant that a scenario may have ended stands for no other', async (t) => {
  const endLast = (tokens, live) => {
    tokens.at(-1).origin.family.fate = 'in doubt';
    for (const each of tokens.slice(-4)) live.delete(each);
  };
  assert.deepEqual(await cleanUp(t, ofConsent, endLast), { live: 0, revocations: 5 });
});

const inFirstHalf = (change) => (tokens) => tokens.slice(0, 24).forEach(change);

for (const [what, reach, change] of [
  [
    'for another app',
    (each) => (each.client.id === 'app' ? each.origin.family.consent : each.token),
    inFirstHalf((each) => {
      each.client = { ...each.client, id: 'other' };
      each.origin.family.consent = 2;
    }),
  ],
  [
    'for another grant',
    (each) => (each.origin.family.grant ? each.token : each.origin.family),
    inFirstHalf(({ origin }) => Object.assign(origin.family, { consent: undefined, grant: 'password' })),
  ],
  [
    'among refresh tokens than among access tokens',
    (each, named) =>
      each.hint === 'refresh_token' && !each.origin.isSpent && each !== named ? each.token : ofConsent(each),
  ],
]) {
  test(`no token is left where a revocation reaches less far ${what}`, async (t) => {
    assert.equal((await cleanUp(t, reach, change)).live, 0);
  });
}

test('a token that has expired is left alone', async (t) => {
  const expire = (tokens, live) => {
    for (const each of tokens.slice(1)) {
      each.expiresAt = Date.now() - 60_000;
      live.delete(each);
    }
  };
  assert.deepEqual(await cleanUp(t, ({ token }) => token, expire), { live: 0, revocations: 1 });
});
