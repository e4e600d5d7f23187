import type { User } from '../run/environment/environment';
import type { World } from '../world';
import { KeptSessions } from './kept-sessions';
import { lendingFor, type Lending } from './lending';
import { Browser } from './login/browser';
import { Journeys } from './login/journeys';
import { Logins } from './login/logins';
import { Turn } from './turn';

/** The browsers of a scenario's users. */
export class Browsers {
  private readonly own = new Map<User, Browser>();
  private readonly borrowed = new Map<User, Browser>();
  private readonly seconds = new Map<User, Browser>();
  /** The users for whom no kept session will do. */
  private readonly renewed = new Set<User>();
  /** Those whose cookies go to other scenarios after this one. */
  private readonly owed = new Map<Browser, User>();
  /** Set where something must still work after a wait, so that no other scenario may end its session meanwhile. */
  isPinned = false;
  private readonly lending: Lending;

  constructor(private readonly world: World) {
    this.lending = lendingFor(world);
    world.defer('', () => this.handIn());
  }

  /** The user's browser in this scenario. It starts with no cookies, unless a kept one was adopted. */
  of(user: User): Browser {
    if (!this.own.has(user)) this.own.set(user, this.fresh(user));
    return this.own.get(user) as Browser;
  }

  hasOpened(user: User): boolean {
    return this.own.has(user);
  }

  /** Whether the user's browser is settled: it is a kept one, has logged in, or is meant to. */
  hasSession(user: User): boolean {
    const browser = this.own.get(user);
    return (
      browser !== undefined && (this.hasAdopted(user) || this.renewed.has(user) || this.hasLoggedIn(browser))
    );
  }

  private hasAdopted(user: User): boolean {
    return this.own.has(user) && this.own.get(user) === this.borrowed.get(user);
  }

  /** From here on, the user's browser is a kept one. */
  adopt(user: User): Browser {
    this.own.set(user, this.borrow(user));
    return this.of(user);
  }

  /** From here on, the user's browser is a new one. */
  renew(user: User): void {
    this.own.delete(user);
    this.renewed.add(user);
    this.of(user);
  }

  /** A browser for set-up, which may be logged in already. A scenario that has opened its own keeps to that. */
  forSetUp(user: User): Browser {
    const { lending } = this;
    const hasOwn = lending.isThrifty ? this.hasSession(user) : this.own.has(user);
    if (!lending.mayBorrow || hasOwn) return this.of(user);
    if (!this.world.scenario.tags.includes('@ownUser')) return this.borrow(user);
    // Its later steps may be about the session that its tokens came from, so that browser becomes its own.
    return lending.mayAdopt(user) ? this.adopt(user) : this.of(user);
  }

  /** A new browser, where the one that `forSetUp` gave will not do. */
  replace(user: User): Browser {
    if (!this.hasAdopted(user)) return new Browser(this.world);
    this.own.delete(user);
    return this.of(user);
  }

  /** A browser that earlier scenarios may have left logged in. */
  borrow(user: User): Browser {
    return this.lend(this.borrowed, user);
  }

  /** Another such browser, for what must stay out of the first one's session. */
  second(user: User): Browser {
    return this.lending.mayBorrow ? this.lend(this.seconds, user) : new Browser(this.world);
  }

  /** A browser with a session that this scenario has not used. It is a new one, unless logins are spared. */
  another(user: User): Browser {
    return this.lending.isThrifty ? this.lend(new Map(), user) : new Browser(this.world);
  }

  /** Lets other scenarios have the session of a browser that this one has no more use for. */
  giveAway(browser: Browser, user: User): void {
    this.world.run.use(KeptSessions).handIn(user, browser.http.jar, this.hasLoggedIn(browser));
  }

  /**
   * Where logins are spared, others have the scenario's turn and its sessions while it waits.
   * @param needsSession What follows the wait is a request that the server may answer by ending the session.
   */
  async rest(wait: () => Promise<void>, needsSession: boolean): Promise<void> {
    const { world } = this;
    const isLending = this.lending.isThrifty && !world.ownUser && !this.isPinned;
    const lent = isLending ? [...this.owed] : [];
    const main = lent.filter(([browser, user]) => needsSession && browser === this.borrowed.get(user));
    if (isLending) {
      this.handIn();
      for (const browsers of [this.own, this.borrowed, this.seconds]) browsers.clear();
    }
    world.use(Turn).pass();
    await wait();
    for (const [browser, user] of main) {
      await world.run.use(KeptSessions).reclaim(user, browser.http.jar);
      this.borrowed.set(user, browser);
      this.owed.set(browser, user);
    }
  }

  private fresh(user: User): Browser {
    const browser = new Browser(this.world);
    if (this.lending.isThrifty) this.owed.set(browser, user);
    return browser;
  }

  private lend(held: Map<User, Browser>, user: User): Browser {
    const browser = held.get(user) ?? new Browser(this.world, this.world.run.use(KeptSessions).take(user));
    held.set(user, browser);
    this.owed.set(browser, user);
    return browser;
  }

  private handIn(): void {
    for (const [browser, user] of this.owed) {
      const walks = this.world.use(Journeys).all.filter(({ http }) => http === browser.http);
      const isFit = this.lending.isFitToLend(user, walks, this.hasLoggedIn(browser));
      this.world.run.use(KeptSessions).handIn(user, browser.http.jar, isFit);
    }
    this.owed.clear();
  }

  private hasLoggedIn({ http }: Browser): boolean {
    return this.world.run.use(Logins).sessions.has(http.jar);
  }
}
