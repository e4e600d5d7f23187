import { Access } from '../../oauth/access';
import { AppRequest } from '../../oauth/app-request';
import { Grants, USER_GRANTS } from '../../oauth/grants';
import { decodeJwt } from '../../oauth/jwt';
import { secondsIn } from '../../oauth/lifetimes';
import { isProperRefusal } from '../../oauth/refusal';
import { ResourceRequest } from '../../oauth/resource-request';
import { plainScopes } from '../../oauth/scopes';
import { plainCall, sharedTokens } from '../../oauth/shared-tokens';
import { SharedWork } from '../../oauth/shared-work';
import type { Tokens } from '../../oauth/tokens';
import { Skip, Untestable } from '../../results/errors';
import type { Resource } from '../../run/environment/environment';
import type { PolicySettings } from '../../run/environment/sections/policy';
import type { Role } from '../../run/scenario/actors';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';

/** Skips the scenario where the environment does not ask for that rule. */
export function policyOf<Key extends keyof PolicySettings>(
  { environment }: World,
  key: Key,
): NonNullable<PolicySettings[Key]> {
  const value = environment.policy?.[key];
  if (!value)
    throw new Skip('It is a house policy that the environment does not ask for', `set policy.${key}`);
  return value;
}

/** A low percentile: other load on the way only ever adds time, so it is steadier than a mean or a median. */
function typical(milliseconds: number[]): number {
  return milliseconds.toSorted((a, b) => a - b)[Math.floor(milliseconds.length / 5)] ?? 0;
}

const NEIGHBOURHOOD = 1000n;

/** Whether two ids differ only by a small step in one number, decimal or hexadecimal. */
export function areNeighbours(first: string, second: string): boolean {
  return (
    [
      [/(\d+)/, ''],
      [/([\da-f]+)/i, '0x'],
    ] as const
  ).some(([number, radix]) => {
    const [ours = [], theirs = []] = [first, second].map((id) => id.split(number));
    const [at, another] = [...ours.keys()].filter((index) => ours[index] !== theirs[index]);
    if (ours.length !== theirs.length || at === undefined || another !== undefined || at % 2 === 0)
      return false;
    return (BigInt(radix + ours[at]) - BigInt(radix + theirs[at])) ** 2n < NEIGHBOURHOOD ** 2n;
  });
}

/** What apps were given and sent, gathered for a house policy to judge. */
export class Evidence {
  tokens: Tokens[] = [];
  answers: HttpResponse[] = [];
  ids: string[] = [];
  private readonly leftOut: string[] = [];
  timing = { withToken: 0, without: 0 };

  constructor(private readonly world: World) {}

  async tokenByEachGrant(): Promise<void> {
    const obtain = async (): Promise<Tokens[]> => {
      await this.obtainByEachGrant();
      return this.tokens;
    };
    this.tokens = [...(await this.world.use(SharedWork).once(['a token by each grant'], obtain))];
  }

  /** By each grant, by a refresh, for a public app, and for every plain app that needs no user: servers set limits for each. */
  private async obtainByEachGrant(): Promise<void> {
    const { actors } = this.world;
    const grants = this.world.use(Grants);
    const has = (role: Role): boolean => actors.candidates(role).length > 0;
    const inUse = [...USER_GRANTS, 'client_credentials'].filter((grant) => has({ grants: [grant] }));
    if (inUse.length === 0) actors.app({ grants: ['client_credentials'] });
    let isRefreshed = false;
    for (const grant of inUse) {
      const tokens = await grants.obtain({ grant });
      this.tokens.push(tokens);
      // At once, since the next grant may end this one.
      if (isRefreshed || !tokens.refreshToken || !tokens.client.grants.includes('refresh_token')) continue;
      this.tokens.push(await grants.redeem(grants.refresh(tokens)));
      isRefreshed = true;
    }
    const role: Role = { kind: 'public', grants: ['authorization_code'] };
    if (has(role)) this.tokens.push(await grants.obtain({ role }));
    for (const client of actors.candidates({ kind: 'secret', grants: ['client_credentials'] }))
      if (!this.tokens.some((tokens) => tokens.client === client && !tokens.user))
        this.tokens.push(await grants.obtain({ client, grant: 'client_credentials' }));
  }

