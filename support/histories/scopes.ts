import { comparable, listScopes, scopeEvidence, statedScopes } from '../checks/tokens/scopes/scope-evidence';
import { withheldScope } from '../checks/tokens/scopes/withheld';
import { Access } from '../oauth/access';
import { mayComeTo } from '../oauth/foresight';
import { Grants, type Wish } from '../oauth/grants';
import { plainScopes } from '../oauth/scopes';
import { scopeList, tokenMembers, type Tokens } from '../oauth/tokens';
import { Skip, Violation } from '../results/errors';
import type { History, Line } from './history';
import { RULES, type Rule } from './rules';
import { CLAIMS, flawIf, type Check } from './turn';

export const MADE_UP_SCOPE = 'grantcheck-unknown';

const ABOUT_SCOPES = new RegExp([CLAIMS.within, CLAIMS.whole, CLAIMS.told].join('|'));

const UNSEEN = new Skip("Nothing can show a token's scopes", 'add a resource for each scope');

/** For a move that brought tokens, and has no such check all the same. */
export const UNSEEN_SCOPES = { told: UNSEEN, whole: UNSEEN };

const without = (scopes: string[], others: string[]): string[] =>
  scopes.filter((name) => !others.includes(name));

/** `MADE_UP_SCOPE`, perhaps after the name of a real one. */
const isMadeUp = (name: string): boolean => name.endsWith(MADE_UP_SCOPE);

const isProper = ({ world, client }: History, name: string): boolean =>
  !isMadeUp(name) && name !== withheldScope(world, client);

/** Whether a server may refuse it for its scopes. */
export function isOdd(history: History, { scope }: Wish): boolean {
  return scope?.length === 0 || Boolean(scope?.some((name) => !isProper(history, name)));
}

/** Those that exist and that the app may have. `undefined`, for the usual ones, where it named only others. */
export function properScopes(history: History, scope: string[]): string[] | undefined {
  const proper = scope.filter((name) => isProper(history, name));
  const isEmptied = without(proper, history.world.environment.requiredScopes).length === 0;
  return isEmptied && proper.length < scope.length ? undefined : proper;
}

/** A server may count a consent from earlier in the history as part of the original grant. */
function everAllowed({ lines }: History): string[] {
  return lines.flatMap(({ grant, granted = [] }) => [...grant.scope, ...granted]);
}

/** A scope that the app may have, and that the user was never asked for. */
export function furtherScope(history: History): string {
  const [scope] = without(plainScopes(history.world.environment, history.client), everAllowed(history));
  if (!scope) throw new Skip('The app has every scope already', 'add a further scope to scopes');
  return scope;
}

/** Servers add these to some answers and not to others, so any that a token was said to have counts as allowed. */
function newIdentityScopes(history: History, tokens?: Tokens): string[] {
  const told = history.held.flatMap((each) => (each.tokens === tokens ? [] : each.tokens.scope));
  return without(['openid', 'email', 'profile'], [...everAllowed(history), ...told]);
}

/** A scope of OpenID Connect that the app may have, and that the user was never asked for. */
export function identityScope(history: History): string {
  const { world, client } = history;
  const offered = client.scopes ?? world.server.list('scopes_supported') ?? world.environment.scopes;
  const scope = newIdentityScopes(history).find((name) => offered.includes(name));
  if (!scope || !world.server.discovery.openid)
    throw new Skip('No further scope of OpenID Connect is offered');
  return scope;
}

/**
 * The other checks leave these scopes out. None where the refresh gained none by naming it.
 * @param refreshAnew Refreshes a like grant, and names no scope.
 */
export function identityCheck(
  history: History,
  tokens: Tokens,
  named: string[],
  refreshAnew: () => Promise<Tokens>,
): Check[] {
  const stated = scopeList(tokenMembers(tokens.response).scope);
  const gained = newIdentityScopes(history, tokens).find(
    (name) => named.includes(name) && stated.includes(name),
  );
  if (!gained) return [];
  const expected = `the new access token of "${history.client.id}" to lack "${gained}", which was never allowed`;
  const control = async (): Promise<void> => {
    if ((await refreshAnew()).scope.includes(gained)) throw new Skip(`The server grants "${gained}" unasked`);
  };
  return [
    { claim: 'within', rule: RULES.scopeAllowed, flaw: new Violation(expected, 'it was granted'), control },
  ];
}

/** A scope that the user allowed the app in another authorization, and not in this one. */
export function scopeOfAnotherGrant({ lines }: History, { grant, granted = [] }: Line): string {
  const [scope] = without(
    lines.flatMap((line) => line.granted ?? []),
    [...grant.scope, ...granted],
  );
  if (!scope) throw new Skip('No other grant has a scope that this one lacks');
  return scope;
}

