/** Frames are due at even times, so that a late one does not delay those after it. */
export class FrameClock {
  private due: number | null = null;

  /** In milliseconds. */
  untilNext(perSecond: number, now: number): number {
    const period = 1000 / perSecond;
    this.due = Math.min(this.due ?? now, now) + period;
    // After a long delay, such as a pause, the program does not rush to catch up.
    if (now - this.due > 2 * period) this.due = now;
    return Math.max(0, this.due - now);
  }
}
