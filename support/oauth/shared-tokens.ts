import type { HttpResponse } from '../wire/http/response';
import type { World } from '../world';
import { Access } from './access';
import { Grants, USER_GRANTS, type Wish } from './grants';
import { sparesLogins } from './kept-sessions';
import { holderOf, Origins } from './origins';
import type { ResourceRequest } from './resource-request';
import { SharedWork } from './shared-work';
import type { Tokens } from './tokens';
import { atResource, byIntrospection } from './witnesses';

/** Most of its life must be left, so that it cannot expire in the scenario that takes it over. */
export function isYoung({ receivedAt, expiresIn, client }: Tokens): boolean {
  const seconds = expiresIn ?? client.lifetimes?.accessToken ?? 0;
  return !client.shortLived && Date.now() - receivedAt < (seconds * 1000) / 4;
}

/**
 * Sees another scenario's token work, since a server may have ended it when it issued the next one. In production
 * nothing else ends a token, so there one look serves until the run deals in that user's tokens again.
 * @param place Default: introspection where a client is named for that, and else a resource.
 */
export async function stillWorks(world: World, tokens: Tokens, place?: 'introspection'): Promise<boolean> {
  const { environment, run, server, scenario } = world;
  const isNamed = environment.clients.some(({ introspects }) => introspects);
  const open = place ? [] : world.use(Access).resourcesOpenTo(tokens);
  const resource = open.find(({ indicator }) => indicator) ?? open[0];
  const witnesses = [
    ...(server.findEndpoint('introspection') && (isNamed || !resource)
      ? [byIntrospection(world, tokens)]
      : []),
    ...(resource ? [atResource(world, resource, tokens)] : []),
  ];
  const look = async (): Promise<boolean> => {
    for (const witness of witnesses) if ((await witness.look('control')).state === 'works') return true;
    return false;
  };
  const period = sparesLogins(world) ? run.use(Origins).dealingsOf(holderOf(tokens)) : scenario.id;
  world.secrets.add(tokens.accessToken, 'access_token');
  return world
    .use(SharedWork)
    .once(['works', place, tokens.accessToken, period], look, { isWorthKeeping: Boolean });
}

/** Tokens for a scenario that only presents the access token, and neither spends nor revokes anything. */
export async function sharedTokens(world: World, wish: Wish, place?: 'introspection'): Promise<Tokens> {
  const grants = world.use(Grants);
  const chosen = grants.choose(USER_GRANTS, wish);
  if (wish.browser ?? wish.dpopKey ?? wish.refreshable) return grants.obtain(chosen);
  const user = chosen.grant === 'client_credentials' ? undefined : (wish.user ?? world.actors.user());
  const { client, scope, indicator } = grants.grant(chosen, user);
  const kind = ['tokens', client.id, chosen.grant, user?.username, scope.toSorted(), indicator];
  return world.use(SharedWork).once(kind, () => grants.obtain(chosen), {
    isWorthKeeping: isYoung,
    stillHolds: (tokens) => isYoung(tokens) && stillWorks(world, tokens, place),
  });
}

/** For a rule that applies only to a server that works. */
export async function seeTokensIssued(world: World): Promise<void> {
  await world.use(SharedWork).once(['any token'], () => world.use(Grants).obtainAny());
}

/** A resource's answer to a plain call. One that served this token serves as the control of all who present it. */
export function plainCall(world: World, request: ResourceRequest, purpose?: string): Promise<HttpResponse> {
  return world.use(SharedWork).once(['call', request.resource, request.token], () => request.send(purpose), {
    isWorthKeeping: (answer) => request.succeeded(answer),
  });
}
