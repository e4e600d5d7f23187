// Needs a process of its own: it adds steps, and cucumber loads steps once.
const assert = require('node:assert/strict');
const path = require('node:path');
const { before, test } = require('node:test');
const { readFeatures } = require('../../cli/run/features');
const { select, takeShard } = require('../../cli/run/select');
const { project } = require('../harness/command');
const { serve } = require('../harness/server');
const { runFeature, useSteps } = require('../harness/suite');

before(() => useSteps([path.join(__dirname, 'steps.js')]));

const TAGS = [
  '@plain',
  '@productionSafe',
  '@destructive',
  '@productionSafe @destructive',
  '@requiresExternalAPI',
];
const ADMITTED = {
  disposable: ['@plain', '@productionSafe', '@destructive', '@productionSafe @destructive'],
  shared: ['@plain', '@productionSafe'],
  production: ['@productionSafe'],
};

for (const [safety, admitted] of Object.entries(ADMITTED)) {
  test(`safety ${safety} admits ${admitted.join(', ')}, and the rest send nothing`, async (t) => {
    const server = await serve(t, () => ({}));
    const gherkin = `Feature: F\n${TAGS.map((tags) => `${tags}\nScenario: ${tags}\n* a call to "/"\n`).join('')}`;
    const results = await runFeature(t, gherkin, { baseUrl: server.url, safety });
    assert.deepEqual(
      results.filter(({ status }) => status === 'passed').map(({ name }) => name),
      admitted,
    );
    assert.equal(server.requests.length, admitted.length);
  });
}

test('a scenario that calls an external API runs where the environment allows it', async (t) => {
  const { url } = await serve(t, () => ({}));
  const [result] = await runFeature(t, 'Feature: F\n@requiresExternalAPI\nScenario: S\n* a call to "/"', {
    baseUrl: url,
    allowExternalAPIs: true,
  });
  assert.equal(result.status, 'passed');
});

test('made-up data depends on the seed and the scenario, not on what else runs', async (t) => {
  const server = await serve(t, () => ({}));
  const dataOf = async (names, seed) => {
    const gherkin = `Feature: F\n${names.map((name) => `@T-${name}\nScenario: ${name}\n* a made-up name sent\n`).join('')}`;
    await runFeature(t, gherkin, { baseUrl: server.url }, { seed, overlapOwn: true });
    return Object.fromEntries(server.requests.splice(0).map(({ url, body }) => [url.slice(1), body]));
  };
  const both = await dataOf([1, 2], 7);
  assert.notEqual(both[1], both[2]);
  assert.equal((await dataOf([2], 7))[2], both[2]);
  assert.notEqual((await dataOf([2], 8))[2], both[2]);
});

const OUTLINE = `Feature: Café
  @A-010
  Scenario Outline: One
    * a call to "<case>"
    Examples:
      | id     | case  |
      | A-010a | left  |
      | A-010b | right |
  Scenario: Two
    * a broken rule
  Scenario: Two
    * a broken rule
`;

function idsOf(t, suffix, filters = {}, content = OUTLINE) {
  const file = path.join(project(t, { 'a [b].feature': content }), 'a [b].feature');
  return select(readFeatures([file + suffix], false), filters).map(({ id }) => id.replace(/.*feature: /, ''));
}

test('each scenario and row has an id of its own', (t) => {
  assert.deepEqual(idsOf(t, ''), ['A-010a', 'A-010b', 'Two', 'Two (2)']);
});

test('a line, a tag or a name selects a scenario or a row', (t) => {
  assert.deepEqual(idsOf(t, ':8:11'), ['A-010b', 'Two (2)']);
  assert.deepEqual(idsOf(t, '', { tags: ['@A-010 and not @A-010a'] }), ['A-010b']);
  assert.deepEqual(idsOf(t, '', { name: ['one: LEFT'] }), ['A-010a']);
});

test('a feature file in UTF-16 with CRLF reads as a clean one', (t) => {
  assert.deepEqual(
    idsOf(t, '', {}, Buffer.from(`\uFEFF${OUTLINE.replaceAll('\n', '\r\n')}`, 'utf16le')),
    idsOf(t, ''),
  );
});

test('broken Gherkin is named by its line', (t) => {
  assert.throws(() => idsOf(t, '', {}, `${OUTLINE}    Gven a slip`), /feature:13 is not valid Gherkin/);
  assert.throws(() => idsOf(t, '', {}, `${OUTLINE}    Given\u00a0a slip`), /feature:13 .* no-break space/);
});

test('shards take each scenario once, and keep a file that runs in order together', () => {
  const scenarios = [...'abcdefg'].map((id, index) => ({ id, shipped: index < 4, file: 'f' }));
  const shards = [1, 2, 3].map((index) => takeShard(scenarios, [index, 3], () => true));
  assert.deepEqual(
    shards.map((part) => part.scenarios.map(({ id }) => id).join('')),
    ['ad', 'befg', 'c'],
  );
  assert.equal(new Set(shards.map(({ shard }) => shard.suite)).size, 1);
});
