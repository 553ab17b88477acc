/**
 * Adds to a program the library modules that are written in Joopathon and that it uses. Byte code
 * names their exports as it does any of the library's, so this happens just before a run. From
 * then on they are functions, classes and variables like the program's own, with no source.
 */
import { FIRST_PROGRAM_NAME } from '../catalog/names';
import type { StoredConstant, StoredNode } from '../code/compiled-module';
import { shapeOf } from '../code/forms';
import { Op } from '../code/op';
import { CodeNode, type Program, type VariableCode } from '../code/program';
import { toFloat, toInt, type Scalar } from '../code/scalars';
import { findEntry, libraryModule } from '../library/library';

/** Library code has no place in any source, and nothing shows one for it. */
const ANY_SITE = 0;

const loaders = new WeakMap<Program['functions'], Loader>();

/** May be called again, and must be whenever the console or a watch has added code. */
export function loadLibraryCode(program: Program): void {
  if (!program.library.some(isCompiled)) return;
  if (!loaders.has(program.functions)) loaders.set(program.functions, new Loader(program));
  loaders.get(program.functions)!.catchUp();
}

function isCompiled(qualifiedName: string): boolean {
  return findEntry(qualifiedName, true)!.definition.kind === 'compiled';
}

class Loader {
  private readonly placements = new Map<string, Placement>();
  private doneCount = 0;

  constructor(private readonly program: Program) {}

  /** The code that this adds may use further modules, and so is gone through in its turn. */
  catchUp(): void {
    const { functions } = this.program;
    for (; this.doneCount < functions.length; this.doneCount++) {
      const code = functions[this.doneCount];
      const body = this.redirect(code.body);
      if (body !== code.body) functions[this.doneCount] = { ...code, body };
    }
  }

  /** Gives the node itself if nothing in it changes. */
  private redirect(node: CodeNode): CodeNode {
    const { op, site, operands, index, depth } = node;
    if (op === Op.Library) {
      const { definition, module } = findEntry(this.program.library[index], true)!;
      if (definition.kind !== 'compiled') return node;
      const place = this.place(module!).indexOf(definition.op, definition.index);
      return new CodeNode(definition.op, site, operands, place);
    }
    const redirected = operands.map((operand) => this.redirect(operand));
    const isSame = redirected.every((operand, at) => operand === operands[at]);
    return isSame ? node : new CodeNode(op, site, redirected, index, depth);
  }

  private place(module: string): Placement {
    if (!this.placements.has(module)) {
      this.placements.set(module, new Placement(module, this.program));
    }
    return this.placements.get(module)!;
  }
}

/** Appends a module's tables to the program's, and knows where each row went. */
class Placement {
  private readonly firstConstant: number;
  private readonly firstGlobal: number;
  private readonly firstFunction: number;
  private readonly firstClass: number;
  private readonly names: number[];
  private readonly library: number[];

  constructor(module: string, program: Program) {
    const code = libraryModule(module).code!;
    this.firstConstant = program.constants.length;
    this.firstGlobal = program.globals.length;
    this.firstFunction = program.functions.length;
    this.firstClass = program.classes.length;
    this.names = code.names.map((name) => intern(program.names, name));
    this.library = code.library.map((name) => intern(program.library, name));

    program.constants.push(...code.constants.map(constantOf));
    program.globals.push(...code.globals.map((variable) => this.withInitial(variable)));
    for (const each of code.functions) {
      program.functions.push({
        ...each,
        owner: shifted(each.owner, this.firstClass),
        parent: shifted(each.parent, this.firstFunction),
        parameters: each.parameters.map((name) => this.name(name)),
        slots: each.slots.map((slot) => this.withInitial(slot)),
        body: this.node(each.body),
        isLibrary: true,
        libraryModule: module,
      });
    }
    for (const each of code.classes) {
      program.classes.push({
        ...each,
        base: each.base && this.node(each.base),
        hedrons: each.hedrons.map((hedron) => this.firstClass + hedron),
        fields: each.fields.map((field) => ({
          ...this.withInitial(field),
          name: this.name(field.name),
          setter: field.setter === null ? null : this.name(field.setter),
        })),
        methods: each.methods.map((method) => ({
          ...method,
          name: this.name(method.name),
          function: shifted(method.function, this.firstFunction),
        })),
      });
    }
  }

  indexOf(op: Op, index: number): number {
    const carried = shapeOf(op).index;
    if (carried === 'constant') return this.firstConstant + index;
    if (carried === 'name' || op === Op.Field) return this.name(index);
    if (carried === 'function' || op === Op.Function) return this.firstFunction + index;
    if (op === Op.Global) return this.firstGlobal + index;
    if (op === Op.Class) return this.firstClass + index;
    return op === Op.Library ? this.library[index] : index;
  }

  private node([op, index, depth, ...operands]: StoredNode): CodeNode {
    const nodes = operands.map((operand) => this.node(operand));
    return new CodeNode(op, ANY_SITE, nodes, this.indexOf(op, index), depth);
  }

  private name(number: number): number {
    return number < FIRST_PROGRAM_NAME ? number : this.names[number - FIRST_PROGRAM_NAME];
  }

  private withInitial<T extends Pick<VariableCode, 'initial'>>(variable: T): T {
    return { ...variable, initial: shifted(variable.initial, this.firstConstant) };
  }
}

function shifted(index: number | null, by: number): number | null {
  return index === null ? null : index + by;
}

function intern(table: string[], text: string): number {
  const index = table.indexOf(text);
  return index < 0 ? table.push(text) - 1 : index;
}

function constantOf(stored: StoredConstant): Scalar {
  if (stored === null || typeof stored !== 'object') return stored;
  const [type, text] = stored;
  return type === 'int' ? toInt(BigInt(text)) : toFloat(Number(text));
}
