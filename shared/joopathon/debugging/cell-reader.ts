import { asCode } from '../../language/debug-wording';
import type { CellReader, ItemChange } from '../../language/debugging';
import type { Machine } from '../machine/machine';
import { itemExpression } from '../objects/item-expressions';
import { isSame } from '../runtime/comparison';
import { preview } from '../runtime/preview';
import { Table } from '../runtime/tables';
import type { Value } from '../runtime/values';
import { isParameterOf, locate, NO_ITEM } from './cells';
import type { DebugRuntime } from './debug-runtime';
import { MutationWatch, type Mutation } from './mutations';

const PREVIEW_LENGTH = 40;

/** A container changes while it stays the same value, so what is read is a record of its state. */
interface Reading {
  readonly value: Value;
  readonly size: number;
  readonly text: string;
  readonly item?: Mutation['item'];
}

const ABSENT: Reading = { value: null, size: -1, text: 'nothing' };

export function readerOf(cell: string, machine: Machine, runtime: DebugRuntime): CellReader {
  const valueNow = locate(cell, machine, runtime);
  let last = ABSENT;
  let mutations: MutationWatch | null = null;
  return {
    read() {
      const value = valueNow();
      if (value === undefined) return undefined;
      if (value === NO_ITEM) return (last = ABSENT);
      const isList = Array.isArray(value);
      const size = isList ? value.length : value instanceof Table ? value.size : 0;
      if (!isSame(last.value, value) || last.size !== size) {
        mutations = isList || value instanceof Table ? new MutationWatch(value, machine) : null;
        return (last = { value, size, text: preview(value, PREVIEW_LENGTH) });
      }
      const mutation = mutations?.check();
      if (mutation)
        last = { value, size, text: preview(value, PREVIEW_LENGTH), item: mutation.item };
      return last;
    },
    show: (reading) => (reading as Reading).text,
    describeFirst(reading, name) {
      const { value, text } = reading as Reading;
      if (reading === ABSENT) return null;
      if (!isParameterOf(machine.frame, cell)) {
        return value === null ? null : `${asCode(name)} begins as ${asCode(text)}.`;
      }
      const called = runtime.debugged.nameOf(machine.frame.closure.code);
      return `This call of ${asCode(called)} gives ${asCode(name)} the value ${asCode(text)}.`;
    },
    itemChange(reading, name): ItemChange | undefined {
      const { item } = reading as Reading;
      if (!item) return undefined;
      const [from, to] = [preview(item.from, PREVIEW_LENGTH), preview(item.to, PREVIEW_LENGTH)];
      return { name: itemExpression(name, item.key), from, to };
    },
  };
}
