// A scenario stops at the first thing that it lacks. What it would have asked for next is known from
// features/needs.json, which `npm run needs` records on the sandbox.
import fs from 'node:fs';
import type { ScenarioResult } from '../../support/results/results';
import { packageFile } from '../../support/run/package-files';

/** By the fix that would supply it: the scenarios that need it, with spaces between. */
export type RecordedNeeds = Record<string, string>;

export function readNeeds(): RecordedNeeds {
  return JSON.parse(fs.readFileSync(packageFile('features', 'needs.json'), 'utf8')) as RecordedNeeds;
}

/** A quoted value is one word, and so is all that follows a negation. */
const wordsOf = (fix: string): string[] =>
  (fix.match(/"[^"]*"|\b(?:not|no|without) .*|[^\s,]+/g) ?? []).filter(
    (word) => !/^(and|grants?|with|the|that|a)$/.test(word),
  );

/** A client that fits a narrow role fits a wider one too. A second client takes a first. */
export function supplies(fix: string, need: string): boolean {
  if (
    fix === need ||
    (fix === 'give two resources an indicator each' && need === 'give a resource an indicator')
  )
    return true;
  if (![fix, need].every((each) => /^add a (\w+ ){0,3}client\b/.test(each))) return false;
  const [given, wanted] = [wordsOf(fix), wordsOf(need)];
  return (
    given.includes('shortLived') === wanted.includes('shortLived') &&
    wanted.every((word) => given.includes(word))
  );
}

/** `doctor` stops each scenario at its first request. */
const gotUnderWay = ({ status, notReached, steps }: ScenarioResult): boolean =>
  status !== 'skipped' || (notReached === true && steps.some((step) => step.status !== 'not run'));

/** A need is met where it stopped no scenario, and one that has it got under way. Any other is taken to be lacking. */
export class Needs {
  private readonly byScenario = new Map<string, string[]>();
  private readonly lacking = new Set<string>();
  /** By a step's text, where it stopped scenarios and let none through. */
  private readonly stoppers = new Map<string, string>();

  constructor(scenarios: readonly ScenarioResult[], recorded: RecordedNeeds) {
    const skipped = scenarios.filter(({ status, fix }) => status === 'skipped' && fix);
    const missed = new Set(skipped.map(({ fix }) => fix));
    const started = new Set(scenarios.filter(gotUnderWay).map(({ id }) => id));
    const met: string[] = [];
    for (const [need, list] of Object.entries(recorded)) {
      const ids = list.split(' ');
      for (const id of ids) this.byScenario.set(id, [...(this.byScenario.get(id) ?? []), need]);
      if (!missed.has(need) && ids.some((id) => started.has(id))) met.push(need);
    }
    for (const need of Object.keys(recorded)) {
      // What the server offers is taken on trust until a scenario finds it missing.
      const isOpen = !need.includes(', if the server') && !met.some((fix) => supplies(fix, need));
      if (missed.has(need) || isOpen) this.lacking.add(need);
    }
    for (const { steps, fix = '' } of skipped) {
      const stopped = steps.find(({ status }) => status === 'stopped');
      if (stopped && !(fix in recorded)) this.stoppers.set(stopped.text, fix);
    }
    for (const { text, status } of scenarios.flatMap(({ steps }) => steps))
      if (status === 'passed') this.stoppers.delete(text);
  }

  /** All that a skipped scenario lacks, as fixes. */
  lackedBy({ id, fix, steps }: ScenarioResult): string[] {
    const later = steps.flatMap(
      ({ text, status }) => (status === 'not run' && this.stoppers.get(text)) || [],
    );
    const recorded = (this.byScenario.get(id) ?? []).filter((need) => this.lacking.has(need));
    return [...new Set([...(fix ? [fix] : []), ...recorded, ...later])];
  }
}
