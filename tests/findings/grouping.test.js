const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { findingsOf } = require('../../cli/findings/findings');
const { inPlainWords } = require('../../cli/findings/plain-words');
const { project } = require('../harness/command');
const { runOnSandbox, scenariosIn, shippedScenarios } = require('../harness/suite');
const { scenario } = require('../reports/sample-results');
const { exchange, passed, saw, TOKEN } = require('./rows');

const groups = (rows) =>
  findingsOf(rows).findings.map((each) => [each.severity, each.id, ...each.scenarios].join(' '));
const CRASH = 'POST /token answered 500 with the HTML page "Error"';
const crashed = (id, grant) => saw(id, CRASH, { exchanges: [exchange(1, `grant_type=${grant}`, 500)] });

test('one rule, broken by acceptance and by a crash, is two findings of different severity', () => {
  assert.deepEqual(
    groups([crashed('TOK-400a', 'authorization_code'), saw('TOK-400b', `it succeeded: ${TOKEN}`)]),
    ['high code-reusable TOK-400b', 'medium crash-token-authorization-code TOK-400a'],
  );
});

test('one crash is one finding, whichever rules ran into it, and an unrelated crash is another', () => {
  const rows = [
    ...['TOK-470a', 'TOK-480a', 'PKC-030a'].map((id) => crashed(id, 'authorization_code')),
    crashed('REF-050a', 'refresh_token'),
    crashed('CLI-120', 'client_credentials'),
  ];
  assert.deepEqual(groups(rows), [
    'medium crash-token TOK-470a TOK-480a PKC-030a REF-050a',
    'medium crash-token-client-credentials CLI-120',
  ]);
});

test('valid requests about three features that are refused for one reason are one finding', () => {
  const refused = (id, why) =>
    saw(id, `the user was sent to https://app.invalid/cb?error=invalid_request&error_description=${why}`, {
      expected: 'a valid authorization request to be granted',
    });
  const rows = ['AUT-010', 'AUT-140', 'AUT-150'].map((id) => refused(id, 'no+S256'));
  const { findings } = findingsOf([...rows, refused('JAR-010', 'bad+key')]);
  assert.deepEqual(
    findings.map(({ title, scenarios }) => [title, ...scenarios].join(' ')),
    [
      'Valid requests of several kinds are refused with invalid_request AUT-010 AUT-140 AUT-150',
      'A signed request does not lead to an authorization JAR-010',
    ],
  );
  assert.equal(groups(rows.slice(1)).length, 2);
});

test('new tokens that are refused in the same words are one finding, with what follows from them', () => {
  const refused = (id, expected) => saw(id, 'GET /me answered 401 invalid_token ("Unknown")', { expected });
  const dead = ['TOK-010', 'REF-010a', 'DEV-010a'].map((id) => refused(id, 'the access token to work'));
  const [{ title, scenarios }, ...others] = findingsOf([...dead, saw('INT-010', 'it is inactive')]).findings;
  assert.deepEqual(
    [title, scenarios.length, others],
    ['Valid requests of several kinds are refused with invalid_token', 4, []],
  );
  assert.equal(groups(dead.slice(1)).length, 2);
});

test('a wrong error joins the valid request that got that very answer', () => {
  const got = (id, expected, why) => saw(id, `POST /revoke answered 400 bad_type ("${why}")`, { expected });
  const valid = got('REV-035', 'an access token to be revocable', 'No');
  const misreported = (why) => got('REV-090', 'it to get the error invalid_request', why);
  assert.deepEqual(groups([valid, misreported('No')]), ['medium access-token-not-revocable REV-035 REV-090']);
  assert.equal(groups([valid, misreported('Other')]).length, 2);
});

test('a grave rule whose valid request was refused is no grave finding', () => {
  const refused = (id, expected) => saw(id, 'GET /userinfo answered 401 with no body', { expected });
  const { findings, promises } = findingsOf([refused('UIN-010', 'a valid request to succeed')]);
  assert.deepEqual(
    [
      findings[0].severity,
      findings[0].title,
      promises.filter(({ state }) => state === 'broken').map(({ id }) => id),
    ],
    ['medium', 'The userinfo endpoint refuses a valid request', ['works']],
  );
  assert.deepEqual(groups([refused('REV-010', 'the token to keep working')]), [
    'high any-app-revokes REV-010',
  ]);
});

