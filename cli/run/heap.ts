import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** A run that starts with less, and is over by then, has too little garbage to matter. */
const SMALL_HEAP_BYTES = 40 * 1024 * 1024;
const SHORT_RUN_MS = 1000;
const LARGE_RUN_SCENARIOS = 1000;

/** Compiled code is cached for one set of flags, so this comes late, and is undone before that cache is saved. */
function limitGrowth(): void {
  setFlagsFromString('--heap-growing-percent=35');
  process.prependListener('exit', () => setFlagsFromString('--heap-growing-percent=0'));
}

function collect(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
  setFlagsFromString('--no-expose-gc');
}

/**
 * V8 lets its heap grow to four times what is alive before it collects, so a long run's memory would be mostly
 * garbage. Call it once the steps have loaded.
 */
export function keepHeapSmall(): void {
  if (getHeapStatistics().used_heap_size < SMALL_HEAP_BYTES)
    return void setTimeout(limitGrowth, SHORT_RUN_MS).unref();
  limitGrowth();
  // The next limit was set while the features were parsed, and only a collection sets it anew.
  collect();
}

/** The reports of a large run then take the room of its garbage, and no more. */
export function makeRoomForReports(scenarios: number): void {
  if (scenarios >= LARGE_RUN_SCENARIOS) collect();
}