/** The authorization's scopes, as far as they were granted. */
export function originalScopes({ grant, granted = [] }: Line): string[] {
  if (grant.scope.length === 0) return granted;
  return without(grant.scope, without(comparable(grant.scope), granted));
}

/** All but the last of the plain ones. */
export function fewerScopes(history: History, line: Line): string[] {
  const { world, client } = history;
  const original = originalScopes(line);
  const plain = original.filter((name) => plainScopes(world.environment, client).includes(name));
  if (plain.length < 2)
    throw new Skip(
      'The app was not given two scopes',
      plainScopes(world.environment, client).length < 2 ? 'add a further scope to scopes' : undefined,
    );
  return without(original, plain.slice(-1));
}

/** The first limit that a token with the `held` scopes is beyond, or else the plainest one. */
function limitCheck(history: History, line: Line, held: string[], named: string[], shown: string): Check {
  const { world, client } = history;
  const { granted: original, grant } = line;
  const asked = without(grant.scope, world.environment.requiredScopes);
  const isWithheld = (name: string): boolean =>
    name === withheldScope(world, client) && (asked.includes(name) || asked.length === 0);
  // A first token may have scopes that nobody asked for (RFC 6749 §3.3), but none for being named at the exchange.
  const unallowed = original
    ? without(held, everAllowed(history))
    : without(named, grant.scope).filter((name) => held.includes(name));
  const limits: [Rule, beyond: string[], why: string][] = [
    [RULES.scopeAllowed, unallowed, 'was never allowed'],
    [RULES.scopeLimit, held.filter(isWithheld), 'the app may not have'],
    [RULES.scopeKnown, original ? [] : held.filter(isMadeUp), 'does not exist'],
    [
      RULES.scopeOfGrant,
      without(named, [...grant.scope, ...(original ?? [])]).filter((name) => held.includes(name)),
      'only another grant has',
    ],
  ];
  const [rule, beyond, why] = limits.find(([, each]) => each.length > 0) ?? [RULES.scopeAllowed, [], ''];
  const expected = `the new access token of "${client.id}" to lack ${listScopes(world, beyond)}, which ${why}`;
  const control = async (): Promise<void> => {
    const { scope } = await world.use(Grants).obtainAny({ client, user: grant.user });
    if (beyond.every((name) => scope.includes(name)))
      throw new Skip(`The server grants ${listScopes(world, beyond)} unasked`);
  };
  const flaw = flawIf(beyond.length > 0, expected, shown);
  return { claim: 'within', rule, flaw, ...(rule === RULES.scopeLimit && asked.length > 0 && { control }) };
}

/** @param named The `scope` of the request, where it had one. */
export async function scopeChecks(
  history: History,
  line: Line,
  tokens: Tokens,
  named: string[] | undefined,
): Promise<Check[]> {
  const { world, client } = history;
  const { granted: original, grant } = line;
  const stated = statedScopes(tokens);
  const told = stated ?? (original ? comparable(named ?? original) : comparable(grant.scope));
  const evidence = mayComeTo(world.scenario, ABOUT_SCOPES)
    ? await scopeEvidence(world, tokens, told, world.use(Access).descriptions.get(tokens))
    : undefined;
  const held = evidence?.isComplete ? evidence.held : comparable([...told, ...(evidence?.held ?? [])]);
  const shown = evidence?.isComplete ? evidence.description : `it has ${listScopes(world, held)}`;
  const subject = `the new access token of "${client.id}"`;
  const checks = [limitCheck(history, line, held, named ?? [], shown)];
  line.granted ??= held;
  if (original && !named && (stated ?? evidence?.isComplete)) {
    const lost = without(original, held);
    const flaw = flawIf(
      lost.length > 0,
      `${subject} to have the original ${listScopes(world, original)}`,
      shown,
    );
    checks.push({ claim: 'whole', rule: RULES.scopeKept, flaw });
  }
  const joined = scopeList(tokenMembers(tokens.response).scope).find(
    (name) => name.includes(',') && name.split(',').filter((part) => grant.scope.includes(part)).length > 1,
  );
  if (evidence ?? joined) {
    const differs = without(held, told).length + without(told, held).length > 0;
    const flaw =
      flawIf(
        differs,
        `${subject} to have just ${listScopes(world, told)}, as the app was led to expect`,
        evidence?.description ?? '',
      ) ??
      flawIf(
        Boolean(joined),
        'the scopes to be told with spaces between',
        `the app was told ${listScopes(world, [joined ?? ''])}`,
      );
    checks.push({ claim: 'told', rule: RULES.scopeTold, flaw });
  }
  return checks;
}
