import { decodeJwt } from '../../../oauth/jwt';
import type { Tokens } from '../../../oauth/tokens';
import { introspectionOf, nothingShows } from '../../../oauth/witnesses';
import type { World } from '../../../world';

/** Whom a set of tokens stands for, as far as the server says. */
export interface Holder {
  clientId?: unknown;
  /** By the place that names the user: "the ID token's sub". */
  names: Record<string, unknown>;
}

export async function holderOf(world: World, tokens: Tokens): Promise<Holder> {
  const claims =
    decodeJwt(tokens.accessToken)?.claims ??
    (world.server.findEndpoint('introspection')
      ? (await introspectionOf(world, tokens).send()).members()
      : {});
  const names = Object.entries({
    "the ID token's sub": decodeJwt(tokens.idToken)?.claims.sub,
    "the access token's sub": claims.sub,
    "the access token's username": claims.username,
  }).filter(([, name]) => name);
  return { clientId: claims.client_id, names: Object.fromEntries(names) };
}

/**
 * Where tokens name `wrong` in place of `right`; nothing where they do not.
 * Skips the scenario where no place tells the two users apart.
 */
export function mistakenIn(world: World, got: Holder, right: Holder, wrong: Holder): string | undefined {
  const telling = Object.keys(got.names).filter(
    (place) => place in right.names && place in wrong.names && right.names[place] !== wrong.names[place],
  );
  if (telling.length === 0) throw nothingShows(world, 'whom a token stands for');
  const place = telling.find((each) => got.names[each] === wrong.names[each]);
  return place && `${place} is ${world.secrets.excerpt(JSON.stringify(got.names[place]))}`;
}
