import { Untestable, type Skip, Violation } from '../results/errors';
import type { HttpResponse } from '../wire/http/response';
import type { World } from '../world';
import { Precedents, wordingOf } from './precedents';
import { errorCodeOf, isProperRefusal } from './refusal';
import { SharedWork } from './shared-work';

/** A request that is valid as built, and knows what success looks like. */
export interface Testable {
  /** The success of a request is a control for others of its kind. */
  readonly kind?: string;
  send(purpose?: string): Promise<HttpResponse>;
  succeeded(response: HttpResponse): boolean;
  /** Set where a text lets the server take the request with the flaw that it now has. */
  readonly excuse?: Skip;
}

export interface Flaw<Request> {
  /** Follows "a request": `without "grant_type"`. */
  description: string;
  apply(request: Request): unknown;
}

/** A request that was sent, and the checks on its answer. None blames the flaw until the control has worked. */
export class Attempt<Request extends Testable = Testable> {
  private likeness?: { precedents: Precedents; kind?: string };
  private controlled?: Promise<HttpResponse>;

  constructor(
    readonly request: Request,
    readonly response: HttpResponse,
    /** Builds the same request with no flaw, on a fresh code or token. */
    private readonly fresh: () => Request | Promise<Request>,
    private readonly flaw?: string,
    /** The answer to a control that has worked already. */
    control?: HttpResponse,
  ) {
    this.controlled = control && Promise.resolve(control);
  }

  /** Lets a success of that kind of request stand for the control. @param kind The request's, before its flaw. */
  like(world: World, kind: string | undefined): this {
    this.likeness = { precedents: world.use(Precedents), kind };
    return this;
  }

  /** `a request without "grant_type"` */
  get subject(): string {
    return this.flaw ? `a request ${this.flaw}` : 'a valid request';
  }

  get succeeded(): boolean {
    return this.request.succeeded(this.response);
  }

  /** The answer to the request without its flaw. Throws Untestable where that fails too. */
  control(): Promise<HttpResponse> {
    return (this.controlled ??= this.sendControl());
  }

  async expectSuccess(): Promise<void> {
    if (this.succeeded) return;
    if (this.flaw) await this.control();
    throw new Violation(`${this.subject} to succeed`, this.response.describe());
  }

  async expectRefusal(): Promise<void> {
    const expected = `${this.subject} to be refused`;
    if (this.succeeded && this.request.excuse) throw this.request.excuse;
    if (this.succeeded) throw new Violation(expected, `it succeeded: ${this.response.describe()}`);
    await this.vouch(isProperRefusal(this.response));
    if (!isProperRefusal(this.response))
      throw new Violation(expected, `${this.response.describe()}, which is not a proper refusal`);
  }

  /** For a rule about the form of a refusal. @param expected Follows the subject: "to get status 401". */
  async expectAnswer(expected: string, holds: boolean, actual = this.response.describe()): Promise<void> {
    if (this.succeeded && this.request.excuse) throw this.request.excuse;
    if (!this.succeeded) await this.vouch(holds && isProperRefusal(this.response));
    if (this.succeeded || !holds || !isProperRefusal(this.response)) {
      throw new Violation(`${this.subject} ${expected}`, holds ? this.response.describe() : actual);
    }
  }

  expectError(...codes: string[]): Promise<void> {
    return this.expectAnswer(
      `to get the error ${codes.join(' or ')}`,
      codes.includes(errorCodeOf(this.response) ?? ''),
    );
  }

  /** `control` for a check that needs only to know that it works. A finding always has a control of its own. */
  async vouch(isKept = true): Promise<void> {
    const { precedents, kind } = this.likeness ?? {};
    if (!isKept || this.controlled || !precedents?.citeFor(this.wording, kind)) await this.control();
  }

  /** An app that is locked out may be told the same as one with wrong credentials, whose request has no kind. */
  private get wording(): string {
    return `${Boolean(this.request.kind)} ${wordingOf(this.response)}`;
  }

  private async sendControl(): Promise<HttpResponse> {
    const request = await this.fresh();
    const response = await request.send('control');
    const hasWorked = request.succeeded(response);
    if (!this.succeeded) this.likeness?.precedents.noteControl(this.wording, hasWorked);
    if (hasWorked) return response;
    throw new Untestable(
      `The same request fails with no flaw in it, so the answer proves nothing: ${response.describe()}.`,
    );
  }
}

/** The request that a scenario is about: a Given plans it, a When sends it with a flaw, a Then judges it. */
export class Trial {
  private planned?: { request: Testable; fresh: () => Testable | Promise<Testable>; answer?: HttpResponse };
  private latest?: Attempt;

  constructor(private readonly world: World) {}

  /** `fresh` builds it again for the control. */
  plan<Request extends Testable>(request: Request, fresh: () => Request | Promise<Request>): void {
    this.planned = { request, fresh };
  }

  /** Plans a valid request whose answer several rules judge. It is sent now, and once for them all. */
  async planShared<Request extends Testable>(kind: unknown[], fresh: () => Promise<Request>): Promise<void> {
    const send = async (): Promise<{ request: Request; answer: HttpResponse }> => {
      const request = await fresh();
      return { request, answer: await request.send() };
    };
    const terms = {
      isWorthKeeping: ({ request, answer }: Awaited<ReturnType<typeof send>>) => request.succeeded(answer),
    };
    this.planned = { ...(await this.world.use(SharedWork).once(kind, send, terms)), fresh };
  }

  /** The planned request, which must be of this class. */
  request<Request extends Testable>(type: abstract new (...args: never[]) => Request): Request {
    const request = this.planned?.request;
    if (request instanceof type) return request;
    throw new Untestable(
      'No request of that kind is ready. Start with a step such as "an app is ready to ask for a token".',
    );
  }

  /** The planned request once more, on a fresh code or token. */
  async again<Request extends Testable>(type: abstract new (...args: never[]) => Request): Promise<Request> {
    this.request(type);
    return (await this.planned?.fresh()) as Request;
  }

  /** Sends the planned request. Its answer becomes `world.response`. */
  async send<Request extends Testable>(
    type: abstract new (...args: never[]) => Request,
    flaw?: Flaw<Request>,
  ): Promise<Attempt<Request>> {
    const request = this.request(type);
    const fresh = this.planned?.fresh as () => Request | Promise<Request>;
    const answer = this.planned?.answer;
    if (answer && !flaw) return this.record(new Attempt(request, answer, fresh));
    if (answer) {
      this.plan(await fresh(), fresh);
      return this.send(type, flaw);
    }
    const { kind } = request;
    await flaw?.apply(request);
    const attempt = new Attempt(request, await request.send(), fresh, flaw?.description);
    return this.record(attempt.like(this.world, kind));
  }

  /** Makes an attempt that was sent in another way the one that Then steps judge. */
  record<Request extends Testable>(attempt: Attempt<Request>): Attempt<Request> {
    this.latest = attempt;
    this.world.response = attempt.response;
    return attempt;
  }

  get attempt(): Attempt {
    if (!this.latest)
      throw new Untestable('No OAuth request has been sent yet. Put a step that sends one before this step.');
    return this.latest;
  }
}
