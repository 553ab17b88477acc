/**
 * A row of the catalog: its number, how a call looks, and what it does.
 *
 * In the usage, `[x]` is optional, `x…` is any number of arguments and `=x` a keyword argument.
 * A usage without parentheses is a constant. Byte code stores the number, so it never changes.
 */
export type Row = readonly [number: number, usage: string, help: string];

interface Shape {
  readonly parameters: readonly string[];
  readonly keywords: readonly string[];
  readonly minArguments: number;
  readonly maxArguments: number;
}

/** A run uses few of these, so each reads its usage only when asked. */
export class Signature implements Shape {
  readonly name: string;
  private known: Shape | null = null;

  constructor(
    readonly usage: string,
    readonly help: string,
  ) {
    this.name = usage[0] === '(' ? usage.slice(1, usage.indexOf(' ')) : usage;
  }

  /** The positional parameters as the usage writes them, such as `[digits]`. */
  get parameters(): readonly string[] {
    return this.shape.parameters;
  }

  get keywords(): readonly string[] {
    return this.shape.keywords;
  }

  get minArguments(): number {
    return this.shape.minArguments;
  }

  get maxArguments(): number {
    return this.shape.maxArguments;
  }

  private get shape(): Shape {
    return (this.known ??= shapeOf(this.usage));
  }
}

function shapeOf(usage: string): Shape {
  const words = usage.slice(0, -1).split(' ').slice(1);
  const parameters = words.filter((word) => !word.startsWith('='));
  const keywords = words.filter((word) => word.startsWith('=')).map((word) => word.slice(1));
  const required = parameters.filter((word) => !word.startsWith('[') && !word.endsWith('…'));
  const isOpenEnded = parameters.some((word) => word.endsWith('…'));
  const maxArguments = isOpenEnded ? Infinity : parameters.length;
  return { parameters, keywords, minArguments: required.length, maxArguments };
}
