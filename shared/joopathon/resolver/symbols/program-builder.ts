import { reservedNames } from '../../catalog/names';
import { Op } from '../../code/op';
import { CodeNode, type FunctionCode, type Program } from '../../code/program';
import { WholeFloat, floatRepr, type Scalar } from '../../code/scalars';
import type { LibraryEntry } from '../../runtime/library-entry';
import type { Literal } from '../../syntax/tree';
import type { Span } from '../../../text/source';

export const NO_OPERANDS: readonly CodeNode[] = [];

/** The site of code that is added to a program which has no spans. */
const NO_SITE = -1;

const builders = new WeakMap<Program, ProgramBuilder>();

/** Appends to a program, storing each name and constant once. */
export class ProgramBuilder {
  private readonly nameNumbers = new Map<string, number>();
  private readonly constantIndices = new Map<Scalar, number>();
  /** The loader appends names too, so those from here on are yet to be noted. */
  private notedNames = 0;
  /** Boxes are equal only to themselves, so whole floats are found by their text. */
  private readonly wholeFloatIndices = new Map<string, number>();

  protected constructor(readonly program: Program) {
    program.constants.forEach((value, index) => {
      if (value instanceof WholeFloat) this.wholeFloatIndices.set(floatRepr(value.value), index);
      else this.constantIndices.set(value, index);
    });
  }

  static empty(): ProgramBuilder {
    return ProgramBuilder.of({ ...emptyTables(), names: reservedNames(), spans: [] });
  }

  /** For when only the checking matters, and the program will never run. */
  static discarding(): ProgramBuilder {
    return new DiscardingBuilder({ ...emptyTables(), names: [], spans: null });
  }

  /** The one builder through which a program grows. */
  static of(program: Program): ProgramBuilder {
    const builder = builders.get(program) ?? new ProgramBuilder(program);
    builders.set(program, builder);
    return builder;
  }

  /** The finished program, which goes on growing through this builder. */
  finish(main: CodeNode | null): Program {
    const program = { ...this.program, main };
    builders.set(program, this);
    return program;
  }

  node(op: Op, span: Span, operands = NO_OPERANDS, index = 0, depth = 0): CodeNode {
    const { spans } = this.program;
    const site = spans === null ? NO_SITE : (spans.push(span.start, span.end) >> 1) - 1;
    return new CodeNode(op, site, operands, index, depth);
  }

  name(text: string): number {
    const { names } = this.program;
    for (; this.notedNames < names.length; this.notedNames++) {
      this.nameNumbers.set(names[this.notedNames], this.notedNames);
    }
    return intern(this.nameNumbers, text, names, text);
  }

  libraryEntry({ qualifiedName }: LibraryEntry): number {
    const { library } = this.program;
    const index = library.indexOf(qualifiedName);
    return index < 0 ? library.push(qualifiedName) - 1 : index;
  }

  constant(value: Scalar): number {
    const { constants } = this.program;
    return value instanceof WholeFloat
      ? intern(this.wholeFloatIndices, floatRepr(value.value), constants, value)
      : intern(this.constantIndices, value, constants, value);
  }

  initial(literal: Literal | null): number | null {
    return literal === null ? null : this.constant(literal.value);
  }

  addGlobal(name: string, initial: Literal | null): number {
    return this.program.globals.push({ name, initial: this.initial(initial) }) - 1;
  }

  /** Keeps a place for a function, so that code may name it before it is compiled. */
  reserveFunction(): number {
    return this.program.functions.length++;
  }

  /** Fills a place that was kept. */
  define(index: number, code: FunctionCode): void {
    this.program.functions[index] = code;
  }

  /** Returns a function that takes back all that is added from now on. */
  checkpoint(): () => void {
    const { constants, names, library, globals, functions, classes, enums, modules, spans } =
      this.program;
    const tables = [
      constants,
      names,
      library,
      globals,
      functions,
      classes,
      enums,
      modules,
      spans ?? [],
    ];
    const lengths = tables.map((table) => table.length);
    return () => {
      for (const name of names.slice(lengths[1])) this.nameNumbers.delete(name);
      for (const value of constants.slice(lengths[0])) {
        if (value instanceof WholeFloat) this.wholeFloatIndices.delete(floatRepr(value.value));
        else this.constantIndices.delete(value);
      }
      this.notedNames = Math.min(this.notedNames, lengths[1]);
      tables.forEach((table, at) => (table.length = lengths[at]));
    };
  }
}

const NO_CODE = new CodeNode(Op.None, NO_SITE, NO_OPERANDS);

class DiscardingBuilder extends ProgramBuilder {
  override node(): CodeNode {
    return NO_CODE;
  }

  override name(): number {
    return 0;
  }

  override libraryEntry(): number {
    return 0;
  }

  override constant(): number {
    return 0;
  }

  override define(): void {}
}

function emptyTables(): Omit<Program, 'names' | 'spans'> {
  return {
    constants: [],
    library: [],
    globals: [],
    functions: [],
    classes: [],
    enums: [],
    modules: [],
    main: null,
  };
}

function intern<K, V>(indices: Map<K, number>, key: K, table: V[], value: V): number {
  let index = indices.get(key);
  if (index === undefined) indices.set(key, (index = table.push(value) - 1));
  return index;
}
