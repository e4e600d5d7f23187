import {
  AttachmentContentEncoding,
  IdGenerator,
  SourceMediaType,
  TimeConversion,
  type Attachment,
  type Envelope,
  type TestCase,
} from '@cucumber/messages';
import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import type { RecordedExchange } from '../../support/results/results';
import type { Scenario } from '../../support/run/scenario/scenario';
import { remembering } from '../../support/wire/remembering';
import { learnFromSteps, type TypedStep } from '../../support/wire/secrets/learn-typed';
import type { Secrets } from '../../support/wire/secrets/secrets';
import { SMALL_RUN_BYTES } from '../reports/messages';
import type { FeatureFile } from './features';
import { Repetitions } from './repetitions';

type Mask = (text: string) => string;

interface Passed {
  id: string;
  exchanges: RecordedExchange[];
}

const PROSE = new Set([
  'data',
  'name',
  'description',
  'text',
  'content',
  'value',
  'message',
  'stackTrace',
  'code',
]);
const now = () => TimeConversion.millisecondsSinceEpochToTimestamp(Date.now());

function examplesIn({ document }: FeatureFile): TypedStep[] {
  const children = document?.feature?.children.flatMap((child) => child.rule?.children ?? [child]) ?? [];
  return children
    .flatMap(({ scenario }) => scenario?.examples ?? [])
    .map(({ tableHeader, tableBody }) => ({
      text: '',
      // The empty cell keeps two columns from being read as names and values.
      table: [tableHeader, ...tableBody].map((row) => ['', ...(row?.cells.map(({ value }) => value) ?? [])]),
    }));
}

/** Most messages hold only ids, times and a status, and are written much faster without a look at each value. */
function holdsProse({
  testCaseStarted,
  testStepStarted,
  testStepFinished,
  testCaseFinished,
}: Envelope): boolean {
  const result = testStepFinished?.testStepResult;
  if (result) return Boolean(result.message ?? result.exception);
  return !(testCaseStarted ?? testStepStarted ?? testCaseFinished);
}

/** Cucumber's UUIDs would be a fifth of its page, so a test case and its steps are numbered instead. */
function numbered(testCase: TestCase, envelopes: Envelope[], number: number): Envelope[] {
  const [id, startedId] = [`c${number}`, `r${number}`];
  const stepIds = new Map(testCase.testSteps.map((step, at) => [step.id, `${id}.${at}`]));
  const testSteps = testCase.testSteps.map((step) => ({ ...step, id: stepIds.get(step.id) as string }));
  const events = envelopes.map((envelope): Envelope => {
    const { testCaseStarted } = envelope;
    if (testCaseStarted) return { testCaseStarted: { ...testCaseStarted, id: startedId, testCaseId: id } };
    const [kind, event] = Object.entries(envelope)[0] as [string, Partial<Attachment>];
    if (!event.testCaseStartedId) return envelope;
    return {
      [kind]: { ...event, testCaseStartedId: startedId, testStepId: stepIds.get(event.testStepId ?? '') },
    };
  });
  return [{ testCase: { ...testCase, id, testSteps } }, ...events];
}

/** Joins the messages of all lanes into the one stream that Cucumber's own tools read. */
export class MessageLog {
  private readonly runId = IdGenerator.uuid()();
  private descriptor: number;
  private pending = '';
  private testCases = 0;
  private written = 0;
  private readonly repetitions = new Repetitions();
  private failure?: Error;
  private writeHead?: () => void;

  constructor(private readonly file: string) {
    this.descriptor = openSync(`${file}.body`, 'w+');
  }

