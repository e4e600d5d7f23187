const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { writeCucumberHtml } = require('../../cli/reports/messages');
const { project } = require('../harness/command');

const scenario = (body, lastStatus) => [
  { testCaseStarted: {} },
  { testStepFinished: { testStepResult: { status: 'PASSED' } } },
  { attachment: { body, fileName: 'exchanges.json' } },
  { attachment: { body: `${body}-log` } },
  { testStepFinished: { testStepResult: { status: lastStatus } } },
  { testCaseFinished: {} },
];

async function shownWith(t, padding) {
  const messages = [
    { source: { data: 'x'.repeat(padding) } },
    ...scenario('seen-bad', 'FAILED'),
    ...scenario('seen-good', 'PASSED'),
  ];
  const folder = project(t, { 'in.ndjson': messages.map((each) => JSON.stringify(each)).join('\n') });
  await writeCucumberHtml(path.join(folder, 'in.ndjson'), path.join(folder, 'out.html'));
  return readFileSync(path.join(folder, 'out.html'), 'utf8')
    .match(/seen-(good|bad)(-log)?/g)
    .sort();
}

test("a large run's page leaves out the exchanges of passed scenarios, and nothing else", async (t) => {
  assert.deepEqual(await shownWith(t, 3e6), ['seen-bad', 'seen-bad-log', 'seen-good-log']);
  assert.deepEqual(await shownWith(t, 0), ['seen-bad', 'seen-bad-log', 'seen-good', 'seen-good-log']);
});

test('text of any script reaches the page unchanged, and can close no tag', async (t) => {
  const data = 'Zürich 東京 😀 à'.repeat(10_000);
  const folder = project(t, { 'in.ndjson': JSON.stringify({ source: { data: `${data}</script>` } }) });
  await writeCucumberHtml(path.join(folder, 'in.ndjson'), path.join(folder, 'out.html'));
  assert.ok(readFileSync(path.join(folder, 'out.html'), 'utf8').includes(`${data}\\u003c/script>`));
});
