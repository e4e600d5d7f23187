// Where a scenario's rule was not reached, it must not pass, and must not blame what it did not see.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { line, runConfigured, scenariosOf } = require('./catalogue');

const CASES = [
  ['DEV-010a', { faults: ['device-address-not-found'] }, /^DEV-010a error .*GET \/device answered 404/],
  ['REV-022d', { faults: ['refresh-only-after-a-code'] }, /^REV-022d error The same request fails/],
  ['AUT-715a', { faults: ['introspection-names-caller'] }, /^AUT-715a passed$/],
  ['AUT-760a', { faults: ['login-demanded-once'] }, /^AUT-760a skipped .*asked for no new login/],
  ['AUT-070a', { faults: ['push-demanded-only-in-metadata'] }, /^AUT-070a passed$/],
  ['MCP-530', { faults: ['push-demanded-only-in-metadata'] }, /^MCP-530 skipped .*push/],
  ['PAR-040', { oddities: ['push-needs-credentials'] }, /^PAR-040 skipped .*no push from a public app/],
  ['OUT-010b', { oddities: ['posted-logout-guarded'] }, /^OUT-010b passed$/],
];

for (const [id, sandbox, verdict] of CASES) {
  test(`${id} under ${Object.values(sandbox)}`, async () => {
    const [result] = await runConfigured(scenariosOf(id), sandbox);
    assert.match(line(result), verdict);
  });
}
