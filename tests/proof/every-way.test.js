// A scenario that tries every way of asking blames a way only where the way is to blame.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { line, runConfigured, scenariosOf } = require('./catalogue');

const CASES = [
  ['OID-260', 'prompt-ignored', /^OID-260 skipped A plain link does no better/],
  ['AUT-810a', 'challenge-lost-in-session', /^AUT-810a failed .*"web-app" for a signed-in user, whose code/],
  ['AUT-805', 'scope-lost-in-session', /^AUT-805 failed .* to bring an ID token, but its code brought none/],
];

for (const [id, fault, verdict] of CASES) {
  test(`${id} under ${fault}`, async () => {
    const [result] = await runConfigured(scenariosOf(id), { faults: [fault] });
    assert.match(line(result), verdict);
  });
}
