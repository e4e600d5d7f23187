import type { Run } from '../support/run/run';
import type { Scenario } from '../support/run/scenario/scenario';
import { World } from '../support/world';

/**
 * Lends a command the means of a scenario, for a few valid requests of its own.
 * As `shipped`, it has the suite's lenient set-up, and leaves its sessions to the scenarios.
 */
export async function errand<T>(
  run: Run,
  work: (world: World) => Promise<T>,
  { shipped = false } = {},
): Promise<T> {
  const ignore = (): Promise<void> => Promise.resolve();
  const world = new World({ attach: ignore, log: () => undefined, link: () => undefined, parameters: {} });
  const scenario: Partial<Scenario> = { id: 'errand', shipped, tags: [], steps: [] };
  world.begin({ run, scenario: scenario as Scenario });
  return work(world).finally(() => world.end());
}
