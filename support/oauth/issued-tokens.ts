import type { Client } from '../run/environment/environment';
import type { Run } from '../run/run';
import type { JsonObject } from '../wire/http/response';
import { revokeAll, type Issued } from './final-revocation';
import { Origins } from './origins';
import { signOutAll } from './sign-outs';
import { textIn } from './tokens';

/**
 * Every token that the run obtained, to be revoked at its end. Not sooner: on some servers one revocation
 * ends all that the user gave that app, which would disturb the scenarios still in flight.
 */
export class IssuedTokens {
  private readonly issued = new Map<string, Issued>();
  private answers = 0;

  constructor(private readonly run: Run) {
    // Last in, first out: a logout may end a session's tokens, which would hide what a revocation reaches.
    run.defer('Sessions that were not ended', () => signOutAll(run));
    run.defer('Tokens that were not revoked', () => revokeAll(run, [...this.issued.values()]));
  }

  /** A client that a scenario registered is not in the environment, and its tokens go when it is deleted. */
  note(clientId: string, members: JsonObject): void {
    const client = this.run.environment.clients.find(({ id }) => id === clientId);
    const answer = ++this.answers;
    const lifetimes = {
      refresh_token: client?.lifetimes?.refreshToken,
      access_token: Number(members.expires_in) || client?.lifetimes?.accessToken,
    };
    for (const hint of ['refresh_token', 'access_token'] as const) {
      const token = textIn(members, hint);
      // An exchange may bring something else under this name (RFC 8693 §2.2.1).
      const isOther = hint === 'access_token' && textIn(members, 'token_type')?.toUpperCase() === 'N_A';
      if (!client || !token || isOther) continue;
      const origin = this.run.use(Origins).of(token) ?? { family: {} };
      const expiresAt = Date.now() + (lifetimes[hint] ?? Infinity) * 1000;
      this.issued.delete(token);
      this.issued.set(token, { client, token, hint, answer, origin, expiresAt });
    }
  }

  /** A scenario has seen it refused after its end. */
  noteEnded(token = ''): void {
    const issued = this.issued.get(token);
    // One that was revoked may still stand for others.
    if (issued && !issued.isRevoked) this.issued.delete(token);
  }

  /** The server has taken a well-formed revocation, so sending it again would do no more. Returns the token's type. */
  noteRevoked(client: Client, token = '', hint?: string): Issued['hint'] | undefined {
    const issued = this.issued.get(token);
    if (issued?.client !== client || (hint ?? issued.hint) !== issued.hint) return undefined;
    issued.isRevoked = true;
    return issued.hint;
  }
}
