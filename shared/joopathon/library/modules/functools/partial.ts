import { call, type Keyword } from '../../../runtime/calls';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import type { Later } from '../../../runtime/pending';
import { form } from '../../../runtime/repr';
import { property } from '../../../runtime/rows';
import { toStr } from '../../../runtime/strings';
import { Dict } from '../../../runtime/tables';
import { Tuple, type Value } from '../../../runtime/values';

export class Partial extends LibraryObject {
  /** As in a call, the last arguments belong to the keywords. */
  constructor(
    readonly callee: Value,
    private readonly args: readonly Value[],
    private readonly keywords: readonly Keyword[],
  ) {
    super();
  }

  get type(): LibraryType {
    return PARTIAL;
  }

  get positional(): Value[] {
    return this.args.slice(0, this.args.length - this.keywords.length);
  }

  get named(): Dict {
    const first = this.args.length - this.keywords.length;
    return Dict.of(
      this.keywords.flatMap(({ spelling }, at) => [toStr(spelling), this.args[first + at]]),
    );
  }

  /** A keyword that is given again keeps its place, and takes the new value. */
  extended(args: readonly Value[], keywords: readonly Keyword[]): Partial {
    const count = args.length - keywords.length;
    const allKeywords = this.keywords.slice();
    const values = this.args.slice(this.args.length - allKeywords.length);
    keywords.forEach((keyword, at) => {
      const known = allKeywords.findIndex(({ spelling }) => spelling === keyword.spelling);
      values[known < 0 ? allKeywords.push(keyword) - 1 : known] = args[count + at];
    });
    return new Partial(
      this.callee,
      this.positional.concat(args.slice(0, count), values),
      allKeywords,
    );
  }

  override call(args: readonly Value[], keywords: readonly Keyword[]): Later<Value> {
    if (this.keywords.length === 0) return call(this.callee, [...this.args, ...args], keywords);
    const whole = this.extended(args, keywords);
    return call(this.callee, whole.args, whole.keywords);
  }

  override parts(): Value[] {
    return [this.callee, ...this.args];
  }

  override show(parts: readonly string[]): string {
    const first = 1 + this.args.length - this.keywords.length;
    const labelled = parts.map((part, at) =>
      at < first ? part : form('=', [this.keywords[at - first].spelling, part]),
    );
    return form('partial', labelled);
  }

  override children(): [string, Value][] {
    return [
      ['func', this.callee],
      ['args', new Tuple(this.positional)],
      ['keywords', this.named],
    ];
  }

  override copy(convert: (part: Value) => Value): Partial {
    return new Partial(
      convert(this.callee),
      this.args.map((arg) => convert(arg)),
      this.keywords,
    );
  }
}

export const PARTIAL: LibraryType = new LibraryType('partial', {
  objects: Partial,
  members: () => [
    property('func', 'any', 'The function that it calls.', (self: Partial) => self.callee),
    property(
      'args',
      'tuple',
      'The arguments that go first.',
      (self: Partial) => new Tuple(self.positional),
    ),
    property('keywords', 'dict', 'A copy of its keyword arguments.', (self: Partial) => self.named),
  ],
});
