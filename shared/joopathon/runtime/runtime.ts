import { restrictionsOf } from '../code/access';
import { isFixed } from '../code/families';
import type { OpOf } from '../code/forms';
import { Op } from '../code/op';
import {
  CodeNode,
  type ClassCode,
  type FunctionCode,
  type Program,
  type VariableCode,
} from '../code/program';
import type { Interrupts } from '../../world/interrupts';
import type { Io } from '../../world/io';
import { call, type Keyword } from './calls';
import { ClassValue } from './classes';
import { isSame } from './comparison';
import { EnumValue } from './enums';
import { fail } from './exceptions';
import type { LibraryEntry } from './library-entry';
import type { LibraryType } from './library-type';
import { MemberAccess } from './members';
import { PRINTING } from './operators';
import { Output } from './output';
import { andThen, instead, mapLater, postpone, type Later } from './pending';
import { preview } from './preview';
import { Exceptions } from './raising';
import { joinAsText, str } from './repr';
import type { Services } from './services';
import { fromScalar, textOf, type Str } from './strings';
import { Dict } from './tables';
import { Builtin, LibraryClass, SymbolValue, type Closure, type Value } from './values';

/** The state of one run. An engine extends it with the way that it stores and runs code. */
export abstract class Runtime {
  readonly exceptions = new Exceptions();
  /** Set if compiled code is to look for Ctrl+C. */
  interrupts: Interrupts | null = null;
  /** Set where a run must outlive an interrupt. Library code that may run for ever then asks it. */
  wasInterrupted: (() => boolean) | null = null;
  private readonly libraryValues = new Map<LibraryEntry, Value>();
  private readonly libraryState = new Map<unknown, object>();
  private readonly classes: ClassValue[] = [];
  private readonly enums: EnumValue[] = [];
  private readonly testRecords = new Dict();

  constructor(
    readonly program: Program,
    readonly io: Io,
    readonly services: Services,
  ) {}

  /** A module's function or a method. Each call gives the same object. */
  abstract closureOf(functionIndex: number): Closure;

  abstract readGlobal(index: number): Value;

  /** The whole run: each module's start-up code, then `__main__`. */
  start(options: { readonly skipMain?: boolean } = {}): Later<null> {
    const { modules, main } = this.program;
    const leaves = modules.map(({ startup }) => new CodeNode(Op.Function, 0, [], startup));
    return this.callEach(main && !options.skipMain ? [...leaves, main] : leaves);
  }

  /** Calls what each leaf holds when its turn comes, as start-up code may decorate it. */
  callEach(leaves: readonly CodeNode[]): Later<null> {
    return andThen(
      postpone(mapLater<CodeNode, Runtime, Value>, leaves, callLeaf, this),
      instead,
      null,
    );
  }

  /** The value of a leaf that needs no frame; null for any other node. */
  valueOfLeaf({ op, index }: CodeNode): Value {
    if (op === Op.Global) return this.readGlobal(index);
    if (!isFixed(op)) return null;
    switch (op) {
      case Op.Constant:
        return fromScalar(this.program.constants[index]);
      case Op.Symbol:
        return SymbolValue.of(this.program.constants[index] as string);
      case Op.Function:
        return this.closureOf(index);
      case Op.Class:
        return this.classAt(index);
      case Op.Enum:
        return (this.enums[index] ??= new EnumValue(this.program.enums[index], this.program.names));
      case Op.Library:
        return this.valueOfEntry(this.entryAt(index));
      case Op.None:
        return null;
    }
  }

  /** What a Library node names. */
  entryAt(index: number): LibraryEntry {
    return this.services.entryNamed(this.program.library[index]);
  }

  /** Each call gives the same value. For a method it is the function, without a receiver. */
  valueOfEntry(entry: LibraryEntry): Value {
    if (!this.libraryValues.has(entry)) this.libraryValues.set(entry, libraryValue(entry, this));
    return this.libraryValues.get(entry)!;
  }

  libraryTypeOf(value: Value): LibraryType | null {
    return this.services.libraryTypeOf(value);
  }

