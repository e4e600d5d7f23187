// What the survey of each kind of grant must not blame, and must not risk.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { packageFile } = require('../../support/run/package-files');
const { startSandbox } = require('../harness/shortcut');
const { runOn } = require('../harness/suite');
const { runConfigured, scenariosOf } = require('../proof/catalogue');

test('a kind of grant is not blamed for a scope that its user once allowed its app', async (t) => {
  const { variables, close } = await startSandbox({
    inMemory: true,
    faults: ['refresh-checked-against-consent'],
  });
  t.after(close);
  const statusOf = async (id, apps) => {
    const change = (environment) => {
      environment.users.splice(1);
      environment.scopes = ['stores', 'account'];
      environment.clients = environment.clients.filter((client) => apps.includes(client.id));
    };
    const options = { variables, change, tidies: false };
    const [{ status }] = await runOn(packageFile('environments', 'sandbox.yaml'), scenariosOf(id), options);
    return status;
  };
  assert.equal(await statusOf('SCO-076', ['post-app']), 'warned');
  assert.equal(await statusOf('GRA-030', ['partner-app', 'post-app']), 'skipped');
});

test('a user who cannot be enabled again is not logged in as, and the scenario is an error', async () => {
  const change = ({ management }) => (management.operations = { enableUser: { request: 'DELETE /nowhere' } });
  const [{ status, exchanges }] = await runConfigured(scenariosOf('GRA-080a'), {}, { change });
  assert.equal(status, 'error');
  const urls = exchanges.map(({ request }) => request.url);
  const later = urls.slice(urls.findIndex((url) => url.endsWith('/nowhere')));
  assert.deepEqual(
    later.filter((url) => !url.endsWith('/nowhere')),
    [],
  );
});

test('the reuse of a refresh token that is bound to a key need end nothing', async () => {
  const change = (environment) => {
    environment.clients = environment.clients.filter(
      ({ id, authMethod }) => authMethod !== 'none' || id === 'public-app',
    );
    environment.clients.find(({ id }) => id === 'public-app').requires = ['dpop'];
  };
  const sandbox = { faults: ['reuse-spares-access-tokens'] };
  const [{ status, reason }] = await runConfigured(scenariosOf('SEC-345'), sandbox, { change });
  assert.equal(status, 'skipped');
  assert.match(reason, /bound to a key/);
});
