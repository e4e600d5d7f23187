const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { test } = require('node:test');
const { parse } = require('yaml');
const { adviceOf, gapsOf, reachOf } = require('../../cli/gaps/gaps');
const { readNeeds, supplies } = require('../../cli/gaps/needs');
const { runOnSandbox, shippedScenarios } = require('../harness/suite');
const { scenario } = require('./sample-results');

const skipped = (id, fix, why = 'It cannot run') =>
  scenario(id, 'skipped', { fix, reason: fix ? `${why}. To run it, ${fix}.` : `${why}.`, steps: [] });
const DEVICE = 'add a client with the urn:ietf:params:oauth:grant-type:device_code grant';

test('an action holds all that its scenarios lack, and nothing that is there already', () => {
  const recorded = {
    'add a user': 'A-1 A-2 A-3',
    'add a second user': 'A-3',
    'add a public client': 'A-0 A-3',
  };
  const scenarios = [
    scenario('A-0', 'passed'),
    ...['A-1', 'A-2', 'A-3'].map((id) => skipped(id, 'add a user')),
  ];
  assert.deepEqual(gapsOf({ scenarios }, recorded).actions.map(adviceOf), [
    'add a user; add a second user: 3 more',
  ]);
});

test('what the server does not offer is no action, and does not count against what was tested', () => {
  const scenarios = [
    scenario('A-0', 'passed'),
    skipped('A-1', DEVICE),
    skipped(
      'A-2',
      'set metadata.dpop_signing_alg_values_supported, if the server supports it',
      'The server does not claim DPoP',
    ),
    skipped('A-3', 'add a client that requires dpop'),
    skipped('A-4', 'add --profile strict'),
    skipped('A-5', 'use an environment that is not production'),
  ];
  const given = (grants) => gapsOf({ scenarios, claims: { grant_types_supported: grants } }, {});
  const without = given(['authorization_code']);
  assert.deepEqual(
    without.notOffered.map(({ name, scenarios }) => `${name} ${scenarios.length}`),
    ['DPoP 2', 'The device grant 1'],
  );
  assert.deepEqual(
    [without.actions, reachOf(without)],
    [[], '50% of what applies here was tested: 1 of 2 scenarios.'],
  );
  assert.deepEqual(given(['urn:ietf:params:oauth:grant-type:device_code']).actions.map(adviceOf), [
    `${DEVICE}: 1 more`,
  ]);
});

test('an action that another includes is not listed beside it', () => {
  const scenarios = [...'abcdefgh'].map((id) => skipped(id, 'add a user'));
  assert.deepEqual(gapsOf({ scenarios }, { 'add a second user': 'h' }).actions.map(adviceOf), [
    'add a user; add a second user: 8 more',
  ]);
});

test('there are five actions at most, and the rest is counted', () => {
  const { actions, further } = gapsOf(
    { scenarios: [...'abcdefg'].map((each) => skipped(each, `set ${each}`)) },
    {},
  );
  assert.deepEqual([actions.length, further.length], [5, 2]);
});

test('a narrow client stands in for a wide one, but not for its opposite', () => {
  const wide = 'add a client with the implicit grant';
  assert.equal(supplies('add a public client with the implicit and password grants', wide), true);
  assert.equal(supplies(wide, 'add a public client with the implicit grant'), false);
  assert.equal(supplies('add a client with the password grant but not the implicit grant', wide), false);
});

test('doing what an action says brings the gain that it promised', async () => {
  const chosen = shippedScenarios().filter(({ id }) => /^(CLI-5(0|1|4)|TOK-0[13])/.test(id));
  const { operations, ...preset } = parse(
    readFileSync(require.resolve('../../presets/grantcheck.yaml'), 'utf8'),
  );
  const runWith = (isBound) =>
    runOnSandbox(chosen, {
      change(environment) {
        const bound = Object.fromEntries(Object.entries(operations).filter(([name]) => isBound(name)));
        environment.management = {
          ...preset,
          ...environment.management,
          preset: undefined,
          operations: bound,
        };
      },
    });
  const before = gapsOf({ scenarios: await runWith(() => false) });
  const [{ steps, scenarios }] = before.actions;
  const after = gapsOf({
    scenarios: await runWith((name) => new RegExp(`\\b${name}\\b`).test(steps.join())),
  });
  assert.ok(scenarios.length > 5);
  assert.equal(after.tested - before.tested, scenarios.length);
});

test('the recorded needs are of scenarios that exist, and of most of them', () => {
  const recorded = new Set(Object.values(readNeeds()).flatMap((ids) => ids.split(' ')));
  const ids = shippedScenarios().map(({ id }) => id);
  assert.deepEqual(
    [...recorded].filter((id) => !ids.includes(id)),
    [],
  );
  assert.ok(recorded.size > ids.length / 2, 'Run `npm run needs`.');
});

test('an action has three steps at most, and two that can be done apart stay apart', () => {
  const others = ['set b', 'set c', 'set d'];
  const long = gapsOf(
    { scenarios: [skipped('A-1', 'set a')] },
    Object.fromEntries(others.map((need) => [need, 'A-1'])),
  );
  assert.deepEqual([long.actions, long.further.length], [[], 1]);
  const scenarios = [...'aaabbb'].map((each, at) => skipped(`${each}${at}`, `set ${each}`));
  const { actions } = gapsOf({ scenarios: [...scenarios, skipped('both', 'set a')] }, { 'set b': 'both' });
  assert.deepEqual(actions.map(adviceOf), ['set a: 3 more', 'set b: 3 more']);
});

test('neither an app without a grant nor a rule about every answer shows that the grant is offered', () => {
  const without = DEVICE.replace('with', 'without');
  const scenarios = [scenario('A-0', 'passed'), scenario('ANS-100', 'passed'), skipped('A-1', DEVICE)];
  const claims = { grant_types_supported: ['authorization_code'] };
  const { actions, notOffered } = gapsOf({ scenarios, claims }, { ...readNeeds(), [without]: 'A-0' });
  assert.deepEqual([actions, notOffered.map(({ name }) => name)], [[], ['The device grant']]);
});
