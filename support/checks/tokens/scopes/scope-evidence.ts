import { Access } from '../../../oauth/access';
import { AppRequest } from '../../../oauth/app-request';
import { errorCodeOf } from '../../../oauth/refusal';
import { ResourceRequest } from '../../../oauth/resource-request';
import { OPENID_SCOPES, resourcesFor } from '../../../oauth/scopes';
import { scopeList, tokenMembers, type Tokens } from '../../../oauth/tokens';
import { Skip } from '../../../results/errors';
import type { HttpResponse } from '../../../wire/http/response';
import type { World } from '../../../world';

/** What a token can really do, as far as that shows. */
export interface Evidence {
  held: string[];
  /** Whether a scope that is missing from `held` is missing from the token. */
  isComplete: boolean;
  /** Scopes that the app counts on, that are missing from `held`, and that nothing can show the token to have or lack. */
  doubtful?: string[];
  /** Where it is not complete: the scopes that would have shown. */
  tried?: string[];
  /** Follows "but". */
  description: string;
}

/** Sorted, and without OpenID Connect's scopes, which servers list in some places and not in others. */
export function comparable(scope: unknown): string[] {
  const names = scopeList(scope).flatMap((name) => name.split(','));
  return [...new Set(names)].filter((name) => name && !OPENID_SCOPES.includes(name)).sort();
}

/** The scopes that the token response or the implicit grant's redirect lists; `undefined` where it has no such member. */
export function statedScopes({ response }: Pick<Tokens, 'response'>): string[] | undefined {
  const fragment = URL.parse(response.location ?? '')?.hash.slice(1);
  const { scope } = fragment ? Object.fromEntries(new URLSearchParams(fragment)) : tokenMembers(response);
  return scope === undefined || scope === null ? undefined : comparable(scope);
}

export function listScopes(world: World, scopes: string[]): string {
  return scopes.length > 0 ? `"${world.secrets.excerpt(scopes.join(' '))}"` : 'no scope';
}

async function byIntrospection(
  world: World,
  tokens: Tokens,
  request: AppRequest,
  described?: HttpResponse,
): Promise<Evidence | undefined> {
  const { active, scope } = (described ?? (await request.send())).members();
  if (String(active) !== 'true' || scope === undefined || scope === null) return undefined;
  const held = comparable(scope);
  // RFC 7662 §2.2 lets a server show another caller only some of the scopes.
  const isComplete = request.client === tokens.client;
  return { held, isComplete, description: `introspection shows ${listScopes(world, held)}` };
}

/** A resource may refuse a token for other reasons than its scope, so only those that open count. */
async function atResources(world: World, tokens: Tokens, known: string[]): Promise<Evidence | undefined> {
  const others = resourcesFor(world.environment, tokens.client, Boolean(tokens.user)).filter(
    ({ scope, method = 'GET', indicator }) =>
      method === 'GET' &&
      indicator === tokens.indicator &&
      comparable(scope).some((name) => !known.includes(name)),
  );
  if (others.length === 0) return undefined;
  const opened = [];
  for (const resource of others) {
    const request = new ResourceRequest(world, resource, tokens);
    if (request.succeeded(await request.send())) opened.push(resource);
  }
  const held = comparable(opened.map(({ scope }) => scope));
  const urls = opened.map(({ url }) => url).join(' and ');
  const tried = comparable(others.map(({ scope }) => scope));
  return {
    held,
    isComplete: false,
    tried,
    description: `it opens ${urls}, which needs ${listScopes(world, held)}`,
  };
}

/** What the resources that need one of these scopes show: those that the token has, or else that it lacks one. */
async function tryScopes(world: World, tokens: Tokens, scopes: string[]): Promise<string[] | 'lacks one'> {
  const held = [];
  for (const resource of world.use(Access).resourcesOpenTo(tokens)) {
    const needed = comparable(resource.scope);
    if ((resource.method ?? 'GET') !== 'GET' || !needed.some((name) => scopes.includes(name))) continue;
    const request = new ResourceRequest(world, resource, tokens);
    const response = await request.send();
    if (request.succeeded(response)) held.push(...needed);
    else if (errorCodeOf(response) === 'insufficient_scope') return 'lacks one';
  }
  return held;
}

/** Another caller was shown fewer scopes than were asked for, and no response says whether the token has them. */
async function settle(world: World, tokens: Tokens, shown: Evidence, missing: string[]): Promise<Evidence> {
  const { client, accessToken: token } = tokens;
  const own =
    client.authMethod !== 'none' &&
    (await byIntrospection(world, tokens, new AppRequest(world, 'introspection', client, { token })));
  if (own) return own;
  const offered = [...world.environment.scopes, ...(client.scopes ?? [])];
  // A scope that was made up is not one that a server grants and hides.
  const tried = missing.some((name) => !offered.includes(name))
    ? 'lacks one'
    : await tryScopes(world, tokens, missing);
  if (tried === 'lacks one') return { ...shown, isComplete: true };
  return { ...shown, doubtful: missing.filter((name) => !tried.includes(name)) };
}

/**
 * @param known The scopes that the token is taken to have, which need no trying.
 * @param described What introspection has just said of it.
 */
export async function scopeEvidence(
  world: World,
  tokens: Tokens,
  known: string[],
  described?: HttpResponse,
): Promise<Evidence | undefined> {
  const shown =
    world.server.findEndpoint('introspection') &&
    (await byIntrospection(world, tokens, world.use(Access).introspection(tokens), described));
  if (!shown) return atResources(world, tokens, known);
  const missing = known.filter((name) => !shown.held.includes(name));
  return shown.isComplete || missing.length === 0 || statedScopes(tokens)
    ? shown
    : settle(world, tokens, shown, missing);
}

/**
 * By the best evidence, or else by the server's word.
 * @param forbidden A scope that would be held against the server. Its silence is too little where introspection disagrees.
 */
export async function grantedScopes(
  world: World,
  tokens: Tokens,
  asked: string[],
  forbidden?: string,
): Promise<string[]> {
  const told = statedScopes(tokens) ?? comparable(asked);
  const evidence = await scopeEvidence(world, tokens, told);
  if (forbidden && evidence?.doubtful?.includes(forbidden))
    throw new Skip(
      `The response names no scopes, and ${evidence.description}, which may be only those that its caller is to know of`,
      'add a resource for each scope',
    );
  return evidence?.isComplete ? evidence.held : comparable([...told, ...(evidence?.held ?? [])]);
}
