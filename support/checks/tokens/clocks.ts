import { Access } from '../../oauth/access';
import { refreshed } from '../../oauth/binding';
import { Grants } from '../../oauth/grants';
import { decodeJwt } from '../../oauth/jwt';
import type { Tokens } from '../../oauth/tokens';
import { nothingShows } from '../../oauth/witnesses';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { JsonObject } from '../../wire/http/response';
import type { World } from '../../world';
import { isActive } from './introspection';
import { isMarked, JwtAccessTokens, wishFor } from './jwt';
import { claimsOf } from './terms';

/** Each of two answers may be rounded to a second. */
const ROUNDING_SECONDS = 2;

interface Reading {
  tokens: Tokens;
  claims: JsonObject;
}

/** Two readings of a token's times. They are compared with each other, so the server's clock need not agree with ours. */
export class Readings {
  private readonly all: Reading[] = [];

  constructor(private readonly world: World) {}

  async introspect(): Promise<void> {
    const { world } = this;
    world.server.endpoint('introspection');
    const tokens = this.all[0]?.tokens ?? (await world.use(Grants).obtainAny());
    const response = await world.use(Access).introspection(tokens).send();
    if (!isActive(response)) throw new Skip(`The token is not reported as active: ${response.describe()}`);
    this.all.push({ tokens, claims: response.members() });
  }

  async obtain(): Promise<void> {
    await this.read(await this.world.use(Grants).obtain({ refreshable: true }));
  }

  async obtainDatedJwt(): Promise<void> {
    const { resource } = this.world.use(JwtAccessTokens);
    const tokens = await this.world.use(Grants).obtain({ ...wishFor(resource), refreshable: true });
    const jwt = decodeJwt(tokens.accessToken);
    if (!jwt || !(resource?.jwt ?? isMarked(jwt))) throw new Skip('The access tokens do not follow RFC 9068');
    if (jwt.claims.auth_time === undefined) throw new Skip('The access tokens have no "auth_time"');
    await this.read(tokens);
  }

  async refresh(): Promise<void> {
    await this.read(await refreshed(this.world, this.reading(0).tokens));
  }

  expectUnmoved(names: string[]): void {
    const told = names.filter((name) => this.shiftOf(name) !== undefined);
    if (told.length === 0) throw new Skip(`The server does not state a token's ${names.join(' or ')} twice`);
    const moved = told.find((name) => Math.abs(this.shiftOf(name) ?? 0) > ROUNDING_SECONDS);
    if (moved)
      throw new Violation(
        `the token's ${moved} to be the same some seconds later`,
        `it has moved by ${this.shiftOf(moved)} s`,
      );
  }

  expectOwnTimes(): void {
    const [{ tokens: first }, { tokens: second }] = [this.reading(0), this.reading(1)];
    const [began, ends] = [this.shiftOf('iat'), this.shiftOf('exp')];
    const passed = (second.receivedAt - second.response.durationMs - first.receivedAt) / 1000;
    // A server may hand the same token out again, and say what is left of it.
    if (began === 0 && second.accessToken !== first.accessToken && passed > ROUNDING_SECONDS)
      throw new Violation(
        `a token from a refresh ${Math.round(passed)} s later to have a later iat`,
        'it has that of the first token',
      );
    if (ends === undefined || !first.expiresIn || !second.expiresIn) {
      if (began === undefined) throw nothingShows(this.world, 'when a token ends');
      return;
    }
    const promised = passed + second.expiresIn - first.expiresIn;
    if (promised - ends > ROUNDING_SECONDS)
      throw new Violation(
        `the token from a refresh to end ${Math.round(promised)} s after the first, as its "expires_in" says`,
        `its exp is ${ends} s later`,
      );
  }

  private shiftOf(name: string): number | undefined {
    const [before, now] = [0, 1].map((at) => this.reading(at).claims[name]);
    return typeof before === 'number' && typeof now === 'number' ? now - before : undefined;
  }

  private async read(tokens: Tokens): Promise<void> {
    const claims = await claimsOf(this.world, tokens);
    if (!claims) throw nothingShows(this.world, 'when a token ends');
    this.all.push({ tokens, claims });
  }

  private reading(at: number): Reading {
    const reading = this.all[at];
    if (!reading) throw new Untestable("A token's times have to be read before and after the wait.");
    return reading;
  }
}
