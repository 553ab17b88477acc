import { isInt } from '../../../code/scalars';
import { itemsEqual } from '../../../runtime/comparison';
import { Cursor } from '../../../runtime/cursor';
import { fail } from '../../../runtime/exceptions';
import { position } from '../../../runtime/items';
import { iterate } from '../../../runtime/iteration';
import {
  LibraryObject,
  type BinarySymbol,
  type OrderSymbol,
} from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { repeatItems } from '../../../runtime/lists';
import { ORDERINGS } from '../../../runtime/ordering';
import type { Later } from '../../../runtime/pending';
import { form } from '../../../runtime/repr';
import type { Value } from '../../../runtime/values';
import { Walk } from '../../../runtime/walk';
import { dequeMembers } from './deque-members';

const LEAST_ROOM = 8;

function emptySlots(count: number): Value[] {
  return repeatItems([null], count);
}

/** A ring of slots, whose number is a power of two. */
export class Deque extends LibraryObject {
  length = 0;
  /** Counts the changes of its length or order, which a loop over it must notice. */
  version = 0;
  private slots: Value[] = emptySlots(LEAST_ROOM);
  private head = 0;

  /** `limit` is Infinity if there is no maxlen. */
  constructor(readonly limit: number) {
    super();
  }

  get type(): LibraryType {
    return DEQUE;
  }

  at(index: number): Value {
    return this.slots[this.slotOf(index)];
  }

  items(): Value[] {
    const end = this.head + this.length;
    const wrapped = this.slots.slice(0, Math.max(0, end - this.slots.length));
    return this.slots.slice(this.head, end).concat(wrapped);
  }

  append(item: Value): null {
    if (this.length === this.slots.length) this.grow();
    this.slots[this.slotOf(this.length++)] = item;
    this.version++;
    if (this.length > this.limit) this.popLeft();
    return null;
  }

  appendLeft(item: Value): null {
    if (this.length === this.slots.length) this.grow();
    this.head = this.slotOf(-1);
    this.slots[this.head] = item;
    this.version++;
    if (++this.length > this.limit) this.pop();
    return null;
  }

  pop(): Value {
    return this.takeFrom(this.slotOf(this.length - 1));
  }

  popLeft(): Value {
    const item = this.takeFrom(this.head);
    this.head = this.slotOf(1);
    return item;
  }

  /** To the right, by the shorter way round. */
  rotate(steps: number): null {
    const { length } = this;
    const right = length === 0 ? 0 : ((steps % length) + length) % length;
    if (right <= length / 2) for (let left = right; left > 0; left--) this.appendLeft(this.pop());
    else for (let left = length - right; left > 0; left--) this.append(this.popLeft());
    return null;
  }

  insertAt(index: number, item: Value): null {
    this.rotate(-index);
    this.append(item);
    return this.rotate(index + 1);
  }

  removeAt(index: number): null {
    this.rotate(-index);
    this.popLeft();
    return this.rotate(index);
  }

  refill(items: readonly Value[]): this {
    this.slots = emptySlots(LEAST_ROOM);
    this.head = this.length = 0;
    this.version++;
    for (const item of items) this.append(item);
    return this;
  }

  extend(source: Value, isAtLeft = false): Later<Deque> {
    return new Extension(source === this ? this.items() : source, this, isAtLeft);
  }

  private slotOf(index: number): number {
    return (this.head + index) & (this.slots.length - 1);
  }

  private takeFrom(slot: number): Value {
    if (this.length === 0) fail('IndexError', 'there is nothing to pop from an empty deque');
    const item = this.slots[slot];
    this.slots[slot] = null;
    this.length--;
    this.version++;
    return item;
  }

  private grow(): void {
    const slots = emptySlots(2 * this.length);
    for (let at = 0; at < this.length; at++) slots[at] = this.at(at);
    this.slots = slots;
    this.head = 0;
  }

  override iterate(): Cursor {
    return new DequeCursor(this);
  }

  override size(): number {
    return this.length;
  }

  override getItem(index: Value): Value {
    return this.at(position(this, index, this.length));
  }

  override setItem(index: Value, item: Value): void {
    this.slots[this.slotOf(position(this, index, this.length))] = item;
  }

  override deleteItem(index: Value): null {
    return this.removeAt(position(this, index, this.length));
  }

  override operate(symbol: BinarySymbol, other: Value): Later<Value> | undefined {
    const fits = symbol === '+' ? other instanceof Deque : symbol === '*' && isInt(other);
    return fits
      ? new Deque(this.limit).refill(this.items()).operateInPlace(symbol, other)
      : undefined;
  }

  override operateInPlace(symbol: BinarySymbol, other: Value): Later<Value> | undefined {
    if (symbol === '+') return this.extend(other);
    if (symbol !== '*' || !isInt(other)) return undefined;
    const times = this.length === 0 ? 0 : Math.min(Math.max(0, Number(other)), this.limit);
    return this.refill(repeatItems(this.items(), times));
  }

  override equals(other: Value, depth: number): Later<boolean> | undefined {
    if (!(other instanceof Deque)) return undefined;
    return this.length === other.length && itemsEqual(this.items(), other.items(), depth);
  }

  override compare(symbol: OrderSymbol, other: Value): Later<boolean> | undefined {
    return other instanceof Deque ? ORDERINGS[symbol](this.items(), other.items()) : undefined;
  }

  override *parts(): Generator<Value> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  override show(parts: readonly string[]): string {
    const limit = this.limit === Infinity ? [] : [`(= maxlen ${this.limit})`];
    return form('deque', [form('lyst', parts), ...limit]);
  }

  override copy(convert: (part: Value) => Value): Deque {
    return new Deque(this.limit).refill(this.items().map((item) => convert(item)));
  }
}

export const DEQUE: LibraryType = new LibraryType('deque', {
  objects: Deque,
  members: () => dequeMembers(DEQUE),
});

class DequeCursor extends Cursor {
  private readonly version: number;
  private index = 0;

  /** The deque is dropped at the end. */
  constructor(private deque: Deque | null) {
    super();
    this.version = deque!.version;
  }

  next(): Value | undefined {
    const { deque } = this;
    if (deque === null) return undefined;
    if (deque.version !== this.version)
      fail('RuntimeError', 'a deque changed during a loop over it');
    if (this.index < deque.length) return deque.at(this.index++);
    this.deque = null;
    return undefined;
  }
}

class Extension extends Walk<null, Deque> {
  constructor(
    source: Value,
    private readonly deque: Deque,
    private readonly isAtLeft: boolean,
  ) {
    super(iterate(source));
  }

  ask(item: Value): null {
    return this.isAtLeft ? this.deque.appendLeft(item) : this.deque.append(item);
  }

  take(): boolean {
    return true;
  }

  finish(): Deque {
    return this.deque;
  }
}
