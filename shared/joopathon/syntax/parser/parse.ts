import type { Diagnostic } from '../../../text/diagnostic';
import { Source } from '../../../text/source';
import { MAX_ERRORS } from '../limits';
import { Cursor } from './cursor';
import { expression } from './expressions';
import { file } from './file';
import { readTokens, type TokenStream } from './token-stream';
import { unexpected } from './unexpected';
import { pointAt, type Problem } from '../problem';
import type { Expression, SyntaxTree } from '../tree';

/** Gives a tree for any text. */
export function parse(source: Source): SyntaxTree {
  return parseFile(source, true);
}

/** For text that is no file, where a first `do` begins a loop and not a module. */
export function parseScript(source: Source): SyntaxTree {
  return parseFile(source, false);
}

function parseFile(source: Source, mayBeModule: boolean): SyntaxTree {
  const stream = readTokens(source);
  const cursor = new Cursor(source, stream);
  const { isModule, body } = file(cursor, mayBeModule);
  const diagnostics = diagnosticsOf(cursor, stream, true);
  const { comments } = stream;
  const end = source.text.length;
  return { kind: 'file', start: 0, end, source, isModule, body, comments, diagnostics };
}

export interface ParsedExpression {
  readonly expression: Expression;
  readonly diagnostics: readonly Diagnostic[];
}

/** For a text that should be one expression and nothing else, such as a watch. */
export function parseExpression(source: Source): ParsedExpression {
  const stream = readTokens(source);
  const cursor = new Cursor(source, stream);
  const found = expression(cursor);
  if (!cursor.atClose) unexpected(cursor, 'the end of the expression', 'a call is written `(f x)`');
  return { expression: found, diagnostics: diagnosticsOf(cursor, stream, false) };
}

function diagnosticsOf(cursor: Cursor, stream: TokenStream, hasStatements: boolean): Diagnostic[] {
  const { source } = cursor;
  function diagnostic(severity: Diagnostic['severity'], problem: Problem): Diagnostic {
    const { span, message, hint, related, fixes } = problem;
    const place = { start: span.start, end: span.end };
    return { severity, source, span: place, message, hint, related, fixes };
  }

  const found = stream.problems.map((problem) => diagnostic('error', problem));
  // On a line whose parentheses had to be guessed, what else looks wrong may come of the guess.
  const guessedLines = new Set(found.map(({ span }) => source.lineAt(span.start)));
  for (const { severity, problem, clauseStart } of cursor.findings) {
    if (guessedLines.has(source.lineAt(problem.span.start))) continue;
    const isHabit = hasStatements && problem.isPythonHabit;
    found.push({ ...diagnostic(severity, problem), ...(isHabit && { habitStart: clauseStart }) });
  }
  if (source.warning !== null) {
    found.unshift(diagnostic('warning', { span: pointAt(0), message: source.warning }));
  }
  found.sort((a, b) => a.span.start - b.span.start);

  const firstOmitted = found.filter(({ severity }) => severity === 'error')[MAX_ERRORS];
  if (firstOmitted === undefined) return found;
  const message = `there are more than ${MAX_ERRORS} errors; those from here on are not shown`;
  const notice = diagnostic('error', { span: firstOmitted.span, message });
  return [...found.slice(0, found.indexOf(firstOmitted)), notice];
}
