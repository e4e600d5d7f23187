import { Skip } from '../results/errors';
import type { Client, EndpointName } from '../run/environment/environment';
import { Form, FORM_TYPE } from '../wire/http/form';
import type { HttpRequest } from '../wire/http/request';
import type { HttpResponse } from '../wire/http/response';
import type { World } from '../world';
import { credentialsOf } from './client-credentials';
import type { DpopKey, ProofOptions } from './dpop';
import { IssuedTokens } from './issued-tokens';
import { Logins } from './login/logins';
import { holderOf, Origins } from './origins';
import { Precedents } from './precedents';
import { isLoginPage } from './refusal';
import type { JwtDraft } from './signing';
import { readTokens, textIn, tokenMembers, type Grant, type Tokens } from './tokens';
import type { Testable } from './trial';

/** A request with its credentials in place, just before it is encoded. */
export interface Wire {
  method: string;
  url: string;
  query: Form;
  form: Form;
  headers: Record<string, string | string[]>;
  /** Sent in place of the form. */
  body?: string;
}

const PROOF_OF_SUCCESS: Partial<Record<EndpointName, string>> = {
  token: 'access_token',
  introspection: 'active',
  deviceAuthorization: 'device_code',
  pushedAuthorization: 'request_uri',
};

/** An app's form POST to an endpoint of the server. It is valid as built; a scenario then spoils one thing. */
export class AppRequest implements Testable {
  readonly form: Form;
  /** Who sends it. For wrong credentials, replace it with a changed copy. `undefined` sends none at all. */
  client: Client | undefined;
  dpopKey?: DpopKey;
  proof: ProofOptions = {};
  editAssertion?: (draft: JwtDraft) => unknown;
  /** What must be known of the server before it is sent. */
  prepare?: () => Promise<void>;
  /** Whom the tokens that it brings are for. */
  protected holder?: string;
  private readonly edits: ((wire: Wire) => void)[] = [];

  constructor(
    private readonly world: World,
    readonly endpoint: EndpointName,
    client: Client,
    parameters: Record<string, string | undefined>,
  ) {
    world.server.endpoint(endpoint);
    this.client = client;
    this.form = new Form(parameters);
  }

  /** Changes the request after its credentials were added. */
  edit(change: (wire: Wire) => void): this {
    this.edits.push(change);
    return this;
  }

  async send(purpose?: string): Promise<HttpResponse> {
    await this.prepare?.();
    const http = this.world.session({ patient: true, purpose });
    const response = await (this.dpopKey?.send(http, () => this.build(), this.proof) ??
      http.send(await this.build()));
    const { kind } = this;
    if (this.succeeded(response)) this.world.use(Precedents).note(kind, response);
    if (this.endpoint === 'revocation') this.noteRevocation(response);
    if (this.endpoint === 'token' || this.endpoint === 'deviceAuthorization') this.noteIssue(response, kind);
    return response;
  }

  /** One with other credentials than the environment's, or that is changed on its way out, is like no other. */
  get kind(): string | undefined {
    const { client, world } = this;
    if (!client || !world.environment.clients.includes(client) || !this.isPlain) return undefined;
    return world.run.use(Origins).kindOf([this.endpoint, client.id, Boolean(this.dpopKey)], this.form);
  }

  private get isPlain(): boolean {
    return this.edits.length === 0 && !this.editAssertion && Object.keys(this.proof).length === 0;
  }

  private noteIssue(response: HttpResponse, kind: string | undefined): void {
    const { form, client, holder, world } = this;
    const [origins, members] = [world.run.use(Origins), tokenMembers(response)];
    if (form.get('password')) world.run.use(Logins).count++;
    const source = origins.of(form.get('code') ?? form.get('refresh_token'));
    if (source && (source.isSpent ?? !this.succeeded(response))) source.family.fate ??= 'in doubt';
    const successor = textIn(members, 'refresh_token');
    if (source && (form.get('code') ?? (successor && successor !== form.get('refresh_token'))))
      source.isSpent = true;
    origins.note(members, { kind, holder, family: source?.family ?? { grant: form.get('grant_type') } });
    if (client) world.run.use(IssuedTokens).note(client.id, members);
  }

  private noteRevocation(response: HttpResponse): void {
    const { form, client, world } = this;
    const [token, hint] = [form.get('token'), form.get('token_type_hint')];
    const isTaken = client && this.isPlain && form.pairs().length <= 2 && this.succeeded(response);
    const revoked = isTaken ? world.run.use(IssuedTokens).noteRevoked(client, token, hint) : undefined;
    const origin = world.run.use(Origins).of(token);
    world.run.use(Origins).noteDealing(origin?.holder);
    // Only what a refresh token's revocation reaches is found out at the end.
    if (origin)
      origin.family.fate ??= revoked === 'refresh_token' && !origin.isSpent ? 'revoked' : 'in doubt';
  }

  succeeded(response: HttpResponse): boolean {
    const members = tokenMembers(response);
    const member = PROOF_OF_SUCCESS[this.endpoint];
    if (this.endpoint === 'token') return Boolean(members.access_token);
    // The body of a revocation's answer means nothing (RFC 7009 §2.2), even where it names an error.
    return response.ok && (member ? member in members : !isLoginPage(response));
  }

  async build(): Promise<HttpRequest> {
    const { client, world } = this;
    const credentials = client && (await credentialsOf(client, world.run, this.editAssertion));
    const wire: Wire = {
      method: 'POST',
      url: world.server.endpoint(this.endpoint, Boolean(client?.certificate)),
      query: new Form(),
      form: this.form.copy().assign(credentials?.parameters ?? {}),
      headers: { 'Content-Type': FORM_TYPE, ...credentials?.headers },
    };
    for (const change of this.edits) change(wire);
    return {
      method: wire.method,
      url: wire.query.addTo(wire.url),
      headers: wire.headers,
      body: wire.body ?? (wire.method === 'GET' ? undefined : wire.form.toString()),
      certificate: client?.certificate,
      // An assertion or a proof is good for one use too.
      spends: Boolean(
        this.dpopKey ??
        ['code', 'refresh_token', 'device_code', 'assertion', 'client_assertion'].find((name) =>
          wire.form.get(name),
        ),
      ),
    };
  }
}

/** A request to the token endpoint. */
export class TokenRequest extends AppRequest {
  private readonly namedAddress: boolean;

  constructor(
    world: World,
    readonly grant: Grant,
    parameters: Record<string, string | undefined>,
  ) {
    super(world, 'token', grant.client, {
      ...grant.client.parameters,
      resource: grant.indicator ?? grant.client.parameters?.resource,
      ...parameters,
    });
    this.dpopKey = grant.dpopKey;
    this.holder = holderOf(grant);
    this.namedAddress = parameters.redirect_uri !== undefined;
  }

  get excuse(): Skip | undefined {
    const { client, scope } = this.grant;
    const hasLostAddress = this.namedAddress && !this.form.get('redirect_uri');
    if (!hasLostAddress || !scope.includes('openid') || client.otherRedirectUris?.length) return undefined;
    return new Skip(
      'In a sign-in, an app with one redirect URI may leave it out of the exchange (OpenID Connect Core §3.1.3.2)',
      'list a second one in the otherRedirectUris of the first client',
    );
  }

  tokensIn(response: HttpResponse): Tokens | undefined {
    const asked = this.form.get('scope')?.split(' ').filter(Boolean);
    return readTokens({ ...this.grant, scope: asked ?? this.grant.scope, dpopKey: this.dpopKey }, response);
  }
}
