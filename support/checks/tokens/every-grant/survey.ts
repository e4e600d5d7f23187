import { Skip, TryAgain, Untestable, Violation } from '../../../results/errors';
import type { Client, Environment } from '../../../run/environment/environment';
import type { Role } from '../../../run/scenario/actors';
import { renewDeadline } from '../../../run/scenario/deadline';
import { NetworkFailure } from '../../../wire/http/network-failure';
import type { World } from '../../../world';
import { GRANT_OF } from '../grants/routes';
import { BUNDLES, Kind, routeOf, type Trait } from './kinds';

/** What a scenario does with a grant of each kind. It throws a Violation where that kind breaks the rule. */
export interface Ordeal {
  /** The apps to which it applies. */
  role?: Role;
  /** Default: BUNDLES. */
  bundles?: Trait[][];
  /** No other scenario goes that far with a plain grant, so what that one breaks is reported here. */
  judgesPlain?: boolean;
  /** Skips the scenario where no kind can be tried. */
  check?: (world: World) => unknown;
  /** The seconds that it waits for each kind, at most. */
  waits?: (environment: Environment) => number;
  run: (kind: Kind) => Promise<unknown>;
}

/** No further kind may be tried after it. */
export class Halt extends Untestable {}

/** An error says why the kind could not be tried. */
type Ending = 'kept' | Violation | Skip | Untestable;

const isServed = (ending: Ending): boolean => ending === 'kept' || ending instanceof Violation;

/**
 * One ordeal on every kind of grant that the environment offers. The traits travel in bundles. Only where a bundle
 * is not served, or breaks the rule, are its traits tried one by one.
 */
export class GrantSurvey {
  private ordeal?: Ordeal;
  private readonly endings = new Map<Kind, Ending>();
  private plain?: { kind: Kind; ending: Ending };

  constructor(private readonly world: World) {}

  async take(ordeal: Ordeal): Promise<void> {
    await ordeal.check?.(this.world);
    const { environment } = this.world;
    const { bundles = BUNDLES } = ordeal;
    const waiting = (ordeal.waits?.(environment) ?? 0) * (bundles.length + 1);
    if (waiting > environment.limits.stepSeconds / 2)
      throw new Skip(`The waits for all kinds of grant add up to ${waiting} s`, 'raise limits.stepSeconds');
    this.ordeal = ordeal;
    const taken = new Set<string>();
    for (const bundle of bundles) {
      const kind = this.kindWith(bundle);
      if (!kind || taken.has(kind.name)) continue;
      taken.add(kind.name);
      const ending = await this.try(kind);
      this.endings.set(kind, ending);
      if (isServed(ending)) continue;
      // Where not even a plain grant can be had, as with a wrong password, each further kind would try it again.
      const isStuck = ending instanceof Untestable && ![...this.endings.values()].some(isServed);
      const usual = isStuck && (await this.tryPlain())?.ending;
      if (usual instanceof Untestable) throw usual;
      for (const part of this.partsOf(kind)) {
        if (!taken.has(part.name)) this.endings.set(part, await this.try(part));
        taken.add(part.name);
      }
    }
  }

  /** What a plain grant breaks too is mostly left to the scenario about that grant. */
  async expectKept(): Promise<void> {
    const endings = [...this.endings];
    const broken = endings.flatMap(([kind, flaw]) => (flaw instanceof Violation ? { kind, flaw } : []));
    if (broken[0]) {
      const { kind: plain, ending: usual } = (await this.tryPlain()) ?? {};
      if (plain && usual instanceof Violation && this.ordeal?.judgesPlain)
        throw await this.narrowed(plain, usual);
      const own = broken.find(({ flaw }) => !(usual instanceof Violation && usual.causeId === flaw.causeId));
      if (own) throw await this.narrowed(own.kind, own.flaw);
      throw new Skip(`A plain grant does no better, so the kind is not to blame: ${broken[0].flaw.actual}`);
    }
    if (endings.some(([, ending]) => ending === 'kept')) return;
    const usual = this.plain?.ending ?? endings[0]?.[1];
    throw usual instanceof Skip
      ? usual
      : new Skip('The server offers no such kind of grant but the plain one');
  }

  private async tryPlain(): Promise<{ kind: Kind; ending: Ending } | undefined> {
    const kind = this.kindWith([]);
    return kind && (this.plain ??= { kind, ending: await this.try(kind) });
  }

  /** With as many of those traits as one app can have, the earlier ones first. A grant type is never given up. */
  private kindWith(wanted: Trait[]): Kind | undefined {
    const { world } = this;
    const grants = [GRANT_OF[routeOf(wanted)], 'refresh_token'];
    let apps: Client[] = world.actors.candidates({ ...this.ordeal?.role, grants });
    const traits = wanted.filter((trait) => {
      const open = apps.filter((client) => trait.isOpenTo(client, world));
      if (open.length > 0) apps = open;
      return open.length > 0;
    });
    return apps[0] && new Kind(world, apps[0], traits);
  }

  /** Each trait alone, for an app that is no more special than it has to be. */
  private partsOf({ traits }: Kind): Kind[] {
    return traits.length < 2 ? [] : traits.flatMap((trait) => this.kindWith([trait]) ?? []);
  }

  private async narrowed(bundle: Kind, flaw: Violation): Promise<Violation> {
    let least = { kind: bundle, flaw };
    for (const kind of this.partsOf(bundle)) {
      const ending = await this.try(kind);
      if (!(ending instanceof Violation) || ending.causeId !== flaw.causeId) continue;
      least = { kind, flaw: ending };
      break;
    }
    const { expected, actual, causeId } = least.flaw;
    return new Violation(`${expected}, in ${least.kind.name}`, actual, causeId);
  }

  private async try(kind: Kind): Promise<Ending> {
    renewDeadline(this.world);
    try {
      await this.ordeal?.run(kind);
      return 'kept';
    } catch (error) {
      if (error instanceof NetworkFailure || error instanceof TryAgain || error instanceof Halt) throw error;
      if (!(error instanceof Violation || error instanceof Skip || error instanceof Untestable)) throw error;
      if (!(error instanceof Violation)) this.world.log(`Left out: ${kind.name}. ${error.message}`);
      return error;
    }
  }
}
