/** Finds a pattern in the host's strings: with the host's expressions wherever they can. */
import { isLowSurrogate } from '../../../../text/source';
import { widthAt } from '../../../runtime/strings';
import { Backtracker } from './backtracker';
import type { Demand, Found } from './found';
import { isTranslatable, mayPreferNothing } from './host-limits';
import { Steps } from './steps';
import { translate } from './translate';
import type { Tree } from './tree';

/** It keeps nothing of one search for the next, so runs may share it. */
export class Matcher {
  /** Null where the backtracker does all the work. */
  private source: string | null;
  private readonly mayPreferNothing: boolean;
  private steps: Steps | null = null;
  private searching: RegExp | null = null;
  private anchored: RegExp | null = null;
  private whole: RegExp | null = null;
  private readonly withIndices = new Map<boolean, RegExp>();

  constructor(readonly tree: Tree) {
    this.source = isTranslatable(tree.root) ? translate(tree.root) : null;
    this.mayPreferNothing = mayPreferNothing(tree.root);
  }

  search(text: string, from: number): Found | null {
    if (this.source === null) return this.backtracker(text, 'anything').search(from);
    try {
      const found = execute((this.searching ??= new RegExp(this.source, 'ug')), text, from);
      // The host also tries between the two halves of a wide character.
      const isInside = found?.[0] === '' && isLowSurrogate(text.charCodeAt(found.index));
      if (!isInside) return found;
      from = found.index + 1;
    } catch {
      this.giveUpOnHost();
    }
    return this.search(text, from);
  }

  matchAt(text: string, start: number, isWhole: boolean): Found | null {
    if (this.source !== null) {
      try {
        const expression = isWhole
          ? (this.whole ??= this.sticky(true, ''))
          : (this.anchored ??= this.sticky(false, ''));
        return execute(expression, text, start);
      } catch {
        this.giveUpOnHost();
      }
    }
    return this.backtracker(text, isWhole ? 'to the end' : 'anything').matchAt(start);
  }

  /** The match after another. A longer one may start where an empty one was. */
  after(text: string, previous: Found): Found | null {
    const { index, 0: matched } = previous;
    if (matched !== '') return this.search(text, index + matched.length);
    if (index === text.length) return null;
    const longer = this.mayPreferNothing && this.backtracker(text, 'not empty').matchAt(index);
    return longer || this.search(text, index + widthAt(text, index));
  }

  /** Makes the same match again, if it did not note where its groups lie. */
  indicesOf(found: Found, text: string, isWhole: boolean): NonNullable<Found['indices']> {
    if (found.indices) return found.indices;
    if (this.source === null) return this.matchAt(text, found.index, isWhole)!.indices!;
    if (!this.withIndices.has(isWhole)) this.withIndices.set(isWhole, this.sticky(isWhole, 'd'));
    return execute(this.withIndices.get(isWhole)!, text, found.index)!.indices!;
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

  private sticky(isWhole: boolean, flags: string): RegExp {
    return new RegExp(this.source + (isWhole ? '$' : ''), `uy${flags}`);
  }

  /** It throws if a pattern is too large for it, or a text too long for its stack. */
  private giveUpOnHost(): void {
    this.source = null;
  }

  private backtracker(text: string, demand: Demand): Backtracker {
    return new Backtracker((this.steps ??= new Steps(this.tree)), text, demand);
  }
}

function execute(expression: RegExp, text: string, at: number): Found | null {
  expression.lastIndex = at;
  return expression.exec(text);
}
