import { Access } from '../../oauth/access';
import type { TokenRequest } from '../../oauth/app-request';
import { Grants } from '../../oauth/grants';
import { decodeJwt } from '../../oauth/jwt';
import { race, type Finish } from '../../oauth/race';
import type { Tokens } from '../../oauth/tokens';
import type { Testable } from '../../oauth/trial';
import { Skip, Untestable, Violation } from '../../results/errors';
import { OverlapFailures } from '../../run/overlap-failures';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { SignIn } from '../identity/sign-in';

export function requireOverlap(answers: { response: HttpResponse }[]): void {
  if (!answers.some(({ response }) => response.overlapped))
    throw new Skip('The requests were too far apart to overlap', 'raise limits.requestsPerSecond');
}

function userIn(response: HttpResponse): string | undefined {
  const { sub, username } = decodeJwt(response.text.trim())?.claims ?? response.members();
  return response.ok ? JSON.stringify(sub ?? username) : undefined;
}

/** Valid token requests, each of its own, sent at once. */
export class SimultaneousRequests {
  private finish?: Finish<{ response: HttpResponse; hasFailed: boolean }>;

  constructor(private readonly world: World) {}

  async control(): Promise<void> {
    const grants = this.world.use(Grants);
    await grants.redeem(await grants.tokenRequest());
  }

  async ask(count: number): Promise<void> {
    const requests: TokenRequest[] = [];
    while (requests.length < count) requests.push(await this.world.use(Grants).tokenRequest());
    const send = async (request: TokenRequest) => {
      const response = await request.send();
      // A new code may end a user's earlier ones, and a burst of passwords may be refused on purpose.
      const mayRefuse = request.grant.user !== undefined && response.status < 500;
      return { response, hasFailed: !request.succeeded(response) && !mayRefuse };
    };
    this.finish = await race(
      this.world,
      requests.map((request) => () => send(request)),
    );
  }

  async expectNoFailure(): Promise<void> {
    const { answers = [] } = this.finish ?? {};
    const own = answers.filter(({ hasFailed }) => hasFailed).map(({ response }) => response.describe());
    if (own.length > 0) await this.control();
    const earlier = this.world.run.use(OverlapFailures).seen;
    const [example] = [...own, ...earlier];
    if (example) {
      throw new Violation(
        'requests that work alone to work when they overlap',
        `the server failed ${own.length + earlier.length} of them (${own.length} of ${answers.length} sent at once, ` +
          `and ${earlier.length} earlier in the run): ${example}`,
      );
    }
    this.finish?.expectAllAnswered();
    requireOverlap(answers);
  }
}

/** Questions about the tokens of two users, whose answers are known from asking one at a time. */
export class TwoUsers {
  private readonly questions: { request: Testable; user: string }[] = [];
  private finish?: Finish<{ response: HttpResponse; user: string }>;

  constructor(private readonly world: World) {}

  async askInTurn(endpoint: 'userinfo' | 'introspection'): Promise<void> {
    const { world, questions } = this;
    world.server.endpoint(endpoint);
    const [grants, signIn] = [world.use(Grants), world.use(SignIn)];
    const requestFor = (tokens: Tokens): Testable =>
      endpoint === 'userinfo' ? signIn.userinfo(tokens) : world.use(Access).introspection(tokens);
    const other = world.actors.anotherUser();
    if (endpoint === 'userinfo') await signIn.complete();
    const first = signIn.earlier?.tokens ?? (await grants.obtain());
    const second = await grants.obtain({ client: first.client, scope: first.scope, user: other });
    for (const request of [first, second].map(requestFor)) {
      const response = await request.send('control');
      if (!request.succeeded(response))
        throw new Untestable(`A question about a user's token fails by itself: ${response.describe()}.`);
      const user = userIn(response);
      if (!user) throw new Skip(`The answer of ${endpoint} names no user`);
      if (user === questions[0]?.user) throw new Skip(`The answers of ${endpoint} name both users alike`);
      questions.push({ request, user });
    }
  }

  async askAtOnce(count: number): Promise<void> {
    const rivals = Array.from({ length: count }, () => this.questions).flat();
    this.finish = await race(
      this.world,
      rivals.map(({ request, user }) => async () => ({ response: await request.send(), user })),
    );
  }

  /** An answer that names nobody has failed, which is another rule's concern. */
  expectOwnUsers(): void {
    const answers = this.finish?.answers.filter(({ response }) => userIn(response)) ?? [];
    const wrong = answers.filter(({ response, user }) => userIn(response) !== user);
    if (wrong[0]) {
      throw new Violation(
        'each token to name the same user when requests overlap as it does alone',
        `${wrong.length} of ${answers.length} answers named another: for the token of ${wrong[0].user}, ${wrong[0].response.describe()}`,
      );
    }
    this.finish?.expectAllAnswered();
    if (answers.length === 0) throw new Skip('The server names no user while requests overlap');
    requireOverlap(answers);
  }
}
