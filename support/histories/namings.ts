import { Skip } from '../results/errors';
import type { History, Line } from './history';
import type { Move, Position } from './move';
import { fewerScopes, furtherScope, identityScope, originalScopes, scopeOfAnotherGrant } from './scopes';

/** The `scope` of a refresh. */
export interface Naming extends Pick<Move, 'weight'> {
  /** Default: a probe. */
  part?: Move['part'];
  /** Follows "for". */
  words: string;
  scopes(history: History, line: Line): string[];
  /** What it names that the grant lacks. A refusal of `a further scope` must say `invalid_scope`. */
  adds?: 'a further scope' | 'something else';
  /** The server has no reason to refuse it. */
  isOwed?: boolean;
  /** Of the refresh token. Default: the latest. */
  position?: Position;
}

/** Those that the app was last told, so that a server which narrows a grant for good is blamed for that alone. */
function reversed({ held }: History): string[] {
  const scope = held.at(-1)?.tokens.scope ?? [];
  if (scope.length < 2) throw new Skip('The app was not given two scopes');
  return scope.toReversed();
}

const original = (_history: History, line: Line): string[] => originalScopes(line);

export const NAMINGS: Naming[] = [
  { words: 'fewer scopes', weight: 14, part: 'growth', scopes: fewerScopes },
  { words: 'the original scopes', weight: 6, scopes: original },
  { words: 'the original scopes', weight: 8, part: 'ending', position: 'previous', scopes: original },
  { words: 'its scopes in reverse', weight: 5, isOwed: true, scopes: reversed },
  { words: 'an empty scope', weight: 5, scopes: () => [] },
  {
    words: 'more scopes',
    weight: 8,
    adds: 'a further scope',
    scopes: (history, line) => [...originalScopes(line), furtherScope(history)],
  },
  {
    words: 'a further scope ahead of its own',
    weight: 5,
    adds: 'a further scope',
    scopes: (history, line) => [furtherScope(history), ...originalScopes(line)],
  },
  {
    words: 'other scopes',
    weight: 5,
    adds: 'something else',
    scopes: (history) => [...history.world.environment.requiredScopes, furtherScope(history)],
  },
  {
    words: 'a scope of OpenID Connect too',
    weight: 5,
    adds: 'something else',
    scopes: (history, line) => [...originalScopes(line), identityScope(history)],
  },
  {
    words: 'a scope of another grant too',
    weight: 20,
    adds: 'something else',
    scopes: (history, line) => [...originalScopes(line), scopeOfAnotherGrant(history, line)],
  },
];
