// Needs a process of its own: it lists the steps, and cucumber loads steps once.
// Each folder here holds what one release offered, and files that it wrote. None of it is ever edited.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { describe, it } = require('node:test');
const { listSteps } = require('../../cli/step-list');
const { startSandbox } = require('../../sandbox/start');
const { grantcheck, project, readResults, root } = require('../harness/command');
const { shippedScenarios } = require('../harness/suite');

const releases = fs.readdirSync(__dirname, { withFileTypes: true }).filter((entry) => entry.isDirectory());
const listed = listSteps();
const schemaIn = (file) => require(path.join(root, 'schemas', file));

function keysOf(schema, prefix = '') {
  return Object.entries(schema.properties ?? {}).flatMap(([key, value]) => {
    const { $ref = '', ...inner } = value.items ?? value;
    const defined = schema.definitions?.[$ref.replace('#/definitions/', '')];
    return [
      prefix + key,
      ...keysOf($ref.endsWith('.json') ? schemaIn($ref) : (defined ?? inner), `${prefix}${key}.`),
    ];
  });
}

for (const { name } of releases) {
  const file = (base) => path.join(__dirname, name, base);
  const lines = (base) => fs.readFileSync(file(base), 'utf8').trim().split('\n');
  const surface = require(file('surface.json'));
  const stored = require(file('results.json'));
  const verdicts = ({ scenarios }) => scenarios.map(({ id, status }) => `${id} ${status}`).sort();
  const lost = (before, now) =>
    assert.deepEqual(
      before.filter((each) => !now.includes(each)),
      [],
    );

  describe(`what was written against ${name} keeps working`, () => {
    it('scenario ids, each in its feature file', () =>
      lost(
        lines('scenarios.txt'),
        shippedScenarios().map(({ id, file }) => `${id} ${file}`),
      ));

    it('step wordings, each matching one step', async () => {
      const steps = await listed;
      const broken = lines('wordings.txt').filter(
        (text) => steps.filter((step) => step.matches(text)).length !== 1,
      );
      assert.deepEqual(broken, []);
    });

    it('exports and environment keys', () => {
      const exported = require('grantcheck');
      lost(surface.exports, Object.keys(exported));
      assert.deepEqual(
        surface.world.filter((member) => !(member in exported.World.prototype)),
        [],
      );
      lost(surface.environmentKeys, keysOf(schemaIn('environment.json')));
    });

    it('commands and flags', async () => {
      for (const [command, flags] of Object.entries(surface.flags))
        lost(flags, (await grantcheck(root, [command, '--help'])).stdout.match(/--[\w-]+/g));
    });

    it('its environment file and baseline, and its results beside new ones', async (t) => {
      const sandbox = await startSandbox({
        tls: true,
        faults: ['code-works-twice', 'token-response-cacheable'],
      });
      t.after(() => sandbox.close());
      const folder = project(t, { 'reports/results.json': fs.readFileSync(file('results.json')) });
      const tags = stored.scenarios.map(({ id }) => `@${id}`).join(' or ');
      const args = [
        'run',
        '--env',
        file('environment.yaml'),
        '--baseline',
        file('baseline.yaml'),
        '--tags',
        tags,
      ];
      const { code, stderr } = await grantcheck(folder, args, sandbox.variables);
      assert.equal(code, 0, stderr);
      assert.deepEqual(verdicts(readResults(folder)), verdicts(stored));
      const compared = await grantcheck(folder, [
        'compare',
        file('results.json'),
        'reports',
        '--fail-on',
        'difference',
      ]);
      assert.equal(compared.code, 0, compared.stdout);
    });

    it('its results.json, whole, through merge', async (t) => {
      const folder = project(t);
      assert.equal((await grantcheck(folder, ['merge', file('results.json')])).code, 1);
      for (const { id, reason, exchanges, steps } of stored.scenarios) {
        const merged = readResults(folder).scenarios.find((each) => each.id === id);
        assert.deepEqual([merged.reason, merged.exchanges, merged.steps], [reason, exchanges, steps]);
      }
    });
  });
}
