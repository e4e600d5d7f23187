const assert = require('node:assert/strict');
const fs = require('node:fs');
const https = require('node:https');
const path = require('node:path');
const { describe, it } = require('node:test');
const { processKeys } = require('../../sandbox/keys');
const { Server } = require('../../support/run/server/server');
const { grantcheck, project, readResults } = require('../harness/command');
const { serve } = require('../harness/server');
const { ownProject, scenario } = require('./own-project');

const OWN_TOKEN = ['features/tokens/grants.feature', '--tags', '@TOK-050'];
const TOKEN = { body: { access_token: 'a-token-of-some-length', token_type: 'Bearer' } };
const APP = { id: 'app', secret: 'its-own-secret', grants: ['client_credentials'] };
const WEB_APP = { ...APP, grants: ['authorization_code'], redirectUri: 'https://app.invalid/callback' };

async function serveTls(t, body) {
  const { authority, server: identity } = await processKeys();
  const server = https.createServer({ cert: identity.cert, key: identity.key }, (_, response) =>
    response.setHeader('Content-Type', 'application/json').end(JSON.stringify(body())),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.after(() => server.close().closeAllConnections());
  return { url: `https://127.0.0.1:${server.address().port}`, ca: authority.cert };
}

async function runIn(t, environment, args, variables) {
  const folder = project(t, { 'env.json': { safety: 'shared', ...environment } });
  const ended = await grantcheck(folder, [args[0], '--env', 'env.json', ...args.slice(1)], variables);
  return { ...ended, results: args[0] === 'run' && readResults(folder) };
}

describe('safety binds what a run sends', { concurrency: 2 }, () => {
  it("runs no hook of the team's for a barred scenario", async (t) => {
    const steps = ['Before', 'After', 'BeforeAll', 'AfterAll']
      .map((hook) => `${hook}(function () { console.error('${hook}', this.scenario?.name ?? ''); });`)
      .join('\n');
    const gherkin = `${scenario('barred', 'I request "DELETE /"')}@productionSafe\n${scenario('safe', 'I request "GET /"')}`;
    const { server, run } = await ownProject(t, gherkin, { steps, environment: { safety: 'production' } });
    assert.equal((await run()).stderr, 'BeforeAll \nBefore safe\nAfter safe\nAfterAll \n');
    assert.equal((await run('--name', 'barred')).stderr, '');
    assert.deepEqual(
      server.requests.map(({ method }) => method),
      ['GET'],
    );
  });

  it('sends no credential over plain HTTP on the word of an HTTPS issuer, unless that origin is named', async (t) => {
    const plain = await serve(t, () => TOKEN);
    const { url, ca } = await serveTls(t, () => ({ issuer: url, token_endpoint: `${plain.url}/token` }));
    const environment = { issuer: url, tls: { ca }, clients: [APP] };
    const { results } = await runIn(t, environment, ['run', ...OWN_TOKEN]);
    assert.equal(results.scenarios[0].status, 'error');
    assert.match(results.scenarios[0].reason, /plain HTTP.*trustedOrigins: \[http:/);
    assert.match((await runIn(t, environment, ['doctor', '--quick'])).stdout, /trustedOrigins/);
    assert.deepEqual(plain.requests, []);
    assert.equal(
      (await runIn(t, { ...environment, trustedOrigins: [plain.url] }, ['run', ...OWN_TOKEN])).code,
      0,
    );
  });

  it("sends no credential elsewhere on the word of another issuer's metadata, and reports the mismatch", async (t) => {
    const other = await serve(t, () => TOKEN);
    let issuer = other.url;
    const { url } = await serve(t, () => ({ body: { issuer, token_endpoint: `${other.url}/token` } }));
    const run = () =>
      runIn(t, { issuer: url, clients: [APP] }, ['run', '--tags', '@TOK-050 or @rfc8414-3.3']);
    const statuses = (await run()).results.scenarios.map(({ status }) => status);
    assert.deepEqual([statuses.includes('failed'), statuses.at(-1), other.requests], [true, 'error', []]);
    issuer = `${url}/tenant/`;
    assert.equal((await run()).results.scenarios.at(-1).status, 'passed');
  });

  it('trusts tls.ca and NODE_EXTRA_CA_CERTS together', async (t) => {
    const { url, ca } = await serveTls(t, () => ({}));
    const environment = { baseUrl: url, tls: { ca: require('node:tls').rootCertificates[0] } };
    const { folder, args } = await ownProject(t, scenario('call', 'I request "GET /"'), { environment });
    fs.writeFileSync(path.join(folder, 'extra.pem'), ca);
    assert.equal(
      (await grantcheck(folder, args, { NODE_EXTRA_CA_CERTS: path.join(folder, 'extra.pem') })).code,
      0,
    );
  });

  it("does not take a proxy's refusal for the server's", async (t) => {
    const proxy = require('node:net').createServer((socket) =>
      socket
        .on('error', () => {})
        .once('data', () => socket.end('HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n')),
    );
    await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
    t.after(() => proxy.close());
    const environment = { baseUrl: 'https://127.0.0.1:1', proxy: `http://127.0.0.1:${proxy.address().port}` };
    const gherkin = scenario('forbidden', 'I request "GET /"', 'the response status code should be 403');
    const { run, results } = await ownProject(t, gherkin, { environment });
    assert.equal((await run()).code, 1);
    assert.match(
      `${results().scenarios[0].status} ${results().scenarios[0].reason}`,
      /^error .*proxy answered CONNECT with 403/,
    );
  });

  it('lists each client that it may have left, and registers none that cannot be deleted', async (t) => {
    let reply = { status: 504 };
    const server = await serve(t, () => reply);
    const run = (registration) =>
      runIn(t, { endpoints: { token: server.url, registration: server.url }, registration }, [
        'run',
        'features/clients/registration.feature',
      ]);
    const timedOut = await run();
    assert.equal(timedOut.results.leftovers.length, server.requests.splice(0).length);
    assert.match(timedOut.stdout, /^Left on the server: A client named .{0,400}$/m);

    reply = { status: 201, body: { client_id: 'kept' } };
    assert.match(
      (await run()).results.leftovers.join('\n'),
      /^The client "kept": .*registration\.canDelete: false.*$/,
    );
    assert.equal(server.requests.splice(0).length, 1);
    await run({ canDelete: false });
    assert.deepEqual(server.requests, []);
  });

  for (const [shape, field, status] of [
    ['comes back for ever', '', 200],
    ['is refused', '<input type="password" name="password">', 403],
  ]) {
    it(`stops posting a login form that ${shape}`, async (t) => {
      const form = `<form method="post" action="/login"><input name="username">${field}<button>Log in</button></form>`;
      const server = await serve(t, ({ url }) => ({
        ...(url === '/login' && status === 403 ? { status, body: 'Forbidden' } : { body: form }),
        headers: { 'Content-Type': 'text/html' },
      }));
      const environment = {
        endpoints: { authorization: `${server.url}/authorize`, token: `${server.url}/token` },
        clients: [WEB_APP],
        users: ['ann', 'ben', 'cy'].map((username) => ({ username, password: `${username}-password` })),
      };
      const { results } = await runIn(t, environment, ['run', 'features/tokens/codes.feature']);
      assert.ok(server.requests.filter(({ url }) => url === '/login').length <= 9);
      assert.ok(
        results.scenarios.filter(({ reason }) => /got nowhere.*login\.browser/.test(reason)).length > 10,
      );
    });
  }

  it('takes --profile for a filter, which loses nothing from a baseline', async (t) => {
    const { url } = await serve(t, () => TOKEN);
    const folder = project(t, {
      'env.json': { safety: 'shared', endpoints: { token: url }, clients: [APP] },
      'baseline.yaml': 'formatVersion: 1\nran: [TOK-050, IDT-010]\n',
    });
    const args = [
      'run',
      '--env',
      'env.json',
      '--tags',
      '@TOK-050 or @IDT-010',
      '--baseline',
      'baseline.yaml',
    ];
    assert.equal((await grantcheck(folder, [...args, '--profile', 'core'])).code, 0);
    await grantcheck(folder, [...args, '--update-baseline', '--profile', 'core']);
    assert.equal((await grantcheck(folder, args)).code, 1);
  });
});

it('lets endpoints win over mtls_endpoint_aliases', () => {
  const members = { mtls_endpoint_aliases: { token_endpoint: 'https://alias.invalid/token' } };
  const tokenUrl = (endpoints) =>
    new Server({ endpoints }, { oauth: { members } }).findEndpoint('token', true);
  assert.deepEqual(
    [tokenUrl({}), tokenUrl({ token: 'https://named.invalid/token' })],
    ['https://alias.invalid/token', 'https://named.invalid/token'],
  );
});
