import { Browsers } from '../../../oauth/browsers';
import { Grants, USER_GRANTS, type Wish } from '../../../oauth/grants';
import { SharedWork } from '../../../oauth/shared-work';
import { Untestable, Violation } from '../../../results/errors';
import type { World } from '../../../world';
import { capacity, variation } from './randomness';

export type Sampled = 'access tokens' | 'tokens of its own' | 'refresh tokens' | 'codes';

/** What one request brought. */
type Sample = Partial<Record<Sampled, string>>;

const COUNT = 5;
/** Below 128, since some random characters agree by chance, and a UUID has fixed ones. */
const LEAST_VARIATION = 96;
/** The least strength that NIST SP 800-57 accepts. From here to 128 bits is a breach, but no danger. */
const BEYOND_GUESSING_BITS = 112;

/** Several codes or tokens that one app was given for the same request. */
export class Samples {
  private kind: Sampled = 'access tokens';
  private wish: Wish = {};
  private readonly taken: Sample[] = [];

  constructor(private readonly world: World) {}

  plan(kind: Sampled): void {
    const grantTypes = {
      'access tokens': [...USER_GRANTS, 'client_credentials'],
      'tokens of its own': ['client_credentials'],
      'refresh tokens': ['authorization_code', 'password'],
      codes: ['authorization_code'],
    };
    this.kind = kind;
    this.wish = this.world.use(Grants).choose(grantTypes[kind], { refreshable: kind === 'refresh tokens' });
  }

  /** One series serves each rule about it, and about the refresh tokens or codes that came with it. */
  async collect(): Promise<void> {
    const { client, grant } = this.wish;
    const series = await this.world
      .use(SharedWork)
      .once(['samples', client?.id, grant], () => this.take(COUNT), {
        stillHolds: (earlier) => earlier.every((sample) => sample[this.kind]),
      });
    this.taken.push(...series);
  }

  private get values(): string[] {
    return this.taken.flatMap((sample) => sample[this.kind] ?? []);
  }

  private async take(count: number, inNewSession = false): Promise<Sample[]> {
    const user = this.world.ownUser ?? this.world.environment.users[0];
    const series: Sample[] = [];
    while (series.length < count) {
      const sample = await this.next({
        ...this.wish,
        ...(inNewSession && user && { browser: this.world.use(Browsers).another(user) }),
      });
      if (!sample[this.kind])
        throw new Untestable(`The server granted the request, but gave none of its ${this.kind}.`);
      series.push(sample);
    }
    return series;
  }

  async expectCapacity(bits: number): Promise<void> {
    // What the values share may be chance, or the secret id of the one session that they came from.
    if (capacity(this.values) < bits) this.taken.push(...(await this.take(2, true)));
    const room = capacity(this.values);
    if (room >= bits) return;
    throw new Violation(
      `${this.kind} to have room for ${bits} random bits`,
      `their ${this.values[0]?.length} characters can hold ${room} at most, apart from what is the same in all`,
      room >= BEYOND_GUESSING_BITS ? 'token-margin-small' : undefined,
    );
  }

  expectVariation(): void {
    const distinct = new Set(this.values).size;
    const { length } = this.values;
    if (distinct < length) {
      // A server may give an app the token that it holds already, but a code is for one use.
      if (this.kind !== 'codes') return;
      throw new Violation(
        `${length} requests to bring ${length} different codes`,
        `they brought ${distinct}`,
      );
    }
    const bits = variation(this.values);
    if (bits >= LEAST_VARIATION) return;
    throw new Violation(
      `${this.kind} to differ from one another by about 128 random bits`,
      `${length} of them were alike in all but ${bits} bits at most`,
    );
  }

  private async next(wish: Wish): Promise<Sample> {
    const grants = this.world.use(Grants);
    if (this.kind === 'codes') return { codes: (await grants.authorize(wish)).parameter('code') };
    const { accessToken, refreshToken, response } = await grants.obtain(wish);
    return {
      'access tokens': accessToken,
      'tokens of its own': accessToken,
      'refresh tokens': refreshToken,
      codes: new URLSearchParams(String(response.request.body)).get('code') ?? undefined,
    };
  }
}
