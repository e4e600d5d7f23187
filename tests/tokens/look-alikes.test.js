// A legal server and a defective one that answer a scenario's first request alike.
const assert = require('node:assert/strict');
const { describe, it } = require('node:test');
const { runOnSandbox } = require('../harness/suite');
const { scenariosOf } = require('../proof/catalogue');

async function expectVerdicts(expected, sandbox, change) {
  const results = await runOnSandbox(Object.keys(expected).flatMap(scenariosOf), { sandbox, change });
  assert.deepEqual(Object.fromEntries(results.map(({ id, status }) => [id, status])), expected);
}

describe('what else the server does tells them apart', { concurrency: true }, () => {
  it('an expired token that a later grant would have ended is tried on its own', () =>
    expectVerdicts(
      { 'EXP-014': 'failed' },
      { oddities: ['one-grant-per-user'], faults: ['one-resource-ignores-expiry'] },
      (environment) =>
        (environment.resources = environment.resources.filter(({ url }) => /payment|orders/.test(url))),
    ));

  it('a link that ends the earlier grant of its session spoils no control', () =>
    expectVerdicts(
      { 'JAT-110': 'passed', 'OUT-025': 'passed' },
      { oddities: ['logout-ends-tokens', 'consent-always-asked'] },
    ));

  it('a code needs its address where its verifier is not checked', () =>
    expectVerdicts(
      { 'TOK-460c': 'failed' },
      { oddities: ['pkce-required-of-all'], faults: ['exchange-address-optional', 'pkce-unchecked'] },
    ));

  it('a key that nothing names is missed where the API ignores it, and every origin is too many without TLS', () =>
    expectVerdicts(
      { 'DPO-200': 'failed', 'MCP-330a': 'failed' },
      {
        tls: false,
        oddities: ['key-told-another-way', 'mcp-invites-every-origin'],
        faults: ['api-ignores-proofs'],
      },
    ));

  it('SameSite cookies keep another site out, and a posted link says where it is from', () =>
    expectVerdicts(
      { 'SES-020': 'passed', 'AUT-655': 'passed', 'AUT-657': 'warned', 'AUT-510f': 'passed' },
      { oddities: ['posted-link-needs-origin'], faults: ['csrf-token-unchecked-behind-same-site'] },
    ));
});
