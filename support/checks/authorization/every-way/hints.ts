import { Grants } from '../../../oauth/grants';
import { decodeJwt } from '../../../oauth/jwt';
import { Skip } from '../../../results/errors';
import type { World } from '../../../world';
import { exchange } from './errands';
import type { Errand, Fact } from './tour';
import { NEW_LOGIN, OTHER_APPS } from './ways';

export function hintingAtAnother(world: World): Errand {
  let hint: string | undefined;
  return {
    words: "with another user's ID token as its hint,",
    // A hint belongs to one app.
    without: [NEW_LOGIN, ...OTHER_APPS],
    needsSession: true,
    async run(link, browser) {
      const { client, scope } = link.grant;
      const wish = { client, scope, user: world.actors.anotherUser(), grant: 'authorization_code' };
      hint ??= (await world.use(Grants).obtain(wish)).idToken;
      if (!decodeJwt(hint)) throw new Skip('The other user got no ID token that can be read');
      link.form.set('id_token_hint', hint);
      const authorization = await link.follow({ browser, anonymous: true, mayStick: true });
      return exchange(world, { authorization, counts: authorization.granted || undefined });
    },
  };
}

/** A server may give a code, and refuse it. */
export const NO_TOKENS_OF_SESSION: Fact = {
  expected: 'to bring no tokens of the user who is signed in',
  flawIn: ({ tokens }) => tokens && 'its code brought them',
};
