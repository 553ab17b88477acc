/** The state of writing one module. */
import type { Diagnostic } from '../../../text/diagnostic';
import type { Span } from '../../../text/source';
import type { ClassModel } from '../model/classes';
import type { Kinds } from '../model/kinds';
import type { PythonModule } from '../model/modules';
import type { Program } from '../model/program';
import type { Scope, Variable } from '../model/scopes';
import { twinOf } from '../model/twins';
import { spanOf, type Def, type Node } from '../python/tree';
import type { Difference } from './differences';
import { HELPERS, type Helper } from './helpers';
import { Imports } from './imports';
import type { Names } from './names';

/** Ends the writing of a statement, which then stays as a comment. */
export class Unconvertible extends Error {
  constructor(
    readonly span: Span,
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}

export function refuse(span: Span, what: string, hint: string): never {
  throw new Unconvertible(span, `cannot convert ${what}`, hint);
}

/** What all modules of a program share. */
export interface Job {
  readonly program: Program;
  readonly kinds: Kinds;
  readonly names: Names;
  /** Statements whose Joopathon did not pass the resolver, with its complaint. */
  readonly rejected: Map<Node, string>;
  /** The classes whose objects are asked for their class. They are found as the program is written. */
  readonly askedClasses: Set<ClassModel>;
  /** The module variables that other modules assign, which are found likewise. */
  readonly assignedElsewhere: Set<Variable>;
  /** The classes whose objects are asked for their `id`, likewise. */
  readonly numberedClasses: Set<ClassModel>;
  /** The accessors that are written only if they are called, likewise. */
  readonly accessed: Set<string>;
  /** Whether the entry has a handler for SystemExit. */
  readonly catchesExit: boolean;
  /** In a fragment, a name that is not defined is taken to be defined elsewhere. */
  readonly isFragment: boolean;
}

/** Where the writer stands. */
export interface Place {
  readonly scope: Scope;
  readonly owner: ClassModel | null;
  readonly method: Def | null;
  /** The made-up variables of the function; null in start-up code, which declares by assigning. */
  readonly temporaries: string[] | null;
  /** Whether a definition may stand here. */
  readonly isTop: boolean;
  /** The flag that a `break` clears, in a loop that has an `else`. */
  readonly loopFlag: string | null;
  /** Text that stands for variables which are not assigned yet. */
  readonly standIns: ReadonlyMap<string, string>;
}

/** What the modules of one file share. */
export class FileState {
  readonly imports = new Imports();
  readonly helpers = new Set<Helper>();
  /** The helpers that are written for this program, by what each was made for. */
  readonly tailored = new Map<unknown, { name: string; lines: string[] }>();
  temporaryCount = 0;
}

export class Writer {
  readonly program: Program;
  readonly kinds: Kinds;
  readonly names: Names;
  readonly moduleScope: Scope;
  readonly diagnostics: Diagnostic[] = [];
  readonly differences = new Map<Difference, Span>();
  /** Classes that Python defines within something else. */
  readonly hoisted: string[] = [];
  /** Module variables that no statement of the start-up code assigns. */
  readonly undeclared = new Set<Variable>();
  /** The statements that have been written. Each is marked in the text by its index here. */
  readonly written: Node[] = [];
  /** Walruses whose assignment has been written ahead of their statement. */
  readonly assignedAhead = new Set<Node>();
  /** What `mayImport` has answered. */
  readonly importable = new Map<PythonModule, boolean>();
  place: Place;
  private nextComment = 0;

  constructor(
    readonly job: Job,
    readonly module: PythonModule,
    private readonly file: FileState,
  ) {
    ({ program: this.program, kinds: this.kinds, names: this.names } = job);
    this.moduleScope = this.program.scopeOf(module);
    this.place = {
      scope: this.moduleScope,
      owner: null,
      method: null,
      temporaries: null,
      isTop: true,
      loopFlag: null,
      standIns: new Map(),
    };
  }

  get imports(): Imports {
    return this.file.imports;
  }

  get helpers(): Set<Helper> {
    return this.file.helpers;
  }

  /** The definitions of all helpers that the file has asked for. */
  get helperTexts(): string[] {
    return [
      ...[...this.helpers].map((name) => HELPERS[name]),
      ...[...this.file.tailored.values()].map(({ lines }) => lines.join('\n')),
    ];
  }

  /** Whether a module is written into the same file. */
  isInFile(module: PythonModule): boolean {
    return module === this.module || this.names.fileOf(this.module).includes(module);
  }

  within<T>(changes: Partial<Place>, write: () => T): T {
    const before = this.place;
    this.place = { ...before, ...changes };
    try {
      return write();
    } finally {
      this.place = before;
    }
  }

  textOf({ start, end }: Span): string {
    return this.module.source.text.slice(start, end);
  }

  report(severity: Diagnostic['severity'], span: Span, message: string, hint: string): void {
    this.diagnostics.push({
      severity,
      source: this.module.source,
      span: spanOf(span),
      message,
      hint,
    });
  }

  mayShow(difference: Difference, span: Span): void {
    if (!this.differences.has(difference)) this.differences.set(difference, spanOf(span));
  }

  /** A name that is no variable yet. */
  fresh(word: string): string {
    return `${word}-${++this.file.temporaryCount}`;
  }

  temporary(word: string): string {
    const name = this.fresh(word);
    this.place.temporaries?.push(name);
    return name;
  }

  /** Whatever would hide the built-in here is renamed, for the next time that the program is written. */
  builtIn(name: string): string {
    if (this.place.scope.find(name) ?? this.moduleScope.find(name))
      this.names.hiding.variables.add(name);
    if (this.place.owner?.has(name)) this.names.hiding.members.add(name);
    return name;
  }

  helper(name: Helper): string {
    if (this.helpers.has(name)) return name;
    this.helpers.add(name);
    // A variable of the module must hide no built-in from it.
    for (const [used] of HELPERS[name].replace(/#.*|"[^"]*"/g, '').matchAll(/[\w-]+/g)) {
      if (this.moduleScope.find(used) && twinOf(used) !== null)
        this.names.hiding.variables.add(used);
    }
    if (name === 'print-values') this.imports.module(['sys'], 'sys-module');
    return name;
  }

  /** The name of a helper that depends on the program. It is defined once for each purpose. */
  tailoredHelper(word: string, purpose: unknown, define: (name: string) => string[]): string {
    const { tailored } = this.file;
    if (!tailored.has(purpose)) {
      const name = this.fresh(word);
      const place = { scope: this.moduleScope, owner: null, method: null };
      tailored.set(purpose, { name, lines: this.within(place, () => define(name)) });
    }
    return tailored.get(purpose)!.name;
  }

  /** The comments that start before an offset, and have not been taken yet. */
  takeComments(before: number): Span[] {
    const { comments } = this.module;
    const first = this.nextComment;
    while (comments[this.nextComment]?.start < before) this.nextComment++;
    return comments.slice(first, this.nextComment);
  }
}
