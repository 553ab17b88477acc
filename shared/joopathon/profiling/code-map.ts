import { Op } from '../code/op';
import { functionBelow, type ListedScript, type Listing } from '../compiler/emit/listing';
import { COMPARISON } from '../library/assertions';
import type { CodeMap, HostFunction, Routine } from '../../language/profiling';
import type { Source } from '../../text/source';
import type { Naming } from './naming';

const NAMED_FUNCTION = /^[fb](\d+)$/;
const STAND_IN = /^library(\d+)$/;
/** Where the code notes its site, which is finer than the statement's. */
const SITE = /\(p = (\d+),/;
/** The groups are the number of a value that is handed in, or else a name. */
const CALLEE = /(?:\bk|\bK\[)(\d+)\]?\(|([\w$]+)(?:\.call)?\(/g;

/** A function of the program, with the script that holds its code. */
interface Compiled {
  readonly index: number;
  readonly script: ListedScript;
  /** Its source lines, by the names of the host's functions that they call. */
  callers?: Map<string, Set<number>>;
}

/** Leads from the compiler's JavaScript back to the program. */
export class CompiledCodeMap implements CodeMap {
  private readonly byIndex = new Map<number, Routine>();
  private readonly ofLibrary = new Map<string, Routine>();
  private readonly compiled = new Map<Routine, Compiled>();

  constructor(
    private readonly listing: Listing,
    private readonly naming: Naming,
  ) {}

  get caveat(): string | null {
    return this.naming.caveat;
  }

  get sources(): Source[] {
    return [...new Set(this.naming.program.functions.flatMap(({ source }) => source ?? []))];
  }

  routineOf({ url, name, line }: HostFunction): Routine | null {
    const script = this.listing.scripts.get(url);
    if (script === undefined) return null;
    const standIn = STAND_IN.exec(name);
    if (standIn) return this.libraryRoutine(this.listing.standIns[Number(standIn[1])]);

    // A lambda has no name, but its heading ends a line. Constructors and adapters take one line.
    const named = NAMED_FUNCTION.exec(name);
    const hasBody = script.lines[line]?.text.endsWith('{');
    const index = named ? Number(named[1]) : hasBody ? functionBelow(script, line) : null;
    return index === null ? null : this.programRoutine(index, script);
  }

  isEntry(routine: Routine): boolean {
    const { functions, main } = this.naming.program;
    const index = this.compiled.get(routine)?.index;
    if (index === undefined) return false;
    return (
      functions[index].kind === 'startup' || (main?.op === Op.Function && main.index === index)
    );
  }

  sourceLineOf(routine: Routine, generatedLine: number): number | null {
    const compiled = this.compiled.get(routine);
    const line = compiled?.script.lines[generatedLine];
    if (!compiled || line?.origin?.function !== compiled.index) return null;
    const site = SITE.exec(line.text)?.[1] ?? line.origin.site;
    return this.naming.lineOf(compiled.index, Number(site));
  }

  linesThatCall(routine: Routine, hostName: string): number[] {
    const compiled = this.compiled.get(routine);
    if (compiled === undefined) return [];
    compiled.callers ??= this.callersIn(routine, compiled.script);
    return [...(compiled.callers.get(hostName) ?? [])];
  }

  private callersIn(routine: Routine, { lines, values }: ListedScript): Map<string, Set<number>> {
    const callers = new Map<string, Set<number>>();
    lines.forEach(({ text }, number) => {
      const line = this.sourceLineOf(routine, number);
      if (line === null) return;
      for (const [, value, written] of text.matchAll(CALLEE)) {
        const name = written ?? (values[Number(value)] as { name: string }).name;
        callers.set(name, (callers.get(name) ?? new Set<number>()).add(line));
      }
    });
    return callers;
  }

  private programRoutine(index: number, script: ListedScript): Routine {
    let routine = this.byIndex.get(index);
    if (routine === undefined) {
      this.byIndex.set(index, (routine = this.naming.routineOf(index)));
      this.compiled.set(routine, { index, script });
    }
    return routine;
  }

  private libraryRoutine(row: string): Routine {
    const name = row === COMPARISON.name ? 'assert' : row;
    if (!this.ofLibrary.has(name)) this.ofLibrary.set(name, { name, kind: 'library', place: null });
    return this.ofLibrary.get(name)!;
  }
}
