const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { drawing } = require('../../cli/explore/draw');
const { FoundFolder, stepsOf } = require('../../cli/explore/found-folder');
const { play } = require('../../cli/explore/play');
const { shrink } = require('../../cli/explore/shrink');
const { startSandbox } = require('../../sandbox/start');
const { BY_SENTENCE } = require('../../support/histories/repertoire');
const { packageFile } = require('../../support/run/package-files');
const { grantcheck, project } = require('../harness/command');
const { onSandbox } = require('../harness/explore');
const { runOnSandbox, scenariosIn } = require('../harness/suite');

const seatOf = ({ environment: { users } }, at = 0) => ({
  user: users[2 * at],
  neighbour: users[2 * at + 1],
});
const anything = () => true;

test('a long history is shrunk to its cause, and its file fails on that server alone', async (t) => {
  const sandbox = { faults: ['revocation-spares-older-access-tokens'] };
  const long = [
    'a public app starts with a code for a sign-in',
    'the app exchanges the latest code',
    'an API introspects the latest access token',
    'the app refreshes with the latest refresh token for fewer scopes',
    'another app tries to revoke the latest access token',
    'the app revokes the latest refresh token with no hint',
    'the app calls an API with the first access token',
  ].map((sentence) => BY_SENTENCE.get(sentence));
  const found = await onSandbox({ sandbox }, async (run) => {
    const replay = async (moves) => (await play(run, seatOf(run), () => moves, anything)).disagreement;
    return shrink(await replay(long), replay);
  });
  assert.deepEqual(stepsOf(found), [
    'Given a confidential app starts with tokens',
    'And the app refreshes with the latest refresh token',
    'And the app revokes the latest refresh token',
    'When the app calls an API with the first access token',
    'Then the server refuses that',
  ]);

  const stranger = `found/${found.name}.feature`;
  const out = project(t, { [stranger]: 'Feature: Mine' });
  const folder = new FoundFolder(out);
  const file = folder.write(found, 1);
  const statusOn = async (settings) =>
    (await runOnSandbox(scenariosIn([file]), { sandbox: settings }))[0].status;
  assert.deepEqual([await statusOn(sandbox), await statusOn({})], ['warned', 'passed']);
  folder.open();
  assert.deepEqual(fs.readdirSync(folder.path), [path.basename(stranger)]);
});

test('a disagreement that does not show again is kept, and says so', async () => {
  const found = { name: 'x', moves: [] };
  assert.deepEqual(await shrink(found, async () => undefined), { ...found, isElusive: true });
});

test('a start shrinks to the plainest that still disagrees, past one that does not', async () => {
  const moves = ['a public app starts with tokens from a device for one API', '3 seconds go by'];
  const replay = async (played) =>
    played[0].sentence.startsWith('a public') ? { moves: played } : undefined;
  const shrunk = await shrink({ moves: moves.map((sentence) => BY_SENTENCE.get(sentence)) }, replay);
  assert.equal(shrunk.moves[0].sentence, 'a public app starts with tokens');
});

test('each limit on scopes is judged at the level of its own text', async () => {
  const sandbox = { faults: ['unknown-scopes-pass-later-grants', 'scope-limit-only-for-own-tokens'] };
  const levels = await onSandbox({ sandbox }, (run) =>
    Promise.all(
      [
        'a confidential app starts with tokens by the password grant for a made-up scope too',
        'an app with limited scopes starts with tokens for a withheld scope too',
      ].map(async (sentence, at) => {
        const { disagreement } = await play(
          run,
          seatOf(run, at),
          () => [BY_SENTENCE.get(sentence)],
          anything,
        );
        return `${disagreement?.rule.name} ${disagreement?.rule.level}`;
      }),
    ),
  );
  assert.deepEqual(levels, ['scope-known should', 'scope-limit policy']);
});

const LEGAL = {
  'the honest sandbox': {},
  'other lives of a grant': {
    sandbox: { oddities: require('../../sandbox/oddities/histories').oddities.map(({ name }) => name) },
  },
  'a long grace for used refresh tokens': {
    sandbox: { faults: ['refresh-token-not-rotated'] },
    change: (environment) => (environment.refreshGraceSeconds = 600),
  },
  'an API that checks JWTs offline': { sandbox: { faults: ['api-checks-jwts-offline'] } },
};

for (const [index, [name, options]] of Object.entries(LEGAL).entries()) {
  test(`random histories find nothing in ${name}`, async () => {
    const draw = drawing(index, 'disposable');
    const unhurried = (number) =>
      function* (applied) {
        for (const move of draw(number)(applied)) if (move.tag !== '@expiryWait') yield move;
      };
    const playings = await onSandbox(options, (run) =>
      Promise.all(
        [...Array(8).keys()].map((number) => play(run, seatOf(run, number + 1), unhurried(number), anything)),
      ),
    );
    assert.deepEqual(
      playings.flatMap(({ disagreement, error }) => disagreement?.reason ?? error ?? []),
      [],
    );
    assert.ok(playings.reduce((sum, { checks }) => sum + checks, 0) > 40);
  });
}

test('the command exits with 1, saves what it found with no secret in it, and cleans up', async (t) => {
  const sandbox = await startSandbox({ tls: true, faults: ['refresh-brings-cut-token'] });
  t.after(() => sandbox.close());
  const folder = project(t);
  const args = [
    'explore',
    '--env',
    packageFile('environments', 'sandbox.yaml'),
    '--seed',
    '1',
    '--fail-fast',
  ];
  const { code, stdout } = await grantcheck(
    folder,
    [...args, '--out', 'o', '--concurrency', '1'],
    sandbox.variables,
  );
  assert.equal(code, 1);
  assert.match(
    stdout,
    /An access token works until something ends it[^]*Replay them: grantcheck run --env .* o.found/,
  );
  assert.doesNotMatch(stdout, /Left behind/);
  const files = fs.readdirSync(path.join(folder, 'o/found'));
  assert.deepEqual(files, ['valid-access.access-token.exchanges.json', 'valid-access.access-token.feature']);
  const written =
    stdout + files.map((file) => fs.readFileSync(path.join(folder, 'o/found', file), 'utf8')).join();
  for (const name of ['SANDBOX_SECRET', 'SANDBOX_PASSWORD'])
    assert.ok(!written.includes(sandbox.variables[name]));
});

test('the command exits with 2 where no history can be played, and says what is missing', async (t) => {
  const server = await startSandbox();
  t.after(() => server.close());
  const folder = project(t, { 'api.json': { issuer: server.url, safety: 'shared' } });
  const { code, stdout } = await grantcheck(folder, ['explore', '--env', 'api.json']);
  assert.equal(code, 2);
  assert.match(stdout, /add a confidential client with the authorization_code grant[^]*No verdict/);
});

test('a token that never worked is not blamed on what happened to it, nor on introspection alone', async () => {
  const moves = [
    'a confidential app starts with a token of its own',
    'another app tries to revoke the latest access token',
    'the app calls an API with the latest access token',
  ].map((sentence) => BY_SENTENCE.get(sentence));
  const foundWith = (change) =>
    onSandbox({ sandbox: { faults: ['issued-token-not-stored'] }, change }, async (run) => {
      const { disagreement } = await play(run, seatOf(run), () => moves, anything);
      return disagreement?.reason;
    });
  assert.match(await foundWith(), /to work when it was new/);
  assert.equal(await foundWith((environment) => (environment.resources = [])), undefined);
});
