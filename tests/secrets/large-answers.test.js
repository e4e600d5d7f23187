const assert = require('node:assert/strict');
const { test } = require('node:test');
const { HttpResponse } = require('../../support/wire/http/response');
const { Trace } = require('../../support/wire/http/trace');
const { Secrets } = require('../../support/wire/secrets/secrets');

function traced(json, packs) {
  const trace = new Trace(new Secrets(), packs);
  const request = { method: 'GET', url: 'http://api.example.com/list' };
  const answer = { status: 200, headers: [], bytes: Buffer.from(JSON.stringify(json)), durationMs: 1 };
  trace.begin(request)(new HttpResponse(request, answer, trace.secrets, 200));
  return trace;
}

const shown = (trace) => trace.masked()[0].response.body;

test('only the head of a large answer is masked, and it shows as if all had been', () => {
  const [short, whole] = [true, false].map((each) => traced(['known-only-later', 'a b '.repeat(3e5)], each));
  for (const { secrets } of [short, whole]) secrets.add('known-only-later', 'token');
  assert.ok(short.exchanges[0].head.text.length < whole.exchanges[0].response.text.length / 4);
  assert.equal(shown(short), shown(whole));
  assert.match(shown(short), /^\["\[token#1\]","a b /);
});

test('a secret that the cut would split stays masked', () => {
  const trace = traced({ access_token: 'a1'.repeat(3e5) }, true);
  assert.equal(shown(trace), '{"access_token":"[access_token#1]"}');
});

test('a secret that reaches far beyond the cut stays masked', () => {
  const trace = traced({ access_token: 'a1'.repeat(1e6), more: 'a b '.repeat(1e5) }, true);
  assert.match(shown(trace), /^\{"access_token":"\[access_token#1\]"/);
});

test('a secret at the far end of a large answer is learnt', () => {
  const items = Array.from({ length: 3e4 }, (_, id) => ({ id, name: `Store ${id}` }));
  const { secrets } = traced([...items, { name: 'password', value: 'hunter2!' }], true);
  assert.equal(secrets.mask('hunter2! Store 7'), '[password#1] Store 7');
});
