import { Authorization } from '../../../oauth/authorization';
import type { AuthorizationRequest } from '../../../oauth/authorization-request';
import { AuthorizationTrial } from '../../../oauth/authorization-trial';
import { Browsers } from '../../../oauth/browsers';
import { Grants } from '../../../oauth/grants';
import type { Browser } from '../../../oauth/login/browser';
import { decisionOptions, Filling } from '../../../oauth/login/fill-form';
import { tampered } from '../../../oauth/random';
import { Skip, Untestable, Violation } from '../../../results/errors';
import { FORM_TYPE } from '../../../wire/http/form';
import type { HttpRequest } from '../../../wire/http/request';
import type { World } from '../../../world';
import { STRANGER } from '../../authorization/near-misses/addresses';
import { FOREIGN_ADDRESS } from '../../authorization/redirects';
import { buttonFor, consentIn, ConsentPage, NEEDS_CONSENT, orNewApp, plainestApps } from './consent-page';

/** Such as approveRequest or oauth2-consent, which are long but no secret. */
const WORDS = /^(?:[A-Za-z][a-z]{2,}(?![a-z])\d?[_-]?)+$/;

/** The other site wrote the link, so it knows all that was in it. It cannot know a random value of the server's. */
function isUnknowable(value: string, known: string): boolean {
  const isRandom = (word: string): boolean =>
    /\d|[a-z][A-Z]/.test(word) && !WORDS.test(word) && !known.includes(word);
  return value.match(/[\w+-]{11,}/g)?.some(isRandom) ?? false;
}

/** @param own The same parameters of a form that the other site was shown, whose values then take their place. */
export function withoutUnknowables(parameters: string, known: string, own?: string): string {
  const pairs = [...new URLSearchParams(parameters)];
  const theirs = new URLSearchParams(own);
  // A short random value may look like words by chance, but it differs from one form to the next.
  const varies = (name: string, value: string): boolean =>
    /^[\w+-]{11,}$/.test(value) && theirs.has(name) && !theirs.has(name, value) && !known.includes(value);
  const kept = pairs.filter(
    ([name, value]) =>
      !/csrf|xsrf|authenticity|verification/i.test(name) &&
      !isUnknowable(value, known) &&
      !varies(name, value),
  );
  const forged = pairs.flatMap((pair) =>
    kept.includes(pair) ? [pair] : theirs.getAll(pair[0]).map((value): [string, string] => [pair[0], value]),
  );
  return forged.join() === pairs.join() ? parameters : new URLSearchParams(forged).toString();
}

/** Submits the consent form from the user's browser, in ways that the page did not intend. */
export class ForgedConsent {
  outcome?: Authorization;
  private secondTab?: AuthorizationRequest;

  constructor(private readonly world: World) {}

  /** As a page on another site could. */
  async submit(): Promise<void> {
    this.outcome = await this.consent((honest) => this.forge(honest));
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
    return this.expect(`consent that https://${STRANGER} submitted to be refused`, this.outcome?.granted);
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

  /** @param own The form that the other site was shown for an account of its own. */
  forge(honest: HttpRequest, own?: HttpRequest): HttpRequest {
    const { form } = this.request;
    const known = [form.addTo(this.world.server.endpoint('authorization')), ...form.pairs().flat()].join(' ');
    const url = honest.url.replace(/(?<=\?).*/s, (query) =>
      withoutUnknowables(query, known, URL.parse(own?.url ?? '')?.search),
    );
    const body = honest.body && withoutUnknowables(String(honest.body), known, own?.body?.toString());
    const headers = {
      ...honest.headers,
      Origin: `https://${STRANGER}`,
      Referer: `https://${STRANGER}/`,
      'Sec-Fetch-Site': 'cross-site',
    };
    if (url !== honest.url || body !== honest.body) return { ...honest, url, headers, body };
    // A form with no token may rely on SameSite cookies, which a browser keeps back from another site's post.
    const Cookie = this.browser.http.jar.getCookieStringSync(url, {
      sameSiteContext: honest.method === 'GET' ? 'lax' : 'none',
    });
    // Or its token may be a part of its address.
    const guessed = new URL(url);
    guessed.pathname = guessed.pathname.replace(/[^/]+/g, (part) =>
      isUnknowable(part, known) ? tampered(part) : part,
    );
    return { ...honest, url: guessed.href, headers: { ...headers, Cookie } };
  }
}
