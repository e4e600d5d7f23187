import { Authorization } from '../../../oauth/authorization';
import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { Browsers } from '../../../oauth/browsers';
import { Grants } from '../../../oauth/grants';
import { decodeJwt } from '../../../oauth/jwt';
import type { Walk } from '../../../oauth/login/walk';
import { Attempt } from '../../../oauth/trial';
import { Skip, Untestable, Violation } from '../../../results/errors';
import type { World } from '../../../world';
import { askToSignIn } from '../circumstances/visits';

/** A server may keep just one open link for a browser, and finish that. It must not answer with parts of both. */
export class TwoTabs {
  private readonly tabs: Authorization[] = [];
  private walk?: Walk;

  constructor(private readonly world: World) {}

  async open(): Promise<void> {
    const second = this.link();
    const [otherAddress] = second.grant.client.otherRedirectUris ?? [];
    if (otherAddress) second.form.set('redirect_uri', otherAddress);
    for (const link of [this.link(), second]) {
      const tab = await link.follow({ stopAt: 'login', mayStick: true });
      const shown = tab.walk.visits.at(-1);
      if (shown?.kind !== 'login' || shown.scripted) {
        if (!tab.granted) await this.world.use(Grants).authorize();
        throw new Skip('The server showed no plain login form');
      }
      this.tabs.push(tab);
    }
  }

  async logIn(): Promise<void> {
    const [first] = this.tabs;
    if (!first) throw new Untestable('Start with "a user has opened two links of an app, …".');
    const { user } = first.request.grant;
    // With no parameters, since it is open which link the answer is for.
    const start = { method: 'GET', url: this.world.server.endpoint('authorization') };
    const plan = { user, isCallback: (url: string) => first.request.isCallback(url) };
    this.walk = await this.world.use(Browsers).of(user).walk(start, plan, first.walk.last);
  }

  async expectOneLink(): Promise<void> {
    const { world, walk } = this;
    const grants = world.use(Grants);
    const answers = walk
      ? this.tabs.map(({ request }) => new Authorization(request, walk, world.secrets))
      : [];
    if (!answers[0]?.granted) {
      await grants.authorize();
      throw new Skip('The server gives up a login page once a second one is open');
    }
    const expected = 'the answer to a login in the first of two tabs to belong to one link';
    const answer = answers.find((each) => each.parameter('state') === each.request.form.get('state'));
    if (!answer) throw new Violation(expected, `it has the state of neither: ${answers[0].describe()}`);
    if (!answer.wentToNamedAddress)
      throw new Violation(
        expected,
        `it has the state of one and the address of the other: ${answer.describe()}`,
      );
    const request = grants.codeExchange(answer);
    const flaw =
      'with the verifier of the link whose state came back, after a login in the first of two tabs,';
    const attempt = new Attempt(
      request,
      await request.send(),
      () => grants.tokenRequest({ grant: 'authorization_code' }),
      flaw,
    );
    await attempt.expectSuccess();
    const nonce = decodeJwt(request.tokensIn(attempt.response)?.idToken)?.claims.nonce;
    if (nonce && nonce !== answer.request.form.get('nonce'))
      throw new Violation(expected, 'it has the state of one and the nonce of the other');
  }

  private link(): AuthorizationRequest {
    const link = this.world.use(Grants).authorizationRequest();
    askToSignIn(this.world, link);
    return link;
  }
}
