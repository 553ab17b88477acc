/** Reads a Python program: its entry, and the modules that it imports from beside it. */
import { findFiles } from '../../../project/module-files';
import {
  baseName,
  extensionOf,
  folderOf,
  joinPath,
  relativePath,
  stemOf,
} from '../../../project/paths';
import type { Diagnostic } from '../../../text/diagnostic';
import type { Source } from '../../../text/source';
import { UnreadableFile, type SourceTree } from '../../../text/source-tree';
import { PythonSyntaxError } from '../python/concrete';
import { parsePython, type PythonFile } from '../python/parse';
import type { Import } from '../python/tree';
import { statementsIn } from '../python/walk';
import { readPython } from './encoding';

export interface PythonModule extends PythonFile {
  /** Dotted. A package's own file is `package.__init__`. */
  readonly name: string;
  readonly source: Source;
}

export interface LoadedProgram {
  readonly modules: ReadonlyMap<string, PythonModule>;
  readonly entry: PythonModule | null;
  readonly diagnostics: Diagnostic[];
}

/** A file that does not parse becomes one statement, which cannot be converted. */
export function parseModule(name: string, source: Source, diagnostics: Diagnostic[]): PythonModule {
  try {
    return { name, source, ...parsePython(source.text) };
  } catch (error) {
    if (!(error instanceof PythonSyntaxError)) throw error;
    const { span, message, hint } = error;
    diagnostics.push({ severity: 'error', source, span, message, hint });
    const whole = { start: 0, end: source.text.length };
    return {
      name,
      source,
      comments: [],
      body: [{ kind: 'foreign', ...whole, what: '', hint: '' }],
    };
  }
}

/** The dotted name that the `from` of an import stands for. */
export function importedFrom({ from }: Import, importer: string): string {
  const [, dots, rest] = /^(\.*)(.*)$/.exec(from ?? '')!;
  const above = dots === '' ? [] : importer.split('.').slice(0, -dots.length);
  return [...above, rest].filter(Boolean).join('.');
}

export function dotted(...parts: string[]): string {
  return parts.filter(Boolean).join('.');
}

/** Throws `UnreadableFile` if there is nothing to convert. */
export function loadProgram(path: string, files: SourceTree): LoadedProgram {
  const isFolder = files.list(path) !== null;
  if (!isFolder && !/^(\.pyw?)?$/i.test(extensionOf(path)))
    throw new UnreadableFile('it is not a .py file');
  const root = isFolder ? path : folderOf(path);
  const loaded = load(path, root, '', files);
  // The modules of a package may call it by its own name, as Python does from the folder above.
  const own = baseName(root);
  const isOwn = (name: string): boolean => name.split('.')[0] === own;
  const namesItself =
    [...loaded.imported].some(isOwn) &&
    ![...loaded.modules.keys()].some(isOwn) &&
    files.readBytes(joinPath(root, '__init__.py')) !== null;
  return namesItself ? load(path, root, own, files) : loaded;
}

/** Other people's packages, which a project's folder often holds. */
function isInstalled(folder: string, files: SourceTree): boolean {
  return (
    baseName(folder) === 'site-packages' || files.readBytes(joinPath(folder, 'pyvenv.cfg')) !== null
  );
}

/** `rootName` is the package that the root is, if it is taken as one. */
function load(
  path: string,
  root: string,
  rootName: string,
  files: SourceTree,
): LoadedProgram & { readonly imported: ReadonlySet<string> } {
  const isFolder = path === root;
  const imported = new Set<string>();
  const modules = new Map<string, PythonModule>();
  const diagnostics: Diagnostic[] = [];
  const add = (name: string, file: string): void => {
    const source = modules.has(name) ? null : readPython(file, files);
    if (source !== null) modules.set(name, parseModule(name, source, diagnostics));
  };
  const addImported = (name: string): void => {
    if (imported.has(name)) return;
    imported.add(name);
    const parts = name.split('.');
    if (rootName !== '' && parts[0] !== rootName) return;
    for (let length = 1; length <= parts.length; length++) {
      const above = parts.slice(0, length);
      const place = joinPath(root, ...above.slice(rootName === '' ? 0 : 1));
      add(dotted(...above, '__init__'), joinPath(place, '__init__.py'));
      if (place !== root) add(dotted(...above), `${place}.py`);
    }
  };

  if (!isFolder) add(dotted(rootName, stemOf(path)), path);
  else {
    const isOwn = (folder: string): boolean => !isInstalled(folder, files);
    for (const file of findFiles(root, files, (name) => name.endsWith('.py'), isOwn)) {
      const name = relativePath(root, file).slice(0, -'.py'.length).replaceAll('/', '.');
      add(dotted(rootName, name), file);
    }
  }
  if (modules.size === 0) {
    throw new UnreadableFile(isFolder ? 'it holds no .py file' : 'there is no such file or folder');
  }
  for (const module of modules.values()) {
    for (const node of statementsIn(module.body)) {
      if (node.kind !== 'import') continue;
      const from = importedFrom(node, module.name);
      for (const { path } of node.aliases) addImported(dotted(from, path === '*' ? '' : path));
    }
  }
  const entry = (isFolder ? ['__main__', 'main'] : [stemOf(path)])
    .map((name) => modules.get(dotted(rootName, name)))
    .find((module) => module !== undefined);
  return { modules, entry: entry ?? null, diagnostics, imported };
}
