import { TokenRequest } from '../../oauth/app-request';
import { refreshed } from '../../oauth/binding';
import { Grants } from '../../oauth/grants';
import { randomValue } from '../../oauth/random';
import { control, Round, type Stop } from '../../oauth/round';
import type { Tokens } from '../../oauth/tokens';
import { Attempt, Trial, type Testable } from '../../oauth/trial';
import { Skip, Untestable, Violation } from '../../results/errors';
import { sendsSecret } from '../../run/scenario/actors';
import type { HttpResponse, JsonObject } from '../../wire/http/response';
import type { World } from '../../world';
import { door, type Door } from './everywhere/doors';
import { falsehoodsOf } from './everywhere/falsehoods';
import { CALLBACK, RegistrationRequest, Registrations, type Entry } from './registration';

const OWN = 'client_credentials';
const MOVED = { redirect_uris: [`${CALLBACK}-new`] };
const OPERATIONS = {
  GET: 'to read the entry',
  PUT: 'to update the entry',
  DELETE: 'to delete the entry',
} as const;

type Operation = keyof typeof OPERATIONS;

/** What happens to the first app that registers itself in a scenario. */
export class Entries {
  /** Follows "after". */
  private event = '';
  private control?: HttpResponse;
  private tokens?: Tokens;

  constructor(private readonly world: World) {}

  async intrude(): Promise<void> {
    const { world } = this;
    await this.addresses();
    const stranger = await world.use(Grants).obtain();
    const tokens = {
      'no token': undefined,
      'a made-up token': randomValue(),
      "a user's access token": stranger.accessToken,
    };
    for (const method of ['GET', 'PUT', 'DELETE'] as const) {
      await world.use(Round).visit([this.stop(method)], async (stop) => {
        const before = await this.addresses();
        for (const [words, token] of Object.entries(tokens)) {
          const request = Object.assign(await this.request(method, MOVED), { token });
          const response = await request.send();
          if (request.succeeded(response))
            return `one ${stop.name} with ${words} succeeded: ${response.describe()}`;
        }
        const reading = await this.read();
        const after = addressesIn(reading);
        if (after ? after !== before : method === 'DELETE' && isGone(reading))
          return `those ${stop.name} were refused, and carried out all the same`;
        await control(stop, await stop.build());
        return undefined;
      });
    }
  }

  async updateAsAnother(): Promise<void> {
    await this.addresses();
    const other = await this.registrations.register();
    await this.change('PUT', {}, other);
    const request = await this.request(
      'PUT',
      { ...MOVED, client_id: this.entry.id, client_secret: undefined },
      other,
    );
    this.world.response = await request.send();
    this.event = `"${other.id}" sent an update with that app's client_id (${this.world.response.describe()})`;
    // Such an update may replace the entry's token too, and then nothing shows its addresses.
    const reading = await this.read();
    if (isGone(reading))
      throw new Violation(`"${this.entry.id}" to keep its entry after ${this.event}`, reading.describe());
  }

  async updateBadly(): Promise<void> {
    await this.change('PUT');
    const request = await this.request('PUT', {
      redirect_uris: [...MOVED.redirect_uris, `${CALLBACK}#part`],
    });
    this.world.response = await request.send();
    if (request.succeeded(this.world.response)) throw new Skip('The server did not refuse the update');
    this.event = `an update that was refused (${this.world.response.describe()})`;
  }

  async expectUnmoved(): Promise<void> {
    const addresses = await this.addresses();
    if (MOVED.redirect_uris.some((address) => addresses.includes(address)))
      throw new Violation(
        `the redirect_uris of "${this.entry.id}" to stay after ${this.event}`,
        `they are ${addresses}`,
      );
  }

  /** The app's secret is seen to work first, which is the control. */
  async startAndChange(method: 'GET' | 'PUT', body: JsonObject): Promise<void> {
    await this.registrations.requireEntries();
    await this.world.use(Grants).obtain({ client: (await this.registrations.register()).client });
    await this.change(method, body);
    this.event = method === 'GET' ? 'a read' : 'an update';
  }

  async useLatestCredentials(): Promise<void> {
    const reading = { ...this.stop('GET'), name: `${OPERATIONS.GET} after ${this.event}` };
    await this.world.use(Round).visit<Testable>([this.exchanging(), reading], async (stop) => {
      const request = await stop.build();
      // As a control, it is left out where the server lets no app read its entry.
      const response = await request.send('control');
      return request.succeeded(response) ? undefined : `one ${stop.name} was not: ${response.describe()}`;
    });
  }