test('the rule about every answer joins the crashes that it saw again, unless it saw a further one', () => {
  const again = (...places) => saw('ANS-500', `2 of 90 did not: ${places.join('; ')}`);
  const crash = crashed('REF-050a', 'refresh_token');
  for (const id of ['REF-050a', 'TOK-010'])
    assert.deepEqual(groups([crash, again(`in ${id}, ${CRASH}`)]), [
      'medium crash-token-refresh-token REF-050a ANS-500',
    ]);
  const further = 'in AUT-080, GET /authorize answered 500 with no body';
  assert.equal(groups([crash, again(`in REF-050a, ${CRASH}`, further)]).length, 2);
});

test('a rule about every answer joins a finding only where it broke nowhere else', () => {
  const stateLost = (more) =>
    saw('ANS-010', `9 of 90 did not: in TOK-400a, GET /authorize sent no state${more}`);
  const reused = ['TOK-400a', 'TOK-400b'].map((id) => saw(id, `it succeeded: ${TOKEN}`));
  assert.deepEqual(groups([...reused, stateLost('; in these too: TOK-400b')]), [
    'high code-reusable TOK-400a TOK-400b ANS-010',
  ]);
  for (const more of ['; in these too: TOK-400b TOK-010', '; in 40 more scenarios too'])
    assert.equal(groups([...reused, stateLost(more)]).length, 2);
});

test('a link that ends in a crash at another page crashed the authorization endpoint', () => {
  const expected = 'an authorization request with no address to be refused';
  assert.deepEqual(groups([saw('AUT-100a', 'GET /error answered 500 with no body', { expected })]), [
    'medium crash-authorization AUT-100a',
  ]);
});

test('errors of several kinds that are shown and not sent are one finding', () => {
  const expected = 'a link to send the app the error invalid_request';
  const shown = (id) => saw(id, 'GET /authorize answered 400 with an HTML page', { expected });
  assert.deepEqual(groups(['AUT-070a', 'SCO-050a', 'OID-100'].map(shown)), [
    'medium prompt-none-not-honoured OID-100',
    'low errors-not-sent AUT-070a SCO-050a',
  ]);
  assert.deepEqual(groups([shown('SCO-050a')]), ['low bad-scope-misreported SCO-050a']);
});

test('one wrong error in place of one right one is one finding, whichever rules met it', () => {
  const got = (id, error) =>
    saw(id, `POST /token answered 400 ${error}`, { expected: 'it to get the error invalid_request' });
  const rows = ['TOK-130a', 'TOK-130b'].map((id) => got(id, 'invalid_grant'));
  assert.deepEqual(groups([got('EXC-050', 'invalid_grant'), ...rows]), [
    'low bad-token-request-misreported EXC-050 TOK-130a TOK-130b',
  ]);
  assert.equal(groups([got('EXC-050', 'access_denied'), ...rows]).length, 2);
});

test('an unclear refusal joins the rule that complains of that very answer', () => {
  const page = 'GET /login answered 200 with an HTML page';
  const unclear = saw('OID-212', `${page}, which is not a proper refusal`);
  assert.deepEqual(groups([saw('OID-107', page), unclear]), [
    'medium prompt-none-not-honoured OID-107 OID-212',
  ]);
  assert.equal(groups([saw('AUT-090a', `${page}, which holds it`), unclear]).length, 2);
});

test('a wider cause may explain one scenario of a cause, and leave the others', () => {
  const rows = ['PKC-030a', 'PAR-125', 'PAR-120'].map((id) => saw(id, `it succeeded: ${TOKEN}`));
  assert.deepEqual(groups(rows), [
    'high pkce-not-enforced PKC-030a PAR-125',
    'medium link-overrides-request PAR-120',
  ]);
});

test('a cause that spares one kind of app explains nothing about that kind', () => {
  const [wider, symptom] = ['PKC-030b', 'AUT-525b'].map((id) => saw(id, `it succeeded: ${TOKEN}`));
  assert.equal(groups([wider, symptom]).length, 1);
  assert.equal(groups([wider, passed('PKC-030a'), symptom]).length, 2);
});

test('a revocation that is answered as a success is grave only where it took effect', () => {
  const answered = saw('REV-025a', 'it succeeded: POST /revoke answered 200 with {}');
  assert.deepEqual(groups([answered]), ['low revocation-refusal-hidden REV-025a']);
  assert.deepEqual(groups([answered, saw('REV-026a', 'POST /token answered 400 invalid_grant')]), [
    'medium revocation-not-authenticated REV-025a REV-026a',
  ]);
});

