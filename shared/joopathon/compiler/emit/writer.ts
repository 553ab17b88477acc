import type { CodeNode, FunctionCode } from '../../code/program';
import type { ClassValue } from '../../runtime/classes';
import { isFloat, toFloat } from '../../code/scalars';
import type { Value } from '../../runtime/values';
import { settle, unbox } from './support';
import type { Inference } from '../types/inference';
import { ALL, FLOAT, kindOf, type Kinds } from '../types/kinds';
import { bare, boxed, literal, type Operand } from './operand';
import type { Unit } from './unit';

const LONGEST_UNNAMED = 120;

/** The label by which an exception leaves the whole function. */
export const FUNCTION_EXIT = 'raising';

/** A value, and the test that it is the right one. An empty test always passes. */
export type Alternative = readonly [test: string, value: Operand];

/** A line at which a generator hands out an item, and how many temporaries are in use there. */
export interface Pause {
  readonly line: number;
  readonly item: string;
  readonly temps: number;
}

/**
 * Collects the statements of one JavaScript function. In them `d` is the depth of the call, and `p`
 * the site that a traceback names if the next operation throws.
 */
export class Writer {
  readonly inference: Inference;
  readonly code: FunctionCode;
  /** The class that the code is written inside. */
  readonly owner: ClassValue | null;
  /** The labels that `break` and `continue` leave. */
  readonly loops: { readonly exit: string; readonly body: string }[] = [];
  readonly lines: string[] = [];
  /** For each line that opens a block, the line that closes it. */
  readonly blockEnds = new Map<number, number>();
  readonly pauses: Pause[] = [];
  /** The label that an exception may jump to, or null where it has to be thrown. */
  catcher: string | null = FUNCTION_EXIT;
  /** Whether any code has jumped to `FUNCTION_EXIT`. */
  jumpsOut = false;
  mayRaise = false;
  /** The function whose slots the code in hand names, which may be an inlined comprehension's. */
  scopeIndex: number;
  /** In an inlined generator, what is written in place of its `yield`. */
  consume: ((item: Operand) => void) | undefined;
  private tempCount = 0;
  private tempsInUse = 0;
  private labelCount = 0;

  constructor(
    readonly unit: Unit,
    readonly index: number,
  ) {
    this.inference = unit.inference;
    this.scopeIndex = index;
    this.code = this.inference.program.functions[index];
    this.owner = this.code.owner === null ? null : unit.runtime.classAt(this.code.owner);
  }

  use(value: unknown): string {
    return this.unit.use(value);
  }

  emit(line: string): void {
    this.lines.push(line);
  }

  /** Emits `head {`, whatever `write` emits, and `}`. */
  nest(head: string, write: () => void): void {
    const start = this.lines.push(`${head} {`) - 1;
    write();
    this.blockEnds.set(start, this.lines.push('}') - 1);
  }

  /** Emits a `yield` of the host's, which `resumable.ts` may replace. */
  pause(item: string): void {
    this.pauses.push({ line: this.lines.length, item, temps: this.tempsInUse });
    this.emit(`G.pause = 1; yield ${item}; d = G.depth;`);
  }

  label(): string {
    return `L${this.labelCount++}`;
  }

  /** A variable that lasts until the end of the current `scope`. */
  temp(value?: string): string {
    const name = `t${this.tempsInUse++}`;
    this.tempCount = Math.max(this.tempCount, this.tempsInUse);
    if (value !== undefined) this.emit(`${name} = ${value};`);
    return name;
  }

  /** All that the code so far has used. */
  get temps(): string[] {
    return Array.from({ length: this.tempCount }, (_, at) => `t${at}`);
  }

  scope(write: () => void): void {
    const inUse = this.tempsInUse;
    write();
    this.tempsInUse = inUse;
  }

  catching(catcher: string | null, write: () => void): void {
    const outer = this.catcher;
    this.catcher = catcher;
    write();
    this.catcher = outer;
  }

  jumpToCatcher(): string {
    this.jumpsOut ||= this.catcher === FUNCTION_EXIT;
    return `break ${this.catcher};`;
  }

