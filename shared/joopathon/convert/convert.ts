/**
 * Converts Python to Joopathon. `python/` parses, `model/` works out what the names of the whole
 * program mean, and `write/` writes each module. Python is never run.
 */
import { formatManifest } from '../../project/manifest';
import { stemOf } from '../../project/paths';
import { MANIFEST_NAME } from '../../project/root';
import type { Diagnostic } from '../../text/diagnostic';
import { Source } from '../../text/source';
import type { SourceTree } from '../../text/source-tree';
import { draftProgram, finishedText, type Draft } from './drafts';
import { loadProgram, parseModule } from './model/modules';
import { Program } from './model/program';
import { DIFFERENCES, type Difference } from './write/differences';

export interface ConvertedProject {
  /** The text of each file, by its path within the new project. */
  readonly files: ReadonlyMap<string, string>;
  /** They point into the Python. An error means that something was left unconverted. */
  readonly diagnostics: readonly Diagnostic[];
  readonly hasEntry: boolean;
}

export interface ConvertedSnippet {
  /** Null if the text is no Python. */
  readonly text: string | null;
  readonly diagnostics: readonly Diagnostic[];
}

/** Takes a `.py` file or a folder of them. Throws `UnreadableFile` if there is nothing to read. */
export function convertProject(path: string, tree: SourceTree): ConvertedProject {
  const { modules, entry, diagnostics } = loadProgram(path, tree);
  const { drafts, complaints } = draftProgram(new Program(modules, entry), false);
  const files = new Map<string, string>();
  for (const draft of drafts) {
    const text = finishedText(draft, complaints.length === 0);
    if (text !== '' || !draft.writer.module.name.endsWith('__init__')) files.set(draft.path, text);
  }
  if (entry)
    files.set(
      MANIFEST_NAME,
      formatManifest({ name: stemOf(path), version: null, main: 'main.jp' }),
    );
  return {
    files,
    diagnostics: [...diagnostics, ...complaints, ...diagnosticsOf(drafts)],
    hasEntry: entry !== null,
  };
}

/** Takes statements, as they might be pasted: perhaps indented, and with names that are defined elsewhere. */
export function convertSnippet(python: string): ConvertedSnippet {
  const { text } = new Source('', python);
  const margin = /^[ \t]*(?=[^\s#])/m.exec(text)?.[0] ?? '';
  const source = new Source('snippet.py', text.replace(new RegExp(`^${margin}`, 'gm'), ''));
  const faults: Diagnostic[] = [];
  const module = parseModule('snippet', source, faults);
  if (faults.length > 0) return { text: null, diagnostics: faults };
  const { drafts } = draftProgram(new Program(new Map([[module.name, module]]), module), true);
  return { text: finishedText(drafts[0]), diagnostics: diagnosticsOf(drafts) };
}

/** Null unless it is one expression, which needs no import or helper. */
export function convertExpression(python: string): string | null {
  const { text, diagnostics } = convertSnippet(`result = (${python}\n)`);
  if (diagnostics.some(({ severity }) => severity === 'error')) return null;
  return /^set result\s+([^;]*|.*);\n$/s.exec(text ?? '')?.[1] ?? null;
}

function diagnosticsOf(drafts: readonly Draft[]): Diagnostic[] {
  const own = drafts.flatMap(({ writer }) => {
    const distinct = new Map(
      writer.diagnostics.map((each) => [`${each.span.start} ${each.message}`, each]),
    );
    return [...distinct.values()].sort((a, b) => a.span.start - b.span.start);
  });
  const standing = (Object.keys(DIFFERENCES) as Difference[]).flatMap(
    (difference): Diagnostic[] => {
      const [first, ...others] = drafts.flatMap(({ writer }) => {
        const span = writer.differences.get(difference);
        return span
          ? [{ source: writer.module.source, span, message: 'this file may show it too' }]
          : [];
      });
      return first
        ? [{ severity: 'warning', ...first, ...DIFFERENCES[difference], related: others }]
        : [];
    },
  );
  return [...own, ...standing];
}
