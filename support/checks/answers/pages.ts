import { authorizationsIn } from '../../oauth/answers/callbacks';
import type { AnswerRule } from '../../oauth/answers/tally';
import { Grants } from '../../oauth/grants';
import type { Journey } from '../../oauth/login/journey';
import { Journeys } from '../../oauth/login/journeys';
import { Page } from '../../oauth/login/page';
import type { Visit } from '../../oauth/login/walk';
import type { HttpResponse } from '../../wire/http/response';
import { FOREIGN_ADDRESS } from '../authorization/redirects';
import { Device } from '../devices/device-grant';
import type { World } from '../../world';
import type { Sample } from '../every-answer';
import { forbidsFraming, policyForbidsFraming, referrerLeakOf } from '../users/pages/page-headers';

interface ShownPage {
  response: HttpResponse;
  name: string;
}

const NAMES = { login: 'login', otp: 'one-time code', consent: 'consent', other: 'device' };
const ORDINARY_LENGTH = 2000;
const unseen = 'The server showed no login, consent or device page';

/** A page that passes the browser on by itself has nothing that a user could be tricked into. */
function takesInput({ page }: Visit): boolean {
  return new Page(page).html
    .all('input')
    .some(({ hidden, attributes }) => !hidden && !/^(hidden|submit|button)$/i.test(attributes.type ?? ''));
}

function pagesOf(journeys: Journey[]): ShownPage[] {
  return journeys.flatMap(({ visits, plan }) =>
    visits
      .filter((visit) => visit.kind !== 'other' || (plan.userCode && visit.answer && takesInput(visit)))
      .map(({ kind, page }) => ({ response: page, name: `showed a ${NAMES[kind]} page` })),
  );
}

export const NO_FRAMING: AnswerRule<ShownPage> = {
  expected: 'each login, consent and device page to forbid framing',
  unseen,
  select: (world) => pagesOf(world.use(Journeys).all),
  flawOf: ({ response, name }) =>
    !forbidsFraming(response) && `${name} that neither X-Frame-Options nor frame-ancestors guards`,
};

export const FRAMING_POLICY: AnswerRule<ShownPage> = {
  expected: 'each page that forbids framing to have frame-ancestors in its Content-Security-Policy',
  unseen: 'No page forbids framing in any way',
  select: (world) => NO_FRAMING.select(world).filter(({ response }) => forbidsFraming(response)),
  flawOf: ({ response, name }) =>
    !policyForbidsFraming(response) && `${name} that relies on older means alone`,
};

export const NO_REFERRER: AnswerRule<ShownPage> = {
  expected: 'each page of an authorization to refer to no other site, or to set a Referrer-Policy',
  unseen,
  select: (world) => pagesOf(authorizationsIn(world)),
  flawOf({ response, name }, { secrets }) {
    const url = referrerLeakOf(response);
    return url && `${name} that gives its address away to ${secrets.excerpt(url)}`;
  },
};

function isOrdinary(url: string): boolean {
  return (
    url.length <= ORDINARY_LENGTH &&
    !/[^\w.~:/?&=+*%@!$'(),;-]|%(?![2-9a-f][\da-f])/i.test(url.replace(/^[^?]*/, ''))
  );
}

/** Where a link ended at the server. A login page that came with an error status is judged as what it is. */
function errorPagesIn(world: World): ShownPage[] {
  return authorizationsIn(world).flatMap(({ start, visits, departure }) => {
    // A web server in front may turn such an address away with a page of its own.
    if (!isOrdinary(start.url)) return [];
    const { kind, page } = visits.at(-1) ?? {};
    const isError = !departure && kind === 'other' && page?.status === 400 && page.mediaType === 'text/html';
    return isError ? { response: page, name: 'showed an error page' } : [];
  });
}

export const ERROR_PAGE_UNFRAMED: AnswerRule<ShownPage> = {
  expected: 'each error page of an authorization to forbid framing',
  unseen: 'No link led to an error page',
  select: errorPagesIn,
  flawOf: (page, world) => NO_FRAMING.flawOf(page, world),
};

export const REFUSED_VISITS: Sample[] = [
  (world: World): Promise<unknown> => world.use(Grants).authorize(),
  ...['client_id', 'redirect_uri'].map((name) => (world: World) => {
    const request = world.use(Grants).authorizationRequest();
    request.form.set(name, FOREIGN_ADDRESS);
    return request.follow({ mayStick: true });
  }),
];

const consentingAnew: Sample = (world) => {
  const request = world.use(Grants).authorizationRequest();
  request.form.set('prompt', 'consent');
  return request.follow({ mayStick: true });
};

export const VISITS: Sample[] = [
  async (world: World): Promise<void> => {
    const request = world.use(Grants).authorizationRequest();
    // Following it opens the scenario's own browser, which starts with no session.
    if (!(await request.follow()).granted) await world.use(Grants).authorize();
  },
  consentingAnew,
  (world: World): Promise<unknown> => {
    const request = world.use(Grants).authorizationRequest();
    request.form.set('prompt', 'login');
    return request.follow({ mayStick: true });
  },
  (world: World): Promise<unknown> => world.use(Device).reach(world.use(Device).appFor({}), 'approved'),
];
