import { allEntries, NAME } from '../machine/dictionary';
import type { Machine } from '../machine/machine';
import { onEach, type Routine } from '../machine/routine';
import { decode, decodeCharacter, encode, formatNumber, type Cells } from '../machine/text';
import { hookable, word } from './word';

const END_OF_INPUT = -1;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;

export const TERMINAL_WORDS = [
  hookable('c:put', 'c-', 'Prints a character. All output passes through its hook.', (m, c) =>
    m.io.write(decodeCharacter(c)),
  ),
  word('s:put', 's-', 'Prints a string.', (m, s) => print(m, m.string(s))),
  word('n:put', 'n-', 'Prints a number.', (m, n) => print(m, encode(formatNumber(n, m.base)))),
  word('nl', '-', 'Ends the line.', `#${LINE_FEED} c:put`),
  word('sp', '-', 'Prints a space.', `#${SPACE} c:put`),
  word('tab', '-', 'Prints a tab.', '#9 c:put'),
  word('dump-stack', '-', 'Prints the stack, the bottom first.', (m) =>
    print(m, encode(Array.from(m.stack, (item) => `${formatNumber(item, m.base)} `).join(''))),
  ),
  word('d:words', '-', 'Prints every name, the newest first.', (m) => {
    const names = allEntries(m).flatMap((entry) => [...m.string(entry + NAME), SPACE]);
    return print(m, names);
  }),
  word('c:get', '-c', 'Reads a character, or gives -1 once input has ended.', readCharacter),
  word('s:get', '-s', 'Reads a line, without its end.', readLine),
  word('bye', '-', 'Ends the run.', 'halt'),
];

/** While `c:put` is its own self, nobody can tell that the text was written in one piece. */
function print(m: Machine, characters: Cells): Routine | void {
  const put = m.builtIn('c:put');
  if (m.cells[put + 1] !== put + 2) return onEach([...characters], put);
  if (characters.length > 0) m.io.write(decode(characters));
}

function readCharacter(m: Machine): number {
  if (m.unreadInput.length === 0) m.unreadInput = encode(m.io.readLine()).reverse();
  return m.unreadInput.pop() ?? END_OF_INPUT;
}

function readLine(m: Machine): number {
  const line: number[] = [];
  for (let c = readCharacter(m); c !== LINE_FEED && c !== END_OF_INPUT; c = readCharacter(m)) {
    line.push(c);
  }
  if (line.at(-1) === CARRIAGE_RETURN) line.pop();
  return m.temporaryString(line);
}
