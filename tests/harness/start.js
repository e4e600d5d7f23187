// `npm test`. Given files, it runs those. Else it runs all, and lets most share a few processes: loading the suite
// and warming it up would take longer than the tests of most files.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { globSync } = require('glob');
const { root } = require('./command');

const SHARED_PROCESSES = 3;
const OWN_PROCESS = /^\/\/ Needs a process of its own/;

/** With few cores, V8's helper threads and eager optimising only take time from the tests. */
const V8_FLAGS = [
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  '--initial-old-space-size=512',
  '--single-threaded-gc',
  '--interrupt-budget=1000000',
  '--liftoff-only',
];

function runTests(args) {
  const loader = ['--require', path.join(root, 'bin', 'typescript.js')];
  const test = ['--test', '--test-concurrency=3', '--test-reporter=spec'];
  return (
    spawnSync(process.execPath, [...loader, ...V8_FLAGS, ...test, ...args], { stdio: 'inherit' }).status ?? 1
  );
}

/** The source of a module for each process. The proofs take longest, so they start first. */
function planProcesses() {
  const files = globSync('tests/**/*.test.js', { cwd: root, posix: true }).sort();
  const load = (file) => `require(${JSON.stringify(path.join(root, file))})`;
  const alone = files.filter((file) => OWN_PROCESS.test(fs.readFileSync(path.join(root, file), 'utf8')));
  const suites = files
    .filter((file) => !alone.includes(file))
    .map((file) => `require('node:test').describe(${JSON.stringify(file)}, () => void ${load(file)});`);
  const shares = Array.from({ length: SHARED_PROCESSES }, (_, share) =>
    suites.filter((_, index) => index % SHARED_PROCESSES === share).join('\n'),
  );
  const isProof = (file) => file.startsWith('tests/proof/');
  return [...alone.filter(isProof).map(load), ...shares, ...alone.filter((file) => !isProof(file)).map(load)];
}

function runAll(options) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'grantcheck-tests-'));
  try {
    const modules = planProcesses().map((source, index) => {
      const file = path.join(folder, `${String(index).padStart(3, '0')}.cjs`);
      fs.writeFileSync(file, source);
      return file;
    });
    return runTests([...options, ...modules]);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

const args = process.argv.slice(2);
process.exitCode = args.every((arg) => arg.startsWith('-')) ? runAll(args) : runTests(args);
