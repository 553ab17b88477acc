import { Bounds } from '../../shared/world/drawing-bounds';
import {
  DEFAULT_BACKGROUND,
  MOST_POINTS,
  weightOf,
  type Color,
  type DrawCommand,
  type Point,
} from '../../shared/world/draw-command';

export interface Pose {
  readonly at: Point;
  readonly heading: number;
  readonly isHidden?: boolean;
}

/** What one run has drawn. */
export class Drawing {
  /** From the last `clear` on. */
  visible: DrawCommand[] = [];
  bounds = new Bounds();
  pose: Pose | null = null;
  background: Color = DEFAULT_BACKGROUND;
  /** Changes whenever something visible is taken away, so that all must be painted afresh. */
  erasures = 0;

  /** What came before `visible`, as far as it has been kept for going back. */
  private wiped: DrawCommand[] = [];
  private forgotten = 0;
  private received = 0;
  private points = 0;

  constructor(
    private readonly canRewind: boolean,
    private readonly mostPoints = MOST_POINTS,
  ) {}

  /** Whether later commands have been left out for lack of room. */
  get isCutShort(): boolean {
    return this.received > this.forgotten + this.wiped.length + this.visible.length;
  }

  add(commands: readonly DrawCommand[]): void {
    for (const command of commands) {
      if (command.kind === 'clear') this.wipe();
      this.received++;
      if (this.points >= this.mostPoints) continue;
      this.points += weightOf(command);
      this.show(command);
    }
  }

  /** Goes back to when the run had made so many commands. */
  rewind(count: number): void {
    if (count >= this.received) return;
    const kept = this.wiped.concat(this.visible).slice(0, Math.max(0, count - this.forgotten));
    const start = Math.max(
      0,
      kept.findLastIndex(({ kind }) => kind === 'clear'),
    );
    this.erase();
    this.wiped = kept.slice(0, start);
    this.forgotten = Math.min(this.forgotten, count);
    this.received = count;
    this.points = kept.reduce((sum, command) => sum + weightOf(command), 0);
    for (const command of kept.slice(start)) this.show(command);
  }

  private show(command: DrawCommand): void {
    this.visible.push(command);
    this.bounds.add(command);
    if (command.kind === 'pose') this.pose = command;
    if (command.kind === 'background') this.background = command.color;
    if (command.kind === 'line') {
      this.pose = { heading: 0, ...this.pose, at: command.points.at(-1)! };
    }
  }

  private wipe(): void {
    if (this.canRewind && this.points < this.mostPoints) {
      for (const command of this.visible) this.wiped.push(command);
    } else {
      this.wiped = [];
      this.forgotten = this.received;
      this.points = 0;
    }
    this.erase();
  }

  private erase(): void {
    this.visible = [];
    this.bounds = new Bounds();
    this.pose = null;
    this.background = DEFAULT_BACKGROUND;
    this.erasures++;
  }
}
