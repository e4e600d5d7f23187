const assert = require('node:assert/strict');
const { test } = require('node:test');
const { Throttled } = require('../../support/results/errors');
const { quotaIn } = require('../../support/wire/http/allowances');
const { grantcheck, project, readResults } = require('../harness/command');
const { serve } = require('../harness/server');
const { openWorld } = require('../harness/suite');

const DATE = 'Thu, 01 Jan 2026 00:00:00 GMT';

for (const headers of [
  { 'ratelimit-remaining': '3', 'ratelimit-reset': '60' },
  { ratelimit: 'limit=50, remaining=3, reset=60' },
  { ratelimit: '"day";r=900;t=8000, "minute"; r=3; t=60' },
  { 'x-ratelimit-remaining': '3', 'x-ratelimit-reset': String(Date.parse(DATE) / 1000 + 60), date: DATE },
]) {
  test(`a quota is read from ${JSON.stringify(headers)}`, () => {
    assert.deepEqual(quotaIn({ headers: Object.entries(headers), header: (name) => headers[name] }), {
      remaining: 3,
      milliseconds: 60_000,
    });
  });
}

function limited(t, allowed) {
  let used = 0;
  return serve(t, () => ({
    status: ++used > allowed ? 429 : 200,
    headers: { 'RateLimit-Remaining': Math.max(0, allowed - used), 'RateLimit-Reset': 900 },
    body: { access_token: `token-number-${used}`, token_type: 'Bearer' },
  }));
}

test('requests side by side stop at the quota, and other endpoints go on', async (t) => {
  const { url, requests } = await limited(t, 4);
  const http = (await openWorld(t, { baseUrl: url })).session({ patient: true });
  const send = (path) => http.send({ method: 'POST', url: url + path });
  await send('/token');
  const endings = await Promise.allSettled(Array.from({ length: 10 }, () => send('/token')));
  assert.deepEqual(
    [requests.length, endings.filter(({ reason }) => reason instanceof Throttled).length],
    [4, 7],
  );
  await assert.rejects(send('/other'), Throttled);
  assert.equal(requests.length, 5);
});

test('a 429 that says nothing counts as a limit once the waiting is used up', async (t) => {
  const { url, requests } = await serve(t, () => ({ status: 429 }));
  const http = (await openWorld(t, { baseUrl: url, limits: { retryAfterSeconds: 0.5 } })).session({
    patient: true,
  });
  for (let count = 0; count < 2; count++) await assert.rejects(http.send({ method: 'GET', url }), Throttled);
  assert.equal(requests.length, 1);
});

test('what lies behind a limit is skipped under one line, and the gate is undecided', async (t) => {
  const { url } = await limited(t, 1);
  const scenario = (name) =>
    `Scenario: ${name}\nGiven an app is ready to ask for a token\nWhen the app sends the request\nThen the request succeeds\n`;
  const folder = project(t, {
    'qa.json': {
      safety: 'shared',
      endpoints: { token: `${url}/token` },
      clients: [{ id: 'a', secret: 'secret-of-a', grants: ['client_credentials'] }],
    },
    'own.feature': `Feature: Own\n${['one', 'two', 'three'].map(scenario).join('')}`,
  });
  const { code, stdout } = await grantcheck(folder, ['run', '--env', 'qa.json', 'own.feature']);
  assert.deepEqual(
    [code, readResults(folder).scenarios.map(({ status }) => status)],
    [2, ['passed', 'skipped', 'skipped']],
  );
  assert.match(
    stdout,
    /2 scenarios were skipped, because the server's rate limit on POST \/token .* to leave them out/,
  );
});
