import { RULES, type Rule } from './rules';

export type Kind = 'code' | 'access token' | 'refresh token' | 'session' | 'consent' | 'password';

/** `why` completes a sentence: "to be refused after the app revoked it". */
export type Expectation =
  | { verdict: 'must work' | 'must not work'; rule: Rule; why: string }
  | {
      verdict: 'either';
      rule?: undefined;
      why: string;
      /** What it must do if it has not expired. */ ifInTime?: Expectation;
    };

/** By `Date.now()`. Between the two, a credential may or may not have expired. */
export interface Life {
  worksUntil: number;
  expiredFrom: number;
}

interface Ruling {
  rule: Rule;
  why: string;
  /** When the server has had the time that it is allowed. */
  from: number;
}

export interface Credential extends Life {
  kind: Kind;
  bans: Ruling[];
  /** Something that must have left it unharmed. */
  shield?: Ruling;
  /** Something that may have ended it. */
  doubt?: string;
  /** A refresh token for which the server has given another. */
  isReplaced?: boolean;
}

/** All that came of one authorization. `user` is absent from an app's own grant. */
export interface Family {
  user?: string;
  credentials: Set<Credential>;
}

/** What one token response brought. Without rotation, several share a refresh token. */
export interface Issue {
  family: Family;
  access: Credential;
  refresh?: Credential;
  usedAt?: number;
}

export interface Terms {
  /** A public app whose tokens are bound to no key (RFC 9700 §4.14.2). */
  mustRotate: boolean;
  graceMs: number;
  delayMs: number;
}

export const FOREVER: Life = { worksUntil: Infinity, expiredFrom: Infinity };

const LIFE_RULES: Partial<Record<Kind, [valid: Rule, expired: Rule]>> = {
  code: [RULES.validCode, RULES.codeExpiry],
  'access token': [RULES.validAccess, RULES.accessExpiry],
  'refresh token': [RULES.validRefresh, RULES.refreshExpiry],
};
const TOKENS: Kind[] = ['access token', 'refresh token'];

const either = (why: string): Expectation => ({ verdict: 'either', why });

export function nearItsEnd(ifInTime: Expectation): Expectation {
  return { verdict: 'either', why: 'so near the end of its lifetime', ifInTime };
}

/**
 * The life of one app's grants. It is told what happened, and says what each credential must do now. It sends nothing.
 * A ban is for good; where a text leaves the server a choice, the credential is in doubt instead.
 */
export class Model {
  readonly families: Family[] = [];
  /** What the user gave other apps, each in a session of its own. */
  private readonly bystanders: Family[] = [];
  private readonly byValue = new Map<string, Credential>();
  /** Until then a revocation may still be on its way, and reach what is issued meanwhile. */
  private unsettledUntil = 0;

  constructor(
    readonly terms: Terms,
    private readonly now: () => number = Date.now,
  ) {}

  expect(credential: Credential, usedAt?: number): Expectation {
    const now = this.now();
    const { kind, doubt, shield, isReplaced, worksUntil, expiredFrom } = credential;
    const [valid, expired] = LIFE_RULES[kind] ?? [];
    const bans = this.bansOn(credential, usedAt);
    const due = bans.filter(({ from }) => from <= now);
    if (expired && now >= expiredFrom) due.push({ rule: expired, why: 'after it had expired', from: now });
    const ban = due.find(({ rule }) => rule.level === 'must') ?? due[0];
    if (ban) return { verdict: 'must not work', rule: ban.rule, why: ban.why };
    if (bans[0]) return either(`${bans[0].why}, within the time that the environment allows`);
    if (!valid) return either('since a server may ask the user again at any time');
    if (doubt ?? isReplaced) return either(doubt ?? 'after it was replaced');
    const why = shield?.why ?? 'while nothing had ended it';
    const inTime: Expectation = { verdict: 'must work', rule: shield?.rule ?? valid, why };
    return now < worksUntil ? inTime : nearItsEnd(inTime);
  }

  /** When all that was done to it has had its time. */
  settlesAt(credential: Credential, usedAt?: number): number {
    const bans = this.bansOn(credential, usedAt).map(({ from }) => from);
    return bans.length > 0 ? Math.min(...bans) : (credential.shield?.from ?? 0);
  }

  /** Some servers keep one grant for a user and an app. */
  authorized(user: string | undefined): Family {
    const family = { user, credentials: new Set<Credential>() };
    this.doubt(family, 'after the app was authorized again');
    this.families.push(family);
    return family;
  }

  /** Nothing that happens to this app's grants reaches that one. */
  authorizedElsewhere(user: string): Family {
    const family = { user, credentials: new Set<Credential>() };
    this.bystanders.push(family);
    return family;
  }

  /** A value that comes a second time is the same credential, with all that has happened to it. */
  issued(family: Family, kind: Kind, value: string, life: Life): Credential {
    const key = JSON.stringify([family.user, kind, value]);
    const known = this.byValue.get(key);
    const credential: Credential = known ?? { kind, bans: [], ...life };
    credential.expiredFrom = Math.max(credential.expiredFrom, life.expiredFrom);
    if (this.now() < this.unsettledUntil) credential.doubt ??= 'while a revocation was on its way';
    this.byValue.set(key, credential);
    family.credentials.add(credential);
    return credential;
  }

