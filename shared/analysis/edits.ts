/** The changes to source text that quick fixes and code actions offer. */
import { Op } from '../code/op';
import { operatorOf } from '../syntax/operators';
import { scan } from '../syntax/scanner';
import type { Assignment, FunctionDefinition, Lambda, StartUp, SyntaxTree } from '../syntax/tree';
import type { Fix, TextEdit } from '../text/diagnostic';
import { Source } from '../text/source';
import type { ClassBinding, Method } from './bindings';

const INDENT = '  ';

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
  const heading = { start: node.start, end: node.body?.start ?? node.end };
  const tokens = scan(new Source(source.path, source.slice(heading)));
  const outerDepth = node.kind === 'lambda' ? 1 : 0;
  let depth = 0;
  let opener = '';
  // Where a new clause goes: after the header, and a `gvar` after the `var`.
  let place = node.kind === 'gdefun' ? tokens.end(0) : -1;
  for (let at = 0; at < tokens.count; at++) {
    const text = tokens.text(at);
    if (text === '(' && depth++ === outerDepth && at + 1 < tokens.count) {
      opener = tokens.text(at + 1);
    } else if (text === ')' && --depth === outerDepth) {
      if (opener === clause) return insertion(node.start + tokens.start(at), ` ${name}`);
      if (place < 0 || opener === 'var') place = tokens.end(at);
    }
  }
  return insertion(place < 0 ? heading.end : node.start + place, ` (${clause} ${name})`);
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

  const first = body[0]?.start ?? 0;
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
  const kept = source.text.slice(node.start, closing).trimEnd();
  const outer = indentationAt(source, node.start);
  const lines = methods.flat().map((line) => `\n${outer}${INDENT}${line}`);
  const edits = [
    {
      span: { start: node.start + kept.length, end: closing },
      text: `${lines.join('')}\n${outer}`,
    },
  ];

  const last = node.methods.at(-1);
  const after = last && scan(new Source(source.path, source.text.slice(last.end, closing)));
  if (last && after) {
    const texts = Array.from({ length: after.count }, (_, at) => after.text(at));
    if (!texts.includes(';')) edits.unshift(insertion(last.end, ';'));
  }
  return { title, edits };
}

/** Rewrites an assignment to a guarded field as a call of its setter, where that is plain to do. */
export function useSetterFix(source: Source, assignment: Assignment, setter: string): Fix[] {
  const { op, target } = assignment;
  if (target.kind !== 'name' && target.kind !== 'member') return [];
  const old = source.slice(target);
  const given = assignment.value === null ? null : source.slice(assignment.value);
  let value = given ?? 'null';
  if (op === Op.Increment || op === Op.Decrement) {
    value = `(${op === Op.Increment ? '+' : '-'} ${old} 1)`;
  } else if (op !== Op.Assign && op !== Op.Delete) {
    value = `(${operatorOf(op)?.symbol?.slice(0, -1)} ${old} ${value})`;
  }

  let text = `${setter} ${value}`;
  if (target.kind === 'member') {
    const end = target.steps.at(-2)?.end ?? target.object.end;
    text = `: ${source.slice({ start: target.object.start, end })} (${text})`;
  }
  return [{ title: `Use the setter \`${setter}\``, edits: [{ span: assignment, text }] }];
}
