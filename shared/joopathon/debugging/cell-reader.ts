import type { CellReader, ItemChange } from '../../language/debugging';
import type { Machine } from '../machine/machine';
import { isSame } from '../runtime/comparison';
import { preview } from '../runtime/preview';
import { Table } from '../runtime/tables';
import type { Value } from '../runtime/values';
import { locate, NO_ITEM } from './cells';
import type { DebugRuntime } from './debug-runtime';
import { Rewrites, type Rewrite } from './mutations';

const ROOM = 40;

/** A container changes while it stays the same value, so what is read is a snapshot. */
interface Snapshot {
  readonly value: Value;
  readonly size: number;
  readonly text: string;
  readonly item?: Rewrite['item'];
}

const ABSENT: Snapshot = { value: null, size: -1, text: 'nothing' };

/** Such as `(slice xs 2)`. */
export function itemExpression(container: string, key: Value): string {
  return `(slice ${container} ${preview(key, ROOM)})`;
}

export function readerOf(cell: string, machine: Machine, runtime: DebugRuntime): CellReader {
  const valueNow = locate(cell, machine, runtime);
  let last = ABSENT;
  let rewrites: Rewrites | null = null;
  return {
    read() {
      const value = valueNow();
      if (value === undefined) return undefined;
      if (value === NO_ITEM) return (last = ABSENT);
      const isList = Array.isArray(value);
      const size = isList ? value.length : value instanceof Table ? value.size : 0;
      if (!isSame(last.value, value) || last.size !== size) {
        rewrites = isList || value instanceof Table ? new Rewrites(value, machine) : null;
        return (last = { value, size, text: preview(value, ROOM) });
      }
      const rewrite = rewrites?.check();
      if (rewrite) last = { value, size, text: preview(value, ROOM), item: rewrite.item };
      return last;
    },
    show: (snapshot) => (snapshot as Snapshot).text,
    itemChange(snapshot, name): ItemChange | undefined {
      const { item } = snapshot as Snapshot;
      if (!item) return undefined;
      const [from, to] = [preview(item.from, ROOM), preview(item.to, ROOM)];
      return { name: itemExpression(name, item.key), from, to };
    },
  };
}
