import { Authorization } from '../../oauth/authorization';
import { AuthorizationTrial } from '../../oauth/authorization-trial';
import { Browsers } from '../../oauth/browsers';
import { Grants } from '../../oauth/grants';
import { isProperRefusal } from '../../oauth/refusal';
import { plainScopes } from '../../oauth/scopes';
import type { Tokens } from '../../oauth/tokens';
import { Skip, Untestable, Violation } from '../../results/errors';
import type { World } from '../../world';
import { grantedScopes } from '../tokens/scopes/scope-evidence';
import { someScopes } from '../tokens/scopes/scope-trial';
import { buttonFor, ConsentPage } from '../users/pages/consent-page';

/** A consent for all the scopes of a link but one. */
export class UntickedScope {
  private consent?: { authorization: Authorization; scope: string };
  /** None where a refresh was refused, or a later link was not granted. */
  private tokens?: Tokens;
  private source = 'the code';

  constructor(private readonly world: World) {}

  async allowAllButOne(): Promise<void> {
    const { world } = this;
    const trial = world.use(AuthorizationTrial);
    const client = world.actors.app({ grants: ['authorization_code'] });
    const scope = someScopes(world, client, 2);
    trial.plan(() => world.use(Grants).authorizationRequest({ client, scope }));
    const { page, scripted } = await world
      .use(ConsentPage)
      .require('that waits for consent', { stopAt: 'consent' });

    const { request } = trial;
    const asked = plainScopes(world.environment, request.grant.client).filter((name) =>
      request.grant.scope.includes(name),
    );
    const allow = buttonFor(world, page, 'allow', 'continue', 'unknown');
    const boxes = allow?.form?.fields.filter(({ type, editable }) => type === 'checkbox' && editable) ?? [];
    const boxOf = (name: string) => boxes.find((box) => box.value === name || box.name === name);
    const unticked = asked.findLast(boxOf);
    if (!allow || scripted || !unticked || asked.length < 2)
      throw new Skip('The consent page has no plain form with a box for each scope');

    const ticked = boxes.filter(
      (box) =>
        box !== boxOf(unticked) && (box.checked || request.grant.scope.some((name) => boxOf(name) === box)),
    );
    const changes = boxes.map(({ name }): [string, string[]] => [
      name,
      ticked.filter((box) => box.name === name).map(({ value }) => value),
    ]);
    const plan = { stopAt: 'consent' as const, isCallback: (url: string) => request.isCallback(url) };
    const walk = await world
      .use(Browsers)
      .of(request.grant.user)
      .walk(allow.request(Object.fromEntries(changes)), plan);
    const authorization = new Authorization(request, walk, world.secrets);
    if (!authorization.granted)
      throw new Skip(`The server grants nothing once a scope is unticked: ${authorization.describe()}`);
    this.consent = { authorization, scope: unticked };
  }

  async redeem(andRefresh: boolean): Promise<void> {
    const grants = this.world.use(Grants);
    const { authorization } = this.given;
    this.tokens = await grants.redeem(grants.codeExchange(authorization));
    if (!andRefresh) return;
    if (!this.tokens.refreshToken) throw new Skip('The code brought no refresh token');
    if (await this.holdsIt(this.tokens)) throw new Skip('The first token has the unticked scope already');
    const request = grants.refresh(this.tokens);
    request.form.set('scope', authorization.request.grant.scope.join(' '));
    const response = await request.send();
    this.tokens = request.tokensIn(response);
    this.source = 'a refresh';
    if (!this.tokens && !isProperRefusal(response))
      throw new Violation(
        'a refresh for an unticked scope to be refused',
        `${response.describe()}, which is not a proper refusal`,
      );
  }

  async askAgain(): Promise<void> {
    await this.redeem(false);
    if (this.tokens && (await this.holdsIt(this.tokens)))
      throw new Skip('The first token has the unticked scope already');
    const grants = this.world.use(Grants);
    const link = grants.authorizationRequest(this.given.authorization.request.grant);
    const authorization = await link.follow({ stopAt: 'consent', mayStick: true });
    this.tokens = authorization.granted ? await grants.redeem(grants.codeExchange(authorization)) : undefined;
    this.source = 'a later link that showed no consent page';
  }

  async expectWithheld(): Promise<void> {
    if (this.tokens && (await this.holdsIt(this.tokens)))
      throw new Violation(
        `the token from ${this.source} to lack "${this.given.scope}", which the user unticked`,
        'it has that scope, or its response has no "scope" to say otherwise',
      );
  }

  private async holdsIt(tokens: Tokens): Promise<boolean> {
    const { authorization, scope } = this.given;
    return (await grantedScopes(this.world, tokens, authorization.request.grant.scope, scope)).includes(
      scope,
    );
  }

  private get given(): NonNullable<UntickedScope['consent']> {
    if (this.consent) return this.consent;
    throw new Untestable('Start with "a user has allowed an app its scopes, but unticked one of them".');
  }
}
