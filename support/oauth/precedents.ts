import { hash } from 'node:crypto';
import type { HttpResponse } from '../wire/http/response';
import type { Exchange } from '../wire/http/trace';
import type { World } from '../world';
import { asEvidence, isFresh, type Sender } from './shared-work';

class Successes extends Map<string, { exchange: Exchange; sender: Sender }> {
  constructor() {
    super();
  }
}

/** The wordings of refusals after which a control has worked, so that they are known to be about a flaw. */
class Explained extends Set<string> {
  constructor() {
    super();
  }
}

/** What a refusal says, without the ids and times that are new in each. */
export function wordingOf(said: HttpResponse | string): string {
  const [status, text] =
    typeof said === 'string'
      ? ['', said]
      : [said.status, `${said.headerValues('www-authenticate').join()} ${said.text}`];
  const words = text.split(/[^\w-]+/).filter((word) => !/\d/.test(word));
  return hash('sha1', `${status} ${words.join(' ')}`, 'base64');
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

  /** `cite`, unless the refusal is in new words: the server may have begun to refuse everything since. */
  citeFor(wording: string, kind: string | undefined): boolean {
    return this.world.run.use(Explained).has(wording) && this.cite(kind);
  }

  /** A control was sent after a refusal. If it failed, the server is no longer the one that gave those successes. */
  noteControl(wording: string, hasWorked: boolean): void {
    if (hasWorked) this.world.run.use(Explained).add(wording);
    else this.world.run.use(Successes).clear();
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
