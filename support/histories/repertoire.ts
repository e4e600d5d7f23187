import type { Move } from './move';
import { administration } from './moves/administering';
import { authorizations } from './moves/authorizing';
import { exchanges } from './moves/exchanging';
import { looks } from './moves/looking';
import { misuses } from './moves/misusing';
import { refreshes } from './moves/refreshing';
import { revocations } from './moves/revoking';
import { sessions } from './moves/signing-out';
import { starts } from './moves/starting';

export const STARTS = starts;

/** All that can follow a start. */
export const MOVES: Move[] = [
  ...authorizations,
  ...exchanges,
  ...refreshes,
  ...misuses,
  ...revocations,
  ...looks,
  ...sessions,
  ...administration,
];

export const BY_SENTENCE = new Map([...STARTS, ...MOVES].map((move) => [move.sentence, move]));
