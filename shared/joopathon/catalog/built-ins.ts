import type { Row } from './signature';

export const BUILT_IN_FUNCTIONS: readonly Row[] = [
  [0, '(abs x)', 'The size of a number, without its sign.'],
  [1, '(bin n)', 'An int in binary, as in "0b101".'],
  [2, '(bool [x])', 'Whether x counts as true.'],
  [3, '(chr n)', 'The character with this code point.'],
  [4, '(divmod a b)', 'A tuple of the floored quotient and the remainder.'],
  [5, '(enumerate xs [start])', 'A list of tuples, each a count and an item.'],
  [6, '(filter f xs)', 'The items for which f is true; with null for f, the true items.'],
  [7, '(float [x])', 'A number or a string as a float.'],
  [8, '(hex n)', 'An int in hexadecimal, as in "0xff".'],
  [9, '(input [prompt])', 'Shows the prompt, then reads a line.'],
  [10, '(int [x] [base])', 'A number or a string as an int, cut toward zero.'],
  [11, '(isinstance x type)', 'Whether x is of a class, hedron, enum or built-in type.'],
  [12, '(len xs)', 'The number of items or characters.'],
  [13, '(list [xs])', 'A new list of the items.'],
  [14, '(map f xs more…)', 'A list of the results of f on each item.'],
  [15, '(max x more… =key)', 'The greatest argument, or the greatest item of a lone one.'],
  [16, '(min x more… =key)', 'The least argument, or the least item of a lone one.'],
  [17, '(oct n)', 'An int in octal, as in "0o17".'],
  [18, '(ord character)', 'The code point of a character.'],
  [19, '(pow base exponent [modulus])', 'A power, or its remainder by the modulus.'],
  [20, '(range start [stop] [step])', 'The ints from start up to stop; a lone argument is stop.'],
  [21, '(repr x)', 'A value as it would be written in a program.'],
  [22, '(reversed xs)', 'A list of the items, last first.'],
  [23, '(round x [digits])', 'The nearest int, or nearest number of so many decimals.'],
  [24, '(sorted xs =key =reverse)', 'A new list of the items in order.'],
  [25, '(str [x])', 'A value as text.'],
  [26, '(sum xs [start])', 'The items added up.'],
  [27, '(zip lists…)', 'A list of tuples, each with one item from every argument.'],
  [28, '(every xs)', 'Whether all items are true.'],
  [29, '(some xs)', 'Whether any item is true.'],
  [30, '(totuple [xs])', 'A tuple of the items.'],
  [31, '(todict [pairs])', 'A new dict from a dict, or from keys with their values.'],
  [32, '(hashset [xs])', 'A new hashset of the items.'],
  [33, '(reduce f xs [start])', 'Folds the items into one value with f, from the left.'],
  [34, '(exit [status])', 'Ends the program, after its eotry blocks.'],
  [35, '(typeof x)', "The name of a value's type or class."],
  [36, '(apply f xs)', 'Calls f with the items as its arguments.'],
  [37, '(assert ok [message])', 'Raises AssertionError unless ok is true.'],
  [38, '(compile data)', 'Evaluates quoted data as an expression that sees only the built-ins.'],
  [39, '(cons head tail)', 'A new pair.'],
  [40, '(rplaca pair x)', 'Replaces the head of a pair, and yields the pair.'],
  [41, '(rplacd pair x)', 'Replaces the tail of a pair, and yields the pair.'],
  [42, '(crpath n bits x)', 'Takes n steps into pairs, from the lowest bit: 0 car, 1 cdr.'],
  [43, '(car pair)', 'The head of a pair.'],
  [44, '(cdr pair)', 'The tail of a pair.'],
  ...pairPaths(45),
];

/** `caar` to `cddddr`. */
function pairPaths(firstNumber: number): Row[] {
  const rows: Row[] = [];
  for (let length = 2; length <= 4; length++) {
    for (let bits = 0; bits < 1 << length; bits++) {
      const letters = [...bits.toString(2).padStart(length, '0')].map((bit) => 'ad'[Number(bit)]);
      const steps = letters.map((letter) => `c${letter}r`).join(' of the ');
      rows.push([firstNumber + rows.length, `(c${letters.join('')}r pair)`, `The ${steps}.`]);
    }
  }
  return rows;
}

/** Each row ends with the name of the base class. */
export const EXCEPTIONS = [
  [100, 'Exception', 'The base of all exceptions, with the fields message and cause.', null],
  [101, 'TypeError', 'A value is of the wrong type.', 'Exception'],
  [102, 'ValueError', 'A value is of the right type, but unfit.', 'Exception'],
  [103, 'AttributeError', 'A member is missing, private or guarded.', 'Exception'],
  [104, 'AssertionError', 'An assert or a utscan failed.', 'Exception'],
  [105, 'RuntimeError', 'A fault of no other kind.', 'Exception'],
  [106, 'OSError', 'A file cannot be read or written.', 'Exception'],
  [107, 'EOFError', 'The input has ended.', 'Exception'],
  [108, 'MemoryError', 'A value is too large to build.', 'Exception'],
  [109, 'ArithmeticError', 'The base of faults in arithmetic.', 'Exception'],
  [110, 'ZeroDivisionError', 'A division by zero.', 'ArithmeticError'],
  [111, 'OverflowError', 'A result is too large for a float.', 'ArithmeticError'],
  [112, 'LookupError', 'The base of IndexError and KeyError.', 'Exception'],
  [113, 'IndexError', 'An index is out of range.', 'LookupError'],
  [114, 'KeyError', 'A key is missing.', 'LookupError'],
  [115, 'RecursionError', 'Calls or data are nested too deeply.', 'RuntimeError'],
] as const;

export type ExceptionName = (typeof EXCEPTIONS)[number][1];
