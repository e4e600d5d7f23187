const assert = require('node:assert/strict');
const { describe, it } = require('node:test');
const { listDefects } = require('../../sandbox/catalogue');
const { loadEnvironment } = require('../../support/run/environment/load');
const { packageFile } = require('../../support/run/package-files');
const { startSandbox } = require('../harness/shortcut');
const { checkAccess, explained, listed, numberOf } = require('./checking');

const faults = listDefects('faults').filter(({ caughtBy }) => caughtBy[0]?.startsWith('API-'));

async function onSandbox(settings, only) {
  const sandbox = await startSandbox({ inMemory: true, ...settings });
  const loaded = loadEnvironment(packageFile('environments', 'sandbox.yaml'), sandbox.variables);
  loaded.environment.limits.requestSeconds = 60;
  return checkAccess(loaded, only).finally(() => sandbox.close());
}

describe("the access checks on the sandbox's shop", { concurrency: 3 }, () => {
  it('all pass when it is honest, and each kind has a fault', async () => {
    const results = await onSandbox();
    assert.equal(listed(results, 'passed').length, results.length, explained(results));
    const proved = new Set(faults.flatMap(({ caughtBy }) => caughtBy.map((id) => numberOf({ id }))));
    assert.deepEqual(
      results.map(numberOf).filter((number) => !proved.has(number)),
      [],
    );
  });

  for (const { name, caughtBy, symptom } of faults) {
    it(`catch ${name}`, async () => {
      const results = await onSandbox({ faults: [name] }, ({ id }) => caughtBy.includes(id));
      assert.equal(listed(results, 'failed').length, caughtBy.length, explained(results));
      for (const { reason } of results) assert.match(reason, symptom);
    });
  }
});
