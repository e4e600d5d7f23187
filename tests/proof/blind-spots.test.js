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

test('default scopes that nothing shows, though another scope has a resource', () =>
  assertSkipped(
    ['SCO-043c', 'SCO-043d'],
    { faults: ['scope-never-stated'], oddities: ['introspection-says-the-least'] },
    /Nothing can show which scopes/,
    {
      change: (environment) =>
        (environment.resources = environment.resources.filter(({ scope }) => scope === 'stores')),
    },
  ));

test('a bad address that is taken, by a server that lists none', () =>
  assertSkipped(
    ['REG-065'],
    { faults: ['registration-takes-plain-http', 'registration-omits-metadata'] },
    /does not say which addresses/,
  ));

test('a near miss that is no URL', () =>
  assertSkipped(['SEC-020c'], {}, /cannot be varied in that way/, {
    change: ({ clients }) =>
      clients.forEach((client) => (client.redirectUri &&= 'https://192.0.2.1/callback')),
  }));

test('an exchange with no address, at a sign-in to an app that has only one', () =>
  assertSkipped(
    ['TOK-460c', 'TOK-465c'],
    { faults: ['exchange-ignores-redirect-uri'] },
    /may assume the only address/,
    {
      change(environment) {
        environment.requiredScopes = ['openid'];
        for (const client of environment.clients) delete client.otherRedirectUris;
      },
    },
  ));
