import { outlive, waitOutLeeway } from '../../../oauth/expiry';
import { ResourceRequest } from '../../../oauth/resource-request';
import type { Tokens } from '../../../oauth/tokens';
import { Attempt } from '../../../oauth/trial';
import { Skip, TryAgain } from '../../../results/errors';
import type { Resource } from '../../../run/environment/environment';
import type { HttpResponse } from '../../../wire/http/response';
import type { World } from '../../../world';
import type { Target, Targets } from './targets';

type Call = Attempt<ResourceRequest>;
/** A resource at which that token was seen to work. */
type Opened = Target & { control: HttpResponse };

function isOld({ receivedAt, expiresIn = Infinity }: Tokens): boolean {
  return Date.now() > receivedAt + (expiresIn - 1) * 1000;
}

/** Calls each resource with a token that worked there, and that nothing but its age has ended since. */
export class Expiry {
  readonly calls: Call[] = [];
  undecided?: Skip;

  /** @param control Gives the answer to a plain call, where that is a success. */
  constructor(
    private readonly world: World,
    private readonly targets: Targets,
    private readonly control: (resource: Resource, tokens: Tokens) => Promise<HttpResponse | undefined>,
  ) {}

  /** The tokens share one wait. One that the next grant may have ended is obtained again, for a wait of its own. */
  async callEach(): Promise<void> {
    const [together, apart]: [Opened[][], Opened[][]] = [[], []];
    let previous: Opened[] = [];
    for await (const group of this.targets.groups()) {
      const opened = await this.open(group, (group[0] as Target).tokens);
      ((await this.hasEnded(previous.at(-1))) ? apart : together).push(previous);
      previous = opened;
    }
    await this.callLate([...together.flat(), ...previous]);
    for (const group of apart)
      await this.callLate(await this.open(group, await this.targets.anew((group[0] as Target).tokens)));
  }

  /** Each control comes straight after its token was issued. */
  private async open(group: Target[], first: Tokens): Promise<Opened[]> {
    const opened: Opened[] = [];
    let tokens = first;
    for (const { resource } of group) {
      let control = await this.control(resource, tokens);
      if (!control && isOld(tokens)) {
        // Under a rate limit, one short life is too short for all the resources.
        tokens = await this.targets.anew(tokens);
        control = await this.control(resource, tokens);
      }
      if (control) opened.push({ resource, tokens, control });
      else if (isOld(tokens)) throw new TryAgain('A short-lived token expired before it was seen to work.');
    }
    return opened;
  }

  private async hasEnded(target?: Target): Promise<boolean> {
    if (!target) return false;
    const request = new ResourceRequest(this.world, target.resource, target.tokens);
    return !request.succeeded(await request.send('probe'));
  }

  private async callLate(opened: Opened[]): Promise<void> {
    const { world } = this;
    for (const { tokens } of opened) await outlive(world, tokens);
    for (const { resource, tokens, control } of opened) {
      const request = new ResourceRequest(world, resource, tokens);
      const send = async (): Promise<Call> =>
        new Attempt(
          request,
          (world.response = await request.send()),
          () => request,
          'with an expired token',
          control,
        );
      let call = await send();
      try {
        if (call.succeeded) await waitOutLeeway(world, tokens, async () => (call = await send()).succeeded);
        this.calls.push(call);
      } catch (error) {
        // What the other resources show still stands.
        if (!(error instanceof Skip)) throw error;
        this.undecided = error;
      }
    }
  }
}
