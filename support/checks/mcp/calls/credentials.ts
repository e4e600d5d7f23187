import { outlive } from '../../../oauth/expiry';
import { Grants } from '../../../oauth/grants';
import { Logins } from '../../../oauth/login/logins';
import { randomValue } from '../../../oauth/random';
import type { ResourceRequest } from '../../../oauth/resource-request';
import { plainScopes } from '../../../oauth/scopes';
import { SharedWork } from '../../../oauth/shared-work';
import { scopeList, tokenMembers, type Tokens } from '../../../oauth/tokens';
import { Skip, Violation } from '../../../results/errors';
import { formEncode } from '../../../wire/http/form';
import { STRANGER } from '../../authorization/near-misses/addresses';
import { Revocations } from '../../revocation/tokens';
import { askFor, isMadeOutToIt, otherResources } from './audience';
import type { Caller } from './caller';
import { callTool, type Kind, type Sent } from './requests';

/** Credentials to try. */
export interface Pretender {
  as: ResourceRequest;
  /** Follows "with", where the step's own words say too little. */
  description?: string;
  /** In place of the step's kind of request. */
  kind?: Kind;
  /** The scopes that it lacks. */
  lacks?: string[];
  /** Throws a Skip where the answer, though it was served or refused, shows nothing of the rule. */
  weigh?(sent: Sent): unknown;
}

export type Credential = (caller: Caller) => Pretender[] | Promise<Pretender[]>;

const changed =
  (change: (request: ResourceRequest) => unknown): Credential =>
  (caller) => {
    const as = caller.request();
    change(as);
    return [{ as }];
  };

function meantForElsewhere(caller: Caller, tokens: Tokens, description?: string): Pretender {
  return {
    as: caller.request(tokens),
    description,
    async weigh({ served }) {
      const isOurs = served && (await isMadeOutToIt(caller, tokens));
      if (isOurs) throw new Skip('The authorization server makes every token out to the MCP server');
      // With no resource named, a server may choose one (RFC 8707 §2.1).
      if (isOurs === undefined && !description) throw new Skip("The token's audience cannot be read");
    },
  };
}

/** A wide scope may stand for a narrow one, and MCP servers are told to allow for that. */
const mayImply = (held: string, needed: string): boolean =>
  /admin|write|full|manage|\ball\b|\*/i.test(held) || needed.startsWith(held);

async function lackingScope(caller: Caller): Promise<Pretender[]> {
  const { resource, tokens, world } = caller;
  const isShort = (held: string[], needed: string[]): boolean =>
    needed.length > 0 && !needed.some((name) => held.some((other) => mayImply(other, name)));
  const forTool = scopeList(resource.tool?.scope);
  if (isShort(tokens.scope, forTool)) return [{ as: caller.request(), kind: callTool, lacks: forTool }];
  const lacks = scopeList(resource.scope);
  const other = plainScopes(world.environment, tokens.client).find((name) => isShort([name], lacks));
  const small = lacks.length > 0 && (await askFor(caller, caller.wish({ scope: other ? [other] : [] })));
  const none = new Skip(
    'No token can be had that lacks the scope of the MCP server',
    "list a second scope, or give the MCP resource's tool a scope",
  );
  if (!small || typeof small === 'string' || !isShort(small.scope, lacks)) throw none;
  const isScopeKnown = other !== undefined || 'scope' in tokenMembers(small.response);
  const weigh: Pretender['weigh'] = ({ served }) => {
    if (served && !isScopeKnown) throw none;
  };
  return [{ as: caller.request(small), lacks, weigh }];
}

/** The server decides which origins are valid. The rule is there to stop DNS rebinding, which a certificate stops too. */
function fromAnotherSite(caller: Caller): Pretender[] {
  const [as, origin] = [caller.request(), `https://${STRANGER}`];
  as.headers.Origin = origin;
  const weigh: Pretender['weigh'] = ({ served, response }) => {
    const isInvited = ['*', origin].includes(response.header('access-control-allow-origin') ?? '');
    if (served && isInvited && new URL(response.request.url).protocol === 'https:')
      throw new Skip('The MCP server says by CORS that any origin is valid, and TLS keeps DNS rebinding out');
  };
  return [{ as, weigh }];
}

