import { comparable, listScopes, scopeEvidence, statedScopes } from '../checks/tokens/scopes/scope-evidence';
import { Access } from '../oauth/access';
import { mayComeTo } from '../oauth/foresight';
import { plainScopes } from '../oauth/scopes';
import { scopeList, tokenMembers, type Tokens } from '../oauth/tokens';
import { Skip } from '../results/errors';
import type { History, Line } from './history';
import { RULES } from './rules';
import { CLAIMS, flawIf, type Check } from './turn';

export const MADE_UP_SCOPE = 'grantcheck-unknown';

const ABOUT_SCOPES = new RegExp([CLAIMS.within, CLAIMS.whole, CLAIMS.told].join('|'));

const UNSEEN = new Skip(
  "Nothing can show a token's scopes",
  'add a resource for each scope, or set endpoints.introspection',
);

/** For a move that brought tokens, and has no such check all the same. */
export const UNSEEN_SCOPES = { told: UNSEEN, whole: UNSEEN };

const without = (scopes: string[], others: string[]): string[] =>
  scopes.filter((name) => !others.includes(name));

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
  line.granted ??= held;

  // A first token may have scopes that nobody asked for (RFC 6749 §3.3), but none for being named at the exchange.
  const beyond = original
    ? without(held, everAllowed(history))
    : held.filter((name) => name === MADE_UP_SCOPE || (named?.includes(name) && !grant.scope.includes(name)));
  const checks: Check[] = [
    {
      claim: 'within',
      rule: RULES.scopeAllowed,
      flaw: flawIf(
        beyond.length > 0,
        `${subject} to lack ${listScopes(world, beyond)}, which was never allowed`,
        shown,
      ),
    },
  ];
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
