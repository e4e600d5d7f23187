import { UsageError } from '../../support/results/errors';
import type { JudgedScenario } from '../../support/results/judged';
import type { Results } from '../../support/results/results';
import { groupBy } from '../../support/results/tally';
import { displayPath } from '../../support/run/text-file';
import { forTerminal } from './inert-text';
import type { StoredRun } from './read-results';
import { someOf } from './wording';

type Shard = StoredRun & NonNullable<Results['shard']>;

function refuse(message: string): never {
  throw new UsageError(forTerminal(message));
}

function asShard(run: StoredRun): Shard {
  const { shard } = run.results;
  if (shard && shard.index <= shard.total) return { ...run, ...shard };
  return refuse(`${displayPath(run.file)} is not a shard. Merge only runs that were made with --shard I/N.`);
}

/** Each shard may start a server of its own, as the sandbox does, on whichever port is free. */
function serverOf({ results: { environment } }: Shard): string {
  return [environment.name, environment.safety, environment.issuer, environment.baseUrl]
    .filter(Boolean)
    .join(', ')
    .replace(/(\/\/(?:localhost|127\.0\.0\.1|\[::1\])):\d+/g, '$1');
}

function requireOneRun(first: Shard, other: Shard): void {
  const aspects: [string, (shard: Shard) => string | number, string][] = [
    ['numbers of shards', ({ total }) => total, 'the same N in --shard I/N'],
    ['environments', serverOf, 'the same --env'],
    ['versions of grantcheck', ({ results }) => results.version, 'the same version'],
    ['suites', ({ suite }) => suite, 'the same features, paths and filters'],
  ];
  for (const [what, valueOf, remedy] of aspects) {
    if (valueOf(first) === valueOf(other)) continue;
    const both = [first, other]
      .map((shard) => `${displayPath(shard.file)} (${valueOf(shard)})`)
      .join(' and ');
    refuse(`${both} come from different ${what}. Run every shard with ${remedy}.`);
  }
}

function requireEachOnce(shards: Shard[], total: number): void {
  const byIndex = groupBy(shards, ({ index }) => String(index));
  for (const [index, copies] of byIndex) {
    const files = copies.map(({ file }) => displayPath(file)).join(', ');
    if (copies.length > 1) refuse(`Shard ${index}/${total} is repeated: ${files}. Name each shard once.`);
  }
  const missing = Array.from({ length: total }, (_, index) => `${index + 1}`)
    .filter((index) => !byIndex.has(index))
    .map((index) => `${index}/${total}`);
  if (missing.length) {
    const subject = missing.length > 1 ? `Shards ${someOf(missing, 10)} are` : `Shard ${missing[0]} is`;
    refuse(`${subject} missing, so the gate cannot be judged. Name the reports of all ${total} shards.`);
  }
}

function requireNoOverlap(shards: Shard[]): void {
  const owners = new Map<string, Shard>();
  for (const shard of shards)
    for (const { id } of shard.results.scenarios) {
      const owner = owners.get(id) ?? shard;
      if (owner !== shard)
        refuse(
          `${id} is in shards ${owner.index} and ${shard.index}, so they are not parts of one run. Run them again.`,
        );
      owners.set(id, shard);
    }
}

function trafficOf(parts: Results[]): Results['traffic'] {
  const total = (name: 'requests' | 'logins'): number =>
    parts.reduce((sum, { traffic }) => sum + (traffic?.[name] ?? 0), 0);
  return parts.every(({ traffic }) => traffic)
    ? { requests: total('requests'), logins: total('logins') }
    : undefined;
}

function timeSpanOf(parts: Results[]): Pick<Results, 'startedAt' | 'durationMs'> {
  const dated = parts.filter(({ startedAt }) => Number.isFinite(Date.parse(startedAt)));
  if (!dated.length) return { startedAt: '', durationMs: 0 };
  const start = Math.min(...dated.map(({ startedAt }) => Date.parse(startedAt)));
  const end = Math.max(...dated.map(({ startedAt, durationMs }) => Date.parse(startedAt) + durationMs));
  return { startedAt: new Date(start).toISOString(), durationMs: end - start };
}

/** The results that one unsharded run would have given. Refuses anything but each shard of one run, once. */
export function mergeResults(
  runs: StoredRun[],
  options: Partial<Pick<Results, 'strict' | 'failOn'>> = {},
): Results {
  const shards = runs.map(asShard).sort((a, b) => a.index - b.index);
  const first = shards[0] ?? refuse('There is nothing to merge. Name the report folder of each shard.');
  for (const shard of shards) requireOneRun(first, shard);
  requireEachOnce(shards, first.total);
  requireNoOverlap(shards);

  const parts = shards.map(({ results }) => results);
  const stops = shards.flatMap(({ index, results: { interrupted } }) =>
    interrupted === undefined ? [] : [`Shard ${index}: ${interrupted}`],
  );
  const scenarios = parts.flatMap(({ scenarios, seed }): JudgedScenario[] =>
    seed === first.results.seed ? scenarios : scenarios.map((scenario) => ({ ...scenario, seed })),
  );
  return {
    ...first.results,
    ...timeSpanOf(parts),
    shard: undefined,
    filtered: parts.some(({ filtered }) => filtered),
    strict: Boolean(options.strict) || parts.some(({ strict }) => strict),
    failOn: options.failOn,
    interrupted: stops.length ? stops.join(' ') : undefined,
    traffic: trafficOf(parts),
    oneAtATime: parts.find(({ oneAtATime }) => oneAtATime)?.oneAtATime,
    leftovers: parts.flatMap(({ leftovers }) => leftovers),
    scenarios: scenarios.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line),
  };
}
