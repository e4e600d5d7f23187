// Needs a process of its own: it lists the steps, and cucumber loads steps once.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { before, test } = require('node:test');
const { listSteps } = require('../../cli/step-list');
const { packageFile } = require('../../support/run/package-files');
const { stepsPage } = require('../../tools/step-reference');

let steps;
before(async () => (steps = await listSteps()));

test('every step has an example, so none is dead', () => {
  assert.deepEqual(
    steps.filter(({ example }) => !example).map(({ pattern }) => pattern),
    [],
  );
});

test('every example matches its own step and no other', () => {
  const matching = ({ example = '' }) =>
    steps.filter((step) => step.matches(example.replace(/^\w+ |\n.*/gs, '')));
  assert.deepEqual(
    steps
      .filter((step) => step.example && (matching(step).length !== 1 || matching(step)[0] !== step))
      .map(({ example }) => example),
    [],
  );
});

test('docs/steps.md is current (npm run docs)', () => {
  assert.ok(fs.readFileSync(packageFile('docs', 'steps.md'), 'utf8') === stepsPage(steps));
});
