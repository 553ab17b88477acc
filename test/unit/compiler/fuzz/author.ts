import { Twister } from '../../../../shared/joopathon/library/modules/random/twister';

/** Most variables keep to one sort, so that inference has something to find; `any` does not. */
export const SORTS = [
  'int',
  'float',
  'str',
  'list',
  'tuple',
  'dict',
  'hashset',
  'pair',
  'object',
  'function',
  'any',
] as const;

export type Sort = (typeof SORTS)[number];

export interface Variable {
  readonly name: string;
  readonly sort: Sort;
}

export const words = (text: string) => text.split(' ');

/** The dice, and what is in sight at the place in a program that is being written. */
export class Author {
  private readonly random: Twister;
  /** How often, in a hundred, a value of the wrong sort is used. */
  sloppiness: number;
  variables: Variable[] = [];
  functions: { name: string; takes: Sort[]; gives: Sort }[] = [];
  /** The library modules that the program must import. */
  readonly modules = new Set<string>();
  loopDepth = 0;
  /** What the function around gives, if there is one. */
  result: Sort | null = null;
  /** Methods make no objects, so that none calls itself. */
  mayMakeObjects = false;

  constructor(seed: number, topic = '') {
    this.random = new Twister([seed >>> 0, ...Buffer.from(topic)]);
    this.sloppiness = this.pick([0, 0, 1, 3, 12]);
  }

  chance(percent: number): boolean {
    return this.random.bits(32) % 100 < percent;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.random.bits(32) % choices.length];
  }

  /** One of some words, which are given with spaces between. */
  word(choices: string): string {
    return this.pick(words(choices));
  }

  oneOf(...choices: (() => string)[]): string {
    return this.pick(choices)();
  }

  times(count: number, make: (at: number) => string): string[] {
    return Array.from({ length: count }, (_, at) => make(at));
  }

  variable(sort: Sort): string {
    const fitting = this.variables.filter((variable) => variable.sort === sort);
    return this.pick(fitting.length > 0 ? fitting : this.variables).name;
  }
}
