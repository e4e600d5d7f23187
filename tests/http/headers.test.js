// Needs a process of its own: it sets the time zone.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { linkedFrom } = require('../../support/wire/http/links');
const { requestedPause } = require('../../support/wire/http/pace');
const { HttpResponse } = require('../../support/wire/http/response');
const { Secrets } = require('../../support/wire/secrets/secrets');

process.env.TZ = 'Asia/Tokyo';
const answer = (headers) =>
  new HttpResponse(
    { method: 'GET', url: 'http://127.0.0.1/' },
    { status: 429, headers: Object.entries(headers), bytes: Buffer.alloc(0) },
    new Secrets(),
    10,
  );

test('Retry-After is seconds or an HTTP date in UTC, and anything else is a pause of a second', () => {
  const pauses = {
    5: 5000,
    '-1': 1000,
    '5, 5': 1000,
    '2030-01-01': 1000,
    'Sun, 06 Nov 1994 08:49:37 GMT': 7000,
    'Sunday, 06-Nov-94 08:49:37 GMT': 7000,
    'Sun Nov  6 08:49:37 1994': 7000,
  };
  for (const [value, pause] of Object.entries(pauses))
    assert.equal(
      requestedPause(answer({ 'Retry-After': value, Date: 'Sun, 06 Nov 1994 08:49:30 GMT' })),
      pause,
      value,
    );
});

test('a Link is found by its relation, whatever its other parameters say', () => {
  const Link = '</a>; title="x; rel=next", </b>; rel="next-archive", </c,d>; title="a, b"; REL="last next"';
  assert.equal(linkedFrom(answer({ Link }), 'next'), '/c,d');
  assert.equal(linkedFrom(answer({}), 'next'), undefined);
});

test('a charset inside another parameter is not the charset', () => {
  const { mediaType, contentType } = answer({
    'Content-Type': 'Application/JSON; note="charset=utf-16"; charset="utf-8";',
  });
  assert.deepEqual([mediaType, contentType.params.get('charset')], ['application/json', 'utf-8']);
});
