const assert = require('node:assert/strict');
const { test } = require('node:test');
const { FOREVER, Model } = require('../../support/histories/model');

/** A code that was exchanged for A1 and R1, on a clock that the test moves. */
function grant(terms = {}, life = FOREVER) {
  const clock = { now: 0 };
  const model = new Model({ mustRotate: false, graceMs: 0, delayMs: 0, ...terms }, () => clock.now);
  const family = model.authorized('alice');
  const issue = (access, refresh, to = family) => ({
    family: to,
    access: model.issued(to, 'access token', access, life),
    refresh: model.issued(to, 'refresh token', refresh, FOREVER),
  });
  const code = model.issued(family, 'code', 'C', { worksUntil: 9000, expiredFrom: 12_000 });
  const first = issue('A1', 'R1');
  model.exchanged(family, code, true);
  const refresh = (used, ...values) => {
    const before = model.expect(used.refresh, used.usedAt);
    const next = values.length > 0 ? issue(...values) : undefined;
    model.refreshed(used, before, next);
    return next;
  };
  const says = (credential, usedAt) => {
    const { verdict, rule } = model.expect(credential, usedAt);
    return rule ? `${verdict}: ${rule.name} (${rule.level})` : verdict;
  };
  return { clock, model, family, code, first, issue, refresh, says };
}

test("revoking the newest refresh token should end the grant's oldest access token", () => {
  const { model, first, refresh, says } = grant();
  const second = refresh(first, 'A2', 'R2');
  assert.equal(says(first.access), 'either');
  model.revoked(second, second.refresh);
  assert.equal(says(first.access), 'must not work: revocation-cascade (should)');
  assert.equal(says(second.refresh), 'must not work: revocation (must)');
  assert.equal(says(first.refresh, first.usedAt), 'either');
});

test('revoking a refresh token that was replaced, or an access token, may end the rest or not', () => {
  for (const kind of ['refresh', 'access']) {
    const { model, first, refresh, says } = grant();
    const second = refresh(first, 'A2', 'R2');
    model.revoked(first, first[kind]);
    assert.deepEqual([says(second.access), says(second.refresh)], ['either', 'either']);
  }
});

test('a refusal over scopes should spare the refresh token, unless it was in doubt already', () => {
  const { model, family, first, says } = grant();
  model.overreached(first, first.refresh);
  assert.equal(says(first.refresh), 'must work: refresh-spared (should)');
  model.upset(family, 'after a race');
  model.overreached(first, first.refresh);
  assert.equal(says(first.refresh), 'either');
});

test("another app's token outlives this app's endings, and perhaps not the user's", () => {
  const { model, family, first, issue, says } = grant();
  const { access } = issue('B1', 'S1', model.authorizedElsewhere('alice'));
  model.revoked(first, first.refresh);
  assert.match(says(access), /^must work/);
  model.upsetUser(family, 'after the user signed out');
  assert.equal(says(access), 'either');
});

test('a confidential app may keep its refresh token, which then stays one credential', () => {
  const { model, first, refresh, says } = grant();
  const second = refresh(first, 'A1', 'R1');
  assert.equal(says(first.refresh, first.usedAt), 'must work: valid-refresh (must)');
  assert.equal(says(first.access), 'must work: valid-access (must)');
  model.revoked(first, first.refresh);
  assert.equal(says(second.refresh), 'must not work: revocation (must)');
});

test("a public app's used refresh token has its grace, and its reuse after that ends the active one", () => {
  const { clock, model, first, refresh, says } = grant({ mustRotate: true, graceMs: 5000 });
  const second = refresh(first, 'A2', 'R2');
  assert.equal(says(first.refresh, first.usedAt), 'either');
  clock.now = model.settlesAt(first.refresh, first.usedAt);
  assert.deepEqual([clock.now, says(first.refresh, first.usedAt)], [5000, 'must not work: rotation (must)']);
  refresh(first);
  assert.deepEqual(
    [says(second.refresh), says(second.access)],
    ['must not work: rotation-reuse (must)', 'either'],
  );
});

test('a replayed code should end all that descends from it, unless the server may have forgotten the code', () => {
  for (const [now, expected] of [
    [0, 'must not work: code-replay (should)'],
    [10_000, 'either'],
  ]) {
    const { clock, model, family, code, first, refresh, says } = grant();
    const second = refresh(first, 'A2', 'R2');
    clock.now = now;
    assert.equal(says(code), 'must not work: code-once (must)');
    model.exchanged(family, code, false);
    assert.equal(says(second.refresh), expected);
  }
});

test("a revocation may reach the user's other grants, and never another user's", () => {
  const { model, first, issue, says } = grant();
  const own = issue('A2', 'R2', model.authorized('alice'));
  const other = issue('A3', 'R3', model.authorized('bob'));
  model.revoked(first, first.refresh);
  assert.deepEqual([says(own.access), says(other.access)], ['either', 'must work: valid-access (must)']);
});

test("a refresh may end the tokens of the user's later grant too", () => {
  const { model, first, issue, refresh, says } = grant();
  const later = issue('A2', 'R2', model.authorized('alice'));
  const next = refresh(first, 'A3', 'R3');
  assert.deepEqual([says(later.access), says(later.refresh)], ['either', 'either']);
  assert.equal(says(next.refresh), 'must work: valid-refresh (must)');
});

test('a revocation has its delay, which may also reach what is issued meanwhile', () => {
  const { clock, model, first, refresh, says } = grant({ delayMs: 2000 });
  model.revoked(first, first.access);
  const second = refresh(first, 'A2', 'R2');
  assert.equal(says(first.access), 'either');
  clock.now = 2000;
  assert.deepEqual([says(first.access), says(second.access)], ['must not work: revocation (must)', 'either']);
});

test('near its expiry a token may do either', () => {
  const { clock, first, says } = grant({}, { worksUntil: 900, expiredFrom: 3100 });
  const seen = [899, 900, 3099, 3100].map((now) => ((clock.now = now), says(first.access)));
  assert.deepEqual(seen, [
    'must work: valid-access (must)',
    'either',
    'either',
    'must not work: access-expiry (must)',
  ]);
});
