/**
 * The classes and functions whose names a program can see: through `typeof`, or in the text of an
 * object, a class or a function. A release build keeps these, so that it does what its source does.
 */
import { inPrefixOrder } from '../bytecode/prefix-order';
import type { VisibleNames } from '../bytecode/write';
import { hyphenated } from '../catalog/spelling';
import { SYSTEM_METHODS } from '../catalog/system-methods';
import { isPrinting } from '../code/families';
import { Op } from '../code/op';
import type { CodeNode, Program } from '../code/program';
import { argumentValue } from '../code/views';
import { membersInFields } from '../library/strings/field-syntax';
import { loadLibraryCode } from '../loader/library-code';
import { SERVICES } from '../loader/services';
import { REPR, STR as STR_METHOD, type ClassValue } from '../runtime/classes';
import { Runtime } from '../runtime/runtime';
import { namesInErrors } from './names-in-errors';
import { ClassFacts, FunctionFacts, ObjectFacts } from './types/facts';
import { Inference } from './types/inference';
import { CONTAINER, FUNCTION, INSTANCE, OBJECT, OTHER, STR } from './types/kinds';
import { ANY, Container, NEVER, type Referent, type Type } from './types/solver';

/** How a value is looked at. The `str` of an exception is its message, and its `repr` its class. */
type View = 'type' | 'str' | 'repr';

/** The library's functions that look at their arguments. A test finds any that is missing. */
const VIEWS = new Map(
  Object.entries<View>({
    typeof: 'type',
    repr: 'repr',
    str: 'str',
    format: 'str',
    input: 'str',
    exit: 'str',
    'turtle.write': 'str',
    'canvas.text': 'str',
    'plot.bar': 'str',
    'plot.line': 'str',
    'plot.scatter': 'str',
  }),
);

/** The library's methods that make text of their arguments, or of the items of those. */
const TEXT_METHODS = new Set([
  'format',
  'format-map',
  'substitute',
  'safe-substitute',
  'writerow',
  'writerows',
]);

/** Describes a program's classes and constants to inference, and can run nothing. */
class IdleRuntime extends Runtime {
  constructor(program: Program) {
    loadLibraryCode(program);
    super(program, null as never, SERVICES);
  }

  closureOf(): never {
    throw new Error('this runtime has no code');
  }

  readGlobal(): null {
    return null;
  }
}

export function visibleNames(own: Program): VisibleNames {
  const runtime = new IdleRuntime(copyOf(own));
  const { functions, modules, main } = runtime.program;
  const entries = modules.map(({ startup }) => startup);
  if (main?.op === Op.Function) entries.push(main.index);
  const types = new Map<CodeNode, Type>();
  const inference = Inference.of(runtime, [...functions.keys()], entries, 'whole', types);
  const sight = new Sight(inference, entries);
  if (inference.reach === 'blind') sight.lookAtAll();
  else sight.follow(types);
  const inErrors = namesInErrors(inference, types, own.functions.length);
  const classes = new Set([...sight.classes, ...inErrors.classes]);
  return {
    classes: [...own.classes.keys()].filter((index) => classes.has(runtime.classAt(index))),
    members: [...inErrors.members],
    functions: [...own.functions.keys()].filter((index) => sight.functions.has(index)),
  };
}

/** One that the library's code can be added to. */
function copyOf(program: Program): Program {
  const tables = Object.entries(program).map(([key, table]) => [
    key,
    Array.isArray(table) ? [...table] : table,
  ]);
  return Object.fromEntries(tables) as Program;
}

class Sight {
  readonly classes = new Set<ClassValue>();
  readonly functions = new Set<number>();
  private readonly program: Program;
  private readonly seenContainers = new Set<Container>();
  private readonly viewsOfEscaped = new Set<View>();

  constructor(
    private readonly inference: Inference,
    private readonly entries: readonly number[],
  ) {
    this.program = inference.program;
  }

  /** For a program of which inference knows nothing. */
  lookAtAll(): void {
    for (const { type } of this.inference.classes) this.classes.add(type);
    for (const index of this.program.functions.keys()) this.lookAtFunction(index);
  }

