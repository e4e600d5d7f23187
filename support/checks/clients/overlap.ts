import { Access } from '../../oauth/access';
import { TokenRequest } from '../../oauth/app-request';
import { Grants } from '../../oauth/grants';
import { Held } from '../../oauth/held';
import { race, type Finish } from '../../oauth/race';
import { randomValue } from '../../oauth/random';
import { ResourceRequest } from '../../oauth/resource-request';
import { signJwt } from '../../oauth/signing';
import type { Tokens } from '../../oauth/tokens';
import { Trial, type Testable } from '../../oauth/trial';
import { nothingShows } from '../../oauth/witnesses';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { holderOf } from '../authorization/neighbours/holders';
import { requireOverlap } from '../tokens/overlap';

const grant = 'client_credentials';

interface Result<Request> {
  request: Request;
  response: HttpResponse;
}

function sendAll<Request extends Testable>(
  world: World,
  requests: Request[],
): Promise<Finish<Result<Request>>> {
  return race(
    world,
    requests.map((request) => async () => ({ request, response: await request.send() })),
  );
}

async function times<T>(count: number, make: () => T[] | Promise<T[]>): Promise<T[]> {
  const all: T[] = [];
  for (let made = 0; made < count; made++) all.push(...(await make()));
  return all;
}

function finished<T>(finish: Finish<T> | undefined): Finish<T> {
  if (finish) return finish;
  throw new Untestable('No requests have been sent at once yet.');
}

export class TwoApps {
  private clients: Client[] = [];
  private finish?: Finish<Result<TokenRequest>>;

  constructor(private readonly world: World) {}

  async askInTurn(): Promise<void> {
    const { world } = this;
    this.clients = [world.actors.app({ grants: [grant] }), world.actors.anotherApp({ grants: [grant] })];
    for (const client of this.clients)
      if ((await this.ownerOf(await world.use(Grants).obtain({ client, grant }))) !== client.id)
        throw nothingShows(world, 'which app a token belongs to');
  }

  async askAtOnce(count: number): Promise<void> {
    const both = () =>
      Promise.all(this.clients.map((client) => this.world.use(Grants).tokenRequest({ client, grant })));
    this.finish = await sendAll(this.world, await times(count, both));
  }

  /** A later token may have ended an earlier one, of which nothing is then said. */
  async expectOwnTokens(): Promise<void> {
    const finish = finished(this.finish);
    for (const { request, response } of finish.answers) {
      const tokens = request.tokensIn(response);
      const owner = tokens && (await this.ownerOf(tokens));
      if (tokens && owner !== undefined && owner !== tokens.client.id)
        throw new Violation(
          `"${tokens.client.id}" to get its own token when another app asks at the same time`,
          `it got one whose client_id is ${this.world.secrets.excerpt(JSON.stringify(owner))}`,
        );
    }
    finish.expectAllAnswered();
    if (!finish.answers.some(({ response }) => response.ok))
      throw new Skip('The server issues no token while requests overlap');
    requireOverlap(finish.answers);
  }

  private async ownerOf(tokens: Tokens): Promise<unknown> {
    return (await holderOf(this.world, tokens)).clientId;
  }
}

/** Flawed requests among valid ones, each of which has been seen to fare as it should when alone. */
export class Crowd {
  private flaw = '';
  private readonly flawed = new Set<Testable>();
  private finish?: Finish<Result<Testable>>;

  constructor(private readonly world: World) {}

  withWrongSecrets(count: number): Promise<void> {
    const { grant: planned, form } = this.world.use(Trial).request(TokenRequest);
    const build = (): TokenRequest => new TokenRequest(this.world, planned, Object.fromEntries(form.pairs()));
    const client = { ...planned.client, secret: randomValue() };
    return this.mix(count, 'a wrong secret', build, () => Object.assign(build(), { client }));
  }

  withMadeUpTokens(count: number): Promise<void> {
    const { tokens } = this.world.use(Held);
    const resource = this.world.use(Access).firstResourceOpenTo(tokens);
    const build = (): ResourceRequest => new ResourceRequest(this.world, resource, tokens);
    return this.mix(count, 'a made-up token', build, () => Object.assign(build(), { token: randomValue() }));
  }

  expectNoneServed(): void {
    const finish = finished(this.finish);
    const [served] = finish.answers.filter(
      ({ request, response }) => this.flawed.has(request) && request.succeeded(response),
    );
    if (served)
      throw new Violation(
        `a request with ${this.flaw} to be refused beside valid ones, as it is alone`,
        `it succeeded: ${served.response.describe()}`,
      );
    finish.expectAllAnswered();
    if (!finish.answers.some(({ request, response }) => request.succeeded(response)))
      throw new Skip('The server serves none of the valid requests either, while they overlap');
    requireOverlap(finish.answers);
  }

  private async mix(
    count: number,
    flaw: string,
    valid: () => Testable,
    spoiled: () => Testable,
  ): Promise<void> {
    const [good, bad] = [valid(), spoiled()];
    const control = await good.send('control');
    if (!good.succeeded(control)) throw new Skip(`A valid request fails by itself: ${control.describe()}`);
    if (bad.succeeded(await bad.send('control')))
      throw new Skip(`A request with ${flaw} succeeds by itself too`);
    this.flaw = flaw;
    const requests = await times(count, () => [valid(), spoiled()]);
    for (const [at, request] of requests.entries()) if (at % 2 === 1) this.flawed.add(request);
    // A valid one comes last too, for a server that goes by the latest.
    this.finish = await sendAll(this.world, [...requests, valid()]);
  }
}

export class ProofRace {
  private finish?: Finish<Result<ResourceRequest>>;

  constructor(private readonly world: World) {}

  async run(count: number): Promise<void> {
    const planned = this.world.use(Trial).request(ResourceRequest);
    const { resource, tokens, dpopKey } = planned;
    if (resource.mcp || !dpopKey) throw new Skip('A call to that resource is more than one request');
    // This also brings the API's nonce, without which every copy would be refused.
    const control = await planned.send('control');
    if (!planned.succeeded(control)) throw new Skip(`A valid call fails by itself: ${control.describe()}`);
    const proof = await signJwt(dpopKey.proof(planned.build(), tokens.accessToken));
    const copy = (): ResourceRequest[] => {
      const request = new ResourceRequest(this.world, resource, tokens);
      request.proof.editRequest = ({ headers }) => Object.assign(headers ?? {}, { DPoP: proof });
      return [request];
    };
    this.finish = await sendAll(this.world, await times(count, copy));
  }

  /** A server may refuse them all, since it has seen the proof replayed. */
  expectOneWinnerAtMost(): void {
    const finish = finished(this.finish);
    const winners = finish.answers.filter(({ request, response }) => request.succeeded(response)).length;
    if (winners > 1)
      throw new Violation(
        `at most one of ${finish.answers.length} simultaneous calls with one proof to succeed`,
        `${winners} did`,
      );
    finish.expectAllAnswered();
    requireOverlap(finish.answers);
  }
}