  /** The features come first in the stream, and are written last: only then are all the secrets in them known. */
  start(preamble: Envelope[], features: FeatureFile[], scenarios: Scenario[], secrets: Secrets): void {
    const selected = new Set(scenarios);
    const startedAt = now();
    this.writeHead = () => {
      const own = features.filter((feature) =>
        feature.scenarios.some((each) => selected.has(each) && !each.shipped),
      );
      const known = own.length > 0 ? secrets.ofWholeRun() : secrets;
      for (const feature of own) {
        // The source holds the scenarios that did not run, too, and those that were commented out.
        const remarks = feature.document?.comments.map(({ text }) => ({ text, docString: text })) ?? [];
        const steps = feature.scenarios.flatMap((scenario) => scenario.steps);
        const distinct = new Map(steps.map((step) => [JSON.stringify(step), step]));
        learnFromSteps(known, [...distinct.values(), ...remarks, ...examplesIn(feature)]);
      }
      const mask = remembering((text) => known.mask(text));
      this.write(preamble.filter((envelope) => envelope.meta));
      for (const { source, scenarios: all } of features) {
        const chosen = all.filter((scenario) => selected.has(scenario));
        if (!chosen[0]) continue;
        const { file: uri, document, shipped } = chosen[0];
        const envelopes = [
          { source: { uri, data: source, mediaType: SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN } },
          { gherkinDocument: document },
          ...chosen.map(({ pickle }) => ({ pickle })),
        ];
        this.write(envelopes, shipped ? undefined : mask);
      }
      this.write([
        ...preamble.filter((envelope) => !envelope.meta),
        { testRunStarted: { id: this.runId, timestamp: startedAt } },
      ]);
    };
  }

  /** @param passed Where the scenario passed. A large run then leaves out what its exchanges repeat. */
  add(testCase: TestCase, envelopes: Envelope[], mask: Mask | undefined, passed?: Passed): void {
    const messages = numbered({ ...testCase, testRunStartedId: this.runId }, envelopes, ++this.testCases);
    if (passed?.exchanges.length && this.written > SMALL_RUN_BYTES) {
      // Ours is attached last, so a team's own file of that name stays as it is.
      const ours = messages.findLast(({ attachment }) => attachment?.fileName === 'exchanges.json');
      if (ours?.attachment)
        ours.attachment.body = JSON.stringify(this.repetitions.cut(passed.id, passed.exchanges));
    }
    this.write(messages, mask);
  }

  finish(success: boolean, message: string | undefined): void {
    this.write([{ testRunFinished: { testRunStartedId: this.runId, timestamp: now(), success, message } }]);
    this.flush();
    const body = this.descriptor;
    try {
      this.descriptor = openSync(this.file, 'w');
      this.writeHead?.();
      this.flush();
      const chunk = Buffer.allocUnsafe(1 << 20);
      for (let at = 0, length; (length = readSync(body, chunk, 0, chunk.length, at)) > 0; at += length)
        writeFileSync(this.descriptor, chunk.subarray(0, length));
    } finally {
      for (const descriptor of new Set([body, this.descriptor])) closeSync(descriptor);
      rmSync(`${this.file}.body`, { force: true });
    }
    if (this.failure) throw this.failure;
  }

  private write(envelopes: Envelope[], mask?: Mask): void {
    const replacer =
      mask &&
      function (this: Partial<Attachment>, key: string, value: unknown) {
        // What a step logged was masked then, but a secret in it may have been recognised since.
        const isLogged =
          key === 'body' && this.contentEncoding === AttachmentContentEncoding.IDENTITY && !this.fileName;
        return typeof value === 'string' && (PROSE.has(key) || isLogged) ? mask(value) : value;
      };
    for (const envelope of envelopes) {
      this.pending += `${JSON.stringify(envelope, holdsProse(envelope) ? replacer : undefined)}\n`;
      if (this.pending.length > 1 << 16) this.flush();
    }
  }

  private flush(): void {
    try {
      if (!this.failure) writeFileSync(this.descriptor, this.pending);
    } catch (error) {
      // Kept for `finish`, so that the scenarios in flight still clean up.
      this.failure = error as Error;
    }
    this.written += this.pending.length;
    this.pending = '';
  }
}
