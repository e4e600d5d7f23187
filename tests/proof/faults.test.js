// Needs a process of its own: it works before any test is declared.
// ONLY=tokens/dpop,code-race limits this to the faults of these subjects, folders or names.
const assert = require('node:assert/strict');
const { testUntracked } = require('../harness/untracked');
const { isRed, line, proofsOf, runConfigured } = require('./catalogue');

const proofs = proofsOf(process.env.ONLY?.split(',') ?? []);

assert.notEqual(proofs.length, 0, 'ONLY names no fault, subject or folder of features/.');

async function prove({ fault, symptom, oddities, scenarios }) {
  assert.notEqual(scenarios.length, 0);
  const results = await runConfigured(scenarios, { faults: [fault], oddities });
  assert.deepEqual(results.filter((result) => !isRed(result)).map(line), []);
  if (symptom)
    for (const { id, reason } of results)
      assert.match(reason, symptom, `${id} does not say ${symptom}: ${reason}`);
  if (oddities.length === 0) return;
  const honest = await runConfigured(scenarios, { oddities });
  assert.deepEqual(honest.filter(({ status }) => status !== 'passed').map(line), []);
}

testUntracked(
  proofs.map((proof) => [`${proof.fault} turns ${proof.ids.join(', ')} red`, () => prove(proof)]),
  4,
);