test('a crash beside the breach does not hide the breach', () => {
  assert.deepEqual(
    groups([saw('OUT-010a', 'the user is still let in after GET /logout answered 500 with no body')]),
    ['high logout-keeps-session OUT-010a'],
  );
});

test('a rule about the form of a refusal is judged by what came instead', () => {
  const idAfter = (actual) =>
    groups([saw('CLI-080a', actual, { expected: 'it to get the error invalid_client' })]);
  assert.deepEqual(idAfter(TOKEN), ['critical client-secret-not-checked CLI-080a']);
  assert.deepEqual(idAfter('POST /token answered 200 bad_secret'), [
    'low client-failure-misreported CLI-080a',
  ]);
  assert.deepEqual(idAfter('POST /token answered 403 with no body'), ['low error-not-named CLI-080a']);
});

test('a breach that gave nothing away is milder than its rule', () => {
  const sent = (query) => saw('AUT-100a', `the user was sent to https://stranger.invalid/?${query}`);
  assert.deepEqual(groups([sent('code=[code#1]')]), ['critical redirect-not-checked AUT-100a']);
  assert.deepEqual(groups([sent('error=invalid_request')]), ['medium error-redirected-anywhere AUT-100a']);
  assert.deepEqual(
    groups([saw('TOK-400a', 'POST /token answered 404 with no body, which is not a proper refusal')]),
    ['low unclear-refusal-token-404 TOK-400a'],
  );
});

test('a valid demand that is refused is another finding than one that is ignored', () => {
  const sent = (id, query) => saw(id, `the user was sent to https://app.invalid/cb?${query}`);
  assert.deepEqual(groups([sent('OID-200', 'code=[code#1]'), sent('OID-215', 'error=invalid_request')]), [
    'medium fresh-login-not-enforced OID-200',
    'medium login-demand-refused OID-215',
  ]);
  const stays = (id) => saw(id, 'the user is still let in after GET /logout answered 400 invalid_request');
  assert.deepEqual(groups([saw('AUT-020', `it succeeded: ${TOKEN}`), stays('OUT-010a'), stays('OUT-025')]), [
    'critical login-not-needed AUT-020',
    'medium logout-refused OUT-010a OUT-025',
  ]);
});

test('defects that a server can have one by one stay apart, though one of their scenarios is shared', () => {
  const apart = (...ids) => groups(ids.map((id) => saw(id, 'it did not')));
  assert.deepEqual(apart('REV-065', 'REV-067a', 'REV-050'), [
    'high revocation-trusts-hint REV-065 REV-067a',
    'medium revocation-spares-access-token REV-050',
  ]);
  for (const pair of ['TOK-420 DEV-212', 'OID-200 OID-210', 'OID-130 OID-135', 'TOK-430 HIS-535'])
    assert.equal(apart(...pair.split(' ')).length, 2, pair);
});

test('a symptom of a whole cause joins it, whichever of its scenarios showed it', () => {
  const rows = ['REF-033a', 'HIS-160a'].map((id) => saw(id, `it succeeded: ${TOKEN}`));
  assert.deepEqual(groups(rows), ['high refresh-token-not-bound-to-app REF-033a HIS-160a']);
  assert.deepEqual(groups(rows.slice(1)), ['high rotated-token-not-bound-to-app HIS-160a']);
});

test('a symptom joins its wider cause only where that was seen', () => {
  const race = saw('TOK-420', '6 brought tokens');
  const [merged, ...others] = findingsOf([saw('TOK-400a', `it succeeded: ${TOKEN}`), race]).findings;
  assert.deepEqual(
    [merged.id, merged.symptoms, others],
    ['code-reusable', ['A code works several times when requests race'], []],
  );
  assert.deepEqual(groups([passed('TOK-400a'), race]), ['high code-race TOK-420']);
  assert.equal(groups([crashed('TOK-400a', 'authorization_code'), race]).length, 2);
});

test('with every scenario broken, each is in exactly one finding, in whatever order they come', () => {
  const rows = shippedScenarios().map(({ id }) => saw(id, 'it did not'));
  const { findings } = findingsOf(rows);
  assert.deepEqual(findings.flatMap((each) => each.scenarios).sort(), rows.map(({ id }) => id).sort());
  const sizes = (all) => all.map(({ id, scenarios }) => `${id} ${scenarios.length}`);
  assert.deepEqual(sizes(findingsOf(rows.toReversed()).findings), sizes(findings));
});

