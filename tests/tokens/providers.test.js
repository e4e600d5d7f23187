// Legal behaviour of real providers, in the environments in which it could be taken for a defect.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { findingsOf } = require('../../cli/findings/findings');
const { saw } = require('../findings/rows');
const { runOnSandbox } = require('../harness/suite');
const { scenariosOf } = require('../proof/catalogue');

async function statuses(ids, sandbox, change) {
  const results = await runOnSandbox(ids.flatMap(scenariosOf), { sandbox, change });
  return results.map(({ status }) => status);
}

function signingIn(environment) {
  environment.requiredScopes = ['openid'];
  environment.resources.push({ url: `${environment.baseUrl}/api/me`, data: 'user' });
}

test('a sign-in that names no resource may bring a token for userinfo, but none for another API', async () => {
  const ids = ['RES-046a', 'RES-046b', 'RES-047'];
  const legal = await statuses(ids, { oddities: ['sign-in-token-is-for-userinfo'] }, signingIn);
  assert.deepEqual(legal, ['passed', 'passed', 'skipped']);
  assert.deepEqual(await statuses(['RES-046a'], { faults: ['refresh-sheds-audience'] }, signingIn), [
    'failed',
  ]);
});

test('an app that is listed for the plain implicit grant alone still has to get its token', async () => {
  const change = ({ clients }) => clients.forEach((client) => delete client.responseTypes);
  const sandbox = { oddities: ['implicit-grant-signs-in-only'] };
  assert.deepEqual(await statuses(['AUT-400'], sandbox, change), ['failed']);
});

test('a way of authenticating that cannot revoke is reported once, or not at all if the metadata says so', async () => {
  const ids = ['CLI-265b', 'CLI-305b', 'CLI-240b', 'JWT-050e'];
  const sandbox = { faults: ['revocation-reads-basic-alone'] };
  assert.deepEqual(await statuses(ids, sandbox), ['warned', 'skipped', 'skipped', 'skipped']);
  const metadata = { revocation_endpoint_auth_methods_supported: ['client_secret_basic', 'none'] };
  const saysSo = (environment) => (environment.metadata = metadata);
  assert.deepEqual(await statuses(ids, sandbox, saysSo), ['skipped', 'skipped', 'skipped', 'skipped']);
});

test('a silent response is no proof of a scope that introspection does not show', async () => {
  const sandbox = { oddities: ['refresh-ignores-scope'], faults: ['scope-never-stated'] };
  assert.deepEqual(await statuses(['SCO-072a'], sandbox), ['passed']);
  assert.deepEqual(await statuses(['SCO-072a'], sandbox, ({ resources }) => resources.splice(0)), [
    'skipped',
  ]);
});

test("the server's leeway is not waited out before a refresh that follows an ID token's expiry", async () => {
  const lenient = (environment) => (environment.expiryLeewaySeconds = 3600);
  assert.deepEqual(await statuses(['IDT-055'], {}, lenient), ['passed']);
});

test('a challenge that has no scheme is reported once', async () => {
  const sandbox = { faults: ['userinfo-challenge-has-no-scheme'] };
  assert.deepEqual(await statuses(['ANS-300', 'ANS-310'], sandbox), ['failed', 'passed']);
});

const causes = (rows) => findingsOf(rows).findings.map(({ id }) => id);
const ACTIVE = 'POST /introspect answered 200 with {"active":true}';

test('false credentials that are answered with 200 and revoke nothing are not said to end access', () => {
  const rows = ['REV-025a', 'CLI-240a', 'CLI-275'].map((id) =>
    saw(id, 'it succeeded: POST /revoke answered 200 with {}'),
  );
  assert.deepEqual(causes(rows), ['revocation-refusal-hidden']);
});

test('a wrong hint does not explain a token that a revocation with the right one missed', () => {
  const rows = ['REV-065', 'REV-067a', 'REV-210b'].map((id) => saw(id, ACTIVE));
  assert.deepEqual(causes(rows), ['revocation-trusts-hint', 'revocation-misses-part-of-grant']);
});

test('ID tokens with no nonce join the finding about nonces, whatever else is wrong with refreshes', () => {
  const rows = ['ANS-160', 'AUT-750'].map((id) => saw(id, 'it has another'));
  rows.push(saw('AUT-805', 'the nonce is missing', { cause: 'nonce-lost-on-some-visits' }));
  const { scenarios } = findingsOf(rows).findings.find(({ id }) => id === 'nonce-lost-on-some-visits');
  assert.deepEqual(scenarios, ['ANS-160', 'AUT-805']);
});

test('a server that notices no reuse at all is not told to end access tokens at one', () => {
  const rows = ['SEC-300', 'SEC-345'].map((id) => saw(id, 'GET /api/me answered 200 with {}'));
  assert.deepEqual(causes(rows), ['refresh-token-reusable']);
});
