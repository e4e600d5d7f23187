import type { ScenarioResult } from '../../support/results/results';
import { argumentOf, lineOf } from './gherkin';
import { indented, painterFor, type Output, type Paint } from './terminal';
import { marks, titleOf } from './wording';

export const formatNames = ['progress', 'pretty', 'summary', 'json', 'junit', 'markdown', 'message'] as const;
export type Format = (typeof formatNames)[number];

export interface Progress {
  finished(result: ScenarioResult): void;
  end(): void;
}

const letters = { passed: '.', failed: 'F', warned: 'W', error: 'E', skipped: '-' };

/** A write for each dot would be a fortieth of a quick scenario. */
const GATHERING_MS = 50;

/** Appends only, so that a terminal and a CI log show the same. */
function dots(total: number, output: Output, paint: Paint): Progress {
  const width = Math.max(10, Math.min(60, (output.columns || 80) - 12));
  let done = 0;
  let pending = '';
  let timer: NodeJS.Timeout | undefined;
  const flush = (): void => {
    clearTimeout(timer);
    if (pending) output.write(pending);
    [pending, timer] = ['', undefined];
  };
  const endRow = (): void => {
    pending += `${paint('dim', ` ${done}/${total}`)}\n`;
    flush();
  };
  return {
    finished({ status }) {
      pending += paint(status, letters[status]);
      if (++done % width === 0) endRow();
      else timer ??= setTimeout(flush, GATHERING_MS).unref();
    },
    end() {
      if (done % width) endRow();
    },
  };
}

function pretty(output: Output, paint: Paint): Progress {
  let feature: string | undefined;
  return {
    finished(scenario) {
      const { status, steps, reason } = scenario;
      const lines =
        feature === scenario.feature.name ? [] : [paint('bold', `Feature: ${scenario.feature.name}`), ''];
      feature = scenario.feature.name;
      lines.push(paint(status, `  ${marks[status]} ${titleOf(scenario)}`));
      for (const step of steps) {
        const style = ({ passed: 'plain', stopped: status, 'not run': 'dim' } as const)[step.status];
        const argument = argumentOf(step);
        lines.push(paint(style, `    ${step.status === 'stopped' ? marks[status] : ' '} ${lineOf(step)}`));
        if (argument) lines.push(paint('dim', indented(argument, 8)));
      }
      if (reason) lines.push(paint(status, indented(reason, 6)));
      output.write(`${lines.join('\n')}\n\n`);
    },
    end() {},
  };
}

/** Shows scenarios as they finish. A format that prints one report at the end shows nothing here. */
export function startProgress(format: string, total: number, output: Output = process.stdout): Progress {
  if (format === 'progress') return dots(total, output, painterFor(output));
  if (format === 'pretty') return pretty(output, painterFor(output));
  return { finished() {}, end() {} };
}
