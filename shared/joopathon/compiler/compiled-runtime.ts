import { Op } from '../code/op';
import type { Program } from '../code/program';
import type { Interrupts } from '../../world/interrupts';
import type { Io } from '../../world/io';
import type { Outcome } from '../../language/language';
import { loadLibraryCode } from '../loader/library-code';
import { SERVICES } from '../loader/services';
import { LibraryObject } from '../runtime/library-object';
import type { LibraryType } from '../runtime/library-type';
import { outcomeOf } from '../runtime/outcome';
import { Runtime } from '../runtime/runtime';
import type { Value } from '../runtime/values';
import { classDeclaration } from './emit/classes';
import { SIGNAL_DECLARATIONS } from './emit/exceptions';
import { declaration, namedFunction } from './emit/functions';
import { noticesInterrupts } from './emit/interrupts';
import type { Listing } from './emit/listing';
import { Unit } from './emit/unit';
import { Writer } from './emit/writer';
import { settle, type CompiledClosure } from './emit/support';
import { Inference } from './types/inference';
import type { LibraryFacts } from './types/library-facts';

/** Runs a program as JavaScript, all of which is generated before the first statement runs. */
export class CompiledRuntime extends Runtime {
  private readonly closures: CompiledClosure[] = [];
  private library!: LibraryFacts;
  private compiledCount = 0;
  /** The only module variable that is read from outside is a decorated `__main__`. */
  private readonly readMain: () => Value;

  constructor(
    program: Program,
    io: Io,
    interrupts: Interrupts | null,
    private readonly listing: Listing | null = null,
  ) {
    loadLibraryCode(program);
    super(program, io, SERVICES);
    if (interrupts && noticesInterrupts(program)) this.interrupts = interrupts;
    const entries = program.modules.map(({ startup }) => startup);
    this.readMain = this.compile(
      program.main?.op === Op.Function ? [...entries, program.main.index] : entries,
    );
  }

  run(): Outcome {
    return settle(0, outcomeOf(this, this.start()));
  }

  closureOf(index: number): CompiledClosure {
    if (index >= this.compiledCount) this.compile([index]);
    return this.closures[index];
  }

  readGlobal(): Value {
    return this.readMain();
  }

  /** Inference has gone by the library's rows, so one that misleads must not pass unnoticed. */
  override libraryTypeOf(value: Value): LibraryType | null {
    if (value instanceof LibraryObject && !this.library.covers(value)) {
      throw new Error(`${value.type.name} must list its objects' class, and be some row's result`);
    }
    return super.libraryTypeOf(value);
  }

  /** Compiles the functions that are new: at first all, and later what `compile` has made. */
  private compile(entries: number[]): () => Value {
    const { functions, main } = this.program;
    const first = this.compiledCount;
    const indices = Array.from({ length: functions.length - first }, (_, at) => first + at);
    const inference = Inference.of(this, indices, entries, first === 0 ? 'whole' : 'added');
    this.library = inference.library;
    const unit = new Unit(inference, this.listing);
    const w = new Writer(unit, entries[0]);

    const source = [
      `const closures = ${unit.use(this.closures)};`,
      SIGNAL_DECLARATIONS,
      ...inference.variables.shared.map((variable) => `var ${declaration(w, variable)};`),
      ...indices
        .filter((index) => functions[index].kind !== 'lambda')
        .map((index) => namedFunction(unit, index)),
      ...inference.classes.map((_, index) => classDeclaration(w, index)),
      main?.op === Op.Global ? `return () => g${main.index};` : '',
    ];
    this.compiledCount = functions.length;
    const readMain = unit.evaluate(source.join('\n')) as () => Value;
    unit.shortcuts?.install();
    return readMain;
  }
}
