import type { FieldRole } from '../../run/environment/sections/login';
import { finderOf } from '../../wire/secrets/spellings';
import type { World } from '../../world';
import { Attempts, type Attempt, type Credential, type Verdict } from './attempts';
import { Headway, type EndTurn } from './headway';
import { OneTimeCodes } from './one-time-codes';
import type { Plan } from './walk';

/** Why a page cannot be answered. The message completes "The page at … ". */
export class Stuck extends Error {}

/** The same page keeps coming back. */
export class Circling extends Stuck {}

export const NEEDS_SCRIPTS =
  'If the page needs JavaScript, set login.browser to {}; otherwise check login.fields.';
/** Once on a page of its own, once beside the password, and once to spare. */
const MOST_NAME_PROMPTS = 3;

export const SECRET_IN_URL =
  'would put a secret in a URL, so it was not sent. If a script is meant to send that form, set login.browser to {}.';

export function strangerWants(url: string): Stuck {
  return new Stuck(
    `would give the user's credentials to ${url.replace(/[?#].*/s, '')}, so they were not sent. ` +
      'If that is part of the login, add its origin to login.origins.',
  );
}

const NAMES = { password: 'password', otp: 'one-time code' };
const FIXES = {
  password: 'Check the username and password under users, and login.fields.',
  otp: "Check the user's totpSecret, login.totp and this machine's clock.",
};

/** What the person types during one walk. Each secret is typed once at most. */
export class Person {
  private readonly typed = new Set<FieldRole>();
  private readonly secrets: string[] = [];
  private attempt?: Attempt;
  private endTurn?: EndTurn;
  private namePrompts = 0;

  constructor(
    private readonly world: World,
    private readonly plan: Plan,
  ) {}

  /** The credential that was sent last, until the server's verdict on it is known. */
  get awaiting(): Credential | undefined {
    return this.attempt?.credential;
  }

  hasTyped(role: FieldRole): boolean {
    return this.typed.has(role);
  }

  /** Whether the text holds a secret that was typed, as the value of a parameter. A password may be a common word. */
  isExposedBy(text: string): boolean {
    const [username, isEnd] = [this.plan.user?.username, /^($|[&#])/];
    return this.secrets.some(
      (secret) =>
        secret !== username &&
        finderOf(secret)(text).some(([start, end]) => text[start - 1] === '=' && isEnd.test(text.slice(end))),
    );
  }

  async type(role: FieldRole): Promise<string> {
    const text = await this.valueFor(role);
    this.typed.add(role);
    return text;
  }

  /** The server has taken the form, and sends the user on. On a disposable one, no lock-out is worth waiting for the pages that follow. */
  noteAnswer(): void {
    if (this.world.environment.safety === 'disposable' && !this.plan.user?.totpSecret)
      this.attempt?.makeWay();
  }

  /** Lets the user's other logins go ahead. */
  settle(verdict?: Verdict): void {
    this.attempt?.end(verdict);
    this.attempt = undefined;
    if (verdict === 'accepted') this.finish({ worked: true });
  }

  /** Lets other users' logins go ahead. Only the first call counts. */
  finish(ending?: Parameters<EndTurn>[0]): void {
    this.endTurn?.(ending);
    this.endTurn &&= () => undefined;
  }

  /** Records that the server did not take the credential. */
  rejection(credential: Credential, isExplicit = false): Stuck {
    // One user's wrong password says nothing of the others' logins.
    this.finish();
    const isRejected = !this.plan.isUnwelcome && (isExplicit || credential === 'otp');
    this.settle(isRejected ? 'rejected' : 'askedAgain');
    return new Stuck(
      `did not accept the ${NAMES[credential]} of "${this.plan.user?.username}". ${FIXES[credential]}`,
    );
  }

  private async valueFor(role: FieldRole): Promise<string> {
    const { user, userCode } = this.plan;
    if (role === 'userCode') {
      if (userCode === undefined)
        throw new Stuck('asks for the code of a device, and this scenario has none.');
      return userCode;
    }
    if (!user) throw new Stuck('asks for a user, and this scenario has none.');
    await this.checkHeadway();
    if (role === 'username' && ++this.namePrompts > MOST_NAME_PROMPTS)
      throw new Circling(`asks for the username again and again. ${NEEDS_SCRIPTS}`);
    if (role === 'username') return user.username;
    if (this.typed.has(role)) throw this.rejection(role);
    if (role === 'otp' && !user.totpSecret) {
      throw new Stuck(`asks for a one-time code. Give "${user.username}" a totpSecret under users.`);
    }
    // One page may take both secrets, and the user's turn is ours already.
    if (!this.attempt) await this.takeTurn(role);
    const { code, waitMs } =
      role === 'otp' ? this.world.run.use(OneTimeCodes).reserve(user) : { code: user.password, waitMs: 0 };
    this.world.secrets.add(code, role);
    this.secrets.push(code);
    if (waitMs > 0) await this.world.wait(waitMs);
    return code;
  }

  private async checkHeadway(): Promise<void> {
    if (this.endTurn) return;
    const headway = this.world.run.use(Headway);
    this.endTurn = await headway.begin();
    if (headway.hopeless)
      throw new Stuck(`was not answered, since several logins in a row got nowhere. ${headway.hopeless}`);
  }

  private async takeTurn(credential: Credential): Promise<void> {
    const { user } = this.plan;
    this.attempt = user && (await this.world.run.use(Attempts).begin(user, credential));
    if (this.attempt) return;
    throw new Stuck(
      `rejected the ${NAMES[credential]} of "${user?.username}" earlier in this run, so it was not sent ` +
        `again: that could lock the account. ${FIXES[credential]}`,
    );
  }
}
