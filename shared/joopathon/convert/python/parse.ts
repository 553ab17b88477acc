import type { Span } from '../../../text/source';
import { PythonSyntaxError, readConcrete } from './concrete';
import { python2 } from './old-python';
import { readStatements } from './statements';
import type { Statement } from './tree';

export interface PythonFile {
  readonly body: Statement[];
  readonly comments: readonly Span[];
}

/** Python 2's own forms, by the line on which parsing stops. */
const PYTHON_2 =
  /^\s*(?:print\s+[^\s(=]|exec\s+["'\w])|`.*`|\b\d+L\b|\bur["']|^\s*def \w+\((?:.*, *)?\(/;

/** Throws `PythonSyntaxError`. */
export function parsePython(text: string): PythonFile {
  try {
    const { root, comments } = readConcrete(text);
    return { body: readStatements(root.children), comments };
  } catch (error) {
    if (!(error instanceof PythonSyntaxError)) throw error;
    const { start } = error.span;
    const [line] = text.slice(text.lastIndexOf('\n', start - 1) + 1).split('\n', 1);
    throw PYTHON_2.test(line) ? python2(error.span) : error;
  }
}
