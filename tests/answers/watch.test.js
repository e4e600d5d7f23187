const assert = require('node:assert/strict');
const { test } = require('node:test');
const { execute } = require('../../cli/run/execute');
const { startSandbox } = require('../../sandbox/start');
const { challengeFlaw } = require('../../support/checks/answers/challenges');
const { sum } = require('../../support/oauth/answers/tally');
const { loadEnvironment } = require('../../support/run/environment/load');
const { packageFile } = require('../../support/run/package-files');
const { Programme } = require('../../support/run/programme');
const { Run } = require('../../support/run/run');
const { project } = require('../harness/command');
const { scenariosIn, useSteps } = require('../harness/suite');
const { scenariosOf } = require('../proof/catalogue');

/** Runs these scenarios as if they were the whole suite. */
async function runWhole(t, scenarios, faults) {
  const sandbox = await startSandbox({ tls: true, faults });
  t.after(() => sandbox.close());
  const loaded = loadEnvironment(packageFile('environments', 'sandbox.yaml'), sandbox.variables);
  const run = await Run.open(loaded, { seed: 1, concurrency: 4 });
  run.use(Programme).isWhole = true;
  const results = await execute(await useSteps(), run, scenarios, { concurrency: 4, overlapOwn: false });
  await run.close();
  return Object.fromEntries(results.map((result) => [result.id, result]));
}

test('a whole run names the scenario that met the answer, shows it masked, and sends nothing more', async (t) => {
  const results = await runWhole(t, ['ANS-100', 'DEV-010'].flatMap(scenariosOf), ['device-token-cacheable']);
  const { status, reason, exchanges } = results['ANS-100'];
  assert.equal(results['DEV-010a'].status, 'passed');
  assert.equal(status, 'failed');
  assert.match(reason, /2 of 2 did not: in DEV-010a, POST \/token [^;]*; in these too: DEV-010b\.$/);
  assert.deepEqual(
    exchanges.map(({ order, purpose }) => [order, purpose]),
    [[1, 'seen in DEV-010a']],
  );
  assert.match(exchanges[0].response.body, /"access_token":"\[access_token#\d+\]"/);
});

test('a whole run meets the rare answers that these rules ask for when they run alone', async (t) => {
  const ids = ['ANS-060', 'ANS-065', 'ANS-175'];
  const results = await runWhole(t, ['IDT-150', 'AUT-210', ...ids].flatMap(scenariosOf), [
    'code-hash-lost-in-background',
    'scope-error-sent-to-first-address',
    'details-kept-with-app',
  ]);
  assert.deepEqual(
    ids.map((id) => results[id].status),
    ['failed', 'failed', 'warned'],
  );
});

test("the answers to a team's own scenarios are not judged, whatever its tags", async (t) => {
  const folder = project(t, {
    'own.feature': `@core\nFeature: Ours\nScenario: A TV\nGiven a public app on a device has been approved by a user\nWhen the app sends the request`,
  });
  const own = scenariosIn([`${folder}/own.feature`]);
  const results = await runWhole(t, [...own, ...scenariosOf('ANS-100')], ['device-token-cacheable']);
  assert.deepEqual(
    Object.values(results).map(({ status }) => status),
    ['passed', 'skipped'],
  );
});

test('a crash that comes of overlap alone is left to the scenario about overlap', async (t) => {
  const scenarios = ['TOK-200', 'TOK-210', 'TOK-230', 'OVL-010', 'ANS-500'].flatMap(scenariosOf);
  const results = await runWhole(t, scenarios, ['overlap-crashes']);
  assert.deepEqual([results['OVL-010'].status, results['ANS-500'].status], ['warned', 'passed']);
});

test('the offences that are kept are few, and the same in any order', () => {
  const offence = ([scenario, flaw]) => ({ scenario, flaw });
  const counts = ['Ez', 'Cy', 'Ax', 'Dw', 'Bx'].map((pair) => ({
    judged: 2,
    broken: 1,
    seenIn: [],
    offences: [offence(pair)],
  }));
  for (const order of [counts, counts.toReversed()]) {
    assert.deepEqual(
      order.reduce((total, count) => sum([total, count])),
      { judged: 10, broken: 5, seenIn: [], offences: ['Ax', 'Cy', 'Dw'].map(offence) },
    );
  }
});

test('a challenge is read by the grammar of HTTP', () => {
  const legal = [
    'Bearer',
    'Negotiate YII=, Basic realm="a, \\"b\\"", charset=UTF-8',
    'bearer realm = "x" ,, error=invalid_token,DPoP algs="ES256 PS256", error="invalid_token"',
    'Basic realm="é", error="é"',
  ];
  assert.deepEqual(legal.filter(challengeFlaw), []);
  const illegal = {
    'Bearer realm="x" error="y"': /commas/,
    'Bearer realm="x': /commas/,
    'error="invalid_token"': /scheme/,
    'Bearer realm=https://shop.invalid/': /commas/,
    'Bearer error_description="The token "a" is bad"': /commas/,
    'Bearer error="a", Error="b"': /"error" twice/,
    'DPoP error_description="a \\"b\\""': /character in "error_description"/,
  };
  for (const [header, flaw] of Object.entries(illegal))
    assert.match(challengeFlaw(header) ?? '', flaw, header);
});
