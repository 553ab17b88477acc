/**
 * Rewrites a line of Python, or of something between Python and Joopathon, for use in a hint.
 * Where the meaning is in doubt there is no translation, and the parser checks any that is shown.
 */
import { isReserved } from '../lexer/keywords';
import { findOperator } from '../lexer/operators';
import { KNOWN_WORDS } from '../lexer/words';
import { ExpressionTranslator, form, Untranslatable } from './expressions';
import { splitStatement, type Piece } from './pieces';

/** No longer text is translated. This also bounds how deep the translator recurses. */
export const LONGEST_TRANSLATION = 200;

/** What other languages call Joopathon's keywords. */
export const FOREIGN_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ['def', 'defun'],
  ['function', 'defun'],
  ['finally', 'eotry'],
  ['catch', 'except'],
  ['elseif', 'elif'],
  ['elsif', 'elif'],
  ['match', 'switch'],
  ['default', 'else'],
]);

export interface Translation {
  /** The statement without its `;`, or the head of one that has a block. */
  readonly text: string;
  /** How much of the line it stands for. */
  readonly length: number;
  readonly endsInColon: boolean;
  /** It shows a value that the line only worked out, so it is advice and no fix. */
  readonly addsPrinting: boolean;
}

/** The prefix form of a word such as `a.b`, or null if there is no sure one. */
export function translateExpression(word: string, file: string): string | null {
  if (word.length > LONGEST_TRANSLATION) return null;
  return translated(splitStatement(word), file, (translator) => {
    const text = translator.expression();
    return translator.isDone && text !== word ? text : null;
  });
}

/** The first statement of a line, or null if there is no sure translation. */
export function translateStatement(line: string, file: string): Translation | null {
  const pieces = splitStatement(line);
  const last = pieces.at(-1);
  if (last === undefined || last.end >= LONGEST_TRANSLATION) return null;
  const endsInColon = last.text === ':';
  const text = translated(endsInColon ? pieces.slice(0, -1) : pieces, file, statement);
  if (text === null) return null;
  const addsPrinting = text.startsWith('println ') && !pieces[0].text.startsWith('print');
  return { text, length: last.end, endsInColon, addsPrinting };
}

function translated(
  pieces: readonly Piece[],
  file: string,
  translate: (translator: ExpressionTranslator) => string | null,
): string | null {
  try {
    return translate(new ExpressionTranslator(pieces, (word) => maySubtract(word, file)));
  } catch (error) {
    if (error instanceof Untranslatable) return null;
    throw error;
  }
}

/** `n-1` may be, and so may `width-margin` where the file has each word by itself. */
function maySubtract(word: string, file: string): boolean {
  const parts = word.split('-');
  if (parts.length === 1) return false;
  const standsAlone = (part: string): boolean =>
    new RegExp(`(?<![\\p{L}\\d_-])${part}(?![\\p{L}\\d_-])`, 'u').test(file);
  const isOperand = (part: string): boolean =>
    /^\d/.test(part) || part.length === 1 || KNOWN_WORDS.has(part) || standsAlone(part);
  return /-\d/.test(word) || parts.every(isOperand);
}

/** What other languages write before a new variable. */
const DECLARING_WORDS = /^(let|const|local|int|long|float|double|bool|boolean|str|[sS]tring)$/;

