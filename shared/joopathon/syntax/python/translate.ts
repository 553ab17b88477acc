/**
 * Rewrites a line of Python, or of something between Python and Joopathon, for use in a hint.
 * It is a guess, and the parser checks a statement before it is shown.
 */
import { isReserved } from '../keywords';
import { findOperator } from '../operators';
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
}

/** The prefix form of a word such as `a.b`, or null if there is no sure one. */
export function translateExpression(word: string): string | null {
  if (word.length > LONGEST_TRANSLATION) return null;
  return attempt(splitStatement(word), (translator) => {
    const text = translator.expression();
    return translator.isDone && text !== word ? text : null;
  });
}

/** The first statement of a line, or null if there is no sure translation. */
export function translateStatement(line: string): Translation | null {
  const pieces = splitStatement(line);
  const last = pieces.at(-1);
  if (last === undefined || last.end >= LONGEST_TRANSLATION) return null;
  const endsInColon = last.text === ':';
  const text = attempt(endsInColon ? pieces.slice(0, -1) : pieces, statement);
  return text === null ? null : { text, length: last.end, endsInColon };
}

function attempt(
  pieces: readonly Piece[],
  translate: (translator: ExpressionTranslator) => string | null,
): string | null {
  try {
    return translate(new ExpressionTranslator(pieces));
  } catch (error) {
    if (error instanceof Untranslatable) return null;
    throw error;
  }
}

/** What other languages write before a new variable. */
const DECLARING_WORDS = /^(let|const|local|int|long|float|double|bool|boolean|str|[sS]tring)$/;

function statement(translator: ExpressionTranslator): string | null {
  if (DECLARING_WORDS.test(translator.peek()) && translator.peek(2) === '=') translator.take();
  const first = FOREIGN_KEYWORDS.get(translator.peek()) ?? translator.peek();
  if (!isReserved(first) || first === 'self' || first === 'super')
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
      const operands = translator.sequence(isCall ? ')' : '');
      return translator.isDone ? [isCall ? 'println' : first, ...operands].join(' ') : null;
    }
    case 'return':
      return `return ${oneValue(translator.sequence())}`.trimEnd();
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
  const names = [translator.operand()];
  while (translator.accept(',')) names.push(translator.operand());
  if (!translator.accept('in')) throw new Untranslatable();
  return `for ${oneValue(names)} in ${translator.sequence().join(' ')}`;
}

/** An assignment or a call. */
function plainStatement(translator: ExpressionTranslator): string | null {
  const targets = [translator.expression()];
  while (translator.accept(',')) targets.push(translator.expression());
  const target = oneValue(targets);
  if (findOperator(translator.peek())?.role === 'assignment') {
    const operator = translator.take().text;
    const value = oneValue(translator.sequence());
    return `${operator === '=' ? 'set' : operator} ${target} ${value}`.trimEnd();
  }
  if (targets.length > 1) return null;
  const head = /^\(?(\S*)/.exec(target)?.[1] ?? '';
  const isValue = /^["\d]/.test(head) || findOperator(head)?.role === 'expression';
  if (isValue) return translator.isDone ? `println ${target}` : null;
  if (!target.startsWith('(')) return [target, ...translator.sequence()].join(' ');
  return translator.isDone ? target.slice(1, -1) : null;
}

function oneValue(values: readonly string[]): string {
  return values.length > 1 ? form('tuple', ...values) : values.join('');
}
