import { messageOf, Stopped, Untestable } from '../../../results/errors';
import type { BrowserSettings } from '../../../run/environment/sections/login';
import { FORM_TYPE } from '../../../wire/http/form';
import type { Journey } from '../journey';
import { Circling, Stuck } from '../person';
import { reportsError } from '../scene';
import type { PageKind } from '../walk';
import * as words from '../words';
import { Hands, isEnabled } from './hands';
import { Lookout, type Turn } from './lookout';
import type { Profile } from './profile';
import type { Reading } from './reading';
import { isEnding, kindsOf, perform } from './rules';
import { Tab } from './tab';

/** Answers pages in Chromium: by a rule of the environment where one applies, and otherwise by reading them. */
export class ScriptedAgent {
  private tab?: Tab;
  /** How many requests the page had sent before it was last answered. */
  private sentBeforeAnswer?: number;

  constructor(
    private readonly journey: Journey,
    private readonly settings: BrowserSettings,
    private readonly profile: Profile,
  ) {}

  /** Answers the document that the journey is on, until it leads to another or the walk ends. Throws Stuck. */
  async answer(): Promise<boolean> {
    try {
      return await this.drive();
    } catch (error) {
      if (error instanceof Untestable || error instanceof Stopped) throw error;
      this.journey.world.screenshot = await this.tab?.screenshot().catch(() => undefined);
      if (error instanceof Stuck) throw error;
      const [problem, , awaited = ''] = messageOf(error).split('\n');
      throw new Stuck(
        `could not be driven (${problem}${awaited.replace(/\p{Cc}\[\d+m/gu, '')}). Check login.browser.rules.`,
      );
    }
  }

  async close(): Promise<void> {
    await this.tab?.close();
  }

  private async drive(): Promise<boolean> {
    const { journey } = this;
    const document = journey.last;
    if (!journey.territory.includes(document.request.url)) {
      throw new Stuck(
        'is not on an origin of the server. If it is part of the login, add it to login.origins.',
      );
    }
    // Those who hold the pages may be waiting for this user's turn.
    if (!this.tab) journey.person.settle();
    const tab = (this.tab ??= await Tab.open(journey, this.profile));
    await tab.show(document);
    const lookout = new Lookout(tab, journey, this.settings, document);
    for (let turns = 0; turns <= journey.world.environment.limits.hops; turns++) {
      const turn = await lookout.next();
      if (!turn) return this.navigate(tab);
      journey.last = turn.reading.sight.rendered;
      if (!this.visit(turn, await lookout.stillAsks(turn.reading), tab)) return false;
      lookout.record(turn);
      this.sentBeforeAnswer = tab.relay.sent.all;
      if (turn.rule) await perform(turn.rule, tab, journey);
      else await this.follow(turn.reading, lookout, tab);
      tab.relay.touch();
    }
    throw new Circling('asks one thing after another without end (limits.hops). Check login.buttons.');
  }

  /** Records the page, and says whether it is to be answered. */
  private visit(turn: Turn, stillAsks: boolean, tab: Tab): boolean {
    const { journey } = this;
    const { rule, reading, isNew } = turn;
    const { person } = journey;
    const kinds = rule ? kindsOf(rule) : reading.prompt.kinds;
    const asksCode = rule ? rule.userCode : reading.roles.includes('userCode');
    const refusesApp =
      person.awaiting && kinds.includes('login') && words.BAD_REQUEST.test(reading.page.text);
    if (refusesApp || (asksCode && person.hasTyped('userCode'))) {
      journey.visit(['other'], true);
      return false;
    }
    const isAnswered = !rule && !isNew && reading.isAnswerable;
    const goesOn = journey.visit(isAnswered && !stillAsks ? ['other'] : kinds, true);
    this.judgeCredential(turn, kinds, stillAsks, tab);
    if (rule) return goesOn && !isEnding(rule);
    if (goesOn && !(isNew && reading.isAnswerable)) this.explainRest(reading, tab);
    return goesOn && isNew;
  }