  exchangeFalsely(): Promise<void> {
    const { client } = this.entry;
    if (!sendsSecret(client) || this.entry.members.token_endpoint_auth_method === 'none')
      throw new Skip('The server has given the app no secret to send');
    return this.world.use(Round).spoil([this.exchanging()], falsehoodsOf(this.world, 'client_secret_post'));
  }

  async registerWithoutGrant(): Promise<void> {
    this.control = (await this.world.use(Grants).obtain({ grant: OWN })).response;
    await this.registrations.register();
  }

  async useAndGiveUpGrant(): Promise<void> {
    await this.registrations.requireEntries();
    await this.registerAs({ grant_types: ['authorization_code', OWN] });
    const request = this.ownToken();
    this.control = await request.send('control');
    if (!request.succeeded(this.control))
      throw new Skip(`An app that registers itself gets no token of its own: ${this.control.describe()}`);
    await this.change('PUT', { grant_types: ['authorization_code'] });
  }

  async askForOwnToken(): Promise<void> {
    const { grant_types: grants } = this.entry.members;
    if (!Array.isArray(grants) || grants.includes(OWN))
      throw new Skip('The server has left the app that grant, or does not say');
    await this.attempt(this.ownToken(), `by a registered app for the ${OWN} grant, which its entry lacks,`);
  }

  async registerAndRefresh(): Promise<void> {
    await this.registrations.requireEntries();
    const grants = ['authorization_code', 'refresh_token'];
    const { client } = await this.registerAs({ grant_types: grants, token_endpoint_auth_method: 'none' });
    const request = client.secret
      ? undefined
      : await this.world.use(Grants).tokenRequest({ client: { ...client, grants } });
    const first = request?.tokensIn(await request.send());
    if (!first?.refreshToken) throw new Skip('The server registers no public app that gets refresh tokens');
    this.tokens = await refreshed(this.world, first);
    this.control = this.tokens.response;
  }

  async deleteAndRefresh(): Promise<void> {
    if (!this.tokens) throw new Untestable('No registered app holds a refresh token yet.');
    await this.registrations.delete(this.entry);
    await this.attempt(this.world.use(Grants).refresh(this.tokens), 'to refresh as a deleted public app');
  }

  private get registrations(): Registrations {
    return this.world.use(Registrations);
  }

  private get entry(): Entry {
    return this.registrations.first;
  }

  private async attempt(request: TokenRequest, flaw: string): Promise<void> {
    this.world
      .use(Trial)
      .record(new Attempt(request, await request.send(), () => request, flaw, this.control));
  }

  private ownToken(): TokenRequest {
    const { client } = this.entry;
    const grant = this.world.use(Grants).grant({ client }, undefined);
    return new TokenRequest(this.world, grant, {
      grant_type: OWN,
      scope: grant.scope.join(' ') || undefined,
    });
  }

  private exchanging(): Door {
    const build = (): Promise<TokenRequest> =>
      this.world.use(Grants).tokenRequest({ client: this.entry.client });
    return door(this.world, `to exchange a code after ${this.event}`, build);
  }

  private stop(method: Operation): Stop<RegistrationRequest> {
    return { name: OPERATIONS[method], build: () => this.request(method), copy: (request) => request };
  }

  private async request(
    method: Operation,
    change: JsonObject = {},
    entry = this.entry,
  ): Promise<RegistrationRequest> {
    const request = await this.registrations.manage(method, entry);
    request.body &&= { ...request.body, ...change };
    return request;
  }

  /** A valid request as set-up. RFC 7592 §2 lets a server deny any of them. */
  private async change(method: Operation, change?: JsonObject, entry?: Entry): Promise<HttpResponse> {
    const request = await this.request(method, change, entry);
    const response = await request.send('control');
    if (request.succeeded(response)) return response;
    throw new Skip(`A valid request ${OPERATIONS[method]} is not served: ${response.describe()}`);
  }

  private async read(): Promise<HttpResponse> {
    return (await this.request('GET')).send('control');
  }

  private async addresses(): Promise<string> {
    const addresses = addressesIn(await this.change('GET'));
    if (!addresses) throw new Skip('The entry does not list its addresses');
    return addresses;
  }

  private async registerAs(metadata: JsonObject): Promise<Entry> {
    const request = await this.registrations.prepare();
    Object.assign(request.body ?? {}, metadata);
    const response = await request.send();
    if (!request.entry) throw new Skip(`The server registers no such app: ${response.describe()}`);
    this.registrations.entries.push(request.entry);
    return request.entry;
  }
}

const isGone = ({ status }: HttpResponse): boolean => [401, 404, 410].includes(status);

function addressesIn(response: HttpResponse): string | undefined {
  const { redirect_uris: addresses } = response.members();
  return Array.isArray(addresses) ? JSON.stringify(addresses.toSorted()) : undefined;
}