  kindsOf(node: CodeNode): Kinds {
    return this.inference.kinds.get(node) ?? ALL;
  }

  constant(value: Value, kinds: Kinds = kindOf(value as never)): Operand {
    if (isFloat(value)) return { ...bare(literal(unbox(value))), constant: value };
    const isLiteral = value === null || typeof value === 'boolean';
    const code =
      typeof value === 'number' ? literal(value) : isLiteral ? String(value) : this.use(value);
    return { ...boxed(code, kinds), constant: value };
  }

  /** The operand as it is now, whatever is assigned later. */
  copy(operand: Operand): Operand {
    const { code, kinds, isBare, constant } = operand;
    return constant === undefined ? { code: this.temp(code), kinds, isBare } : operand;
  }

  /** The operand in a form that is cheap to repeat. */
  named(operand: Operand): Operand {
    return /^\w+$/.test(operand.code) ? operand : this.copy(operand);
  }

  /** Keeps expressions shallow, however deep the source is nested. */
  brief(operand: Operand): Operand {
    return operand.code.length > LONGEST_UNNAMED ? this.copy(operand) : operand;
  }

  box(operand: Operand): string {
    if (!operand.isBare) return operand.code;
    return operand.constant === undefined
      ? `${this.use(toFloat)}(${operand.code})`
      : this.use(operand.constant);
  }

  boxAll(operands: readonly Operand[]): string {
    return operands.map((operand) => this.box(operand)).join(', ');
  }

  /** The operand's code as a bare double, or else boxed. Only a float may be made bare. */
  as(operand: Operand, isBare: boolean): string {
    if (!isBare) return this.box(operand);
    if (operand.isBare) return operand.code;
    // The `+` tells the host's compiler that this is a number, which it then need not box.
    const { code } = operand;
    return /^\w+$/.test(code)
      ? `(typeof ${code} === 'number' ? ${code} : +${code}.value)`
      : `+${this.use(unbox)}(${code})`;
  }

  /** An expression that may throw, to be blamed on a node. */
  at(node: CodeNode, code: string): string {
    this.mayRaise = true;
    return `(p = ${node.site}, ${code})`;
  }

  /** A call of the runtime that needs none of the user's code. */
  call(node: CodeNode, callee: unknown, ...operands: readonly Operand[]): string {
    return this.at(node, `${this.use(callee)}(${this.boxAll(operands)})`);
  }

  /** A call of the runtime, with whatever it leaves pending carried out. */
  slow(node: CodeNode, callee: unknown, ...operands: readonly Operand[]): string {
    return this.settled(node, `${this.use(callee)}(${this.boxAll(operands)})`);
  }

  /**
   * Every direct call of a user's function is written here, as its floats may travel bare. Null
   * leaves a method's parameter to its default.
   */
  callOf(
    node: CodeNode,
    index: number,
    opening: string,
    args: readonly (Operand | null)[],
  ): Operand {
    const { parameters, result } = this.unit.conventionOf(index);
    const passed = args.map((value, slot) =>
      value ? this.as(value, parameters[slot]) : 'undefined',
    );
    const code = this.at(node, `${opening}${['d + 1', ...passed].join(', ')})`);
    return { code, kinds: this.kindsOf(node), isBare: result };
  }

  settled(node: CodeNode, later: string): string {
    return this.at(node, `${this.use(settle)}(d, ${later})`);
  }

  /** Evaluates code that gives a boxed value, now. */
  result(code: string, kinds: Kinds): Operand {
    return boxed(this.temp(code), kinds);
  }

  /** The code of the first alternative whose test passes. */
  choice(alternatives: readonly Alternative[], isBare: boolean): string {
    return alternatives.reduceRight((otherwise, [test, value]) => {
      const chosen = this.as(value, isBare);
      return test === '' || test === 'true' ? chosen : `${test} ? ${chosen} : ${otherwise}`;
    }, 'null');
  }

  /** Evaluates that. */
  firstOf(kinds: Kinds, alternatives: readonly Alternative[]): Operand {
    const isBare = kinds === FLOAT && alternatives.some(([, value]) => value.isBare);
    return { code: this.temp(this.choice(alternatives, isBare)), kinds, isBare };
  }
}
