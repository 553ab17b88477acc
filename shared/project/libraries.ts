/** Follows the `libraries` of a manifest, and theirs in turn. */
import { errorsAmong, type Diagnostic } from '../text/diagnostic';
import type { Source, Span } from '../text/source';
import { unlessUnreadable, UnreadableFile, type SourceTree } from '../text/source-tree';
import { LIBRARY_EXTENSION, rootInLibraryFile } from './library-paths';
import { mentionsLibraries, parseManifest, type LibraryRequest } from './manifest';
import { findFiles, readModuleFolder } from './module-files';
import { extensionOf, isInside, joinPath, resolvePath } from './paths';
import { MANIFEST_NAME } from './root';

/** Linked folders can give one library endless paths, which no check for cycles would see. */
const MOST_LIBRARIES = 200;

export interface Library {
  /** As the first manifest to name it does. */
  readonly name: string;
  /** The folder or the byte-code file that the manifest names. */
  readonly path: string;
  /** Where its own imports start. */
  readonly root: string;
}

/** The language's word on a library's name: why no import could use it, or null. */
export type NameObjection = (name: string) => string | null;

/** The libraries that one project can reach. */
export class Libraries {
  /** The root of each that the project itself names. Only these can be imported. */
  readonly named = new Map<string, string>();
  /** Errors, each at a line of the project's manifest. */
  readonly diagnostics: Diagnostic[] = [];
  private readonly found = new Map<string, Library>();

  constructor(
    private readonly root: string,
    private readonly files: SourceTree,
    private readonly objectionTo: NameObjection = () => null,
  ) {
    this.diagnostics.push(...this.follow([{ name: 'this project', path: root, root }]));
  }

  /** With the libraries of libraries. */
  get all(): Library[] {
    return [...this.found.values()];
  }

  /**
   * The root of each by a label that tells it from the others: the project's name for it, or for
   * a library's library its name and a number.
   */
  get labelled(): Map<string, string> {
    const direct = new Set(this.named.values());
    const others = this.all.filter(({ root }) => !direct.has(root));
    const numbered = others.map(({ name, root }, at) => [`${name}#${at + 1}`, root] as const);
    return new Map([...this.named, ...numbered]);
  }

  /** That of the library that a file belongs to, or null. */
  labelOf(path: string): string | null {
    const home = this.holding(path)?.root;
    return home === undefined ? null : [...this.labelled].find(([, root]) => root === home)![0];
  }

  /** The one that a file belongs to. A project may lie within its library, or the reverse. */
  holding(path: string): Library | null {
    let nearest: Library | null = null;
    let depth = isInside(this.root, path) ? this.root.length : 0;
    for (const library of this.found.values()) {
      if (library.root.length <= depth || !isInside(library.root, path)) continue;
      nearest = library;
      depth = library.root.length;
    }
    return nearest;
  }

  /** Reads the manifest of the last of a chain, in which each names the next. */
  private follow(chain: readonly Library[]): Diagnostic[] {
    const { root } = chain[chain.length - 1];
    const isProject = chain.length === 1;
    const read = (): Source | null => this.files.read(joinPath(root, MANIFEST_NAME));
    const source = isProject ? unlessUnreadable(read) : read();
    // A file can be run in spite of a faulty manifest, so long as that names no library.
    if (source === null || (isProject && !mentionsLibraries(source.text))) return [];
    const { manifest, diagnostics, libraries } = parseManifest(source);
    if (manifest === null) return errorsAmong(diagnostics);
    return libraries.flatMap((request) => this.add(request, source, chain));
  }

  private add(request: LibraryRequest, source: Source, chain: readonly Library[]): Diagnostic[] {
    const { name, nameSpan, pathSpan } = request;
    const fault = (span: Span, message: string, hint?: string): Diagnostic[] => [
      { severity: 'error', source, span, message, hint },
    ];
    const owner = chain[chain.length - 1].root;
    const path = resolvePath(owner, request.path);
    const root = this.files.list(path) === null ? rootInLibraryFile(path) : path;
    const library = { name, path, root };

    const objection = this.objectionTo(name) ?? this.clashOf(library, owner);
    if (objection !== null) return fault(nameSpan, objection, 'give the library another name');
    const start = chain.findIndex((each) => each.root === root);
    if (start >= 0) {
      const names = [...chain.slice(start), chain[start]].map((each) => each.name);
      const hint = 'move what they share into a library of its own';
      return fault(pathSpan, `library cycle: ${names.join(' → ')}`, hint);
    }
    if (this.found.size >= MOST_LIBRARIES && !this.found.has(root)) {
      return fault(pathSpan, `a project can have at most ${MOST_LIBRARIES} libraries in all`);
    }

    try {
      const absence = this.absenceOf(library, request.path);
      if (absence !== null) {
        const hint = 'name a project folder, or a file from `joop build --library`';
        return fault(pathSpan, `the library \`${name}\` is missing: ${absence}`, hint);
      }
      if (chain.length === 1) this.named.set(name, root);
      if (this.found.has(root)) return [];
      this.found.set(root, library);
      return this.follow([...chain, library])
        .slice(0, 1)
        .map((inner) => passOn(inner, request, source));
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      return fault(pathSpan, `the library \`${name}\` cannot be used: ${error.message}`);
    }
  }

  private clashOf({ name, root }: Library, owner: string): string | null {
    const own = readModuleFolder(owner, this.files);
    const clash = (what: string): string =>
      `the library \`${name}\` clashes with the project's ${what} of that name`;
    if (own?.modules.has(name)) return clash('module');
    const folder = own?.folders.get(name);
    if (folder === undefined || isInside(folder, root)) return null;
    return findFiles(folder, this.files).length > 0 ? clash('folder') : null;
  }

  /** Throws `UnreadableFile` for byte code that is no library, or is damaged. */
  private absenceOf({ path, root }: Library, written: string): string | null {
    const { files } = this;
    if (root !== path) {
      if (files.readBytes(path) === null) return `there is no folder or file \`${written}\``;
      if (extensionOf(path) !== LIBRARY_EXTENSION) {
        return `\`${written}\` is neither a folder nor a ${LIBRARY_EXTENSION} file`;
      }
    }
    if (files.readBytes(joinPath(root, MANIFEST_NAME)) !== null) return null;
    if (readModuleFolder(root, files)?.modules.size) return null;
    return `\`${written}\` has no module and no ${MANIFEST_NAME}`;
  }
}

/** A fault in a library's manifest is shown at the line that leads to that library. */
function passOn(inner: Diagnostic, { name, pathSpan }: LibraryRequest, source: Source): Diagnostic {
  const { message, hint, related = [] } = inner;
  const cause = { source: inner.source, span: inner.span, message: `in the library \`${name}\`` };
  return { severity: 'error', source, span: pathSpan, message, hint, related: [cause, ...related] };
}
