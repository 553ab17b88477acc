import type { Io } from '../../world/io';
import { assemble } from '../machine/assembler';
import { BASE, DICTIONARY, FINISH_ADDRESS, FIRST_ENTRY, HEAP } from '../machine/layout';
import { Machine } from '../machine/machine';
import { JUMP_CELL, Op } from '../machine/opcodes';
import { BUILT_IN_WORDS } from '../words';
import type { Word } from '../words/word';

/** A machine whose dictionary holds the built-in words. */
export function boot(io: Io): Machine {
  const machine = new Machine(io);
  const { cells, builtIns } = machine;
  cells.set([Op.Finish, Op.Resume, Op.Return], FINISH_ADDRESS);
  cells[HEAP] = FIRST_ENTRY;
  cells[BASE] = 10;

  for (const word of BUILT_IN_WORDS) builtIns.set(word.names[0], layCode(machine, word));
  for (const { names, handler } of BUILT_IN_WORDS) {
    // The usual name goes in last, so that it is the one `d:lookup-xt` finds.
    for (let at = names.length - 1; at >= 0; at--) {
      layEntry(cells, names[at], machine.builtIn(names[0]), machine.builtIn(handler));
    }
  }
  machine.programStart = machine.here;
  return machine;
}

/** Gives the xt. */
function layCode(machine: Machine, { body, isHookable }: Word): number {
  if (typeof body === 'number') return body;
  const { cells, here: xt } = machine;
  if (isHookable) machine.append(JUMP_CELL, xt + 2);
  if (typeof body === 'string') machine.append(...assemble(machine, body));
  else cells[cells[HEAP]++] = Op.Native | ((machine.natives.push(body) - 1) << 8);
  cells[cells[HEAP]++] = Op.Return;
  return xt;
}

/** `addEntry` without its checks and copies, which every start-up would pay for. */
function layEntry(cells: Int32Array, name: string, xt: number, handler: number): void {
  const entry = cells[HEAP];
  let at = entry;
  cells[at++] = cells[DICTIONARY];
  cells[at++] = xt;
  cells[at++] = handler;
  for (let index = 0; index < name.length; index++) cells[at++] = name.charCodeAt(index);
  cells[DICTIONARY] = entry;
  cells[HEAP] = at + 1;
}
