interface Holder {
  requests: number;
  admitted?: Promise<void>;
}

/**
 * Bounds how many scenarios have requests in flight, first come, first served. The requests of one scenario share
 * its slot, so those that are meant to race still do.
 */
export class Slots {
  size = Infinity;
  private readonly holders = new Map<object, Holder>();
  private readonly waiting: (() => void)[] = [];

  async holding<T>(scenario: object, send: () => Promise<T>): Promise<T> {
    const holder = this.holders.get(scenario) ?? { requests: 0 };
    if (holder.requests++ === 0) {
      this.holders.set(scenario, holder);
      if (this.holders.size > this.size) holder.admitted = new Promise((admit) => this.waiting.push(admit));
    }
    try {
      if (holder.admitted) await holder.admitted;
      return await send();
    } finally {
      if (--holder.requests === 0) {
        this.holders.delete(scenario);
        this.waiting.shift()?.();
      }
    }
  }
}
