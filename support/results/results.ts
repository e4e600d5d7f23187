import type { Severity } from './findings';

/** The content of results.json. Every text in it is masked already, but may still come from a server. */
export interface Results {
  formatVersion: 1;
  seed: number;
  /** The version of grantcheck. */
  version: string;
  startedAt: string;
  durationMs: number;
  environment: { name: string; issuer?: string; baseUrl?: string; safety: string };
  /** The arguments after `grantcheck run` that select this environment and these steps again. */
  rerunArguments: string[];
  /** Whether paths, tags, names or profiles chose only some scenarios. */
  filtered: boolean;
  /** Whether `warned` fails the gate. */
  strict: boolean;
  /** Lesser findings pass the gate. */
  failOn?: Severity;
  /** What the metadata says of a few optional features. */
  claims?: Record<string, boolean | string[]>;
  /** `suite` is a digest of all the scenario ids, in every shard. */
  shard?: { index: number; total: number; suite: string };
  /** Why the run ended early. Scenarios that never started are `skipped`, with `notReached`. */
  interrupted?: string;
  /** What the run created and could not delete or revoke. */
  leftovers: string[];
  /** All that the run sent, its clean-up included. A login is a password sent at a page or by the password grant. */
  traffic?: { requests: number; logins: number };
  /** What the server was seen to do, that made the scenarios run one at a time. */
  oneAtATime?: string;
  scenarios: ScenarioResult[];
}

export type Status = 'passed' | 'failed' | 'warned' | 'skipped' | 'error';
export type Level = 'must' | 'should' | 'policy';

export interface ScenarioResult {
  /** `REV-010`, `TOK-020b` for a row of an outline, or `FILE: NAME` for a scenario with no id tag. */
  id: string;
  name: string;
  status: Status;
  level: Level;
  /** Cited sections, such as `rfc7009-2.1` or `oidc-core-3.1.3.7`. */
  requirements: string[];
  /** For a scenario that was made from an OpenAPI document: `DELETE /projects/{id}`. */
  operation?: string;
  /** Present for every status but `passed`. */
  reason?: string;
  durationMs: number;
  /** The two halves of `reason`, where the check gave them: "Expected EXPECTED, but ACTUAL." */
  expected?: string;
  actual?: string;
  /** The cause that the check named, where the scenario can show several. */
  cause?: string;
  /** What would make a skipped scenario run: "add a second client". */
  fix?: string;
  notReached?: true;
  /** The chosen profiles left it out, as a filter would. */
  leftOut?: true;
  /** What it saw before it was run again. */
  earlierAttempts?: EarlierAttempt[];
  feature: { name: string; description: string };
  /** The description says why the rule matters. */
  rule?: { name: string; description: string };
  file: string;
  line: number;
  tags: string[];
  steps: StepResult[];
  /** Kept for `failed`, `warned` and `error`. The Cucumber messages hold those of every scenario. */
  exchanges?: RecordedExchange[];
  /** A masked PNG in base64, from a browser login that got stuck. */
  screenshot?: string;
}

export type EarlierAttempt = Pick<ScenarioResult, 'status' | 'reason' | 'exchanges'>;

export interface StepResult {
  keyword: string;
  text: string;
  /** `stopped` is the step that gave the scenario its status. */
  status: 'passed' | 'stopped' | 'not run';
  docString?: string;
  table?: string[][];
}

/** Secrets read `[access_token#3]`: one label for one value throughout a run. Long bodies are cut. */
export interface RecordedExchange {
  order: number;
  startedAt: string;
  durationMs: number;
  /** Why it was sent, where that is not plain: "control", "login", "clean-up". */
  purpose?: string;
  request: { method: string; url: string; headers: [string, string][]; body?: string };
  response?: { status: number; headers: [string, string][]; body?: string };
  /** On a 5xx, or a redirect of an app's post: another request of the run was in flight. */
  overlapped?: true;
  /** Why there is no response. */
  failure?: string;
}
