import type { HttpResponse } from '../wire/http/response';
import type { Exchange } from '../wire/http/trace';
import type { World } from '../world';
import { asEvidence, isFresh, type Sender } from './shared-work';

class Successes extends Map<string, { exchange: Exchange; sender: Sender }> {
  constructor() {
    super();
  }
}

/**
 * The latest success of each kind of request, in any shipped scenario. It shows what a control would show: that
 * such a request works when it has no flaw.
 */
export class Precedents {
  private readonly cited = new Set<Exchange>();

  constructor(private readonly world: World) {}

  note(kind: string | undefined, success: HttpResponse): void {
    const { run, trace, secrets, scenario } = this.world;
    const exchange = trace.exchanges.findLast(({ response }) => response === success);
    if (kind && exchange && scenario.shipped)
      run.use(Successes).set(kind, { exchange, sender: { secrets, scenario } });
  }

  /** Whether there is one. It then stands in the scenario's trace. */
  cite(kind: string | undefined): boolean {
    const { run, trace, scenario } = this.world;
    const { exchange, sender } = run.use(Successes).get(kind ?? '') ?? {};
    if (!exchange || !sender || !scenario.shipped || !isFresh(exchange.startedAt)) return false;
    if (!this.cited.has(exchange) && !trace.exchanges.includes(exchange))
      trace.cited.push(...asEvidence([exchange], sender, 'control'));
    this.cited.add(exchange);
    return true;
  }
}
