import type { JsonObject } from '../wire/http/response';
import type { Secrets } from '../wire/secrets/secrets';
import type { AuthorizationRequest } from './authorization-request';
import type { Walk } from './login/walk';
import { readTokens, textIn, type Tokens } from './tokens';

export type ResponseMode = 'query' | 'fragment' | 'form_post';

const ANSWERS = ['code', 'access_token', 'id_token', 'error'];

/** How an authorization request ended. Nothing is judged here. */
export class Authorization {
  readonly receivedAt = Date.now();
  /** The part that carries the answer; `undefined` where the user was not sent away with one. */
  readonly mode?: ResponseMode;
  /** From that part, with repeats kept. */
  readonly parameters: URLSearchParams;

  constructor(
    readonly request: AuthorizationRequest,
    readonly walk: Walk,
    private readonly secrets: Secrets,
  ) {
    const url = URL.parse(walk.departure?.url ?? '');
    const parts: [ResponseMode, URLSearchParams | undefined][] = [
      ['form_post', walk.departure?.posted],
      ['fragment', new URLSearchParams(url?.hash.slice(1))],
      ['query', url?.searchParams],
    ];
    const [mode, parameters] = parts.find(([, part]) => ANSWERS.some((name) => part?.has(name))) ?? [];
    this.mode = mode;
    this.parameters = parameters ?? url?.searchParams ?? new URLSearchParams();
    for (const name of ['code', 'access_token', 'id_token']) secrets.add(this.parameter(name), name);
  }

  get members(): JsonObject {
    return Object.fromEntries(this.parameters);
  }

  parameter(name: string): string | undefined {
    return textIn(this.members, name);
  }

  /** Whether a code or a token of any kind went out. */
  get granted(): boolean {
    return ['code', 'access_token', 'id_token'].some((name) => this.parameter(name));
  }

  get sawLogin(): boolean {
    return this.walk.visits.some(({ kind }) => kind === 'login');
  }

  /** Whether the user was sent to the very `redirect_uri` that the request named, with or without an answer. */
  get wentToNamedAddress(): boolean {
    const { form, grant } = this.request;
    const named = form.pairs().findLast(([name]) => name === 'redirect_uri')?.[1];
    const target = URL.parse(this.walk.departure?.url ?? '');
    const wanted = named === undefined ? null : URL.parse(named, this.walk.last.request.url);
    if (!target || !wanted) return false;
    const place = (url: URL): string => url.href.replace(/[?#].*/s, '');
    const hasQuery = [...wanted.searchParams].every(([name, value]) =>
      target.searchParams.getAll(name).includes(value),
    );
    // A near miss that a URL parser makes equal to the registered address leads to the app all the same.
    const isRegistered =
      named !== grant.client.redirectUri && wanted.href === URL.parse(grant.client.redirectUri ?? '')?.href;
    return place(target) === place(wanted) && hasQuery && !isRegistered;
  }

  /** An access token that came straight back, as in the implicit grant. */
  get tokens(): Tokens | undefined {
    return readTokens(this.request.grant, this.walk.last, this.members);
  }

  /** For the second half of a failure message. */
  describe(): string {
    const { departure, last } = this.walk;
    if (!departure) return last.describe();
    const fields = departure.posted ? ` with the form ${departure.posted.toString()}` : '';
    return `the user was sent to ${this.secrets.excerpt(departure.url + fields, 240)}`;
  }
}
