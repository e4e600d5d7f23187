import { Stopped } from '../results/errors';
import type { Client } from '../run/environment/environment';
import { formEncode } from '../wire/http/form';

/** Sends a fresh, valid request in the form that `of` gives at that moment; `isAfresh`, with a login of its own. */
type Probe = (isAfresh: boolean) => Promise<boolean>;

/** A departure from the plain form of HTTP Basic that a server turned out to need. */
export type Accommodation = 'unencoded' | 'idInBody';

/**
 * Set-up is lenient: a server that breaks one of these two rules fails the scenario about it, and not every
 * scenario that needs a token. So each Basic client's first request of a run finds the form that works.
 */
export class Accommodations {
  private readonly found = new Map<string, Accommodation | undefined>();
  private readonly searches = new Map<string, Promise<void>>();
  /** A server that wants the id of one app wants that of all, those that a scenario registers too. */
  private usual?: Accommodation;
  /** And one that has exchanged a code without it wants that of none. */
  private needsNoId = false;

  of({ id }: Client): Accommodation | undefined {
    return this.found.get(id) ?? this.usual;
  }

  settle(client: Client, grant: string, works: Probe): Promise<void> {
    const key = `${client.id} ${grant}`;
    if (!this.searches.has(key)) this.searches.set(key, this.search(client, grant, works));
    return this.searches.get(key) as Promise<void>;
  }

  private async search({ id, secret = '' }: Client, grant: string, works: Probe): Promise<void> {
    const known = this.found.get(id);
    const forms: Accommodation[] = [];
    if (formEncode(id + secret) !== id + secret) forms.push('unencoded');
    if (grant === 'authorization_code' && !this.needsNoId) forms.push('idInBody');
    // Where no form works in a kept session, the session may be to blame.
    for (const isAfresh of grant === 'authorization_code' ? [false, true] : [true]) {
      try {
        for (const form of forms.length > 0 ? new Set([known, ...forms]) : []) {
          this.found.set(id, form);
          if (!(await works(isAfresh))) continue;
          if (form === 'idInBody') this.usual = form;
          else if (grant === 'authorization_code' && !this.usual) this.needsNoId = true;
          return;
        }
      } catch (error) {
        // Whatever else is wrong, the scenario's own request will meet it and report it.
        if (error instanceof Stopped) throw error;
      }
    }
    this.found.set(id, known);
  }
}