  /** The code's own app sent it in a valid request. */
  exchanged(family: Family, code: Credential, isGranted: boolean): void {
    const isReplay = code.bans.some(({ rule }) => rule === RULES.codeOnce);
    // Tokens are revoked "when possible", and a server need not remember a code that has expired.
    if (isReplay && !isGranted && this.isRemembered(code))
      this.ban([family], TOKENS, RULES.codeReplay, 'after the code of its grant was used again');
    if (isReplay || !isGranted) this.upset(family, `after a code was ${isReplay ? 'replayed' : 'refused'}`);
    else if (this.now() >= this.unsettledUntil) code.doubt = undefined;
    if (isGranted) code.bans.push({ rule: RULES.codeOnce, why: 'after it was exchanged', from: 0 });
  }

  /** The token's own app sent it in a valid request, and got `next`. */
  refreshed(used: Issue, before: Expectation, next?: Issue): void {
    const { family, refresh } = used;
    if (!refresh) return;
    const isReuse = Boolean(refresh.isReplaced) || before.verdict === 'must not work';
    if (!next && before.rule === RULES.rotation && refresh.bans.length === 0 && this.isRemembered(refresh))
      this.ban([family], ['refresh token'], RULES.rotationReuse, 'after an old refresh token was used again');
    if (!next || isReuse) this.upset(family, `after a refresh token was ${next ? 'reused' : 'refused'}`);
    if (!next) return;
    used.usedAt ??= this.now();
    if (next.refresh !== refresh) refresh.isReplaced = true;
    // Rotation need not prolong a grant.
    if (next.refresh) next.refresh.worksUntil = Math.min(next.refresh.worksUntil, refresh.worksUntil);
    // Some servers keep one set of tokens for a user and an app, however many authorizations there were.
    for (const other of this.familiesOf(family).flatMap(({ credentials }) => [...credentials]))
      if (TOKENS.includes(other.kind) && ![next.access, next.refresh].includes(other) && !other.isReplaced)
        other.doubt ??= 'after a refresh';
  }

  /** Its own app revoked it, and the server agreed. A token that was dead already takes nothing with it. */
  revoked({ family, usedAt }: Issue, token: Credential): void {
    if (token.kind === 'refresh token' && this.expect(token, usedAt).verdict === 'must work')
      this.ban(
        [family],
        ['access token'],
        RULES.revocationCascade,
        "after the app revoked its grant's refresh token",
      );
    token.bans.push(this.ruling(RULES.revocation, 'after the app revoked it'));
    this.upset(family, 'after a revocation');
  }

  /** The token's own app was refused for the scopes that it named, which is no sign of a thief. */
  overreached({ family }: Issue, refresh: Credential): void {
    const { doubt } = refresh;
    const why = 'after a refresh for more scopes was refused';
    this.doubt(family, why);
    Object.assign(refresh, { doubt, shield: this.ruling(RULES.refreshSpared, why) });
  }

  /** Someone who may not revoke it has asked to, or something else that it must outlive. */
  threatened(family: Family, why: string, rule = RULES.revocationOwner): void {
    for (const credential of family.credentials) credential.shield = this.ruling(rule, why);
  }

  ban(families: Family[], kinds: Kind[], rule: Rule, why: string): void {
    for (const credential of families.flatMap(({ credentials }) => [...credentials]))
      if (kinds.includes(credential.kind)) credential.bans.push(this.ruling(rule, why));
  }

  /** Something for which a server may end the grant, the session, or all that the user gave the app. */
  upset(family: Family, why: string): void {
    this.doubt(family, why);
    this.unsettledUntil = this.now() + this.terms.delayMs;
  }

  /** Something for which a server may end all that the user gave any app. */
  upsetUser(family: Family, why: string): void {
    this.upset(family, why);
    for (const { credentials } of this.bystanders)
      for (const credential of credentials) credential.doubt ??= why;
  }

  familiesOf({ user }: Family): Family[] {
    return this.families.filter((family) => family.user === user);
  }

  private doubt(family: Family, why: string): void {
    for (const { credentials } of this.familiesOf(family))
      for (const credential of credentials) credential.doubt ??= why;
  }

  private isRemembered({ doubt, worksUntil }: Credential): boolean {
    return !doubt && this.now() < worksUntil;
  }

  private ruling(rule: Rule, why: string): Ruling {
    return { rule, why, from: this.now() + this.terms.delayMs };
  }

  /** @param usedAt When the app last refreshed with it, by the response that it came in. */
  private bansOn({ kind, bans }: Credential, usedAt?: number): Ruling[] {
    if (kind !== 'refresh token' || usedAt === undefined || !this.terms.mustRotate) return bans;
    return [...bans, { rule: RULES.rotation, why: 'after it was used', from: usedAt + this.terms.graceMs }];
  }
}
