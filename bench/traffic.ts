// `npm run bench:traffic` measures what the shipped suite asks of a server. docs/performance.md has the method.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Results } from '../support/results/results';
import { compare, withServer } from './measure';

const command = path.join(__dirname, '..', 'bin', 'grantcheck.js');
const project = mkdtempSync(path.join(tmpdir(), 'grantcheck-traffic-'));
const file = path.join(project, 'sandbox.yaml');

function target(name: string, value: number, limit: number): void {
  console.log(`  ${value <= limit ? 'met   ' : 'MISSED'} ${name}: ${value.toFixed(1)} (at most ${limit})`);
}

/** Runs the whole suite on a sandbox in a process of its own. */
function runSuite(latencyMs: number, edit = (environment: string) => environment): Promise<Results> {
  return withServer([command, 'sandbox', '--tls', '--latency', String(latencyMs), '--write', file], () => {
    writeFileSync(file, edit(readFileSync(file, 'utf8')));
    compare({ suite: [command, 'run', '--env', file, '--out', 'reports'] }, project, 1);
    return JSON.parse(readFileSync(path.join(project, 'reports', 'results.json'), 'utf8')) as Results;
  });
}

/** The cap changes only how long it takes. */
const inProduction = (environment: string): string =>
  environment.replace(/^safety: .*/m, 'safety: production\nlimits: { requestsPerSecond: 10000 }');

async function main(): Promise<void> {
  console.log('production');
  const { traffic, scenarios } = await runSuite(0, inProduction);
  const tested = scenarios.filter(({ status }) => status !== 'skipped').length;
  target(`requests for each of ${tested} rules`, (traffic?.requests ?? NaN) / tested, 4);
  target('password logins', traffic?.logins ?? NaN, 20);
  console.log('latency');
  const whole = await runSuite(50);
  console.log(`  ${whole.traffic?.requests} requests and ${whole.traffic?.logins} password logins`);
  target('seconds at 50 ms', whole.durationMs / 1000, 40);
}

void main().finally(() => rmSync(project, { recursive: true, force: true }));