  private judgeCredential(
    { rule, reading, isNew }: Turn,
    kinds: PageKind[],
    stillAsks: boolean,
    tab: Tab,
  ): void {
    const { person } = this.journey;
    const credential = person.awaiting;
    const { text } = reading.page;
    if (!credential || words.BAD_REQUEST.test(text)) return;
    const goesOn = rule ? !isEnding(rule) : isNew;
    const goesToOtp =
      credential === 'password' &&
      goesOn &&
      (rule ? rule.otp && !rule.password : reading.roles.includes('otp'));
    const isExplicit = words.BAD_CREDENTIALS.test(text);
    const asksAgain = stillAsks || kinds.includes('login') || (credential === 'otp' && kinds.includes('otp'));
    if (!goesToOtp && (asksAgain || (isExplicit && !goesOn))) {
      if (!isExplicit && tab.relay.sent.all === this.sentBeforeAnswer)
        throw new Stuck(`sent nothing when it was answered. ${this.describe(reading, tab)}`);
      throw person.rejection(credential, isExplicit);
    }
    // A page in between may lead back to the form, so only the next question shows that the credential was taken.
    if (goesOn && (rule || goesToOtp || kinds.includes('consent'))) person.settle('accepted');
  }

  private async follow(reading: Reading, lookout: Lookout, tab: Tab): Promise<void> {
    const hands = new Hands(tab, this.journey);
    const { writes } = tab.relay.sent;
    if (reading.form) await hands.fill(reading.form);
    const ready = await lookout.whenReady(reading);
    // Many pages send a code as soon as its last digit is typed.
    if (!ready || (reading.roles.includes('otp') && tab.relay.sent.writes > writes)) return;
    const field = Object.values(ready.form?.roles ?? {})
      .flat()
      .at(-1);
    if (ready.button && !isEnabled(ready.button, ready.sight))
      throw new Stuck(`keeps its button "${ready.button.label}" disabled. ${this.describe(ready, tab)}`);
    if (ready.form) await hands.setLateBoxes(ready.form, reading.form);
    if (ready.button) await hands.press(ready.button);
    else if (field) await hands.pressEnter(field);
  }

  /** Only a page that says it is an error, or one with text and nothing to answer, ends the walk in peace. */
  private explainRest(reading: Reading, tab: Tab): void {
    const { page, prompt, isAnswerable, roles } = reading;
    if (prompt.stuck) throw new Stuck(`${prompt.stuck}${this.blockedHint(tab)}`);
    if (reportsError(page) && roles.length === 0) return;
    if (isAnswerable)
      throw new Circling(`did not move on when it was answered. ${this.describe(reading, tab)}`);
    const isUndrawn = page.text === '' || (page.text.length < 300 && /loading|javascript/i.test(page.text));
    if (isUndrawn) throw new Stuck(`asks for nothing that is known. ${this.describe(reading, tab)}`);
  }

  private describe({ page }: Reading, tab: Tab): string {
    return (
      `It shows "${this.journey.world.secrets.excerpt(page.text)}". Check login.fields, login.buttons and ` +
      `login.values, add a rule to login.browser.rules, or raise login.browser.waitSeconds.${this.blockedHint(tab)}`
    );
  }

  private blockedHint({ relay: { blocked } }: Tab): string {
    return blocked.size > 0
      ? ` It was kept from ${[...blocked].join(', ')}: see login.origins and login.browser.assetOrigins.`
      : '';
  }

  private async navigate({ relay: { navigation: request } }: Tab): Promise<boolean> {
    const { journey } = this;
    if (!request) return false;
    this.sentBeforeAnswer = undefined;
    const isForm = Object.values(request.headers ?? {}).includes(FORM_TYPE);
    const posted = isForm && new URLSearchParams(request.body?.toString());
    if (journey.leavesFor({ url: request.url, ...(posted && { posted }) })) return false;
    await this.profile.syncCookies();
    await journey.open(request);
    return !journey.departure;
  }
}
