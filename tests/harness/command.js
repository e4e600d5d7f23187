const { spawn } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const root = path.join(__dirname, '..', '..');

/** A fresh folder, with a space in its name, that holds the given files until the test ends. */
function project(t, files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'grantcheck test ')));
  t.after(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    const isText = typeof content === 'string' || Buffer.isBuffer(content);
    fs.writeFileSync(path.join(folder, name), isText ? content : JSON.stringify(content));
  }
  return folder;
}

/** Runs a Node program. The promise carries the process as `child`. */
function node(args, { cwd, env, program = process.execPath }) {
  const inherited = { ...process.env, NO_COLOR: '1', GITHUB_STEP_SUMMARY: '' };
  const child = spawn(program, args, {
    cwd,
    env: { ...inherited, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  const ended = new Promise((resolve) => child.on('close', (code) => resolve({ code, ...output })));
  return Object.assign(ended, { child });
}

/** V8 would spend a third of a short run on optimising code that is about to end, and on growing its heap. */
const SHORT_LIVED = ['--interrupt-budget=1000000', '--liftoff-only', '--min-semi-space-size=16'];

/** Runs the real command in a folder. */
function grantcheck(cwd, args, env) {
  return node([...SHORT_LIVED, path.join(root, 'bin', 'grantcheck.js'), ...args], { cwd, env });
}

function readResults(folder, out = 'reports') {
  return JSON.parse(fs.readFileSync(path.join(folder, out, 'results.json'), 'utf8'));
}

module.exports = { grantcheck, node, project, readResults, root };
