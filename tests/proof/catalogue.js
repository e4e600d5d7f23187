const { listDefects } = require('../../sandbox/catalogue');
const { groupBy } = require('../../support/results/tally');
const { runOnSandbox, shippedScenarios } = require('../harness/suite');

const isStrict = ({ profiles }) => profiles.every((profile) => profile === 'strict');

/** The scenario with that id, or every row of the outline with it. */
function scenariosOf(id) {
  return shippedScenarios().filter(({ tags }) => tags.includes(`@${id}`));
}

/** Each fault, with the scenarios that it names. Its subject is the feature of the first of them. */
function readProofs() {
  // Those that generated scenarios catch are proved in tests/access/faults.test.js.
  const faults = listDefects('faults').filter(({ caughtBy }) => !caughtBy[0]?.startsWith('API-'));
  return faults.map(({ name: fault, caughtBy: ids, symptom, needs: oddities = [] }) => {
    const scenarios = ids.flatMap(scenariosOf);
    return {
      subject: scenarios[0]?.file.replace(/^features\/|\.feature$/g, ''),
      fault,
      ids,
      symptom,
      oddities,
      scenarios,
    };
  });
}

/** Those with one of these names, subjects or folders; with none given, all. */
function proofsOf(names) {
  const isNamed = ({ fault, subject = '' }) =>
    [fault, subject, subject.split('/')[0]].some((name) => names.includes(name));
  return readProofs().filter((proof) => names.length === 0 || isNamed(proof));
}

/** Many sandboxes share this process, so a slow answer says nothing about any of them. */
function bePatient({ limits }) {
  limits.requestSeconds = 60;
}

/** These skip on plain HTTP, or judge it otherwise. The others are spared the handshakes, which are a tenth of a proof. */
const needsTls = ({ id }) => /^(TLS-|DEV-022|MCP-[34]30|MET-060|REG-205|SES-060)/.test(id);

/** Runs each scenario on the sandbox configuration that it is written for. */
async function runConfigured(scenarios, sandbox = {}, options = {}) {
  const configurationOf = (scenario) =>
    JSON.stringify({ tls: needsTls(scenario), inMemory: true, ...sandbox, strict: isStrict(scenario) });
  const results = [];
  for (const [text, part] of groupBy(scenarios, configurationOf)) {
    const configuration = JSON.parse(text);
    const profiles = configuration.strict ? ['strict'] : undefined;
    results.push(
      ...(await runOnSandbox(part, {
        change: bePatient,
        tidies: false,
        ...options,
        profiles,
        sandbox: configuration,
      })),
    );
  }
  return results;
}

const isRed = ({ status }) => status === 'failed' || status === 'warned';
const line = ({ id, status, reason = '' }) => `${id} ${status} ${reason}`.trim();

module.exports = { isRed, isStrict, line, proofsOf, readProofs, runConfigured, scenariosOf };
