import { Browsers } from '../../oauth/browsers';
import { Browser } from '../../oauth/login/browser';
import type { Plan, Walk } from '../../oauth/login/walk';
import { textIn } from '../../oauth/tokens';
import { Attempt } from '../../oauth/trial';
import { Skip } from '../../results/errors';
import type { World } from '../../world';
import { hasPressed } from '../users/pages/pressing';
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

export async function leaveQuestionAsReturningUser(world: World): Promise<void> {
  const [device, user] = [world.use(Device), world.actors.user()];
  const { codes } = device;
  await device.reach(device.appFor({}), 'approved');
  device.codes = codes;
  const { visits } = await open(world, world.use(Browsers).of(user), 'verification_uri', {
    user,
    stopAt: 'consent',
  });
  // Typing the code may be all the approval that the server wants.
  if (visits.at(-1)?.kind !== 'consent') throw new Skip('The server does not ask a returning user');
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
