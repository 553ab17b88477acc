import type { Evaluation, EvaluationLimits } from '../../language/debugging';
import { Source } from '../../text/source';
import { wrapIo } from '../../world/io';
import { boot } from '../interpreter/boot';
import { Interpreter, SLICE } from '../interpreter/interpreter';
import {
  BASE,
  CODE_START,
  COMPILER,
  CURRENT_TOKEN,
  DICTIONARY,
  SOURCE_TOKEN,
} from '../machine/layout';
import type { Machine } from '../machine/machine';
import { RetroError } from '../machine/retro-error';
import { areEqual } from '../machine/text';

/** The limits count tokens, and a token takes a few cells. */
const CELLS_PER_STEP = 10;

class WouldChange extends Error {}

function refuse(): never {
  throw new WouldChange();
}

/** Booting one for every condition would take far longer than the copy does. */
let scratch: Interpreter | undefined;

/**
 * Interprets a text on a copy of the machine. The value is what that leaves on top of the stack.
 * The program's own stacks never change; its memory does if that is allowed.
 */
export function evaluate(machine: Machine, text: string, limits: EvaluationLimits): Evaluation {
  const interpreter = (scratch ??= new Interpreter(boot(machine.io)));
  const copy = interpreter.machine;
  copy.io = limits.mayChange ? machine.io : wrapIo(machine.io, () => refuse);
  copy.files = new Map([...machine.files].map(([handle, file]) => [handle, file.clone()]));
  copy.copyAllFrom(machine);
  copy.cells[COMPILER] = 0;
  interpreter.recover(machine.stack);
  interpreter.open(new Source('', text));

  let slices = (limits.steps * CELLS_PER_STEP) / SLICE;
  try {
    while (interpreter.advance()) {
      while (interpreter.proceed(SLICE, null) !== 'finished') {
        if (--slices < 0) throw new RetroError('it did not finish in time');
      }
    }
  } catch (error) {
    if (error instanceof WouldChange) return { kind: 'refused' };
    const { message, hint } = interpreter.diagnose(error);
    return { kind: 'error', message: hint === undefined ? message : `${message}; ${hint}` };
  }
  if (copy.isCompiling) return { kind: 'error', message: 'a definition or a quote is left open' };

  if (limits.mayChange) adoptMemory(machine, copy);
  else if (hasChanged(machine, copy)) return { kind: 'refused' };
  const top = copy.stack.at(-1);
  return { kind: 'value', value: { text: String(top ?? 'empty stack') }, isTrue: Boolean(top) };
}

/** What is only added to the heap, such as a quote, is out of the program's reach. */
function hasChanged(machine: Machine, copy: Machine): boolean {
  const inUse = ({ cells }: Machine): Int32Array => cells.subarray(CODE_START, machine.here);
  const differs = (address: number): boolean => machine.cells[address] !== copy.cells[address];
  return differs(DICTIONARY) || differs(BASE) || !areEqual(inUse(machine), inUse(copy));
}

/** The program may be in the middle of a token, so that and the compiler's state stay its own. */
function adoptMemory(machine: Machine, copy: Machine): void {
  copy.cells.set(machine.cells.subarray(SOURCE_TOKEN, CODE_START), SOURCE_TOKEN);
  for (const address of [COMPILER, CURRENT_TOKEN]) copy.cells[address] = machine.cells[address];
  machine.copyAllFrom(copy);
  machine.files = copy.files;
}
