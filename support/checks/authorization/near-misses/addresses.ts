import { Skip } from '../../../results/errors';

export const STRANGER = 'grantcheck-stranger.invalid';

interface Parts {
  scheme: string;
  host: string;
  port: string;
  path: string;
  query: string;
}

const otherPort = ({ port }: Parts): string => (port === ':49173' ? ':49174' : ':49173');
const below = ({ path }: Parts, rest: string): string => `${path.replace(/\/$/, '')}/${rest}`;

// By text, not by URL: a parser would tidy away the very differences that are being tried.
const NEAR_MISSES: Record<string, (parts: Parts) => Partial<Parts>> = {
  'a longer last segment': ({ path }) => ({ path: `${path || '/'}-grantcheck` }),
  'a path below it': (parts) => ({ path: below(parts, 'grantcheck') }),
  'a trailing slash': ({ path }) => ({ path: path.endsWith('/') ? path.slice(0, -1) : `${path}/` }),
  'a path that climbs out of it': (parts) => ({ path: below(parts, '../grantcheck') }),
  'the path in another case': ({ path }) => ({
    path: path === path.toUpperCase() ? path.toLowerCase() : path.toUpperCase(),
  }),
  'a shorter path': ({ path }) => ({ path: path.replace(/[^/]\/?$/, '') }),
  'a longer host name': ({ host }) => ({ host: `${host.replace(/[[\]:]/g, '')}.${STRANGER}` }),
  'its host as a user name': ({ host, port }) => ({ host: `${host}${port}@${STRANGER}`, port: '' }),
  'all of it inside another host': ({ scheme, host, port, path }) => ({
    host: STRANGER,
    port: '',
    path: `/${scheme}${host}${port}${path}`,
  }),
  'an encoded path that climbs out of it': (parts) => ({ path: below(parts, '%2e%2e/grantcheck') }),
  'a host below its own': ({ host }) => ({ host: `grantcheck.${host}` }),
  'a host that ends like its own': ({ host }) => ({ host: `grantcheck-${host}` }),
  'a letter for a dot in its host': ({ host }) => ({ host: host.replace('.', 'x') }),
  'its path on a loopback host': () => ({ scheme: 'http://', host: '127.0.0.1', port: ':49173' }),
  'another port': (parts) => ({ port: otherPort(parts) }),
  'another port and path': (parts) => ({ port: otherPort(parts), path: below(parts, 'grantcheck') }),
  'plain HTTP': () => ({ scheme: 'http://' }),
};

export const nearMissNames = Object.keys(NEAR_MISSES);

/** An address that differs from a registered http or https one in the named way alone. */
export function nearMiss(address: string, name: string): string {
  const [, scheme = '', host = '', port = '', path = '', query = ''] =
    /^(\w+:\/\/)(\[.*?\]|[^/:?]*)(:\d+)?([^?]*)(.*)$/.exec(address) ?? [];
  if (!scheme) throw new Skip(`${address} has no host, so no near miss is made of it`);
  const parts = { scheme, host, port, path, query };
  const changed = Object.values({ ...parts, ...NEAR_MISSES[name]?.(parts) }).join('');
  // Letters in an IP address make it no URL, which a server refuses however loosely it compares.
  if (URL.canParse(changed) && new URL(changed).href !== new URL(address).href) return changed;
  throw new Skip(
    `${address} cannot be varied in that way`,
    'give the first client a redirectUri with a path and a dotted host',
  );
}
