import { addEntry, allEntries, CLASS, nameOf, XT } from '../machine/dictionary';
import { COMPILER, CURRENT_TOKEN, EVALUATED_TOKEN, SOUGHT_NAME } from '../machine/layout';
import type { Machine, Native } from '../machine/machine';
import { Op, packInstructions } from '../machine/opcodes';
import { RetroError } from '../machine/retro-error';
import { Routine } from '../machine/routine';
import { parseNumber, type Cells } from '../machine/text';
import { Scanner, type Token } from '../source/reader';
import { unknownWord } from '../source/unknown-word';
import { asData, asWord, keepString } from './compiler';
import { hookable, macro, word, type Word } from './word';

const UNDERSCORE = 95;
const SPACE = 32;

function prefix(character: string, effect: string, help: string, body: Word['body']): Word {
  return macro(`prefix:${character} sigil:${character}`, effect, help, body);
}

export const INTERPRETER_WORDS = [
  hookable('interpret', 's-..', 'Handles one token: by its prefix, else by its name.', interpret),
  hookable('err:notfound', '-', 'Runs for an unknown word, which `TIB` then holds.', (m) => {
    const known = allEntries(m).map((entry) => nameOf(m, entry));
    const { message, hint } = unknownWord(m.text(m.cells[SOUGHT_NAME]), known);
    throw new RetroError(message, hint);
  }),
  word('s:evaluate', 's-..', 'Interprets each token of a string.', evaluate),
  word('TIB', '-s', 'The token of the file that is being interpreted.', `#${CURRENT_TOKEN} fetch`),

  macro('//', '-', 'Skips the rest of the line.', (m) => void (m.skipsLine = true)),
  macro('(', '-', 'Does nothing. A comment has no space in it: `(like_this)`.', () => {}),
  macro(')', '-', 'Does nothing.', () => {}),
  macro("'", '-s', 'The empty string.', (m) => stringLiteral(m, [])),
  word('$', '-c', 'The character with the code 0.', '#0'),

  prefix('#', 's-n', 'A number: `#12`.', (m, s) => asData(m, parseNumber(m.text(s), m.base))),
  prefix('$', 's-c', 'A character: `$a`.', 'fetch class:data'),
  prefix("'", 's-s', "A string, with `_` for each space: `'two_words`.", (m, s) => {
    const characters = m.string(s).map((c) => (c === UNDERSCORE ? SPACE : c));
    stringLiteral(m, characters);
  }),
  prefix('&', 's-q', 'The xt of a word, or 0 if there is none: `&dup`.', (m, s) => {
    const entry = m.names.lookUp(s);
    asData(m, entry === 0 ? 0 : m.fetch(entry + XT));
  }),
  prefix('@', 's-x', 'The value of a variable: `@Total`.', withEntry(fetchFrom)),
  prefix('!', 'xs-', 'Stores in a variable: `!Total`.', withEntry(storeTo)),
  prefix(':', 's-', 'Starts a definition: `:square dup * ;`.', (m, s) => {
    addEntry(m, m.string(s), m.builtIn('class:word'));
    m.cells[COMPILER] = -1;
  }),
  prefix('(', 's-', 'A comment of one token: `(n-n)`.', 'drop'),
  prefix('`', 's-', 'Adds a number to the heap as one cell.', (m, s) =>
    m.append(parseNumber(m.text(s), m.base)),
  ),
  prefix('|', 's-', 'Hands a word to its class when this code runs: `|dup`.', withEntry(postpone)),
  prefix('\\', 's-', 'Adds a cell of four instructions: `\\dumu....`.', (m, s) =>
    m.append(packInstructions(m.text(s))),
  ),
  prefix('^', 's-', 'Adds the xt of a word to the heap as one cell.', withEntry(appendXt)),
];

/** The next token, once a `//` that has just run is obeyed. */
export function nextToken(m: Machine, scanner: Scanner): Token | null {
  if (m.skipsLine) scanner.skipLine();
  m.skipsLine = false;
  return scanner.next();
}

function interpret(m: Machine, token: number): void {
  const first = m.fetch(token);
  const handler = first !== 0 && m.fetch(token + 1) !== 0 ? m.names.lookUpPrefix(first) : 0;
  if (handler !== 0) m.push(token + 1);
  const entry = handler !== 0 ? handler : lookUpOrComplain(m, token);
  if (entry === 0) return;
  m.push(m.fetch(entry + XT));
  m.ip = m.fetch(entry + CLASS);
}

/** For an unknown name it gives 0, and `err:notfound` runs next. */
function lookUpOrComplain(m: Machine, name: number): number {
  m.cells[SOUGHT_NAME] = name;
  const entry = m.names.lookUp(name);
  if (entry === 0) m.call(m.builtIn('err:notfound'));
  return entry;
}

/** It reads a copy, since the tokens may use up the ring that the string is in. */
function evaluate(m: Machine, string: number): Routine {
  return new Routine(evaluateToken, new Scanner(m.text(string)));
}

function evaluateToken(m: Machine, scanner: Scanner, turn: number): number | null {
  const token = turn === 0 ? scanner.next() : nextToken(m, scanner);
  if (token === null) return null;
  m.push(m.placeToken(EVALUATED_TOKEN, token.text));
  return m.builtIn('interpret');
}

function stringLiteral(m: Machine, characters: Cells): void {
  if (m.isCompiling) keepString(m, characters);
  else m.push(m.temporaryString(characters));
}

function withEntry(action: (m: Machine, xt: number, handler: number) => void): Native {
  return (m, name) => {
    const entry = lookUpOrComplain(m, name);
    if (entry !== 0) action(m, m.fetch(entry + XT), m.fetch(entry + CLASS));
  };
}

function fetchFrom(m: Machine, variable: number): void {
  if (m.isCompiling) m.append(Op.Literal | (Op.Fetch << 8), variable);
  else m.push(m.fetch(variable));
}

function storeTo(m: Machine, variable: number): void {
  if (m.isCompiling) m.append(Op.Literal | (Op.Store << 8), variable);
  else m.store(variable, m.pop());
}

function postpone(m: Machine, xt: number, handler: number): void {
  asData(m, xt);
  asWord(m, handler);
}

function appendXt(m: Machine, xt: number): void {
  m.append(xt);
}