  /** This run's one object of a class, in which a library module keeps its state as plain data. */
  stateOf<State extends object>(type: new (runtime: Runtime) => State): State {
    let state = this.libraryState.get(type);
    if (state === undefined) this.libraryState.set(type, (state = new type(this)));
    return state as State;
  }

  /** The same, if the run has made it. */
  knownStateOf<State extends object>(type: new (runtime: Runtime) => State): State | undefined {
    return this.libraryState.get(type) as State | undefined;
  }

  /** Follows a wait. A host that cannot hear the user while it waits sets the run aside here. */
  respite(): Later<unknown> {
    return null;
  }

  initialValue({ initial }: Pick<VariableCode, 'initial'>): Value {
    return initial === null ? null : fromScalar(this.program.constants[initial]);
  }

  initialSlots(code: FunctionCode): Value[] {
    return code.slots.map((slot) => this.initialValue(slot));
  }

  classAt(index: number): ClassValue {
    return (this.classes[index] ??= this.buildClass(this.program.classes[index]));
  }

  memberAccess(name: number, from: FunctionCode): MemberAccess {
    const inside = from.owner === null ? null : this.classAt(from.owner);
    return new MemberAccess(name, inside, this);
  }

  keywordsOf(args: readonly CodeNode[]): Keyword[] {
    return args
      .filter(({ op }) => op === Op.Keyword)
      .map(({ index }) => ({ name: index, spelling: this.program.names[index] }));
  }

  print(op: OpOf<'printing'>, values: readonly Value[]): Later<null> {
    const { separator, ending } = PRINTING[op];
    return andThen(joinAsText(values, separator), writeText, this.stateOf(Output), ending);
  }

  testPush(key: Value, value: Value): Later<null> {
    return andThen(str(value), recordText, this.testRecords, key);
  }

  testScan(key: Value, text: Value): null {
    const recorded = this.testRecords.get(key);
    if (recorded !== undefined && isSame(recorded, text)) return null;
    const found = recorded === undefined ? 'nothing' : preview(recorded);
    return fail(
      'AssertionError',
      `expected ${preview(text)} for ${preview(key)}, but ${found} was recorded`,
    );
  }

  private buildClass(code: ClassCode): ClassValue {
    const base = code.base && (this.valueOfLeaf(code.base) as ClassValue);
    const hedrons = code.hedrons.map((index) => this.classAt(index));
    const owner = new ClassValue(code.name, code.kind, base, hedrons);
    for (const field of code.fields) {
      const { name, kind, setter } = field;
      const value = this.initialValue(field);
      if (kind === 'shared' || kind === 'constant') {
        owner.declare(name, { kind, owner, isPrivate: false, isStatic: true, value });
      } else {
        owner.addField(name, value, { ...restrictionsOf(kind), setter });
      }
    }
    for (const { name, isPrivate, function: index } of code.methods) {
      if (index === null) continue;
      const { kind, required, parameters, hasRest } = this.program.functions[index];
      const closure = (): Closure => this.closureOf(index);
      owner.declare(name, {
        kind: 'method',
        owner,
        isPrivate,
        isStatic: kind === 'static',
        least: required,
        most: hasRest ? Infinity : parameters.length,
        function: index,
        closure,
      });
    }
    return owner;
  }
}

function libraryValue(entry: LibraryEntry, runtime: Runtime): Value {
  const { definition } = entry;
  switch (definition.kind) {
    case 'function':
    case 'class': {
      const { code } = definition;
      const Made = definition.kind === 'class' ? LibraryClass : Builtin;
      return typeof code === 'function'
        ? new Made(entry, code, null)
        : new Made(entry, code.withRuntime, runtime);
    }
    case 'constant':
      return typeof definition.value === 'function' ? definition.value(runtime) : definition.value;
    case 'exception':
      return definition.type;
    case 'property':
    case 'compiled':
      throw new Error(`${entry.qualifiedName} has no value of its own`);
  }
}

function callLeaf(leaf: CodeNode, runtime: Runtime): Later<Value> {
  return call(runtime.valueOfLeaf(leaf), []);
}

function writeText(text: Str, output: Output, ending: string): null {
  output.write(textOf(text) + ending);
  return null;
}

function recordText(text: Str, records: Dict, key: Value): null {
  records.set(key, text);
  return null;
}
