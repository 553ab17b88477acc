/** Pieces of Python, as they might be pasted: perhaps indented, and with names that are defined elsewhere. */
import { hasErrors, type Diagnostic } from '../../text/diagnostic';
import { normalizeLineEnds, Source } from '../../text/source';
import { parse } from '../syntax/parser/parse';
import { diagnosticsOf, draftProgram, finishedText } from './drafts';
import { parseModule, type PythonModule } from './model/modules';
import { Program } from './model/program';
import { blanked, replaceInCode } from './python/lexemes';
import { HELPERS } from './write/helpers';

export interface ConvertedSnippet {
  /** Null if the text is no Python. */
  readonly text: string | null;
  readonly diagnostics: readonly Diagnostic[];
  /** What the text needs at the start of its file, and the functions that it needs there, by name. */
  readonly imports: readonly string[];
  readonly helpers: ReadonlyMap<string, string>;
}

/** The class that methods are put in while they are converted. */
const HOLDER = 'Holder_of_methods';

export function convertSnippet(python: string): ConvertedSnippet {
  const faults: Diagnostic[] = [];
  let module: PythonModule | null = null;
  for (const text of unindented(normalizeLineEnds(python))) module ??= moduleOf(text, faults);
  if (module === null)
    return { text: null, diagnostics: faults.slice(0, 1), imports: [], helpers: new Map() };
  const isMethods = areMethods(module);
  if (isMethods) {
    const inside = replaceInCode(module.source.text, /^(?=.)/gm, () => ' ');
    module = moduleOf(`class ${HOLDER}:\n${inside}`, faults) ?? module;
  }
  const { drafts } = draftProgram(new Program(new Map([[module.name, module]]), module), true);
  const [{ path, writer }] = drafts;
  const text = finishedText(drafts[0]);
  return {
    text: isMethods ? withoutHolder(text) : text,
    diagnostics: diagnosticsOf(drafts),
    imports: writer.imports.lines,
    helpers: new Map(
      [...writer.helpers].map((name) => [name, finishedText({ path, text: HELPERS[name] })]),
    ),
  };
}

/** Its text is null unless it is one expression. */
export function convertOperand(python: string): ConvertedSnippet {
  const snippet = convertSnippet(`return (${python}\n)`);
  const { text, diagnostics } = snippet;
  if (!text?.startsWith('return') || hasErrors(diagnostics)) return { ...snippet, text: null };
  const [statement, ...others] = parse(new Source('', text)).body;
  const value = statement?.kind === 'command' ? statement.operands.at(0) : undefined;
  return {
    ...snippet,
    text: value && others.length === 0 ? text.slice(value.start, value.end) : null,
  };
}

/** Null if it has a fault, or needs an import or a helper. */
export function textAlone({
  text,
  diagnostics,
  imports,
  helpers,
}: ConvertedSnippet): string | null {
  return hasErrors(diagnostics) || imports.length > 0 || helpers.size > 0 ? null : text;
}

export function convertExpression(python: string): string | null {
  return textAlone(convertOperand(python));
}

function moduleOf(text: string, faults: Diagnostic[]): PythonModule | null {
  const known = faults.length;
  const module = parseModule('snippet', new Source('snippet.py', text), faults);
  return faults.length > known ? null : module;
}

/** Without the margin of its first line; or else of the others, since a selection often starts at the first word. */
function unindented(text: string): string[] {
  const [first = '', ...later] = blanked(text).match(/^[ \t]*(?=[^\s#])/gm) ?? [];
  const least = later.reduce((a, b) => (b.length < a.length ? b : a), later[0] ?? '');
  const margins = first === '' && least !== '' ? ['', least] : [first];
  return margins.map((margin) => replaceInCode(text, new RegExp(`^${margin}`, 'gm'), () => ''));
}

function areMethods({ body }: PythonModule): boolean {
  const functions = body.filter((node) => node.kind === 'def');
  const takesSelf = functions.some(({ parameters }) => parameters.at(0)?.name === 'self');
  return takesSelf && functions.length === body.length;
}

function withoutHolder(text: string): string {
  const holder = parse(new Source('', text)).body.find(
    (node) => node.kind === 'class' && node.name.text === HOLDER,
  );
  if (holder === undefined) return text;
  const start = text.indexOf('\n', text.indexOf('do (', holder.start)) + 1;
  const methods = text.slice(start, text.lastIndexOf('\n', holder.end - 1)).replace(/^ {2}/gm, '');
  return text.slice(0, holder.start) + methods + text.slice(holder.end + 1);
}