  /** The longest of what the response, the token and introspection say. */
  async secondsOf(tokens: Tokens): Promise<number | undefined> {
    const { world } = this;
    const claims =
      decodeJwt(tokens.accessToken)?.claims ??
      (world.server.findEndpoint('introspection')
        ? (await world.use(Access).introspection(tokens).send()).members()
        : {});
    const real = secondsIn(claims, tokens.response, tokens.receivedAt);
    // Two readings of a clock in whole seconds may be one apart.
    return real !== undefined && real > (tokens.expiresIn ?? -1) + 1 ? real : tokens.expiresIn;
  }

  /** What the server itself tells the app about the user. */
  async askAbout(tokens: Tokens): Promise<void> {
    const { world } = this;
    const url = world.server.findEndpoint('userinfo');
    if (url) this.answers.push(await new ResourceRequest(world, { url }, tokens).send());
    if (world.server.findEndpoint('introspection'))
      this.answers.push(
        await new AppRequest(world, 'introspection', tokens.client, { token: tokens.accessToken }).send(),
      );
  }

  /** For after the answers were judged: what they showed stands, but a pass needs them all. */
  expectNoneLeftOut(): void {
    if (this.leftOut.length > 0)
      throw new Skip(
        `Not every resource could be read (${this.leftOut.join('; ')})`,
        'correct the scope of that resource, or remove it',
      );
  }

  /** With every scope that the app may have. */
  async userTokens(user = this.world.actors.user()): Promise<Tokens> {
    const grants = this.world.use(Grants);
    const wish = grants.choose(USER_GRANTS, { user });
    const openid = this.world.server.discovery.openid ? ['openid'] : [];
    return sharedTokens(this.world, {
      ...wish,
      scope: [...plainScopes(this.world.environment, wish.client), ...openid],
    });
  }

  async read(
    isWanted: (resource: Resource) => boolean,
    change?: (request: ResourceRequest) => unknown,
  ): Promise<void> {
    const tokens = await this.userTokens();
    this.tokens.push(tokens);
    for (const resource of this.world.use(Access).resourcesOpenTo(tokens).filter(isWanted)) {
      const request = new ResourceRequest(this.world, resource, tokens);
      const control = await plainCall(this.world, request, change && 'control');
      change?.(request);
      const answer = change && request.succeeded(control) ? await request.send() : control;
      if (request.succeeded(control) && answer.status < 500) this.answers.push(answer);
      else this.leftOut.push(answer.describe());
    }
    if (this.answers.length === 0) this.expectNoneLeftOut();
    if (this.answers.length === 0)
      throw new Skip("No resource is known to hold a user's data", 'add a resource that has data: user');
  }

  /** The two kinds take turns. With no token there is nothing to check, so the difference is the check and the work behind it. */
  async time(samples: number): Promise<void> {
    const tokens = await this.world.use(Grants).obtainAny();
    const request = new ResourceRequest(
      this.world,
      this.world.use(Access).firstResourceOpenTo(tokens),
      tokens,
    );
    const times: [number[], number[]] = [[], []];
    for (let sample = 0; sample < samples * 2; sample++) {
      request.placements = sample % 2 ? [] : ['header'];
      const response = await request.send();
      if (sample % 2 === 0 && !request.succeeded(response))
        throw new Untestable(`The resource refused a good token: ${response.describe()}.`);
      if (sample % 2 === 1 && (request.succeeded(response) || !isProperRefusal(response)))
        throw new Untestable(
          `The resource does not refuse a call with no token, so no check can be timed: ${response.describe()}.`,
        );
      times[sample % 2]?.push(response.durationMs);
    }
    this.timing = { withToken: typical(times[0]), without: typical(times[1]) };
  }
}
