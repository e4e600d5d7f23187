const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { setTimeout: sleep } = require('node:timers/promises');
const { Slots } = require('../../support/wire/http/slots');
const { project } = require('../harness/command');
const { serve } = require('../harness/server');
const { runOn, scenariosIn, useSteps } = require('../harness/suite');

test("a slot is a scenario's, whose own requests still race, and a failure frees it", async () => {
  const slots = Object.assign(new Slots(), { size: 1 });
  const events = [];
  const send = (scenario, name) =>
    slots.holding(scenario, async () => {
      events.push(`${name} out`);
      await sleep(1);
      events.push(`${name} in`);
      throw new Error('reset');
    });
  const [a, b, c] = [{}, {}, {}];
  await Promise.allSettled([send(a, 'a'), send(b, 'b'), send(c, 'c'), send(a, 'a'), send(b, 'b')]);
  assert.equal(events.join(), 'a out,a out,a in,a in,b out,b out,b in,b in,c out,c in');
});

/** Scenarios that count as shipped, each of which polls twice with a sleep between. */
async function poll(t, concurrency, names) {
  const seen = { most: 0, order: [] };
  let inFlight = 0;
  const server = await serve(t, async ({ url }) => {
    seen.most = Math.max(seen.most, ++inFlight);
    seen.order.push(url);
    await sleep(url.endsWith('after') ? 60 : 5);
    inFlight--;
    return { body: 'ok' };
  });
  const scenario = (name) =>
    `Scenario: ${name}\nWhen I request "GET /${name}/before"\nAnd 1 seconds have passed\nAnd I request "GET /${name}/after"`;
  const folder = project(t, {
    'test.feature': ['Feature: Sleepers', ...[...names].map(scenario)].join('\n'),
    'test.json': { safety: 'disposable', baseUrl: server.url },
  });
  const scenarios = scenariosIn([path.join(folder, 'test.feature')]).map((each) => ({
    ...each,
    shipped: true,
  }));
  const results = await runOn(path.join(folder, 'test.json'), scenarios, { concurrency });
  assert.deepEqual(new Set(results.map(({ status, reason }) => reason ?? status)), new Set(['passed']));
  return { most: seen.most, order: seen.order.filter((url) => url !== '/') };
}

test('sleepers overlap, and the requests in flight stay within the concurrency', async (t) => {
  const [two, one] = await Promise.all([poll(t, 2, 'abcde'), poll(t, 1, 'ab')]);
  assert.ok(
    two.order.filter((url) => url.endsWith('before')).length === 5 && two.order[2].endsWith('before'),
  );
  assert.equal(two.most, 2);
  assert.equal(one.order.join(), '/a/before,/a/after,/b/before,/b/after');
});

test('cucumber asks for each scenario when the one before it has ended, within one call', async (t) => {
  const folder = project(t, { 'test.feature': `Feature: Empty\n${'Scenario: None\n'.repeat(3)}` });
  const scenarios = scenariosIn([path.join(folder, 'test.feature')]);
  const events = [];
  const next = () => (events.push('next'), scenarios.length > 0 ? { scenario: scenarios.pop() } : undefined);
  await (
    await useSteps()
  ).run(next, ({ testRunStarted, testCaseFinished }) => {
    if (testRunStarted ?? testCaseFinished) events.push(testRunStarted ? 'call' : 'ended');
  });
  assert.equal(events.join(), 'next,call,ended,next,ended,next,ended,next,next');
});
