import type { TokenRequest } from '../../../oauth/app-request';
import { Grants, USER_GRANTS } from '../../../oauth/grants';
import { isProperRefusal } from '../../../oauth/refusal';
import { Attempt } from '../../../oauth/trial';
import { Skip, Untestable } from '../../../results/errors';
import type { Client } from '../../../run/environment/environment';
import type { Role } from '../../../run/scenario/actors';
import type { World } from '../../../world';
import { GRANT_OF, Routes, type Chosen, type Route } from './routes';

export function lacking(grant: string, forUsers = false, kind: Role['kind'] = 'confidential'): Role {
  const test = ({ grants, introspects }: Client): boolean =>
    !grants.includes(grant) &&
    !introspects &&
    (!forUsers || USER_GRANTS.some((name) => grants.includes(name)));
  const description = `without the ${grant} grant${forUsers ? ', that acts for users' : ''}`;
  return { kind, where: { description, test } };
}

/**
 * For an app that was served a grant which the environment does not list for it. A server that keeps the grant
 * from another such app does restrict it, so the list is the likelier to be wrong.
 */
export async function skipIfUnlisted(
  world: World,
  grant: string,
  served: Client,
  role: Role,
  isRefused: (other: Client) => Promise<boolean>,
): Promise<void> {
  const other = world.actors.candidates(role).find(({ id }) => id !== served.id);
  if (other && (await isRefused(other)))
    throw new Skip(
      `The server keeps the ${grant} grant from "${other.id}", and seems to have given it to "${served.id}"`,
      `add ${grant} to the grants of "${served.id}"`,
    );
}

interface Plan {
  route: Route;
  grant: string;
  valid: Chosen;
  role: Role;
  client: Client;
}

/** An app that takes a route whose grant it lacks, with a token of its own where the route starts from one. */
export class WithheldGrant {
  private planned?: Plan;
  /** None where the app was given no refresh token to try. */
  private attempt?: Attempt;

  constructor(private readonly world: World) {}

  plan(route: Route, kind?: Role['kind']): void {
    const grant = route === 'refresh' ? 'refresh_token' : GRANT_OF[route];
    const valid = this.world.use(Routes).choose(route);
    const role = lacking(grant, route === 'refresh' || route === 'exchange', kind);
    this.planned = { route, grant, valid, role, client: this.world.actors.app(role) };
  }

  async take(): Promise<void> {
    if (!this.planned) throw new Untestable('Start with "an app may not get a token from a password".');
    const { planned } = this;
    const { grant, role, client } = planned;
    this.attempt = await this.tryAs(planned, client);
    if (!this.attempt?.succeeded) return;
    await skipIfUnlisted(this.world, grant, client, role, async (other) => {
      const attempt = await this.tryAs(planned, other);
      return !attempt || isProperRefusal(attempt.response);
    });
  }

  async expectNoToken(): Promise<void> {
    await this.attempt?.expectRefusal();
  }

  private async tryAs({ route, grant, valid }: Plan, client: Client): Promise<Attempt | undefined> {
    const routes = this.world.use(Routes);
    const grants = this.world.use(Grants);
    const wish = { client: { ...client, grants: [...client.grants, grant] }, grant };
    const flaw = `by "${client.id}" for the ${grant} grant, which is not among its grants,`;
    if (route === 'device') return routes.tryDevice(wish, valid, flaw);
    const tokens = route === 'refresh' ? await grants.obtain({ client }) : undefined;
    if (tokens && !tokens.refreshToken) return undefined;
    const request = tokens ? grants.refresh(tokens) : await routes.request(route, wish);
    const fresh = (): Promise<TokenRequest> => routes.request(route, valid);
    return new Attempt(request, await request.send(), fresh, flaw);
  }
}
