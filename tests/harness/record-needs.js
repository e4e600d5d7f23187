// `npm run needs` runs the suite on the sandbox, and records what each scenario asks of its environment.
const fs = require('node:fs');
const { Management } = require('../../support/oauth/management/management');
const { Skip } = require('../../support/results/errors');
const { packageFile } = require('../../support/run/package-files');
const { Actors } = require('../../support/run/scenario/actors');
const { starter } = require('../../support/run/scenario/guard-step');
const { Server } = require('../../support/run/server/server');
const { runOnSandbox, shippedScenarios } = require('./suite');

/** Introspection is one witness among others, and a scenario that waits words its own need better. */
const INCIDENTAL = /shortLived|endpoints\.introspection/;
const needs = new Map();
const nothing = { clients: [], users: [], endpoints: {} };

/** Each call is also put to a `bare` twin that has nothing, whose skip words the need as a run would. */
function watch(type, methods, bare) {
  for (const method of methods) {
    const original = type.prototype[method];
    type.prototype[method] = function (...parameters) {
      const result = original.apply(this, parameters);
      const scenario = starter.getStore()?.world?.scenario;
      try {
        // A rule about every answer takes whichever apps there are.
        if (scenario && !scenario.tags.includes('@last')) original.apply(bare(scenario, method), parameters);
      } catch (error) {
        if (!(error instanceof Skip)) throw error;
        if (!INCIDENTAL.test(error.fix))
          needs.set(error.fix, (needs.get(error.fix) ?? new Set()).add(scenario.id));
      }
      return result;
    };
  }
}

watch(Actors, ['app', 'anotherApp', 'user', 'anotherUser'], (scenario, method) => {
  const users = method === 'anotherUser' ? [{}] : [];
  return new Actors({ scenario, environment: { ...nothing, users } });
});
watch(Server, ['endpoint', 'requireClaim'], () => new Server(nothing, {}));
watch(Management, ['binding'], () => ({ settings: {} }));

runOnSandbox(shippedScenarios()).then(() => {
  const entries = [...needs.keys()].sort().map((fix) => [fix, [...needs.get(fix)].sort().join(' ')]);
  fs.writeFileSync(
    packageFile('features', 'needs.json'),
    `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`,
  );
  console.log(`Recorded ${entries.length} needs.`);
});
