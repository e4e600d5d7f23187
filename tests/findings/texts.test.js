const assert = require('node:assert/strict');
const { test } = require('node:test');
const { Causes, outlineOf, readCauseEntries } = require('../../cli/findings/causes');
const { severities } = require('../../support/results/findings');
const { shippedScenarios } = require('../harness/suite');

const entries = readCauseEntries();
const causes = new Causes(entries);
const scenarios = shippedScenarios();
const breaking = (list, holds) =>
  list.filter((entry) => !holds(entry)).map(({ file, id }) => `${file} ${id}`);
const repeated = (list) => list.filter((item, at) => list.indexOf(item) !== at);
const definitions = entries.filter(({ title }) => title);

test('every shipped scenario has a cause', () => {
  assert.deepEqual(
    breaking(scenarios, (scenario) => causes.of(scenario)),
    [],
  );
});

test('a cause has a title that is no sentence, a severity, a harm and a fix', () => {
  const promises = Object.keys(causes.promises);
  const isWhole = ({ id, title, severity, harm, fix, cwe = 1, promise = promises[0] }) =>
    /^[a-z\d]+(-[a-z\d]+)*$/.test(id) &&
    /^[A-Z].{10,89}[^.]$/.test(title) &&
    severities.includes(severity) &&
    [harm, fix].every((text) => /^[A-Z].+\.$/.test(text ?? '')) &&
    Number.isInteger(cwe) &&
    promises.includes(promise);
  assert.deepEqual(breaking(definitions, isWhole), []);
});

test('a promise is shown by causes that name it', () => {
  for (const [id, { shownBy }] of Object.entries(causes.promises))
    for (const cause of shownBy) assert.equal(causes.named(cause)?.promise, id, cause);
});

test('a cause is defined once, and other files only add scenarios to it', () => {
  assert.deepEqual(repeated(definitions.map(({ id }) => id)), []);
  assert.deepEqual(repeated(definitions.map(({ title }) => title)), []);
  const joining = ['id', 'file', 'scenarios', 'ifAccepted', 'ifRefused', 'explainedBy'];
  const defining = [...joining, 'title', 'severity', 'harm', 'fix', 'cwe', 'promise', 'symptomOf'];
  const isSound = (entry) =>
    causes.named(entry.id) &&
    Object.keys(entry).every((key) => (entry.title ? defining : joining).includes(key));
  assert.deepEqual(breaking(entries, isSound), []);
});

test('every scenario that a cause names exists, and is listed once', () => {
  const ids = new Set(scenarios.flatMap(({ id }) => [id, outlineOf(id)]));
  for (const key of ['scenarios', 'ifAccepted', 'ifRefused', 'symptomOf']) {
    const listed = entries.flatMap((entry) => entry[key] ?? []);
    assert.deepEqual(
      listed.filter((id) => !ids.has(id) && !(key === 'symptomOf' && causes.named(id))),
      [],
    );
    if (key !== 'symptomOf') assert.deepEqual(repeated(listed), []);
  }
});

test('a scenario is explained in the entry of its own cause, by what exists', () => {
  const rowsOf = (named) => scenarios.filter(({ id }) => [id, outlineOf(id)].includes(named));
  const isSound = ({ id, explainedBy = {} }) =>
    Object.entries(explainedBy).every(
      ([row, wider]) =>
        rowsOf(row).some((scenario) => causes.of(scenario).id === id) &&
        wider.every((named) => causes.named(named) ?? rowsOf(named).length > 0),
    );
  assert.deepEqual(breaking(entries, isSound), []);
});
