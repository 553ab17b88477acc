/**
 * A newcomer's line is often half Python and half Joopathon. This finds the parts that are Python,
 * and has the converter rewrite them. Where the two languages would disagree, there is no answer.
 */
import { Source } from '../../text/source';
import { blanked, replaceInCode } from '../convert/python/lexemes';
import { convertExpression, convertSnippet, textAlone } from '../convert/snippets';
import { isReserved } from '../syntax/lexer/keywords';
import { findOperator } from '../syntax/lexer/operators';
import { FOREIGN_KEYWORDS } from '../syntax/parser/clues';
import { parse, parseExpression } from '../syntax/parser/parse';

/** Slips that belong to neither language, each with the nearest spelling in one of them. */
const NEAR_MISSES: readonly (readonly [RegExp, string])[] = [
  [/[“„«]([^“”»"]*)[“”»"]|[‘’]([^‘’"]*)[‘’]/g, '"$1$2"'],
  [/^\((.*)\)$/, '$1'],
  [/^(?:set|var|let|const|local|int|long|float|double|bool|boolean|str|[sS]tring) (\S+ = )/, '$1'],
  [/^(\S+?) ?(\+\+|--)$/, '$2 $1'],
  [/^(?:defun|function) (?=[\w-]+\()/, 'def '],
  [/^class (\S+) (?:extends (\S+)|\(([^\s()]+)\))/, 'class $1 $2$3'],
  [/^println\(/, 'print('],
  [/^raise (\w+ ".*")$/, 'raise ($1)'],
];

/** What must come before and after the head of a clause, to make a whole statement. */
const SURROUNDINGS = new Map<string, readonly [string, string]>([
  ['elif', ['if x do () ', '']],
  ['else', ['if x do () ', '']],
  ['try', ['', ' eotry do ()']],
  ['except', ['try do () ', '']],
  ['eotry', ['try do () ', '']],
]);

/** A statement without its `;`, or the head of one that has a block. What it gives parses. */
export function rewriteStatement(written: string, hasBlock: boolean): string | null {
  const text = NEAR_MISSES.reduce((text, [slip, mend]) => text.replace(slip, mend), written).trim();
  for (const read of [asPython, asJoopathon]) {
    const rewritten = read(text, hasBlock);
    if (rewritten === null) continue;
    const [before, after] = SURROUNDINGS.get(rewritten.split(' ')[0]) ?? ['', ''];
    const whole = hasBlock ? `${before}${rewritten} do ()${after}` : rewritten;
    const { body, diagnostics } = parse(new Source('', whole));
    if (diagnostics.length === 0 && body.length === 1) return rewritten;
  }
  return null;
}

function asPython(text: string, hasBlock: boolean): string | null {
  const converted = (python: string): string | null =>
    throughConverter(python, (text) => textAlone(convertSnippet(text)));
  if (!hasBlock) return converted(text)?.replace(/;$/, '') ?? null;
  const headOf = (python: string): string | null =>
    /^(.*) do \(\);$/.exec(converted(`${python}: pass`) ?? '')?.[1] ?? null;
  if (text.startsWith('elif ')) return headOf(text.slice('el'.length))?.replace(/^/, 'el') ?? null;
  if (!text.startsWith('except')) return headOf(text);
  return headOf(`try: pass\n${text}`)?.replace('try do () ', '') ?? null;
}

/** The statement has Joopathon's shape, or that of an assignment, and some operands are Python. */
function asJoopathon(text: string): string | null {
  let [first = '', ...words] = wordsOf(text);
  if (findOperator(words.at(0) ?? '')?.role === 'assignment' && !isReserved(first)) {
    // `(f)` would be a call here, and is only `f` in Python.
    if (words.length === 2 && /^\([\w-]+\)$/.test(words[1])) return null;
    [first, words] = [words[0] === '=' ? 'set' : words[0], [first, ...words.slice(1)]];
  }
  const head = FOREIGN_KEYWORDS.get(first) ?? first;
  if (head === 'defun' || head === 'class') return [head, ...words].join(' ');
  const isAssignment = findOperator(head)?.role === 'assignment';
  const fixed = isAssignment ? 1 : head === 'for' ? words.indexOf('in') + 1 : 0;
  const takesSeveral = /^(print|println|echo)$/.test(head) || !isReserved(head);
  const before =
    head === 'for' ? loopNames(words.slice(0, fixed)) : rewriteAll(words.slice(0, fixed));
  const operands = rewriteOperands(words.slice(fixed), takesSeveral && head !== 'yield');
  return before && operands && [head, ...before, ...operands].join(' ');
}

function loopNames(words: readonly string[]): string[] | null {
  const names = words.slice(0, -1).join(' ');
  return names.includes(',') ? rewriteAll([`(${names})`, 'in']) : [...words];
}

function rewriteOperands(words: readonly string[], takesSeveral: boolean): string[] | null {
  if (words.length > 1 && findOperator(words[0])?.role === 'expression') {
    const form = rewriteOperand(`(${words.join(' ')})`);
    if (form !== null) return [form];
  }
  const python = words.join(' ');
  // `f (a, b)` passes two arguments in Python, and would pass one tuple here.
  if (
    takesSeveral &&
    words.some((word) => word[0] === '(' && wordsOf(word.slice(1, -1))[0]?.endsWith(','))
  ) {
    return null;
  }
  if (words.length < 2) return rewriteAll(words);
  const whole = throughConverter(takesSeveral ? `f(${python})` : python, convertExpression);
  if (whole === null) return rewriteAll(words);
  return [takesSeveral ? whole.slice('(f '.length, -1) : whole];
}

function rewriteAll(words: readonly string[]): string[] | null {
  const rewritten = words.flatMap((word) => rewriteOperand(word) ?? []);
  return rewritten.length === words.length ? rewritten : null;
}

/** A word, or parentheses with all that is in them. */
export function rewriteOperand(word: string): string | null {
  if (isReserved(word) || parseExpression(new Source('', word)).diagnostics.length === 0)
    return word;
  const converted = word.endsWith(',') ? null : throughConverter(word, convertExpression);
  if (converted !== null || !/^\(.*\)$/.test(word)) return converted;
  const [head = '', ...words] = wordsOf(word.slice(1, -1));
  if (head.startsWith('(') && words.length === 0) return rewriteOperand(head);
  const parts = rewriteAll([head, ...words]);
  return parts && `(${parts.join(' ')})`;
}

/** Splits at the spaces that no string or bracket holds. */
function wordsOf(text: string): string[] {
  const words: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of `${blanked(text)} `.matchAll(/[\s()[\]{}]/g)) {
    if (/\S/.test(mark)) depth += '([{'.includes(mark) ? 1 : -1;
    else if (depth === 0) {
      words.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...words, text.slice(start)].filter((word) => word !== '');
}

const PYTHON_WORDS =
  'and|as|assert|class|del|elif|else|except|for|from|if|in|is|not|or|print|raise|return|while|with|yield';

/** Valid Python, in which one who writes Joopathon may have meant something else. */
const DOUBTFUL = [
  // Two operands: `a -1`, `f *xs`, `f (x)`, `"a" "b"`.
  new RegExp(
    String.raw`(?<!\b(?:${PYTHON_WORDS}))(?<=[\p{L}\d_)\]"])\s+(?:(?:-|\*\*?)[^\s*=]|[(["])`,
    'u',
  ),
  // An operator before its operands: `- a + b`, `++ a`.
  /(?:^|[=(,[])\s*[-+*]+ /,
  // A call: `(f)`.
  /(?<![\p{L}\d_)\]])\([\p{L}_][\p{L}\d_-]*\)/u,
  // A comment: `{note}`.
  /\{[^:,]*\}(?<! for .*)/,
];

/** A letter that Python allows in a name, to stand for a hyphen. */
const HYPHEN = 'ǃ';
const PYTHON_SPELLINGS: Readonly<Record<string, string>> = {
  '-': HYPHEN,
  '&&': 'and',
  '||': 'or',
  true: 'True',
  false: 'False',
  null: 'None',
};
const OUR_SPELLINGS =
  /(?<=(?<![\p{L}\d_.])\.?[\p{L}_][\p{L}\d_]*|\.[\p{L}_][\p{L}\d_]*)-(?=\p{L})|&&|\|\||(?<![\w-])(?:true|false|null)(?![\w-])/gu;

/** On one line. Null if the converter had to make up a name, which nothing here would declare. */
function throughConverter(text: string, convert: (python: string) => string | null): string | null {
  const python = replaceInCode(text, OUR_SPELLINGS, (ours) => PYTHON_SPELLINGS[ours]);
  if (text.includes(HYPHEN) || DOUBTFUL.some((pattern) => pattern.test(blanked(python))))
    return null;
  const converted = convert(python);
  if (converted === null || /^\s*#/m.test(converted)) return null;
  const madeUp = blanked(converted).match(/\p{L}[\p{L}\d_]*(?:_(?![\p{L}\d_])|-\d+)/gu) ?? [];
  if (madeUp.some((name) => !python.includes(name))) return null;
  return converted
    .trim()
    .replace(/\n\s*(?=\))/g, '')
    .replace(/\n\s*/g, ' ')
    .replaceAll(HYPHEN, '-');
}
