import { Skip, Untestable, Violation } from '../results/errors';
import type { World } from '../world';
import type { Authorization } from './authorization';
import type { AuthorizationRequest, FollowOptions } from './authorization-request';
import { Browsers } from './browsers';
import { Browser } from './login/browser';
import { Precedents, wordingOf } from './precedents';
import { errorCodeOf, isLoginPage } from './refusal';
import type { Flaw } from './trial';

/** What sets a valid request apart from a plain first visit. Unlike a flaw, it holds for the control too. */
export interface Circumstance {
  /** Follows "an authorization request": "of a signed-in user". */
  description: string;
  shape?: (request: AuthorizationRequest) => unknown;
  /** A server need not serve such a request, or another scenario says that it must. */
  isOptional?: boolean;
}

/** The authorization request that a scenario is about: what `Trial` is to an app's own requests. */
export class AuthorizationTrial {
  private planned?: { request: AuthorizationRequest; build: () => AuthorizationRequest };
  private latest?: { authorization: Authorization; flaw?: string; controlled?: Promise<Authorization> };
  private circumstances: Circumstance[] = [];
  /** Whether the latest link was the first that the user's browser opened. */
  private wasFirst = false;

  constructor(private readonly world: World) {}

  /** `build` is called now, and again for the control. */
  plan(build: () => AuthorizationRequest): void {
    this.planned = { request: build(), build };
    this.circumstances = [];
  }

  vary(circumstance: Circumstance): void {
    circumstance.shape?.(this.request);
    this.request.circumstances.push(circumstance.description);
    this.circumstances.push(circumstance);
  }

  get request(): AuthorizationRequest {
    return this.ready().request;
  }

  /** The user follows the planned request. Its last response becomes `world.response`. */
  async follow(flaw?: Flaw<AuthorizationRequest>, options?: FollowOptions): Promise<Authorization> {
    const before = this.request.kindOf(false) && this.request.form.toString() + this.request.kindOf(false);
    await flaw?.apply(this.request);
    const isChanged = before !== this.request.form.toString() + this.request.kindOf(false);
    this.wasFirst = !options?.browser && !this.world.use(Browsers).hasOpened(this.request.grant.user);
    const authorization = await this.request.follow({
      mayStick: this.isOptional,
      isDoubtful: Boolean(flaw) && isChanged,
      ...options,
    });
    this.latest = { authorization, flaw: flaw?.description };
    this.world.response = authorization.walk.last;
    if (!flaw && !authorization.granted) await this.skipUnlessServed(authorization);
    return authorization;
  }

  get authorization(): Authorization {
    return this.followed().authorization;
  }

  get hasCrashed(): boolean {
    const { walk, members } = this.latest?.authorization ?? {};
    return (walk?.last.status ?? 0) >= 500 || members?.error === 'server_error';
  }

  /** `an authorization request without "client_id"` */
  get subject(): string {
    const { flaw } = this.followed();
    const details = [...this.circumstances.map(({ description }) => description), flaw ?? []].flat();
    return `${flaw ? 'an' : 'a valid'} authorization request ${details.join(', ')}`.trim();
  }

  /**
   * The planned request without its circumstances, in a new browser. Throws Untestable where that grants nothing.
   * @param needsLogin No kept session may stand in for it, even where logins are spared.
   */
  async firstVisit(needsLogin = false): Promise<Authorization> {
    const link = this.ready().build();
    const isKept = !needsLogin && (await link.mayUseSession?.(false));
    const browser = isKept ? this.world.use(Browsers).second(link.grant.user) : new Browser(this.world);
    const authorization = await link.follow({ browser });
    if (authorization.granted) return authorization;
    throw new Untestable(
      `A plain first visit fails too, so nothing can be said: ${authorization.describe()}.`,
    );
  }

  /** The end of the same request with no flaw, allowed. Throws Untestable where that grants nothing either. */
  control(): Promise<Authorization> {
    return (this.followed().controlled ??= this.followControl());
  }

  /** `control` for a check that needs only to know that it works. A like link that was granted lately will do. */
  async vouch(): Promise<void> {
    const { controlled, authorization } = this.followed();
    const isPlain = this.wasFirst && this.circumstances.length === 0;
    // The kind of a link tells of its circumstances, but not of whatever else the browser has been through.
    if (controlled ?? !(isPlain || this.circumstances.length > 0)) return void (await this.control());
    const link = this.flawless();
    // A link that was refused before any login needs no login in its control.
    const sawPage = authorization.walk.visits.some(({ kind, answer }) => kind === 'login' || answer);
    const paths = sawPage && !link.mayUseSession ? [true] : [true, false];
    const [precedents, { wording }] = [this.world.use(Precedents), this];
    if (paths.some((isThroughLogin) => precedents.citeFor(wording, link.kindOf(isThroughLogin)))) return;
    const browser =
      isPlain && !sawPage && this.world.scenario.shipped
        ? this.world.use(Browsers).borrow(link.grant.user)
        : undefined;
    if (!browser || !(await link.follow({ browser, mayStick: true })).granted) await this.control();
    precedents.noteControl(wording, true);
  }

