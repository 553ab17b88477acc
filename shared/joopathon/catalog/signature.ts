/**
 * How a call looks, as in `(split [sep=] [maxsplit=])`. A usage without parentheses is no call.
 *
 *   x      given by position          =x   optional, and given only by name
 *   x=     by position or by name     =…   any other keyword arguments
 *   [x]    optional, as is [x=]       x…   any number of positional arguments
 */

export interface Shape {
  /** The positional parameters as the usage writes them, such as `[digits]`. */
  readonly parameters: readonly string[];
  /** For each of those but an `x…`, the name by which it may be given, or null. */
  readonly names: readonly (string | null)[];
  /** The parameters that are given only by name. */
  readonly keywords: readonly string[];
  readonly takesAnyKeyword: boolean;
  readonly minArguments: number;
  readonly maxArguments: number;
}

const ANY_KEYWORD = '=…';

/** A run uses few of these, so each reads its usage only when asked. */
export class Signature {
  readonly name: string;
  private known: Shape | null = null;

  constructor(
    readonly usage: string,
    readonly help: string,
  ) {
    this.name = this.isCall ? usage.slice(1, usage.indexOf(' ')) : usage;
  }

  get isCall(): boolean {
    return this.usage[0] === '(';
  }

  get shape(): Shape {
    return (this.known ??= shapeOf(this.usage));
  }

  get minArguments(): number {
    return this.shape.minArguments;
  }

  get maxArguments(): number {
    return this.shape.maxArguments;
  }

  /** Every name by which an argument may be given. */
  get argumentNames(): string[] {
    return [...this.shape.names, ...this.shape.keywords].filter((name) => name !== null);
  }
}

function shapeOf(usage: string): Shape {
  const words = usage.slice(0, -1).split(' ').slice(1);
  const parameters = words.filter((word) => !word.startsWith('='));
  const single = parameters.filter((word) => !word.endsWith('…'));
  const keywords = words.filter((word) => word.startsWith('=') && word !== ANY_KEYWORD);
  return {
    parameters,
    names: single.map((word) => (word.includes('=') ? word.replace(/[[\]=]/g, '') : null)),
    keywords: keywords.map((word) => word.slice(1)),
    takesAnyKeyword: words.includes(ANY_KEYWORD),
    minArguments: single.filter((word) => !word.startsWith('[')).length,
    maxArguments: single.length < parameters.length ? Infinity : single.length,
  };
}
