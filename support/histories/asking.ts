import { withheldScope } from '../checks/tokens/scopes/withheld';
import { Grants, type Wish } from '../oauth/grants';
import { plainScopes, resourcesFor } from '../oauth/scopes';
import { scopeList } from '../oauth/tokens';
import { Skip } from '../results/errors';
import type { History } from './history';
import { MADE_UP_SCOPE } from './scopes';

/** What opens a resource, and then further scopes until there are that many. */
export function scopesFor({ world, client }: History, count: number, withUser = true): Wish {
  const { scope, indicator } = world
    .use(Grants)
    .grant({ client }, withUser ? world.actors.user() : undefined);
  const plain = plainScopes(world.environment, client);
  const missing = count - scope.filter((name) => plain.includes(name)).length;
  const more = plain.filter((name) => !scope.includes(name)).slice(0, Math.max(0, missing));
  return { scope: [...scope, ...more], indicator };
}

export type Ask = (history: History, withUser: boolean) => Wish;

/** One scope, and a further one that a server may refuse. */
function oneAnd(further: (history: History, first: string) => string): Ask {
  return (history, withUser) => {
    const { scope = [], indicator } = scopesFor(history, 1, withUser);
    return { indicator, scope: [...scope, further(history, scope.at(-1) ?? '')] };
  };
}

function withheld({ world, client }: History): string {
  const scope = withheldScope(world, client);
  if (!scope) throw new Skip(`"${client.id}" may have every scope`);
  return scope;
}

/** What a history's first request may ask for, by the words that end its sentence. */
export const ASKS = {
  '': (history, withUser) => scopesFor(history, 2, withUser),
  ' for one scope': (history, withUser) => scopesFor(history, 1, withUser),
  ' for a sign-in'(history) {
    if (!history.world.server.discovery.openid || history.client.scopes?.includes('openid') === false)
      throw new Skip('The app cannot use OpenID Connect');
    const wish = scopesFor(history, 2);
    return { ...wish, scope: ['openid', ...(wish.scope ?? [])] };
  },
  ' for one API'({ world, client }, withUser) {
    const resource = resourcesFor(world.environment, client, withUser).find(({ indicator }) => indicator);
    if (!resource) throw new Skip('No resource has an indicator', 'give a resource an indicator');
    return { scope: scopeList(resource.scope), indicator: resource.indicator };
  },
  ' for no scope': () => ({ scope: [] }),
  ' for a made-up scope too': oneAnd(() => MADE_UP_SCOPE),
  ' for a look-alike scope too': oneAnd((_history, first) => `${first}-${MADE_UP_SCOPE}`),
  ' for a withheld scope too': oneAnd(withheld),
  ' for a withheld scope alone': (history) => ({ scope: [withheld(history)] }),
} satisfies Record<string, Ask>;
