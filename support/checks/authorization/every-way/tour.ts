import type { TokenRequest } from '../../../oauth/app-request';
import type { Authorization } from '../../../oauth/authorization';
import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { Browsers } from '../../../oauth/browsers';
import { Grants } from '../../../oauth/grants';
import { Browser } from '../../../oauth/login/browser';
import { SharedWork } from '../../../oauth/shared-work';
import type { Tokens } from '../../../oauth/tokens';
import { Skip, Untestable, Violation } from '../../../results/errors';
import type { Client } from '../../../run/environment/environment';
import type { Role } from '../../../run/scenario/actors';
import type { HttpResponse } from '../../../wire/http/response';
import type { World } from '../../../world';
import { askToSignIn } from '../circumstances/visits';
import { BUNDLES, INHERENT, PASTS, type Way } from './ways';

/** What came of an errand with one link. */
export interface Outcome {
  authorization: Authorization;
  /** Whether it bears on the rule. Where that is left open, it does if the same link works with no errand. */
  counts?: boolean;
  /** The answer to the last exchange of its code, and the tokens in that. */
  exchange?: HttpResponse;
  tokens?: Tokens;
}

/** What a scenario does with a link in each way. */
export interface Errand {
  /** Follows the way: "with no PKCE challenge". */
  words?: string;
  /** The apps to which it applies. */
  where?: Role['where'];
  /** Ways that contradict it, or add nothing to it. */
  without?: Way[];
  /** It asks something of a session, so a first visit has nothing to compare. */
  needsSession?: boolean;
  isAnonymous?: boolean;
  /** It is tried after a denial and a narrower consent too, which takes a session of its own. */
  triesPasts?: boolean;
  /** In place of the usual ones. */
  bundles?: Way[][];
  /** It says nothing of a link that has none of these ways. */
  needs?: Way[];
  run: (link: AuthorizationRequest, browser: Browser, ways: Way[]) => Promise<Outcome>;
  /** Done once all the links have been followed, so that waits overlap. */
  finish?: (outcome: Outcome) => Promise<unknown>;
}

/** Follows "but". */
export type Flaw = string | false | undefined;

export interface Fact {
  /** Follows the link: "to get its state back". */
  expected: string;
  flawIn: (outcome: Outcome, world: World) => Flaw | Promise<Flaw>;
  /** Where the scenario judges facts that have different causes. */
  cause?: string;
}

interface Route {
  client: Client;
  ways: Way[];
}

interface Stop extends Route {
  outcome: Outcome;
}

const wordsOf = ({ ways }: Route): string[] => ways.map(({ words }) => words);

/**
 * One errand in every way of asking, in one session. The ways travel in bundles. Only where a bundle is not
 * served, or breaks the rule, are its ways tried one by one.
 */
export class Tour {
  /** What the user's first sign-in brought. */
  first?: Tokens;
  private role?: Role;
  private errand?: Errand;
  private kept?: Browser;
  private stops: Stop[] = [];
  private readonly allowed = new Set<Client>();

  constructor(private readonly world: World) {}

  plan(role: Role = {}): void {
    this.role = { ...role, grants: ['authorization_code'] };
    this.world.actors.app(this.role);
  }

  async signIn(): Promise<void> {
    const { client } = this.routeOf(BUNDLES[0] ?? []);
    if (!this.errand?.triesPasts) this.kept = await this.world.use(Grants).browserFor(this.link(client));
    this.first = await this.world.use(Grants).redeem(await this.allow(client));
  }

  async take(errand: Errand): Promise<void> {
    if (!this.role) throw new Untestable('Start with "a signed-in user\'s apps can ask in several ways".');
    this.errand = errand;
    if (errand.where) this.role = { ...this.role, where: errand.where };
    if (errand.needs && !errand.needs.some((way) => this.routeOf([way]).ways.length > 0))
      throw new Skip(
        `No app can send a link ${errand.needs.map(({ words }) => words).join(' or ')}`,
        'add a client that has the implicit grant, and list its responseTypes',
      );
    // Not sooner, since the errand chooses the app.
    if (!this.first && !errand.isAnonymous) await this.signIn();
    const without = [...(errand.without ?? []), ...(errand.triesPasts ? [] : PASTS)];
    const taken: Way[][] = [];
    for (const bundle of errand.bundles ?? BUNDLES) {
      const route = this.routeOf(bundle.filter((way) => !without.includes(way)));
      // The first is followed though none of its ways is open, since the session is a way of its own.
      const isOpen = bundle === BUNDLES[0] || route.ways.length > 0;
      if (!isOpen || taken.some((ways) => route.ways.every((way) => ways.includes(way)))) continue;
      taken.push(route.ways);
      const stop = await this.stopOn(route);
      if (stop) this.stops.push(stop);
      for (const way of stop || route.ways.length < 2 ? [] : route.ways) {
        const single = await this.stopOn({ client: route.client, ways: [way] });
        if (single) this.stops.push(single);
      }
    }
    for (const { outcome } of this.stops) await errand.finish?.(outcome);
    if (this.stops.length === 0) throw new Skip('No way of asking brought an answer that bears on the rule');
  }

