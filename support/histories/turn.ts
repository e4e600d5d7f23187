import { errorCodeOf, isProperRefusal } from '../oauth/refusal';
import { Skip, Untestable, Violation } from '../results/errors';
import type { HttpResponse } from '../wire/http/response';
import type { Expectation, Kind } from './model';
import { RULES, type Rule } from './rules';

/** What can be said of a move, in the words of a `Then`. */
export const CLAIMS = {
  accepts: 'the server accepts that',
  refuses: 'the server refuses that',
  answers: 'the server answers that clearly',
  revocable: 'the server does not call that unsupported',
  error: 'the server names the right error for that',
  once: 'the server accepts just one of them at most',
  within: 'the app gets nothing beyond what the user allowed',
  whole: 'the app gets all that the user allowed',
  holder: 'the app gets a token for the same user and app',
  told: 'the app gets just the scopes that it is told',
};
export type Claim = keyof typeof CLAIMS;

/** A claim that the model makes of a move, beside what the server did. */
export interface Check {
  claim: Claim;
  rule: Rule;
  /** Absent where the server agreed. */
  flaw?: Violation;
  /** Must succeed before the check counts, either way. It may disturb the history, so nothing can follow it. */
  control?: () => Promise<unknown>;
  /** The kind of request whose success elsewhere does for the control, where the server agreed. */
  precedent?: string;
}

/** What one move showed. */
export interface Turn {
  about?: Kind;
  checks: Check[];
  /** The ending of a scenario that makes a claim for which there is no evidence. */
  unseen?: Partial<Record<Claim, Skip>>;
  /** The ending of a scenario that makes any other claim. */
  open?: Error;
  /** The ending of a scenario that counted on this move, where the server did not go along with it. */
  stumble?: Error;
}

/** A request with a code or a token, and what became of it. */
export interface Outcome {
  /** `the first code of "web-app"` */
  subject: string;
  expectation: Expectation;
  isGranted: boolean;
  response: HttpResponse;
  /** The errors that fit a refusal. Default: any. */
  errors?: string[];
  /** Sees the same kind of request work on a new grant. */
  control: () => Promise<unknown>;
  /** The kind of the request, with no flaw in it. */
  kind?: string;
}

export function leftOpen(subject: string, { verdict, why }: Expectation): Skip {
  return new Skip(
    verdict === 'either'
      ? `A server may accept or refuse ${subject} ${why}`
      : `On this server the history took another course: ${subject} ${verdict} ${why}`,
  );
}

export function flawIf(isBroken: boolean, expected: string, actual: string): Violation | undefined {
  return isBroken ? new Violation(expected, actual) : undefined;
}

/** The checks of a request to the token endpoint. */
export function checksOf(outcome: Outcome): Check[] {
  return verdictsOn(outcome).map((check) => ({ ...check, precedent: outcome.kind }));
}

function verdictsOn({ subject, expectation, isGranted, response, errors, control }: Outcome): Check[] {
  const inTime = isGranted && expectation.verdict === 'either' ? expectation.ifInTime : undefined;
  const { verdict, rule, why } = inTime ?? expectation;
  const answer = response.describe();
  const claim = verdict === 'must work' ? 'accepts' : 'refuses';
  if (!isGranted && !isProperRefusal(response)) {
    const flaw = new Violation(`${subject} to be accepted or refused ${why}`, `${answer}, which is neither`);
    return (rule ? ([claim, 'answers'] as const) : (['answers'] as const)).map((each) => ({
      claim: each,
      rule: RULES.clearAnswer,
      flaw,
      control,
    }));
  }
  const checks: Check[] = [{ claim: 'answers', rule: RULES.clearAnswer, ...(!isGranted && { control }) }];
  if (verdict === 'must work')
    checks.push({ claim, rule, flaw: flawIf(!isGranted, `${subject} to work ${why}`, answer) });
  if (verdict !== 'must not work') return checks;
  if (isGranted)
    return [...checks, { claim, rule, flaw: new Violation(`${subject} to be refused ${why}`, answer) }];
  checks.push({ claim, rule, control });
  if (errors) {
    const isWrong = !errors.includes(errorCodeOf(response) ?? '');
    const flaw = flawIf(isWrong, `${subject} to get the error ${errors.join(' or ')} ${why}`, answer);
    checks.push({ claim: 'error', rule: RULES.rightError, flaw, control });
  }
  return checks;
}

/** For a valid request that the rest of a history builds on. */
export function stumbleAt({ subject, expectation, isGranted, response }: Outcome): Error | undefined {
  if (isGranted || expectation.verdict === 'must not work') return undefined;
  const what = `The server refused ${subject} ${expectation.why} (${response.describe()})`;
  return expectation.verdict === 'either'
    ? new Skip(what + (isProperRefusal(response) ? ', as it may' : ''))
    : new Untestable(`${what}, so what follows proves nothing.`);
}
