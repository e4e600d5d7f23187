const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { after, before, describe, it } = require('node:test');
const { gatherAnswers } = require('../../cli/init/answers');
const { startSandbox } = require('../../sandbox/start');
const { loadEnvironment } = require('../../support/run/environment/load');
const { grantcheck, project, root } = require('../harness/command');
const { serve } = require('../harness/server');

const read = (folder, file) => fs.readFileSync(path.join(folder, file), 'utf8');
let sandbox;
let known;

before(async () => {
  sandbox = await startSandbox({});
  known = loadEnvironment(path.join(root, 'environments', 'sandbox.yaml'), sandbox.variables).environment;
});
after(() => sandbox.close());

describe('init and doctor', { concurrency: 2 }, () => {
  it('lead from an issuer to a passing run', async (t) => {
    const folder = project(t, { '.gitignore': 'node_modules' });
    const [{ id, secret, redirectUri }] = known.clients;
    const [{ username, password }] = known.users;
    const flags = [
      '--client-id',
      id,
      '--client-secret',
      secret,
      '--redirect-uri',
      redirectUri,
      '--username',
      username,
      '--password',
      password,
    ];
    const init = await grantcheck(folder, ['init', sandbox.url, ...flags, '--safety', 'shared']);
    assert.equal(init.code, 0, init.stderr);
    assert.equal(read(folder, '.gitignore'), 'node_modules\n.env.dev\n.env\nreports/\n');
    for (const text of [init.stdout, read(folder, 'environments/dev.yaml')])
      assert.ok(!text.includes(secret) && !text.includes(password));
    const schema = /\$schema=(.*)/.exec(read(folder, 'environments/dev.yaml'))[1];
    assert.ok(fs.existsSync(path.resolve(folder, 'environments', schema)));

    const doctor = await grantcheck(folder, ['doctor', '--env', 'dev']);
    assert.equal(doctor.code, 0, doctor.stdout);
    assert.match(doctor.stdout, /add a .*client.*: \d+ more/);
    assert.doesNotMatch(doctor.stdout, /add a user\b/);
    assert.equal((await grantcheck(folder, ['run', '--env', 'dev', 'features/first.feature'])).code, 0);
  });

  it('init keeps odd values whole, and overwrites nothing', async (t) => {
    const folder = project(t, { 'features/first.feature': 'mine' });
    const [id, secret] = ['a: #b ${C}\nsafety: disposable', ` it's "#1" \\n\${X}`];
    const args = [
      'init',
      `${sandbox.url}/.well-known/openid-configuration`,
      '--client-id',
      id,
      '--client-secret',
      secret,
    ];
    assert.equal((await grantcheck(folder, args)).code, 0);
    const { issuer, safety, clients } = loadEnvironment(
      path.join(folder, 'environments', 'dev.yaml'),
    ).environment;
    assert.deepEqual(
      [issuer, safety, clients[0].id, clients[0].secret],
      [sandbox.url, 'production', id, secret],
    );
    const written = read(folder, '.env.dev');
    const again = await grantcheck(folder, ['init', sandbox.url]);
    assert.match(again.stderr, /environments\/dev.yaml exists already/);
    assert.deepEqual(
      [again.code, read(folder, '.env.dev'), read(folder, 'features/first.feature')],
      [2, written, 'mine'],
    );
  });

  it('init writes nothing for a server with no metadata', async (t) => {
    const { url } = await serve(t, () => ({
      headers: { 'Content-Type': 'text/html' },
      body: '<title>Log in</title>',
    }));
    const folder = project(t);
    const { code, stderr } = await grantcheck(folder, ['init', url]);
    assert.match(stderr, /has no metadata .*"Log in"/);
    assert.deepEqual([code, fs.readdirSync(folder)], [2, []]);
  });

  it('doctor gives the fix for a wrong secret, password, resource and clock', async (t) => {
    const open = await serve(t, () => ({ body: {} }));
    const metadata = await (await fetch(`${sandbox.url}/.well-known/openid-configuration`)).json();
    const late = await serve(t, () => ({
      headers: { Date: new Date(Date.now() - 600_000).toUTCString() },
      body: { ...metadata, issuer: late.url },
    }));
    const [good, bad] = known.clients.map(({ id, secret, redirectUri }) => ({
      id,
      secret,
      redirectUri,
      grants: ['authorization_code'],
    }));
    const environment = {
      issuer: late.url,
      safety: 'production',
      limits: { requestsPerSecond: 1000 },
      scopes: ['openid'],
      clients: [good, { ...bad, secret: 'WRONG-SECRET' }],
      users: [known.users[0], { ...known.users[1], password: 'WRONG-PASSWORD' }],
      resources: [{ url: open.url }],
    };
    const { code, stdout } = await grantcheck(project(t, { 'qa.json': environment }), [
      'doctor',
      '--env',
      'qa.json',
      '--quick',
    ]);
    const fixes = stdout.match(/(?<=Fix: ).*/g).join('\n');
    assert.match(
      fixes,
      /^Synchronise.*\nCheck the client's id, secret.*\nCheck the user's username and password.*\nProtect it.*$/,
    );
    assert.doesNotMatch(stdout, /WRONG-/);
    assert.equal(code, 1);
  });

  it('doctor blames the password, for the client and the user, where the first user has a wrong one', async (t) => {
    const [{ id, secret, redirectUri }] = known.clients;
    const environment = {
      issuer: sandbox.url,
      safety: 'shared',
      clients: [{ id, secret, redirectUri, grants: ['authorization_code'] }],
      users: [{ ...known.users[0], password: 'WRONG-PASSWORD' }],
    };
    const folder = project(t, { 'qa.json': environment });
    const { stdout } = await grantcheck(folder, ['doctor', '--env', 'qa.json', '--quick']);
    assert.deepEqual(stdout.match(/(?<=Fix: Check the )\w+/g), ['user', 'user']);
  });

  it('init asks only for what no flag gave, and hides secrets', async () => {
    const asked = [];
    const typed = ['shared', 'TYPED', 'https://app.invalid/cb'];
    const answers = await gatherAnswers(
      { clientId: 'app' },
      async ({ isSecret, suggestion }) => (asked.push(Boolean(isSecret)), typed.shift() ?? suggestion),
    );
    assert.deepEqual(asked, [false, true, false, false, false]);
    assert.deepEqual([answers.safety, answers.clientSecret, answers.grants], ['shared', 'TYPED', []]);
  });
});
