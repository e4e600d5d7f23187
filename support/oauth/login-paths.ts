import type { CookieJar } from 'tough-cookie';
import { TryAgain, Untestable } from '../results/errors';
import type { User } from '../run/environment/environment';
import type { HttpResponse } from '../wire/http/response';
import type { World } from '../world';
import type { Authorization } from './authorization';
import type { AuthorizationRequest, FollowOptions } from './authorization-request';
import { Browsers } from './browsers';
import type { Grants } from './grants';
import { Comparison, type Finding, type Way } from './login-paths/comparison';
import { Logins } from './login/logins';
import { SharedWork } from './shared-work';

type Evidence = Finding & { loginAnswers: HttpResponse[] };

/** The cookies that are known to get past the login page. */
class SignedIn extends Set<CookieJar> {
  constructor() {
    super();
  }
}

function wayOf({ method, pushed, form, verifier }: AuthorizationRequest): Way {
  if (form.get('response_type') === 'token') return { isImplicit: true };
  if (method === 'POST') return { method };
  if (pushed) return { isPushed: true };
  if (form.get('response_mode') === 'form_post') return { isPostedBack: true };
  return form.get('state') && verifier ? {} : { isBare: true };
}

/**
 * A kept session stands in for a first visit only where the run has seen both treat such a link alike. On a server
 * that loses something on one of the two paths, each link is a real first visit, and its scenario finds the loss.
 */
export class LoginPaths {
  /** What the login page answered at the first visits on which this scenario rests. */
  readonly loginAnswers: HttpResponse[] = [];

  constructor(private readonly world: World) {}

  /** @param isAfterUnfinished The user's browser has been to the login page before. */
  async agreeOn(grants: Grants, link: AuthorizationRequest, isAfterUnfinished: boolean): Promise<boolean> {
    // These look for a consent page, which a comparison would take away.
    if (this.world.scenario.tags.includes('@first')) {
      await this.signInElsewhere(grants, link.grant.user);
      return true;
    }
    const way = wayOf(link);
    for (const each of way.isImplicit ? [way] : [way, { isUnproven: true }]) {
      const { holds, holdsAfterUnfinished, loginAnswers } = await this.findingFor(grants, each);
      this.loginAnswers.push(...loginAnswers);
      if (!(isAfterUnfinished ? holdsAfterUnfinished : holds)) return false;
    }
    return true;
  }

  /** Some servers start a session only once a link is complete, which one that ends at the consent page never is. */
  private async signInElsewhere(grants: Grants, user: User): Promise<void> {
    const { world } = this;
    const browser = world.use(Browsers).borrow(user);
    // Not the first app, whose consent page they count on most.
    const client = world.actors
      .candidates({ grants: ['authorization_code'] })
      .slice(1, 3)
      .at(-1);
    const [{ jar }, signedIn] = [browser.http, world.run.use(SignedIn)];
    if (!client || !world.run.use(Logins).sessions.has(jar) || signedIn.has(jar)) return;
    signedIn.add(jar);
    const follow = (options: FollowOptions): Promise<Authorization> =>
      grants.authorizationRequest({ client, user }).follow({ ...options, browser, mayStick: true });
    const { sawLogin } = await follow({ anonymous: true, stopAt: 'consent' });
    if (sawLogin) await follow({});
  }

  private async findingFor(grants: Grants, way: Way): Promise<Evidence> {
    const { world } = this;
    const unknown = { holds: false, holdsAfterUnfinished: false, loginAnswers: [] };
    const [client] = world.actors.candidates({
      grants: [way.isImplicit ? 'implicit' : 'authorization_code'],
    });
    const [user] = world.environment.users;
    if (!client || !user) return unknown;
    const comparison = new Comparison(world, grants, { client, user }, way);
    const find = (): Promise<Evidence> =>
      comparison.find().then(
        (finding) => ({ ...finding, loginAnswers: comparison.loginAnswers }),
        (error: unknown) => {
          // Whatever is wrong, the scenario's own first visit will meet it and report it.
          if (error instanceof Untestable && !(error instanceof TryAgain)) return unknown;
          throw error;
        },
      );
    return world.use(SharedWork).once(['login path', way], find, { isLasting: true });
  }
}
