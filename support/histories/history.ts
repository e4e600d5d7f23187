import type { Authorization } from '../oauth/authorization';
import { mayComeTo } from '../oauth/foresight';
import { Grants } from '../oauth/grants';
import { Browser } from '../oauth/login/browser';
import { Precedents } from '../oauth/precedents';
import type { Grant, Tokens } from '../oauth/tokens';
import { Skip, Untestable } from '../results/errors';
import type { Client, User } from '../run/environment/environment';
import type { World } from '../world';
import { Model, nearItsEnd, type Credential, type Expectation, type Family, type Issue } from './model';
import type { Move, Position, TokenKind } from './move';
import { CLAIMS, type Claim, type Turn } from './turn';

/** Servers count in whole seconds, and may round a time either way. */
export const ROUNDING_MS = 1100;

/**
 * The moves for which a kept session will not do. Some end a session or a consent, which the history must have seen
 * begin. What a further authorization brings back may depend on which other apps the session holds.
 */
const ABOUT_THE_SESSION = /the user (signs out|gives the app)|the administrator|no word from the user/;

/** One authorization, as the app knows it. */
export interface Line {
  family: Family;
  /** What the app asked for. */
  grant: Grant;
  /** The scopes of its first access token, once there is one. */
  granted?: string[];
  isByDevice?: boolean;
}

export interface HeldCode {
  line: Line;
  authorization: Authorization;
  code: Credential;
  isUsed?: boolean;
}

/** `tokens.refreshToken` is the earlier one where the response brought none. */
export interface HeldTokens extends Issue {
  line: Line;
  tokens: Tokens;
}

function at<T>(items: T[], position: Position): T | undefined {
  // With a single item, only "latest" names it, so that no history has two spellings.
  if (position === 'latest') return items.at(-1);
  return items.length < 2 ? undefined : position === 'first' ? items[0] : items.at(-2);
}

/** One app's dealings with the server, move by move, with the model kept in step. */
export class History {
  readonly codes: HeldCode[] = [];
  readonly held: HeldTokens[] = [];
  readonly lines: Line[] = [];
  /** The user's session and consent, where the server has shown a page for them, and a password that the app has. */
  readonly standing: Partial<Record<'session' | 'consent' | 'password', Credential>> = {};
  /** A second user, for where others must not act as the usual one. */
  neighbour?: User;
  neighbourTokens?: HeldTokens;
  otherAppTokens?: HeldTokens;
  /** Set while the user cannot log in as the environment says. */
  restoreUser?: () => Promise<void>;
  private cast?: { client: Client; model: Model; browser: Browser };
  private readonly turns: Turn[] = [];

  constructor(readonly world: World) {}

  async begin(client: Client): Promise<void> {
    if (this.cast) throw new Untestable('A scenario holds one history, and this one has begun already.');
    const { refreshGraceSeconds, revocationDelaySeconds } = this.world.environment;
    const isBound = client.requires?.some((need) => need === 'dpop' || need === 'certificateBinding');
    const model = new Model({
      mustRotate: client.authMethod === 'none' && !isBound,
      graceMs: refreshGraceSeconds && refreshGraceSeconds * 1000 + ROUNDING_MS,
      delayMs: revocationDelaySeconds * 1000,
    });
    const { world } = this;
    const user = world.ownUser ?? world.environment.users[0];
    const browser = user
      ? await world.use(Grants).browserApart(user, client, mayComeTo(world.scenario, ABOUT_THE_SESSION))
      : new Browser(world);
    this.cast = { client, model, browser };
  }

  get client(): Client {
    return this.begun.client;
  }

  get model(): Model {
    return this.begun.model;
  }

  /** Not the scenario's usual one, so that no control shares a session with what is judged. */
  get browser(): Browser {
    return this.begun.browser;
  }

  /** The first authorization. */
  get line(): Line {
    if (!this.lines[0]) throw new Skip('The app was given nothing');
    return this.lines[0];
  }

  get user(): User {
    const { user } = this.line.grant;
    if (!user) throw new Skip('The app acts for no user');
    return user;
  }

  code(position: Position): HeldCode {
    const code = at(this.codes, position);
    if (!code) throw new Skip(`The app has no ${position} code`);
    return code;
  }

  token(position: Position, kind: TokenKind): { held: HeldTokens; credential: Credential; value: string } {
    const held = at(this.held, position);
    const [credential, value] =
      kind === 'access token'
        ? [held?.access, held?.tokens.accessToken]
        : [held?.refresh, held?.tokens.refreshToken];
    if (!held || !credential || !value) throw new Skip(`The app was given no ${position} ${kind}`);
    return { held, credential, value };
  }

  /** `the first code of "web-app"` */
  subject(position: string, kind: string): string {
    return `the ${position} ${kind} of "${this.client.id}"`;
  }

  /** Uses a credential, once what was done to it has had its time. It need work only if it still had to afterwards. */
  async trying<T>(
    credential: Credential,
    usedAt: number | undefined,
    use: (expectation: Expectation) => Promise<T>,
  ): Promise<[Expectation, T]> {
    const { model, world } = this;
    const due = model.settlesAt(credential, usedAt);
    if (due - Date.now() <= world.environment.limits.longestWaitSeconds * 1000 + ROUNDING_MS)
      while (Date.now() < due) await world.wait(due - Date.now());
    const before = model.expect(credential, usedAt);
    const result = await use(before);
    const hasLapsed =
      before.verdict === 'must work' && model.expect(credential, usedAt).verdict !== 'must work';
    return [hasLapsed ? nearItsEnd(before) : before, result];
  }

  /** Forgets what the app was given, so that the history can start from a further grant. */
  startOver(): void {
    for (const list of [this.lines, this.codes, this.held]) list.length = 0;
  }

  /** Makes the move, and judges nothing. */
  async play(move: Move): Promise<Turn> {
    const turn = await move.play(this);
    this.turns.push(turn);
    return turn;
  }

  /** For a scenario, in which every move is meant to apply. */
  async insist(move: Move): Promise<void> {
    await this.play(move).catch((error: unknown) => {
      throw (error instanceof Skip && this.turns.find(({ stumble }) => stumble)?.stumble) || error;
    });
  }

  /** Holds the latest move to one claim. It passes only where the moves before it went as they were meant to. */
  async expect(claim: Claim): Promise<void> {
    const turn = this.turns.at(-1) ?? this.notBegun();
    const check = turn.checks.find((each) => each.claim === claim);
    const stumble = this.turns.slice(0, -1).find((each) => each.stumble)?.stumble;
    if (stumble && !check?.flaw) throw stumble;
    if (!check)
      throw turn.unseen?.[claim] ?? turn.open ?? new Skip(`Nothing here can show whether ${CLAIMS[claim]}`);
    if (check.control && (check.flaw ?? !this.world.use(Precedents).cite(check.precedent)))
      await check.control();
    if (check.flaw) throw check.flaw;
  }

  private get begun(): NonNullable<History['cast']> {
    return this.cast ?? this.notBegun();
  }

  private notBegun(): never {
    throw new Untestable(
      'No history has begun. Start with a step such as "a public app starts with tokens".',
    );
  }
}
