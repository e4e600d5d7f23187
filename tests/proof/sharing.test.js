// What scenarios share saves requests, and costs neither a verdict nor its evidence.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { startSandbox } = require('../../sandbox/start');
const { Grants } = require('../../support/oauth/grants');
const { Browser } = require('../../support/oauth/login/browser');
const { Logins } = require('../../support/oauth/login/logins');
const { SharedWork } = require('../../support/oauth/shared-work');
const { loadEnvironment } = require('../../support/run/environment/load');
const { packageFile } = require('../../support/run/package-files');
const { Run } = require('../../support/run/run');
const { TokenRequest } = require('../../support/oauth/app-request');
const { Trial } = require('../../support/oauth/trial');
const { World } = require('../../support/world');
const { serve } = require('../harness/server');
const { openWorld } = require('../harness/suite');
const { runConfigured, scenariosOf } = require('./catalogue');

function worldIn(run, id, tags = [], ownUser = undefined) {
  const world = new World({ attach() {}, log() {}, link() {}, parameters: {} });
  world.begin({ run, ownUser, scenario: { id, tags, steps: [], shipped: true } });
  return world;
}

async function openSandbox(t, safety, settings) {
  const sandbox = await startSandbox({ tls: true, ...settings });
  t.after(() => sandbox.close());
  const open = () => {
    const loaded = loadEnvironment(packageFile('environments', 'sandbox.yaml'), sandbox.variables);
    loaded.environment.safety = safety;
    return Run.open(loaded, { seed: 1 });
  };
  return { run: await open(), open };
}

test('work is done once, and the others cite it with its secrets masked', async (t) => {
  const server = await serve(t, () => ({ body: { access_token: 'a-secret-of-the-first' } }));
  const { run } = await openWorld(t, { baseUrl: server.url });
  server.requests.length = 0;
  const worlds = [worldIn(run, 'A-1'), worldIn(run, 'A-2'), worldIn(run, 'A-3', ['@ownUser'])];
  const send = (world) => world.session({ purpose: 'control' }).send({ method: 'GET', url: server.url });
  await Promise.all(worlds.map((world) => world.use(SharedWork).once(['kind'], () => send(world))));
  assert.equal(server.requests.length, 2);
  const traces = worlds.map(({ trace }) => trace.masked());
  assert.deepEqual(
    traces.map((trace) => trace.map(({ purpose }) => purpose)),
    [['control'], ['control, sent in A-1'], ['control']],
  );
  assert.doesNotMatch(JSON.stringify(traces), /a-secret-of-the-first/);
});

test('neither a failure nor what no longer holds is handed on', async (t) => {
  const { run } = await openWorld(t, { baseUrl: (await serve(t, () => ({}))).url });
  const once = (work, terms) => worldIn(run, 'A-1').use(SharedWork).once(['kind'], work, terms);
  await assert.rejects(once(() => Promise.reject(new Error('down'))));
  assert.equal(await once(async () => 'first'), 'first');
  assert.equal(await once(async () => 'second'), 'first');
  assert.equal(await once(async () => 'third', { stillHolds: () => false }), 'third');
});

test('a success of the same kind stands for a control, but not for that of a finding', async (t) => {
  const { run } = await openSandbox(t, 'disposable');
  t.after(() => run.close());
  const controlsOf = async (id, scope, error) => {
    const world = worldIn(run, id);
    const build = () => world.use(Grants).tokenRequest({ grant: 'client_credentials', scope: [scope] });
    world.use(Trial).plan(await build(), build);
    const flaw = { description: 'with no grant', apply: ({ form }) => form.set('grant_type', undefined) };
    const attempt = await world.use(Trial).send(TokenRequest, flaw);
    const ending = await attempt.expectError(error).catch(() => 'finding');
    return [...world.trace.masked().flatMap(({ purpose }) => purpose ?? []), ending ?? 'kept'];
  };
  assert.deepEqual(await controlsOf('A-1', 'stores', 'invalid_request'), ['control', 'kept']);
  assert.deepEqual(await controlsOf('A-2', 'stores', 'invalid_request'), ['control, sent in A-1', 'kept']);
  assert.deepEqual(await controlsOf('A-3', 'account', 'invalid_request'), ['control', 'kept']);
  assert.deepEqual(await controlsOf('A-4', 'stores', 'invalid_scope'), ['control', 'finding']);
});

test('the exchanges of codes are of one kind only where their links were', async (t) => {
  const { run } = await openSandbox(t, 'disposable');
  t.after(() => run.close());
  const grants = worldIn(run, 'A-1').use(Grants);
  const kindAfter = async (shape) => {
    const link = Object.assign(grants.authorizationRequest(), shape);
    return grants.codeExchange(await grants.authorize({}, link)).kind;
  };
  const kinds = [];
  for (const shape of [{}, {}, {}, { pushed: true }]) kinds.push(await kindAfter(shape));
  // The first went through the login page.
  assert.deepEqual(
    kinds.map((kind) => kinds.indexOf(kind)),
    [0, 1, 1, 3],
  );
});

test("a leased user logs in once for their scenarios' set-up, and is logged out at the end", async (t) => {
  const { run, open } = await openSandbox(t, 'shared');
  const user = run.environment.users[1];
  for (const id of ['A-1', 'A-2', 'A-3']) {
    const world = worldIn(run, id, ['@ownUser'], user);
    await world.use(Grants).obtain();
    assert.equal(
      world.trace.exchanges.some(({ request }) => request.body?.includes(user.username)),
      id === 'A-1',
    );
    await world.end();
  }
  const jars = [...run.use(Logins).sessions].map((jar) => jar.cloneSync());
  const later = await open();
  t.after(() => later.close());
  const signedIn = async () => {
    const world = worldIn(later, 'B-1');
    const walks = jars.map((jar) =>
      world
        .use(Grants)
        .authorizationRequest()
        .follow({ browser: new Browser(world, jar.cloneSync()), anonymous: true, mayStick: true }),
    );
    return (await Promise.all(walks)).filter(({ granted }) => granted).length;
  };
  assert.equal(await signedIn(), jars.length);
  await run.close();
  assert.deepEqual([await signedIn(), run.leftovers], [0, []]);
});

for (const [faults, revocations] of [
  [[], 8],
  [['revocation-does-nothing'], 14],
]) {
  test(`seven grants take ${revocations} revocations on a sandbox with the faults [${faults}]`, async (t) => {
    const { run } = await openSandbox(t, 'disposable', { faults });
    const world = worldIn(run, 'A-1');
    const grants = world.use(Grants);
    // The seventh is the one with which set-up finds the form of HTTP Basic that works. It is another app's.
    for (let count = 0; count < 6; count++)
      await grants.obtain({ role: { kind: 'public' }, refreshable: true, browser: new Browser(world) });
    const exchange = t.mock.method(run.transport, 'exchange');
    await run.close();
    const urls = exchange.mock.calls.map((call) => call.arguments[0].url);
    assert.equal(urls.filter((url) => url === run.server.endpoint('revocation')).length, revocations);
  });
}

test("a token that another scenario obtained hides no cookie of the token endpoint's", async () => {
  const scenarios = ['BEA-010', 'BEA-120'].flatMap(scenariosOf);
  const results = await runConfigured(scenarios, { faults: ['token-in-plain-cookie'] }, { concurrency: 1 });
  assert.deepEqual(
    results.map(({ status }) => status),
    ['passed', 'failed'],
  );
});