  /** `types` has each expression that can run. */
  follow(types: ReadonlyMap<CodeNode, Type>): void {
    const callees = new Set<CodeNode>();
    for (const { body, owner } of this.program.functions) {
      inPrefixOrder(body, (node) => {
        // The text that every object starts with names its class.
        if (node.op === Op.Super && (node.index === STR_METHOD || node.index === REPR)) {
          this.look(this.inference.objectsBelow(owner!), 'type');
        }
        if (node.op === Op.Call || node.op === Op.Cast) callees.add(node.operands[0]);
        // A function that is passed on may be given anything that inference has lost sight of.
        if (node.op === Op.Library && !callees.has(node)) this.look(ANY, this.viewOfCallee(node));
        if (node.op === Op.Library && this.program.library[node.index] === 'compile') {
          for (const view of ['type', 'repr'] as const) this.look(ANY, view);
        }
        if (node.op === Op.Get && this.isTextMethod(node)) this.look(ANY, 'repr');
        if (node.op === Op.Constant) this.lookAtFields(this.program.constants[node.index]);
        const [view, operands] = this.viewOf(node, types);
        for (const operand of operands) {
          const value = operand.op === Op.Spread ? operand : argumentValue(operand);
          this.look(types.get(value) ?? NEVER, view);
        }
      });
    }
  }

  private viewOf(
    node: CodeNode,
    types: ReadonlyMap<CodeNode, Type>,
  ): [view: View | undefined, operands: readonly CodeNode[]] {
    const { op, operands } = node;
    const [first, ...rest] = operands;
    if (op === Op.Call || op === Op.Cast) return [this.viewOfCallee(first), rest];
    if (isPrinting(op) || op === Op.Concatenate || op === Op.TestPush) return ['str', operands];
    const isSend = op === Op.Send && this.isTextMethod(node);
    const mayFormat = isSend || op === Op.Format || op === Op.Modulo || op === Op.ModuloAssign;
    if (!mayFormat || !((types.get(first)?.kinds ?? 0) & (isSend ? STR | OBJECT : STR)))
      return [undefined, []];
    const template = first.op === Op.Constant ? String(this.program.constants[first.index]) : '%r';
    return [/%[^a-z%]*[ar]|![ar]/.test(template) ? 'repr' : 'str', rest];
  }

  private isTextMethod({ index }: CodeNode): boolean {
    return TEXT_METHODS.has(hyphenated(this.program.names[index]));
  }

  /** A template such as `{0.pet}` shows what a field holds. */
  private lookAtFields(text: unknown): void {
    if (typeof text !== 'string') return;
    for (const spelling of membersInFields(text)) {
      const name = this.program.names.indexOf(spelling);
      if (name >= 0) this.look(this.inference.named(name).stored.type, 'repr');
    }
  }

  private viewOfCallee({ op, index }: CodeNode): View | undefined {
    return op === Op.Library ? VIEWS.get(this.program.library[index]) : undefined;
  }

  private look({ kinds, referents, isOpaque }: Type, view: View | undefined): void {
    if (view === undefined) return;
    // What lies in a pair is not followed, and neither is the message of an exception.
    const hides =
      isOpaque &&
      kinds & (view === 'type' ? INSTANCE : CONTAINER | INSTANCE | FUNCTION | OBJECT | OTHER);
    if (hides) this.lookAtEscaped(view);
    for (const referent of referents) this.lookAt(referent, view);
  }

  private lookAtEscaped(view: View): void {
    if (this.viewsOfEscaped.has(view)) return;
    this.viewsOfEscaped.add(view);
    const { inference, program } = this;
    const all = [
      ...inference.classes.map(({ objects }) => objects),
      // `raise` lets the class of an exception escape, and that alone must not show it.
      ...inference.classes.filter(({ type }) => view === 'repr' || !type.isException),
      ...program.functions.map((_, index) => inference.functionAt(index)),
    ];
    for (const referent of all) if (referent.hasEscaped) this.lookAt(referent, view);
  }

  private lookAt(referent: Referent, view: View): void {
    if (referent instanceof ObjectFacts) return this.lookAtObject(referent.type, view);
    if (view === 'type') return;
    if (referent instanceof FunctionFacts) this.lookAtFunction(referent.index);
    if (referent instanceof ClassFacts) this.classes.add(referent.type);
    if (referent instanceof Container && !this.seenContainers.has(referent)) {
      this.seenContainers.add(referent);
      for (const cell of [referent.items, referent.values]) this.look(cell.type, 'repr');
    }
  }

  private lookAtObject(type: ClassValue, view: View): void {
    if (type.kind !== 'class' || (view !== 'type' && type.hasSystemMethod(STR_METHOD))) return;
    if (view === 'str' && type.isException) this.lookAtEscaped(view);
    else if (view === 'type' || !type.hasSystemMethod(REPR)) this.classes.add(type);
  }

  /** What only the language calls has escaped as well, but is no value of the program's. */
  private lookAtFunction(index: number): void {
    const { kind, name } = this.program.functions[index];
    const isHidden = kind === 'lambda' || this.entries.includes(index) || SYSTEM_METHODS.has(name);
    if (!isHidden) this.functions.add(index);
  }
}
