import { Grants, type Wish } from '../../../oauth/grants';
import { ResourceRequest } from '../../../oauth/resource-request';
import { plainScopes } from '../../../oauth/scopes';
import { plainCall, sharedTokens, stillWorks } from '../../../oauth/shared-tokens';
import { scopeList, type Tokens } from '../../../oauth/tokens';
import { Skip, Untestable } from '../../../results/errors';
import type { Resource } from '../../../run/environment/environment';
import { usualTool } from '../../../run/server/protected-resource';
import type { HttpResponse } from '../../../wire/http/response';
import { Conversation } from '../../../wire/mcp/conversation';
import {
  isServed,
  questionFor,
  resultIn,
  STATELESS,
  type Question,
  type Revision,
} from '../../../wire/mcp/messages';
import type { World } from '../../../world';

/** One token for each MCP server, lent to the scenarios that only show it. Such servers allow few token requests. */
class LentTokens extends Map<Resource, Promise<Tokens | undefined>> {
  constructor() {
    super();
  }
}

/** What a token for that server is asked for with. */
export function wishFor(world: World, resource: Resource, wish: Wish = {}): Wish & { scope: string[] } {
  const chosen = world.use(Grants).choose(['authorization_code', 'password', 'client_credentials'], wish);
  const scope = resource.scope ? scopeList(resource.scope) : plainScopes(world.environment, chosen.client);
  return { scope, indicator: resource.indicator ?? resource.url, ...chosen };
}

/** An app that holds a token for an MCP server. */
export class Caller {
  /** Opened by an earlier step, and used in place of a new one. */
  kept?: Conversation;
  private control?: Promise<HttpResponse>;

  private constructor(
    readonly world: World,
    readonly resource: Resource,
    public tokens: Tokens,
  ) {}

  static async of(world: World, resource: Resource, wish?: Wish): Promise<Caller> {
    const obtain = (): Promise<Tokens> => world.use(Grants).obtain(wishFor(world, resource, wish));
    const hold = (tokens: Tokens): Caller => new Caller(world, resource, tokens);
    if (wish || world.ownUser || !world.scenario.shipped) return hold(await obtain());
    const lent = world.run.use(LentTokens);
    const earlier = lent.has(resource) ? await lent.get(resource) : undefined;
    if (earlier && (await stillWorks(world, earlier))) return hold(earlier);
    const fresh = obtain();
    lent.set(
      resource,
      fresh.catch(() => undefined),
    );
    return hold(await fresh);
  }

  get question(): Question {
    return questionFor(usualTool(this.resource));
  }

  request(tokens = this.tokens): ResourceRequest {
    return new ResourceRequest(this.world, this.resource, tokens);
  }

  /** Further tokens of the same app and user, which differ as the wish says. */
  obtain(wish: Wish): Promise<Tokens> {
    return sharedTokens(this.world, this.wish(wish));
  }

  wish(wish: Wish): Wish {
    const { client, user } = this.tokens;
    return wishFor(this.world, this.resource, {
      client,
      user,
      grant: user ? undefined : 'client_credentials',
      ...wish,
    });
  }

  async expectControl(): Promise<void> {
    const control = await (this.control ??= plainCall(this.world, this.request(), 'control'));
    if (!isServed(control))
      throw new Untestable(
        `The MCP server refuses a good token, so no refusal proves anything: ${control.describe()}.`,
      );
  }

  /** A conversation that is known to work, and is ended after the scenario. Skips where the server does not speak that revision. */
  async open(revision: Revision): Promise<Conversation> {
    if (this.kept?.revision === revision) return this.kept;
    const conversation = new Conversation(revision, (message) => this.request().deliver(message, 'control'));
    this.world.defer('', () => conversation.close());
    const response =
      (await conversation.open()) ?? (await conversation.send(conversation.request(this.question)));
    // An older server with no sessions may answer a newer request too, but not in the newer form.
    const isNewForm = resultIn(response)?.resultType !== undefined || response.status === 404;
    if (isServed(response) && (revision !== STATELESS || isNewForm)) return conversation;
    await this.expectControl();
    throw new Skip(`The MCP server does not speak revision ${revision}`);
  }
}
