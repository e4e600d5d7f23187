import {
  defineParameterType,
  setDefaultTimeout,
  setDefinitionFunctionWrapper,
  setWorldConstructor,
  supportCodeLibraryBuilder as builder,
} from '@cucumber/cucumber';
import { IdGenerator } from '@cucumber/messages';
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { messageOf, UsageError } from '../../support/results/errors';
import { codeFile, packageFile } from '../../support/run/package-files';
import { guardStep, places } from '../../support/run/scenario/guard-step';
import { displayPath } from '../../support/run/text-file';
import { modulesUnder, teamModules } from './step-files';
import { byPrecedence, type Built, type Definition, type Steps } from './step-matching';

/** What a team's features run on. The shipped ones run on `forShipped`, which lacks the team's steps. */
export type Library = Built & Steps & { forShipped: Steps };

const LOAD_SECONDS = 60;

export const NO_SOURCES = {
  paths: [],
  names: [],
  tagExpression: '',
  defaultDialect: 'en',
  order: 'defined' as const,
};

/** The hooks and the shipped steps, in the order that they must load. */
export function shippedModules(): string[] {
  return [codeFile('support/hooks'), ...modulesUnder(path.dirname(codeFile('steps/any')))];
}

export function placeOf({ uri, line }: { uri: string; line: number }): string {
  return `${displayPath(path.resolve(uri))}${line ? `:${line}` : ''}`;
}

/** @param load It may return the library, where it has had to finalize one already. */
async function build(load: () => Promise<void> | Built | undefined): Promise<Built> {
  builder.reset(process.cwd(), IdGenerator.uuid());
  const library = (await load()) ?? builder.finalize();
  // So that a step or hook that hangs, or leaves work running, can be named.
  for (const [key, definitions] of Object.entries(library) as [string, Definition[]][]) {
    const kind = key === 'stepDefinitions' ? 'step' : 'hook';
    for (const each of key.endsWith('Definitions') ? definitions : [])
      places.set(each.unwrappedCode, `The ${kind} at ${placeOf(each)}`);
  }
  return library;
}

async function importOwn(file: string): Promise<void> {
  const { importTeamModule } = require(packageFile('bin', 'team-loader.js')) as {
    importTeamModule: (file: string) => Promise<unknown>;
  };
  let timer: NodeJS.Timeout | undefined;
  const tooLong = new Promise((_, reject) => {
    const problem = `it still awaits something after ${LOAD_SECONDS} s. Move slow work into a BeforeAll hook.`;
    timer = setTimeout(() => reject(new Error(problem)), LOAD_SECONDS * 1000);
  });
  try {
    await Promise.race([importTeamModule(file), tooLong]);
  } catch (error) {
    throw new UsageError(`--steps: ${file} does not load. Mend this and run again:\n${messageOf(error)}`);
  } finally {
    clearTimeout(timer);
  }
}

/** In a library of their own, so that no name of ours, today's or a later one, can be in their way. */
async function buildOwn(files: string[], shipped: Built): Promise<Built> {
  const load = async (): Promise<void> => {
    setDefinitionFunctionWrapper(guardStep);
    setDefaultTimeout(shipped.defaultTimeout);
    setWorldConstructor(shipped.World);
    for (const file of files) await importOwn(file);
    for (const type of shipped.parameterTypeRegistry.parameterTypes) {
      try {
        defineParameterType({
          name: type.name ?? '',
          regexp: [...type.regexpStrings],
          transformer: (...groups: string[]) => type.transform(undefined, groups) as unknown,
          useForSnippets: false,
        });
      } catch {
        // It is built in, or the team has a type of that name, which their steps then mean.
      }
    }
  };
  return build(load).catch((error: unknown) => {
    if (error instanceof UsageError) throw error;
    throw new UsageError(
      `--steps: a step definition does not load. Mend this and run again:\n${messageOf(error)}`,
    );
  });
}

/** The steps for a team's own API alone, if they match all of `texts`. The rest take far longer to load. */
function buildShipped(texts?: string[]): Promise<Built> {
  const [hooks = '', ...steps] = shippedModules();
  const load = (files: string[]): undefined => {
    // Cucumber parses a stack trace for each step, and needs only its fourth frame.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 4;
    for (const file of files) require(file);
    Error.stackTraceLimit = stackTraceLimit;
  };
  return build(() => {
    if (texts) {
      load([hooks, ...modulesUnder(path.dirname(codeFile('steps/api/any')))]);
      const library = builder.finalize();
      const general = byPrecedence(library.stepDefinitions);
      if (texts.every((text) => general.matching(text).length > 0)) return library;
    }
    return load([hooks, ...steps]);
  });
}

/**
 * Loads the shipped steps and the team's own. A process can do this once.
 * @param texts Every line that will be matched, where no shipped scenario is to run.
 */
export async function loadSteps(patterns: string[] = [], texts?: string[]): Promise<Library> {
  const files = [...new Set(patterns.flatMap(teamModules).map((file) => realpathSync(file)))];
  // A team's steps may use any of our parameter types.
  const shipped = await buildShipped(files.length === 0 ? texts : undefined);
  const ours = byPrecedence(shipped.stepDefinitions);
  if (files.length === 0) return { ...shipped, ...ours, forShipped: ours };
  const own = await buildOwn(files, shipped);
  const hooks = Object.entries(shipped).flatMap(([key, list]) =>
    key.endsWith('HookDefinitions') ? [[key, [list, own[key as keyof Built]].flat()]] : [],
  );
  const joined = { ...own, ...Object.fromEntries(hooks) } as Built;
  return {
    ...joined,
    ...byPrecedence(own.stepDefinitions, shipped.stepDefinitions),
    forShipped: ours,
  };
}
