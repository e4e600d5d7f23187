// Where a scenario cannot see what it is about, it is skipped: a pass would prove nothing.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { runConfigured, scenariosOf } = require('./catalogue');

async function assertSkipped(ids, sandbox, reason, options) {
  const results = await runConfigured(ids.flatMap(scenariosOf), sandbox, options);
  assert.deepEqual(
    results.map(({ id, status }) => [id, status]).sort(),
    ids.map((id) => [id, 'skipped']),
  );
  for (const result of results) assert.match(result.reason, reason);
}

test('default scopes that nothing shows', () =>
  assertSkipped(
    ['SCO-043c', 'SCO-043d'],
    { faults: ['scope-never-stated'], oddities: ['introspection-says-the-least'] },
    /Nothing can show which scopes/,
    { change: ({ resources }) => resources.splice(0) },
  ));

test('a bad address that is taken, by a server that lists none', () =>
  assertSkipped(
    ['REG-065'],
    { faults: ['registration-takes-plain-http', 'registration-omits-metadata'] },
    /does not say which addresses/,
  ));
