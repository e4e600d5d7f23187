import { TokenRequest } from '../../oauth/app-request';
import { Held } from '../../oauth/held';
import type { Misuse } from '../../oauth/misuses';
import { randomValue } from '../../oauth/random';
import { Skip } from '../../results/errors';
import type { World } from '../../world';

const changed = (address: string, part: Partial<URL>): string => Object.assign(new URL(address), part).href;

/** Addresses that each differ from that one in one part, by words that follow "an address". */
function nearTo(address: string): Record<string, string> {
  const { protocol, port, pathname } = new URL(address);
  const [place = '', query] = address.split('?');
  const withPath = (path: string): string => [path, query ?? []].flat().join('?');
  return {
    'on another host': changed(address, { hostname: 'grantcheck-elsewhere.invalid' }),
    'on another port': changed(address, { port: port === '8443' ? '8444' : '8443' }),
    'with another scheme': changed(address, { protocol: protocol === 'https:' ? 'http:' : 'https:' }),
    'that goes on further': withPath(`${place.replace(/\/$/, '')}/grantcheck`),
    ...(pathname.length > 2 && {
      'that stops short': place.replace(/.\/?$/, ''),
      'with its path in another case': changed(address, { pathname: pathname.toUpperCase() }),
    }),
  };
}

export function nearAddresses(address: string): Misuse[] {
  // Some parts of an address with a private scheme cannot be changed.
  const others = Object.entries(nearTo(address)).filter(
    ([, other]) => other !== address && other !== new URL(address).href,
  );
  return others.map(([words, other]) => ({
    words: `with an address ${words}`,
    spoil: ({ form }) => form.set('redirect_uri', other),
  }));
}

export async function repeatWithWrongSecret(world: World): Promise<void> {
  const held = world.use(Held);
  const { tokens } = held;
  const sent = new URLSearchParams(String(tokens.response.request.body));
  const request = new TokenRequest(world, tokens, Object.fromEntries(sent));
  request.client = { ...tokens.client, secret: randomValue() };
  if (request.succeeded(await request.send())) throw new Skip('The server takes a wrong secret');
  held.after = `after someone with a wrong secret sent the ${sent.has('code') ? 'code' : 'refresh token'} that brought it`;
}
