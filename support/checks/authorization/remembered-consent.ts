import type { Authorization } from '../../oauth/authorization';
import type { AuthorizationRequest } from '../../oauth/authorization-request';
import { AuthorizationTrial } from '../../oauth/authorization-trial';
import { Browsers } from '../../oauth/browsers';
import { Grants, type Wish } from '../../oauth/grants';
import { sparesLogins } from '../../oauth/kept-sessions';
import { Page } from '../../oauth/login/page';
import { plainScopes } from '../../oauth/scopes';
import { SharedWork } from '../../oauth/shared-work';
import { scopeList } from '../../oauth/tokens';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { World } from '../../world';
import { SignIn } from '../identity/sign-in';
import { comparable, grantedScopes, listScopes } from '../tokens/scopes/scope-evidence';
import { consentIn, NEEDS_CONSENT, orNewApp, plainestApps } from '../users/pages/consent-page';
import { askToSignIn } from './circumstances/visits';
import { BACKGROUND, FORM_POST, POSTED, PUSHED } from './every-way/ways';
import { asksWhoItIs, NO_FORM_FOR_ANOTHER } from './logins';

const UNANSWERED = { stopAt: 'consent', mayStick: true } as const;

export function wordingOf(authorization: Authorization): string | undefined {
  const visit = consentIn(authorization);
  return visit && new Page(visit.page).text;
}

/**
 * Access that the user has not agreed to. Nobody can tell from outside what a user agreed to on an earlier day,
 * so it is access about which the server has just asked, and got no answer.
 */
export class OpenQuestion {
  private wish: Wish & { scope: string[] } = { scope: [] };
  private isSignIn = false;
  private wording?: string;
  /** Where the open question is about one of OpenID Connect's scopes, which a token's scopes are compared without. */
  private detail?: string;
  /** By the words for their links. */
  private readonly answers = new Map<string, Authorization>();
  /** What has happened since, for messages. */
  private after = 'after its consent page was left unanswered';

  constructor(private readonly world: World) {}

  async raise(isSignIn: boolean, detail?: string): Promise<void> {
    const { world } = this;
    this.isSignIn = isSignIn;
    this.detail = detail;
    if (await this.findOpen()) return;
    // A kept session may hold a consent that the server stretches over every app.
    const afresh = (): Promise<boolean> => {
      world.use(Browsers).renew(world.actors.user());
      return this.findOpen();
    };
    const terms = { isLasting: true, isWorthKeeping: (isOpen: boolean) => !isOpen };
    if (
      sparesLogins(world) &&
      (await world.use(SharedWork).once(['consent in a new session'], afresh, terms))
    )
      return;
    throw new Skip('The server asked for no consent, for any app', NEEDS_CONSENT);
  }

  /** Whether some app's link leads to a consent page. That link is then planned. */
  private async findOpen(): Promise<boolean> {
    const { world } = this;
    const grants = world.use(Grants);
    const first = world.actors.app({ grants: ['authorization_code'] });
    let isServed = false;
    // The first app comes last, since the scenarios that deny count on its consent page.
    for await (const client of orNewApp(world, [...plainestApps(world).slice(1), first])) {
      const usual = grants.grant({ client }, world.actors.user()).scope;
      const more = plainScopes(world.environment, client).filter((name) => !usual.includes(name));
      const further = this.detail
        ? ['openid', this.detail]
        : more.slice(0, comparable(usual).length > 0 ? 1 : 2);
      this.wish = { client, scope: [...usual, ...further] };
      const authorization = await this.link().follow(UNANSWERED);
      this.wording = wordingOf(authorization);
      if (this.wording !== undefined) {
        world.use(AuthorizationTrial).plan(() => this.link());
        return true;
      }
      if (authorization.walk.stuck) throw new Untestable(authorization.walk.stuck);
      isServed ||= authorization.granted;
    }
    if (!isServed) await grants.authorize({ client: first });
    return false;
  }

  async allowFewerScopes(): Promise<void> {
    const { scope } = this.wish;
    if (!this.detail && comparable(scope).length < 2)
      throw new Skip('The app has only one scope', 'list two scopes in scopes');
    await this.requireStillOpen();
    const fewer = { scope: scope.slice(0, -1) };
    if (wordingOf(await this.link(fewer).follow(UNANSWERED)) === this.wording)
      throw new Skip('The consent page reads the same for fewer scopes, so it is about the app as a whole');
    const held = await this.allow(fewer);
    if (this.isCoveredBy(held))
      throw new Skip('The server grants the further scope without being asked for it');
    this.after = `after the user allowed only ${listScopes(this.world, held)}`;
  }

  async allowAnotherApp(): Promise<void> {
    const client = this.world.actors.anotherApp({ grants: ['authorization_code'] }, this.wish.client);
    await this.requireStillOpen();
    await this.allow({
      client,
      scope: this.wish.scope.filter((name) => client.scopes?.includes(name) ?? true),
    });
    this.after = `after the user allowed only "${client.id}"`;
  }

  async allowAsAnotherUser(): Promise<void> {
    const user = this.world.actors.anotherUser();
    await this.requireStillOpen();
    await this.allow({ user });
    this.after = `after only "${user.username}" allowed it`;
  }

