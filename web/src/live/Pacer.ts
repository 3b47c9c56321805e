/**
 * Runs one piece of work again and again, as often as it is asked for but never twice at once, and
 * with a rest between. A rest is as long as the work was, so a busy server is asked less often.
 */
export class Pacer {
  private wanted = false;
  private running = false;

  /** @param least the shortest time from one start to the next, in milliseconds */
  constructor(
    private readonly least: () => number,
    private readonly work: () => Promise<unknown>,
  ) {}

  ask = () => {
    this.wanted = true;
    if (!this.running) void this.run();
  };

  private async run() {
    this.running = true;
    while (this.wanted) {
      this.wanted = false;
      const start = performance.now();
      await this.work().catch(() => undefined);
      const took = performance.now() - start;
      await new Promise((resolve) =>
        setTimeout(resolve, Math.max(this.least() - took, Math.min(took, 2000))),
      );
    }
    this.running = false;
  }
}
