import type { Pickle } from '@cucumber/messages';
import type { RecordedExchange } from '../../results/results';
import type { User } from '../environment/environment';
import type { Run } from '../run';
import type { Outcome } from './outcome';
import type { Scenario } from './scenario';

/** What the runner hands to a scenario's World, and what the World hands back. */
export interface Assignment {
  run: Run;
  scenario: Scenario;
  /** For `@ownUser`: a user whom no other scenario in flight acts as. */
  ownUser?: User;
  /** Lets another scenario have its lane until the sleep has ended. */
  resting?: (sleep: Promise<void>) => Promise<void>;
  /** Whether the runner no longer wants it to start. */
  isCalledOff?(): boolean;
  finish?(record: ScenarioRecord): Promise<void>;
}

/** All of it is masked. */
export interface ScenarioRecord {
  outcome: Outcome;
  exchanges: RecordedExchange[];
  /** It sent requests that race. What they showed may not show again. */
  raced?: boolean;
  screenshot?: string;
  mask: (text: string) => string;
}

// Hooks receive the very pickle that was scheduled, so it can carry the assignment with no global state.
const ASSIGNMENT = Symbol.for('grantcheck.assignment');
type Assigned = Pickle & { [ASSIGNMENT]?: Assignment };

export function assignedPickle(assignment: Assignment): Pickle {
  const pickle: Assigned = { ...assignment.scenario.pickle, [ASSIGNMENT]: assignment };
  return pickle;
}

export function assignmentOf(pickle: Assigned): Assignment | undefined {
  return pickle[ASSIGNMENT];
}
