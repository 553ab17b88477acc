import type { Runtime } from '../../../runtime/runtime';
import { isWide, textOf, toStr, type Str } from '../../../runtime/strings';
import { needInt, needStr } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';

/** The string that is searched. The matcher counts in UTF-16 units, and programs in characters. */
export class Subject {
  readonly whole: Str;
  readonly pos: number;
  readonly endpos: number;
  /** Up to `endpos`, since a pattern takes that for the string's end. */
  readonly text: string;
  /** The offset of `pos`. If that is past the text's end, nothing is found. */
  readonly start: number;

  constructor(
    readonly runtime: Runtime,
    string: Value,
    pos?: Value,
    endpos?: Value,
  ) {
    const whole = (this.whole = needStr(string, 'what is searched'));
    this.pos = pos === undefined ? 0 : within(whole, pos, 'pos');
    this.endpos = endpos === undefined ? whole.length : within(whole, endpos, 'endpos');
    this.text = textOf(endpos === undefined ? whole : whole.slice(0, this.endpos));
    this.start = isWide(whole) ? textOf(whole.slice(0, this.pos)).length : this.pos;
  }

  indexAt(offset: number): number {
    const { whole } = this;
    return typeof whole !== 'string' && whole.isWide ? whole.indexAt(offset) : offset;
  }

  /** Parts of the text, as values. */
  adoptAll(parts: string[]): Str[] {
    return isWide(this.whole) ? parts.map(toStr) : parts;
  }

  /** A part of the text, as a value. */
  adopt(part: string): Str {
    return isWide(this.whole) ? toStr(part) : part;
  }
}

function within({ length }: Str, index: Value, name: string): number {
  return Math.max(0, Math.min(length, Number(needInt(index, name))));
}
