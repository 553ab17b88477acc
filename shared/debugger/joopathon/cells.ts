/** Names for variables that stay true from one replay to the next. */
import type { CellReader } from '../../languages/debugging';
import type { Frame } from '../../machine/entries';
import type { Machine } from '../../machine/machine';
import type { SharedMember } from '../../runtime/classes';
import { preview } from '../../runtime/preview';
import { WholeFloat } from '../../runtime/scalars';
import { Table } from '../../runtime/tables';
import type { Instance, Value } from '../../runtime/values';
import { NumberedInstance, type DebugRuntime } from './debug-runtime';

export function globalCell(index: number): string {
  return `global ${index}`;
}

export function localCell(frame: Frame, slot: number): string {
  return `local ${frame.born} ${slot}`;
}

export function fieldCell(
  runtime: DebugRuntime,
  object: Instance,
  slot: number,
): string | undefined {
  if (!(object instanceof NumberedInstance)) return undefined;
  runtime.remember(object);
  return `field ${object.serial} ${slot}`;
}

export function sharedCell(runtime: DebugRuntime, { owner }: SharedMember, name: number): string {
  const index = runtime.program.classes.findIndex((_, at) => runtime.classAt(at) === owner);
  return `shared ${index} ${name}`;
}

/** A container counts as changed when it grows or shrinks, so what is read is a snapshot. */
interface Snapshot {
  readonly value: Value;
  readonly size: number;
  readonly text: string;
}

export function readerOf(cell: string, machine: Machine, runtime: DebugRuntime): CellReader {
  const valueNow = locate(cell, machine, runtime);
  let last: Snapshot | undefined;
  return {
    read() {
      const value = valueNow();
      if (value === undefined) return undefined;
      const size = Array.isArray(value) ? value.length : value instanceof Table ? value.size : 0;
      if (!last || !isSame(last.value, value) || last.size !== size) {
        last = { value, size, text: preview(value, 40) };
      }
      return last;
    },
    show: (snapshot) => (snapshot as Snapshot).text,
  };
}

function isSame(a: Value, b: Value): boolean {
  return a instanceof WholeFloat && b instanceof WholeFloat ? a.value === b.value : Object.is(a, b);
}

function locate(cell: string, machine: Machine, runtime: DebugRuntime): () => Value | undefined {
  const [kind, ...numbers] = cell.split(' ');
  const [holder, slot] = numbers.map(Number);
  if (kind === 'global') return () => runtime.globals[holder];
  if (kind === 'field') return () => runtime.shownObjects.get(holder)?.get(slot);
  if (kind === 'shared' && holder in runtime.program.classes) {
    const member = runtime.classAt(holder).members.get(slot);
    return () => (member?.kind === 'shared' ? member.value : undefined);
  }
  if (kind !== 'local') return () => undefined;

  let found: Frame | null = null;
  for (let frame: Frame | null = machine.frame; frame && !found; frame = frame.caller) {
    found = frameBorn(holder, frame);
  }
  return () => (found ??= frameBorn(holder, machine.frame))?.slots[slot];
}

/** Looks at a frame and at those that it has captured. */
function frameBorn(step: number, innermost: Frame | null): Frame | null {
  let frame = innermost;
  while (frame !== null && frame.born !== step) frame = frame.closure.outer;
  return frame;
}
