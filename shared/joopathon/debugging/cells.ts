/** Names for variables and their items that stay true from one replay to the next. */
import { NumberedInstance } from '../machine/shapes';
import type { Frame } from '../machine/entries';
import type { Machine } from '../machine/machine';
import type { SharedMember } from '../runtime/classes';
import { Dict } from '../runtime/tables';
import { sequenceItems, type Instance, type Value } from '../runtime/values';
import type { DebugRuntime } from './debug-runtime';
import { keyFromText, keyToText } from './stable-keys';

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

/** An item is whatever its container's cell holds at that index or key. */
export function itemCell(runtime: DebugRuntime, container: string, key: Value): string | undefined {
  const text = keyToText(key, runtime);
  return text === undefined ? undefined : `${container}\t${text}`;
}

/** What the cell of an item holds while there is no such item, so that adding it is a change. */
export const NO_ITEM = Symbol();

/** Undefined while the variable does not exist. */
export type Held = Value | typeof NO_ITEM | undefined;

export function locate(cell: string, machine: Machine, runtime: DebugRuntime): () => Held {
  const [variable, ...keys] = cell.split('\t');
  return keys.reduce<() => Held>(
    (containerNow, text) => {
      let key: Value | undefined;
      return () => {
        const container = containerNow();
        if (container === undefined) return undefined;
        if (key === undefined) key = keyFromText(text, runtime);
        const item =
          container === NO_ITEM || key === undefined ? undefined : itemOf(container, key);
        return item === undefined ? NO_ITEM : item;
      };
    },
    locateVariable(variable, machine, runtime),
  );
}

/** Whether it is a parameter of this frame, or an item of one. */
export function isParameterOf(frame: Frame, cell: string): boolean {
  const { parameters, hasRest, hasKeywordRest } = frame.closure.code;
  const count = parameters.length + Number(hasRest) + Number(hasKeywordRest);
  const [variable] = cell.split('\t');
  return frame.slots.some((_, slot) => slot < count && localCell(frame, slot) === variable);
}

/** The parts of the name of the variable that a cell is, or is an item of. */
export function variableOf(cell: string): { kind: string; holder: number; slot: number } {
  const [kind, holder, slot] = cell.split('\t')[0].split(' ');
  return { kind, holder: Number(holder), slot: Number(slot) };
}

/** The cell's variable, each item on the way to it, and the cell itself. */
export function prefixesOf(cell: string): string[] {
  return cell.split('\t').map((_, at, parts) => parts.slice(0, at + 1).join('\t'));
}

function itemOf(container: Value, key: Value): Value | undefined {
  if (container instanceof Dict) return container.get(key);
  return typeof key === 'number' ? sequenceItems(container)?.[key] : undefined;
}

function locateVariable(
  cell: string,
  machine: Machine,
  runtime: DebugRuntime,
): () => Value | undefined {
  const { kind, holder, slot } = variableOf(cell);
  if (kind === 'global') return () => runtime.globals[holder];
  if (kind === 'field') return () => runtime.shownObjects.get(holder)?.get(slot);
  if (kind === 'shared' && holder in runtime.program.classes) {
    const member = runtime.classAt(holder).members.get(slot);
    return () => (member?.kind === 'shared' ? member.value : undefined);
  }
  if (kind !== 'local') return () => undefined;

  let found = runtime.keptFrames.get(holder) ?? null;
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
