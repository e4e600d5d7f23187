const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { grantcheck, node, project, readResults, root } = require('../harness/command');
const { serve } = require('../harness/server');

/** Runs one scenario of a team's, and says whether the OAuth steps were loaded for it. */
async function runWith(t, step) {
  const { url } = await serve(t, (request, response) => response.end());
  const folder = project(t, {
    'own.feature': `Feature: Own\nScenario: One\nGiven ${step}`,
    'own.json': { safety: 'disposable', baseUrl: url },
  });
  const { stderr } = await grantcheck(folder, ['run', 'own.feature', '--env', 'own.json']);
  assert.equal(stderr, '');
  const messages = readFileSync(path.join(folder, 'reports', 'messages.ndjson'), 'utf8');
  const hasOauthSteps = /"stepDefinition".*ready to ask for a token/.test(messages);
  return { hasOauthSteps, ...readResults(folder).scenarios[0] };
}

test("a team's run that logs nobody in loads no OAuth flow", async (t) => {
  const { url } = await serve(t, (request, response) => response.end());
  const folder = project(t, {
    'own.feature': 'Feature: Own\nScenario: One\nWhen I request "GET /"\nThen I get a "200" response',
    'own.json': { safety: 'disposable', baseUrl: url },
    'list.js': "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));",
  });
  const args = [
    '-r',
    './list.js',
    path.join(root, 'bin', 'grantcheck.js'),
    'run',
    'own.feature',
    '--env',
    'own.json',
  ];
  const { stderr } = await node(args, { cwd: folder });
  assert.match(stderr, /api-client/);
  assert.doesNotMatch(stderr, /oauth.(grants|app-request)/);
});

test("a team's run loads the OAuth steps only where a line needs them, or a hint might", async (t) => {
  const [general, oauth, misspelt] = await Promise.all(
    [
      'I add "X-Shop" header equal to "7"',
      'an app is ready to ask for a token',
      'an app is redy to ask for a token',
    ].map((step) => runWith(t, step)),
  );
  assert.deepEqual([general.hasOauthSteps, oauth.hasOauthSteps], [false, true]);
  assert.doesNotMatch(general.reason ?? '', /undefined/);
  assert.equal(oauth.status, 'skipped');
  assert.match(misspelt.reason, /The nearest is: .*ready to ask for a token/);
});
