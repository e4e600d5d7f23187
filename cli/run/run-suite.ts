import { randomInt } from 'node:crypto';
import { UsageError } from '../../support/results/errors';
import { catchStrayWork, outlastStrayWork } from '../../support/run/scenario/stray-work';
import { readBaseline } from '../gate/baseline';
import { conclude, reportAtOnce } from '../reports/conclude';
import { explained, ReportFolder } from '../reports/folder';
import { openTarget } from '../target';
import { accessFeature, namesAccess } from './access-feature';
import { makeRoomForReports } from './heap';
import { stopOnSignals } from './signals';

import { Suite, type SuiteOptions } from './suite';

/** `grantcheck run`. Returns the exit code. */
export async function runSuite(paths: string[], options: SuiteOptions): Promise<number> {
  const { out, format, updateBaseline = false, seed = randomInt(1, 100_000) } = options;
  const folder = new ReportFolder(out);
  folder.clear();
  if (updateBaseline && !options.baseline) {
    throw new UsageError(
      '--update-baseline needs to know the file. Add --baseline FILE, such as --baseline baseline.yaml.',
    );
  }
  const baseline = options.baseline
    ? readBaseline(options.baseline, { mayBeMissing: updateBaseline })
    : undefined;
  const conclusion = { out, format, baseline, updateBaseline };

  const startedAt = new Date();
  const run = await openTarget(
    options.env,
    {
      seed,
      profiles: options.profile,
      concurrency: options.concurrency,
    },
    paths.length === 0 && !options.name && !options.tags,
  );
  let suite: Suite;
  let isConcluding = false;
  try {
    const generated = paths.length === 0 || paths.some(namesAccess) ? await accessFeature(run) : undefined;
    suite = new Suite(run, paths, options, startedAt, generated);
    folder.open();
    catchStrayWork(run);
    stopOnSignals(run, () => (isConcluding ? 2 : reportAtOnce(suite.drawUp(), conclusion)));
    await suite.perform(folder, baseline);
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(run.secrets.mask(error.message)) : error;
  } finally {
    await run.close();
  }
  if (suite.ownSteps.length > 0 && !run.signal.aborted) await outlastStrayWork(run);
  isConcluding = true;
  try {
    suite.closeLog();
  } catch (cause) {
    folder.clear();
    throw explained(cause, out);
  }
  const results = suite.drawUp();
  makeRoomForReports(results.scenarios.length);
  return conclude(results, conclusion);
}
