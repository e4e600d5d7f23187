import type { supportCodeLibraryBuilder } from '@cucumber/cucumber';
import type { CucumberExpression, RegularExpression } from '@cucumber/cucumber-expressions';
import { remembering } from '../../support/wire/remembering';

export type Built = ReturnType<typeof supportCodeLibraryBuilder.finalize>;
export type Definition = Built['stepDefinitions'][number];

export interface Steps {
  stepDefinitions: Definition[];
  matching(text: string): Definition[];
}

/** The longest word that every match of a Cucumber expression holds. Looking for it spares compiling the pattern. */
function wordOf({ pattern }: Definition): string {
  if (typeof pattern !== 'string' || pattern.includes('\\')) return '';
  const words = pattern.replace(/\(.*?\)|\{.*?\}/gs, '/').split(' ');
  return words.reduce((best, word) => (word.length > best.length && /^\w+$/.test(word) ? word : best), '');
}

interface TreeRegexp {
  regexp: RegExp;
  groupBuilder: { build(match: RegExpExecArray, nextIndex: () => number): unknown };
  match(text: string): unknown;
}

/** Cucumber finds where each group starts with a polyfill, which takes milliseconds for each pattern. */
function useNativeIndices(expression: object): void {
  const tree = (expression as { treeRegexp: TreeRegexp }).treeRegexp;
  tree.match = (text) => {
    const match = new RegExp(tree.regexp, `${tree.regexp.flags.replace('d', '')}d`).exec(text);
    let index = 0;
    return match && tree.groupBuilder.build(match, () => index++);
  };
}

/**
 * Of the first group that has a match for a text, only its steps match. Each text is decided and taken apart once,
 * where cucumber would do both for every step of every scenario. The arguments are still transformed at each use.
 */
export function byPrecedence(...groups: Definition[][]): Steps {
  const ranks = groups.map((group) =>
    group.map((definition) => {
      const { expression } = definition;
      useNativeIndices(expression);
      const match = remembering((text) => expression.match(text));
      const ranked: Definition = Object.assign(Object.create(definition) as Definition, {
        expression: Object.assign(Object.create(expression) as typeof expression, { match }),
        matchesStepName: (text: string) => matching(text).includes(ranked),
      });
      const { regexp } = expression as CucumberExpression | RegularExpression;
      return { ranked, regexp, word: wordOf(definition) };
    }),
  );
  const matching = remembering((text): Definition[] => {
    for (const rank of ranks) {
      const found = rank.filter(({ regexp, word }) => text.includes(word) && text.search(regexp) >= 0);
      if (found.length > 0) return found.map(({ ranked }) => ranked);
    }
    return [];
  });
  return { stepDefinitions: ranks.flat().map(({ ranked }) => ranked), matching };
}
