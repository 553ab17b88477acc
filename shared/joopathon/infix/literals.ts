import { stringRepr } from '../code/scalars';
import type { Literal } from '../syntax/tree';
import { atom, Level, type Phrase } from './precedence';
import type { Writer } from './writer';

export function literal(w: Writer, node: Literal): Phrase {
  const { value } = node;
  if (value === null) return atom('None');
  if (typeof value === 'boolean') return atom(value ? 'True' : 'False');
  const written = w.source.slice(node);
  if (typeof value === 'string') {
    const isRaw = written === `$r"${value}"` && !/\p{Cc}|\\$/u.test(value);
    return atom(isRaw ? written.slice(1) : quoted(value));
  }
  const text = written.replace(/l$/i, '').replace(/^(-?)0+(?=\d)/, '$1');
  if (text.startsWith('-')) return { text, level: Level.Sign };
  return { text, level: /^\d+$/.test(text) ? Level.Int : Level.Atom };
}

/** Python's escapes are ours, but for that of `}`. */
export function quoted(text: string): string {
  return stringRepr(text).replace(/\\./g, (escape) => (escape === '\\}' ? '}' : escape));
}
