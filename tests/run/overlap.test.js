const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { setTimeout: sleep } = require('node:timers/promises');
const { mayComeOfOverlap, Patience } = require('../../cli/run/second-attempts');
const { grantcheck, project, readResults } = require('../harness/command');
const { serve } = require('../harness/server');
const { runOn, shippedScenarios } = require('../harness/suite');

const TOKEN = { body: { access_token: 'a-token-of-some-length', token_type: 'Bearer' } };

async function resultsOn(t, handler, ids = ['TOK-150', 'TOK-050', 'CLI-020']) {
  const { url } = await serve(t, handler);
  const folder = project(t, {
    'env.json': {
      safety: 'disposable',
      endpoints: { token: url },
      clients: [{ id: 'app', secret: 'its-own-secret', grants: ['client_credentials'] }],
    },
  });
  const scenarios = shippedScenarios().filter(({ id }) => ids.includes(id));
  return runOn(path.join(folder, 'env.json'), scenarios);
}

const statusesOf = (results) => results.map(({ status }) => status);

test('a server that fails only when requests overlap gets its verdicts, and a warning with the count', async (t) => {
  let [requests, busy, failures] = [0, false, 0];
  const handler = async () => {
    if (busy) return { status: 500, body: String(++failures) };
    busy = true;
    // The first request may be a probe that all scenarios wait for.
    await sleep(++requests < 3 ? 500 : 100);
    busy = false;
    return TOKEN;
  };
  const results = await resultsOn(t, handler, ['TOK-150', 'TOK-050', 'CLI-020', 'OVL-010']);
  const warning = results.find(({ id }) => id === 'OVL-010');
  assert.deepEqual(statusesOf(results).sort(), ['passed', 'passed', 'passed', 'warned']);
  assert.match(warning.reason, new RegExp(`failed ${failures} of them .* and [1-9] earlier in the run`));
  const [first] = results.find(({ earlierAttempts }) => earlierAttempts).earlierAttempts;
  assert.ok(first.exchanges.some(({ response }) => response.status === 500));
});

test('a crash that a login page hides is tried again alone too', async (t) => {
  let hasCrashed = false;
  const results = await resultsOn(t, async ({ body }) => {
    await sleep(200);
    if (hasCrashed || !body.includes('unknown')) return TOKEN;
    hasCrashed = true;
    return { status: 302, headers: { Location: '/login' } };
  });
  assert.deepEqual(statusesOf(results), ['passed', 'passed', 'passed']);
  assert.ok(results.some(({ earlierAttempts }) => earlierAttempts?.[0].status === 'failed'));
});

test("a login form's redirect is no crash, whichever scenario sent it", () => {
  const posted = (purpose, overlapped) => ({
    purpose,
    request: { method: 'POST' },
    response: { status: 302 },
    overlapped,
  });
  const outcome = { status: 'failed', actual: 'POST /token answered 302 with a redirect to /login' };
  const logins = [posted('browser'), posted('control, sent in AUT-010')];
  assert.equal(mayComeOfOverlap({ outcome, exchanges: [...logins, posted(undefined, true)] }), true);
  assert.equal(mayComeOfOverlap({ outcome, exchanges: [...logins, posted()] }), false);
});

test('a page that always crashes uses up no second attempt of another failure', () => {
  const crashed = (status, method, path) => ({
    outcome: { status },
    exchanges: [{ request: { method, url: `https://server.invalid${path}` }, response: { status: 500 } }],
  });
  const patience = new Patience();
  for (let id = 0; id < 40; id++) {
    assert.ok(patience.isLeftFor(crashed('failed', 'GET', `/error/${id}`)));
    patience.note(crashed('failed', 'GET', `/error/${id}`), false);
  }
  assert.equal(patience.isLeftFor(crashed('failed', 'GET', '/error/40')), false);
  assert.equal(patience.isLeftFor(crashed('failed', 'GET', '/userinfo')), true);
  assert.equal(patience.isLeftFor(crashed('error', 'POST', '/token')), true);
});

test('a 5xx that comes alone too is still a finding', async (t) => {
  const results = await resultsOn(t, ({ body }) => (body.includes('unknown') ? { status: 500 } : TOKEN));
  assert.deepEqual(statusesOf(results).sort(), ['failed', 'passed', 'passed']);
});

for (const [ending, end] of [
  ['a 500', () => ({ status: 500 })],
  ['a 429', () => ({ status: 429, headers: { 'Retry-After': '0' } })],
]) {
  test(`a race that was lost stays lost, though one request ended in ${ending}`, async (t) => {
    const uses = new Map();
    const { url } = await serve(t, ({ url: target, body }) => {
      if (target.startsWith('/authorize')) {
        const state = new URL(target, url).searchParams.get('state');
        return {
          status: 302,
          headers: { Location: `https://app.invalid/?code=${crypto.randomUUID()}&state=${state}` },
        };
      }
      const count = (uses.get(body) ?? 0) + 1;
      uses.set(body, count);
      const isFirstRace = [...uses.values()].filter((each) => each > 1).length <= 1;
      return count === 6
        ? end()
        : count === 1 || isFirstRace
          ? TOKEN
          : { status: 400, body: { error: 'invalid_grant' } };
    });
    const folder = project(t, {
      'env.json': {
        safety: 'disposable',
        endpoints: { token: `${url}/token`, authorization: `${url}/authorize` },
        clients: [{ id: 'app', grants: ['authorization_code'], redirectUri: 'https://app.invalid/' }],
        users: ['ann', 'ben'].map((username) => ({ username, password: 'a-password' })),
      },
    });
    assert.equal((await grantcheck(folder, ['run', '--env', 'env.json', '--tags', '@TOK-420'])).code, 1);
    assert.match(readResults(folder).scenarios[0].reason, /5 brought tokens/);
  });
}
