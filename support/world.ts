import { World as CucumberWorld, type IWorldOptions } from '@cucumber/cucumber';
import type { Faker } from '@faker-js/faker';
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Stopped, Throttled, Untestable } from './results/errors';
import { CleanUp } from './run/clean-up';
import type { Environment, User } from './run/environment/environment';
import { Extensions, type Extension } from './run/extensions';
import type { Run } from './run/run';
import { Actors } from './run/scenario/actors';
import type { Assignment } from './run/scenario/assignment';
import { graverOf, outcomeOf, type Outcome } from './run/scenario/outcome';
import type { Scenario } from './run/scenario/scenario';
import type { Server } from './run/server/server';
import type { HttpResponse } from './wire/http/response';
import { HttpSession, type SessionOptions } from './wire/http/session';
import { Trace } from './wire/http/trace';
import { learnFromSteps } from './wire/secrets/learn-typed';
import { Secrets } from './wire/secrets/secrets';

/** From here on, a wait is worth another scenario's start. */
const LONG_WAIT_MS = 500;

/** One scenario's state. Each subject keeps its own in a class that `use` instantiates. */
export class World extends CucumberWorld {
  run!: Run;
  scenario!: Scenario;
  ownUser?: User;
  /** Add any secret that the trace cannot recognise by its name. */
  secrets!: Secrets;
  trace!: Trace;
  /** The session for a team's own API. It keeps cookies. */
  http!: HttpSession;
  /** Remembered values, for `${…}`. */
  readonly variables = new Map<string, unknown>();
  /** Set by the first step that does not pass. */
  outcome?: Outcome;
  /** Why the scenario may not start. It then runs no hook of the team's, and can send nothing. */
  bar?: Error;
  /** It sent requests that race, so it is never run again. */
  raced = false;
  /** Its verdict has been handed in. */
  isOver = false;
  /** A masked PNG in base64, for the report. */
  screenshot?: string;
  /** `attach` for what is masked already. */
  readonly attachMasked: IWorldOptions['attach'];
  private latest?: HttpResponse;
  private seeded?: Faker;
  private resting?: Assignment['resting'];
  private cleaning = false;
  private cleanUp!: CleanUp;
  private readonly extensions = new Extensions<World>(this);

  constructor(options: IWorldOptions) {
    const mask = <T>(data: T): T | string => (typeof data === 'string' ? this.secrets.mask(data) : data);
    const attach = options.attach as (data: unknown, ...rest: unknown[]) => unknown;
    super({
      ...options,
      log: (text) => options.log(mask(text)),
      attach: ((data: unknown, ...rest: unknown[]) => attach(mask(data), ...rest)) as IWorldOptions['attach'],
    });
    this.attachMasked = options.attach;
  }

  begin({ run, scenario, ownUser, resting }: Assignment): void {
    Object.assign(this, { run, scenario, ownUser, resting, secrets: new Secrets(run.secrets) });
    if (!scenario.shipped) learnFromSteps(this.secrets, scenario.steps);
    this.cleanUp = new CleanUp(run.leftBehind, this.secrets, this.environment.limits);
    this.trace = new Trace(this.secrets, !scenario.shipped);
    this.http = this.session({ cookies: true });
  }

  get environment(): Environment {
    return this.run.environment;
  }

  get server(): Server {
    return this.run.server;
  }

  get actors(): Actors {
    return this.use(Actors);
  }

  /** The response that the scenario is about, as opposed to those of its set-up and its controls. */
  get response(): HttpResponse {
    if (!this.latest)
      throw new Untestable('No request has been sent yet. Put a step that sends one before this step.');
    return this.latest;
  }

  set response(response: HttpResponse) {
    this.latest = response;
  }

  /** Seeded from the run's seed and the scenario's id, so its data does not depend on what else runs. */
  get faker(): Faker {
    if (!this.seeded) {
      const { faker } = require('@faker-js/faker/locale/en') as typeof import('@faker-js/faker/locale/en');
      const Seedable = faker.constructor as typeof Faker;
      const seed = createHash('sha256')
        .update(`${this.run.seed} ${this.scenario.id}`)
        .digest()
        .readUInt32BE();
      this.seeded = new Seedable({ locale: faker.rawDefinitions, seed });
    }
    return this.seeded;
  }

  /** State that lasts for the scenario: one instance of the class, which is given this World. */
  use<T>(type: Extension<World, T>): T {
    return this.extensions.get(type);
  }

  /** A further party, such as a browser, whose exchanges go into this scenario's trace. */
  session(options?: SessionOptions): HttpSession {
    const signal = (): AbortSignal | undefined =>
      this.bar ? AbortSignal.abort() : this.cleaning ? undefined : this.run.signal;
    return new HttpSession(this.run.transport, this.trace, { ...options, signal });
  }

  /** A wait that ends at once when the run is stopped. */
  async wait(milliseconds: number): Promise<void> {
    const sleeping = sleep(Math.max(0, milliseconds), undefined, { signal: this.run.signal });
    await (this.resting && milliseconds >= LONG_WAIT_MS ? this.resting(sleeping) : sleeping).catch(() => {
      throw new Stopped();
    });
  }

  /** Work for after the scenario, however it ends. If it throws, `what` is listed as left behind. */
  defer(what: string | (() => string), undo: () => unknown): void {
    this.cleanUp.add(what, undo);
  }

  /** Takes what was thrown as the verdict, unless there is a graver one. */
  record(error: unknown, note?: string): Outcome {
    // It may have come from work that another scenario began.
    if (error instanceof Throttled) this.trace.throttled ??= error;
    const outcome = outcomeOf(error, this.scenario.level, (text) => this.secrets.mask(text));
    if (note) outcome.reason = `${outcome.reason} ${note}`;
    this.outcome = graverOf(this.outcome, outcome);
    return outcome;
  }

  async end(): Promise<void> {
    await this.trace.settled();
    this.cleaning = true;
    await this.cleanUp.run();
    this.isOver = true;
  }
}
