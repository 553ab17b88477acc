import type {
  Evaluation,
  EvaluationLimits,
  Items,
  Scope,
  Variable,
} from '../../language/debugging';
import { itemsOf } from '../../language/debugging';
import type { Interpreter } from '../interpreter/interpreter';
import { allEntries, CLASS, lookUpXt, NAME, XT } from '../machine/dictionary';
import {
  FINISH_ADDRESS,
  MEMORY_SIZE,
  RESUME_ADDRESS,
  SOURCE_TOKEN,
  TEMPORARIES,
  TEMPORARY_SIZE,
} from '../machine/layout';
import type { Machine } from '../machine/machine';
import { JUMP_CELL } from '../machine/opcodes';
import { RetroError } from '../machine/retro-error';
import { decode } from '../machine/text';
import { BUILT_IN_WORDS } from '../words';
import { evaluate } from './evaluate';
import type { SourceMap } from './source-map';

const LONGEST_TEXT = 40;

/** The machine as the debugger shows it. Cells have no types, so what one means is a guess. */
export class Views {
  private readonly machine: Machine;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly map: SourceMap,
  ) {
    this.machine = interpreter.machine;
  }

  dataStack(): Scope {
    const { data, depth } = this.machine;
    const items = paged(depth, (at) => ({ ...this.cellOf(data, at), name: String(at) }));
    return { name: 'Data stack', items };
  }

  addressStack(): Scope {
    const { addresses, isReturn, addressDepth } = this.machine;
    // The way back to the file's reader is no part of the program.
    const hidden = addressDepth > 0 && addresses[0] === FINISH_ADDRESS - 1 ? 1 : 0;
    const items = paged(addressDepth - hidden, (index): Variable => {
      const name = String(index);
      const at = index + hidden;
      if (!isReturn[at]) return { name, ...this.describe(addresses[at]) };
      return { name, text: `to ${this.returnPlace(addresses[at])}`, role: 'frame' };
    });
    return { name: 'Address stack', items };
  }

  /** RETRO has no local variables, so these are the program's own, and its constants. */
  variables(): Scope {
    const { cells, programStart } = this.machine;
    const dataClass = this.machine.builtIn('class:data');
    const entries = this.entries().filter(
      (entry) => entry >= programStart && cells[entry + CLASS] === dataClass,
    );
    const variables = entries.reverse().map((entry): Variable => {
      const name = this.textAt(entry + NAME);
      const xt = cells[entry + XT];
      const isVariable = xt === cells.indexOf(0, entry + NAME) + 1;
      if (!isVariable) return { name, ...this.describe(xt), type: 'constant' };
      return { name, ...this.cellOf(cells, xt), cell: String(xt) };
    });
    return { name: 'Locals', items: itemsOf(variables) };
  }

  dictionary(): Scope {
    const { cells } = this.machine;
    const entries = this.entries();
    const items = paged(entries.length, (at): Variable => {
      const entry = entries[at];
      const name = this.textAt(entry + NAME);
      const handler = this.nameOfXt(cells[entry + CLASS]) ?? String(cells[entry + CLASS]);
      const fields = [
        { name: 'link', text: String(cells[entry]) },
        { name: 'xt', text: String(cells[entry + XT]) },
        { name: 'class', text: handler },
        { name: 'name', text: name },
      ];
      return { name, text: `${handler} ${cells[entry + XT]}`, items: itemsOf(fields) };
    });
    return { name: 'Dictionary', items, isExpensive: true };
  }

  /** None, if the program has broken the links. */
  private entries(): number[] {
    return unlessBroken(() => allEntries(this.machine)) ?? [];
  }

  private nameOfXt(xt: number): string | undefined {
    const entry = unlessBroken(() => lookUpXt(this.machine, xt));
    return entry ? this.textAt(entry + NAME) : undefined;
  }

  private textAt(address: number): string {
    const start = this.machine.cells.subarray(address, address + LONGEST_TEXT + 1);
    const end = start.indexOf(0);
    return end < 0 ? `${decode(start.subarray(0, LONGEST_TEXT))}…` : decode(start.subarray(0, end));
  }

  private cellOf(cells: Int32Array, at: number): Omit<Variable, 'name'> {
    const assign = (text: string, limits: EvaluationLimits): Evaluation => {
      // Someone who types a plain number here means that number.
      const result = evaluate(this.machine, text.replace(/^\s*(?=-?\d+\s*$)/, '#'), limits);
      if (result.kind !== 'value') return result;
      if (cells === this.machine.cells) this.machine.watch.noteWrite(at, 1);
      cells[at] = Number(result.value.text);
      return result;
    };
    return { ...this.describe(cells[at]), assign };
  }

  /** The number, and after it what lies at that address, if that is plain to see. */
  private describe(value: number): Pick<Variable, 'text' | 'fullText'> {
    const meaning = this.meaningOf(value);
    const text = meaning === undefined ? String(value) : `${value} (${meaning})`;
    return { text, fullText: () => String(value) };
  }

  private meaningOf(value: number): string | undefined {
    const { cells, here, programStart } = this.machine;
    const isTemporary = value >= TEMPORARIES && value < SOURCE_TOKEN;
    if (isTemporary && (value - TEMPORARIES) % TEMPORARY_SIZE === 0 && cells[value] !== 0) {
      return this.stringAt(value);
    }
    if (value < FINISH_ADDRESS || value >= Math.min(here, MEMORY_SIZE)) return undefined;
    const name = this.nameOfXt(value);
    const isConstant = this.map.definitions.get(name ?? '')?.origin.kind === 'constant';
    if (name !== undefined && !isConstant) return `&${name}`;
    if (value < programStart || cells[value - 2] !== JUMP_CELL) return undefined;
    // Only strings and quotes are jumped over, and only a string ends in 0.
    return cells[cells[value - 1] - 1] === 0 ? this.stringAt(value) : 'quote';
  }

  private stringAt(address: number): string {
    return `'${this.textAt(address).replace(/\s/g, '_')}`;
  }

  private returnPlace(address: number): string {
    const origin = this.interpreter.originOf(address);
    if (origin) return this.map.nameAround(origin);
    if (address === RESUME_ADDRESS - 1) return 'a built-in';
    if (address >= this.machine.programStart) return String(address);
    const name = BUILT_IN_WORDS.findLast(
      ({ names, body }) =>
        typeof body !== 'number' && this.machine.builtIn(names[0]) <= address + 1,
    )?.names[0];
    return name === undefined || name.startsWith('class:') ? 'interpreter' : name;
  }
}

function paged(count: number, itemAt: (index: number) => Variable): Items {
  return {
    count,
    slice: (start, end) =>
      Array.from({ length: Math.min(end, count) - start }, (_, at) => itemAt(start + at)),
  };
}

function unlessBroken<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof RetroError) return undefined;
    throw error;
  }
}
