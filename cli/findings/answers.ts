// A result words an answer as "POST /token answered 400 invalid_grant". Results of every release do, and
// `merge` and `compare` have nothing else, so what was seen is read from those words.
import { causeOf } from '../../support/results/problems';
import type { RecordedExchange, ScenarioResult } from '../../support/results/results';

export interface Answer {
  method: string;
  path: string;
  status: number;
  /** What follows the status: the error, or "with no body". */
  gist: string;
}

const ANSWER = /\b([A-Z]{3,7}) (\/\S*) answered (\d{3}) ?(.*)/s;

export function answerIn(text: string): Answer | undefined {
  const [, method, path = '', status, rest = ''] = ANSWER.exec(text) ?? [];
  const gist = /^(?:[\w.-]+ \(".*?"\)|with the HTML page ".*?"|with [{[<].*|[^,;]*)/s.exec(rest)?.[0] ?? '';
  return method ? { method, path, status: Number(status), gist: gist.replace(/\.( .*)?$/s, '') } : undefined;
}

/** The answer, where that is all that the check saw. "…still let in after GET /logout answered 500" saw more. */
export function soleAnswerOf({ actual = '' }: ScenarioResult): Answer | undefined {
  return /^[A-Z]{3,7} \//.test(actual) ? answerIn(actual) : undefined;
}

/** The parameters with which the user was sent on. */
export function redirectIn(text: string): URLSearchParams | undefined {
  const address = /(?:was sent to|redirect to) (\S+)/.exec(text)?.[1];
  return address === undefined ? undefined : new URLSearchParams(address.split(/[?#]/).slice(1).join('&'));
}

export function grantsAccess(redirect: URLSearchParams): boolean {
  return ['code', 'access_token', 'id_token'].some((name) => redirect.has(name));
}

export function wasAccepted(scenario: ScenarioResult): boolean {
  const { actual = '' } = scenario;
  const [answer, redirect] = [soleAnswerOf(scenario), redirectIn(actual)];
  if (/^it (succeeded|was granted|was registered)/.test(actual)) return true;
  if (redirect) return grantsAccess(redirect);
  return answer !== undefined && answer.status < 300 && /^with (?!.*HTML page)/.test(answer.gist);
}

/** The server said no in so many words. A missing route is no such answer. */
export function wasRefused({ actual = '' }: ScenarioResult): boolean {
  const redirect = redirectIn(actual);
  if (redirect) return redirect.has('error') && !grantsAccess(redirect);
  return [400, 401, 403].includes(answerIn(actual)?.status ?? 0);
}

/** Without the ids in it, which differ from one request to the next. */
export function routeOf({ method, path }: Pick<Answer, 'method' | 'path'>): string {
  return `${method} ${path.replace(/(?<=\/)(\d+|(?=[^/]*\d)[^/]{8,}|\[[^/]*\])(?=\/|$)/g, '{id}')}`;
}

/** Equal for two answers that say the same. */
export function wordingOf({ status, gist }: Answer): string {
  return `${status} ${causeOf(gist).replace(/\d+/g, '')}`;
}

export function pathOf({ request }: RecordedExchange): string {
  return request.url.replace(/^https?:\/\/[^/?]*/, '').replace(/\?.*/s, '') || '/';
}

/** The exchange that an answer was described from. */
export function exchangeOf({ exchanges = [] }: ScenarioResult, answer: Answer): RecordedExchange | undefined {
  const matches = exchanges.filter(
    (each) =>
      each.request.method === answer.method &&
      each.response?.status === answer.status &&
      pathOf(each) === answer.path,
  );
  return matches.findLast(({ purpose }) => purpose !== 'control' && purpose !== 'clean-up') ?? matches.at(-1);
}

export function parametersOf({ request }: RecordedExchange): URLSearchParams {
  return new URLSearchParams(`${request.url.split('?')[1] ?? ''}&${request.body ?? ''}`);
}

/** The `grant_type` of the request that got the answer, or nothing. */
export function grantOf(scenario: ScenarioResult, answer: Answer): string {
  const exchange = exchangeOf(scenario, answer);
  return (exchange && parametersOf(exchange).get('grant_type')) ?? '';
}

const ENDPOINTS: [RegExp, string][] = [
  [/^introspect/, 'introspection'],
  [/^revo[kc]/, 'revocation'],
  [/^(access_)?token$/, 'token'],
  [/^auth(orize|orization)?$/, 'authorization'],
  [/^user_?info$/, 'userinfo'],
  [/^reg(ister|istration)?$/, 'registration'],
  [/^(logout|end_?session)$/, 'sign-out'],
];

/** "token", where the path's last word is one of the usual ones. */
export function endpointOf({ path }: Pick<Answer, 'path'>): string | undefined {
  const word = path.toLowerCase().split('/').filter(Boolean).at(-1) ?? '';
  return ENDPOINTS.find(([pattern]) => pattern.test(word))?.[1];
}

/** The same, but a link that ended at some page of the server's was still sent to the authorization endpoint. */
export function endpointMeantBy({ expected = '' }: ScenarioResult, answer: Answer): string | undefined {
  return (
    endpointOf(answer) ?? (/^an? (valid )?authorization request/.test(expected) ? 'authorization' : undefined)
  );
}

/** The scenarios in which a rule about every answer was broken, where it names them all. */
export function placesOf({ actual = '' }: ScenarioResult): string[] {
  if (!/^\d+ of \d+ did not: in /.test(actual) || actual.endsWith(' more scenarios too')) return [];
  const named = [...actual.matchAll(/[:;] in ([A-Z]+-\d+[a-z]?), /g)].map(([, id = '']) => id);
  return [...named, ...(/; in these too: (.*)$/.exec(actual)?.[1]?.split(' ') ?? [])];
}
