const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const fc = require('fast-check');
const { MessageLog } = require('../../cli/run/message-log');
const { Repetitions } = require('../../cli/run/repetitions');
const { project } = require('../harness/command');

const FILLER = '<p>Welcome to the shop.</p>'.repeat(10);
const page = (cookie, csrf) =>
  `${FILLER}<form action="/in/[cookie#${cookie}]"><input value="${csrf}"></form>`;
const exchange = (order, headers, body) => ({
  order,
  request: { method: 'POST', url: '/in', headers: [], body: FILLER },
  response: { status: 200, headers, body },
});

test('a repeated page and constant headers are cut, and each cut names the exchange that shows them', () => {
  const headers = (date) =>
    Object.entries({ Date: date, Vary: 'Origin', Pragma: 'no-cache', Location: '/next' });
  const repetitions = new Repetitions();
  const first = [exchange(4, headers('Monday'), page(1, 'a1'.repeat(10)))];
  assert.deepEqual(repetitions.cut('TOK-010', first), first);
  const [same, other] = repetitions.cut('TOK-020', [
    exchange(1, headers('Tuesday'), page(2, 'b2'.repeat(10))),
    exchange(2, [], page(2, 'unsupported_response_type')),
  ]);
  assert.deepEqual(same.response, {
    status: 200,
    headers: [
      ['Date', 'Tuesday'],
      ['Location', '/next'],
      ['…', '2 more, as in TOK-010 #4'],
    ],
    body: `… (as in TOK-010 #4, with [cookie#2] ${'b2'.repeat(10)})`,
  });
  assert.equal(same.request.body, FILLER);
  assert.equal(other.response.body, page(2, 'unsupported_response_type'));
});

test('every header that was cut stands in the exchange that the cut names', () => {
  const values = fc.constantFrom('1', '2');
  const headers = fc.record(
    { a: values, b: values, c: values, 'content-type': values },
    { requiredKeys: ['a', 'b'] },
  );
  const property = fc.property(fc.array(headers, { minLength: 10 }), (lists) => {
    const exchanges = lists.map((list, at) => exchange(at, Object.entries(list)));
    const written = new Repetitions()
      .cut('A', exchanges)
      .map(({ response }) => Object.fromEntries(response.headers));
    const restored = written.map(({ '…': mark, ...left }) => ({ ...written[mark?.split('#')[1]], ...left }));
    assert.deepEqual(
      restored,
      lists.map((list) => ({ ...list })),
    );
  });
  fc.assert(property, { seed: 4711, numRuns: 100 });
});

test('only the passed scenarios of a large run are cut', (t) => {
  const file = path.join(project(t, {}), 'messages.ndjson');
  const log = new MessageLog(file);
  const exchanges = [exchange(1, [], FILLER)];
  const attachment = (fileName, body) => ({ attachment: { testCaseStartedId: 'r', fileName, body } });
  const add = (id, hasPassed, ...more) =>
    log.add(
      { testSteps: [] },
      [...more, attachment('exchanges.json', JSON.stringify(exchanges))],
      undefined,
      hasPassed ? { id, exchanges } : undefined,
    );
  add('A', true);
  add('B', true, attachment('large.txt', 'x'.repeat(3e6)));
  add('C', true);
  add('D', false);
  add('E', true);
  log.finish(true);
  const bodies = fs
    .readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line.includes('exchanges.json'))
    .map((line) => JSON.parse(JSON.parse(line).attachment.body)[0].response.body);
  assert.deepEqual(bodies, [FILLER, FILLER, FILLER, FILLER, '… (as in C #1)']);
});
