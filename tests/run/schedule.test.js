const assert = require('node:assert/strict');
const { test } = require('node:test');
const { setImmediate } = require('node:timers/promises');
const fc = require('fast-check');
const { schedule } = require('../../cli/run/schedule');

/**
 * Runs a schedule, and returns each scenario as it started, with what was in flight then. A scenario works for a
 * turn of the event loop. One with `sleeps` then sleeps for that many, and works for another.
 */
async function observe(scenarios, capacity) {
  const inFlight = new Set();
  const starts = [];
  await schedule(scenarios, capacity, async (next) => {
    for (let booking; (booking = next());) {
      const { scenario, ownUser: user, resting = (sleep) => sleep } = booking;
      const entry = { scenario, user, isAsleep: false };
      starts.push({ ...entry, beside: [...inFlight].map((other) => ({ ...other })) });
      inFlight.add(entry);
      await setImmediate();
      if (scenario.sleeps) {
        entry.isAsleep = true;
        await resting(turns(scenario.sleeps));
        entry.isAsleep = false;
        await setImmediate();
      }
      inFlight.delete(entry);
    }
  });
  return starts;
}

async function turns(count) {
  while (count-- > 0) await setImmediate();
}

test('every scenario runs once, within the concurrency, and never beside one that it could disturb', async () => {
  const tags = fc.subarray(['@ownUser', '@expiryWait', '@resetDatabase', '@concurrent']);
  const scenarios = fc.array(fc.record({ tags, shipped: fc.boolean(), sleeps: fc.nat(6) }), {
    maxLength: 40,
    size: 'max',
  });
  const property = fc.asyncProperty(
    scenarios,
    fc.integer({ min: 1, max: 8 }),
    fc.nat(4),
    fc.boolean(),
    async (all, concurrency, userCount, lendsLanes) => {
      const users = Array.from({ length: userCount }, (_, index) => `user ${index}`);
      const needsServer = ({ tags, shipped }) =>
        tags.includes('@resetDatabase') ||
        (tags.includes('@ownUser') && userCount < 2) ||
        (!shipped && !tags.includes('@concurrent'));
      const starts = await observe(all, { concurrency, users, overlapOwn: false, lendsLanes });
      assert.deepEqual(
        starts.map(({ scenario }) => all.indexOf(scenario)).sort((a, b) => a - b),
        [...all.keys()],
      );
      for (const { scenario, user, beside } of starts) {
        const hasLent = (other) => lendsLanes && concurrency > 1 && other.isAsleep && other.scenario.shipped;
        assert.ok(beside.filter((other) => !hasLent(other)).length < concurrency);
        assert.ok(beside.length < 4 * concurrency);
        assert.ok(
          beside.every(
            (other) =>
              !needsServer(scenario) && !needsServer(other.scenario) && (!user || other.user !== user),
          ),
        );
        if (scenario.tags.includes('@ownUser') && userCount > 1) assert.ok(users.indexOf(user) > 0);
      }
    },
  );
  await fc.assert(property, { seed: 4711, numRuns: 300 });
});

test('expiry waits start first, and the lanes fill up', async () => {
  const scenarios = Array.from({ length: 20 }, (_, index) => ({
    shipped: true,
    tags: index > 17 ? ['@expiryWait'] : [],
  }));
  const starts = await observe(scenarios, { concurrency: 4, users: [], overlapOwn: false });
  assert.deepEqual(
    starts.slice(0, 2).map(({ scenario }) => scenarios.indexOf(scenario)),
    [18, 19],
  );
  assert.equal(starts[3].beside.length, 3);
});

test("a team's scenarios keep their order", async () => {
  const scenarios = [[], ['@expiryWait'], []].map((tags) => ({ shipped: false, tags }));
  const starts = await observe(scenarios, { concurrency: 4, users: [], overlapOwn: false });
  assert.deepEqual(
    starts.map(({ scenario }) => scenarios.indexOf(scenario)),
    [0, 1, 2],
  );
});

test('scenarios that sleep lend their lanes, and keep their users', async () => {
  const sleeper = (tags) => ({ shipped: true, tags: ['@expiryWait', ...tags], sleeps: 50 });
  const scenarios = [[], [], [], ['@ownUser'], ['@ownUser']].map(sleeper).concat({ shipped: true, tags: [] });
  const starts = await observe(scenarios, { concurrency: 2, users: ['shared', 'leased'], lendsLanes: true });
  assert.deepEqual(
    starts.map(({ scenario }) => scenarios.indexOf(scenario)),
    [3, 0, 1, 2, 5, 4],
  );
  assert.equal(starts[4].beside.length, 4);
});

test('a user with a second factor is not leased for the sake of a lent lane', async () => {
  const scenarios = Array.from({ length: 4 }, () => ({ shipped: true, tags: ['@ownUser'], sleeps: 20 }));
  const users = [{}, { name: 'a' }, { name: 'b' }, { name: 'c', totpSecret: 'x' }, { name: 'd' }];
  const starts = await observe(scenarios, { concurrency: 2, users, lendsLanes: true });
  assert.deepEqual(starts.map(({ user }) => user.name).slice(0, 3), ['a', 'b', 'd']);
});

test("where scenarios take turns, one lane has all the shared user's, in order", async () => {
  const scenarios = Array.from({ length: 9 }, (_, at) => ({
    shipped: true,
    tags: at % 3 ? [] : ['@ownUser'],
  }));
  const starts = await observe(scenarios, { concurrency: 4, users: ['shared', 'leased'], takesTurns: true });
  const sharing = starts.filter(({ user }) => !user);
  assert.deepEqual(
    sharing.map(({ scenario }) => scenarios.indexOf(scenario)),
    [1, 2, 4, 5, 7, 8],
  );
  assert.ok(sharing.every(({ beside }) => beside.every(({ user }) => user)));
});
