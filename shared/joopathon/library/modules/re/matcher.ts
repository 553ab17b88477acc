/** Finds a pattern in the host's strings: with the host's expressions wherever they can. */
import { isLowSurrogate } from '../../../../text/source';
import { widthAt } from '../../../runtime/strings';
import { Backtracker } from './backtracker';
import type { Demand, Found } from './found';
import { isTranslatable, mayPreferNothing } from './host-limits';
import { Steps } from './steps';
import type { Subject } from './subject';
import { translate } from './translate';
import { widthOf, type Tree } from './tree';

/** With more matches than this may hold, the host would end the process where it ought to throw. */
const LONGEST_AT_ONCE = 2 ** 24;

/** It keeps nothing of one search for the next, so runs may share it. */
export class Matcher {
  /** Null where the backtracker does all the work. */
  private source: string | null;
  private readonly mayBeEmpty: boolean;
  private readonly mayPreferNothing: boolean;
  private steps: Steps | null = null;
  private searching: RegExp | null = null;
  private anchored: RegExp | null = null;
  private whole: RegExp | null = null;
  private readonly withIndices = new Map<boolean, RegExp>();

  constructor(readonly tree: Tree) {
    this.source = isTranslatable(tree.root) ? translate(tree.root) : null;
    this.mayBeEmpty = widthOf(tree.root)[0] === 0;
    this.mayPreferNothing = mayPreferNothing(tree.root);
  }

  search(subject: Subject, from: number): Found | null {
    if (!this.usesHost(subject)) return this.backtracker(subject, 'anything').search(from);
    const { text } = subject;
    try {
      const found = execute(this.global(), text, from);
      // The host also tries between the two halves of a wide character.
      const isInside = found?.[0] === '' && isLowSurrogate(text.charCodeAt(found.index));
      if (!isInside) return found;
      from = found.index + 1;
    } catch {
      this.giveUpOnHost();
    }
    return this.search(subject, from);
  }

  matchAt(subject: Subject, start: number, isWhole: boolean): Found | null {
    if (this.usesHost(subject)) {
      try {
        const expression = isWhole
          ? (this.whole ??= this.sticky(true, ''))
          : (this.anchored ??= this.sticky(false, ''));
        return execute(expression, subject.text, start);
      } catch {
        this.giveUpOnHost();
      }
    }
    return this.backtracker(subject, isWhole ? 'to the end' : 'anything').matchAt(start);
  }

  /** The match after another. A longer one may start where an empty one was. */
  after(subject: Subject, previous: Found): Found | null {
    const { index, 0: matched } = previous;
    if (matched !== '') return this.search(subject, index + matched.length);
    if (index === subject.text.length) return null;
    const longer = this.mayPreferNothing && this.backtracker(subject, 'not empty').matchAt(index);
    return longer || this.search(subject, index + widthAt(subject.text, index));
  }

  /** Has one call of the host's go through all the matches, which is quicker. Null if it cannot. */
  atOnce<T>(subject: Subject, use: (text: string, expression: RegExp) => T): T | null {
    const { text, start } = subject;
    if (!this.usesHost(subject) || this.mayBeEmpty) return null;
    if (start > 0 || text.length > LONGEST_AT_ONCE) return null;
    try {
      return use(text, this.global());
    } catch {
      return null;
    }
  }

  /** Makes the same match again, to learn where its groups lie. */
  indicesOf(found: Found, subject: Subject, isWhole: boolean): NonNullable<Found['indices']> {
    if (!this.usesHost(subject)) return this.matchAt(subject, found.index, isWhole)!.indices!;
    if (!this.withIndices.has(isWhole)) this.withIndices.set(isWhole, this.sticky(isWhole, 'd'));
    return execute(this.withIndices.get(isWhole)!, subject.text, found.index)!.indices!;
  }

  /** The group that closed last, or 0. */
  lastGroupOf(found: Found): number {
    if (found.lastGroup !== undefined) return found.lastGroup;
    const order = this.tree.closingOrder;
    for (let at = order.length - 1; at >= 0; at--) {
      if (found[order[at]] !== undefined) return order[at];
    }
    return 0;
  }

  /** Only the end of its thread can stop a search of the host's. */
  private usesHost({ runtime }: Subject): boolean {
    return this.source !== null && runtime.wasInterrupted === null;
  }

  private global(): RegExp {
    return (this.searching ??= new RegExp(this.source!, 'ug'));
  }

  private sticky(isWhole: boolean, flags: string): RegExp {
    return new RegExp(this.source + (isWhole ? '$' : ''), `uy${flags}`);
  }

  /** It throws if a pattern is too large for it, or a text too long for its stack. */
  private giveUpOnHost(): void {
    this.source = null;
  }

  private backtracker(subject: Subject, demand: Demand): Backtracker {
    return new Backtracker((this.steps ??= new Steps(this.tree)), subject, demand);
  }
}

function execute(expression: RegExp, text: string, at: number): Found | null {
  expression.lastIndex = at;
  return expression.exec(text);
}
