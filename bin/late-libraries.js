// axios and cucumber load these at once, for features that few runs use: a quarter of all the modules of a short run.
// ts-node loads Node's REPL, and with it the `domain` module, which slows every event and promise from then on.
const Module = require('node:module');

const LATE = new Set([
  './check_schema',
  'form-data',
  'https-proxy-agent',
  '@cucumber/message-streams',
  'assertion-error-formatter',
  'capital-case',
  'cli-table3',
  'luxon',
  'mkdirp',
  'regexp-match-indices',
  'repl',
]);
const IMPORTER =
  /[\\/]node_modules[\\/]((axios|ts-node)[\\/]dist|@cucumber[\\/]cucumber(-expressions)?)[\\/]/;

/** Acts as the library, which it loads at its first use. @type {(load: () => any) => unknown} */
function standIn(load) {
  // A bound function can be called and constructed, and has no `prototype` of its own.
  return new Proxy(function () {}.bind(), {
    apply: (_, self, parameters) => Reflect.apply(load(), self, parameters),
    construct: (_, parameters) => Reflect.construct(load(), parameters),
    get(_, key) {
      // TypeScript's output asks this as it imports, and looks for `default` only later.
      if (key === '__esModule') return true;
      return key === 'default' && !load().__esModule ? load() : load()[key];
    },
  });
}

function deferLibraries() {
  const load = Module._load;
  Module._load = function (request, parent, ...rest) {
    const now = () => load.call(this, request, parent, ...rest);
    return LATE.has(request) && IMPORTER.test(parent?.filename) ? standIn(now) : now();
  };
}

module.exports = { deferLibraries };
