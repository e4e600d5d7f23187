import type { RecordedExchange } from '../results/results';
import type { Scenario } from '../run/scenario/scenario';
import { Trace, type Exchange } from '../wire/http/trace';
import type { World } from '../world';

/** A server changes, so what it did longer ago than this vouches for nothing. */
const FRESH_MS = 120_000;

export const isFresh = (since: number): boolean => Date.now() - since < FRESH_MS;

/** Such a scenario changes what others would count on, or counts on a state, a time or answers of its own. */
const APART = ['@ownUser', '@serial', '@destructive', '@resetDatabase', '@expiryWait', '@last'];

export function mayShare({ shipped, tags }: Scenario): boolean {
  return shipped && !tags.some((tag) => APART.includes(tag));
}

export type Sender = Pick<World, 'secrets' | 'scenario'>;

/** Exchanges for the trace of another scenario: masked, and named for the one that sent them. */
export function asEvidence(exchanges: Exchange[], sender: Sender, purpose?: string): RecordedExchange[] {
  const part = new Trace(sender.secrets);
  part.exchanges.push(...exchanges);
  return part.masked().map((exchange) => ({
    ...exchange,
    purpose: `${purpose ?? exchange.purpose ?? 'set-up'}, sent in ${sender.scenario.id}`,
  }));
}

interface Done {
  value: unknown;
  at: number;
  evidence: RecordedExchange[];
}

class WorkDone extends Map<string, Promise<Done | undefined>> {
  constructor() {
    super();
  }
}

export interface Terms<T> {
  /** Whether the result may serve others. Default: any may. */
  isWorthKeeping?: (value: T) => boolean;
  /** Whether another scenario's result will do for this one. */
  stillHolds?: (value: T) => boolean | Promise<boolean>;
  /** It is a fact about the server, not about a user or a moment: it serves every shipped scenario of the run. */
  isLasting?: boolean;
}

/**
 * Work that one scenario does for all that need the same. The others cite its exchanges in their traces.
 * A failure is never handed on: each scenario then does the work itself, and reports what it sees.
 */
export class SharedWork {
  private readonly seen = new Set<Done>();

  constructor(private readonly world: World) {}

  /** @param kind All that the result depends on. */
  async once<T>(kind: unknown[], work: () => Promise<T>, terms: Terms<T> = {}): Promise<T> {
    const { scenario } = this.world;
    if (!(terms.isLasting ? scenario.shipped : mayShare(scenario))) return work();
    const record = this.world.run.use(WorkDone);
    const key = JSON.stringify(kind);
    const earlier = record.get(key);
    const done = earlier && (await earlier);
    const isInDate = done && (terms.isLasting === true || isFresh(done.at));
    if (isInDate && ((await terms.stillHolds?.(done.value as T)) ?? true)) {
      if (!this.seen.has(done)) this.world.trace.cited.push(...done.evidence);
      this.seen.add(done);
      return done.value as T;
    }
    // Another scenario has begun it anew meanwhile.
    if (record.get(key) !== earlier) return this.once(kind, work, terms);
    const evidence = this.watch();
    const working = work();
    const keep = (value: T): Done | undefined => {
      if (terms.isWorthKeeping?.(value) === false) return undefined;
      const mine = { value, at: Date.now(), evidence: evidence() };
      this.seen.add(mine);
      return mine;
    };
    record.set(
      key,
      working.then(keep).catch(() => undefined),
    );
    return working;
  }

  /** Returns the function that gives the exchanges from now on, masked, and named for this scenario. */
  private watch(): () => RecordedExchange[] {
    const { trace } = this.world;
    const [own, cited] = [trace.exchanges.length, trace.cited.length];
    return () => [...trace.cited.slice(cited), ...asEvidence(trace.exchanges.slice(own), this.world)];
  }
}
