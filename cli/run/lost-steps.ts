// Gherkin takes any line that it does not understand below a title for a description, and drops it without a word.
import { dialects } from '@cucumber/gherkin';
import type * as messages from '@cucumber/messages';
import { UsageError } from '../../support/results/errors';
import { nearest } from '../../support/run/nearest';
import type { Scenario } from '../../support/run/scenario/scenario';
import { oddSpaceFix } from '../../support/run/text-file';
import type { FeatureFile } from './features';

type Titled = Pick<messages.Scenario, 'description' | 'location'>;

const ODD_SPACE = /[\t\u00a0\u2000-\u200b\u202f\u3000\ufeff]/g;

class Reader {
  private readonly keywords: string[];
  private readonly lines: string[];

  constructor(
    private readonly source: string,
    private readonly uri: string,
    language: string,
    private readonly isStep: (text: string) => boolean,
  ) {
    const { given = [], when = [], then = [], and = [], but = [] } = dialects[language] ?? {};
    const all = [...given, ...when, ...then, ...and, ...but, 'Given', 'When', 'Then', 'And', 'But'];
    this.keywords = [...new Set(all.map((word) => word.trim()))].filter((word) => word !== '*');
    this.lines = source.split('\n');
  }

  /** @param holdsSteps Steps may stand here, so a line is suspect for its keyword alone. */
  lostStep({ description, location }: Titled, holdsSteps: boolean): string | undefined {
    const lines = description.split('\n').filter((line) => line.trim());
    const lost = lines.find((line, index) => this.wasMeantAsStep(line, holdsSteps, lines[index - 1]));
    if (lost === undefined) return undefined;
    const line = this.lines.findIndex((each, at) => at >= location.line && each.trim() === lost.trim()) + 1;
    const fix = holdsSteps
      ? 'Start it with Given, When, Then or And, in that spelling and with a space after it.'
      : 'Put it below a line that starts with "Scenario:" or "Background:", in that spelling.';
    return (
      `${this.uri}:${line} looks like a step, but is read as a description and would never run. ` +
      `${oddSpaceFix(this.source, line) ?? fix} If it is a remark, start it with #.`
    );
  }

  private wasMeantAsStep(written: string, holdsSteps: boolean, previous?: string): boolean {
    const line = written.replace(ODD_SPACE, ' ').replace(/ +/g, ' ').trim();
    const keyword = this.keywords.find((word) => line.toLowerCase().startsWith(word.toLowerCase()));
    const afterKeyword = line.slice(keyword?.length ?? 0);
    const [, first = '', rest = ''] = /^(?:[-*•\d.)]+ ?)?(\S+) (.*)/.exec(line) ?? [];
    const isMisspelt = nearest(first.replace(/[:,]$/, ''), this.keywords) !== undefined && first.length > 2;
    if (keyword && this.isStep(afterKeyword.replace(/^[:,]? ?/, ''))) return true;
    if (isMisspelt && this.isStep(rest)) return true;
    if (!holdsSteps) return false;
    if (
      this.isStep(line.replace(/^[-*•\d.)]+ ?/, '')) ||
      this.isStep(rest) ||
      /^("""|```|\|.*\|$)/.test(line)
    )
      return true;
    // Prose that runs on from the line before may start with "and" or "when" too.
    const isRunOn = previous !== undefined && !/[.:!?]\s*$/.test(previous) && !/["']/.test(line);
    return keyword !== undefined && /^[:,]? /.test(afterKeyword) && !isRunOn;
  }
}

function outlineMistake(outline: messages.Scenario, { steps, file }: Scenario): string | undefined {
  const isBare = outline.examples.length === 0 && /outline|template/i.test(outline.keyword);
  if (outline.examples.length === 0 && !isBare) return undefined;
  const place = `The outline at ${file}:${outline.location.line}`;
  if (outline.examples.length > 0 && steps.length === 0 && outline.steps.length > 0)
    return `${place} has no row of examples, so it checks nothing. Add one, or remove it.`;
  const written = JSON.stringify(
    outline.steps.map(({ text, docString, dataTable }) => [text, docString, dataTable]),
  );
  const columns = outline.examples.flatMap(
    ({ tableHeader }) => tableHeader?.cells.map(({ value }) => value) ?? [],
  );
  const unused = columns.filter((name) => !written.includes(`<${name}>`) && !/^(id|case)$/.test(name));
  const left = [...JSON.stringify(steps).matchAll(/<([\w -]+)>/g)].map(([, name = '']) => name);
  const name = left.find(
    (each) =>
      written.includes(`<${each}>`) &&
      !written.includes(`</${each}>`) &&
      (isBare || columns.includes(each) || (each.length > 2 && nearest(each, unused))),
  );
  return (
    name && `${place} has no column "${name}" in its examples, so <${name}> is not filled. Mend the name.`
  );
}

/**
 * Gives each of a team's scenarios that would not run as it was written its `mistake`. A step outside any scenario
 * is a UsageError.
 */
export function markMistakes(features: FeatureFile[], isStep: (text: string) => boolean): void {
  for (const { source, scenarios, document } of features) {
    const { feature, uri = '' } = document ?? {};
    if (!feature || scenarios.some(({ shipped }) => shipped)) continue;
    const reader = new Reader(source, uri, feature.language, isStep);
    const byId = new Map<string | undefined, Scenario[]>();
    for (const each of scenarios) {
      const id = each.pickle.astNodeIds[0];
      byId
        .set(id, byId.get(id) ?? [])
        .get(id)
        ?.push(each);
    }
    const visit = (holder: messages.Feature | messages.Rule, inherited?: string): void => {
      const outside = reader.lostStep(holder, false);
      if (outside) throw new UsageError(outside);
      let shared = inherited;
      for (const { background, scenario, rule } of holder.children as messages.FeatureChild[]) {
        if (background) shared ??= reader.lostStep(background, true);
        if (rule) visit(rule, shared);
        if (!scenario) continue;
        const [lost] = [scenario, ...scenario.examples].flatMap((each) => reader.lostStep(each, true) ?? []);
        for (const each of byId.get(scenario.id) ?? [])
          each.mistake = shared ?? lost ?? outlineMistake(scenario, each);
      }
    };
    visit(feature);
  }
}

/** A scenario with no steps for each outline with no rows, which would otherwise vanish. */
export function picklesOfEmptyOutlines({ feature, uri = '' }: messages.GherkinDocument): messages.Pickle[] {
  const within = (
    holder: messages.Feature | messages.Rule,
    above: readonly messages.Tag[],
  ): messages.Pickle[] =>
    (holder.children as messages.FeatureChild[]).flatMap(({ scenario, rule }) => {
      const outer = [...above, ...holder.tags];
      if (rule) return within(rule, outer);
      if (!scenario?.examples.length || scenario.examples.some(({ tableBody }) => tableBody.length > 0))
        return [];
      const { id, name, location } = scenario;
      const tags = [...outer, ...scenario.tags].map((tag) => ({ name: tag.name, astNodeId: tag.id }));
      return {
        id: `${id}-empty`,
        uri,
        name,
        location,
        language: feature?.language ?? 'en',
        steps: [],
        tags,
        astNodeIds: [id],
      };
    });
  return feature ? within(feature, []) : [];
}