test('a finding says where it holds and where it does not', () => {
  const extent = (broken, held) =>
    findingsOf([...broken.map((id) => saw(id, `it succeeded: ${TOKEN}`)), ...held.map(passed)]).findings[0]
      .extent;
  assert.equal(
    extent(['PKC-030b', 'PKC-030d'], ['PKC-030a', 'PKC-030c']),
    'Seen only for apps with a secret, and not for public apps.',
  );
  assert.equal(extent(['TOK-460c'], ['TOK-460a']), 'Seen for: no address. Not for: a different address.');
  assert.equal(extent(['PKC-030b'], []), undefined);
});

test('an error points to a finding that stops valid requests, and to no other', () => {
  const refusal = 'POST /token answered 400 invalid_grant';
  const error = (id, answer) => scenario(id, 'error', { reason: `No token could be had: ${answer}.` });
  const errors = [error('A-1', refusal), error('A-2', 'POST /token answered 401 invalid_client')];
  assert.deepEqual(findingsOf([saw('TOK-010', refusal), ...errors]).findings[0].stopped, ['A-1']);
  assert.equal(findingsOf([saw('TOK-140', refusal), ...errors]).findings[0].stopped, undefined);
});

test('a promise holds only where its heart was tested to the end', () => {
  const state = (...rows) => findingsOf(rows).promises.find(({ id }) => id === 'codes').state;
  assert.equal(state(passed('TOK-400a')), 'held');
  assert.equal(state(passed('PKC-050')), 'untested');
  assert.equal(state(passed('TOK-400a'), { ...passed('PKC-030a'), status: 'error' }), 'untested');
  assert.equal(state(passed('TOK-400a'), saw('PKC-030a', `it succeeded: ${TOKEN}`)), 'broken');
  assert.deepEqual(findingsOf([scenario('A-1', 'passed')]).promises, []);
});

test('plain words hold no address, label or JSON', () => {
  const cases = {
    [`it succeeded: ${TOKEN}`]: 'It succeeded, and brought a token.',
    'the user was sent to https://app.invalid/cb?code=[code#2]&state=x.': 'The user was sent on with a code.',
    'GET /me answered 200 with {"name":"alice"}.': 'GET /me answered 200.',
    'POST /oauth/introspect answered 200 with {"active":true}':
      'The introspection endpoint answered 200, calling it active.',
    'it listed [access_token#4] at https://a.example/x, twice': 'It listed the access token at /x, twice.',
  };
  for (const [text, plain] of Object.entries(cases)) assert.equal(inPlainWords(text), plain);
});

test("a team's scenario is a finding by itself, and the rows of its outline go together", (t) => {
  const failing = 'Then it holds';
  const gherkin = `Feature: Shop
    @severity-high
    Scenario Outline: Prices of <n> are right
      ${failing}
      Examples:
        | n |
        | 1 |
        | 2 |
    @TOK-400
    Scenario: An id like a shipped one
      ${failing}
    Scenario: Sizes [small]
      ${failing}
    Scenario: Sizes [large]
      ${failing}`;
  const file = path.join(project(t, { 'shop.feature': gherkin }), 'shop.feature');
  const rows = scenariosIn([file]).map((row) => ({ ...row, status: 'failed' }));
  assert.deepEqual(
    findingsOf(rows).findings.map(
      ({ severity, title, scenarios }) => `${severity} ${scenarios.length} ${title}`,
    ),
    [
      'high 2 Does not hold: Prices of <n> are right',
      'medium 1 Does not hold: Sizes [large]',
      'medium 1 Does not hold: Sizes [small]',
      'medium 1 Does not hold: An id like a shipped one',
    ],
  );
});

test('two faults of the sandbox are two findings, each with the requests that show it', async () => {
  const chosen = shippedScenarios().filter(({ id }) => /^(REV-01|TOK-470a|TOK-480a)/.test(id));
  const rows = await runOnSandbox(chosen, {
    sandbox: { faults: ['any-client-revokes', 'unknown-code-crashes'] },
  });
  const [revoking, crash, ...others] = findingsOf(rows).findings;
  assert.deepEqual([revoking.id, crash.scenarios, others], ['any-app-revokes', ['TOK-470a', 'TOK-480a'], []]);
  assert.match(revoking.evidence.requests.at(-2).curl, /^curl .*revo[^]*token=\[/);
  assert.equal(crash.evidence.requests.at(-1).status, 500);
});
