/** The changes to source text that quick fixes and code actions offer. */
import { Op } from '../../code/op';
import { operatorOf } from '../../syntax/lexer/operators';
import { scanText } from '../../syntax/lexer/scanner';
import type {
  Assignment,
  FunctionDefinition,
  Lambda,
  StartUp,
  SyntaxTree,
} from '../../syntax/tree';
import { childrenOf, type Node } from '../../syntax/walk';
import type { Fix, TextEdit } from '../../../text/diagnostic';
import type { Source, Span } from '../../../text/source';
import type { ClassBinding, Method } from './bindings';

export const INDENT = '  ';

export function insertion(at: number, text: string): TextEdit {
  return { span: { start: at, end: at }, text };
}

export function indentationAt(source: Source, offset: number): string {
  return /^[ \t]*/.exec(source.lineText(source.lineAt(offset)))?.[0] ?? '';
}

/** Adds a name to a function's `(var …)` or `(gvar …)`, making the clause if there is none. */
export function addToClause(
  source: Source,
  node: FunctionDefinition | Lambda | StartUp,
  clause: 'var' | 'gvar',
  name: string,
): TextEdit {
  const headingEnd = node.body?.start ?? node.end;
  const tokens = scanText(source.text.slice(node.start, headingEnd));
  const outerDepth = node.kind === 'lambda' ? 1 : 0;
  let depth = 0;
  let opener: string | undefined;
  // Where a new clause goes: after the header, and a `gvar` after the `var`.
  let place = node.kind === 'gdefun' ? tokens[0].end : -1;
  for (const [at, { word, start, end }] of tokens.entries()) {
    if (word === '(' && depth++ === outerDepth) {
      opener = tokens.at(at + 1)?.word;
    } else if (word === ')' && --depth === outerDepth) {
      if (opener === clause) return insertion(node.start + start, ` ${name}`);
      if (place < 0 || opener === 'var') place = end;
    }
  }
  return insertion(place < 0 ? headingEnd : node.start + place, ` (${clause} ${name})`);
}

/** Adds a public field to a class. */
export function addFieldFix({ node, module, name: owner }: ClassBinding, name: string): Fix {
  const title = `Declare \`${name}\` as a field of \`${owner}\``;
  const last = node.vars.at(-1);
  if (last !== undefined) return { title, edits: [insertion(last.end, ` ${name}`)] };
  const lastHedron = node.does.at(-1);
  const after = lastHedron
    ? module.source.text.indexOf(')', lastHedron.end) + 1
    : (node.base ?? node.name).end;
  const empty = /^\s*\(\s*var(?=\s*\))/.exec(module.source.text.slice(after, node.end));
  const edit = empty
    ? insertion(after + empty[0].length, ` ${name}`)
    : insertion(after, ` (var ${name})`);
  return { title, edits: [edit] };
}

/** Where a file's items end: at the `)` of a module, or the end of a script. */
export function endOfItems({ source, isModule }: SyntaxTree): number {
  const closing = isModule ? scanText(source.text).findLast(({ word }) => word === ')') : undefined;
  return closing?.start ?? source.text.length;
}

