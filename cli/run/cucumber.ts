import { runCucumber, type IRunOptions } from '@cucumber/cucumber/api';
import { HookType, type Envelope } from '@cucumber/messages';
import { pathToFileURL } from 'node:url';
import { messageOf, UsageError } from '../../support/results/errors';
import { packageFile } from '../../support/run/package-files';
import { assignedPickle, type Assignment } from '../../support/run/scenario/assignment';
import type { Limits } from '../../support/wire/http/connection';
import type { Built, Definition } from './step-matching';
import { NO_SOURCES, type Library } from './support-code';

const LANE = packageFile('cli', 'run', 'lane');
const laneModule = (name: string): string => pathToFileURL(packageFile('cli', 'run', 'lane', name)).href;

/** Cucumber keeps every message of a call, exchanges included, until the call has ended. */
const MOST_IN_A_CALL = 50;

interface Work {
  batch: object[];
  support: Built;
}

type Next = () => Assignment | undefined;

/** Runs lanes of scenarios, each in calls of its own to cucumber, any number of them at once. */
export class Cucumber {
  /** The messages that describe cucumber, the steps and the hooks. */
  readonly preamble: Envelope[] = [];
  private readonly hookTypes = new Map<string, HookType | undefined>();

  /** @param limits For the deadline of BeforeAll and AfterAll. */
  constructor(
    private readonly library: Library,
    private readonly limits?: Limits,
  ) {}

  /** Runs the team's BeforeAll hooks. */
  start(): Promise<void> {
    return this.describe(HookType.BEFORE_TEST_RUN);
  }

  /** Fills `preamble`. */
  async describe(hooks?: HookType): Promise<void> {
    await this.runHooks(hooks, (envelope) => {
      if (envelope.hook) this.hookTypes.set(envelope.hook.id, envelope.hook.type);
      if (
        envelope.meta ??
        envelope.parameterType ??
        envelope.stepDefinition ??
        envelope.hook ??
        envelope.undefinedParameterType
      ) {
        this.preamble.push(envelope);
      }
    });
  }

  /** @param next Asked each time that a scenario has ended, until it has no more. */
  async run(next: Next, onMessage: (envelope: Envelope) => void): Promise<void> {
    for (let first; (first = next());) await this.call(this.batchFrom(first, next), undefined, onMessage);
  }

  /** Runs the team's AfterAll hooks. */
  async finish(): Promise<void> {
    if ([...this.hookTypes.values()].includes(HookType.AFTER_TEST_RUN))
      await this.runHooks(HookType.AFTER_TEST_RUN, () => undefined);
  }

  private async runHooks(type: HookType | undefined, onMessage: (envelope: Envelope) => void): Promise<void> {
    await this.call({ batch: [], support: this.library }, type, onMessage).catch((error: unknown) => {
      throw new UsageError(
        error instanceof Error && error.cause
          ? `${error.message}: ${messageOf(error.cause)}`
          : messageOf(error),
      );
    });
  }

  /**
   * Cucumber maps its batch to test cases, and runs those in a loop. This batch gives each test case only when the
   * loop asks for it, so that a lane takes what is due then, without the milliseconds that a new call costs.
   * To a cucumber that read it otherwise, it would be a batch of one.
   */
  private batchFrom(first: Assignment, next: Next): Work {
    // Cucumber tries every step that it is given on every line, so it is given those that match.
    const support = { ...this.library, stepDefinitions: [] as Definition[] };
    const admit = (assignment: Assignment) => {
      const { document, pickle, line, shipped } = assignment.scenario;
      const steps = shipped ? this.library.forShipped : this.library;
      support.stepDefinitions = [...new Set(pickle.steps.flatMap(({ text }) => steps.matching(text)))];
      return { gherkinDocument: document, pickle: assignedPickle(assignment), location: { line } };
    };
    const head = admit(first);
    function* map<T>(assemble: (each: typeof head) => T): Generator<T> {
      yield assemble(head);
      for (let count = 1, assignment; count < MOST_IN_A_CALL && (assignment = next()); count++)
        yield assemble(admit(assignment));
    }
    return { batch: Object.assign([head], { map }), support };
  }

  private async call(
    { batch, support }: Work,
    runHooks: HookType | undefined,
    onMessage: (envelope: Envelope) => void,
  ): Promise<void> {
    const worldParameters = {
      skipRunHook: true,
      ...(runHooks && this.limits && { limits: { ...this.limits } }),
    };
    const options: IRunOptions = {
      sources: { ...NO_SOURCES, paths: ['empty.feature'] },
      support,
      runtime: {
        dryRun: false,
        failFast: false,
        filterStacktraces: false,
        parallel: 0,
        retry: 0,
        retryTagFilter: '',
        strict: false,
        worldParameters,
      },
      formats: { stdout: laneModule('formatter.js'), files: {}, publish: false, options: {} },
      // Typed as JSON, but handed to the plug-in as they are.
      plugins: { specifiers: [laneModule('plugin.js')], options: { batch } as never },
    };
    await runCucumber(options, { cwd: LANE, env: runHooks ? process.env : {} }, (envelope) => {
      if (envelope.testRunHookStarted)
        worldParameters.skipRunHook = this.hookTypes.get(envelope.testRunHookStarted.hookId) !== runHooks;
      onMessage(envelope);
    });
  }
}
