// Needs a process of its own: it works before any test is declared.
const assert = require('node:assert/strict');
const { shippedScenarios } = require('../harness/suite');
const { testUntracked } = require('../harness/untracked');
const { line, readProofs, runConfigured } = require('./catalogue');

async function passesAll() {
  // faults.test.js sees these pass on the sandbox that has their oddities.
  const elsewhere = new Set(
    readProofs().flatMap(({ oddities, scenarios }) =>
      oddities.length > 0 ? scenarios.map(({ id }) => id) : [],
    ),
  );
  const results = await runConfigured(shippedScenarios(), { tls: true, inMemory: false }, { tidies: true });
  assert.equal(results.length, shippedScenarios().length);
  const unproved = results.filter(
    ({ id, status }) => status !== 'passed' && !(status === 'skipped' && elsewhere.has(id)),
  );
  assert.deepEqual(unproved.map(line), []);
}

testUntracked([['every scenario passes on the honest sandbox', passesAll]]);
