import type { AppRequest } from '../../../oauth/app-request';
import { errorCodeOf } from '../../../oauth/refusal';
import { refusesCredentials } from '../../../oauth/revocation-methods';
import { control, isServed, Round } from '../../../oauth/round';
import type { Flaw } from '../../../oauth/trial';
import { Skip } from '../../../results/errors';
import type { AuthMethod } from '../../../run/environment/environment';
import { authenticatingBy, type Role } from '../../../run/scenario/actors';
import type { World } from '../../../world';
import { doorsOf, type Door } from './doors';

const ORDINARY: Role = {
  where: {
    description: 'that uses HTTP Basic and is no API',
    test: ({ authMethod, introspects }) => authMethod === 'client_secret_basic' && !introspects,
  },
};

/** RFC 8414 §2 lets the metadata keep these two endpoints for some ways of authenticating. */
function isRuledOut({ server }: World, { endpoint }: AppRequest, method: AuthMethod): boolean {
  return (
    endpoint !== 'token' &&
    server.list(`${endpoint}_endpoint_auth_methods_supported`)?.includes(method) === false
  );
}

/** A refusal counts only where the same request of an app that uses HTTP Basic is served. */
export function askEverywhere(world: World, method: AuthMethod): Promise<void> {
  const [doors, ordinary] = [doorsOf(world, authenticatingBy(method)), doorsOf(world, ORDINARY)];
  return world.use(Round).visit(doors, async (door) => {
    const request = await door.build();
    const response = await request.send();
    if (isServed(door, request, response)) return undefined;
    if (errorCodeOf(response) === 'slow_down') throw new Skip('The device asked too soon');
    // Which apps may push, introspect or revoke is the server's choice, but it is not a matter of who they are.
    const isChoice = request.endpoint !== 'token' && !refusesCredentials(response);
    if (isChoice || isRuledOut(world, request, method))
      throw new Skip(`The server does not serve "${request.client?.id}" there: ${response.describe()}`);
    const like = ordinary[doors.indexOf(door)] as Door;
    await control(like, await like.build());
    return `one of "${request.client?.id}" ${door.name}, by ${method}, was not: ${response.describe()}`;
  });
}

/** A refusal counts only where the same request in the usual form is served. */
export function varyEverywhere(world: World, role: Role, variation: Flaw<AppRequest>): Promise<void> {
  return world.use(Round).visit(doorsOf(world, role, ['own', 'refresh']), async (door) => {
    const request = await door.build();
    variation.apply(request);
    const response = await request.send();
    if (isServed(door, request, response)) return void (await door.confirm?.());
    await control(door, await door.build());
    return `one ${door.name} ${variation.description} was not: ${response.describe()}`;
  });
}