  /** A fact that a plain link breaks too is left to the scenario about that link. */
  async expect(...facts: Fact[]): Promise<void> {
    const general: string[] = [];
    let plain: Outcome | undefined;
    for (const fact of facts) {
      const broken = await this.firstToBreak(fact, this.stops);
      if (!broken) continue;
      plain ??= await this.plainOutcome();
      const flaw = await fact.flawIn(plain, this.world);
      if (!flaw && plain.counts !== false) throw await this.blame(fact, broken);
      general.push(flaw || plain.authorization.describe());
    }
    if (general.length > 0)
      throw new Skip(`A plain link does no better, so the way of asking is not to blame: ${general[0]}`);
  }

  /** A valid link of that app, in no special way. */
  link(client: Client, scope?: string[]): AuthorizationRequest {
    const link = this.world.use(Grants).authorizationRequest({ client, scope });
    askToSignIn(this.world, link);
    return link;
  }

  get browser(): Browser {
    return this.kept ?? this.world.use(Browsers).of(this.world.actors.user());
  }

  private routeOf(ways: Way[]): Route {
    const { world } = this;
    const isOpen = (way: Way | undefined, client: Client): boolean =>
      !way?.isOpenTo || Boolean(way.isOpenTo(client, world));
    const apps = world.actors.candidates(this.role);
    const client = apps.find((each) => isOpen(ways[0], each)) ?? apps[0] ?? world.actors.app(this.role);
    return { client, ways: ways.filter((way) => isOpen(way, client)) };
  }

  /** Gives the exchange, which is to be sent: some servers remember a consent only by the tokens that came of it. */
  private async allow(client: Client): Promise<TokenRequest> {
    const grants = this.world.use(Grants);
    const authorization = await grants.authorize({ browser: this.browser }, this.link(client));
    this.allowed.add(client);
    return grants.codeExchange(authorization);
  }

  private async linkOn({ client, ways }: Route): Promise<AuthorizationRequest> {
    const past = ways.map(({ after }) => after);
    // That exchange may fail for the very defect that the errand is to name.
    if (past.includes('allowed') && !this.allowed.has(client)) await (await this.allow(client)).send();
    if (past.includes('denied')) {
      const denied = this.link(client);
      denied.form.set('prompt', 'consent');
      await denied.follow({ browser: this.browser, decision: 'deny', mayStick: true });
      this.allowed.delete(client);
    }
    const link = this.link(client);
    for (const { shape } of ways) shape?.(link, this.world);
    return link;
  }

  /** None where the server does not serve that route. */
  private async stopOn(route: Route): Promise<Stop | undefined> {
    if (this.errand?.needs?.some((way) => route.ways.includes(way)) === false) return undefined;
    const outcome = await this.errand?.run(await this.linkOn(route), this.browser, route.ways);
    if (outcome && (outcome.counts ?? (await this.isServed(route)))) return { ...route, outcome };
    if (route.ways.length === 1)
      this.world.log(
        `Left out: a link of "${route.client.id}" ${wordsOf(route).join()}, which proved nothing.`,
      );
    return undefined;
  }

  /** The control. */
  private isServed(route: Route): Promise<boolean> {
    const work = async (): Promise<boolean> => {
      const authorization = await (
        await this.linkOn(route)
      ).follow({ browser: this.browser, mayStick: true });
      if (!authorization.parameter('code')) return authorization.granted;
      const request = this.world.use(Grants).codeExchange(authorization);
      return request.succeeded(await request.send('control'));
    };
    const kind = ['way of asking', route.client.id, wordsOf(route)];
    return this.world.use(SharedWork).once(kind, work, { isLasting: true });
  }

  private async plainOutcome(): Promise<Outcome> {
    const errand = this.errand as Errand;
    const link = this.link(this.routeOf([]).client);
    const outcome = await errand.run(link, errand.needsSession ? this.browser : new Browser(this.world), []);
    await errand.finish?.(outcome);
    return outcome;
  }

  private async firstToBreak(fact: Fact, stops: Stop[]): Promise<(Stop & { flaw: string }) | undefined> {
    for (const stop of stops) {
      const flaw = await fact.flawIn(stop.outcome, this.world);
      if (flaw) return { ...stop, flaw };
    }
    return undefined;
  }

  /** Names the session or the app alone if that is enough to break the rule, or else one way, or else the bundle. */
  private async blame(fact: Fact, bundle: Stop & { flaw: string }): Promise<Violation> {
    let least;
    const isInherent = bundle.ways.some((way) => INHERENT.includes(way));
    const plain = isInherent ? this.routeOf([]) : { client: bundle.client, ways: [] };
    const singles = bundle.ways.map((way) => (isInherent ? this.routeOf([way]) : { ...plain, ways: [way] }));
    for (const route of [plain, ...singles]) {
      const stop = await this.stopOn(route);
      if (stop) await this.errand?.finish?.(stop.outcome);
      least = stop && (await this.firstToBreak(fact, [stop]));
      if (least) break;
    }
    least ??= bundle;
    const how = least.ways.length > 0 ? wordsOf(least) : ['for a signed-in user'];
    const subject = `a link of "${least.client.id}" ${[...how, this.errand?.words ?? []].flat().join(', ')}`;
    return new Violation(`${subject} ${fact.expected}`, least.flaw, fact.cause);
  }
}
