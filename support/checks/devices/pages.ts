import { TokenRequest } from '../../oauth/app-request';
import { Browsers } from '../../oauth/browsers';
import { Browser } from '../../oauth/login/browser';
import type { Plan, Visit, Walk } from '../../oauth/login/walk';
import { decisionOptions, Filling } from '../../oauth/login/fill-form';
import { crossSiteCookies } from '../../oauth/login/navigation';
import { textIn } from '../../oauth/tokens';
import { Attempt, Trial } from '../../oauth/trial';
import { Skip } from '../../results/errors';
import type { World } from '../../world';
import { hasPressed } from '../users/pages/pressing';
import { buttonFor } from '../users/pages/consent-page';
import { fromAnotherSite, fromNeighbour, withoutSecrets } from '../users/pages/forged-form';
import { Device } from './device-grant';

function open(world: World, browser: Browser, member: string, plan: Partial<Plan>): Promise<Walk> {
  const { codes } = world.use(Device);
  const url = textIn(codes, member);
  if (!url) throw new Skip(`The device was given no ${member}`);
  const userCode = member === 'verification_uri' ? textIn(codes, 'user_code') : undefined;
  return browser.walk({ method: 'GET', url }, { ...plan, userCode, isCallback: () => false });
}

export async function typeCodeAsVisitor(world: World): Promise<void> {
  const { visits } = await open(world, new Browser(world), 'verification_uri', {});
  if (visits.at(-1)?.kind !== 'login') throw new Skip('The server showed no login page');
}

export async function leaveQuestionAsReturningUser(world: World): Promise<Visit> {
  const [device, user] = [world.use(Device), world.actors.user()];
  const { codes } = device;
  await device.reach(device.appFor({}), 'approved');
  device.codes = codes;
  const { visits } = await open(world, world.use(Browsers).of(user), 'verification_uri', {
    user,
    stopAt: 'consent',
  });
  // Typing the code may be all the approval that the server wants.
  const question = visits.at(-1);
  if (question?.kind !== 'consent') throw new Skip('The server does not ask a returning user');
  return question;
}

/** The forger started the device, and so knows its codes. Then the device polls. */
export async function forgeApproval(world: World): Promise<void> {
  const { page } = await leaveQuestionAsReturningUser(world);
  const allow = buttonFor(world, page, 'allow', 'continue', 'unknown');
  if (!allow?.form) throw new Skip('The page that asks has no form that can be sent without its scripts');
  const settings = world.environment.login ?? {};
  const filling = new Filling(allow.form, settings, true);
  for (const option of decisionOptions(allow.form, 'allow', settings)) filling.choose(option);
  const honest = allow.request(filling.changes);
  const known = JSON.stringify([world.use(Device).codes, world.actors.currentApp?.id]);
  const forged = withoutSecrets(honest, `${known} ${known.replaceAll('-', '')}`);
  const browser = world.use(Browsers).of(world.actors.user());
  const { jar } = browser.http;
  // Where the browser holds all its cookies back, another site's request is nobody's.
  const forgeries = crossSiteCookies(jar, honest).length > 0 ? [fromAnotherSite(forged, honest, jar)] : [];
  try {
    // First, since a request with only some of the cookies may end the session.
    forgeries.unshift(fromNeighbour(forged, honest));
  } catch (error) {
    if (!(error instanceof Skip)) throw error;
  }
  for (const forgery of forgeries)
    await browser.http.send({ ...forgery, purpose: 'browser', followRedirects: true });
  const description = 'for a device whose approval another site submitted';
  await world.use(Trial).send(TokenRequest, { description, apply: (poll) => poll });
}

/** A device whose link is opened in a browser that has approved another. */
export class SecondDevice {
  private poll?: Attempt;

  constructor(private readonly world: World) {}

  async openLink(): Promise<void> {
    const { world } = this;
    const device = world.use(Device);
    const client = device.appFor({});
    const poll = await device.reach(client, 'waiting');
    const browser = world.use(Browsers).of(world.actors.user());
    await open(world, browser, 'verification_uri_complete', { stopAt: 'consent' });
    // A page that does not read as a question has been answered like any other.
    if (hasPressed(world)) return;
    const flaw = 'for a device whose link a returning user only opened';
    this.poll = new Attempt(poll, await poll.send(), () => device.reach(client, 'approved'), flaw);
  }

  async expectUnapproved(): Promise<void> {
    await this.poll?.expectRefusal();
  }
}
