import { Grants } from '../../oauth/grants';
import { decodeJwt } from '../../oauth/jwt';
import type { Tokens } from '../../oauth/tokens';
import { introspectionOf, nothingShows } from '../../oauth/witnesses';
import { Skip, Violation } from '../../results/errors';
import type { JsonObject } from '../../wire/http/response';
import type { World } from '../../world';

const NAMES = ['sub', 'username', 'client_id'];

/** Whom an access token stands for, by its own claims or by introspection. */
export class Holder {
  private before: JsonObject = {};

  constructor(private readonly world: World) {}

  /** Read before the refresh, which may end the old token. */
  async note(tokens: Tokens): Promise<void> {
    this.before = await this.claimsOf(tokens);
    if (NAMES.some((name) => this.before[name] !== undefined)) return;
    throw nothingShows(this.world, 'whom a token stands for');
  }

  async expectSame(tokens: Tokens): Promise<void> {
    const after = await this.claimsOf(tokens);
    if (after.active === false) throw new Skip('The new token is not active');
    const show = (value: unknown): string => this.world.secrets.excerpt(JSON.stringify(value) ?? 'missing');
    // A username is optional, and a sub says as much.
    const names = NAMES.filter(
      (name) => name !== 'username' || name in after || this.before.sub === undefined,
    );
    const differing = names.filter(
      (name) => this.before[name] !== undefined && after[name] !== this.before[name],
    );
    const isExcused = differing[0] === 'sub' && after.sub !== undefined && (await this.subVaries(tokens));
    const changed = differing[isExcused ? 1 : 0];
    if (isExcused && !changed) throw new Skip('Each access token has a sub of its own');
    if (changed)
      throw new Violation(
        `the ${changed} of a refreshed token to stay ${show(this.before[changed])}`,
        `it is ${show(after[changed])}`,
      );
  }

  /** RFC 9068 §6 allows a sub for each token. Two like grants then differ too, with no refresh between them. */
  private async subVaries({ user }: Tokens): Promise<boolean> {
    if (!user) return false;
    const newSub = async (): Promise<unknown> =>
      (await this.claimsOf(await this.world.use(Grants).obtain({ user }))).sub;
    try {
      return (await newSub()) !== (await newSub());
    } catch (error) {
      if (error instanceof Skip) return false;
      throw error;
    }
  }

  private async claimsOf(tokens: Tokens): Promise<JsonObject> {
    const claims = decodeJwt(tokens.accessToken)?.claims;
    if (claims || !this.world.server.findEndpoint('introspection')) return claims ?? {};
    return (await introspectionOf(this.world, tokens).send()).members();
  }
}
