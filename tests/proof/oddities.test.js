// Needs a process of its own: it works before any test is declared.
const assert = require('node:assert/strict');
const { listDefects } = require('../../sandbox/catalogue');
const { shippedScenarios } = require('../harness/suite');
const { testUntracked } = require('../harness/untracked');
const { isStrict, line, runConfigured, scenariosOf } = require('./catalogue');

const ODDITIES = listDefects('oddities');
const alarmsIn = (results) =>
  results.filter(({ status }) => status !== 'passed' && status !== 'skipped').map(line);

async function together() {
  const oddities = ODDITIES.filter(({ apart }) => !apart).map(({ name }) => name);
  const results = await runConfigured(
    shippedScenarios().filter((scenario) => !isStrict(scenario)),
    { oddities },
  );
  assert.deepEqual(alarmsIn(results), []);
  const skipped = results.filter(({ status }) => status === 'skipped');
  assert.ok(skipped.length < results.length / 50, skipped.map(line).join('\n'));
}

async function alone({ name, apart }) {
  assert.deepEqual(
    apart.filter((id) => scenariosOf(id).length === 0),
    [],
  );
  assert.deepEqual(
    alarmsIn(await runConfigured(apart.flatMap(scenariosOf), { oddities: [name] }, { probes: true })),
    [],
  );
}

async function withOneApp() {
  const ids = ['ANS-010', 'ANS-400'];
  const change = (environment) => environment.clients.splice(1);
  const results = await runConfigured(ids.flatMap(scenariosOf), {}, { change });
  assert.deepEqual(
    results.map(line).sort(),
    ids.map((id) => `${id} passed`),
  );
}

testUntracked(
  [
    ['all oddities that fit together change no verdict', together],
    ...ODDITIES.filter(({ apart }) => apart).map((oddity) => [
      `${oddity.name} raises no alarm`,
      () => alone(oddity),
    ]),
    ['one app is enough for the rules about every answer, also in a filtered run', withOneApp],
  ],
  2,
);
