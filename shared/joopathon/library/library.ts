/** Finds the library's modules, and loads each when it is first asked for. */
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- each project that imports this needs them
/// <reference path="./virtual-modules.d.ts" />
import files from 'virtual:library';
import type { CompiledCode, CompiledModule, Described } from '../code/compiled-module';
import { Op } from '../code/op';
import { Entries, LibraryEntry, type Definition, type Result } from '../runtime/library-entry';
import { LibraryType } from '../runtime/library-type';
import { COMPARISON } from './assertions';
import { BUILT_INS } from './built-ins';

/** What `modules/NAME.ts` exports. */
export interface NativeFile {
  readonly default: readonly LibraryEntry[];
  /** For `NAME.jp` alone, which takes them from the module `native`. */
  readonly internal?: readonly LibraryEntry[];
  /** For the manual, in Markdown: what differs from Python's module. */
  readonly notes?: string;
}

/** The one or two files of a module, each behind a function that loads it. */
export interface ModuleFiles {
  native?(): NativeFile;
  compiled?(): { readonly default: CompiledModule };
}

export const MODULE_FILES = files as Record<string, ModuleFiles>;

export class LibraryModule {
  readonly entries: Entries;
  readonly internal: Entries;
  /** Of the part that is written in Joopathon. */
  readonly code: CompiledCode | null;
  readonly notes: string | undefined;

  constructor(
    readonly name: string,
    files: ModuleFiles,
  ) {
    const native = files.native?.();
    const compiled = files.compiled?.().default;
    const adopt = (entries: readonly LibraryEntry[]): Entries =>
      new Entries(entries.map((entry) => entry.inModule(name)));
    this.entries = adopt([...(native?.default ?? []), ...compiledEntries(compiled)]);
    this.internal = adopt(native?.internal ?? []);
    this.code = compiled?.code ?? null;
    this.notes = native?.notes;
  }
}

/** The engines and the debugger look into the code itself, so these rows serve only to describe. */
function compiledEntries(module: CompiledModule | undefined): LibraryEntry[] {
  return (module?.exports ?? []).map(({ op, index, members, classMembers, ...described }) => {
    const definition: Definition = { kind: 'compiled', op, index };
    const entryOf = ({ usage, help }: Described, result: Result = 'any'): LibraryEntry =>
      new LibraryEntry(usage, [result], 'acts', help, definition);
    if (op !== Op.Class) return entryOf(described);
    const type = new LibraryType(entryOf(described).name, {
      members: () => members.map((member) => entryOf(member)),
      classMembers: () => classMembers.map((member) => entryOf(member)),
    });
    return entryOf(described, type);
  });
}

const loaded = new WeakMap<ModuleFiles, LibraryModule>();

/** Loads nothing. */
export function libraryModuleNames(): string[] {
  return Object.keys(MODULE_FILES);
}

export function isLibraryModule(name: string): boolean {
  return Object.hasOwn(MODULE_FILES, name);
}

/** The module must exist. */
export function libraryModule(name: string): LibraryModule {
  const files = MODULE_FILES[name];
  if (!loaded.has(files)) loaded.set(files, new LibraryModule(name, files));
  return loaded.get(files)!;
}

/** The built-ins, and all that the modules offer. This loads every module. */
export function allEntries(): LibraryEntry[] {
  const ofModules = libraryModuleNames().flatMap((name) => libraryModule(name).entries.all);
  return [...BUILT_INS.all, ...ofModules];
}

/** Takes `len` or `math.sqrt`. Only the library's own code may name what is internal. */
export function findEntry(qualifiedName: string, mayBeInternal = false): LibraryEntry | undefined {
  if (qualifiedName === COMPARISON.name) return COMPARISON;
  const dot = qualifiedName.indexOf('.');
  if (dot < 0) return BUILT_INS.find(qualifiedName);
  const [moduleName, name] = [qualifiedName.slice(0, dot), qualifiedName.slice(dot + 1)];
  if (!isLibraryModule(moduleName)) return undefined;
  const { entries, internal } = libraryModule(moduleName);
  return entries.find(name) ?? (mayBeInternal ? internal.find(name) : undefined);
}