/** Adds an import after the last one, or else before the first item or statement. */
export function addImportFix(tree: SyntaxTree, statement: string): Fix {
  const { source, body } = tree;
  const title = `Add \`${statement}\``;
  const last = body.findLast((node) => node.kind === 'import' || node.kind === 'from');
  if (last !== undefined) {
    const text = `;\n${indentationAt(source, last.start)}${statement}`;
    return { title, edits: [insertion(last.end, text)] };
  }

  if (body.length === 0) {
    const end = source.text.slice(0, endOfItems(tree)).trimEnd().length;
    return { title, edits: [insertion(end, `${end > 0 ? '\n' : ''}${statement};`)] };
  }

  const first = body[0].start;
  let line = source.lineAt(first);
  if (source.text.slice(source.lineSpan(line).start, first).trim() !== '') {
    return { title, edits: [insertion(first, `${statement}; `)] };
  }
  // The comment above a definition is its documentation, and stays with it.
  while (line > 1 && /^\s*#(?!!)[^}]*$/.test(source.lineText(line - 1))) line--;
  const text = `${indentationAt(source, first)}${statement};\n`;
  return { title, edits: [insertion(source.lineSpan(line).start, text)] };
}

/** A definition that fulfils an abstract method until its code is written, line by line. */
export function methodStub({ node, module, isStatic, name }: Method): string[] {
  const mark = isStatic ? ' (decor static)' : '';
  return [
    `defun ${module.source.slice(node.header)}${mark} do (`,
    `${INDENT}raise (RuntimeError "${name} is not written yet");`,
    ');',
  ];
}

/** Appends methods, each given as its lines, to the body of a class. */
export function addMethodsFix(
  title: string,
  { node, module: { source } }: ClassBinding,
  methods: readonly (readonly string[])[],
): Fix {
  const closing = source.text[node.end - 1] === ')' ? node.end - 1 : node.end;
  const outer = indentationAt(source, node.start);
  const lines = methods.flat().map((line) => `\n${outer}${INDENT}${line}`);
  const text = `${lines.join('')}\n${outer}`;
  return { title, edits: appendToList(source, node.methods.at(-1), closing, text) };
}

/** Puts text before the end of a list, and the `;` that its last item may lack. */
export function appendToList(
  source: Source,
  last: Span | undefined,
  end: number,
  text: string,
): TextEdit[] {
  const start = source.text.slice(0, end).trimEnd().length;
  const span = { start, end };
  const after = scanText(source.text.slice(last?.end ?? end, end));
  if (last === undefined || after.some(({ word }) => word === ';')) return [{ span, text }];
  return last.end === start
    ? [{ span, text: `;${text}` }]
    : [insertion(last.end, ';'), { span, text }];
}

export function useSetterFix(source: Source, assignment: Assignment, setter: string): Fix[] {
  const edits = setterCall(source, assignment, setter);
  return edits === null ? [] : [{ title: `Use the setter \`${setter}\``, edits }];
}

/**
 * Turns an assignment to a field into a call of its setter, or gives null where that would not do
 * the same. The value is left untouched, as it may hold other text to edit.
 */
export function setterCall(
  source: Source,
  assignment: Assignment,
  setter: string,
): TextEdit[] | null {
  const { op, target, value, start, end } = assignment;
  if ((target.kind !== 'name' && target.kind !== 'member') || assignment.isInLoopHead) return null;
  const isUpdate = op !== Op.Assign && op !== Op.Delete;
  let before = `${setter} `;
  let after = '';
  if (target.kind === 'member') {
    const last = target.steps.at(-2) ?? target.object;
    const object = source.slice({ start: target.object.start, end: last.end });
    // An update names the object twice, so it must take no call to find.
    if (isUpdate && callsAnything(target)) return null;
    before = `: ${object} (${before}`;
    after = ')';
  }
  if (isUpdate) {
    const step = op === Op.Increment ? '+' : '-';
    before += `(${value ? operatorOf(op)?.symbol?.slice(0, -1) : step} ${source.slice(target)} `;
    after += ')';
  }
  if (value === null) {
    return [{ span: { start, end }, text: before + (isUpdate ? '1' : 'null') + after }];
  }
  const opening = { span: { start, end: value.start }, text: before };
  return after === '' ? [opening] : [opening, insertion(end, after)];
}

function callsAnything(node: Node): boolean {
  return (
    node.kind === 'call' || node.kind === 'method-call' || childrenOf(node).some(callsAnything)
  );
}

/** Removes a part of a form, with the spaces before it. */
export function partRemoval(source: Source, { start, end }: Span): TextEdit {
  let from = start;
  while (source.text[from - 1] === ' ') from--;
  return { span: { start: from, end }, text: '' };
}

/** Removes a statement with its `;`, and its line if nothing else is on it. */
export function statementRemoval(source: Source, { start, end }: Span): TextEdit {
  const lineStart = source.lineSpan(source.lineAt(start)).start;
  const tail = /\s*;[ \t]*\n?|/y;
  tail.lastIndex = end;
  const after = tail.exec(source.text)?.[0] ?? '';
  if (!after.endsWith('\n')) return { span: { start, end: end + after.length }, text: '' };
  const isAlone = source.text.slice(lineStart, start).trim() === '';
  const span = isAlone
    ? { start: lineStart, end: end + after.length }
    : { start, end: end + after.length - 1 };
  return { span, text: '' };
}
