import { TokenRequest } from '../../oauth/app-request';
import { Grants } from '../../oauth/grants';
import { race } from '../../oauth/race';
import type { Tokens } from '../../oauth/tokens';
import { Trial } from '../../oauth/trial';
import { nothingShows } from '../../oauth/witnesses';
import { Skip, Untestable, Violation } from '../../results/errors';
import { OverlapFailures } from '../../run/overlap-failures';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { type Chosen, type Route, Routes } from './grants/routes';
import { requireOverlap } from './overlap';
import { claimsOf } from './terms';

/** The token requests of two users, whose names in a token are known from asking one at a time. */
export class Pair {
  private readonly requests: { request: TokenRequest; name: string }[] = [];
  private answers: { response: HttpResponse; name: string; tokens?: Tokens }[] = [];

  constructor(private readonly world: World) {}

  async plan(route: Route): Promise<void> {
    const { world, requests } = this;
    const routes = world.use(Routes);
    const isRefresh = route === 'refresh';
    const known: { wish: Chosen; alone: Tokens; name: string }[] = [];
    for (const user of [world.actors.user(), world.actors.anotherUser()]) {
      const wish = routes.choose(route, { user });
      const alone = await world.use(Grants).obtain({ ...wish, refreshable: isRefresh });
      const name = await this.userOf(alone);
      if (!name) throw nothingShows(world, 'whom a token stands for');
      if (name === known[0]?.name) throw new Skip('The tokens of both users name them alike');
      known.push({ wish, alone, name });
    }
    // Both users have logged in by now, so the first code does not age while the second user does.
    for (const { wish, alone, name } of known) {
      const request = isRefresh ? world.use(Grants).refresh(alone) : await routes.request(route, wish);
      requests.push({ request, name });
    }
  }

  async sendAtOnce(): Promise<void> {
    const rivals = this.requests.map(({ request, name }) => async () => {
      const response = await request.send();
      return { response, name, tokens: request.tokensIn(response) };
    });
    const { world } = this;
    this.answers = (await race(world, rivals)).answers;
    // The one that was served is the control. A burst of passwords may be refused on purpose.
    const [failed, second] = this.answers.filter(({ tokens }) => !tokens);
    if (failed && !second && this.answers.length > 1 && !this.requests[0]?.request.form.get('password'))
      world.run
        .use(OverlapFailures)
        .seen.push(`${world.secrets.mask(failed.response.describe())}, in ${world.scenario.id}`);
  }

  /** A request that fails is reported by OVL-010. A name that is new may be one for that token alone (RFC 9068 §6). */
  async expectOwnUsers(): Promise<void> {
    let named = 0;
    for (const { name, tokens } of this.answers) {
      const now = tokens && (await this.userOf(tokens));
      if (now && now !== name && this.requests.some((other) => other.name === now))
        throw new Violation(
          `a token for "${tokens.user?.username}" to stand for ${name} when requests overlap, as it does alone`,
          `it stands for ${now}`,
        );
      if (now === name) named++;
    }
    if (named === 0)
      throw new Skip('No token from the overlapping requests names its user as an earlier one did');
    requireOverlap(this.answers);
  }

  private async userOf(tokens: Tokens): Promise<string | undefined> {
    const { sub, username } = (await claimsOf(this.world, tokens)) ?? {};
    return JSON.stringify(sub ?? username);
  }
}

/** Races for one credential. A crash counts only where every round has one, so that luck does not decide. */
export class Rounds {
  private crashes?: HttpResponse[];

  constructor(private readonly world: World) {}

  async run(rivals: number, rounds: number): Promise<void> {
    const trial = this.world.use(Trial);
    const crashes: HttpResponse[] = [];
    for (let request = trial.request(TokenRequest); ; request = await trial.again(TokenRequest)) {
      const { answers } = await race(
        this.world,
        Array.from({ length: rivals }, () => () => request.send()),
      );
      const crash = answers.find(({ status }) => status === 500);
      if (!crash) {
        if (!answers.some((response) => request.succeeded(response)))
          await this.world.use(Grants).redeem(await trial.again(TokenRequest));
        requireOverlap(answers.map((response) => ({ response })));
        return void (this.crashes = []);
      }
      if (crashes.push(crash) === rounds) break;
    }
    const alone = await trial.again(TokenRequest);
    await this.world.use(Grants).redeem(alone);
    if ((await alone.send('control')).status === 500)
      throw new Skip('The server fails at a second use with no race too');
    this.crashes = crashes;
  }

  expectCleanRound(): void {
    if (!this.crashes) throw new Untestable('No requests have raced yet.');
    if (this.crashes[0])
      throw new Violation(
        'requests that race for one code or refresh token to be granted or refused',
        `each of ${this.crashes.length} rounds had a server error: ${this.crashes[0].describe()}`,
      );
  }
}
