import { createHash } from 'node:crypto';
import type { CookieJar } from 'tough-cookie';
import type { Form } from '../wire/http/form';
import type { JsonObject } from '../wire/http/response';
import { textIn, type Grant } from './tokens';

/** The parameters that carry what the server handed out earlier. */
const PRESENTED = ['code', 'refresh_token', 'device_code', 'token', 'subject_token', 'actor_token'];
const HANDED_OUT = ['code', 'access_token', 'refresh_token', 'device_code'];
/** New in each request. Those of plain characters are all alike to a server, but for their length. */
const CHANGING = ['state', 'nonce', 'code_challenge', 'code_verifier'];

/** A code or a first token, with all that was exchanged or refreshed from it. */
export interface Family {
  /** The same for the codes that one session got for one app, with no page in between. */
  consent?: number;
  /** The grant type that began it, where no link did. */
  grant?: string;
  /** The scopes and the resource that its link named. */
  access?: string;
  /** The first of these to befall it. In doubt: something was tried that a server may answer by ending it. */
  fate?: 'revoked' | 'in doubt';
}

export interface Origin {
  /** Of the request that brought it, and so of all those before. Absent where one of them was like no other. */
  kind?: string;
  holder?: string;
  family: Family;
  isSpent?: boolean;
}

export const holderOf = ({ user, client }: Grant): string => user?.username ?? client.id;

/** Where each code and token of a run came from. */
export class Origins {
  private readonly known = new Map<string, Origin>();
  private readonly consents = new WeakMap<CookieJar, Map<string, number>>();
  private readonly dealings = new Map<string | undefined, number>();
  private lastConsent = 0;

  of(value: string | undefined): Origin | undefined {
    return this.known.get(value ?? '');
  }

  /** The same for requests that differ only in their random values, and in codes and tokens of like origin. */
  kindOf(facts: unknown[], form: Form): string {
    const parameters = form.pairs().map(([name, value]) => {
      if (CHANGING.includes(name) && /^[\w-]+$/.test(value)) return [name, value.length];
      return [name, (PRESENTED.includes(name) && this.of(value)?.kind) || value];
    });
    return createHash('sha256')
      .update(JSON.stringify([facts, parameters]))
      .digest('base64');
  }

  note(members: JsonObject, origin: Origin): void {
    this.noteDealing(origin.holder);
    for (const name of HANDED_OUT) {
      const value = textIn(members, name);
      if (value && !this.known.has(value)) this.known.set(value, { ...origin });
    }
  }

  /** @param isNew A page was shown, at which the user may have given another consent. */
  consentIn(jar: CookieJar, client: string, isNew: boolean): number {
    const consents = this.consents.get(jar) ?? new Map<string, number>();
    if (isNew || !consents.has(client)) consents.set(client, ++this.lastConsent);
    this.consents.set(jar, consents);
    return consents.get(client) as number;
  }

  noteDealing(holder: string | undefined): void {
    this.dealings.set(holder, this.dealingsOf(holder) + 1);
  }

  /** How often the run has asked for a token, or revoked one, for that user or app. Either may end an earlier one. */
  dealingsOf(holder: string | undefined): number {
    return this.dealings.get(holder) ?? 0;
  }
}
