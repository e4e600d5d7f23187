import type { RecordedExchange } from '../../results/results';
import { requestLine } from '../../wire/http/request';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import { callbacksIn } from './callbacks';
import { answersIn, membersOf } from './received';

/** A rule about the form of an answer, which holds whatever the request was about. */
export interface AnswerRule<Item extends { response: HttpResponse } = { response: HttpResponse }> {
  /** Follows "Expected": "each token response to forbid caching". */
  expected: string;
  /** Why the scenario is skipped where the run met no such answer. */
  unseen: string;
  /** It goes by how a scenario ended, so a later attempt of that scenario takes the place of an earlier one. */
  isOfLastAttempt?: boolean;
  /** The answers of one scenario that it applies to. */
  select(world: World): Item[];
  /** What is wrong, to follow the request's line: "answered with no state". */
  flawOf(item: Item, world: World): string | false | undefined;
}

/** All of it is masked. */
export interface Offence {
  scenario: string;
  /** "POST /token issued a token with no Cache-Control" */
  flaw: string;
  exchange: RecordedExchange;
}

export interface Count {
  judged: number;
  broken: number;
  /** The scenarios that got those answers. */
  seenIn: string[];
  /** Each with another flaw, from the scenarios whose ids come first, so that the order of a run does not show. */
  offences: Offence[];
}

const KEPT_OFFENCES = 3;

export function sum(counts: Count[]): Count {
  const offences = counts
    .flatMap((count) => count.offences)
    .sort((a, b) => (a.scenario < b.scenario ? -1 : 1));
  return {
    judged: counts.reduce((total, { judged }) => total + judged, 0),
    broken: counts.reduce((total, { broken }) => total + broken, 0),
    seenIn: counts.flatMap(({ seenIn }) => seenIn),
    offences: offences
      .filter((offence) => offences.find(({ flaw }) => flaw === offence.flaw) === offence)
      .slice(0, KEPT_OFFENCES),
  };
}

function countIn(world: World, rule: AnswerRule): Count {
  const items = rule.select(world);
  const flaws = items.flatMap((item) => {
    const flaw = rule.flawOf(item, world);
    return flaw ? { flaw, response: item.response } : [];
  });
  const offences = flaws.slice(0, 1).flatMap(({ flaw, response }): Offence[] => {
    // By its request, since a page that Chromium drew is a copy of the response.
    const at = world.trace.exchanges.findIndex((seen) => seen.response?.request === response.request);
    const exchange = at < 0 ? undefined : world.trace.masked()[world.trace.cited.length + at];
    return exchange
      ? [
          {
            scenario: world.scenario.id,
            flaw: world.secrets.mask(`${requestLine(response.request)} ${flaw}`),
            exchange,
          },
        ]
      : [];
  });
  return {
    judged: items.length,
    broken: flaws.length,
    seenIn: flaws.length > 0 ? [world.scenario.id] : [],
    offences,
  };
}

/** How the answers have kept each rule. It holds no answer but the first few offending ones. */
export class Tally {
  /** The control: a server that refuses everything keeps most rules about form, and must not pass them. */
  hasGranted = false;
  private readonly counts = new Map<AnswerRule, Map<string, Count>>();

  add(world: World, rules: AnswerRule[]): void {
    this.hasGranted ||=
      answersIn(world, 'token').some(({ response }) => membersOf(response).access_token) ||
      callbacksIn(world).some(({ parameters }) => !parameters.has('error'));
    for (const rule of rules) {
      const counts = this.counts.get(rule) ?? new Map<string, Count>();
      const count = countIn(world, rule);
      if (rule.isOfLastAttempt) counts.set(world.scenario.id, count);
      else counts.set('', sum([...counts.values(), count]));
      this.counts.set(rule, counts);
    }
  }

  of(rule: AnswerRule): Count {
    return sum([...(this.counts.get(rule)?.values() ?? [])]);
  }
}
