/** A pattern as a graph of steps for the backtracker. Each knows what follows it. */
import { translate } from './translate';
import type { Look, Node, Reference, Repeat, Tree } from './tree';

/** The host refuses an expression that is very long. */
const LONGEST_RUN = 100;

/** The host notes each round of a repeat on a stack, which a long text would overflow. */
export const LONGEST_STRETCH = 10_000;

export interface Loop {
  readonly kind: 'loop';
  readonly repeat: Repeat;
  /** The register that counts its rounds. The next holds where the last optional one began. */
  readonly counter: number;
  body: Step;
  readonly next: Step;
}

/** A greedy repeat of one character, which takes all that it can and gives back one at a time. */
export interface Stretch {
  readonly kind: 'stretch';
  readonly expression: RegExp;
  /** Then the expression takes at most `LONGEST_STRETCH` characters, and is used again. */
  readonly isEndless: boolean;
  readonly next: Step;
}

export type Step =
  | Loop
  | Stretch
  /** The end of the pattern, or of the body of a look or an atomic group. */
  | { readonly kind: 'accept' | 'return' }
  /** Characters and anchors, which can match in one way at most. */
  | { readonly kind: 'run'; readonly expression: RegExp; readonly next: Step }
  | { readonly kind: 'fork'; readonly next: Step; readonly otherwise: Step }
  | { readonly kind: 'open' | 'close'; readonly group: number; readonly next: Step }
  | { readonly kind: 'enter' | 'optional round'; readonly loop: Loop }
  | { readonly kind: 'atomic'; readonly body: Step; readonly next: Step }
  | { readonly kind: 'look'; readonly look: Look; readonly body: Step; readonly next: Step }
  | { readonly kind: 'reference'; readonly reference: Reference; readonly next: Step }
  | { readonly kind: 'if'; readonly group: number; readonly next: Step; readonly otherwise: Step };

const RETURN: Step = { kind: 'return' };

const isSimple = ({ kind }: Node): boolean => kind === 'set' || kind === 'anchor';

export class Steps {
  readonly first: Step;
  /** The start and end of each group come first, then the group that closed last, then loops. */
  readonly lastGroupRegister: number;
  registerCount: number;

  constructor({ root, groupCount }: Tree) {
    this.lastGroupRegister = 2 * (groupCount + 1);
    this.registerCount = this.lastGroupRegister + 1;
    this.first = this.before({ kind: 'accept' }, root);
  }

  private before(next: Step, node: Node): Step {
    switch (node.kind) {
      case 'set':
      case 'anchor':
        return run([node], next);
      case 'sequence':
        return this.sequence(node.parts, next);
      case 'choice':
        return node.parts
          .map((part) => this.before(next, part))
          .reduceRight((otherwise, branch) => ({ kind: 'fork', next: branch, otherwise }));
      case 'group': {
        const { group, body } = node;
        return { kind: 'open', group, next: this.before({ kind: 'close', group, next }, body) };
      }
      case 'repeat':
        return this.repeat(node, next);
      case 'atomic':
        return { kind: 'atomic', body: this.before(RETURN, node.body), next };
      case 'look':
        return { kind: 'look', look: node, body: this.before(RETURN, node.body), next };
      case 'reference':
        return { kind: 'reference', reference: node, next };
      case 'condition': {
        const [yes, no] = node.parts.map((part) => this.before(next, part));
        return { kind: 'if', group: node.group, next: yes, otherwise: no };
      }
    }
  }

  private sequence(parts: readonly Node[], next: Step): Step {
    for (let end = parts.length; end > 0;) {
      let start = end;
      while (start > 0 && end - start < LONGEST_RUN && isSimple(parts[start - 1])) start--;
      next = start < end ? run(parts.slice(start, end), next) : this.before(next, parts[--start]);
      end = start;
    }
    return next;
  }

  private repeat(repeat: Repeat, next: Step): Step {
    if (repeat.body.kind === 'set' && !repeat.isLazy) {
      const { min, max } = repeat;
      const isEndless = max === Infinity;
      const optional = { ...repeat, min: 0, max: isEndless ? LONGEST_STRETCH : max - min };
      const stretch: Step = { kind: 'stretch', expression: sticky(optional), isEndless, next };
      return min === 0 ? stretch : run([{ ...repeat, max: min }], stretch);
    }
    const loop: Loop = { kind: 'loop', repeat, counter: this.registerCount, body: next, next };
    this.registerCount += 2;
    loop.body = this.before(loop, repeat.body);
    return { kind: 'enter', loop };
  }
}

function sticky(node: Node): RegExp {
  return new RegExp(translate(node), 'uy');
}

function run(parts: readonly Node[], next: Step): Step {
  return { kind: 'run', expression: sticky({ kind: 'sequence', parts }), next };
}
