/** Format 1 knows the library by fixed numbers, where later formats store names. */

/** How many identifiers it keeps for the library. */
export const FORMAT_1_LIBRARY_ROOM = 1024;

// prettier-ignore
const RUNS: readonly (readonly [first: number, prefix: string, names: string])[] = [
  [0, '', `abs bin bool chr divmod enumerate filter float hex input int isinstance len list
    map max min oct ord pow range repr reversed round sorted str sum zip every some
    totuple todict hashset reduce exit typeof apply assert compile cons rplaca
    rplacd crpath car cdr caar cadr cdar cddr caaar caadr cadar caddr cdaar cdadr
    cddar cdddr caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr cdaaar
    cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr`],
  [100, '', `Exception TypeError ValueError AttributeError AssertionError RuntimeError
    OSError EOFError MemoryError ArithmeticError ZeroDivisionError OverflowError
    LookupError IndexError KeyError RecursionError`],
  [128, 'math.', `pi e inf nan sqrt isqrt exp log log2 log10 sin cos tan asin acos atan atan2
    hypot floor ceil trunc gcd factorial isnan isinf radians degrees`],
  [160, 'random.', `seed random randint uniform choice shuffle`],
  [170, 'time.', `time monotonic sleep`],
  [176, 'sys.', `argv read`],
  [180, 'json.', `dumps loads`],
  [184, 'files.', `read write append exists listdir`],
  [192, 'turtle.', `forward backward left right goto setheading home penup pendown pensize color
    fillcolor begin-fill end-fill circle write clear spot`],
];

/** The qualified name for each number that is in use. */
export function format1Library(): (string | undefined)[] {
  const library = new Array<string | undefined>(FORMAT_1_LIBRARY_ROOM);
  for (const [first, prefix, names] of RUNS) {
    names.split(/\s+/).forEach((name, at) => (library[first + at] = prefix + name));
  }
  return library;
}
