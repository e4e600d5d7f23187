import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import { LaterTokens } from '../../support/checks/identity/id-tokens';
import { SignIn } from '../../support/checks/identity/sign-in';
import { Logout, NO_RETURN, type Change } from '../../support/checks/identity/sign-out';
import { mayAskSomething } from '../../support/checks/users/pages/pressing';
import { randomValue } from '../../support/oauth/random';
import { Skip, Untestable, Violation } from '../../support/results/errors';
import type { World } from '../../support/world';

const CHANGES: Record<string, (world: World) => Change | Promise<Change>> = {
  'a return address on another host': () => ({
    post_logout_redirect_uri: 'https://attacker.invalid/signed-out',
  }),
  'a longer return address': ({ actors }) => ({
    post_logout_redirect_uri: `${actors.currentApp?.postLogoutRedirectUri}-other`,
  }),
  'a parameter added to its return address'({ actors }) {
    const own = actors.currentApp?.postLogoutRedirectUri ?? '';
    return { post_logout_redirect_uri: `${own}${own.includes('?') ? '&' : '?'}next=elsewhere` };
  },
  "another app's return address"({ actors }) {
    const own = actors.currentApp?.postLogoutRedirectUri;
    const { postLogoutRedirectUri } = actors.anotherApp({
      where: {
        description: 'with another postLogoutRedirectUri',
        test: (app) => (app.postLogoutRedirectUri ?? own) !== own,
      },
    });
    return { post_logout_redirect_uri: postLogoutRedirectUri };
  },
  'an unknown return address and no ID token': () => ({
    id_token_hint: undefined,
    post_logout_redirect_uri: 'https://attacker.invalid/signed-out',
  }),
  'no return address': () => NO_RETURN,
  'a state full of punctuation': () => ({ state: `${randomValue()} +&a=/?#%41x` }),
  'the ID token from that refresh': (world) => ({ id_token_hint: world.use(LaterTokens).issue.token.text }),
  "another app's id": ({ actors }) => ({ client_id: actors.anotherApp().id }),
  'a forged ID token': async (world) => ({ id_token_hint: await world.use(SignIn).forgedIdToken() }),
};

const HINT = choice<(signIn: SignIn) => Promise<string | undefined>>('a hint for signing out', {
  'no ID token': () => Promise.resolve(undefined),
  'a forged ID token': (signIn) => signIn.forgedIdToken(),
  async "another user's ID token"(signIn) {
    const { claims, text } = await signIn.another();
    if (claims.sub === signIn.first.idToken.claims.sub) throw new Skip('The server takes both users for one');
    return text;
  },
});

Given(
  /^an app that can sign users out( and get them back)? has signed a user in(, and refreshed its tokens)?$/,
  async function (this: World, returns: string | null, refreshes: string | null) {
    this.server.endpoint('endSession');
    await this.use(SignIn).complete(
      returns
        ? {
            where: {
              description: 'has a postLogoutRedirectUri',
              test: (app) => Boolean(app.postLogoutRedirectUri),
            },
          }
        : {},
    );
    // First, since the link that shows the session may end the earlier grant.
    if (refreshes) await this.use(LaterTokens).refresh();
    if (!(await this.use(Logout).isSignedIn())) throw new Skip('The server keeps no session to end');
  },
);

Given('an app that can sign users out holds an ID token that has expired', async function (this: World) {
  this.server.endpoint('endSession');
  await this.use(SignIn).completeAndOutlive();
  if (!(await this.use(Logout).isSignedIn())) throw new Skip('The session does not outlast the ID token');
});

Given('the app posts its sign-out', function (this: World) {
  this.use(Logout).circumstance = { words: 'sent by POST', method: 'POST' };
});

Given('the app sends its id in place of its ID token', function (this: World) {
  const change = { id_token_hint: undefined, client_id: this.actors.currentApp?.id };
  this.use(Logout).circumstance = { words: 'with a client_id and no ID token', change };
});

const SINCE = choice('what followed a sign-out', { ' already': false, ', and in again': true });

Given(`the user has signed out${SINCE}`, async function (this: World, isBack: boolean) {
  const logout = this.use(Logout);
  await logout.send();
  if (await logout.isSignedIn()) throw new Skip('The sign-out did not end the session');
  if (isBack) await this.use(SignIn).complete();
  else logout.circumstance = { words: 'from a browser with no session' };
});

When(
  `a site opens the sign-out address with ${HINT}`,
  async function (this: World, hint: (signIn: SignIn) => Promise<string | undefined>) {
    await this.use(Logout).provoke(await hint(this.use(SignIn)));
  },
);

When(/^the app signs the user out by (GET|POST)$/, async function (this: World, method: string) {
  await this.use(Logout).send({}, method);
});

When(
  new RegExp(`^the app signs the user out with (${Object.keys(CHANGES).join('|')})$`),
  async function (this: World, words: string) {
    await this.use(Logout).send(await CHANGES[words]?.(this));
  },
);

Then('the user is signed out', async function (this: World) {
  const { walk } = this.use(Logout);
  if (!(await this.use(Logout).isSignedIn())) {
    if (!(await this.use(Logout).isSignedIn(true))) return;
    throw new Violation('the session to end', 'the user is still let in with prompt=none and their ID token');
  }
  if (walk?.stuck) throw new Untestable(walk.stuck);
  if (walk?.last.ok && mayAskSomething(walk.last) && !walk.visits.some(({ answer }) => answer)) {
    throw new Skip('The sign-out page has no button that could be pressed', 'name it in login.buttons.allow');
  }
  throw new Violation('the session to end', `the user is still let in after ${walk?.last.describe()}`);
});

Then('the user stays signed in until they agree', function (this: World) {
  return this.use(Logout).expectQuestion(false);
});

Then('the user is not signed out unasked', function (this: World) {
  return this.use(Logout).expectQuestion(true);
});

Then('the user returns to the app with its state', function (this: World) {
  const { walk, state, how } = this.use(Logout);
  if (!walk?.departure) throw new Skip('The server did not send the user back');
  if (new URL(walk.departure.url).searchParams.get('state') !== state)
    throw new Violation(
      `the state "${state}"${how && ` of a request${how}`} to come back`,
      `the user was sent to ${walk.departure.url}`,
    );
});

Then('the user is not sent on', async function (this: World) {
  const { departure } = this.use(Logout).walk ?? {};
  const asked = this.use(Logout).target;
  if (asked && departure?.url.startsWith(asked))
    throw new Violation(
      `no redirect after a bad sign-out request${this.use(Logout).how}`,
      `the user was sent to ${departure.url}`,
    );
  await this.use(SignIn).complete();
  if (!(await this.use(Logout).send()).departure)
    throw new Skip('The server sends nobody back after a sign-out');
});

When('a site opens the sign-out address, and the user says no', function (this: World) {
  return this.use(Logout).decline();
});

Then('the user is still signed in', function (this: World) {
  return this.use(Logout).expectSessionKept();
});
