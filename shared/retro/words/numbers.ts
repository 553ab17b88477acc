import { BASE } from '../machine/layout';
import { encode, formatNumber } from '../machine/text';
import { datum, primitive, word } from './word';

export const NUMBER_WORDS = [
  primitive('+ n:add', 'nn-n', 'Adds.', '+'),
  primitive('- n:sub', 'nn-n', 'Subtracts the top number from the one beneath.', '-'),
  primitive('* n:mul', 'nn-n', 'Multiplies.', '*'),
  primitive('/mod n:divmod', 'nn-nn', 'Divides: the remainder, and the quotient on top.', '/mod'),
  word('/ n:div', 'nn-n', 'Divides by the top number, rounding toward zero.', '/mod swap drop'),
  word('mod n:mod', 'nn-n', 'The remainder, with the sign of the number divided.', '/mod drop'),
  primitive('and', 'nn-n', 'The bits that are set in both.', 'and'),
  primitive('or', 'nn-n', 'The bits that are set in either.', 'or'),
  primitive('xor', 'nn-n', 'The bits that are set in just one.', 'xor'),
  word('not', 'n-n', 'Flips every bit, which turns TRUE and FALSE into each other.', '#-1 xor'),
  primitive('shift', 'xn-x', 'Shifts n bits to the right, or to the left if negative.', 'shift'),
  word('shift-left', 'xn-x', 'Shifts n bits to the left.', '#0 swap - shift'),
  word('shift-right', 'xn-x', 'Shifts n bits to the right, keeping the sign.', 'shift'),

  primitive('eq?', 'nn-f', 'Whether they are equal.', 'eq?'),
  primitive('-eq?', 'nn-f', 'Whether they differ.', '-eq?'),
  primitive('lt?', 'nn-f', 'Whether the first is less than the second.', 'lt?'),
  primitive('gt?', 'nn-f', 'Whether the first is greater than the second.', 'gt?'),
  word('lteq?', 'nn-f', 'Whether the first is at most the second.', 'gt? #0 eq?'),
  word('gteq?', 'nn-f', 'Whether the first is at least the second.', 'lt? #0 eq?'),
  word('TRUE', '-f', 'The flag -1.', '#-1'),
  word('FALSE', '-f', 'The flag 0.', '#0'),

  datum('Base', '-p', 'The variable that holds the radix for reading and printing numbers.', BASE),
  word('decimal', '-', 'Reads and prints numbers in base 10.', `#10 #${BASE} store`),
  word('hex', '-', 'Reads and prints numbers in base 16.', `#16 #${BASE} store`),
  word('octal', '-', 'Reads and prints numbers in base 8.', `#8 #${BASE} store`),
  word('binary', '-', 'Reads and prints numbers in base 2.', `#2 #${BASE} store`),

  word('n:inc', 'n-n', 'Adds 1.', '#1 +'),
  word('n:dec', 'n-n', 'Subtracts 1.', '#1 -'),
  word('n:negate', 'n-n', 'Changes the sign.', '#-1 *'),
  word('n:abs', 'n-n', 'The number without its sign.', (_, n) => Math.abs(n)),
  word('n:square', 'n-n', 'Multiplies the number by itself.', 'dup *'),
  word('n:sqrt', 'n-n', 'The square root, rounded down.', (_, n) => Math.sqrt(n) | 0),
  word('n:min', 'nn-n', 'The lesser of the two.', (_, a, b) => Math.min(a, b)),
  word('n:max', 'nn-n', 'The greater of the two.', (_, a, b) => Math.max(a, b)),
  word('n:pow', 'nn-n', 'The first to the power of the second.', (_, a, b) => power(a, b)),
  word('n:limit', 'nnn-n', 'Brings a number within a low and a high bound.', (_, n, low, high) =>
    Math.max(low, Math.min(n, high)),
  ),
  word(
    'n:between?',
    'nnn-f',
    'Whether a number is within a low and a high bound, or on one.',
    (_, n, low, high) => n >= low && n <= high,
  ),
  word('n:zero?', 'n-f', 'Whether it is 0.', '#0 eq?'),
  word('n:-zero?', 'n-f', 'Whether it is anything but 0.', '#0 -eq?'),
  word('n:negative?', 'n-f', 'Whether it is below 0.', '#0 lt?'),
  word('n:positive?', 'n-f', 'Whether it is 0 or above.', '#-1 gt?'),
  word('n:strictly-positive?', 'n-f', 'Whether it is above 0.', '#0 gt?'),
  word('n:even?', 'n-f', 'Whether 2 divides it.', '#1 and #0 eq?'),
  word('n:odd?', 'n-f', 'Whether 2 leaves a remainder.', '#1 and #0 -eq?'),
  word('n:MAX', '-n', 'The number 2147483646.', '#2147483646'),
  word('n:MIN', '-n', 'The number -2147483647.', '#-2147483647'),
  word('n:to-string', 'n-s', 'The digits of a number in the current base.', (m, n) =>
    m.temporaryString(encode(formatNumber(n, m.base))),
  ),
];

function power(base: number, exponent: number): number {
  let result = 1;
  let square = base;
  for (let rest = exponent; rest > 0; rest >>= 1) {
    if (rest & 1) result = Math.imul(result, square);
    square = Math.imul(square, square);
  }
  return result;
}
