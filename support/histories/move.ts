import type { History } from './history';
import type { Turn } from './turn';

/** One thing that can happen in a history. It throws Skip, and changes nothing, where it cannot happen now. */
export interface Move {
  /** Its step in a feature file. */
  sentence: string;
  play(history: History): Promise<Turn>;
  /** How often `explore` picks it, relative to the others. One with 0 comes only where a theme names it. */
  weight: number;
  /**
   * `explore` also draws it for that part of a history: what a grant goes through in its usual life, a stranger's
   * request that it must outlive, a request that tries a limit, or what ends it.
   */
  part?: 'growth' | 'threat' | 'probe' | 'ending';
  /** The most guarded environment in which `explore` may pick it. */
  safety: 'production' | 'shared' | 'disposable';
  /** The sentences of plainer moves of its sort, the plainest first, for shrinking. */
  plainer?: string[];
  /** A start with no user in it. */
  hasNoUser?: boolean;
  /** It changes nothing on the server. */
  isLook?: boolean;
  /** What a scenario that makes this move must be tagged. */
  tag?: '@expiryWait' | '@serial';
}

export const POSITIONS = ['latest', 'previous', 'first'] as const;
export type Position = (typeof POSITIONS)[number];

export const TOKEN_KINDS = ['access token', 'refresh token'] as const;
export type TokenKind = (typeof TOKEN_KINDS)[number];

export const PAUSE_SECONDS = 3;
