import { SharedWork } from '../../../oauth/shared-work';
import { Skip, Violation } from '../../../results/errors';
import type { HttpResponse, JsonObject } from '../../../wire/http/response';
import type { World } from '../../../world';
import { templateHint } from './issuer-template';

/** A metadata document as the server publishes it, fetched once for the rules that judge it. */
export class PublishedDocument {
  private found?: { url: string; response: HttpResponse };
  readonly misses: string[] = [];

  constructor(private readonly world: World) {}

  /** Tries the addresses in turn. A page that is not a JSON object with that member is no document. */
  async fetch(urls: string[], member = 'issuer'): Promise<void> {
    for (const url of new Set(urls)) {
      const get = (): Promise<HttpResponse> =>
        this.world.session({ patient: true }).send({ method: 'GET', url, followRedirects: true });
      const response = await this.world
        .use(SharedWork)
        .once(['document', url], get, { isWorthKeeping: ({ ok, status }) => ok || status === 404 });
      this.world.response = response;
      const { [member]: value, token_endpoint: endpoint } = response.members();
      if (response.ok && (value ?? endpoint) !== undefined) {
        this.found = { url, response };
        return;
      }
      this.misses.push(response.describe());
    }
  }

  get exists(): boolean {
    return this.found !== undefined;
  }

  get url(): string {
    return this.present.url;
  }

  get response(): HttpResponse {
    return this.present.response;
  }

  get members(): JsonObject {
    return this.response.members();
  }

  list(member: string): unknown[] {
    const value = this.members[member];
    return Array.isArray(value) ? value : [];
  }

  /** @param flaw What is wrong, to follow "but"; anything false where nothing is. */
  expect(expected: string, flaw: string | false | undefined): void {
    if (flaw) throw new Violation(`${this.url} ${expected}`, flaw);
  }

  expectMember(member: string, expected: string, holds: (value: unknown) => boolean): void {
    const value = this.members[member];
    const actual =
      value === undefined ? 'it has none' : `it is ${this.world.secrets.excerpt(JSON.stringify(value))}`;
    this.expect(
      `to have ${member} ${expected}`.trim(),
      !holds(value) && actual + (member === 'issuer' ? templateHint(value) : ''),
    );
  }

  private get present(): { url: string; response: HttpResponse } {
    if (!this.found) throw new Skip(`No document was found (${this.misses.join('; ')})`);
    return this.found;
  }
}
