import { lazyPattern } from '../../../text/lazy-pattern';

/** A token of text that is part Python and part Joopathon. */
export interface Piece {
  readonly kind: 'string' | 'number' | 'name' | 'symbol';
  readonly text: string;
  readonly end: number;
  /** Whether it touches the piece before it, as the `(` of `f(x)` does. */
  readonly isGlued: boolean;
}

const piecePattern = lazyPattern(
  [
    String.raw`[ \t]*(?:(?<string>(?:\$[ru])?"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`,
    String.raw`|[“”„«][^“”»"]*[“”»"]|[‘’][^‘’]*[‘’])`,
    String.raw`|(?<number>0[xXoObB]\w+|(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[lL]?)(?![\w.])`,
    String.raw`|(?<name>[\p{L}_](?:[\p{L}\p{Nd}\p{M}_]|-(?=[\p{L}\p{Nd}]))*)`,
    String.raw`|\+\+|--|(?:\*\*|//|<<|>>>?|&&|\|\||\^\^|[-+*/%&|^=!<>])=?|\S)`,
  ].join(''),
  'y',
);

/** The pieces of a line, up to where its first statement ends or opens a block. */
export function splitStatement(line: string): Piece[] {
  const pattern = piecePattern();
  const pieces: Piece[] = [];
  let depth = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(line); match !== null; match = pattern.exec(line)) {
    const text = match[0].trimStart();
    if (text === '(') depth++;
    if (text === ')') depth--;
    if (depth < 0 || text === '#' || (depth === 0 && (text === ';' || text === 'do'))) break;
    const kind = (['string', 'number', 'name'] as const).find((name) => match.groups?.[name]);
    pieces.push({
      kind: kind ?? 'symbol',
      text,
      end: pattern.lastIndex,
      isGlued: text === match[0],
    });
  }
  return pieces;
}
