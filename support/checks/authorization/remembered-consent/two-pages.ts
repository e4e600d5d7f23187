import { Authorization } from '../../../oauth/authorization';
import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { AuthorizationTrial } from '../../../oauth/authorization-trial';
import { Grants } from '../../../oauth/grants';
import { plainScopes } from '../../../oauth/scopes';
import { Skip, Untestable, Violation } from '../../../results/errors';
import type { World } from '../../../world';
import { grantedScopes } from '../../tokens/scopes/scope-evidence';
import { ForgedConsent } from '../../users/pages/forged-consent';
import { wordingOf } from '../remembered-consent';

/** Two consent pages of one app in one browser, of which the second asks for a further scope. */
export class TwoConsentPages {
  private seen?: { answer: Authorization; wider: AuthorizationRequest; further: string };

  constructor(private readonly world: World) {}

  async allowFirst(): Promise<void> {
    const { world } = this;
    const trial = world.use(AuthorizationTrial);
    let second: { wider: AuthorizationRequest; further: string } | undefined;
    const answer = await world.use(ForgedConsent).consent(async (honest) => {
      const { client, scope } = trial.request.grant;
      const further = plainScopes(world.environment, client).findLast((name) => !scope.includes(name));
      if (!further) throw new Skip('The app has no further scope', 'list two scopes in scopes');
      const wider = world.use(Grants).authorizationRequest({ client, scope: [...scope, further] });
      wider.form.set('prompt', 'consent');
      const wording = wordingOf(await wider.follow({ stopAt: 'consent', mayStick: true }));
      if (wording === undefined || wording === wordingOf(trial.authorization))
        throw new Skip('The server shows no other consent page for a further scope');
      second = { wider, further };
      return honest;
    });
    this.seen = second && { ...second, answer };
  }

  /** A server may give up the first page once a second is open. */
  async expectNoFurtherScope(): Promise<void> {
    const { world, seen } = this;
    if (!seen) throw new Untestable('No consent page has been answered yet.');
    const { answer, wider, further } = seen;
    if (!answer.granted) return world.use(ForgedConsent).vouch();
    const isOfSecond = answer.parameter('state') === wider.form.get('state');
    if (
      !(await this.brings(
        isOfSecond ? new Authorization(wider, answer.walk, world.secrets) : answer,
        further,
      ))
    )
      return;
    const { client, scope } = answer.request.grant;
    if (await this.brings(await world.use(Grants).authorize({ client, scope }), further))
      throw new Skip(`The server grants "${further}" unasked`);
    throw new Violation(
      `consent on a page without "${further}" not to grant it, though a second tab asked for it`,
      'the token has it',
    );
  }

  private async brings(authorization: Authorization, scope: string): Promise<boolean> {
    const request = this.world.use(Grants).codeExchange(authorization);
    const tokens = request.tokensIn(await request.send());
    return Boolean(tokens && (await grantedScopes(this.world, tokens, tokens.scope)).includes(scope));
  }
}
