const assert = require('node:assert/strict');
const { existsSync, writeFileSync } = require('node:fs');
const { test } = require('node:test');
const { ReportFolder } = require('../../cli/reports/folder');
const { project } = require('../harness/command');

test('a large report is known as ours wherever its mark stands, and one without it is spared', (t) => {
  const folder = new ReportFolder(project(t, {}));
  const file = folder.pathOf('messages.ndjson');
  const isCleared = (content) => (writeFileSync(file, content), folder.clear(), !existsSync(file));
  for (const before of [0, 2 ** 18 - 27, 2 ** 18 - 10, 2 ** 18, 2 ** 20])
    assert.ok(isCleared(`${' '.repeat(before)}"name":"Admit the scenario"`), String(before));
  assert.equal(isCleared(' '.repeat(2 ** 19)), false);
});
