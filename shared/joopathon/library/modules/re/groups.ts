import { isIdentifier } from '../../strings/letters';
import type { Reader } from './reader';
import type { Width } from './tree';

/** The groups that the parser has met so far, and the rules for referring to them. */
export class Groups {
  count = 0;
  readonly names = new Map<string, number>();
  /** Of those that are closed, in the order of their closing. */
  readonly widths = new Map<number, Width>();
  /** How many there were before the outermost lookbehind that is open. */
  beforeLookbehind = Infinity;

  constructor(private readonly reader: Reader) {}

  open(name: string | null, offset: number): number {
    this.count++;
    if (name === null) return this.count;
    this.checkName(name, offset);
    if (this.names.has(name)) this.reader.refuse(`two groups are named ${name}`, offset);
    this.names.set(name, this.count);
    return this.count;
  }

  named(name: string, offset: number): number {
    this.checkName(name, offset);
    return this.names.get(name) ?? this.reader.refuse(`no group so far is named ${name}`, offset);
  }

  checkExists(group: number, offset: number): void {
    if (group < 1 || group > this.count) this.reader.refuse(`there is no group ${group}`, offset);
  }

  /** The width of a group whose text is asked for. */
  referTo(group: number, offset: number): Width {
    this.checkExists(group, offset);
    if (group > this.beforeLookbehind) {
      this.reader.refuse('a lookbehind cannot refer to a group within itself', offset);
    }
    return this.widths.get(group) ?? this.reader.refuse(`group ${group} is still open`, offset);
  }

  private checkName(name: string, offset: number): void {
    if (isIdentifier(name)) return;
    this.reader.refuse(`${name} is no name for a group; use letters, digits and _`, offset);
  }
}
