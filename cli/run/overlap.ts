import type { Run } from '../../support/run/run';
import { barTo } from '../../support/run/scenario/admission';
import type { Scenario } from '../../support/run/scenario/scenario';
import { readNeeds } from '../gaps/needs';

/** Whether the server lets scenarios overlap. It is asked once, and only where two of them could meet. */
export class Overlap {
  /** Why they may not. */
  obstacle?: string;
  private isKnown = false;

  constructor(private readonly run: Run) {}

  async isHarmless(scenarios: Scenario[]): Promise<boolean> {
    const { run } = this;
    if (!this.isKnown && !run.signal.aborted && this.couldMeet(scenarios)) {
      this.isKnown = true;
      // A run of a team's own scenarios need not load these.
      const { errand } = require('../errand') as typeof import('../errand');
      const { findSingleGrants } =
        require('../../support/oauth/single-grants') as typeof import('../../support/oauth/single-grants');
      this.obstacle = await errand(run, findSingleGrants, { shipped: true });
    }
    return !this.obstacle;
  }

  private couldMeet(scenarios: Scenario[]): boolean {
    const { environment, profiles } = this.run;
    const admitted = scenarios.filter((each) => each.shipped && !barTo(each, environment, profiles));
    const withUser = new Set(admitted.length > 1 ? readNeeds()['add a user']?.split(' ') : []);
    return admitted.some(({ id }) => withUser.has(id));
  }
}
