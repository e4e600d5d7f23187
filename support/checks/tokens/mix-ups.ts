import { Grants } from '../../oauth/grants';
import { textIn, type Grant } from '../../oauth/tokens';
import { Skip, Untestable } from '../../results/errors';
import type { World } from '../../world';
import { Device } from '../devices/device-grant';

/** A genuine, live credential of the grant's own app, so that only its kind is wrong. */
export type StandIn = (world: World, grant: Grant) => string | undefined | Promise<string | undefined>;

export const idTokenOf: StandIn = async (world, { client, scope }) => {
  const maySignIn = world.server.discovery.openid && client.scopes?.includes('openid') !== false;
  const wish = { client, grant: 'authorization_code', scope: ['openid', ...scope] };
  const { idToken } = maySignIn ? await world.use(Grants).obtain(wish) : {};
  if (!idToken) throw new Skip(`The server gives "${client.id}" no ID token`);
  return idToken;
};

export const codeOf: StandIn = async (world, { client }) =>
  (await world.use(Grants).authorize({ client })).parameter('code');

export const STAND_INS: Record<string, StandIn> = {
  'an ID token': idTokenOf,
  'a token of its own': async (world, { client }) =>
    (await world.use(Grants).obtain({ client, grant: 'client_credentials' })).accessToken,
  'the code that the user typed': (world) => textIn(world.use(Device).codes, 'user_code'),
  'the code of a waiting device': async (world, { client }) =>
    (await world.use(Device).reach(client, 'waiting')).form.get('device_code'),
};

/** A request with the parameter left out would be refused for that. */
export async function obtainStandIn(world: World, standIn: StandIn, grant: Grant): Promise<string> {
  const value = await standIn(world, grant);
  if (!value) throw new Untestable(`"${grant.client.id}" was given nothing to send in that place.`);
  return value;
}
