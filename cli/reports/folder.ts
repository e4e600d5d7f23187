import type { CommanderError } from 'commander';
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
} from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf, UsageError } from '../../support/results/errors';
import { displayPath } from '../../support/run/text-file';

/** What only our own file of each name holds, in every release. */
const SIGNATURES = {
  'results.json': '"rerunArguments":',
  'junit.xml': '<testsuites name="grantcheck on ',
  'summary.md': /^## \S+ grantcheck: /,
  'report.html': '<b>grantcheck</b> on <b>',
  'results.sarif': '"id": "grantcheck/',
  'messages.ndjson': '"name":"Admit the scenario"',
  'access.feature': 'These scenarios are made at each run',
  'cucumber.html': '"name":"Admit the scenario"',
};
export type ReportName = keyof typeof SIGNATURES;
const NAMES = Object.keys(SIGNATURES) as ReportName[];
const DRAFT = '.grantcheck-draft-';

/** A part at a time, since the last run's reports may be larger than all that this run holds. */
function holds(file: string, text: string): boolean {
  const [descriptor, part] = [openSync(file, 'r'), Buffer.allocUnsafe(1 << 18)];
  try {
    for (let at = 0; ; at += part.length - Buffer.byteLength(text)) {
      const length = readSync(descriptor, part, 0, part.length, at);
      if (part.subarray(0, length).includes(text)) return true;
      if (length < part.length) return false;
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Turns a full disk or a bad folder into a message that names the fix. */
export function explained(cause: unknown, out: string): unknown {
  const { syscall, code } = cause as NodeJS.ErrnoException;
  if (!syscall) return cause;
  const problem = /^E(NOSPC|DQUOT|FBIG)$/.test(code ?? '')
    ? ': the disk is full. Make room, or choose another --out.'
    : ` (${messageOf(cause)}). Choose another --out.`;
  return new UsageError(`The reports could not be written to ${out}${problem}`, { cause });
}

/** The folder of `--out`. A report appears there whole or not at all, and never in place of someone else's file. */
export class ReportFolder {
  constructor(readonly out: string) {}

  pathOf(name: ReportName): string {
    return path.join(this.out, name);
  }

  /** Where a report is written until `publish`. */
  draftOf(name: ReportName): string {
    return path.join(this.out, DRAFT + name);
  }

  holdsShard(): boolean {
    const file = this.pathOf('results.json');
    return existsSync(file) && /"shard":\s*\{/.test(readFileSync(file, 'utf8'));
  }

  /** Removes the reports of an earlier run, which must not be taken for this one's. */
  clear(): void {
    this.writing(() => {
      for (const name of NAMES.filter((each) => this.isOurs(each))) rmSync(this.pathOf(name));
      this.discardDrafts();
    });
  }

  open(): void {
    this.refuseStrangers(NAMES);
    this.writing(() => mkdirSync(this.out, { recursive: true }));
  }

  /** Puts those of these reports that have a draft in place. */
  publish(names = NAMES): void {
    const drafted = names.filter((name) => existsSync(this.draftOf(name)));
    this.refuseStrangers(drafted);
    this.writing(() => drafted.forEach((name) => renameSync(this.draftOf(name), this.pathOf(name))));
  }

  writing<T>(write: () => T): T {
    try {
      return write();
    } catch (cause) {
      throw explained(cause, this.out);
    }
  }

  private discardDrafts(): void {
    for (const name of existsSync(this.out) ? readdirSync(this.out) : [])
      if (name.startsWith(DRAFT)) rmSync(path.join(this.out, name));
  }

  private refuseStrangers(names: ReportName[]): void {
    const stranger = names.find((name) => existsSync(this.pathOf(name)) && !this.isOurs(name));
    if (!stranger) return;
    throw new UsageError(
      `${displayPath(path.resolve(this.pathOf(stranger)))} was not written by grantcheck, and a report would ` +
        'overwrite it. Move it, or choose another --out.',
    );
  }

  private isOurs(name: ReportName): boolean {
    try {
      const [file, signature] = [this.pathOf(name), SIGNATURES[name]];
      return typeof signature === 'string'
        ? holds(file, signature)
        : signature.test(readFileSync(file, 'utf8'));
    } catch {
      return false;
    }
  }
}

/** A mistyped command line is a failed start too. A shard's folder is spared where it may be a merge's input. */
export function clearingReports(error: CommanderError): never {
  const { values, positionals } = parseArgs({ options: { out: { type: 'string' } }, strict: false });
  const folder = new ReportFolder(typeof values.out === 'string' ? values.out : 'reports');
  if (error.exitCode !== 0 && !(positionals[0] === 'merge' && folder.holdsShard())) folder.clear();
  throw error;
}
