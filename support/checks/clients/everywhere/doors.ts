import { Access } from '../../../oauth/access';
import { AppRequest } from '../../../oauth/app-request';
import { Grants, USER_GRANTS } from '../../../oauth/grants';
import { waitForRevocation } from '../../../oauth/revocation-lag';
import type { Stop } from '../../../oauth/round';
import type { Tokens } from '../../../oauth/tokens';
import { Skip } from '../../../results/errors';
import type { Client } from '../../../run/environment/environment';
import type { Role } from '../../../run/scenario/actors';
import type { World } from '../../../world';
import { Device } from '../../devices/device-grant';
import { Revocations } from '../../revocation/tokens';
import { Routes, type Route } from '../../tokens/grants/routes';
import { isActive } from '../../tokens/introspection';

/** A request in which an app authenticates. */
export type Door = Stop<AppRequest>;

const GRANT_DOORS = {
  own: 'for a token of its own',
  code: 'to exchange a code',
  refresh: 'to refresh',
  password: "with a user's password",
  device: "for a device's token",
  exchange: 'to exchange a token',
  assertion: 'to trade a JWT',
} satisfies Partial<Record<Route, string>>;

type GrantDoor = keyof typeof GRANT_DOORS;

export function door(world: World, name: string, build: () => Promise<AppRequest>): Door {
  const copy = ({ endpoint, client, form, dpopKey }: AppRequest): AppRequest => {
    const request = new AppRequest(world, endpoint, client as Client, {});
    for (const [parameter, value] of form.pairs()) request.form.append(parameter, value);
    return Object.assign(request, { dpopKey });
  };
  return { name, build, copy };
}

export function grantDoors(
  world: World,
  role: Role,
  wanted = Object.keys(GRANT_DOORS) as GrantDoor[],
): Door[] {
  const routes = world.use(Routes);
  return wanted.map((route) =>
    door(world, GRANT_DOORS[route], () => routes.request(route, routes.choose(route, { role }))),
  );
}

/** A refresh token is the kind that every server has to revoke. */
function revocationDoor(world: World, role: Role): Door {
  const grants = world.use(Grants);
  let tokens: Tokens;
  const build = async (): Promise<AppRequest> => {
    world.server.endpoint('revocation');
    tokens = await grants.obtainAny({ role });
    return world.use(Revocations).request(tokens, tokens.refreshToken ? 'refresh_token' : 'access_token');
  };
  // Some servers answer 200 to anyone, which other scenarios report as the lesser defect that it is.
  const confirm = async (): Promise<void> => {
    await waitForRevocation(world);
    const refresh = tokens.refreshToken ? grants.refresh(tokens) : undefined;
    if (refresh ? refresh.succeeded(await refresh.send('probe')) : await world.use(Access).works(tokens))
      throw new Skip('It is answered as a success, and revokes nothing');
  };
  return { ...door(world, 'to revoke', build), confirm };
}

async function introspection(world: World, role: Role): Promise<AppRequest> {
  world.server.endpoint('introspection');
  const grants = world.use(Grants);
  const api = world.actors.candidates(role).find(({ introspects }) => introspects);
  const tokens = await grants.obtain(
    grants.choose(['client_credentials', ...USER_GRANTS], api ? {} : { role }),
  );
  return new AppRequest(world, 'introspection', api ?? tokens.client, { token: tokens.accessToken });
}

/** The endpoints beside the token endpoint. */
function sideDoors(world: World, role: Role): Door[] {
  const device = world.use(Device);
  const pushing = (): Promise<AppRequest> => world.use(Grants).authorizationRequest({ role }).push();
  const asking = (): Promise<AppRequest> => Promise.resolve(device.codeRequest(device.appFor(role)));
  return [
    { ...door(world, "for a device's codes", asking), isRepeatable: true },
    { ...door(world, 'to push', pushing), isRepeatable: true },
    {
      ...door(world, 'to introspect', () => introspection(world, role)),
      isRepeatable: true,
      isServed: isActive,
    },
    revocationDoor(world, role),
  ];
}

export function doorsOf(world: World, role: Role, grants?: GrantDoor[]): Door[] {
  return [...grantDoors(world, role, grants), ...sideDoors(world, role)];
}
