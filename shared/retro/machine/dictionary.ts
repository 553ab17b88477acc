/** The dictionary lies in memory, where a program may change any cell of it. */
import { DICTIONARY, MEMORY_SIZE } from './layout';
import type { Memory } from './memory';
import { RetroError } from './retro-error';
import type { Cells } from './text';

/** The offsets of an entry's fields. The link comes first. */
export const XT = 1;
export const CLASS = 2;
export const NAME = 3;

const MOST_ENTRIES = MEMORY_SIZE / (NAME + 1);

/** With no xt, the entry points at the first cell after itself. */
export function addEntry(memory: Memory, name: Cells, handler: number, xt?: number): void {
  const { cells } = memory;
  const entry = memory.allocate(NAME + name.length + 1);
  memory.storeString(entry + NAME, name);
  cells[entry] = cells[DICTIONARY];
  cells[entry + XT] = xt ?? memory.here;
  cells[entry + CLASS] = handler;
  cells[DICTIONARY] = entry;
}

/** The newest entry that passes the test, or 0. */
export function findEntry(memory: Memory, test: (entry: number) => boolean): number {
  let entry = memory.cells[DICTIONARY];
  for (let count = 0; entry !== 0; count++) {
    if (count > MOST_ENTRIES) throw new RetroError("the dictionary's links run in a circle");
    const link = memory.fetch(entry);
    if (test(entry)) return entry;
    entry = link;
  }
  return 0;
}

/** The newest comes first. */
export function allEntries(memory: Memory): number[] {
  const entries: number[] = [];
  findEntry(memory, (entry) => {
    entries.push(entry);
    return false;
  });
  return entries;
}

export function nameOf(memory: Memory, entry: number): string {
  return memory.text(entry + NAME);
}

export function lookUpXt(memory: Memory, xt: number): number {
  return findEntry(memory, (entry) => memory.cells[entry + XT] === xt);
}
