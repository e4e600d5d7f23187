import type { ScenarioResult } from '../../support/results/results';
import { someOf } from '../reports/wording';
import { parametersOf } from './answers';
import { outlineOf } from './causes';

const APPS = { 'apps with a secret': /confidential app|with a secret/, 'public apps': /(public|native) app/ };

/** Ways in which the scenarios of one cause differ, by the words that the features use for them. */
const CONTRASTS: Record<string, RegExp>[] = [
  APPS,
  { 'refresh tokens': /refresh token/, 'access tokens': /access token/ },
  { "an app's own tokens": /(app's|its) own( token| one|$)/, "users' tokens": /user's token/ },
];

/** "a wrong secret", of the row "A failed authentication is reported: a wrong secret". */
function caseOf({ id, name }: ScenarioResult): string | undefined {
  return outlineOf(id) === id ? / \[(.*)\]$/s.exec(id)?.[1] : /: (.*)$/s.exec(name)?.[1];
}

/** Most scenarios ask for any app, and only their requests tell which kind they got. */
function appIn({ exchanges = [] }: ScenarioResult): string {
  const request = exchanges.findLast((each) => parametersOf(each).has('grant_type'));
  if (!request) return '';
  const hasSecret =
    request.request.headers.some(([name]) => name.toLowerCase() === 'authorization') ||
    ['client_secret', 'client_assertion'].some((name) => parametersOf(request).has(name));
  return hasSecret ? 'a confidential app' : 'a public app';
}

function sideOf(scenario: ScenarioResult, contrast: Record<string, RegExp>): string | undefined {
  for (const text of [caseOf(scenario) ?? '', scenario.name, appIn(scenario)]) {
    const sides = Object.keys(contrast).filter((side) => contrast[side]?.test(text));
    if (sides.length > 0) return sides.length === 1 ? sides[0] : undefined;
  }
  return undefined;
}

/** The side on which all the broken ones are, and the other, where one held there. */
function sidesOf(
  broken: ScenarioResult[],
  held: ScenarioResult[],
  contrast: Record<string, RegExp>,
): { side: string; spared: string } | undefined {
  const [side, ...others] = new Set(broken.map((scenario) => sideOf(scenario, contrast)));
  const spared = held.map((scenario) => sideOf(scenario, contrast)).find((each) => each && each !== side);
  return side && others.length === 0 && spared ? { side, spared } : undefined;
}

function byContrast(broken: ScenarioResult[], held: ScenarioResult[]): string | undefined {
  const [sides] = CONTRASTS.flatMap((contrast) => sidesOf(broken, held, contrast) ?? []);
  return sides && `Seen only for ${sides.side}, and not for ${sides.spared}.`;
}

/** Whether a cause was seen not to touch the kind of app that this scenario names. */
export function sparesAppOf(
  scenario: ScenarioResult,
  broken: ScenarioResult[],
  held: ScenarioResult[],
): boolean {
  const spared = sidesOf(broken, held, APPS)?.spared;
  return spared !== undefined && spared === sideOf({ ...scenario, exchanges: [] }, APPS);
}

const listed = (cases: (string | undefined)[]): string =>
  someOf([...new Set(cases.filter((each) => each !== undefined))], 4, '; ');

/** Where a cause shows and where it does not, from its scenarios that broke and those that held. */
export function extentOf(broken: ScenarioResult[], held: ScenarioResult[]): string | undefined {
  const operations = listed(broken.map(({ operation }) => operation));
  if (operations) return `Seen at ${operations}.`;
  const outlines = new Set(broken.map(({ id }) => outlineOf(id)));
  const seen = broken.map(caseOf);
  const spared = held.filter(({ id }) => outlines.has(outlineOf(id))).map(caseOf);
  const [where, whereNot] = [listed(seen), listed(spared.filter((each) => !seen.includes(each)))];
  const cases = `${seen.includes(undefined) ? 'Not seen' : `Seen for: ${where}. Not`} for: ${whereNot}.`;
  return byContrast(broken, held) ?? (whereNot ? cases : undefined);
}
