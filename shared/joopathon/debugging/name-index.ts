/** Which variable each name in a program's text stands for, for hovers and values beside lines. */
import type { VariableUse } from '../../language/debugging';
import type { Source } from '../../text/source';
import { ITEMS_SLOT } from '../code/comprehensions';
import { Op } from '../code/op';
import type { FunctionCode, Program } from '../code/program';
import { parse } from '../syntax/parser/parse';
import type { Comprehension, SyntaxTree } from '../syntax/tree';
import { childrenOf, nodesAt, type Node } from '../syntax/walk';

/** A variable that an expression reads, with the nodes around it, outermost first. */
export interface Reference extends VariableUse {
  readonly around: readonly Node[];
}

/** A variable, or a chain of members such as `(: order total)`. */
export interface NamedExpression {
  readonly text: string;
  readonly isMember: boolean;
  readonly reads: readonly Reference[];
}

export class NameIndex {
  private readonly trees = new Map<Source, SyntaxTree>();
  private readonly functions = new Map<Node, FunctionCode | undefined>();
  private readonly paths = new Map<FunctionCode, Node[]>();
  private readonly uses = new Map<FunctionCode, VariableUse[]>();

  constructor(private readonly program: Program) {}

  /** The expression that ends in the name at an offset. */
  expressionAt(source: Source, offset: number): NamedExpression | null {
    const path = nodesAt(this.treeOf(source), offset);
    const [around, node] = [path.slice(0, -1), path[path.length - 1]];
    const parent = around.at(-1);
    if (node.kind !== 'name' && node.kind !== 'self') return null;
    if (parent?.kind !== 'member' || parent.object === node) {
      const reads = referencesIn(node, around);
      return reads.length === 0 ? null : { text: reads[0].name, isMember: false, reads };
    }
    const parts = [parent.object, ...parent.steps].filter(({ start }) => start <= node.start);
    return {
      text: `(: ${parts.map((part) => source.slice(part)).join(' ')})`,
      isMember: true,
      reads: parts.flatMap((part) => referencesIn(part, around)),
    };
  }

  /** Whether a reference would mean the same variable if it stood in this function. */
  isVisibleIn(code: FunctionCode, { name, around }: Reference): boolean {
    return this.declarerOf(name, around) === this.declarerOf(name, this.pathTo(code));
  }

  /** Whether a local or a field hides the module's variable of this name. */
  isHiddenIn(code: FunctionCode, name: string): boolean {
    return this.declarerOf(name, this.pathTo(code))?.kind !== 'file';
  }

  usesIn(code: FunctionCode): VariableUse[] {
    const uses = this.uses.get(code) ?? this.findUses(code);
    this.uses.set(code, uses);
    return uses;
  }

  private findUses(code: FunctionCode): VariableUse[] {
    const path = this.pathTo(code);
    const own = path.at(-1);
    if (own === undefined) return [];
    const parts = childrenOf(own).filter(({ kind }) => kind !== 'function' && kind !== 'class');
    const isOwn = ({ name, around }: Reference): boolean =>
      this.declarerOf(name, around) === this.declarerOf(name, path);
    // `(: self price)` names the field as well, unless a local hides that.
    const fieldAfter = ({ name, around }: Reference): VariableUse[] => {
      const parent = around.at(-1);
      const step = name === 'self' && parent?.kind === 'member' ? parent.steps[0] : null;
      const isField = step?.kind === 'name' && this.declarerOf(step.text, path)?.kind === 'class';
      return isField ? [{ name: step.text, offset: step.start }] : [];
    };
    return parts
      .flatMap((part) => referencesIn(part, path))
      .filter(isOwn)
      .flatMap((use) => [{ name: use.name, offset: use.offset }, ...fieldAfter(use)]);
  }

