import { writeFileSync } from 'node:fs';
import { Printer } from '../../support/api/printer';
import { Logins } from '../../support/oauth/login/logins';
import { messageOf, UsageError } from '../../support/results/errors';
import type { Severity } from '../../support/results/findings';
import type { Results, ScenarioResult } from '../../support/results/results';
import type { Profile } from '../../support/run/environment/environment';
import { Programme } from '../../support/run/programme';
import type { Run } from '../../support/run/run';
import { barTo } from '../../support/run/scenario/admission';
import type { Scenario } from '../../support/run/scenario/scenario';
import { claimsIn } from '../gaps/offers';
import { type Baseline } from '../gate/baseline';
import { failsGate } from '../gate/judge';
import { ReportFolder } from '../reports/folder';
import { printerFor } from '../reports/printing';
import { startProgress, type Format } from '../reports/progress';
import { version } from '../version';
import { namesAccess } from './access-feature';
import { Cucumber } from './cucumber';
import { execute } from './execute';
import { readFeatures, type FeatureFile } from './features';
import { keepHeapSmall } from './heap';
import { markMistakes } from './lost-steps';
import { MessageLog } from './message-log';
import { Overlap } from './overlap';
import { unreached } from './scenario-result';
import { runsAlone } from './schedule';
import { select, takeShard, type Filters } from './select';
import { stepsOf } from './step-files';
import { loadSteps } from './support-code';

export interface SuiteOptions extends Filters {
  env: string;
  out: string;
  format: Format;
  profile?: Profile[];
  steps?: string[];
  failFast?: boolean;
  strict?: boolean;
  failOn?: Severity;
  seed?: number;
  concurrency?: number;
  shard?: [number, number];
  baseline?: string;
  updateBaseline?: boolean;
}

function rerunArguments({ env, profile = [], steps = [] }: SuiteOptions): string[] {
  const flags = (flag: string, values: string[]): string[] => values.flatMap((value) => [flag, value]);
  return [
    ...flags('--env', env === 'sandbox' ? [] : [env]),
    ...flags('--profile', profile),
    ...flags('--steps', steps),
  ];
}

function choose(run: Run, paths: string[], options: SuiteOptions, generated?: FeatureFile) {
  const { issuer, endpoints, users } = run.environment;
  const files = paths.filter((given) => !generated || !namesAccess(given));
  const withShipped = Boolean(issuer ?? endpoints.token ?? endpoints.authorization);
  const features = [
    ...(files.length === 0 && paths.length > 0 ? [] : readFeatures(files, withShipped)),
    ...(generated ? [generated] : []),
  ];
  const selected = select(features, options);
  if (selected.length === 0) {
    throw new UsageError(
      features.length === 0
        ? 'There is no feature file to run. Write one under features/, or give its path.'
        : 'No scenario matches, so nothing could be judged. Check the paths, their line numbers, --tags and --name.',
    );
  }
  const capacity = { concurrency: run.concurrency, overlapOwn: (options.concurrency ?? 1) > 1, users };
  const part = options.shard
    ? takeShard(selected, options.shard, (scenario) => runsAlone(scenario, capacity))
    : { scenarios: selected, shard: undefined };
  return { features, capacity, ...part };
}

/** The steps of a team's scenarios, and the descriptions that may be lost steps. Undefined with shipped scenarios. */
function linesToMatch(features: FeatureFile[], scenarios: Scenario[]): string[] | undefined {
  if (scenarios.some(({ shipped }) => shipped)) return undefined;
  const lines = new Set(scenarios.flatMap(({ pickle }) => pickle.steps.map(({ text }) => text)));
  markMistakes(features, (text) => {
    lines.add(text);
    return false;
  });
  return [...lines];
}

/** One run of the suite, whose results can be drawn up at any moment. */
export class Suite {
  /** The team's step files, from the environment and from `--steps`. */
  readonly ownSteps: string[];
  private readonly results = new Map<Scenario, ScenarioResult>();
  private readonly chosen: ReturnType<typeof choose>;
  private readonly mask = (text: string): string => this.run.secrets.mask(text);
  private firstFailure?: string;
  private log?: MessageLog;