  async deny(): Promise<void> {
    await this.requireStillOpen();
    const { walk, granted } = await this.link().follow({ decision: 'deny', mayStick: true });
    if (walk.stuck ?? granted) throw new Skip('The user could not deny');
    this.after = 'after the user denied it';
  }

  async askAgain(inBackground: boolean): Promise<void> {
    const apply = ({ form }: AuthorizationRequest): unknown => inBackground && form.set('prompt', 'none');
    const description = `of "${this.wish.client?.id}"${inBackground ? ' with prompt=none' : ''}, ${this.after},`;
    const trial = this.world.use(AuthorizationTrial);
    const answer = await trial.follow({ description, apply }, UNANSWERED);
    if (answer.parameter('error') !== 'login_required') return;
    // Some servers start a session only once an authorization is complete.
    await this.allowAnotherApp();
    await trial.follow({ description, apply }, UNANSWERED);
  }

  /** A server may also refuse, or grant just the part that the user did allow. */
  async expectNotGrantedUnasked(): Promise<void> {
    const trial = this.world.use(AuthorizationTrial);
    const { authorization, subject } = trial;
    if (consentIn(authorization)) return;
    if (authorization.parameter('error') === 'login_required')
      throw new Skip('The server lets nobody through in the background');
    trial.waiveControl();
    if (!authorization.granted) return trial.expectRefusal();
    await this.expectNotCovered(authorization, subject);
  }

  /** Plainly too, which no other scenario does after a denial of more. */
  async askInEachWay(): Promise<void> {
    const { world } = this;
    for (const bundle of [[], [POSTED], [PUSHED, FORM_POST], [BACKGROUND]]) {
      const link = this.link();
      const ways = bundle.filter(({ isOpenTo }) => !isOpenTo || isOpenTo(link.grant.client, world));
      if (ways.length === 0 && bundle.length > 0) continue;
      for (const { shape } of ways) shape?.(link, world);
      const how = [`of "${link.grant.client.id}"`, ...ways.map(({ words }) => words)].join(' ');
      this.answers.set(`an authorization request ${how}, ${this.after},`, await link.follow(UNANSWERED));
    }
  }

  /** The first link's consent page is the control. */
  async expectNoneGrantedUnasked(): Promise<void> {
    for (const [subject, authorization] of this.answers)
      if (authorization.granted) await this.expectNotCovered(authorization, subject);
  }

  async askAfterAnotherUser(): Promise<void> {
    const { world } = this;
    world.use(SignIn).requireOpenId();
    const user = world.actors.anotherUser();
    await this.requireStillOpen();
    await this.allow({ user });
    // Otherwise a consent that counts for all users would be blamed on the browser.
    await this.requireStillOpen();
    const browser = world.use(Browsers).of(user);
    const apply = ({ form }: AuthorizationRequest): unknown => form.set('prompt', 'login');
    const trial = world.use(AuthorizationTrial);
    const description = `of "${this.wish.client?.id}", in a browser where only "${user.username}" allowed it,`;
    const shown = await trial.follow({ description, apply }, { browser, stopAt: 'login', mayStick: true });
    if (!asksWhoItIs(shown)) throw new Skip(NO_FORM_FOR_ANOTHER);
    const answer = await trial.follow({ description, apply }, { ...UNANSWERED, browser });
    if (!answer.sawLogin || (!answer.granted && !consentIn(answer)))
      throw new Skip(`The server lets no other user log in in that browser: ${answer.describe()}`);
  }

  private async expectNotCovered(authorization: Authorization, subject: string): Promise<void> {
    if (!this.isCoveredBy(await this.scopesOf(authorization))) return;
    if (authorization.request.form.get('prompt') === 'none') await this.requireMemory();
    throw new Violation(
      `${subject} to wait for the user's consent`,
      `it brought a token for ${listScopes(this.world, this.wish.scope)} with no consent page`,
    );
  }

  private link(change: Wish = {}): AuthorizationRequest {
    const link = this.world.use(Grants).authorizationRequest({ ...this.wish, ...change });
    if (this.isSignIn) askToSignIn(this.world, link);
    return link;
  }

  private async allow(change: Wish): Promise<string[]> {
    const link = this.link(change);
    const browser = await link.browser();
    return this.scopesOf(await this.world.use(Grants).authorize({ browser }, link));
  }

  private async scopesOf(authorization: Authorization): Promise<string[]> {
    const grants = this.world.use(Grants);
    const tokens = await grants.redeem(grants.codeExchange(authorization));
    const held = await grantedScopes(this.world, tokens, authorization.request.grant.scope);
    return [...held, ...tokens.scope.filter((name) => name === this.detail)];
  }

  private isCoveredBy(held: string[]): boolean {
    return [...comparable(this.wish.scope), ...scopeList(this.detail)].every((name) => held.includes(name));
  }

  /** Otherwise a server that takes the mere sight of the page for consent would be blamed for what follows. */
  private async requireStillOpen(): Promise<void> {
    if (!consentIn(await this.link().follow(UNANSWERED)))
      throw new Skip('The server does not show an unanswered consent page again');
  }

  /** A server that shows the page at every visit may still go by an earlier day's consent in the background. */
  private async requireMemory(): Promise<void> {
    await this.allow({});
    if (consentIn(await this.link().follow(UNANSWERED)))
      throw new Skip(
        'The server asks at every visit, so its page does not show that the user had never agreed',
      );
  }
}
