import { Grants, USER_GRANTS, type Wish } from '../../../oauth/grants';
import { OPENID_SCOPES } from '../../../oauth/scopes';
import type { Tokens } from '../../../oauth/tokens';
import { Skip, Stopped } from '../../../results/errors';
import type { Client, User } from '../../../run/environment/environment';
import type { World } from '../../../world';
import type { Operation } from '../document/operations';
import type { Surface } from '../plan/surface';

/** So that a login that is broken is not tried for every scenario. */
const MOST_FAILURES = 3;

/** The run's tokens. A login costs far more than a call, so all scenarios share them. */
export class SharedTokens {
  readonly byWish = new Map<string, { tokens: Promise<Tokens>; failures: number; hasFailed?: boolean }>();
  /** Those that the API has been seen to take. */
  readonly proven = new WeakSet<Tokens>();
  /** By app and user. A server may end the earlier ones when it issues the next. */
  readonly latest = new Map<string, Promise<Tokens>>();
  /** Those that were followed by another. */
  readonly followed = new WeakSet<Tokens>();
  /** Those that the API took once, and has refused since. */
  readonly lapsed = new WeakSet<Tokens>();
}

function isStale({ expiresIn, receivedAt }: Tokens): boolean {
  return expiresIn !== undefined && Date.now() > receivedAt + Math.max(expiresIn / 2, expiresIn - 30) * 1000;
}

/** Gets the tokens with which operations are called. */
export class Callers {
  readonly shared: SharedTokens;

  constructor(
    private readonly world: World,
    private readonly surface: Surface,
  ) {
    this.shared = world.run.use(SharedTokens);
  }

  /** The scopes that the client may ask for, and that an API could care about. */
  offered(client: Client): string[] {
    return (client.scopes ?? this.world.environment.scopes).filter((scope) => !OPENID_SCOPES.includes(scope));
  }

  /** A token with just the scopes that the document names, or with all there are where it names none. */
  wishFor(
    operation: Operation,
    user: User | undefined,
    withAllScopes = false,
  ): Wish & { client: Client; grant: string; scope: string[] } {
    const { environment, actors } = this.world;
    const { rules } = this.surface;
    const { alternatives } = operation.security;
    const mayAsk = (client: Client, scopes: string[]): boolean =>
      scopes.every((scope) =>
        [...(client.scopes ?? environment.scopes), ...environment.requiredScopes].includes(scope),
      );
    const named = environment.clients.filter(({ id }) => id === rules.settings.client);
    const clients =
      named.length > 0
        ? named
        : actors.candidates().filter(({ id }) => id !== rules.settings.otherAudience?.client);
    const isPersonal = rules.ownership(operation) !== 'unstated' || rules.roles(operation).length > 0;
    const isForApps = !isPersonal && alternatives.length > 0 && alternatives.every((each) => each.isForApps);
    const grants = !user
      ? ['client_credentials']
      : isForApps
        ? ['client_credentials', ...USER_GRANTS]
        : [...USER_GRANTS, ...(isPersonal ? [] : ['client_credentials'])];
    const options = grants.flatMap((grant) =>
      clients.filter((client) => client.grants.includes(grant)).map((client) => ({ grant, client })),
    );
    const chosen =
      options.find(({ client }) => alternatives.some(({ scopes }) => mayAsk(client, scopes))) ?? options[0];
    if (!chosen)
      throw new Skip(
        'No client can get a token for the API',
        'add a user, and a client with the authorization_code grant',
      );
    const { scopes = [] } =
      alternatives.find((each) => mayAsk(chosen.client, each.scopes)) ?? alternatives[0] ?? {};
    // An API may take such a scope for the role, and would then rightly open other users' objects.
    const isFitting = (scope: string): boolean => rules.roles(operation).length > 0 || !/admin/i.test(scope);
    return {
      ...chosen,
      user: chosen.grant === 'client_credentials' ? undefined : user,
      scope:
        withAllScopes || scopes.length === 0
          ? [...new Set([...scopes, ...this.offered(chosen.client).filter(isFitting)])]
          : scopes,
      indicator: this.surface.indicator,
    };
  }

  async obtain(wish: Wish & { client: Client; scope: string[] }): Promise<Tokens> {
    const { byWish, lapsed, latest, followed } = this.shared;
    const { client, grant, user, scope, indicator, refreshable } = wish;
    const key = JSON.stringify([client.id, grant, user?.username, scope.toSorted(), indicator, refreshable]);
    const known = byWish.get(key);
    if (known && !(known.hasFailed && known.failures < MOST_FAILURES)) {
      const tokens = await known.tokens;
      if (!isStale(tokens) && !lapsed.has(tokens)) return tokens;
      if (byWish.get(key) !== known) return this.obtain(wish);
    }
    const entry = {
      tokens: this.world.use(Grants).obtain({ ...wish, scope: scope.length > 0 ? scope : undefined }),
      failures: known?.failures ?? 0,
      hasFailed: false,
    };
    byWish.set(key, entry);
    const holder = JSON.stringify([client.id, user?.username]);
    latest.get(holder)?.then(
      (earlier) => followed.add(earlier),
      () => undefined,
    );
    latest.set(holder, entry.tokens);
    return entry.tokens.catch((error: unknown) => {
      Object.assign(entry, {
        hasFailed: true,
        failures: entry.failures + (error instanceof Stopped ? 0 : 1),
      });
      throw error;
    });
  }
}