  constructor(
    private readonly run: Run,
    private readonly paths: string[],
    private readonly options: SuiteOptions,
    private readonly startedAt: Date,
    private readonly generated?: FeatureFile,
  ) {
    this.ownSteps = [...stepsOf(run.environment), ...(options.steps ?? [])];
    this.chosen = choose(run, paths, options, generated);
  }

  async perform(folder: ReportFolder, baseline: Baseline | undefined): Promise<void> {
    const { run, options, results } = this;
    const { features, scenarios, capacity } = this.chosen;
    const library = await loadSteps(this.ownSteps, linesToMatch(features, scenarios));
    markMistakes(features, (text) => library.matching(text).length > 0);
    keepHeapSmall();
    const cucumber = new Cucumber(library, run.environment.limits);
    const isAnyAdmitted = scenarios.some((scenario) => !barTo(scenario, run.environment, run.profiles));
    await (isAnyAdmitted ? cucumber.start() : cucumber.describe()).catch((error: unknown) =>
      run.stop(this.mask(messageOf(error))),
    );
    const hasStarted = isAnyAdmitted && !run.signal.aborted;
    this.log = folder.writing(() => new MessageLog(folder.draftOf('messages.ndjson')));
    const { generated } = this;
    if (generated) folder.writing(() => writeFileSync(folder.draftOf('access.feature'), generated.source));
    this.log.start(cucumber.preamble, features, scenarios, run.secrets);
    run.use(Printer).show = printerFor(options.format);
    const progress = startProgress(options.format, scenarios.length);
    run.use(Programme).isWhole = !this.isFiltered && !options.shard;
    await execute(cucumber, run, scenarios, {
      ...capacity,
      mayOverlap: (some) => run.use(Overlap).isHarmless(some),
      results,
      log: this.log,
      isCalledOff: () => Boolean(options.failFast && this.firstFailure),
      onResult: (result) => {
        if (failsGate(result, options, baseline)) this.firstFailure ??= result.id;
        progress.finished(result);
      },
    });
    progress.end();
    if (hasStarted) await cucumber.finish().catch((error: unknown) => run.spoil(this.mask(messageOf(error))));
  }

  closeLog(): void {
    this.log?.finish(!this.firstFailure && !this.interrupted, this.interrupted);
  }

  drawUp(): Results {
    const { run, options, startedAt, mask } = this;
    const { name, issuer, baseUrl, safety } = run.environment;
    return {
      formatVersion: 1,
      seed: run.seed,
      version,
      startedAt: startedAt.toISOString(),
      durationMs: Date.now() - startedAt.getTime(),
      environment: { name, issuer: issuer && mask(issuer), baseUrl: baseUrl && mask(baseUrl), safety },
      rerunArguments: rerunArguments(options),
      filtered: this.isFiltered,
      strict: options.strict ?? false,
      failOn: options.failOn,
      claims: claimsIn(run),
      leftovers: run.leftovers,
      traffic: { requests: run.transport.started, logins: run.use(Logins).count },
      oneAtATime: run.use(Overlap).obstacle,
      shard: this.chosen.shard,
      interrupted: this.interrupted,
      scenarios: this.chosen.scenarios.map((each) => this.results.get(each) ?? unreached(each, mask)),
    };
  }

  private get isFiltered(): boolean {
    const { paths, options } = this;
    return [paths, options.tags, options.name, options.profile].some((filter) => filter?.length);
  }

  private get interrupted(): string | undefined {
    const { signal, spoiled } = this.run;
    if (signal.aborted) return String(signal.reason);
    const isCutShort = this.chosen.scenarios.some(
      (each) => this.results.get(each)?.notReached ?? !this.results.has(each),
    );
    if (spoiled ?? !isCutShort) return spoiled;
    return this.firstFailure
      ? `--fail-fast ended the run at ${this.firstFailure}.`
      : 'Not every scenario ran.';
  }
}
