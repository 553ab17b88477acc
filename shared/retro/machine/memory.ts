import {
  BASE,
  COMPILER,
  HEAP,
  MEMORY_SIZE,
  NEXT_TEMPORARY,
  TEMPORARIES,
  TEMPORARY_COUNT,
  TEMPORARY_SIZE,
  TOKEN_SIZE,
} from './layout';
import { badAddress, RetroError } from './retro-error';
import { decode, encode, type Cells } from './text';
import { WriteWatch } from './write-watch';

/** An instruction in the last cell may read up to four literals after it. */
const OVERHANG = 4;

/** The cells that code, dictionary and data share, with the shapes that data takes in them. */
export class Memory {
  /** Only the system's variables may be written to without telling `watch`. */
  readonly cells = new Int32Array(MEMORY_SIZE + OVERHANG);
  readonly watch = new WriteWatch();

  get here(): number {
    return this.cells[HEAP];
  }

  get base(): number {
    return this.cells[BASE];
  }

  get isCompiling(): boolean {
    return this.cells[COMPILER] !== 0;
  }

  fetch(address: number): number {
    if (address < 0 || address >= MEMORY_SIZE) throw badAddress(address);
    return this.cells[address];
  }

  store(address: number, value: number): void {
    if (address < 0 || address >= MEMORY_SIZE) throw badAddress(address);
    this.watch.noteWrite(address, 1);
    this.cells[address] = value;
  }

  copyAllFrom(other: Memory): void {
    this.watch.noteRewrite();
    this.cells.set(other.cells);
  }

  /** A view, not a copy. It is empty if the count is not positive. */
  range(start: number, count: number): Int32Array {
    if (count <= 0) return this.cells.subarray(0, 0);
    if (start < 0) throw badAddress(start);
    if (start + count > MEMORY_SIZE) throw badAddress(Math.max(start, MEMORY_SIZE));
    return this.cells.subarray(start, start + count);
  }

  /** As `range`, for cells that are about to be written to. */
  target(start: number, count: number): Int32Array {
    const view = this.range(start, count);
    this.watch.noteWrite(start, count);
    return view;
  }

  /** Takes cells from the heap, and gives the address of the first. */
  allocate(count: number): number {
    const start = this.here;
    if (start < 0) throw badAddress(start);
    if (start + count > MEMORY_SIZE) {
      throw new RetroError(
        `bad address ${Math.max(start, MEMORY_SIZE)}: memory is full`,
        'arrays, quotes and kept strings stay on the heap; `gc` gives back what a quote took',
      );
    }
    this.watch.noteWrite(start, count);
    this.cells[HEAP] = start + count;
    return start;
  }

  append(...values: number[]): void {
    this.cells.set(values, this.allocate(values.length));
  }

  stringLength(address: number): number {
    let end = address;
    while (this.fetch(end) !== 0) end++;
    return end - address;
  }

  /** A view of the characters, without the 0. */
  string(address: number): Int32Array {
    return this.range(address, this.stringLength(address));
  }

  text(address: number): string {
    return decode(this.string(address));
  }

  areSameString(first: number, second: number): boolean {
    for (let at = 0; ; at++) {
      const character = this.fetch(first + at);
      if (character !== this.fetch(second + at)) return false;
      if (character === 0) return true;
    }
  }

  storeString(address: number, characters: Cells): void {
    const cells = this.target(address, characters.length + 1);
    cells.set(characters);
    cells[characters.length] = 0;
  }

  keepString(characters: Cells): number {
    const address = this.allocate(characters.length + 1);
    this.storeString(address, characters);
    return address;
  }

  /** A long string takes as many neighbouring buffers of the ring as it needs. */
  temporaryString(characters: Cells): number {
    const count = Math.floor(characters.length / TEMPORARY_SIZE) + 1;
    if (count > TEMPORARY_COUNT) {
      throw new RetroError(
        `a string of ${characters.length} characters is too long to be temporary`,
        `the limit is ${TEMPORARY_COUNT * TEMPORARY_SIZE - 1}; build longer ones with \`buffer:add\``,
      );
    }
    const next = this.cells[NEXT_TEMPORARY];
    const first = next >= 0 && next + count <= TEMPORARY_COUNT ? next : 0;
    this.cells[NEXT_TEMPORARY] = first + count;
    const address = TEMPORARIES + first * TEMPORARY_SIZE;
    this.storeString(address, characters);
    return address;
  }

  /** Puts a token in its buffer, or in the ring if it is too long for that. */
  placeToken(buffer: number, token: string): number {
    const characters = encode(token);
    if (characters.length >= TOKEN_SIZE) return this.temporaryString(characters);
    this.storeString(buffer, characters);
    return buffer;
  }

  /** A view of the items, without the length. */
  array(address: number): Int32Array {
    return this.range(address + 1, this.fetch(address));
  }

  newArray(items: Cells): number {
    const address = this.allocate(items.length + 1);
    this.cells.set(items, address + 1);
    this.cells[address] = items.length;
    return address;
  }
}
