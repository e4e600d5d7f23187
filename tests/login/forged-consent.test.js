const assert = require('node:assert/strict');
const { test } = require('node:test');
const { withoutUnknowables } = require('../../support/checks/users/pages/forged-form');

test('a random value that looks like words is still not known to another site', () => {
  const form = (tab) => `action=approveRequest&tab_id=${tab}`;
  assert.equal(withoutUnknowables(form('vlhpcHmceao'), '', form('uLMIiwXtsDQ')), form('uLMIiwXtsDQ'));
});
