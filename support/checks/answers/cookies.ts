import { Cookie, defaultPath } from 'tough-cookie';
import { answersIn } from '../../oauth/answers/received';
import type { AnswerRule } from '../../oauth/answers/tally';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';

const FLAGS = { httpOnly: 'HttpOnly', secure: 'Secure' } as const;

interface Setting {
  response: HttpResponse;
  cookie: Cookie;
  /** What the same cookie had when it was set before. */
  earlier: Cookie[];
}

/** Without those that clear a cookie, which need no guard. */
function settingsIn(world: World): Setting[] {
  const seen = new Map<string, Cookie[]>();
  return answersIn(world)
    .filter(({ response }) => response.request.purpose === 'browser')
    .flatMap(({ response }) =>
      response.headerValues('set-cookie').flatMap((header) => {
        const cookie = Cookie.parse(header);
        if (!cookie?.value || cookie.value === '""' || cookie.TTL() <= 0) return [];
        const url = URL.parse(response.request.url);
        const path = cookie.path ?? defaultPath(url?.pathname);
        const key = JSON.stringify([url?.origin, cookie.domain, path, cookie.key]);
        const earlier = seen.get(key) ?? [];
        seen.set(key, [...earlier, cookie]);
        return earlier.length > 0 ? { response, cookie, earlier } : [];
      }),
    );
}

export const COOKIE_KEEPS_FLAGS: AnswerRule<Setting> = {
  expected: 'each cookie that is set again to keep its HttpOnly and Secure flags',
  unseen: 'No cookie was set twice',
  select: settingsIn,
  flawOf({ cookie, earlier }, { secrets }) {
    const lost = (['httpOnly', 'secure'] as const).find(
      (flag) => !cookie[flag] && earlier.some((each) => each[flag]),
    );
    return lost && `set the cookie ${secrets.excerpt(cookie.key, 40)} again without ${FLAGS[lost]}`;
  },
};
