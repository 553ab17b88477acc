import { escapedCode, NUMERIC_ESCAPE, SIMPLE_ESCAPES } from '../../code/escapes';
import { PythonSyntaxError, type Concrete } from './concrete';
import { foreign, readItems } from './expressions';
import type { Expression, Field, Template, Text } from './tree';

const ESCAPE = new RegExp(String.raw`\\(?:(${NUMERIC_ESCAPE.source})|[^])`, 'g');

function unescape(text: string, node: Concrete): string {
  return text.replace(ESCAPE, (escape, digits: string | undefined) => {
    const letter = escape[1];
    if (letter === '\n') return '';
    if (!digits && !'xuU'.includes(letter))
      return (letter !== '}' && SIMPLE_ESCAPES[letter]) || escape;
    const code = digits ? escapedCode(digits) : Infinity;
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    throw new PythonSyntaxError(node.span, 'this string has an escape that is not valid');
  });
}

/** Strings that stand side by side are one. */
export function readStrings(whole: Concrete, pieces: readonly Concrete[]): Expression {
  const parts: (Text | Field)[] = [];
  for (const piece of pieces) {
    const [opening, prefix, quote] = /^(\w*)("""|'''|"|')/.exec(piece.text)!;
    if (piece.text.length < opening.length + quote.length || !piece.text.endsWith(quote)) {
      throw new PythonSyntaxError(piece.span, 'this string has no end');
    }
    if (/b/i.test(prefix)) return foreign(whole, 'bytes', 'use a str, or a list of ints');
    const isRaw = /r/i.test(prefix);
    if (!isRaw && /(?<!\\)\\N\{/.test(piece.text)) {
      return foreign(whole, 'a character by its name', 'write the character, or its \\u escape');
    }
    const decode = (text: string): string => {
      const plain = piece.type === 'FormatString' ? text.replace(/([{}])\1/g, '$1') : text;
      return isRaw ? plain : unescape(plain, piece);
    };
    parts.push(...readParts(piece, opening.length, quote.length, decode));
  }
  if (parts.some(({ kind }) => kind === 'field')) return { kind: 'template', ...whole.span, parts };
  return { kind: 'text', ...whole.span, value: parts.map(({ value }) => value as string).join('') };
}

function readParts(
  node: Concrete,
  opening: number,
  closing: number,
  decode: (text: string) => string,
): (Text | Field)[] {
  const parts: (Text | Field)[] = [];
  let start = node.start + opening;
  const takeText = (end: number, more = ''): void => {
    const value = decode(node.source.slice(start, end)) + more;
    if (value !== '') parts.push({ kind: 'text', start, end, value });
  };
  for (const child of node.children.filter(({ type }) => type === 'FormatReplacement')) {
    const ending = child.children.find(({ type }) =>
      /^(FormatConversion|FormatSpec|\})$/.test(type),
    );
    const label = node.source.slice(child.start + 1, ending?.start);
    takeText(child.start, child.child('FormatSelfDoc') ? label : '');
    parts.push(readField(child, decode));
    start = child.end;
  }
  takeText(node.end - closing);
  return parts;
}

function readField(node: Concrete, decode: (text: string) => string): Field {
  const isMark = ({ type }: Concrete): boolean =>
    /^(Format(SelfDoc|Conversion|Spec)|[{}])$/.test(type);
  const given = node.child('FormatSpec');
  const specification: Template | null = given
    ? { kind: 'template', ...given.span, parts: readParts(given, 1, 0, decode) }
    : null;
  const implied = node.child('FormatSelfDoc') && !given ? 'r' : null;
  return {
    kind: 'field',
    ...node.span,
    value: readItems(node.children.filter((child) => !isMark(child))),
    conversion: node.child('FormatConversion')?.text[1] ?? implied,
    specification,
  };
}
