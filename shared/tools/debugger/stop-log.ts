const CAPACITY = 1 << 16;

export interface Visit {
  readonly step: number;
  readonly stop: number;
}

/** The latest stops that were passed on the way to the present, with none missing among them. */
export class StopLog {
  private readonly steps = new Float64Array(CAPACITY);
  private readonly stops = new Int32Array(CAPACITY);
  private readonly depths = new Int32Array(CAPACITY);
  private next = 0;
  private count = 0;

  add(step: number, stop: number, depth: number): void {
    const at = this.next;
    this.steps[at] = step;
    this.stops[at] = stop;
    this.depths[at] = depth;
    this.next = (at + 1) & (CAPACITY - 1);
    if (this.count < CAPACITY) this.count++;
  }

  forgetAfter(step: number): void {
    while (this.count > 0 && this.steps[this.indexBack(1)] > step) {
      this.next = this.indexBack(1);
      this.count--;
    }
  }

  /** The last one before a step that is no deeper than `depth`. */
  findBefore(step: number, depth: number): Visit | null {
    for (let back = 1; back <= this.count; back++) {
      const at = this.indexBack(back);
      if (this.steps[at] < step && this.depths[at] <= depth) {
        return { step: this.steps[at], stop: this.stops[at] };
      }
    }
    return null;
  }

  private indexBack(back: number): number {
    return (this.next - back) & (CAPACITY - 1);
  }
}
