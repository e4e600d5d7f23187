import type { Authorization } from '../../oauth/authorization';
import { Grants } from '../../oauth/grants';
import type { Browser } from '../../oauth/login/browser';
import { Skip } from '../../results/errors';
import { Form } from '../../wire/http/form';
import type { History } from '../history';
import { anew } from '../issuing';
import type { Move } from '../move';
import { RULES } from '../rules';
import { flawIf, type Turn } from '../turn';

/** A server may end the session's tokens with it, or keep them (RFC 9700 §4.14.2). */
async function signOut(history: History): Promise<Turn> {
  const { world, client, model, browser, line } = history;
  const url = world.server.endpoint('endSession');
  const hint = history.held.findLast(({ tokens }) => tokens.idToken)?.tokens.idToken;
  if (!hint || !history.standing.session) throw new Skip('The app has not signed the user in');
  const target = client.postLogoutRedirectUri;
  const form = new Form({ id_token_hint: hint, post_logout_redirect_uri: target });
  const { stuck, departure, last, visits } = await browser.walk(
    { method: 'GET', url: form.addTo(url) },
    { isCallback: (next) => target !== undefined && next.startsWith(target) },
  );
  model.upsetUser(line.family, 'after the user signed out');
  // A page with no button that was pressed may be the question as well as the answer.
  if (stuck ?? !(departure ?? (last.ok && visits.some(({ answer }) => answer))))
    return { checks: [], stumble: new Skip(`The sign-out was not seen to finish (${last.describe()})`) };
  model.ban(model.familiesOf(line.family), ['session'], RULES.signOut, 'after the user signed out');
  return { checks: [] };
}

function visit(
  { world, client, user }: History,
  browser: Browser | undefined,
  scope: string[] | undefined,
): Promise<Authorization> {
  const request = world.use(Grants).authorizationRequest({ client, user, scope });
  return request.follow({ browser, anonymous: true, stopAt: 'consent', mayStick: true });
}

/** Only what has ended a session or a consent obliges a server to ask. */
async function comeBack(history: History): Promise<Turn> {
  const { model, standing, line, world } = history;
  const ended = [standing.session, standing.consent].find((credential) => credential?.bans.length);
  if (!ended) throw new Skip('Nothing has ended the session or the consent');
  const [{ rule, why }, authorization] = await history.trying(ended, undefined, () =>
    visit(history, history.browser, history.lines.at(-1)?.grant.scope),
  );
  if (authorization.granted) model.upset(line.family, 'after the app was authorized again');
  if (!rule) return { checks: [], open: new Skip(`A server may let the user in ${why}`) };
  const control = async (): Promise<void> => {
    const wish = await anew(history, line);
    await world.use(Grants).authorize(wish);
    if (!(await visit(history, undefined, wish.scope)).granted)
      throw new Skip('The server asks the user every time');
  };
  const flaw = flawIf(authorization.granted, `the user to be asked again ${why}`, authorization.describe());
  return { about: ended.kind, checks: [{ claim: 'refuses', rule, flaw, ...(!flaw && { control }) }] };
}

export const sessions: Move[] = [
  {
    sentence: 'the user signs out through the app',
    weight: 30,
    part: 'growth',
    safety: 'shared',
    play: signOut,
  },
  {
    sentence: 'the app asks for a code with no word from the user',
    weight: 8,
    safety: 'shared',
    play: comeBack,
  },
];
