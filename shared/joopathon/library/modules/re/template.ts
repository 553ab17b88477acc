/** A replacement such as `\2, \g<first>`. */
import { fail } from '../../../runtime/exceptions';
import { toStr } from '../../../runtime/strings';
import { isIdentifier } from '../../strings/letters';
import type { Found } from './found';
import { GROUP_ESCAPE, OCTAL_ESCAPE, Reader, SIMPLE_ESCAPES } from './reader';
import type { Tree } from './tree';

/** Texts, and the numbers of groups. */
export type Template = readonly (string | number)[];

const PLAIN_TEXT = /[^\\]+/y;

export function parseTemplate(text: string, tree: Tree): Template {
  if (!text.includes('\\')) return [text];
  const reader = new Reader(text);
  const pieces: (string | number)[] = [];
  while (!reader.isAtEnd) {
    const start = reader.at;
    const piece = reader.skip('\\') ? readEscape(reader, tree) : reader.take(PLAIN_TEXT)![0];
    if (typeof piece === 'number' && piece > tree.groupCount) {
      reader.refuse(`the pattern has no group ${piece}`, start + 1);
    }
    pieces.push(piece);
  }
  return pieces;
}

function readEscape(reader: Reader, tree: Tree): string | number {
  if (reader.skip('g')) return readNamedGroup(reader, tree);
  if (SIMPLE_ESCAPES[reader.text[reader.at]]) return SIMPLE_ESCAPES[reader.next()]!;
  const code = reader.octal(OCTAL_ESCAPE);
  if (code !== null) return String.fromCharCode(code);
  const group = reader.take(GROUP_ESCAPE);
  return group ? Number(group[0]) : `\\${reader.escapedLiteral()}`;
}

function readNamedGroup(reader: Reader, tree: Tree): number {
  if (!reader.skip('<')) reader.refuse('\\g needs a group in < and >', reader.at);
  const start = reader.at;
  const name = reader.name('>');
  if (/^\d+$/.test(name)) return Number(name);
  if (!isIdentifier(name)) reader.refuse(`${name} is no name for a group`, start);
  return tree.groupNames.get(name) ?? fail('IndexError', toStr(`the pattern has no group ${name}`));
}

export function expand(template: Template, found: Found): string {
  let text = '';
  for (const piece of template) text += typeof piece === 'string' ? piece : (found[piece] ?? '');
  return text;
}

/** As the host's `replace` takes it; null if it names a group that the host's cannot. */
export function hostTemplate(template: Template): string | null {
  let text = '';
  for (const piece of template) {
    if (typeof piece === 'string')
      text += piece.includes('$') ? piece.split('$').join('$$') : piece;
    else if (piece > 99) return null;
    else text += piece === 0 ? '$&' : `$${String(piece).padStart(2, '0')}`;
  }
  return text;
}
