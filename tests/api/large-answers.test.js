const assert = require('node:assert/strict');
const { test } = require('node:test');
const { setImmediate } = require('node:timers/promises');
const { setFlagsFromString } = require('node:v8');
const { runInNewContext } = require('node:vm');
const { ApiClient } = require('../../support/api/api-client');
const { Transport } = require('../../support/wire/http/transport');
const { serve } = require('../harness/server');
const { openWorld } = require('../harness/suite');
const { runSteps } = require('./run-steps');

const large = (name) => ({ body: { filler: 'a b '.repeat(2e5), last: { name } } });

test('steps read each large answer to its end, and a failure names the right one', async (t) => {
  const steps = [
    ...['I request "GET /one"', 'scope into the "last" property', 'the "name" property equals "/one"'],
    ...['I request "GET /two"', 'the "last.name" property equals "/one"'],
  ];
  const { status, reason } = await runSteps(t, steps, ({ url }) => large(url));
  assert.equal(status, 'failed');
  assert.match(reason, /"last\.name" .* it is "\/two"/s);
});

test('a connection that is kept alive does not keep its first answer', async (t) => {
  const { url } = await serve(t, () => large('one'));
  const transport = new Transport({ limits: { bodyBytes: 1e7, requestSeconds: 60 } });
  t.after(() => transport.close());
  const read = async () => new WeakRef((await transport.exchange({ method: 'GET', url })).bytes.buffer);
  const first = await read();
  await read();
  await setImmediate();
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
  assert.equal(first.deref(), undefined);
});

test('an earlier large answer stays whole, in the World and in the trace, after a request that fails', async (t) => {
  const { url } = await serve(t, (request) =>
    request.url === '/reset' ? request.socket.destroy() : large('one'),
  );
  const world = await openWorld(t, { baseUrl: url });
  const api = world.use(ApiClient);
  const kept = await api.send('GET', '/one');
  await assert.rejects(api.send('GET', '/reset'), /connection was reset/);
  while (!kept.stored.isPacked) await setImmediate();
  for (const response of [kept, world.response, world.trace.exchanges[0].response]) {
    assert.deepEqual(response.json(), large('one').body);
    assert.equal(response.bytes.toString(), JSON.stringify(large('one').body));
  }
  assert.match(world.trace.masked()[0].response.body, /… \(795939 more characters\)$/);
});
