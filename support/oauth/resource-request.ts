import type { Resource } from '../run/environment/environment';
import type { Certificate } from '../wire/http/connection';
import { Form, FORM_TYPE } from '../wire/http/form';
import type { HttpRequest } from '../wire/http/request';
import type { HttpResponse } from '../wire/http/response';
import { isServed, type McpMessage } from '../wire/mcp/messages';
import { asText } from '../wire/json-text';
import type { World } from '../world';
import type { DpopKey, ProofOptions } from './dpop';
import { McpRevisions } from './mcp-revisions';
import { Origins } from './origins';
import { Precedents } from './precedents';
import { isLoginPage } from './refusal';
import type { Tokens } from './tokens';
import type { Testable } from './trial';

export type Placement = 'header' | 'query' | 'body';

/** A call to a protected resource. It is valid as built; a scenario then spoils one thing. */
export class ResourceRequest implements Testable {
  token: string;
  scheme: string;
  /** Where the token goes (RFC 6750 §2). None sends no token. */
  placements: Placement[] = ['header'];
  method: string;
  readonly headers: Record<string, string | string[]>;
  readonly query = new Form();
  readonly form = new Form();
  certificate?: Certificate | null;
  dpopKey?: DpopKey;
  proof: ProofOptions = {};

  constructor(
    private readonly world: World,
    readonly resource: Resource,
    readonly tokens: Tokens,
  ) {
    this.token = tokens.accessToken;
    this.dpopKey = tokens.type === 'dpop' ? tokens.dpopKey : undefined;
    this.scheme = this.dpopKey ? 'DPoP' : 'Bearer';
    this.method = resource.mcp
      ? 'POST'
      : (resource.method ?? ((resource.body ?? resource.form) === undefined ? 'GET' : 'POST'));
    for (const [name, value] of Object.entries(resource.form ?? {})) this.form.append(name, String(value));
    this.certificate = tokens.client.certificate;
    const { apiKeyHeader } = resource;
    const { apiKey } = tokens.client;
    this.headers = { ...resource.headers, ...(apiKeyHeader && apiKey && { [apiKeyHeader]: apiKey }) };
  }

  /** To an MCP endpoint it is a whole conversation, with the same credentials throughout. */
  async send(purpose?: string): Promise<HttpResponse> {
    const response = await (this.resource.mcp && !this.placements.includes('body')
      ? this.world.run.use(McpRevisions).call(this.resource, (message) => this.deliver(message, purpose))
      : this.deliver(undefined, purpose));
    if (this.succeeded(response)) this.world.use(Precedents).note(this.kind, response);
    return response;
  }

  /** A short-lived token may have expired, which only a call with that very token would show. */
  get kind(): string | undefined {
    const { resource, tokens, scheme, placements, method, headers, query, form, proof } = this;
    if (
      tokens.client.shortLived ||
      this.certificate !== tokens.client.certificate ||
      Object.keys(proof).length > 0
    )
      return undefined;
    const facts = [
      resource,
      scheme,
      placements,
      method,
      headers,
      query.pairs(),
      this.dpopKey === tokens.dpopKey,
    ];
    return this.world.run.use(Origins).kindOf(facts, form.copy().append('token', this.token));
  }

  /** One exchange with these credentials: the MCP message, or else the plain call. */
  deliver(message: McpMessage | undefined, purpose?: string): Promise<HttpResponse> {
    const build = (): HttpRequest => {
      const plain = this.build();
      return { ...plain, ...message, headers: { ...plain.headers, ...message?.headers } };
    };
    const http = this.world.session({ patient: true, purpose });
    return this.dpopKey?.send(http, build, { accessToken: this.token, ...this.proof }) ?? http.send(build());
  }

  succeeded(response: HttpResponse): boolean {
    if (this.resource.mcp) return isServed(response);
    return (
      (this.resource.status ? response.status === this.resource.status : response.ok) &&
      !isLoginPage(response) &&
      !/^invalid_(token|request)$|^insufficient_scope$/.test(String(response.members().error))
    );
  }

  build(): HttpRequest {
    const placed = (placement: Placement, form: Form): Form =>
      this.placements.includes(placement) ? form.copy().append('access_token', this.token) : form;
    const form = placed('body', this.form).toString();
    const { body: given } = this.resource;
    const body = form || (given === undefined ? undefined : asText(given));
    const type = form
      ? FORM_TYPE
      : typeof given !== 'string' || /^\s*[[{]/.test(given)
        ? 'application/json'
        : 'text/plain';
    const isTyped = !form && Object.keys(this.headers).some((name) => /^content-type$/i.test(name));
    return {
      method: body && this.method === 'GET' ? 'POST' : this.method,
      url: placed('query', this.query).addTo(this.resource.url),
      headers: {
        ...(this.placements.includes('header') && { Authorization: `${this.scheme} ${this.token}` }),
        ...(body && !isTyped && { 'Content-Type': type }),
        ...this.headers,
      },
      body,
      certificate: this.certificate,
      spends: Boolean(this.dpopKey),
    };
  }
}
