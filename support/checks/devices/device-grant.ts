import { AppRequest, TokenRequest } from '../../oauth/app-request';
import { Browsers } from '../../oauth/browsers';
import { quickestRole, waitForExpiry } from '../../oauth/expiry';
import { FirstConsents } from '../../oauth/first-consents';
import { Grants } from '../../oauth/grants';
import { sparesLogins } from '../../oauth/kept-sessions';
import type { Browser } from '../../oauth/login/browser';
import type { Visit, Walk } from '../../oauth/login/walk';
import { errorCodeOf } from '../../oauth/refusal';
import { textIn } from '../../oauth/tokens';
import { Trial } from '../../oauth/trial';
import { Skip, TryAgain, Untestable } from '../../results/errors';
import type { Client, User } from '../../run/environment/environment';
import type { Role } from '../../run/scenario/actors';
import type { HttpResponse, JsonObject } from '../../wire/http/response';
import type { World } from '../../world';
import { deniesByScript, scriptedDenial } from '../authorization/denial';

const GRANT = 'urn:ietf:params:oauth:grant-type:device_code';
const SLOW_DOWN_SECONDS = 5;
/** So long before its codes expire, a persistent device asks. It allows for a server that rounds. */
const LAST_POLL_SECONDS = 1.5;

export type DeviceState =
  'approved' | 'denied' | 'waiting' | 'expired' | 'overtaken' | 'outlived' | 'persistent';

type Address = 'verification_uri' | 'verification_uri_complete';

const EXPIRING: DeviceState[] = ['expired', 'outlived', 'persistent'];

/** Each follows "a request for a device". */
const STATE_WORDS: Record<DeviceState, string> = {
  approved: 'that a user has approved',
  denied: 'that a user has denied',
  waiting: 'that no user has approved',
  expired: 'whose code has expired',
  overtaken: 'whose user approved only a second one',
  outlived: 'whose approved code has expired',
  persistent: 'whose code has expired since it last asked',
};

/** A poll that does as `slow_down` says, once, where it is not the answer under test. */
class Poll extends TokenRequest {
  slowDown?: () => Promise<void>;
  /** How the user's approval went wrong, if it seemed to. */
  mishap?: string;

  override async send(purpose?: string): Promise<HttpResponse> {
    let response = await super.send(purpose);
    if (errorCodeOf(response) === 'slow_down' && this.slowDown) {
      await this.slowDown();
      response = await super.send(purpose);
    }
    if (this.mishap && errorCodeOf(response) === 'authorization_pending') throw new NotApproved(this.mishap);
    return response;
  }
}

/** The server's pages did not let the user decide, so the token endpoint is not to blame. */
export class NotApproved extends Untestable {
  constructor(readonly mishap: string) {
    super(`The user could not decide about the device: ${mishap}.`);
  }
}

/** A device's way through RFC 8628. */
export class Device {
  /** The latest device authorization response. */
  codes: JsonObject = {};
  walk?: Walk;
  /** Asked for besides the usual ones. */
  scopes: string[] = [];
  /** Whether the user comes to the device's address with no cookies. */
  isFirstVisit: boolean;
  private planned: DeviceState = 'waiting';

  constructor(private readonly world: World) {
    this.isFirstVisit = !sparesLogins(world);
  }

  appFor(role: Role): Client {
    return this.world.actors.app({ ...role, grants: [GRANT] });
  }

  codeRequest(client: Client): AppRequest {
    const { scope, indicator } = this.grantOf(client);
    return new AppRequest(this.world, 'deviceAuthorization', client, {
      ...client.parameters,
      scope: scope.join(' ') || undefined,
      resource: indicator,
    });
  }

  /** Plans a poll of a device in that state. Its control is the poll of one that was approved. */
  async plan(role: Role, state: DeviceState): Promise<void> {
    const expires = EXPIRING.includes(state);
    const client = this.appFor(expires ? quickestRole(this.world, 'code', { grants: [GRANT] }) : role);
    // A short-lived app's codes may not outlast a login.
    const [lasting = client] = expires ? this.world.actors.candidates({ grants: [GRANT] }) : [];
    const control = (): Promise<TokenRequest> => {
      this.isFirstVisit = false;
      return this.reach(lasting, 'approved');
    };
    const poll = await this.reach(client, state === 'overtaken' ? 'waiting' : state);
    if (state === 'overtaken') await this.reach(client, 'approved');
    this.planned = state;
    this.world.use(Trial).plan(poll, control);
  }

  /** Sends the planned poll, whose only flaw is the state of its device. */
  async pollInVain(): Promise<void> {
    const description = `for a device ${STATE_WORDS[this.planned]}`;
    await this.world.use(Trial).send(Poll, { description, apply: (poll) => poll });
  }

  /** Sends the planned poll, and lets the interval pass after which it may be sent again. */
  async pollAndWait(): Promise<void> {
    const poll = this.world.use(Trial).request(Poll);
    const response = await poll.send('control');
    if (poll.succeeded(response)) throw new Untestable('The device got a token that no user had approved.');
    await this.waitItsTurn(errorCodeOf(response) === 'slow_down' ? 1 : 0);
  }

