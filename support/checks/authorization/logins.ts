import type { Authorization } from '../../oauth/authorization';
import { AuthorizationTrial } from '../../oauth/authorization-trial';
import { Browsers } from '../../oauth/browsers';
import { Grants } from '../../oauth/grants';
import { Browser } from '../../oauth/login/browser';
import { Page } from '../../oauth/login/page';
import { randomValue } from '../../oauth/random';
import { Skip } from '../../results/errors';
import type { User } from '../../run/environment/environment';
import type { World } from '../../world';

export const NO_FORM_FOR_ANOTHER = 'The server shows no plain form on which another user could log in';

const AS_VISITOR = { anonymous: true, mayStick: true };

/** A page that asks only for the signed-in user's password would count another user's as a wrong one. */
export function asksWhoItIs({ walk }: Authorization): boolean {
  const visit = walk.visits.at(-1);
  if (visit?.kind !== 'login' || visit.scripted) return false;
  return new Page(visit.page).forms.some(({ fields }) =>
    fields.some(({ type, editable }) => editable && (type === 'text' || type === 'email')),
  );
}

/** A login that was begun and not finished, and what its browser is then good for. */
export class FailedLogin {
  private browser?: Browser;
  private story = '';

  constructor(private readonly world: World) {}

  async mistype(): Promise<void> {
    const browser = (this.browser = new Browser(this.world));
    const { granted, walk } = await this.attempt(this.withWrongPassword, browser);
    if (!walk.visits.some(({ kind, answer }) => kind === 'login' && answer))
      throw new Skip('The server showed no login page');
    if (granted) throw new Skip('The server takes a wrong password');
    this.story = 'in a browser where only a wrong password was typed';
  }

  async stopAtSecondFactor(): Promise<void> {
    const { world } = this;
    const user = world.environment.users.find(({ totpSecret }) => totpSecret);
    if (!user) throw new Skip('No user has a second factor', 'add a user who has a totpSecret');
    const browser = (this.browser = new Browser(world));
    const { walk } = await this.attempt(user, browser, 'otp');
    const [last, before] = walk.visits.toReversed();
    if (last?.kind !== 'otp' || before?.page === last.page)
      throw new Skip('The server asked for no one-time code after the password');
    this.story = 'in a browser where the password was typed, and no one-time code';
  }

  async followAgain(): Promise<void> {
    const flaw = { description: this.story, apply: () => undefined };
    await this.world.use(AuthorizationTrial).follow(flaw, { ...AS_VISITOR, browser: this.browser });
  }

  /** In the browser of that failed login, or else in the user's own. */
  async tryWrongPassword(): Promise<void> {
    const { world } = this;
    const trial = world.use(AuthorizationTrial);
    const browser = this.browser ?? world.use(Browsers).of(world.actors.user());
    const { walk } = await trial.follow(
      {
        description: `for which a wrong password was typed ${this.browser ? 'a second time' : 'at a second login'}`,
        apply: ({ grant }) => (grant.user = this.withWrongPassword),
      },
      { browser, mayStick: true },
    );
    if (!walk.visits.some(({ kind }) => kind === 'login')) throw new Skip('The server showed no login page');
  }

  private get withWrongPassword(): User {
    return { ...this.world.actors.user(), password: randomValue() };
  }

  private attempt(user: User, browser: Browser, stopAt?: 'otp'): Promise<Authorization> {
    const { client } = this.world.use(AuthorizationTrial).request.grant;
    const link = this.world.use(Grants).authorizationRequest({ client, user });
    return link.follow({ browser, stopAt, mayStick: true });
  }
}
