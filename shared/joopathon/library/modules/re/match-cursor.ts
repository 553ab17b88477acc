import { Cursor } from '../../../runtime/cursor';
import type { Found } from './found';
import { Match } from './match';
import type { Pattern } from './pattern';
import type { Subject } from './subject';

/** The matches that do not overlap, from left to right. */
export class MatchCursor extends Cursor {
  count = 0;
  /** The latest, or null once there are no more. */
  private found: Found | null | undefined = undefined;

  constructor(
    readonly pattern: Pattern,
    readonly subject: Subject,
    readonly most = Infinity,
  ) {
    super();
  }

  nextFound(): Found | null {
    if (this.found === null || this.count >= this.most) return null;
    const { matcher } = this.pattern;
    const { subject, found } = this;
    this.found = found ? matcher.after(subject, found) : matcher.search(subject, subject.start);
    if (this.found) this.count++;
    return this.found;
  }

  next(): Match | undefined {
    const found = this.nextFound();
    return found ? new Match(this.pattern, this.subject, found) : undefined;
  }
}
