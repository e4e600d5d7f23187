import type { Scenario } from '../run/scenario/scenario';

/**
 * Whether a scenario may come to a step with such words, so that evidence for that step is worth gathering now.
 * Only a shipped feature is known ahead: a team's steps may do anything, and `explore` makes its own up as it goes.
 */
export function mayComeTo({ shipped, steps = [] }: Partial<Scenario>, words: RegExp): boolean {
  return !shipped || steps.length === 0 || steps.some(({ text }) => words.test(text));
}
