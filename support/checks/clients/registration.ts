import { madeUpName, PREFIX } from '../../oauth/management/new-apps';
import { textIn } from '../../oauth/tokens';
import type { Testable } from '../../oauth/trial';
import { Skip, Untestable } from '../../results/errors';
import type { AuthMethod, Client } from '../../run/environment/environment';
import type { HttpResponse, JsonObject } from '../../wire/http/response';
import type { World } from '../../world';

export const CALLBACK = `https://${PREFIX}-app.invalid/callback`;

const SPARE_IT = ' (with registration.canDelete: false, none is registered unless safety is disposable)';
const undeletable = (): Skip =>
  new Skip('A registered app cannot be deleted again', 'use an environment whose safety is disposable');

/** The ways of authenticating that need no key, the likeliest to work first. */
const METHODS = ['client_secret_basic', 'client_secret_post', 'client_secret_jwt', 'none'] as const;

/** HTTP Basic is the default of RFC 8414 §2. */
function offeredMethod({ server }: World): AuthMethod | undefined {
  const offered = server.list('token_endpoint_auth_methods_supported');
  return METHODS.find((method) => offered?.includes(method) ?? true);
}

const SERVERS_OWN = [
  'registration_access_token',
  'registration_client_uri',
  'client_secret_expires_at',
  'client_id_issued_at',
];

/** A registered client. A read or an update may bring a new token or secret, which then replaces the old. */
export class Entry {
  isDeleted = false;
  /** Its token was shown for another entry, and the server may revoke it for that. Only a disposable server is put to this. */
  lentToken = false;

  constructor(
    public members: JsonObject,
    private readonly askedMethod?: unknown,
  ) {}

  get id(): string {
    return textIn(this.members, 'client_id') ?? '';
  }

  get client(): Client {
    const secret = textIn(this.members, 'client_secret');
    const method = this.members.token_endpoint_auth_method ?? this.askedMethod;
    const authMethod = secret ? (METHODS.find((each) => each === method) ?? 'client_secret_basic') : 'none';
    return { id: this.id, secret, authMethod, redirectUri: CALLBACK, grants: ['authorization_code'] };
  }

  get token(): string | undefined {
    return textIn(this.members, 'registration_access_token');
  }

  get url(): string | undefined {
    return this.token && textIn(this.members, 'registration_client_uri');
  }
}

/** Registrations take turns: some servers fail on two at once, and no scenario is about that. */
class Line {
  last: Promise<unknown> = Promise.resolve();
}

/** A request to the registration endpoint or, with an entry, to that entry. It is valid as built. */
export class RegistrationRequest implements Testable {
  token?: string;
  body?: JsonObject;
  /** As it was built, for a registration of which only the answer is wanted. */
  private plain?: string;

  constructor(
    private readonly world: World,
    readonly method: 'POST' | 'GET' | 'PUT' | 'DELETE',
    public entry?: Entry,
  ) {
    this.token = entry ? entry.token : world.environment.registration?.initialAccessToken;
    if (method === 'PUT')
      this.body = Object.fromEntries(
        Object.entries(entry?.members ?? {}).filter(([name]) => !SERVERS_OWN.includes(name)),
      );
    if (method !== 'POST') return;
    const scope = world.run.use(Trailblazer).refusesScope
      ? undefined
      : [...world.environment.requiredScopes, ...world.environment.scopes].join(' ') || undefined;
    const flow = {
      grant_types: ['authorization_code'],
      response_types: ['code'],
      token_endpoint_auth_method: offeredMethod(world),
    };
    this.body = { client_name: madeUpName(world), redirect_uris: [CALLBACK], ...flow, scope };
  }

  /** Unless it is changed first, it takes the answer to the run's first registration: servers allow few. */
  shared(): this {
    this.plain = JSON.stringify([this.token, this.body]);
    return this;
  }

  send(purpose?: string): Promise<HttpResponse> {
    const { example } = this.world.run.use(Trailblazer);
    if (example && this.plain === JSON.stringify([this.token, this.body])) {
      this.world.trace.begin({ ...example.request, purpose: "the run's first registration" })(example);
      return Promise.resolve(example);
    }
    const line = this.world.run.use(Line);
    const sent = line.last.then(() => this.sendNow(purpose));
    line.last = sent.catch(() => undefined);
    return sent;
  }

  private async sendNow(purpose?: string): Promise<HttpResponse> {
    const { world, method, token, body, entry } = this;
    const endpoint = world.server.endpoint('registration');
    if (entry?.url) world.run.transport.perimeter.barDowngrade(entry.url, endpoint);
    const settle = method === 'POST' ? this.noteCreation() : undefined;
    const response = await world.session({ patient: true, purpose }).send({
      method,
      url: method === 'POST' ? endpoint : new URL(entry?.url ?? '', endpoint).href,
      headers: {
        ...(body && { 'Content-Type': 'application/json' }),
        ...(token && { Authorization: `Bearer ${token}` }),
      },
      body: body && JSON.stringify(body),
    });
    if (response.status < 500) settle?.();
    if (purpose === 'control') this.skipIfNotOffered(response, true);
    if (!this.succeeded(response)) return response;
    if (method === 'POST') this.keep(new Entry(response.members(), body?.token_endpoint_auth_method));
    else if (entry && method === 'DELETE') entry.isDeleted = true;
    else if (entry && response.members().client_id === entry.id)
      entry.members = { ...entry.members, ...response.members() };
    return response;
  }

