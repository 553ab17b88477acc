import { SORTS, words, type Author, type Sort } from './author';

export const INTS = words(
  '0 1 2 3 -1 -2 7 255 2147483647 2147483648 -2147483648 4294967295 4294967296 94906267000 ' +
    '9007199254740990 9007199254740991 -9007199254740991 9007199254740992 -9007199254740992 18446744073709551616',
);
export const FLOATS = words(
  '0.0 -0.0 1.0 2.0 -3.0 0.5 -0.5 1.5 0.1 1e-320 1e308 9007199254740992.0 4294967296.0 1e-20',
);
export const SMALL = words('0 1 2 3 -1');

/** It takes two UTF-16 units. */
export const WIDE_CHARACTER = '😀';
/** A string that is long enough to be kept in pieces. */
export const APPENDED = '(+ (* "ab" 2100) "c")';

const STRINGS = ['', 'a', 'abc', '12', ' A b\\n', WIDE_CHARACTER, `a${WIDE_CHARACTER}b`];

export const KEYS = [...words('1 1.0 "a" (1) 18446744073709551616'), `"${WIDE_CHARACTER}"`];

/** A value that is made from literals alone. */
export function constant(a: Author, sort: Sort): string {
  const of = (part: Sort) => constant(a, part);
  const constants: Record<Sort, () => string> = {
    int: () => a.pick(a.chance(40) ? SMALL : INTS),
    float: () => a.pick(FLOATS),
    str: () => (a.chance(4) ? APPENDED : `"${a.pick(STRINGS)}"`),
    list: () => `(${a.word('lyst jist')} ${a.times(3, () => of('float')).join(' ')})`,
    tuple: () => `(tuple ${of('float')} ${of('int')})`,
    dict: () => `(dict (: 1 ${of('int')}) (: "a" 2) (: (1) 3) (: ${a.pick(KEYS)} 4))`,
    hashset: () => `(hashset (lyst 1 ${of('float')} ${a.pick(KEYS)}))`,
    pair: () => `(quote (${a.word('+ * lyst')} ${of('float')} 2))`,
    object: () => (a.mayMakeObjects ? `(${a.word('A B')} ${of('int')} ${of('float')})` : 'null'),
    function: () =>
      a.mayMakeObjects
        ? a.pick(['(lambda (z) z)', '(lambda (z) (/ z 2))', 'abs', '(: (A 1 2.0) m)', '(: A half)'])
        : 'abs',
    any: () =>
      a.chance(30)
        ? a.pick([
            ...words('null true false () (1) Color'),
            '(: Color red)',
            '(quote word)',
            '(range 3)',
          ])
        : of(a.pick(SORTS)),
  };
  return constants[sort]();
}
