import type { Authorization } from '../../../oauth/authorization';
import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { Browsers } from '../../../oauth/browsers';
import { Grants } from '../../../oauth/grants';
import { decodeJwt } from '../../../oauth/jwt';
import { Browser } from '../../../oauth/login/browser';
import { Skip, Untestable, Violation } from '../../../results/errors';
import type { World } from '../../../world';
import { asksWhoItIs, NO_FORM_FOR_ANOTHER } from '../../authorization/logins';
import { CopiedCookies } from '../later-sign-ins';
import { SignIn } from '../sign-in';

export type Naming = 'id_token_hint' | 'claims';

const AS_VISITOR = { anonymous: true, mayStick: true };

/** The user of a first sign-in and a second one, and links that must not mix them up. Their own sign-ins are the controls. */
export class TwoUsers {
  /** Each with the words for its link. */
  private readonly answers = new Map<Authorization, string>();

  constructor(private readonly world: World) {}

  async followSignedIn(): Promise<void> {
    const link = await this.linkNamingFirst('id_token_hint');
    this.answers.set(await link.follow(AS_VISITOR), this.describe('id_token_hint', 'was signed in'));
  }

  async logIn(naming: Naming, isOverFirst: boolean): Promise<void> {
    const link = await this.linkNamingFirst(naming);
    if (isOverFirst) link.form.set('prompt', 'login');
    const answer = await this.logInAsSecond(link, isOverFirst ? this.firstBrowser : new Browser(this.world));
    this.answers.set(answer, this.describe(naming, 'logged in for it'));
  }

  /** In the second user's browser and in a new one, with and without pages. */
  async hintAtFirstByName(): Promise<void> {
    const { world } = this;
    await this.meetSecond();
    for (const browser of [undefined, new Browser(world)])
      for (const prompt of ['none', undefined]) {
        const link = world.use(SignIn).requestOfAnother();
        link.form.assign({ prompt, login_hint: world.actors.user().username });
        const where = browser ? 'a browser with no session' : "another user's browser";
        this.answers.set(
          await link.follow({ ...AS_VISITOR, browser }),
          `a link with a login_hint, in ${where},`,
        );
      }
  }

  async logInOverCopy(): Promise<void> {
    const { world } = this;
    const { copy } = world.use(CopiedCookies);
    if (!copy) throw new Untestable('Put "someone has copied the user\'s cookies" before this step.');
    await this.meetSecond();
    const link = world.use(SignIn).requestOfAnother();
    link.form.set('prompt', 'login');
    const login = await this.logInAsSecond(link, this.firstBrowser);
    if (!login.granted)
      throw new Skip(`The server lets no other user log in in that browser: ${login.describe()}`);
    const visit = await world
      .use(SignIn)
      .requestOfAnother()
      .follow({ ...AS_VISITOR, browser: new Browser(world, copy) });
    this.answers.set(visit, 'a copy of the cookies from before another user logged in');
  }

  /** A server may give a code, and refuse it. */
  async expectNoTokensOf(which: 'first' | 'second'): Promise<void> {
    const { world } = this;
    const signIn = world.use(SignIn);
    const [barred, user] =
      which === 'first'
        ? [signIn.first.idToken, world.actors.user()]
        : [signIn.anothers, world.actors.anotherUser()];
    for (const [authorization, words] of this.answers) {
      if (!authorization.granted) continue;
      const request = world.use(Grants).codeExchange(authorization);
      const sub = decodeJwt(request.tokensIn(await request.send())?.idToken)?.claims.sub;
      if (sub !== undefined && sub === barred?.claims.sub)
        throw new Violation(
          `${words} to bring no tokens of another user`,
          `its code brought those of "${user.username}"`,
        );
    }
  }

  private get firstBrowser(): Browser {
    return this.world.use(Browsers).of(this.world.actors.user());
  }

  private describe(naming: Naming, deed: string): string {
    const { actors } = this.world;
    return `a link whose ${naming} names "${actors.user().username}", where "${actors.anotherUser().username}" ${deed},`;
  }

  private async meetSecond(): Promise<void> {
    const signIn = this.world.use(SignIn);
    if ((await signIn.another()).claims.sub === signIn.first.idToken.claims.sub)
      throw new Skip('The server takes both users for one');
  }

  private async linkNamingFirst(naming: Naming): Promise<AuthorizationRequest> {
    const signIn = this.world.use(SignIn);
    if (naming === 'claims')
      this.world.server.requireClaim('the claims parameter', 'claims_parameter_supported');
    await this.meetSecond();
    const { text, claims } = signIn.first.idToken;
    const link = signIn.requestOfAnother();
    link.form.set(
      naming,
      naming === 'claims' ? JSON.stringify({ id_token: { sub: { value: claims.sub } } }) : text,
    );
    return link;
  }

  private async logInAsSecond(link: AuthorizationRequest, browser: Browser): Promise<Authorization> {
    if (!asksWhoItIs(await link.follow({ browser, stopAt: 'login', mayStick: true })))
      throw new Skip(NO_FORM_FOR_ANOTHER);
    const answer = await link.follow({ browser, isUnwelcome: true, mayStick: true });
    if (!answer.sawLogin) throw new Skip('The server asked for no new login');
    return answer;
  }
}
