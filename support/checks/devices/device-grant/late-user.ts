import { TokenRequest } from '../../../oauth/app-request';
import { Page } from '../../../oauth/login/page';
import type { Walk } from '../../../oauth/login/walk';
import { textIn } from '../../../oauth/tokens';
import { Trial } from '../../../oauth/trial';
import { Skip, TryAgain, Untestable, Violation } from '../../../results/errors';
import type { World } from '../../../world';
import { Device } from '../device-grant';
import { typeCode } from '../second-user';

/** A user who types a code too late. No word is read from a page: endings are only compared. */
export class LateUser {
  private late?: { walk: Walk; code: string };

  constructor(private readonly world: World) {}

  async type(): Promise<void> {
    const { world, code } = this;
    this.late = { walk: await typeCode(world, world.actors.user()), code };
  }

  async expectNoSuccess(): Promise<void> {
    const { world, late } = this;
    if (!late) throw new Untestable('Put "the user types its code all the same" before this step.');
    const ending = endingOf(late.walk, late.code);
    if (ending !== (await this.endingOfApproval())) return;
    const unknown = [...late.code].reverse().join('');
    if (ending === endingOf(await typeCode(world, world.actors.user(), unknown), unknown))
      throw new Skip('The pages end alike for every code');
    throw new Violation(
      'the pages to turn down a user code that has expired',
      `they ended as for a device that is connected: ${late.walk.last.describe()}`,
    );
  }

  /** For the same app, since the last page may name it. */
  private async endingOfApproval(): Promise<string> {
    const device = this.world.use(Device);
    const poll = await device.reach(this.world.use(Trial).request(TokenRequest).grant.client, 'approved');
    const response = await poll.send('control');
    if (device.walk && poll.succeeded(response)) return endingOf(device.walk, this.code);
    throw new TryAgain(`A device whose code was typed at once got no token: ${response.describe()}.`);
  }

  private get code(): string {
    return textIn(this.world.use(Device).codes, 'user_code') ?? '';
  }
}

/** Without the code and the numbers, such as times, which differ from one device to the next. */
function endingOf({ last }: Walk, code: string): string {
  return `${last.status} ${new Page(last).text.replaceAll(code, '').replace(/\d+/g, '')}`;
}
