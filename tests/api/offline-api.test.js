const assert = require('node:assert/strict');
const { describe, it } = require('node:test');
const { runOnSandbox } = require('../harness/suite');
const { scenariosOf } = require('../proof/catalogue');

const OFFLINE = 'api-checks-jwts-offline';
const LEEWAY = { oddities: ['api-allows-clock-leeway'] };

/** Every token is a JWT once the only resource is one that takes them. */
async function run(ids, sandbox, change = () => {}, jwt = true) {
  const results = await runOnSandbox(ids.flatMap(scenariosOf), {
    sandbox,
    change(environment) {
      if (jwt) environment.resources = environment.resources.filter((resource) => resource.jwt);
      change(environment);
    },
  });
  return Object.fromEntries(results.map(({ id, status, reason = '' }) => [id, `${status} ${reason}`.trim()]));
}

function expectAll(verdicts, pattern) {
  assert.notDeepEqual(verdicts, {});
  for (const [id, verdict] of Object.entries(verdicts)) assert.match(verdict, pattern, `${id} ${verdict}`);
}

describe('an API that checks JWTs offline', { concurrency: true }, () => {
  it('gets one warning, which says how long it lags', async () => {
    const ids = ['REV-010', 'REV-020', 'REV-030', 'REV-050', 'REV-060', 'TOK-430', 'REV-100'];
    const { 'REV-100': lag, ...others } = await run(ids, { faults: [OFFLINE] });
    assert.match(lag, /^warned .*up to 3600 s/);
    expectAll(others, /^passed$/);
  });

  it('hides neither a revocation by a stranger nor one that does nothing', async () => {
    expectAll(await run(['REV-010', 'REV-020'], { faults: [OFFLINE, 'any-client-revokes'] }), /^failed /);
    expectAll(await run(['REV-030'], { faults: [OFFLINE, 'revocation-does-nothing'] }), /^failed /);
  });

  it('vouches for no token where introspection cannot', async () => {
    const verdicts = await run(['REV-010', 'REV-030'], { faults: [OFFLINE, 'introspection-never-active'] });
    expectAll(verdicts, /^skipped .*may take a revoked token too/);
  });
});

describe('leeway after an expiry', { concurrency: true }, () => {
  it('is waited out', async () => expectAll(await run(['EXP-010', 'BEA-080'], LEEWAY), /^passed$/));

  it('skips where it is beyond the longest wait, and names the setting', async () => {
    const verdicts = await run(['EXP-010b'], LEEWAY, ({ limits }) => (limits.longestWaitSeconds = 2));
    expectAll(verdicts, /^skipped .*limits\.longestWaitSeconds.*expiryLeewaySeconds/);
  });

  it('is no more than the environment states', async () => {
    expectAll(
      await run(['EXP-010b'], LEEWAY, (environment) => (environment.expiryLeewaySeconds = 0)),
      /^failed /,
    );
  });
});

it('skips where a revocation may take longer than the longest wait', async () => {
  const slow = (environment) => (environment.revocationDelaySeconds = 360);
  const sandbox = { faults: ['revocation-does-nothing'] };
  const verdicts = await run(['REV-010', 'REV-030a', 'REV-040', 'INT-060'], sandbox, slow, false);
  expectAll(verdicts, /^skipped .*limits\.longestWaitSeconds/);
});

it('finds the lifetimes that neither the response nor the environment states', async () => {
  const silent = ({ clients }) => clients.forEach((client) => delete client.lifetimes);
  const sandbox = { faults: ['refresh-ignores-expiry'] };
  expectAll(await run(['EXP-050'], sandbox, silent, false), /^failed .*over [67] s old/);
});
