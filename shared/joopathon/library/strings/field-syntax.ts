/** Reads a template such as `{name.size[0]!r:>{width}}`. */
import type { Span } from '../../../text/source';
import { toInt, type Int } from '../../code/scalars';
import { fail } from '../../runtime/exceptions';
import { checkItemCount } from '../../runtime/limits';
import { Memo } from '../../runtime/memo';
import { toStr, type Str } from '../../runtime/strings';

/** A position or a name. */
type Key = Int | Str;

export type Step = { readonly member: string } | { readonly item: Key };

export class Field {
  constructor(
    readonly argument: Key,
    readonly steps: readonly Step[],
    /** The letter after a `!`. */
    readonly conversion: string | undefined,
    /** In pieces if it has fields of its own. */
    readonly specification: string | readonly Piece[],
  ) {}
}

export type Piece = Str | Field;

const TEXT = /[^{}]+|\{\{|\}\}/y;
const HEAD = /\{([^.[!:{}]*)((?:\.[^.[!:{}]+|\[[^\]]+\])*)(?:!([rsa]))?(?::|(?=\}))/y;
const STEP = /\.([^.[]+)|\[([^\]]+)\]/g;

export const templates = new Memo((text) => new FieldReader().pieces(text, true));

/** Where a text names the members that it would read if it were a template. */
export function memberSpansInFields(text: string): Span[] {
  return [...text.matchAll(/\{[^{}:!\\]*/g)].flatMap(({ 0: head, index: headStart }) =>
    Array.from(head.matchAll(/(?<=\.)[^.[]+/g), ({ 0: name, index }) => {
      return { start: headStart + index, end: headStart + index + name.length };
    }),
  );
}

export function membersInFields(text: string): string[] {
  return memberSpansInFields(text).map(({ start, end }) => text.slice(start, end));
}

class FieldReader {
  private unnumbered = 0;
  private hasNumbered = false;

  pieces(text: string, isOutermost: boolean): Piece[] {
    const pieces: Piece[] = [];
    for (let at = 0; at < text.length; checkItemCount(pieces.length)) {
      TEXT.lastIndex = HEAD.lastIndex = at;
      const [plain] = TEXT.exec(text) ?? [];
      if (plain !== undefined) {
        pieces.push(plain === '{{' || plain === '}}' ? plain[0] : toStr(plain));
        at += plain.length;
        continue;
      }
      const head = HEAD.exec(text) ?? refuse(text, at);
      const start = at + head[0].length;
      const end = closingBrace(text, start) ?? refuse(text, at);
      pieces.push(this.field(head, text.slice(start, end), isOutermost));
      at = end + 1;
    }
    return pieces;
  }

  private field(
    [, name, path, conversion]: string[],
    specification: string,
    mayNest: boolean,
  ): Field {
    const argument = name === '' ? this.unnumbered++ : keyOf(name);
    this.hasNumbered ||= /^\d+$/.test(name);
    if (this.hasNumbered && this.unnumbered > 0) {
      fail('ValueError', 'a template must number all of its fields, or none');
    }
    const steps = Array.from(path.matchAll(STEP), ([, member, item]) =>
      member === undefined ? { item: keyOf(item) } : { member },
    );
    if (!specification.includes('{')) return new Field(argument, steps, conversion, specification);
    if (!mayNest) fail('ValueError', 'a field within a field cannot hold another');
    return new Field(argument, steps, conversion, this.pieces(specification, false));
  }
}

function keyOf(text: string): Key {
  return /^\d+$/.test(text) ? toInt(BigInt(text)) : toStr(text);
}

function closingBrace(text: string, start: number): number | null {
  for (let at = start, depth = 1; at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return null;
}

function refuse(text: string, at: number): never {
  const [brace, index] = [text[at], toStr(text.slice(0, at)).length];
  const fault = brace === '}' ? 'closes nothing' : 'starts no field such as {name!r:>8}';
  return fail('ValueError', `the ${brace} at ${index} ${fault}; double it for the brace itself`);
}
