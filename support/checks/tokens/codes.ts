import { TokenRequest } from '../../oauth/app-request';
import { Grants } from '../../oauth/grants';
import { Held } from '../../oauth/held';
import { Origins } from '../../oauth/origins';
import { race, type Finish } from '../../oauth/race';
import { Attempt, Trial } from '../../oauth/trial';
import { Violation } from '../../results/errors';
import type { World } from '../../world';

/** Repeats the exchange that brought the held tokens. */
export async function replayCode(world: World, delaySeconds: number): Promise<void> {
  const held = world.use(Held);
  const { tokens } = held;
  const parameters = Object.fromEntries(new URLSearchParams(String(tokens.response.request.body)));
  const request = new TokenRequest(world, tokens, parameters);
  const fresh = (): Promise<TokenRequest> =>
    world.use(Grants).tokenRequest({ client: tokens.client, grant: 'authorization_code' });
  await world.wait(delaySeconds * 1000);
  const attempt = new Attempt(request, await request.send(), fresh, 'with a code that was used before');
  world.use(Trial).record(attempt.like(world, world.run.use(Origins).of(tokens.accessToken)?.kind));
  held.after = 'after its code was used again';
}

/** The planned token request, sent several times at once. */
export class Race {
  private finish?: Finish<boolean>;

  constructor(private readonly world: World) {}

  async run(count: number): Promise<void> {
    const trial = this.world.use(Trial);
    const request = trial.request(TokenRequest);
    const rival = async (): Promise<boolean> => request.succeeded(await request.send());
    const first = async (): Promise<boolean> => (await trial.send(TokenRequest)).succeeded;
    this.finish = await race(this.world, [first, ...Array.from({ length: count - 1 }, () => rival)]);
  }

  /** A server may refuse them all, since it has seen the code replayed. */
  async expectOneWinnerAtMost(): Promise<void> {
    const { answers = [] } = this.finish ?? {};
    const winners = answers.filter(Boolean).length;
    if (winners > 1) {
      throw new Violation(
        `at most one of ${answers.length} simultaneous exchanges of one code to succeed`,
        `${winners} brought tokens`,
      );
    }
    this.finish?.expectAllAnswered();
    if (winners === 0) await this.world.use(Trial).attempt.control();
  }
}
