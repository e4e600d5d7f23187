import { hash } from 'node:crypto';
import type { RecordedExchange } from '../../support/results/results';
import type { HeaderList } from '../../support/wire/http/request';

/** Who asked, and where the answer leads or why it refuses, is always shown in place. */
const TELLING = /^(authorization|dpop|(set-)?cookie|location|www-authenticate)$/i;
/** A secret's label, a time in seconds, or a long value with a digit, such as a CSRF token. */
const VARYING = /\[\w+#\d+\]|\b\d{10}\b|(?<![\w-])(?=[\w-]*\d)[\w-]{20,}/g;
/** A shorter body is hardly longer than its mark. */
const SHORTEST_BODY = 120;
const MOST_KEPT = 10_000;

/**
 * Cuts from exchanges what an earlier one has shown, and says at each cut which one that is: "TOK-010 #3" is the
 * exchange of that `order` in that scenario. The part that a cut names is itself whole.
 */
export class Repetitions {
  private readonly headers = new Map<string, { place: string; list: HeaderList }>();
  private readonly bodies = new Map<string, string>();

  /** @param exchanges Masked. What comes back must be written, since later cuts may name it. */
  cut(scenarioId: string, exchanges: RecordedExchange[]): RecordedExchange[] {
    for (const kept of [this.headers, this.bodies]) if (kept.size > MOST_KEPT) kept.clear();
    return exchanges.map((exchange) => {
      const place = `${scenarioId} #${exchange.order}`;
      const { request, response } = exchange;
      return {
        ...exchange,
        request: { ...request, headers: this.cutHeaders('request', request.headers, place) },
        response: response && {
          ...response,
          headers: this.cutHeaders('response', response.headers, place),
          body: response.body && this.cutBody(response.body, place),
        },
      };
    });
  }

  /** Against the first list with the same names and type of content, so that those left are those that differ. */
  private cutHeaders(side: string, list: HeaderList, place: string): HeaderList {
    let key = side;
    for (const [name, value] of list)
      key += /^(accept|content-type)$/i.test(name) ? `\n${name}:${value}` : `\n${name}`;
    const first = this.headers.get(key);
    if (!first) {
      this.headers.set(key, { place, list });
      return list;
    }
    const left = list.filter(([name, value], at) => value !== first.list[at]?.[1] || TELLING.test(name));
    const count = list.length - left.length;
    return count < 2 ? list : [...left, ['…', `${count} more, as in ${first.place}`]];
  }

  /** A page that differs only in what varies is the same page. Its own values are listed, in their order. */
  private cutBody(body: string, place: string): string {
    if (body.length < SHORTEST_BODY) return body;
    const key = hash('sha1', body.replace(VARYING, '\0'), 'base64');
    const first = this.bodies.get(key);
    if (first === undefined) {
      this.bodies.set(key, place);
      return body;
    }
    const values = body.match(VARYING);
    const mark = `… (as in ${first}${values ? `, with ${values.join(' ')}` : ''})`;
    return 2 * mark.length < body.length ? mark : body;
  }
}
