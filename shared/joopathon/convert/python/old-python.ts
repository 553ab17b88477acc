import type { Span } from '../../../text/source';
import { PythonSyntaxError } from './concrete';

/** Lezer's grammar takes some of Python 2 as well. */
export function python2(span: Span): PythonSyntaxError {
  return new PythonSyntaxError(
    span,
    'this is Python 2',
    'bring it to Python 3 first, as 2to3 does',
  );
}
