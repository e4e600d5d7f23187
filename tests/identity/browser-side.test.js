const assert = require('node:assert/strict');
const { test } = require('node:test');
const { line, runConfigured, scenariosOf } = require('../proof/catalogue');

const run = (ids, sandbox, change) => runConfigured(ids.flatMap(scenariosOf), sandbox, { change });

test("a user who is turned away from another user's link can still log in afterwards", async () => {
  // Only outside a disposable environment does each login wait for the verdict on the one before.
  const results = await run(
    ['OID-133', 'ANS-400'],
    { oddities: ['wrong-user-is-told-so'] },
    (environment) => {
      environment.safety = 'shared';
    },
  );
  assert.deepEqual(results.filter(({ status }) => status !== 'passed').map(line), []);
});

test('rules about tokens in the browser do not pass where apps have only codes', async () => {
  const results = await run(['AUT-855', 'IDT-132'], {}, ({ clients }) => {
    for (const client of clients) {
      client.grants = client.grants.filter((grant) => grant !== 'implicit');
      delete client.responseTypes;
    }
  });
  assert.deepEqual(
    results.map(({ status }) => status),
    ['skipped', 'skipped'],
  );
});
