/** Reads a pattern in Python's syntax. */
import { fail } from '../../../runtime/exceptions';
import { ALPHABET_FLAGS, Flag, FLAG_LETTERS } from './flags';
import { Groups } from './groups';
import { GROUP_ESCAPE, OCTAL_ESCAPE, Reader } from './reader';
import { dot, readEscape, readSet, setOf } from './sets';
import { widthOf, type Node, type Place, type Tree } from './tree';

/** Every later pass recurses, and so does the host's own compiler. */
const MAX_NESTING = 200;
const MAX_COUNT = 2 ** 32 - 2;

const COMMENT = /\(\?#(?:[^)\\]|\\[^])*\)/y;
const VERBOSE_FILLER = /[ \t-\r]+|#(?:[^\n\\]|\\[^])*/y;
const GLOBAL_FLAGS = /\(\?([a-zA-OQ-Z]+)\)/y;
const SCOPED_FLAGS = /([a-zA-OQ-Z]*)(?:-([a-zA-Z]+))?:/y;
const LOOK = /(<?)([=!])/y;
const QUANTIFIER = /([*+?])|\{(?!\})(\d*)(,?)(\d*)\}/y;
const ESCAPED_ANCHORS: Readonly<Record<string, Place | undefined>> = {
  A: 'start',
  Z: 'end',
  b: 'boundary',
  B: 'no boundary',
};

export function parsePattern(source: string, flags: number): Tree {
  return new Parser(source, flags).tree();
}

class Parser {
  private readonly reader: Reader;
  private readonly groups: Groups;
  private depth = 0;
  /** A condition may name a group that comes later. */
  private readonly conditions: [group: number, offset: number][] = [];

  constructor(
    source: string,
    private flags: number,
  ) {
    this.reader = new Reader(source);
    this.groups = new Groups(this.reader);
  }

  tree(): Tree {
    const { reader, groups } = this;
    for (let found; this.skipFiller(), (found = reader.take(GLOBAL_FLAGS));) {
      this.flags |= this.flagsOf(found[1], found.index);
    }
    const root = this.choice();
    if ((this.flags & ALPHABET_FLAGS) === ALPHABET_FLAGS) {
      fail('ValueError', 'the flags ASCII and UNICODE exclude each other');
    }
    if (!reader.isAtEnd) reader.refuse('the ) closes nothing', reader.at);
    for (const [group, offset] of this.conditions) groups.checkExists(group, offset);
    return {
      root,
      flags: this.isAscii ? this.flags : this.flags | Flag.UNICODE,
      groupCount: groups.count,
      groupNames: groups.names,
      closingOrder: [...groups.widths.keys()],
    };
  }

  private get isAscii(): boolean {
    return (this.flags & Flag.ASCII) !== 0;
  }

  private skipFiller(): void {
    const { reader } = this;
    while (reader.take(COMMENT) || (this.flags & Flag.VERBOSE && reader.take(VERBOSE_FILLER)));
  }

  private choice(): Node {
    const parts = [this.sequence()];
    while (this.reader.skip('|')) parts.push(this.sequence());
    return parts.length === 1 ? parts[0] : { kind: 'choice', parts };
  }

  private sequence(): Node {
    const { reader } = this;
    const parts: Node[] = [];
    let isRepeated = false;
    for (;;) {
      this.skipFiller();
      if (reader.isAtEnd || reader.sees('|') || reader.sees(')')) break;
      const quantifier = reader.take(QUANTIFIER);
      if (quantifier && isRepeated) {
        reader.refuse('a repeat cannot be repeated unless it is in a group', quantifier.index);
      }
      parts.push(quantifier ? this.repeat(parts.pop(), quantifier) : this.atom());
      isRepeated = quantifier !== null;
    }
    return { kind: 'sequence', parts };
  }

  private repeat(body: Node | undefined, quantifier: RegExpExecArray): Node {
    const reader: Reader = this.reader;
    const [written, symbol, least, comma, most] = quantifier;
    const min = symbol ? Number(symbol === '+') : Number(least);
    const max = symbol === '?' ? 1 : comma === '' ? min : most ? Number(most) : Infinity;
    if (min > MAX_COUNT || (most && max > MAX_COUNT)) {
      fail('OverflowError', `a repeat counts to at most ${MAX_COUNT}`);
    }
    if (max < min) reader.refuse(`${written} counts down`, quantifier.index + 1);
    if (!body || body.kind === 'anchor') {
      reader.refuse(`the ${written} has nothing to repeat`, quantifier.index);
    }
    if (!reader.skip('+')) return { kind: 'repeat', body, min, max, isLazy: reader.skip('?') };
    const round: Node = body.kind === 'set' ? body : { kind: 'atomic', body };
    return { kind: 'atomic', body: { kind: 'repeat', body: round, min, max, isLazy: false } };
  }

