// Legal behaviour that raises an alarm only together with another, or in a thinner environment than the sandbox's.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { errand } = require('../../cli/errand');
const { startSandbox } = require('../../sandbox/start');
const { findSingleGrants } = require('../../support/oauth/single-grants');
const { loadEnvironment } = require('../../support/run/environment/load');
const { packageFile } = require('../../support/run/package-files');
const { Run } = require('../../support/run/run');
const { grantcheck, project, readResults } = require('../harness/command');
const { runOnSandbox } = require('../harness/suite');
const { scenariosOf } = require('../proof/catalogue');

async function verdicts(ids, sandbox, change) {
  const results = await runOnSandbox(ids.flatMap(scenariosOf), { sandbox, change });
  return Object.fromEntries(results.map(({ id, status }) => [id, status]));
}

const withoutResources = ({ resources }) => resources.splice(0);

test('a token that introspection hides from its caller is not said to be broken', async () => {
  const oddities = ['introspection-hides-implicit-tokens'];
  assert.deepEqual(await verdicts(['AUT-400', 'REV-031e', 'TOK-020'], { oddities }, withoutResources), {
    'AUT-400': 'skipped',
    'REV-031e': 'skipped',
    'TOK-020': 'passed',
  });
});

test('scopes that introspection hides are asked about as their own app, or tried at the resources', async () => {
  const sandbox = { oddities: ['introspection-hides-scopes', 'asked-scopes-left-out'] };
  const hiddenScope = (environment) => (environment.scopes = ['account', 'stores']);
  const verdict = async (change) => (await verdicts(['SCO-015a'], sandbox, change))['SCO-015a'];
  const bare = (environment) => [hiddenScope(environment), withoutResources(environment)];
  assert.equal(await verdict(bare), 'passed');
  sandbox.oddities.push('only-apis-introspect');
  assert.equal(await verdict(hiddenScope), 'passed');
  assert.equal(await verdict(bare), 'skipped');
});

test('with no introspection, the resources show the scopes of a token', async () => {
  const change = (environment) => (environment.metadata = { introspection_endpoint: null });
  assert.deepEqual(await verdicts(['SCO-010e'], {}, change), { 'SCO-010e': 'passed' });
});

test('a posted link that is lost at the login says nothing of its state', async () => {
  const faults = ['posted-link-lost-at-login'];
  assert.deepEqual(await verdicts(['AUT-540f'], { faults }), { 'AUT-540f': 'skipped' });
});

test("a refusal of the token's type says nothing of a wrong secret", async () => {
  const sandbox = { faults: ['access-tokens-not-revocable'] };
  assert.deepEqual(await verdicts(['REV-025a'], sandbox), { 'REV-025a': 'skipped' });
});

test('where every request is a sign-in, what OpenID Connect allows raises no alarm', async () => {
  const change = (environment) => {
    environment.requiredScopes = ['openid'];
    environment.clients = environment.clients.filter(({ otherRedirectUris }) => !otherRedirectUris);
  };
  const oddities = ['sign-in-exchange-needs-no-address', 'scope-required'];
  assert.deepEqual(await verdicts(['TOK-460c', 'AUT-525h', 'SCO-050c'], { oddities }, change), {
    'TOK-460c': 'skipped',
    'AUT-525h': 'skipped',
    'SCO-050c': 'passed',
  });
});

test('a consent page with one box can be allowed, denied and forged', async () => {
  assert.deepEqual(await verdicts(['AUT-300', 'SES-020'], { oddities: ['consent-is-one-box'] }), {
    'AUT-300': 'passed',
    'SES-020': 'passed',
  });
});

test('a server that shuts public apps out of revocation gets one cause, and no error', async () => {
  const results = await runOnSandbox(['REV-045', 'REV-051a', 'REV-021b', 'HIS-240c'].flatMap(scenariosOf), {
    sandbox: { faults: ['public-apps-cannot-revoke'] },
  });
  assert.deepEqual(
    results.map(({ status, cause }) => cause ?? status),
    ['public-app-cannot-revoke', 'public-app-cannot-revoke', 'skipped', 'skipped'],
  );
});

for (const [oddity, seen] of [
  ['one-refresh-token-per-user', /^A new grant ends/],
  ['logout-ends-tokens consent-always-asked', /^A new grant ends/],
  ['one-own-token-per-app', /token of its own/],
  ['own-token-handed-out-again', /^nothing$/],
])
  test(`a run finds out whether grants end each other: ${oddity}`, async (t) => {
    const sandbox = await startSandbox({ tls: true, oddities: oddity.split(' ') });
    const loaded = loadEnvironment(packageFile('environments', 'sandbox.yaml'), sandbox.variables);
    const run = await Run.open(loaded, { seed: 1 });
    t.after(() => run.close().finally(() => sandbox.close()));
    assert.match((await errand(run, findSingleGrants, { shipped: true })) ?? 'nothing', seen);
  });

test('where a new grant ends the last, scenarios run one at a time, and the report says so', async (t) => {
  const sandbox = await startSandbox({ tls: true, oddities: ['one-grant-per-user'] });
  t.after(() => sandbox.close());
  const folder = project(t);
  const args = ['run', 'features/tokens/refresh.feature', '--tags', '@REF-010 or @REF-020 or @REF-025'];
  const environment = path.join(folder, 'odd.yaml');
  fs.copyFileSync(packageFile('environments', 'sandbox.yaml'), environment);
  const { code, stdout } = await grantcheck(folder, [...args, '--env', environment], sandbox.variables);
  assert.equal(code, 0, stdout);
  assert.match(stdout, /ran one at a time/);
  assert.match(readResults(folder).oneAtATime, /^A new grant ends/);
});