/** The token of the kept session, now that it has ended. The app goes on with a new one, for controls and clean-up. */
async function lapsed(caller: Caller): Promise<Pretender[]> {
  const as = caller.request();
  if (as.succeeded(await as.send('probe')))
    throw new Skip('The MCP server takes the token in a new session too, so the old one adds nothing');
  caller.tokens = await caller.world.use(Grants).obtain(caller.wish({}));
  return [{ as }];
}

export const CREDENTIALS: Record<string, Credential> = {
  'that token': changed(() => undefined),
  'no token': changed((request) => Object.assign(request, { placements: [], dpopKey: undefined })),
  'a made-up token': changed((request) => (request.token = randomValue())),
  'that token in the URL alone': changed((request) => (request.placements = ['query'])),
  'that token, from a page of another site': fromAnotherSite,
  'a token that lacks the scope': lackingScope,

  async 'that token, once it has expired'(caller) {
    await outlive(caller.world, caller.tokens);
    const weigh: Pretender['weigh'] = ({ served }) => {
      if (served)
        throw new Skip('The MCP server still takes the token, which the scenarios about expiry judge');
    };
    return [{ as: caller.request(), weigh }];
  },

  async 'the token that opened it, once that has expired'(caller) {
    await outlive(caller.world, caller.tokens);
    return lapsed(caller);
  },

  async 'the token that opened it, once that is revoked'(caller) {
    await caller.world.use(Revocations).end(caller.tokens, 'access_token');
    return lapsed(caller);
  },

  "the app's refresh token"(caller) {
    const { refreshToken, accessToken } = caller.tokens;
    if (!refreshToken || refreshToken === accessToken) throw new Skip('The app was given no refresh token');
    return [{ as: Object.assign(caller.request(), { token: refreshToken }) }];
  },

  async 'a token for another resource'(caller) {
    const pretenders: Pretender[] = [];
    for (const indicator of otherResources(caller)) {
      const tokens = await askFor(caller, caller.wish({ indicator }));
      if (typeof tokens !== 'string')
        pretenders.push(meantForElsewhere(caller, tokens, `a token for ${indicator}`));
    }
    if (pretenders.length > 0) return pretenders;
    throw new Skip(
      'The server issues no token for another resource',
      'add another resource that has an indicator',
    );
  },

  async 'a token for no resource'(caller) {
    const tokens = await askFor(caller, caller.wish({}), true);
    if (typeof tokens === 'string') throw new Skip('The server issues no token unless a resource is named');
    return [meantForElsewhere(caller, tokens)];
  },

  async 'a token for its address in upper case'(caller) {
    const indicator = String(caller.tokens.indicator).replace(/^[^/]+\/\/[^/]+/, (start) =>
      start.toUpperCase(),
    );
    const tokens = await askFor(caller, caller.wish({ indicator }));
    if (typeof tokens === 'string')
      throw new Violation(`a request for a token for ${indicator} to succeed`, tokens);
    return [{ as: caller.request(tokens) }];
  },

  async "another user's token"(caller) {
    const { world } = caller;
    if (!caller.tokens.user) throw new Skip('The app has no token of a user', 'add a user');
    const user = world.actors.anotherUser();
    const browser = await world.use(Grants).browserApart(user, caller.tokens.client);
    const as = caller.request(await caller.obtain({ user, browser }));
    const spellings = [user.password, formEncode(user.password), encodeURIComponent(user.password)];
    const wasTyped = world.trace.exchanges.some(({ request }) =>
      spellings.some((text) => request.body?.includes(text)),
    );
    if (!wasTyped && !world.run.use(Logins).sessions.has(browser.http.jar))
      throw new Skip('The server asked for no password, so it cannot tell two users apart');
    const isServed = async (): Promise<boolean> => as.succeeded(await as.send('control'));
    const terms = { isLasting: true, isWorthKeeping: Boolean };
    if (!(await world.use(SharedWork).once(['serves', caller.resource, user.username], isServed, terms)))
      throw new Skip(`The MCP server does not serve "${user.username}"`);
    const weigh: Pretender['weigh'] = ({ inSession }) => {
      if (inSession === false) throw new Skip('The MCP server has no sessions');
    };
    return [{ as, weigh }];
  },
};
