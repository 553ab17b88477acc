/**
 * A row of the catalog: its number, how a call looks, and what it does.
 *
 * In the usage, `[x]` is optional, `x…` is any number of arguments and `=x` a keyword argument.
 * A usage without parentheses is a constant. Byte code stores the number, so it never changes.
 */
export type Row = readonly [number: number, usage: string, help: string];

export interface Signature {
  readonly name: string;
  readonly usage: string;
  readonly help: string;
  /** The positional parameters as the usage writes them, such as `[digits]`. */
  readonly parameters: readonly string[];
  readonly keywords: readonly string[];
  readonly minArguments: number;
  readonly maxArguments: number;
}

export function parseSignature(usage: string, help: string): Signature {
  const [name, ...words] = (usage.startsWith('(') ? usage.slice(1, -1) : usage).split(' ');
  const parameters = words.filter((word) => !word.startsWith('='));
  const keywords = words.filter((word) => word.startsWith('=')).map((word) => word.slice(1));
  const required = parameters.filter((word) => !word.startsWith('[') && !word.endsWith('…'));
  const isOpenEnded = parameters.some((word) => word.endsWith('…'));
  return {
    name,
    usage,
    help,
    parameters,
    keywords,
    minArguments: required.length,
    maxArguments: isOpenEnded ? Infinity : parameters.length,
  };
}