  /** RFC 7592 §2 lets a server offer only some of the operations, and deny any of them to an app. */
  skipIfNotOffered(response: HttpResponse, isValid: boolean): void {
    const isOff = [405, 501].includes(response.status) || (response.status === 403 && isValid);
    if (isOff && this.method !== 'POST')
      throw new Skip(`The server does not let an app do that: ${response.describe()}`);
  }

  succeeded(response: HttpResponse): boolean {
    return (
      response.ok &&
      (this.method === 'DELETE' ? !response.mediaType.includes('html') : 'client_id' in response.members())
    );
  }

  /** A request that times out, or gets a 5xx, may have created a client all the same. Call the result once that is known. */
  private noteCreation(): () => void {
    let isKnown = false;
    this.world.defer(`A client named "${String(this.body?.client_name)}"`, () => {
      if (!isKnown) throw new Error('the server may have registered it, but never told its id');
    });
    return () => (isKnown = true);
  }

  private keep(entry: Entry): void {
    const { run, environment } = this.world;
    this.entry = entry;
    if (!entry.url && environment.safety !== 'disposable')
      run.use(Trailblazer).bar = Promise.resolve(undeletable());
    this.world.defer(`The client "${entry.id}"`, async () => {
      if (!entry.url) throw new Error(`the server offers no way to delete it${SPARE_IT}`);
      const response = entry.isDeleted
        ? undefined
        : await new RegistrationRequest(this.world, 'DELETE', entry).send('clean-up');
      if (response && !entry.isDeleted && !entry.lentToken) throw new Error(response.describe() + SPARE_IT);
    });
  }
}

/** What the run's first registration showed, so that the others need not find out for themselves. */
class Trailblazer {
  bar?: Promise<Skip | undefined>;
  /** A server may keep its scopes from apps that register themselves. */
  refusesScope = false;
  /** Its answer, where it succeeded. */
  example?: HttpResponse;
}

/** The apps that register themselves in a scenario. */
export class Registrations {
  readonly entries: Entry[] = [];

  constructor(private readonly world: World) {}

  get first(): Entry {
    if (!this.entries[0])
      throw new Untestable('No app has registered itself yet. Start with "an app has registered itself".');
    return this.entries[0];
  }

  async prepare(): Promise<RegistrationRequest> {
    this.world.server.endpoint('registration');
    const first = this.world.run.use(Trailblazer);
    const bar = await (first.bar ??= this.findBar().catch(() => undefined));
    if (bar) throw bar;
    return new RegistrationRequest(this.world, 'POST');
  }

  /** Skips, and spends no registration, where the run's first showed that apps get no entry to look after. */
  async requireEntries(): Promise<void> {
    await this.prepare();
    const members = this.world.run.use(Trailblazer).example?.members();
    if (members && !(members.registration_access_token && members.registration_client_uri))
      throw new Skip('The server lets no app look after its own entry');
  }

  async register(): Promise<Entry> {
    const request = await this.prepare();
    const response = await request.send();
    if (!request.entry) throw new Untestable(`An app could not register itself: ${response.describe()}.`);
    this.entries.push(request.entry);
    return request.entry;
  }

  async manage(method: 'GET' | 'PUT' | 'DELETE', entry?: Entry): Promise<RegistrationRequest> {
    if (!entry) await this.requireEntries();
    const managed = entry ?? (await this.register());
    if (!managed.url) throw new Skip('The server lets no app look after its own entry');
    return new RegistrationRequest(this.world, method, managed);
  }

  async delete(entry: Entry): Promise<void> {
    const response = await (await this.manage('DELETE', entry)).send();
    if (!entry.isDeleted)
      throw new Skip(`The server does not let the app delete itself: ${response.describe()}`);
  }

  private async findBar(): Promise<Skip | undefined> {
    const { registration, safety } = this.world.environment;
    if (registration?.canDelete === false && safety !== 'disposable') return undeletable();
    const request = new RegistrationRequest(this.world, 'POST');
    let response = await request.send('probe');
    if (!request.entry && response.status < 500 && request.body?.scope) {
      delete request.body.scope;
      response = await request.send('probe');
      this.world.run.use(Trailblazer).refusesScope = request.entry !== undefined;
    }
    if (request.entry) this.world.run.use(Trailblazer).example = response;
    // A server may register only the hosts that it knows, such as localhost (RFC 7591 §5).
    if (response.members().error === 'invalid_redirect_uri')
      return new Skip('The server does not register an HTTPS address on a host that it does not know');
    if ([401, 403].includes(response.status) && !registration?.initialAccessToken) {
      return new Skip('Registration is not open', 'set registration.initialAccessToken');
    }
    const { server } = this.world;
    const offersCodes = server.list('grant_types_supported')?.includes('authorization_code') ?? true;
    if (!request.entry && !(offersCodes && offeredMethod(this.world)))
      return new Skip('The metadata offers no code grant for an app with a secret, or with no credentials');
    if (!request.entry || safety === 'disposable') return undefined;
    if (request.entry.url) await new RegistrationRequest(this.world, 'DELETE', request.entry).send('probe');
    return request.entry.isDeleted ? undefined : undeletable();
  }
}
