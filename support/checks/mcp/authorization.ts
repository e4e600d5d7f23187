import type { Authorization } from '../../oauth/authorization';
import { Grants, type Wish } from '../../oauth/grants';
import type { Visit, Walk } from '../../oauth/login/walk';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { World } from '../../world';
import { wishFor } from './calls/caller';
import { registerClient, registrationBar } from './connecting/new-client';
import { mcpServers } from './discovery/servers';

/** The confused deputy: a user who has agreed to one client meets a second, in the same browser. */
export class SecondClient {
  private wish?: Wish & { scope: string[] };
  private isProxy = false;
  private wasAsked = false;
  private second?: Authorization;

  constructor(private readonly world: World) {}

  async admitFirst(): Promise<void> {
    const { world } = this;
    this.wish = wishFor(world, mcpServers(world)[0], { grant: 'authorization_code' });
    const bar = registrationBar(world);
    if (bar) throw bar;
    const { walk } = await world.use(Grants).authorize(this.wish);
    // It is a proxy if it sends the user on with an authorization request of its own.
    this.isProxy = world.trace.exchanges.some(({ request: { url } }) => {
      const query = URL.parse(url)?.searchParams;
      return (
        query?.has('response_type') &&
        query.has('client_id') &&
        query.get('client_id') !== this.wish?.client?.id
      );
    });
    this.wasAsked = this.ownPages(walk).some(({ kind }) => kind === 'consent');
    if (!this.isProxy && !this.wasAsked)
      throw new Skip('The server asks for no consent, and passes users on to no other server');
  }

  async sendLink(): Promise<void> {
    const { world, wish } = this;
    const token = world.environment.registration?.initialAccessToken;
    const { client, response } = await registerClient(
      world,
      [...world.environment.requiredScopes, ...(wish?.scope ?? [])],
      token,
    );
    if (!client) throw new Skip(`A client could not register itself: ${response.describe()}`);
    this.second = await world
      .use(Grants)
      .authorizationRequest({ ...wish, client })
      .follow();
  }

  expectAsked(): void {
    const { walk, granted } = this.second as Authorization;
    if (!granted) throw new Untestable(`The new client got no authorization: ${this.second?.describe()}.`);
    // A proxy's question may share a page with its login. Elsewhere, a login alone asks nothing.
    if (this.ownPages(walk).some(({ kind }) => kind === 'consent' || !this.wasAsked)) return;
    const why = this.isProxy
      ? 'the server passes users on to another under its own client id'
      : 'they were asked about the first';
    throw new Violation(
      `the user to be asked about a new client, since ${why}`,
      'it got a code with no page of the server that asks for consent',
    );
  }

  /** The pages behind a proxy ask about the proxy, and not about its client. */
  private ownPages({ visits }: Walk): Visit[] {
    const { origin } = new URL(this.world.server.endpoint('authorization'));
    return visits.filter(({ page }) => !this.isProxy || new URL(page.request.url).origin === origin);
  }
}
