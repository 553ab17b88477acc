/** The built-in exceptions. Each row ends with the name of the base class. */
export const EXCEPTIONS = [
  ['Exception', 'The base of all exceptions, with the fields message and cause.', null],
  ['TypeError', 'A value is of the wrong type.', 'Exception'],
  ['ValueError', 'A value is of the right type, but unfit.', 'Exception'],
  ['AttributeError', 'A member is missing, private or guarded.', 'Exception'],
  ['AssertionError', 'An assert or a utscan failed.', 'Exception'],
  ['RuntimeError', 'A fault of no other kind.', 'Exception'],
  ['OSError', 'A file cannot be read or written.', 'Exception'],
  ['EOFError', 'The input has ended.', 'Exception'],
  ['MemoryError', 'A value is too large to build.', 'Exception'],
  ['ArithmeticError', 'The base of faults in arithmetic.', 'Exception'],
  ['ZeroDivisionError', 'A division by zero.', 'ArithmeticError'],
  ['OverflowError', 'A result is too large for a float.', 'ArithmeticError'],
  ['LookupError', 'The base of IndexError and KeyError.', 'Exception'],
  ['IndexError', 'An index is out of range.', 'LookupError'],
  ['KeyError', 'A key is missing.', 'LookupError'],
  ['RecursionError', 'Calls or data are nested too deeply.', 'RuntimeError'],
  ['StopIteration', 'An iterator has no more items.', 'Exception'],
] as const;

export type ExceptionName = (typeof EXCEPTIONS)[number][0];
