import { CODE_START, INDEX_I, MEMORY_SIZE, SIZE_QUERY, STACK_SIZE } from './layout';
import type { Machine } from './machine';
import { CALL_CELL, JUMP_CELL, Op, OPERAND_COUNTS } from './opcodes';
import {
  addressStackOverflow,
  addressStackUnderflow,
  badAddress,
  badInstruction,
  badJump,
  RetroError,
  stackOverflow,
  StackUnderflow,
} from './retro-error';

/** `finished` is the end of one source token's work, or of the whole run if the machine halted. */
export type Pause = 'finished' | 'out-of-fuel' | 'arrived';

/**
 * Runs at most `fuel` cells. With `stops`, it pauses before any cell but the first for which that
 * holds a positive number. It is one function so that the registers can be local variables,
 * and its cases are plain numbers so that the switch becomes a jump table.
 */
export function execute(machine: Machine, fuel: number, stops: Int32Array | null): Pause {
  const { cells, data, addresses, isReturn, natives, programStart, watch } = machine;
  const { marks } = watch;
  const operandCounts = OPERAND_COUNTS;
  const allFuel = fuel;
  // Each `| 0` lets the engine keep a register as a machine integer.
  let ip = machine.ip | 0;
  let sp = machine.depth | 0;
  let rp = machine.addressDepth | 0;
  // The instructions of the current cell that have yet to run.
  let packed = 0;

  try {
    for (;;) {
      if (sp > STACK_SIZE) throw stackOverflow();
      if (rp > STACK_SIZE) throw addressStackOverflow();
      if (packed === 0) {
        if (ip < CODE_START || ip >= MEMORY_SIZE) throw badJump(ip);
        if (stops !== null && stops[ip] > 0 && fuel !== allFuel) return 'arrived';
        if (fuel-- === 0) return 'out-of-fuel';
        const cell = cells[ip++];
        // The cells that most of compiled code is made of take a short cut.
        if (cell === (1 satisfies Op.Literal)) {
          data[sp++] = cells[ip++];
          continue;
        }
        if (cell === CALL_CELL) {
          isReturn[rp] = 1;
          addresses[rp++] = ip;
          ip = cells[ip];
          continue;
        }
        if (cell === JUMP_CELL) {
          ip = cells[ip];
          continue;
        }
        packed = cell;
      }

      const op = packed & 255;
      packed >>>= 8;
      if (op > (26 satisfies Op.Halt) && ip > programStart)
        throw badInstruction(cells[ip - 1], ip - 1);
      if (sp < operandCounts[op]) throw new StackUnderflow();

      // A case that calls a word leaves the switch with its xt; the others continue the loop.
      let xt: number;
      switch (op) {
        case 0 satisfies Op.Nop:
          continue;
        case 1 satisfies Op.Literal:
          data[sp++] = cells[ip++];
          continue;
        case 2 satisfies Op.Dup:
          data[sp] = data[sp - 1];
          sp++;
          continue;
        case 3 satisfies Op.Drop:
          sp--;
          continue;
        case 4 satisfies Op.Swap: {
          const top = data[sp - 1];
          data[sp - 1] = data[sp - 2];
          data[sp - 2] = top;
          continue;
        }
        case 5 satisfies Op.Push:
          isReturn[rp] = 0;
          addresses[rp++] = data[--sp];
          continue;
        case 6 satisfies Op.Pop:
          if (rp === 0) throw addressStackUnderflow();
          data[sp++] = addresses[--rp];
          continue;
        case 7 satisfies Op.Jump:
          ip = data[--sp];
          continue;
        case 8 satisfies Op.Call:
          xt = data[--sp];
          break;
        case 9 satisfies Op.CallIf:
          sp -= 2;
          if (data[sp] === 0) continue;
          xt = data[sp + 1];
          break;
        case 10 satisfies Op.Return:
          if (rp === 0) throw addressStackUnderflow();
          ip = (addresses[--rp] + 1) | 0;
          continue;
        case 11 satisfies Op.Equal:
          sp--;
          data[sp - 1] = data[sp - 1] === data[sp] ? -1 : 0;
          continue;
        case 12 satisfies Op.Unequal:
          sp--;
          data[sp - 1] = data[sp - 1] !== data[sp] ? -1 : 0;
          continue;
        case 13 satisfies Op.Less:
          sp--;
          data[sp - 1] = data[sp - 1] < data[sp] ? -1 : 0;
          continue;
        case 14 satisfies Op.Greater:
          sp--;
          data[sp - 1] = data[sp - 1] > data[sp] ? -1 : 0;
          continue;
        case 15 satisfies Op.Fetch: {
          const address = data[sp - 1];
          if (address >= 0 && address < MEMORY_SIZE) data[sp - 1] = cells[address];
          else if (address === SIZE_QUERY) data[sp - 1] = MEMORY_SIZE;
          else throw badAddress(address);
          continue;
        }
        case 16 satisfies Op.Store: {
          const address = data[sp - 1];
          if (address < 0 || address >= MEMORY_SIZE) throw badAddress(address);
          sp -= 2;
          if (marks[address] !== 0) watch.noteWrite(address, 1);
          cells[address] = data[sp];
          continue;
        }
        case 17 satisfies Op.Add:
          sp--;
          data[sp - 1] += data[sp];
          continue;
        case 18 satisfies Op.Subtract:
          sp--;
          data[sp - 1] -= data[sp];
          continue;
        case 19 satisfies Op.Multiply:
          sp--;
          data[sp - 1] = Math.imul(data[sp - 1], data[sp]);
          continue;
        case 20 satisfies Op.Divide: {
          const dividend = data[sp - 2];
          const divisor = data[sp - 1];
          if (divisor === 0) throw new RetroError('division by zero');
          data[sp - 2] = dividend % divisor;
          data[sp - 1] = dividend / divisor;
          continue;
        }
        case 21 satisfies Op.And:
          sp--;
          data[sp - 1] &= data[sp];
          continue;
        case 22 satisfies Op.Or:
          sp--;
          data[sp - 1] |= data[sp];
          continue;
        case 23 satisfies Op.Xor:
          sp--;
          data[sp - 1] ^= data[sp];
          continue;
        case 24 satisfies Op.Shift:
          sp--;
          data[sp - 1] = shifted(data[sp - 1], data[sp]);
          continue;
        case 25 satisfies Op.ReturnIfZero:
          if (data[sp - 1] !== 0) continue;
          sp--;
          packed = Op.Return;
          continue;
        case 26 satisfies Op.Halt:
          machine.isHalted = true;
          return 'finished';

        case 30 satisfies Op.Over:
          data[sp] = data[sp - 2];
          sp++;
          continue;
        case 31 satisfies Op.Rot: {
          const third = data[sp - 3];
          data[sp - 3] = data[sp - 2];
          data[sp - 2] = data[sp - 1];
          data[sp - 1] = third;
          continue;
        }
        case 32 satisfies Op.CallUnless:
          sp -= 2;
          if (data[sp] !== 0) continue;
          xt = data[sp + 1];
          break;
        case 33 satisfies Op.Choose:
          sp -= 3;
          xt = data[sp] !== 0 ? data[sp + 1] : data[sp + 2];
          break;
        case 34 satisfies Op.JumpIfZero:
          ip = data[--sp] === 0 ? cells[ip] : ip + 1;
          continue;
        case 35 satisfies Op.Times:
        case 36 satisfies Op.IndexedTimes:
          if (rp < 2) throw addressStackUnderflow();
          if (addresses[rp - 1] <= 0) {
            rp -= 2;
            continue;
          }
          addresses[rp - 1]--;
          if (op === (36 satisfies Op.IndexedTimes)) cells[INDEX_I]++;
          xt = addresses[rp - 2];
          ip--;
          break;
        case 37 satisfies Op.Native:
        case 38 satisfies Op.Resume:
          if (packed >= natives.length) throw badInstruction(cells[ip - 1], ip - 1);
          machine.ip = ip;
          machine.depth = sp;
          machine.addressDepth = rp;
          if (op === Op.Native) machine.runNative(natives[packed]);
          else machine.resumeRoutine();
          ip = machine.ip | 0;
          sp = machine.depth | 0;
          rp = machine.addressDepth | 0;
          packed = 0;
          continue;
        case 39 satisfies Op.Finish:
          return 'finished';
        default:
          throw badInstruction(cells[ip - 1], ip - 1);
      }
      isReturn[rp] = 1;
      addresses[rp++] = ip - 1;
      ip = xt;
    }
  } finally {
    machine.ip = ip;
    machine.depth = sp;
    machine.addressDepth = rp;
  }
}

/** JavaScript would take the distance modulo 32. */
function shifted(value: number, distance: number): number {
  if (distance >= 0) return value >> Math.min(distance, 31);
  return distance > -32 ? value << -distance : 0;
}