  private atom(): Node {
    const { reader, flags } = this;
    if (reader.skip('\\')) return this.escape();
    if (reader.skip('[')) return readSet(reader, flags);
    if (reader.skip('.')) return dot(flags);
    if (reader.skip('^')) return this.anchor(flags & Flag.MULTILINE ? 'line start' : 'start');
    if (reader.skip('$')) return this.anchor(flags & Flag.MULTILINE ? 'line end' : 'last line end');
    return reader.sees('(') ? this.parenthesized() : setOf(reader.next().codePointAt(0)!, flags);
  }

  private anchor(place: Place): Node {
    return { kind: 'anchor', place, isAscii: this.isAscii };
  }

  private escape(): Node {
    const { reader, flags } = this;
    if (ESCAPED_ANCHORS[reader.text[reader.at]])
      return this.anchor(ESCAPED_ANCHORS[reader.next()]!);
    const code = reader.octal(OCTAL_ESCAPE);
    if (code !== null) return setOf(code, flags);
    const group = reader.take(GROUP_ESCAPE);
    return group ? this.reference(Number(group[0]), group.index) : setOf(readEscape(reader), flags);
  }

  private reference(group: number, offset: number): Node {
    const width = this.groups.referTo(group, offset);
    const ignoresCase = (this.flags & Flag.IGNORECASE) !== 0;
    return { kind: 'reference', group, width, ignoresCase, isAscii: this.isAscii };
  }

  private parenthesized(): Node {
    const { reader } = this;
    const start = reader.at;
    if (reader.take(GLOBAL_FLAGS)) {
      reader.refuse('flags for the whole pattern must stand at its start', start);
    }
    if (reader.skip('(?P=')) {
      return this.reference(this.groups.named(reader.name(')'), start + 4), start + 4);
    }
    if (++this.depth > MAX_NESTING) {
      reader.refuse(`more than ${MAX_NESTING} groups are nested`, start);
    }
    reader.skip('(');
    const node = reader.skip('?') ? this.extension(start) : this.group(null, start);
    if (!reader.skip(')')) reader.refuse('the ( is never closed', start);
    this.depth--;
    return node;
  }

  private group(name: string | null, offset: number): Node {
    const group = this.groups.open(name, offset);
    const body = this.choice();
    this.groups.widths.set(group, widthOf(body));
    return { kind: 'group', body, group };
  }

  /** What follows a `(?`. */
  private extension(start: number): Node {
    const { reader } = this;
    if (reader.skip('P<')) return this.group(reader.name('>'), start + 4);
    if (reader.skip('>')) return { kind: 'atomic', body: this.choice() };
    if (reader.skip('(')) return this.condition();
    const look = reader.take(LOOK);
    if (look) return this.look(look[1] === '<', look[2] === '!', start);
    const flags = reader.take(SCOPED_FLAGS);
    if (flags) return this.withFlags(flags[1], flags[2] ?? '', start);
    if (reader.sees('#')) reader.refuse('the comment is never closed', start);
    if (reader.sees('<')) reader.refuse('a named group starts with (?P<', start + 1);
    return reader.refuse(`no kind of group starts with (?${reader.next()}`, start + 1);
  }

  private look(isBehind: boolean, isNegated: boolean, start: number): Node {
    const { groups } = this;
    const outer = groups.beforeLookbehind;
    if (isBehind) groups.beforeLookbehind = Math.min(outer, groups.count);
    const body = this.choice();
    groups.beforeLookbehind = outer;
    const [least, most] = isBehind ? widthOf(body) : [0, 0];
    if (least !== most || most > MAX_COUNT) {
      this.reader.refuse('a lookbehind must have a fixed width', start);
    }
    return { kind: 'look', body, isBehind, isNegated, distance: least };
  }

  private condition(): Node {
    const { reader, groups } = this;
    const offset = reader.at;
    const name = reader.name(')');
    const group = /^\d+$/.test(name) ? Number(name) : groups.named(name, offset);
    if (groups.beforeLookbehind < Infinity) groups.referTo(group, offset);
    this.conditions.push([group, offset]);
    const yes = this.sequence();
    const no: Node = reader.skip('|') ? this.sequence() : { kind: 'sequence', parts: [] };
    if (reader.sees('|')) reader.refuse('a condition has at most two branches', reader.at);
    return { kind: 'condition', group, parts: [yes, no] };
  }

  private withFlags(added: string, removed: string, start: number): Node {
    const outer = this.flags;
    const [on, off] = [this.flagsOf(added, start), this.flagsOf(removed, start)];
    if (on & off) this.reader.refuse('a flag is turned both on and off', start);
    if (off & ALPHABET_FLAGS) this.reader.refuse('the flags a and u cannot be turned off', start);
    this.flags = ((on & ALPHABET_FLAGS ? outer & ~ALPHABET_FLAGS : outer) | on) & ~off;
    const body = this.choice();
    this.flags = outer;
    return body;
  }

  private flagsOf(letters: string, offset: number): number {
    const { reader } = this;
    let flags = 0;
    for (const letter of letters) {
      flags |= FLAG_LETTERS[letter] ?? reader.refuse(`${letter} is no flag; use aimsux`, offset);
    }
    if ((flags & ALPHABET_FLAGS) === ALPHABET_FLAGS) {
      reader.refuse('the flags a and u exclude each other', offset);
    }
    return flags;
  }
}
