const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { node, project, root } = require('../harness/command');

const LETTERS = [...'abcdefghijkl'];

/** A program of twelve modules. Running it gives what they export, and how many came from the cache. */
function program(t) {
  const folder = project(t, {
    ...Object.fromEntries(LETTERS.map((name) => [`lib/${name}.js`, `module.exports = () => '${name}';`])),
    'lib/imports.js': "module.exports = () => import('node:os');",
    'main.js': `const vm = require('node:vm');
      let hits = 0;
      vm.Script = class extends vm.Script {
        constructor(...parameters) { super(...parameters); if (this.cachedDataRejected === false) hits++; }
      };
      require(${JSON.stringify(path.join(root, 'bin', 'code-cache'))}).useCodeCache(process.argv[2], () => true);
      const text = ${JSON.stringify(LETTERS)}.map((name) => require('./lib/' + name)()).join('');
      require('./lib/imports')().then(() => console.log(text, hits));`,
  });
  const run = async (cache = 'cache', env = {}) => {
    const { stdout, stderr } = await node(['main.js', path.join(folder, cache)], {
      cwd: folder,
      env: { NODE_DISABLE_COMPILE_CACHE: '', NODE_V8_COVERAGE: '', NO_COLOR: '1', ...env },
    });
    assert.equal(stderr, '');
    return stdout.trim();
  };
  const stored = () => path.join(folder, 'cache', fs.readdirSync(path.join(folder, 'cache'))[0]);
  return { folder, run, stored };
}

test('a second run takes its code from the cache, but for a file that has changed', async (t) => {
  const { folder, run } = program(t);
  assert.equal(await run(), 'abcdefghijkl 0');
  assert.equal(await run(), 'abcdefghijkl 12');
  // Of the same length, which is all that V8 would compare.
  fs.writeFileSync(path.join(folder, 'lib/a.js'), "module.exports = () => 'z';");
  assert.equal(await run(), 'zbcdefghijkl 11');
  assert.equal(await run('cache', { NODE_DISABLE_COMPILE_CACHE: '1' }), 'zbcdefghijkl 0');
});

test('a cache that is damaged, or that others may write, is not run', async (t) => {
  const { run, stored } = program(t);
  await run();
  const bytes = fs.readFileSync(stored());
  bytes[bytes.length - 40] ^= 1;
  fs.writeFileSync(stored(), bytes);
  assert.equal(await run(), 'abcdefghijkl 11');
  fs.writeFileSync(stored(), bytes.subarray(0, 500));
  assert.equal(await run(), 'abcdefghijkl 0');
  if (!process.getuid) return;
  fs.chmodSync(stored(), 0o666);
  assert.equal(await run(), 'abcdefghijkl 0');
  assert.equal(fs.statSync(stored()).mode & 0o777, 0o600);
});

test('a run needs no place for a cache', async (t) => {
  assert.equal(await program(t).run('main.js/cache'), 'abcdefghijkl 0');
});

test('the libraries that load late still serve axios and cucumber', () => {
  const { toFormData } = require('axios');
  const { formatterHelpers } = require('@cucumber/cucumber');
  const { CucumberExpression, ParameterTypeRegistry } = require('@cucumber/cucumber-expressions');
  const isLoaded = () => Object.keys(require.cache).some((file) => file.includes('form-data'));
  assert.equal(isLoaded(), false);
  assert.ok(toFormData({ name: 'Kiosk' }).getBuffer().includes('Kiosk'));
  assert.equal(isLoaded(), true);
  const [count] = new CucumberExpression('{int} stores', new ParameterTypeRegistry()).match('7 stores');
  assert.equal(count.getValue(null), 7);
  const summary = formatterHelpers.formatSummary({
    colorFns: {},
    testCaseAttempts: [],
    testRunDuration: { seconds: 61, nanos: 0 },
  });
  assert.match(summary, /1m01\.000s/);
});