  /** The function, lambda, class or file that a name belongs to. */
  private declarerOf(name: string, around: readonly Node[]): Node | undefined {
    const [file] = around;
    if (file?.kind !== 'file') return undefined;
    const declares = (node: Node): boolean =>
      node.kind === 'class'
        ? name === 'self' || this.hasField(file.source, node, name)
        : (this.functionOf(file.source, node)?.slots.some((slot) => slot.name === name) ?? false);
    // The first iterable of a comprehension is evaluated outside it.
    const isInside = (node: Node, at: number): boolean =>
      node.kind !== 'comprehension' || !isFirstIterable(node, around[at + 1], around[at + 2]);
    return around.findLast((node, at) => isInside(node, at) && declares(node)) ?? file;
  }

  private hasField(source: Source, node: Node & { kind: 'class' }, name: string): boolean {
    const declared = [...node.vars, ...node.ivars, ...node.cvars, ...node.constants];
    if (declared.some((field) => field.name.text === name)) return true;
    const { classes, names } = this.program;
    const owner = node.methods
      .map((method) => this.functionOf(source, method))
      .find(Boolean)?.owner;
    for (let type = classes[owner ?? -1]; type;) {
      if (type.fields.some((field) => names[field.name] === name)) return true;
      type = classes[type.base?.op === Op.Class ? type.base.index : -1];
    }
    return false;
  }

  private functionOf(source: Source, node: Node): FunctionCode | undefined {
    const isComprehension = node.kind === 'comprehension';
    if (!isComprehension && node.kind !== 'function' && node.kind !== 'lambda') return undefined;
    if (!this.functions.has(node)) {
      const body = isComprehension ? node : node.body;
      // The body of a lambda may be just a comprehension, and that may start with another.
      const isIt = (code: FunctionCode): boolean =>
        code.source === source &&
        code.kind !== 'startup' &&
        this.startOf(code) === body?.start &&
        (code.slots[0]?.name === ITEMS_SLOT) === isComprehension &&
        (!isComprehension || this.program.spans![2 * code.body.site + 1] === node.end);
      this.functions.set(node, this.program.functions.find(isIt));
    }
    return this.functions.get(node);
  }

  /** The nodes from the file down to a function's definition. Empty for code that is in no file. */
  private pathTo(code: FunctionCode): Node[] {
    const path = this.paths.get(code) ?? this.findPath(code);
    this.paths.set(code, path);
    return path;
  }

  private findPath(code: FunctionCode): Node[] {
    const { source } = code;
    if (!source?.path) return [];
    if (code.kind === 'startup') return [this.treeOf(source)];
    const path = nodesAt(this.treeOf(source), this.startOf(code));
    return path.slice(0, 1 + path.findIndex((node) => this.functionOf(source, node) === code));
  }

  private startOf({ body }: FunctionCode): number {
    return this.program.spans![2 * body.site];
  }

  private treeOf(source: Source): SyntaxTree {
    const tree = this.trees.get(source) ?? parse(source);
    this.trees.set(source, tree);
    return tree;
  }
}

function referencesIn(node: Node, around: readonly Node[]): Reference[] {
  if (node.kind === 'self') return [{ name: 'self', offset: node.start, around }];
  if (node.kind === 'name') {
    const isVariable = namesVariable(node, around[around.length - 1]);
    return isVariable ? [{ name: node.text, offset: node.start, around: [...around, node] }] : [];
  }
  const inner = [...around, node];
  return childrenOf(node).flatMap((child) => referencesIn(child, inner));
}

function isFirstIterable({ clauses: [first] }: Comprehension, clause?: Node, part?: Node): boolean {
  return clause === first && first.kind === 'for-clause' && part === first.iterable;
}

function namesVariable(name: Node, parent: Node): boolean {
  switch (parent.kind) {
    case 'member':
      return name === parent.object;
    case 'method-call':
    case 'keyword-argument':
    case 'function':
    case 'class':
      return name !== parent.name;
    case 'enum':
    case 'enum-set':
    case 'range':
    case 'path':
      return false;
    default:
      return true;
  }
}
