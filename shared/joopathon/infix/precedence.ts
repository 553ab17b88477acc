/** How tightly Python's expressions bind, loosest first. */
export enum Level {
  Yield,
  /** A tuple without its parentheses. */
  Tuple,
  Lambda,
  Conditional,
  Or,
  And,
  Not,
  Comparison,
  BitOr,
  BitXor,
  BitAnd,
  Shift,
  Sum,
  Product,
  Sign,
  Power,
  /** Digits, after which a period would start a fraction. */
  Int,
  Atom,
}

/** A Python expression. */
export interface Phrase {
  readonly text: string;
  readonly level: Level;
}

export function atom(text: string): Phrase {
  return { text, level: Level.Atom };
}

/** The text for a place that takes nothing looser than `least`. */
export function fitted({ text, level }: Phrase, least: Level): string {
  return level < least ? `(${text})` : text;
}

/** Only `**` groups from the right, and comparisons would chain. */
export function binary(left: Phrase, symbol: string, right: Phrase, level: Level): Phrase {
  const groupsLeft = level !== Level.Power && level !== Level.Comparison;
  const first = fitted(left, groupsLeft ? level : level + 1);
  const second = fitted(right, level === Level.Power ? Level.Sign : level + 1);
  return { text: `${first} ${symbol} ${second}`, level };
}

export function conditional(value: Phrase, test: Phrase, otherwise: Phrase): Phrase {
  const [yes, condition] = [fitted(value, Level.Or), fitted(test, Level.Or)];
  const text = `${yes} if ${condition} else ${fitted(otherwise, Level.Lambda)}`;
  return { text, level: Level.Conditional };
}

export function applied(name: string, argument: Phrase): Phrase {
  return atom(`${name}(${fitted(argument, Level.Lambda)})`);
}
