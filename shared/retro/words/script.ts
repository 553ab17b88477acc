import type { Machine } from '../machine/machine';
import { after, type Routine } from '../machine/routine';
import { encode } from '../machine/text';
import { macro, word } from './word';

export const SCRIPT_WORDS = [
  word(
    'script:arguments',
    '-n',
    'How many arguments the program has.',
    (m) => m.io.argv.length - 1,
  ),
  word('script:get-argument', 'n-s', 'An argument, from 0. A missing one is empty.', (m, n) =>
    temporary(m, n < 0 ? '' : (m.io.argv[n + 1] ?? '')),
  ),
  word('script:name', '-s', "The program's path.", (m) => temporary(m, m.io.argv[0])),
  word('script:current-file', '-s', 'The path of the file that is being read.', (m) =>
    temporary(m, m.io.argv[0] || m.reading!.source.path),
  ),
  macro('script:current-line', '-n', 'The number of the line that it stands on.', currentLine),
  word('script:current-line-text', '-s', 'The line that is being read.', (m) =>
    temporary(m, m.reading!.source.lineText(lineNumber(m))),
  ),
  word('script:ignore-to-eol', '-', 'Skips the rest of the line that is being read.', (m) => {
    m.skipsLine = true;
  }),
  word('script:abort-include', '-', 'Skips the rest of the file that is being read.', (m) => {
    m.skipsFile = true;
  }),
];

function temporary(m: Machine, text: string): number {
  return m.temporaryString(encode(text));
}

function lineNumber(m: Machine): number {
  const { source, span } = m.reading!;
  return source.positionAt(span.start).line;
}

function currentLine(m: Machine): Routine {
  m.push(lineNumber(m));
  return after(m.builtIn('class:data'), () => {});
}
