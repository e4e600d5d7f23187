// Runs scenarios in this process, through the same runner as the command.
const path = require('node:path');
const { Cucumber } = require('../../cli/run/cucumber');
const { execute } = require('../../cli/run/execute');
const { readFeatures } = require('../../cli/run/features');
const { Overlap } = require('../../cli/run/overlap');
const { loadSteps } = require('../../cli/run/support-code');
const { environmentIn, loadEnvironment } = require('../../support/run/environment/load');
const { Source } = require('../../support/run/environment/source');
const { packageFile } = require('../../support/run/package-files');
const { Run } = require('../../support/run/run');
const { readTextFile } = require('../../support/run/text-file');
const { World } = require('../../support/world');
const { project } = require('./command');

let started;
let shipped;
let source;

/** Cucumber loads steps once in a process, so a test file that has its own calls this first. */
function useSteps(patterns) {
  started ??= loadSteps(patterns).then(async (library) => {
    const cucumber = new Cucumber(library);
    await cucumber.start();
    return cucumber;
  });
  return started;
}

function scenariosIn(paths) {
  return readFeatures(paths, false).flatMap((feature) => feature.scenarios);
}

function shippedScenarios() {
  return (shipped ??= scenariosIn([packageFile('features')]));
}

/** Hundreds of runs in a row have the same environment file, with other variables. */
function sourceOf(file) {
  const text = readTextFile(file);
  if (source?.file !== file || source.text !== text) source = new Source(file, text);
  return source;
}

/**
 * `change` may edit the loaded environment before the run opens. With `probes`, it first sees whether grants may
 * overlap, as the command does. Without `tidies`, the run's tokens are not revoked at its end.
 */
async function runOn(
  environmentFile,
  scenarios,
  {
    variables = {},
    change,
    profiles,
    seed = 1,
    concurrency = 16,
    overlapOwn = false,
    probes = false,
    tidies = true,
  } = {},
) {
  const cucumber = await useSteps();
  const loaded = environmentIn(sourceOf(environmentFile), variables);
  change?.(loaded.environment);
  const run = await Run.open(loaded, { seed, profiles, concurrency });
  const mayOverlap = probes ? (some) => run.use(Overlap).isHarmless(some) : undefined;
  const results = await execute(cucumber, run, scenarios, { concurrency, overlapOwn, mayOverlap }).finally(
    () => (tidies ? run.close() : run.transport.close()),
  );
  return Object.assign(results, { leftovers: run.leftovers });
}

/** `sandbox` holds the options of startSandbox. One that is kept in memory is reached by the shortcut. */
async function runOnSandbox(scenarios, { sandbox: settings, ...options } = {}) {
  const { startSandbox } = require(settings?.inMemory ? './shortcut' : '../../sandbox/start');
  const sandbox = await startSandbox({ tls: true, ...settings });
  try {
    return await runOn(packageFile('environments', 'sandbox.yaml'), scenarios, {
      ...options,
      variables: sandbox.variables,
    });
  } finally {
    await sandbox.close();
  }
}

/** Runs Gherkin text against an environment object, whose safety is disposable unless it says otherwise. */
function runFeature(t, gherkin, environment, { files, ...options } = {}) {
  const folder = project(t, {
    'test.feature': gherkin,
    'test.json': { safety: 'disposable', ...environment },
    ...files,
  });
  return runOn(path.join(folder, 'test.json'), scenariosIn([path.join(folder, 'test.feature')]), options);
}

/** A World with no scenario around it. */
async function openWorld(t, environment) {
  const folder = project(t, { 'test.json': { safety: 'disposable', ...environment } });
  const run = await Run.open(loadEnvironment(path.join(folder, 'test.json')), { seed: 1 });
  t.after(() => run.close());
  const world = new World({ attach() {}, log() {}, link() {}, parameters: {} });
  world.begin({ run, scenario: { id: 'test', tags: [], steps: [] } });
  return world;
}

module.exports = { openWorld, runFeature, runOn, runOnSandbox, scenariosIn, shippedScenarios, useSteps };
