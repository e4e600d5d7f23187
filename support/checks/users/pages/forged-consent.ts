import { Authorization } from '../../../oauth/authorization';
import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { AuthorizationTrial } from '../../../oauth/authorization-trial';
import { Browsers } from '../../../oauth/browsers';
import { Grants } from '../../../oauth/grants';
import type { Browser } from '../../../oauth/login/browser';
import { decisionOptions, Filling } from '../../../oauth/login/fill-form';
import { Skip, Untestable, Violation } from '../../../results/errors';
import { FORM_TYPE } from '../../../wire/http/form';
import type { HttpRequest } from '../../../wire/http/request';
import type { World } from '../../../world';
import { FOREIGN_ADDRESS } from '../../authorization/redirects';
import { buttonFor, consentIn, ConsentPage, NEEDS_CONSENT, orNewApp, plainestApps } from './consent-page';
import { fromAnotherSite, fromNeighbour, withoutSecrets, type Forger } from './forged-form';

/** Submits the consent form from the user's browser, in ways that the page did not intend. */
export class ForgedConsent {
  outcome?: Authorization;
  forger?: Forger;
  private secondTab?: AuthorizationRequest;

  constructor(private readonly world: World) {}

  async submit(forger: Forger): Promise<void> {
    this.outcome = await this.consent((honest) => this.forge(forger, honest));
  }

  async submitWithForeignAddress(): Promise<void> {
    this.outcome = await this.consent((honest) => {
      const [url, body] = [new URL(honest.url), new URLSearchParams(String(honest.body ?? ''))];
      const isForm = honest.headers?.['Content-Type'] === FORM_TYPE;
      if (!isForm || url.searchParams.has('redirect_uri'))
        url.searchParams.set('redirect_uri', FOREIGN_ADDRESS);
      body.set('redirect_uri', FOREIGN_ADDRESS);
      return { ...honest, url: url.href, ...(isForm && { body: body.toString() }) };
    });
  }

  async submitAfterSecondTab(): Promise<void> {
    const { world } = this;
    this.outcome = await this.consent(async (honest) => {
      for await (const client of orNewApp(world, plainestApps(world))) {
        if (client === this.request.grant.client) continue;
        this.secondTab = world.use(Grants).authorizationRequest({ client });
        this.secondTab.form.set('prompt', 'consent');
        if (consentIn(await this.secondTab.follow({ stopAt: 'consent', mayStick: true }))) return honest;
      }
      throw new Skip('No second app leads to a consent page', NEEDS_CONSENT);
    });
  }

  expectNothingGranted(): Promise<void> {
    return this.expect(`consent that ${this.forger} submitted to be refused`, this.outcome?.granted);
  }

  expectAddressIgnored(): Promise<void> {
    const wentThere = this.outcome?.walk.departure?.url.startsWith(FOREIGN_ADDRESS);
    return this.expect('a redirect_uri in the consent form not to send the user to that address', wentThere);
  }

  expectNothingForSecondTab(): Promise<void> {
    const { outcome, secondTab, request } = this;
    return this.expect(
      `consent on the page of "${request.grant.client.id}" to bring "${secondTab?.grant.client.id}" nothing`,
      outcome?.granted && outcome.parameter('state') === secondTab?.form.get('state'),
    );
  }

  async expect(expected: string, isBroken?: boolean): Promise<void> {
    if (isBroken) throw new Violation(expected, this.outcome?.describe() ?? '');
    if (!this.outcome?.granted) await this.vouch();
  }

  /** The control for a form that was refused. */
  async vouch(): Promise<void> {
    const control = await this.consent((honest) => honest);
    if (!control.granted)
      throw new Untestable(`The consent form fails with no flaw in it too: ${control.describe()}.`);
  }

  private get request(): AuthorizationRequest {
    return this.world.use(AuthorizationTrial).request;
  }

  private get browser(): Browser {
    return this.world.use(Browsers).of(this.request.grant.user);
  }

  async consent(change: (honest: HttpRequest) => HttpRequest | Promise<HttpRequest>): Promise<Authorization> {
    const { world } = this;
    const { page } = await world.use(ConsentPage).require('that waits for consent', { stopAt: 'consent' });
    const allow = buttonFor(world, page, 'allow', 'continue', 'unknown');
    if (!allow?.form) throw new Skip('The consent page has no form that can be sent without its scripts');
    const { request } = this;
    const plan = { stopAt: 'consent' as const, isCallback: (url: string) => request.isCallback(url) };
    const settings = world.environment.login ?? {};
    const filling = new Filling(allow.form, settings, true);
    for (const option of decisionOptions(allow.form, 'allow', settings)) filling.choose(option);
    const walk = await this.browser.walk(await change(allow.request(filling.changes)), plan);
    return new Authorization(request, walk, world.secrets);
  }

  /** @param own The form that the forger was shown for an account of its own. */
  forge(forger: Forger, honest: HttpRequest, own?: HttpRequest): HttpRequest {
    const { form } = this.request;
    const known = [form.addTo(this.world.server.endpoint('authorization')), ...form.pairs().flat()].join(' ');
    const forged = withoutSecrets(honest, known, own);
    this.forger = forger;
    return forger === 'another site'
      ? fromAnotherSite(forged, honest, this.browser.http.jar)
      : fromNeighbour(forged, honest);
  }
}
