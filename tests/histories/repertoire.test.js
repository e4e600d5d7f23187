// Needs a process of its own: it lists the steps, and cucumber loads steps once.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { Causes, readCauseEntries } = require('../../cli/findings/causes');
const { drawing } = require('../../cli/explore/draw');
const { BY_SENTENCE, MOVES, STARTS } = require('../../support/histories/repertoire');
const { RULES } = require('../../support/histories/rules');
const { CLAIMS } = require('../../support/histories/turn');
const { isCitation } = require('../../support/results/citation');
const { listSteps } = require('../../cli/step-list');
const { shippedScenarios } = require('../harness/suite');

const sentencesOf = (script) => [...script([])].map(({ sentence }) => sentence);

test('every sentence that a search can write is one step, and no other', async () => {
  const steps = await listSteps();
  assert.equal(BY_SENTENCE.size, STARTS.length + MOVES.length);
  const sentences = [...BY_SENTENCE.keys(), ...Object.values(CLAIMS)];
  assert.deepEqual(
    sentences.filter((text) => steps.filter((step) => step.matches(text)).length !== 1),
    [],
  );
});

test('every rule has a cause that exists, and proper citations', () => {
  const causes = new Causes(readCauseEntries());
  const isSound = ({ cause, sources }) => causes.named(cause) && sources.every(isCitation);
  assert.deepEqual(
    Object.values(RULES).filter((rule) => !isSound(rule)),
    [],
  );
});

test('a shipped history has the tags that its moves call for', () => {
  const isWrong = ({ steps, tags }) =>
    steps
      .flatMap(({ text }) => BY_SENTENCE.get(text) ?? [])
      .some(
        ({ safety, tag = '@ownUser' }) =>
          !tags.includes(tag) ||
          !tags.includes('@ownUser') ||
          (tags.includes('@productionSafe') && safety !== 'production'),
      );
  assert.deepEqual(
    shippedScenarios()
      .filter(isWrong)
      .map(({ id }) => id),
    [],
  );
});

test('a seed draws the same histories again, and another seed others', () => {
  const [first, again, other] = [7, 7, 8].map((seed) =>
    [0, 1, 2].map(drawing(seed, 'shared')).map(sentencesOf),
  );
  assert.deepEqual(first, again);
  assert.notDeepEqual(first, other);
  assert.notDeepEqual(first[0], first[1]);
});

test('production gets no replay, race, forgery or administration, and a shared server no change to a user', () => {
  const drawn = (safety) => [...Array(100).keys()].map(drawing(1, safety)).flatMap(sentencesOf).join('\n');
  const harsh =
    /replays|at once|administrator|newly registered|sends the|only the app's id|with the (first|previous) refresh token|another.* refreshes/;
  assert.doesNotMatch(drawn('production'), harsh);
  assert.match(drawn('shared'), harsh);
  assert.doesNotMatch(drawn('shared'), /disables|password$/m);
  assert.match(drawn('disposable'), /disables/);
});
