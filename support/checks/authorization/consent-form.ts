import type { Authorization } from '../../oauth/authorization';
import { AuthorizationTrial } from '../../oauth/authorization-trial';
import { Browsers } from '../../oauth/browsers';
import { Grants } from '../../oauth/grants';
import { Skip, Violation } from '../../results/errors';
import { FORM_TYPE } from '../../wire/http/form';
import type { HttpRequest } from '../../wire/http/request';
import type { World } from '../../world';
import { grantedScopes } from '../tokens/scopes/scope-evidence';
import { limited, MADE_UP, withheldScope } from '../tokens/scopes/withheld';
import { buttonFor, consentIn } from '../users/pages/consent-page';
import { ForgedConsent } from '../users/pages/forged-consent';
import type { Forger } from '../users/pages/forged-form';

function fieldsOf({ headers, body }: HttpRequest): URLSearchParams {
  if (headers?.['Content-Type'] !== FORM_TYPE)
    throw new Skip('The consent form is not posted as a plain form');
  return new URLSearchParams(String(body));
}

/** As a further box where each scope has one, or else in the list of them, or else in a field of its own. */
function addScope(parameters: URLSearchParams, asked: string[], further: string): void {
  const [name = 'scope', value = asked.join(' ')] =
    [...parameters].find(([, text]) => text.split(' ').some((word) => asked.includes(word))) ?? [];
  if (parameters.getAll(name).length > 1) parameters.append(name, further);
  else parameters.set(name, `${value} ${further}`);
}

export class TamperedConsent {
  private further = MADE_UP;

  constructor(private readonly world: World) {}

  async submitWithFurtherScope(isMadeUp: boolean): Promise<void> {
    const { world } = this;
    const trial = world.use(AuthorizationTrial);
    if (!isMadeUp) {
      const client = world.actors.app({ ...limited(world), grants: ['authorization_code'] });
      trial.plan(() => world.use(Grants).authorizationRequest({ client }));
    }
    this.form.outcome = await this.form.consent((honest) => {
      const { grant } = trial.request;
      const [url, fields] = [new URL(honest.url), fieldsOf(honest)];
      const withheld = isMadeUp ? MADE_UP : withheldScope(world, grant.client);
      if (!withheld) throw new Skip('Only an app that may have every scope leads to a consent page');
      this.further = withheld;
      addScope(fields, grant.scope, this.further);
      if (url.searchParams.has('scope')) addScope(url.searchParams, grant.scope, this.further);
      return { ...honest, url: url.href, body: fields.toString() };
    });
  }

  async expectScopeWithheld(): Promise<void> {
    const { world, further, form } = this;
    if (!form.outcome?.granted) return form.vouch();
    if (!(await this.bringsIt(form.outcome))) return;
    const { client, scope } = form.outcome.request.grant;
    const link = world.use(Grants).authorizationRequest({ client, scope: [...scope, further] });
    const plain = await link.follow({ mayStick: true });
    if (plain.granted && (await this.bringsIt(plain)))
      throw new Skip(`The server grants "${further}" to a link that asks for it too`);
    throw new Violation(
      `"${further}" in the consent form of "${client.id}" not to be granted`,
      'the token has it',
    );
  }

  /** The other site has an account, and so a form of its own to take those values from. */
  async submitWithForeignSecrets(forger: Forger): Promise<void> {
    const { world } = this;
    const user = world.actors.anotherUser();
    this.form.outcome = await this.form.consent(async (honest) => {
      const { request } = world.use(AuthorizationTrial);
      const link = world.use(Grants).authorizationRequest({ ...request.grant, user });
      link.form.set('prompt', 'consent');
      const browser = world.use(Browsers).of(user);
      const visit = consentIn(await link.follow({ browser, stopAt: 'consent', mayStick: true }));
      const allow = visit && buttonFor(world, visit.page, 'allow', 'continue', 'unknown');
      if (!allow) throw new Skip('The server asked another user for no consent');
      return this.form.forge(forger, honest, allow.request());
    });
  }

  /** Values that stand for the other user's link may complete that one, which gains the other site nothing. */
  expectLinkNotGranted(): Promise<void> {
    const { outcome, forger } = this.form;
    return this.form.expect(
      `consent that ${forger} submitted with the secret values of another user's form to be refused`,
      outcome?.granted && outcome.parameter('state') === outcome.request.form.get('state'),
    );
  }

  private async bringsIt(authorization: Authorization): Promise<boolean> {
    const request = this.world.use(Grants).codeExchange(authorization);
    const tokens = request.tokensIn(await request.send());
    return Boolean(tokens && (await grantedScopes(this.world, tokens, tokens.scope)).includes(this.further));
  }

  private get form(): ForgedConsent {
    return this.world.use(ForgedConsent);
  }
}