  /** For a link that got as far as its consent page: that shows it to be valid, and a control would give the consent away. */
  waiveControl(): void {
    this.followed().controlled = Promise.resolve(this.authorization);
  }

  /** Adds to the subject what turned out on the way. */
  remark(words: string): void {
    const latest = this.followed();
    latest.flaw = `${latest.flaw ?? ''} ${words}`.trim();
  }

  async expectGrant(): Promise<void> {
    const { authorization, flaw } = this.followed();
    if (authorization.granted) return;
    if (flaw) await this.control();
    throw new Violation(`${this.subject} to be granted`, authorization.describe());
  }

  /** Nothing was granted, whether the app or only the user was told. */
  async expectRefusal(): Promise<void> {
    const { authorization } = this;
    const expected = `${this.subject} to be refused`;
    if (authorization.granted) throw new Violation(expected, `it was granted: ${authorization.describe()}`);
    await this.vouch();
    const { departure, last, visits } = authorization.walk;
    const endsAtLogin = visits.at(-1)?.kind === 'login' && visits.at(-1)?.page === last && isLoginPage(last);
    // The control shows that the endpoint is there, and "not found" is a fair thing to say of an unknown app.
    const id = this.request.form.get('client_id');
    const isLost = last.status === 404 && this.world.environment.clients.some((client) => client.id === id);
    if (!departure && (last.status >= 500 || isLost || endsAtLogin)) {
      await this.control();
      throw new Violation(expected, `${authorization.describe()}, which is not a proper refusal`);
    }
  }

  /** For a rule about the form of an answer. @param expected Follows the subject: "to keep its state". */
  async expectAnswer(
    expected: string,
    holds: boolean,
    actual = this.authorization.describe(),
  ): Promise<void> {
    if (!this.authorization.granted) await (holds ? this.vouch() : this.control());
    if (!holds) throw new Violation(`${this.subject} ${expected}`, actual);
  }

  /** The app was sent one of these error codes. */
  expectError(...codes: string[]): Promise<void> {
    const { authorization } = this;
    const { departure, last, visits } = authorization.walk;
    // An app that pushes is told in the answer to its push (RFC 9126 §2.3).
    const isPush =
      authorization.request.pushed &&
      visits.length === 0 &&
      last.request.url === this.world.server.findEndpoint('pushedAuthorization');
    const error = isPush ? errorCodeOf(last) : authorization.parameter('error');
    const holds = !authorization.granted && codes.includes(error ?? '');
    const isUntold = !isPush && !departure && last.status >= 400 && last.status < 500;
    const actual = authorization.describe() + (isUntold ? ', and the app is sent nothing' : '');
    return this.expectAnswer(`to send the app the error ${codes.join(' or ')}`, holds, actual);
  }

  private flawless(): AuthorizationRequest {
    const request = this.ready().build();
    for (const { shape, description } of this.circumstances) {
      shape?.(request);
      request.circumstances.push(description);
    }
    return request;
  }

  private async followControl(): Promise<Authorization> {
    const { departure, visits } = this.authorization.walk;
    // A server may lose such a link at its login page, which a control in the new session would not meet.
    const mayBeLost =
      this.isOptional && !departure && visits.some(({ kind, answer }) => kind === 'login' && answer);
    const authorization = await this.flawless().follow({
      mayStick: this.isOptional,
      ...(mayBeLost && { browser: new Browser(this.world) }),
    });
    if (authorization.granted) return authorization;
    await this.skipUnlessServed(authorization);
    this.world.use(Precedents).noteControl(this.wording, false);
    throw new Untestable(
      `The same request fails with no flaw in it, so the answer proves nothing: ${authorization.describe()}.`,
    );
  }

  private get wording(): string {
    const { authorization } = this;
    const said = ['error', 'error_description'].map((name) => authorization.parameter(name));
    return wordingOf(authorization.walk.departure ? said.join(' ') : authorization.walk.last);
  }

  private get isOptional(): boolean {
    return this.circumstances.some(({ isOptional }) => isOptional);
  }

  private async skipUnlessServed(refused: Authorization): Promise<void> {
    if (this.circumstances.length > 0) await this.firstVisit();
    if (!this.isOptional) return;
    const details = this.circumstances.map(({ description }) => description).join(', ');
    throw new Skip(`The server grants no authorization request ${details}: ${refused.describe()}`);
  }

  private ready(): NonNullable<AuthorizationTrial['planned']> {
    if (!this.planned)
      throw new Untestable(
        'No authorization request is ready. Start with "an app is ready to ask a user for access".',
      );
    return this.planned;
  }

  private followed(): NonNullable<AuthorizationTrial['latest']> {
    if (!this.latest)
      throw new Untestable(
        'No authorization request has been followed yet. Put "the user follows the link" before this step.',
      );
    return this.latest;
  }
}

/** A step's whole work: the user follows the planned request, with one flaw. */
export async function followWith(
  world: World,
  description: string,
  apply: (request: AuthorizationRequest) => unknown,
): Promise<void> {
  await world.use(AuthorizationTrial).follow({ description, apply });
}
