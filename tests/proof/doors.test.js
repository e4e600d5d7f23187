const assert = require('node:assert/strict');
const { test } = require('node:test');
const { PROOF_FLAWS } = require('../../support/checks/tokens/dpop');
const { AppRequest } = require('../../support/oauth/app-request');
const { line, runConfigured, scenariosOf } = require('./catalogue');

async function run(id, sandbox, change) {
  const [result] = await runConfigured(scenariosOf(id), sandbox, change && { change });
  return result;
}

const shared = (environment) => (environment.safety = 'shared');

test('a shared server never gets two false credentials in a row', async (t) => {
  const send = t.mock.method(AppRequest.prototype, 'send');
  const result = await run('CLI-410b', {}, shared);
  assert.equal(line(result), 'CLI-410b passed');
  const answers = await Promise.all(send.mock.calls.map((call) => call.result));
  const refusals = answers.map(({ ok }) => Number(!ok)).join('');
  assert.match(refusals, /1.*1.*1/);
  assert.doesNotMatch(refusals, /11/);
});

test('an API that wants a nonce is still seen to lose the race for a proof', async () => {
  const oddities = ['api-proofs-need-a-nonce'];
  const result = await run('OVL-085', { faults: ['api-notes-proofs-late'], oddities });
  assert.match(line(result), /warned .*simultaneous calls with one proof/);
});

test('a proof for another method is one for a PUT too', () => {
  const claims = { htm: 'PUT' };
  PROOF_FLAWS['is for another method']({ claims });
  assert.notEqual(claims.htm, 'PUT');
});

test('a revocation that is only answered as a success is no open door', async () => {
  assert.equal(line(await run('CLI-410a', { faults: ['revocation-hides-refusal'] })), 'CLI-410a passed');
});
