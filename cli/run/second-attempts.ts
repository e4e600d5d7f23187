import type { RecordedExchange } from '../../support/results/results';
import type { ScenarioRecord } from '../../support/run/scenario/assignment';
import { isBreakdown } from '../../support/wire/http/breakdown';

/** Once this many second attempts in a row have changed nothing, those that failed alike have another cause too. */
const MOST_IN_VAIN = 40;

const hasCrashed = ({ request, purpose, response }: RecordedExchange): boolean =>
  isBreakdown(request.method, purpose, response?.status);

export function metCrash({ exchanges }: ScenarioRecord): boolean {
  return exchanges.some(hasCrashed);
}

/** Whether all that a violation holds against the server is a 5xx, or the redirect that stands for one. */
function restsOnCrash(actual = ''): boolean {
  const answers = [...actual.matchAll(/(?:(\w+) \S+ )?answered (\d{3})\b/g)];
  const areCrashes = answers.every(([, method = '', status]) =>
    isBreakdown(method, undefined, Number(status)),
  );
  return answers.length > 0 && areCrashes && !/succeeded|brought/.test(actual);
}

/**
 * Whether a second attempt, alone, is fair: the first saw nothing of its rule, because the server failed while
 * other requests were in flight. A violation that was seen stands, and a race is never run again.
 */
export function mayComeOfOverlap({ outcome, exchanges, raced }: ScenarioRecord): boolean {
  if (outcome.status === 'passed' || outcome.notReached || raced || exchanges.some(({ failure }) => failure))
    return false;
  if (outcome.status === 'error') return true;
  const crashes = exchanges.filter(hasCrashed);
  const allOverlapped = crashes.length > 0 && crashes.every(({ overlapped }) => overlapped);
  return allOverlapped && (outcome.status === 'skipped' || restsOnCrash(outcome.actual));
}

/** How a scenario ended, and its last crash. A part of a path with a digit may be an id. */
function failureOf({ outcome, exchanges }: ScenarioRecord): string {
  const { request, response } = exchanges.findLast(hasCrashed) ?? {};
  const parts = URL.parse(request?.url ?? '')?.pathname.split('/');
  const route = parts?.filter((part) => !/\d/.test(part)).join('/');
  return [outcome.status, request?.method, route, response?.status].join(' ');
}

/** Each kind of failure has its own count, or a page that always crashes would leave no attempt for an overlap. */
export class Patience {
  private readonly inVain = new Map<string, number>();

  isLeftFor(first: ScenarioRecord): boolean {
    return this.countFor(first) < MOST_IN_VAIN;
  }

  note(first: ScenarioRecord, hasChanged: boolean): void {
    this.inVain.set(failureOf(first), hasChanged ? 0 : this.countFor(first) + 1);
  }

  private countFor(first: ScenarioRecord): number {
    return this.inVain.get(failureOf(first)) ?? 0;
  }
}

/** "POST /token answered 500, in TOK-010", for each request that failed while others were in flight. */
export function overlapFailuresIn({ exchanges }: ScenarioRecord, id: string): string[] {
  return exchanges
    .filter(({ overlapped }) => overlapped)
    .map(
      ({ request, response }) =>
        `${request.method} ${URL.parse(request.url)?.pathname} answered ${response?.status}, in ${id}`,
    );
}
