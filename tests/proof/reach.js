// `npm run reach [-- FAULT|SUBJECT…]` explores under each fault until the first disagreement.
// `npm run reach -- --honest [ODDITY…]` explores with ten seeds where there is nothing to find.
const { parseArgs } = require('node:util');
const { listDefects } = require('../../sandbox/catalogue');
const { searchSandbox } = require('../harness/explore');
const { proofsOf } = require('./catalogue');

/** Every feature about codes, refresh, revocation or scopes. A fault belongs to that of its first scenario. */
const SUBJECTS = [
  ...['codes', 'refresh', 'rotation', 'families', 'scopes', 'widening'].map((name) => `tokens/${name}`),
  'revocation',
  'histories',
];

/** RFC 7009 §3 allows it, so the model must not object, though a scenario warns of it. */
const LEGAL = 'api-checks-jwts-offline';

async function underFaults(names, { seconds = 45, seed }) {
  const proofs = proofsOf(names.length > 0 ? names : SUBJECTS).filter(({ fault }) => fault !== LEGAL);
  const times = [];
  for (const { fault, oddities, subject } of proofs) {
    const startedAt = Date.now();
    let time;
    let histories;
    const search = await searchSandbox(
      { sandbox: { faults: [fault], oddities }, seed },
      {
        seconds,
        shrinks: false,
        onFound(_found, _isShrunk, { totals }) {
          if (time !== undefined) return;
          [time, histories] = [(Date.now() - startedAt) / 1000, totals.histories];
        },
      },
    );
    const [found] = search.found.values();
    const ending = found ? `${time.toFixed(1).padStart(5)} s` : ' missed';
    const detail = found ? found.name : [...search.errors.keys()].join(' ');
    console.log(
      `${ending} ${String(histories ?? search.totals.histories).padStart(5)} histories  ${subject} ${fault}  ${detail}`,
    );
    if (found) times.push(time);
  }
  const median = times.toSorted((a, b) => a - b)[times.length >> 1] ?? 0;
  console.log(
    `Found ${times.length} of ${proofs.length} faults within ${seconds} s, half of them in ${median.toFixed(1)} s.`,
  );
  return times.length >= proofs.length * 0.9;
}

/** RFC 7009 §2 recommends what this one lacks, so a warning is right. */
const WARNED = 'only-refresh-tokens-revocable';

/** The honest sandbox, all the oddities that fit together, a tenth of those, and each that stands apart. */
function honestServers(index) {
  const named = (isApart) =>
    listDefects('oddities')
      .filter(({ apart, name }) => Boolean(apart) === isApart && name !== WARNED)
      .map(({ name }) => name);
  const all = named(false);
  return [[], all, all.filter((_, at) => at % 10 === index), ...named(true).map((name) => [name])];
}

async function whereHonest(names, { seconds = 5, seed: first }) {
  let [alarms, histories] = [0, 0];
  for (let index = 0; index < 10; index++) {
    for (const oddities of names.length > 0 ? [names] : honestServers(index)) {
      const seed = first + index;
      const { found, errors, totals } = await searchSandbox({ sandbox: { oddities }, seed }, { seconds });
      const reasons = [
        ...[...found.values()].map(({ moves, reason }) =>
          [...moves.map((move) => move.sentence), reason].join('\n  '),
        ),
        ...errors.keys(),
      ];
      console.log(
        `seed ${seed}, ${oddities.length === 1 ? oddities[0] : `${oddities.length} oddities`}: ${totals.histories} histories, ${totals.checks} checks`,
      );
      for (const reason of reasons) console.log(`  ${reason}`);
      alarms += reasons.length;
      histories += totals.histories;
    }
  }
  console.log(`${alarms} disagreements or errors in ${histories} histories.`);
  return alarms === 0;
}

const options = {
  honest: { type: 'boolean' },
  seconds: { type: 'string' },
  seed: { type: 'string', default: '1' },
};
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const terms = { seconds: values.seconds && Number(values.seconds), seed: Number(values.seed) };
(values.honest ? whereHonest : underFaults)(positionals, terms).then(
  (holds) => (process.exitCode = holds ? 0 : 1),
);
