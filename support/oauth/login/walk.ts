import type { User } from '../../run/environment/environment';
import type { HttpResponse } from '../../wire/http/response';

export type PageKind = 'login' | 'otp' | 'consent' | 'other';

/** What the person at the browser means to do. */
export interface Plan {
  /** Who logs in if asked. With none, the walk ends at the login page. */
  user?: User;
  /** The link is for another user, so a refusal of this one says nothing of their password. */
  isUnwelcome?: boolean;
  /** Default: allow. */
  decision?: 'allow' | 'deny';
  /** Addresses that belong to an app, even on the server's own origin. They are read, and never fetched. */
  isCallback(url: string): boolean;
  /** End at the first page of this kind, without answering it. */
  stopAt?: PageKind;
  /** What to type where a device page asks for its code. */
  userCode?: string;
}

/** Where the server sent the browser, away from its own pages. */
export interface Departure {
  /** Absolute, with its fragment. */
  url: string;
  /** The fields, where a form that submits itself took the place of a redirect. */
  posted?: URLSearchParams;
}

/** A page that was shown, and what answering it brought. */
export interface Visit {
  kind: PageKind;
  page: HttpResponse;
  answer?: HttpResponse;
  /** Chromium drew it. `page` then holds what its scripts made, and its forms may not work without them. */
  scripted: boolean;
}

export interface Walk {
  /** Absent where the walk ended on a page of the server: an error, a result, or the plan's `stopAt`. */
  departure?: Departure;
  /** The last response: the redirect away, or that page. */
  last: HttpResponse;
  visits: Visit[];
  /** Why the walk could not go on, where it ended on a page that asks for something: a sentence with the fix. */
  stuck?: string;
}
