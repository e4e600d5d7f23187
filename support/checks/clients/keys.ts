import { generateKeyPairSync } from 'node:crypto';
import { AppRequest, TokenRequest } from '../../oauth/app-request';
import { Grants } from '../../oauth/grants';
import { race, type Finish } from '../../oauth/race';
import { randomValue } from '../../oauth/random';
import { Trial } from '../../oauth/trial';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Client } from '../../run/environment/environment';
import type { World } from '../../world';
import { isUnsupported } from '../revocation/tokens';
import { Registrations, type Entry } from './registration';

function newKey({ server }: World) {
  const hasCurves = server.list('token_endpoint_auth_signing_alg_values_supported')?.includes('ES256');
  const { publicKey, privateKey } = hasCurves
    ? generateKeyPairSync('ec', { namedCurve: 'P-256' })
    : generateKeyPairSync('rsa', { modulusLength: 2048 });
  const [kid, alg] = [randomValue(6), hasCurves ? 'ES256' : 'RS256'];
  return {
    signing: { privateKey: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(), keyId: kid },
    metadata: {
      token_endpoint_auth_method: 'private_key_jwt',
      token_endpoint_auth_signing_alg: alg,
      jwks: { keys: [{ ...publicKey.export({ format: 'jwk' }), kid, alg, use: 'sig' }] },
    },
  };
}

/** An app that registers itself for `private_key_jwt`. */
export class RegisteredKey {
  private app?: { entry: Entry; client: Client; old?: Client };

  constructor(private readonly world: World) {}

  async register(): Promise<void> {
    const { world } = this;
    world.server.requireClaim('private_key_jwt', 'token_endpoint_auth_methods_supported', 'private_key_jwt');
    const request = await world.use(Registrations).prepare();
    const { signing, metadata } = newKey(world);
    Object.assign(request.body ?? {}, metadata);
    const response = await request.send();
    const { entry } = request;
    // A server may want the address of a key set, or give the app another method (RFC 7591 §3.2.1).
    if (!entry && response.status >= 500)
      throw new Untestable(`An app could not register a key: ${response.describe()}.`);
    if (entry?.members.token_endpoint_auth_method !== 'private_key_jwt')
      throw new Skip('The server registers no app that comes with its key');
    // The audience that this server wants is known only from the environment's apps.
    const { assertionAudience } = world.environment.clients.find((app) => app.assertionAudience) ?? {};
    const client: Client = {
      ...entry.client,
      ...signing,
      assertionAudience,
      secret: undefined,
      authMethod: 'private_key_jwt',
    };
    this.app = { entry, client };
    await this.planExchange();
  }

  /** The old key is used first, so that a server which keeps keys in a cache has it there. */
  async replace(): Promise<void> {
    const { world, registered } = this;
    await world.use(Grants).redeem(world.use(Trial).request(TokenRequest));
    const update = await world.use(Registrations).manage('PUT', registered.entry);
    const { signing, metadata } = newKey(world);
    Object.assign(update.body ?? {}, metadata);
    const response = await update.send();
    if (!update.succeeded(response))
      throw new Skip(`The server lets no app replace its key: ${response.describe()}`);
    registered.old = registered.client;
    registered.client = { ...registered.client, ...signing };
    await this.planExchange();
  }

  async sendWithOldKey(): Promise<void> {
    await this.world.use(Trial).send(TokenRequest, {
      description: 'under a key that the app has replaced',
      apply: (request) => (request.client = this.registered.old),
    });
  }

  private async planExchange(): Promise<void> {
    const build = (): Promise<TokenRequest> =>
      this.world.use(Grants).tokenRequest({ client: this.registered.client });
    this.world.use(Trial).plan(await build(), build);
  }

  private get registered(): NonNullable<RegisteredKey['app']> {
    if (this.app) return this.app;
    throw new Untestable(
      'Start with "an app has registered itself with a key, and is ready to exchange a code".',
    );
  }
}

export function requireSingleUse({ server }: World): void {
  if (!server.discovery.openid) throw new Skip('Outside OpenID Connect, a server may accept a JWT again');
}

/** Sends the planned request with the JWT of an earlier one: its own first sending, or a token request. */
export async function sendWithUsedJwt(world: World, isFromTokenRequest: boolean): Promise<void> {
  requireSingleUse(world);
  const planned = world.use(Trial).request(AppRequest);
  const first = isFromTokenRequest
    ? await world.use(Grants).tokenRequest({ client: planned.client })
    : planned;
  let used: string | undefined;
  const response = await first.edit(({ form }) => (used = form.get('client_assertion'))).send('control');
  if (isUnsupported(response))
    throw new Skip(`The server does not revoke access tokens: ${response.describe()}`);
  if (!first.succeeded(response))
    throw new Untestable(`The JWT did not work the first time: ${response.describe()}.`);
  const jwt = used;
  await world.use(Trial).send(AppRequest, {
    description: `with a JWT that was used ${isFromTokenRequest ? 'for a token' : 'there'} before`,
    apply: (request) => request.edit(({ form }) => form.set('client_assertion', jwt)),
  });
}

/** Token requests that share nothing but their JWT, sent at once. */
export class JwtRace {
  private finish?: Finish<boolean>;

  constructor(private readonly world: World) {}

  async run(count: number): Promise<void> {
    const { world } = this;
    requireSingleUse(world);
    const requests = [world.use(Trial).request(TokenRequest)];
    while (requests.length < count) requests.push(await this.another());
    let jwt: string | undefined;
    for (const request of requests)
      request.edit(({ form }) => form.set('client_assertion', (jwt ??= form.get('client_assertion'))));
    this.finish = await race(
      world,
      requests.map((request) => async () => request.succeeded(await request.send())),
    );
  }

  /** A server may refuse them all, since it has seen the JWT replayed. */
  async expectOneWinnerAtMost(): Promise<void> {
    const { answers = [] } = this.finish ?? {};
    const winners = answers.filter(Boolean).length;
    if (winners > 1) {
      throw new Violation(
        `at most one of ${answers.length} simultaneous requests with one JWT to succeed`,
        `${winners} brought tokens`,
      );
    }
    this.finish?.expectAllAnswered();
    if (winners === 0) await this.world.use(Grants).redeem(await this.another());
  }

  private another(): Promise<TokenRequest> {
    const { client } = this.world.use(Trial).request(TokenRequest).grant;
    return this.world.use(Grants).tokenRequest({ client });
  }
}
