import { exec, execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { requestFrom } from '../../oauth/management/template';
import { messageOf, Skip, Stopped, Untestable } from '../../results/errors';
import { readTextFile } from '../../run/text-file';
import type { World } from '../../world';
import { locateFile } from '../files';
import { engineOf } from './queries';

async function runCommand({ environment, run, secrets }: World, command: string | string[]): Promise<void> {
  const options = { timeout: environment.limits.stepSeconds * 1000, env: run.variables, maxBuffer: 1 << 26 };
  const [program = '', ...parameters] = [command].flat();
  await (
    typeof command === 'string'
      ? promisify(exec)(command, options)
      : promisify(execFile)(program, parameters, options)
  ).catch((error: unknown) => {
    const {
      code,
      signal,
      stderr = '',
    } = error as { code?: number | string; signal?: string; stderr?: string };
    throw new Error(
      `its command ended with ${code ?? signal}${stderr && `: ${secrets.excerpt(stderr, 300)}`}`,
    );
  });
}

async function reset(world: World): Promise<void> {
  const { database, baseUrl, limits } = world.environment;
  const { request, command, sql, ...template } = database?.reset ?? {};
  if (command) return runCommand(world, command);
  if (sql) return engineOf(world, limits.stepSeconds).runScript(readTextFile(locateFile(world, sql)));
  const { Management } =
    require('../../oauth/management/management') as typeof import('../../oauth/management/management');
  const management = world.use(Management);
  if (!request && !management.settings.operations?.reset)
    throw new Skip('The environment names no way to reset', 'set database.reset');
  const session = world.session({ patient: true, purpose: 'reset' });
  const response = await (request
    ? session.send(requestFrom({ ...template, request }, {}, baseUrl))
    : management.attempt('reset'));
  if (!response.ok) throw new Error(response.describe());
}

/** The admission hook has seen to it that safety is `disposable`, and the scheduler that nothing else is in flight. */
export async function resetDatabase(world: World): Promise<void> {
  await reset(world).catch((error: unknown) => {
    if (error instanceof Skip || error instanceof Stopped) throw error;
    throw new Untestable(`The database could not be reset: ${messageOf(error).replace(/\.$/, '')}.`);
  });
}
