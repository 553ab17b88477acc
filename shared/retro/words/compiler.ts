import { COMPILER } from '../machine/layout';
import type { Machine } from '../machine/machine';
import { CALL_CELL, isSelfContained, JUMP_CELL, Op } from '../machine/opcodes';
import { RetroError, StackUnderflow } from '../machine/retro-error';
import { after, type Routine } from '../machine/routine';
import type { Cells } from '../machine/text';
import { datum, macro, word } from './word';

export const COMPILER_WORDS = [
  word('class:word', 'q-', 'The class that calls a word, or compiles a call of it.', asWord),
  word('class:macro class:immediate', 'q-', 'The class that always calls a word.', 'call'),
  word('class:data', 'x-x', 'The class that pushes a value, or compiles it as a literal.', asData),
  word('class:primitive', 'q-', 'As `class:word`, but compiles a one-cell word in place.', inline),

  datum('Compiler', '-p', 'The variable that is TRUE while compiling.', COMPILER),
  word('compiling?', '-f', 'Whether tokens are being compiled.', `#${COMPILER} fetch`),
  word('compile:lit', 'x-', 'Compiles code that pushes x.', (m, x) => m.append(Op.Literal, x)),
  word('compile:call', 'q-', 'Compiles a call.', (m, q) => m.append(CALL_CELL, q)),
  word('compile:jump', 'q-', 'Compiles a jump.', (m, q) => m.append(JUMP_CELL, q)),
  word('compile:ret', '-', 'Compiles a return.', (m) => m.append(Op.Return)),

  macro(';', '-', 'Ends a definition.', `compile:ret #0 #${COMPILER} store`),
  macro('[', '-', 'Starts a quote, which is a word with no name.', openQuote),
  macro(']', '-q', 'Ends a quote, and gives its xt.', (m) => closeQuote(m, '[')),
  macro('{', '-', 'Starts an array.', openQuote),
  macro('}', '-a', 'Ends an array of all that was pushed since `{`.', (m) => {
    closeQuote(m, '{');
    asWord(m, m.builtIn('a:gather'));
  }),
  word('a:gather', 'q-a', 'Runs a quote, and makes an array of all that it pushed.', gather),
  macro('repeat', '-', 'Starts a loop that only an exit ends.', 'here'),
  macro('again', '-', 'Goes back to `repeat`.', 'compile:jump'),
  macro('0;', 'n-n|', 'If the top is 0, drops it and leaves the current word or quote.', (m) =>
    m.append(Op.ReturnIfZero),
  ),
  macro('push', 'x-', 'Moves an item to the address stack, in a word or quote.', (m) =>
    m.append(Op.Push),
  ),
  macro('pop', '-x', 'Takes an item back from the address stack.', (m) => m.append(Op.Pop)),

  macro('hook', '-', 'First in a definition, lets `set-hook` redirect the word.', (m) =>
    m.append(JUMP_CELL, m.here + 2),
  ),
  word('set-hook', 'qq-', 'Has the first run in place of the second, which has a hook.', setHook),
  word('unhook', 'q-', 'Gives a word with a hook its own code back.', 'dup #2 + swap set-hook'),
];

export function asWord(m: Machine, xt: number): void {
  if (m.isCompiling) m.append(CALL_CELL, xt);
  else m.call(xt);
}

export function asData(m: Machine, value: number): void {
  if (m.isCompiling) m.append(Op.Literal, value);
  else m.push(value);
}

function inline(m: Machine, xt: number): void {
  const isOneCell = m.isCompiling && m.fetch(xt + 1) === Op.Return;
  if (isOneCell && isSelfContained(m.fetch(xt))) m.append(m.fetch(xt));
  else asWord(m, xt);
}

export function curry(m: Machine, value: number, quote: number): number {
  const xt = m.here;
  m.append(Op.Literal, value, CALL_CELL, quote, Op.Return);
  return xt;
}

/** While compiling, the text lies in the code, behind a jump. */
export function keepString(m: Machine, characters: Cells): void {
  if (m.isCompiling) m.append(JUMP_CELL, m.here + characters.length + 3);
  asData(m, m.keepString(characters));
}

/** A quote lies behind a jump too. Until it is closed, the stack holds the state and its xt. */
function openQuote(m: Machine): void {
  m.append(JUMP_CELL, 0);
  m.push(m.cells[COMPILER]);
  m.push(m.here);
  m.cells[COMPILER] = -1;
}

function closeQuote(m: Machine, opener: string): void {
  const hint = `there is no \`${opener}\` to close`;
  if (m.depth < 2) throw new StackUnderflow(hint);
  const [state, xt] = m.popMany(2);
  if (m.cells[xt - 2] !== JUMP_CELL || m.cells[xt - 1] !== 0) {
    throw new RetroError(`bad address ${xt}: no quote starts there`, hint);
  }
  m.append(Op.Return);
  m.store(xt - 1, m.here);
  m.cells[COMPILER] = state;
  asData(m, xt);
}

function gather(m: Machine, quote: number): Routine {
  const { depth } = m;
  return after(quote, () => m.push(m.newArray(m.popMany(m.depth - depth))));
}

function setHook(m: Machine, replacement: number, target: number): void {
  if (m.fetch(target) !== JUMP_CELL) {
    throw new RetroError(
      `bad address ${target}: the word there has no hook`,
      'its definition must start with `hook`',
    );
  }
  m.store(target + 1, replacement);
}
