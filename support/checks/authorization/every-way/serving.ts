import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { Browser } from '../../../oauth/login/browser';
import { crossSiteCookies, pageOf } from '../../../oauth/login/navigation';
import { isSameSite } from '../../../wire/http/site';
import type { World } from '../../../world';
import { exchange, follow, punctuate } from './errands';
import { Tour, type Errand, type Fact, type Outcome } from './tour';
import { BACKGROUND, BUNDLES, PAIRS, type Way } from './ways';

/** A browser keeps SameSite cookies from another site's post, so a guard that they set off stops no user. */
function postsSameSiteCookies(world: World, link: AuthorizationRequest, { http }: Browser): boolean {
  const url = world.server.endpoint('authorization');
  if (link.method !== 'POST' || isSameSite(pageOf(link.grant.client), url)) return false;
  return http.jar.getCookieStringSync(url) !== String(crossSiteCookies(http.jar, { method: 'POST', url }));
}

/** A server need not serve a way of asking. Where it serves each of a link's ways alone, the link counts. */
export function serving(world: World): Errand {
  const known = new Map<string, boolean>();
  const worksAlone = async ({ grant: { client } }: AuthorizationRequest, way?: Way): Promise<boolean> => {
    const key = `${client.id} ${way?.words}`;
    if (!known.has(key)) {
      const tour = world.use(Tour);
      const link = tour.link(client);
      way?.shape?.(link, world);
      const browser = way === BACKGROUND ? tour.browser : new Browser(world);
      known.set(key, (await follow(link, browser)).authorization.granted);
    }
    return known.get(key) ?? false;
  };
  return {
    bundles: [...BUNDLES, ...PAIRS],
    triesPasts: true,
    async run(link, browser, ways) {
      const isUnlikeBrowser = postsSameSiteCookies(world, link, browser);
      const { authorization } = await follow(link, browser);
      if (authorization.granted) return exchange(world, { authorization, counts: true });
      // A server may say that it cannot meet a prompt (OpenID Connect Core §3.1.2.1), and a page that we cannot
      // answer is no refusal.
      const isUnmet = link.form.get('prompt') && authorization.parameter('error')?.endsWith('_required');
      if (isUnmet || isUnlikeBrowser || authorization.walk.stuck) return { authorization, counts: false };
      for (const way of ways.length > 0 ? ways : [undefined])
        if (!(await worksAlone(link, way))) return { authorization, counts: false };
      return { authorization, counts: true };
    },
  };
}

export const SERVED: Fact = {
  expected: 'to be granted, as each such link is at a first visit',
  flawIn: ({ authorization }: Outcome) => !authorization.granted && authorization.describe(),
};

export const combining = (world: World): Errand => ({
  bundles: PAIRS,
  async run(link, browser) {
    punctuate(link);
    const outcome = await exchange(world, await follow(link, browser));
    return { ...outcome, counts: outcome.authorization.granted };
  },
});
