import type { AuthorizationRequest } from '../../oauth/authorization-request';
import { Browsers } from '../../oauth/browsers';
import { Grants } from '../../oauth/grants';
import { decodeJwt } from '../../oauth/jwt';
import type { Browser } from '../../oauth/login/browser';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { Client, User } from '../../run/environment/environment';
import type { World } from '../../world';
import { askToSignIn } from './circumstances/visits';
import { exchange, follow, punctuate } from './every-way/errands';
import { AS_ASKED, CODE_WORKS, TOKENS_OF_LINK } from './every-way/facts';
import type { Fact, Outcome } from './every-way/tour';
import { FORM_POST, PUSHED, SECOND_ADDRESS, SIGNED, type Way } from './every-way/ways';

/** What lies between a link and its answer. The server has to carry the link's values through it. */
export interface Detour {
  /** Follows "a link". */
  words: string;
  way?: Way;
  needsSecondFactor?: boolean;
  /** The user has a session, which the link finds too old. */
  isAged?: boolean;
  isMistyped?: boolean;
}

export const DETOURS: Record<string, Detour> = {
  'after a wrong password': { words: 'whose user mistyped the password at first', isMistyped: true },
  'with a second factor': { words: 'whose user typed a one-time code', needsSecondFactor: true },
  'again, since their login is too old': { words: 'whose max_age led to a new login', isAged: true },
  'for a pushed request': { words: 'that was pushed, and led to a login', way: PUSHED },
  'for a signed request': { words: 'that was signed, and led to a login', way: SIGNED },
};

interface Result extends Outcome {
  /** What came of an exchange with no verifier, where one was tried first. */
  bare?: 'served' | 'refused';
}

const FACTS: Fact[] = [
  {
    expected: 'to be granted',
    flawIn: ({ authorization }) => !authorization.granted && authorization.describe(),
  },
  ...AS_ASKED,
  {
    expected: 'to bring a code that is worthless without its verifier',
    cause: 'pkce-lost-on-some-visits',
    flawIn: ({ bare }: Result) => bare === 'served' && 'it brought a token with none',
  },
  ...TOKENS_OF_LINK,
  {
    expected: 'to bring an ID token with the time of the login, for its max_age',
    flawIn({ tokens, authorization }) {
      const claims = authorization.request.form.get('max_age') && decodeJwt(tokens?.idToken)?.claims;
      return claims && claims.auth_time === undefined && 'it has no auth_time';
    },
  },
];

const hadConsentPage = ({ authorization }: Outcome): boolean =>
  authorization.walk.visits.some(({ kind }) => kind === 'consent');

const OR_CONSENT = ' (its consent page may be to blame, since the link that did better had none)';

/** One link with every option that its app has. Its control is the same link in the session that the detour began. */
export class FullLink {
  private taken?: { detour: Detour; client: Client; user: User; browser: Browser; result: Result };

  constructor(private readonly world: World) {}

  async follow(detour: Detour): Promise<void> {
    const { world } = this;
    const grants = world.use(Grants);
    const isOpen = (client: Client): unknown => detour.way?.isOpenTo?.(client, world) ?? !detour.way;
    const client = world.actors.candidates({ grants: ['authorization_code'] }).find(isOpen);
    if (!client) throw new Skip(`No app can send a link ${detour.way?.words ?? 'for a code'}`);
    const user = detour.needsSecondFactor
      ? world.environment.users.find(({ totpSecret }) => totpSecret)
      : world.actors.user();
    if (!user) throw new Skip('No user has a second factor', 'add a user who has a totpSecret');
    const browser = world.use(Browsers).of(user);
    const link = this.link(detour, client, user);
    link.mistyped = Boolean(detour.isMistyped);
    if (detour.isAged) {
      if (!link.form.get('max_age')) throw new Skip('The server does not claim OpenID Connect');
      await grants.authorize({ client, browser });
      await world.wait(3100);
      link.form.set('max_age', '2');
    }
    const { authorization } = await follow(link, browser);
    const kind = detour.needsSecondFactor ? 'otp' : 'login';
    const { visits, stuck } = authorization.walk;
    if (!visits.some((visit) => visit.kind === kind && visit.answer))
      throw new Skip(`The server asked for no ${kind === 'otp' ? 'one-time code' : 'login'}`);
    if (stuck) throw new Skip(stuck.replace(/\.$/, ''));
    this.taken = { detour, client, user, browser, result: await this.redeem({ authorization }) };
  }

  async expectWhole(): Promise<void> {
    const { world, taken } = this;
    if (!taken)
      throw new Untestable(
        'Put "the user follows a link with every option, and logs in …" before this step.',
      );
    const { detour, client, user, browser, result } = taken;
    let control: Result | undefined;
    let general: string | undefined;
    for (const fact of FACTS) {
      const flaw = await fact.flawIn(result, world);
      if (!flaw) continue;
      control ??= await this.redeem(await follow(this.link(detour, client, user), browser));
      if (control.authorization.granted && !(await fact.flawIn(control, world))) {
        const seen = hadConsentPage(result) && !hadConsentPage(control) ? `${flaw}${OR_CONSENT}` : flaw;
        throw new Violation(`a link of "${client.id}" ${detour.words} ${fact.expected}`, seen, fact.cause);
      }
      if (fact === CODE_WORKS && result.bare === 'refused')
        world.log('The server gives a code up after a try with no verifier, so its tokens were not seen.');
      else general ??= flaw;
    }
    if (general)
      throw new Skip(`The same link does no better with no login, so that is not to blame: ${general}`);
  }

  private link({ way }: Detour, client: Client, user: User): AuthorizationRequest {
    const { world } = this;
    const link = world.use(Grants).authorizationRequest({ client, user });
    askToSignIn(world, link);
    punctuate(link);
    if (link.grant.scope.includes('openid')) link.form.set('max_age', '10000');
    for (const each of [SECOND_ADDRESS, FORM_POST, way])
      if (each?.isOpenTo?.(client, world)) each.shape?.(link, world);
    return link;
  }

  /**
   * With no verifier first, since a login is too dear to repeat. A server that then gives up the code, as it may,
   * shows nothing of its tokens.
   */
  private async redeem({ authorization }: Outcome): Promise<Result> {
    const { world } = this;
    if (!authorization.request.verifier || !world.server.claims('code_challenge_methods_supported'))
      return exchange(world, { authorization });
    const first = await exchange(world, { authorization }, ({ form }) =>
      form.set('code_verifier', undefined),
    );
    if (first.tokens) return { ...first, bare: 'served' };
    return { ...(await exchange(world, { authorization })), bare: 'refused' };
  }
}