  /** @param slowDowns How often the device has been told to slow down. */
  async waitItsTurn(slowDowns: number): Promise<void> {
    const seconds = this.interval + slowDowns * SLOW_DOWN_SECONDS;
    if (seconds > this.world.environment.limits.longestWaitSeconds)
      throw new Skip(
        `A device may ask every ${seconds} s, which is too long to wait`,
        'raise limits.longestWaitSeconds',
      );
    await this.world.wait(seconds * 1000);
  }

  /** The user approves the waiting device whose poll is planned. */
  async approveLate(address: Address = 'verification_uri'): Promise<void> {
    await this.visit(address, 'allow');
    this.settle(this.world.use(Trial).request(Poll), true);
  }

  anotherApp(role: Role): Client {
    return this.world.actors.anotherApp({ ...role, grants: [GRANT] });
  }

  /** The user goes to one of the device's addresses, and decides. */
  async visit(member: Address, decision: 'allow' | 'deny', given?: Browser): Promise<void> {
    const url =
      textIn(this.codes, member) ??
      (member === 'verification_uri' ? textIn(this.codes, 'verification_url') : undefined);
    if (!url)
      throw member === 'verification_uri'
        ? new Untestable('The device was given no address to show.')
        : new Skip('The server offers no link that holds the code');
    const user = this.world.actors.user();
    const browser = given ?? (await this.browserOf(user));
    const plan = { user, decision, userCode: textIn(this.codes, 'user_code'), isCallback: () => false };
    this.walk = await this.world.run.use(FirstConsents).inTurn(
      `${user.username} ${this.world.actors.currentApp?.id}`,
      () => browser.walk({ method: 'GET', url }, plan),
      () => decision === 'allow',
    );
    const { stuck, visits, last } = this.walk;
    if (last.status >= 400 && !visits.some(({ answer }) => answer)) throw new NotApproved(last.describe());
    if (decision === 'deny' && (stuck ?? !visits.some(({ kind }) => kind === 'consent')))
      throw new Skip('The user was given no way to deny the device', 'name the button in login.buttons.deny');
    const isMute = ({ kind, page, scripted }: Visit): boolean =>
      kind === 'consent' && !scripted && deniesByScript(this.world, page);
    if (decision === 'deny' && visits.some(isMute)) throw scriptedDenial();
    // After its last question a device flow ends on a page of the server, whatever that page offers.
    if (stuck && !visits.some(({ answer }) => answer)) throw new Untestable(stuck);
  }

  private browserOf(user: User): Browser | Promise<Browser> {
    const { world, isFirstVisit } = this;
    const client = world.actors.currentApp;
    if (isFirstVisit || !client) return world.use(Browsers).of(user);
    return world.use(Grants).browserFor({ grant: { user, client } });
  }

  private grantOf(client: Client): ReturnType<Grants['grant']> {
    const grant = this.world.use(Grants).grant({ client }, this.world.actors.user());
    return { ...grant, scope: [...new Set([...this.scopes, ...grant.scope])] };
  }

  /** The poll of a new device, once it is in that state. */
  async reach(client: Client, state: DeviceState): Promise<TokenRequest> {
    const request = this.codeRequest(client);
    const response = await request.send();
    if (!request.succeeded(response))
      throw new Untestable(`"${client.id}" was given no device code: ${response.describe()}.`);
    this.codes = response.members();
    const [issuedAt, lifetime] = [Date.now(), Number(this.codes.expires_in) || undefined];
    const isDecided = state !== 'waiting' && state !== 'expired' && state !== 'persistent';
    try {
      if (isDecided) await this.visit('verification_uri', state === 'denied' ? 'deny' : 'allow');
    } catch (error) {
      // A kept session may remember the consent, and so offer no way to deny.
      if (!(error instanceof Skip) || this.isFirstVisit) throw error;
      this.isFirstVisit = true;
      return this.reach(client, state);
    }
    // A second for rounding.
    if (state === 'outlived' && lifetime && Date.now() > issuedAt + (lifetime - 1) * 1000)
      throw new TryAgain(
        `The user could not approve the device within the ${lifetime} s that its codes last.`,
      );
    const poll = new Poll(this.world, this.grantOf(client), {
      grant_type: GRANT,
      device_code: textIn(this.codes, 'device_code'),
    });
    if (state === 'persistent' && lifetime && lifetime <= this.world.environment.limits.longestWaitSeconds) {
      await this.world.wait(issuedAt + (lifetime - LAST_POLL_SECONDS) * 1000 - Date.now());
      await poll.send();
    }
    if (EXPIRING.includes(state)) await waitForExpiry(this.world, 'code', issuedAt, lifetime);
    if (state !== 'waiting') this.settle(poll, isDecided);
    return poll;
  }

  private get interval(): number {
    return Number(this.codes.interval) || 5;
  }

  /** For the poll of a device that waits no longer. */
  private settle(poll: Poll, isDecided: boolean): void {
    const { longestWaitSeconds } = this.world.environment.limits;
    const seconds = Math.min(this.interval + SLOW_DOWN_SECONDS, longestWaitSeconds);
    poll.slowDown = () => this.world.wait(seconds * 1000);
    const last = isDecided ? this.walk?.last : undefined;
    // Some servers end on a missing page, though the decision was stored, so only the poll can tell.
    if (last && (last.status >= 400 || !this.walk?.visits.some(({ answer }) => answer)))
      poll.mishap = last.describe();
  }
}
