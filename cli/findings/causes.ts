import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import type { Severity } from '../../support/results/findings';
import type { ScenarioResult } from '../../support/results/results';
import { packageFile } from '../../support/run/package-files';

/** One thing that can be wrong with a server, and what to tell people about it. */
export interface Cause {
  id: string;
  title: string;
  severity: Severity;
  harm: string;
  fix: string;
  cwe?: number;
  /** A key of features/promises.yaml. */
  promise?: string;
  /** Scenarios or causes. Where one of them is seen too, this cause is only a symptom of that one. */
  symptomOf?: string[];
}

/** An entry of a subject's file. One with no title adds scenarios to a cause that another file defines. */
export interface CauseEntry extends Partial<Cause> {
  id: string;
  file: string;
  scenarios?: string[];
  /** Rules about the form of a refusal, which belong here when there was no refusal at all. */
  ifAccepted?: string[];
  /** Rules that a valid request is heeded, which belong here when it was turned away. */
  ifRefused?: string[];
  /** As `symptomOf`, but for single scenarios, which leave the rest of their cause a finding of its own. */
  explainedBy?: Record<string, string[]>;
}

type Named = Pick<ScenarioResult, 'id' | 'file' | 'tags' | 'cause'>;

const readYaml = (file: string): unknown => parse(fs.readFileSync(packageFile('features', file), 'utf8'));

function causeFiles(): string[] {
  return fs
    .readdirSync(packageFile('features'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.findings.yaml'))
    .sort()
    .map((file) => file.replaceAll(path.sep, '/'));
}

export function readCauseEntries(): CauseEntry[] {
  return causeFiles().flatMap((file) =>
    Object.entries((readYaml(file) ?? {}) as Record<string, CauseEntry>).map(([id, entry]) => ({
      ...entry,
      id,
      file,
    })),
  );
}

function indexOf(entries: CauseEntry[]) {
  const index = {
    defined: new Map<string, Cause>(),
    usual: new Map<string, string>(),
    accepted: new Map<string, string>(),
    refused: new Map<string, string>(),
    explained: new Map(entries.flatMap(({ explainedBy = {} }) => Object.entries(explainedBy))),
  };
  for (const entry of entries) {
    if (entry.title) index.defined.set(entry.id, entry as Cause);
    for (const scenario of entry.scenarios ?? []) index.usual.set(scenario, entry.id);
    for (const scenario of entry.ifAccepted ?? []) index.accepted.set(scenario, entry.id);
    for (const scenario of entry.ifRefused ?? []) index.refused.set(scenario, entry.id);
  }
  return index;
}

/** `TOK-020` for its row `TOK-020b`. */
export function outlineOf(id: string): string {
  return id.replace(/(?<=^[A-Z]+-\d+)[a-z]$/, '');
}

/** The causes that ship beside the features, and which scenario shows which. */
export class Causes {
  readonly promises = readYaml('promises.yaml') as Record<string, { title: string; shownBy: string[] }>;
  private readonly files: Set<string>;
  private indexed?: ReturnType<typeof indexOf>;

  constructor(private readonly entries?: CauseEntry[]) {
    const files = entries?.map(({ file }) => file) ?? causeFiles();
    this.files = new Set(files.map((file) => `features/${file.replace('.findings.yaml', '.feature')}`));
  }

  /** Read on first use, since a run of a team's own scenarios needs none of it. */
  private get index(): ReturnType<typeof indexOf> {
    return (this.indexed ??= indexOf(this.entries ?? readCauseEntries()));
  }

  named(id: string | undefined): Cause | undefined {
    return id === undefined ? undefined : this.index.defined.get(id);
  }

  /** The check's own word comes first, then a tag, the row's entry and its outline's. */
  of(scenario: Named): Cause | undefined {
    const tagged = scenario.tags.findLast((tag) => tag.startsWith('@cause-'))?.slice('@cause-'.length);
    return this.named(scenario.cause) ?? this.named(tagged) ?? this.listed('usual', scenario);
  }

  ifAccepted(scenario: Named): Cause | undefined {
    return this.listed('accepted', scenario);
  }

  ifRefused(scenario: Named): Cause | undefined {
    return this.listed('refused', scenario);
  }

  /** The scenarios and causes that would explain this breach, if they were seen too. The closest come first. */
  widerThan(scenario: Named, shown: Cause): string[] {
    const isListed = [this.of(scenario), this.ifAccepted(scenario)].includes(shown);
    const ids = isListed ? [scenario.id, outlineOf(scenario.id)] : [];
    return [...ids.flatMap((id) => this.index.explained.get(id) ?? []), ...(shown.symptomOf ?? [])];
  }

  /** A team may give a scenario of its own an id that one of ours has. */
  private listed(kind: 'usual' | 'accepted' | 'refused', { id, file }: Named): Cause | undefined {
    if (file && !this.files.has(file)) return undefined;
    const list = this.index[kind];
    return this.named(list.get(id) ?? list.get(outlineOf(id)));
  }
}

let shipped: Causes | undefined;

export function shippedCauses(): Causes {
  return (shipped ??= new Causes());
}
