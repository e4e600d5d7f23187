// Needs a process of its own: it works before any test is declared.
const assert = require('node:assert/strict');
const { once } = require('node:events');
const http = require('node:http');
const { startSandbox } = require('../../sandbox/start');
const { packageFile } = require('../../support/run/package-files');
const { shortcutTo } = require('../harness/shortcut');
const { runOn, shippedScenarios } = require('../harness/suite');
const { testUntracked } = require('../harness/untracked');

const LOGIN =
  '<form method="post"><input name="username"><input type="password" name="password"><button>Log in</button></form>';
const ENDPOINTS = [
  'authorization',
  'token',
  'revocation',
  'introspection',
  'userinfo',
  'jwks',
  'registration',
  'deviceAuthorization',
  'pushedAuthorization',
  'endSession',
];
const ANSWERS = [
  [400, 'application/json', '{"error":"invalid_request"}'],
  [404, 'text/plain', 'Not found'],
  [500, 'text/plain', 'Broken'],
  [200, 'text/html', LOGIN],
];

async function passesNone([status, type, body]) {
  const server = http.createServer((_request, response) =>
    response.writeHead(status, { 'Content-Type': type }).end(body),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const end = shortcutTo(url, async () => ({ status, headers: { 'content-type': type }, text: body }));
  // The sandbox lends its settings, so that every scenario has the clients that it needs.
  const sandbox = await startSandbox({ tls: true });
  const results = await runOn(packageFile('environments', 'sandbox.yaml'), shippedScenarios(), {
    variables: { ...sandbox.variables, SANDBOX_ISSUER: url, SANDBOX_URL: url, SANDBOX_MTLS_URL: url },
    change(environment) {
      environment.endpoints = Object.fromEntries(ENDPOINTS.map((name) => [name, `${url}/${name}`]));
      delete environment.database;
    },
  }).finally(() => Promise.all([end(), server.close(), sandbox.close()]));
  assert.deepEqual(
    results.filter((result) => result.status === 'passed').map(({ id }) => id),
    [],
  );
  assert.ok(results.filter((result) => result.status === 'error').length > 200);
}

testUntracked(
  ANSWERS.map((answer) => [
    `a server that answers everything with ${answer[0]} passes no scenario`,
    () => passesNone(answer),
  ]),
);