function statement(translator: ExpressionTranslator): string | null {
  if (DECLARING_WORDS.test(translator.peek()) && translator.peek(2) === '=') translator.take();
  const first = FOREIGN_KEYWORDS.get(translator.peek()) ?? translator.peek();
  if (first === 'with' && translator.peek(1) !== '=') return withHead(translator);
  if (first === 'yield' && translator.peek(1) !== '=') return yieldStatement(translator);
  if (!isReserved(first) || translator.atStars || first === 'self' || first === 'super')
    return plainStatement(translator);
  translator.take();
  switch (first) {
    case 'defun':
      return `defun ${translator
        .sequence()
        .join(' ')
        .replace(/^(\(\S+) self\b/, '$1')}`;
    case 'class':
      return classHead(translator);
    case 'raise':
      return raiseStatement(translator);
    case 'for':
      return forHead(translator);
    case 'print':
    case 'println': {
      // Python's print ends the line.
      const isCall = translator.atGlued('(') && translator.accept('(');
      const operands = isCall ? translator.listed(')') : translator.sequence();
      return translator.isDone ? [isCall ? 'println' : first, ...operands].join(' ') : null;
    }
    case 'return':
      return translator.isDone ? 'return' : `return ${translator.value()}`;
    case 'var':
      return plainStatement(translator);
  }
  if (findOperator(first)?.role !== 'assignment')
    return [first, ...translator.sequence()].join(' ');
  const target = translator.operand();
  translator.accept('=');
  return [first, target, ...translator.sequence()].join(' ');
}

/** `B(A)`, `B (A)` and `B extends A` all name a base. */
function classHead(translator: ExpressionTranslator): string {
  const head = translator.sequence().join(' ');
  const bare = head.replace(/^\((.*)\)$/, '$1').replace(/^(\S+) extends /, '$1 ');
  return `class ${bare.replace(/^(\S+) \(([^\s()]+)\)/, '$1 $2')}`;
}

function raiseStatement(translator: ExpressionTranslator): string {
  const parts = translator.sequence();
  const isBareCall = parts.length > 1 && !parts.includes('from');
  return ['raise', ...(isBareCall ? [form(...parts)] : parts)].join(' ');
}

function forHead(translator: ExpressionTranslator): string {
  return `for ${translator.loopNames()} ${translator.sequence().join(' ')}`;
}

/** Several managers would need a `with` each. */
function withHead(translator: ExpressionTranslator): string | null {
  const words = [translator.take().text, translator.expression()];
  if (translator.accept('as')) words.push('as', translator.operand());
  return translator.isDone ? words.join(' ') : null;
}

function yieldStatement(translator: ExpressionTranslator): string {
  const words = [translator.take().text, ...(translator.accept('from') ? ['from'] : [])];
  return [...words, ...(translator.isDone ? [] : [translator.value()])].join(' ');
}

/** An assignment or a call. */
function plainStatement(translator: ExpressionTranslator): string | null {
  const targets = [translator.item()];
  while (translator.accept(',')) targets.push(translator.item());
  const target = oneValue(targets);
  if (findOperator(translator.peek())?.role === 'assignment') {
    const operator = translator.take().text;
    if (translator.isDone) return `${operator} ${target}`;
    const value = translator.value();
    if (operator !== '=') return `${operator} ${target} ${value}`;
    return dependsOnOrder(targets, value) ? null : `set ${target} ${value}`;
  }
  if (targets.length > 1) return null;
  const head = /^\(?(\S*)/.exec(target)?.[1] ?? '';
  // A string by itself is a docstring.
  if (head.startsWith('"')) return null;
  const isValue = /^\d/.test(head) || findOperator(head)?.role === 'expression';
  if (isValue) return translator.isDone ? `println ${target}` : null;
  if (!target.startsWith('(')) return [target, ...translator.sequence()].join(' ');
  return translator.isDone ? target.slice(1, -1) : null;
}

/** Python finds each target last, and `set` finds them all first. */
function dependsOnOrder(targets: readonly string[], value: string): boolean {
  const wordsOf = (text: string): string =>
    ` ${text.replace(/[():]/g, ' ').replace(/ +/g, ' ').trim()} `;
  const readsEarlier = targets.some((target, at) =>
    targets.slice(0, at).some((earlier) => wordsOf(target).includes(wordsOf(earlier))),
  );
  const calls = (text: string): boolean => /\((?!slice |tuple |lyst )[\p{L}_]/u.test(text);
  return readsEarlier || (targets.some(calls) && calls(value));
}

function oneValue(values: readonly string[]): string {
  return values.length > 1 ? form('tuple', ...values) : values.join('');
}
