/** The part of a heap that a diagram shows, as plain data. Its cost does not grow with the heap. */
import type { HeapObject, ObjectShape, Signature, Slot } from '../../language/objects';

/** So many objects open by themselves, the nearest to the chosen frame first. */
const FIRST_OBJECTS = 30;
/** Opening one more also opens so many behind it. */
const OBJECTS_PER_OPENING = 8;
export const MOST_OBJECTS = 300;

const FIRST_SLOTS: Record<ObjectShape, number> = { record: 16, sequence: 10, table: 10, pair: 2 };
export const MOST_SLOTS = 100;
const MOST_VARIABLES = 100;

/** The slots of an object that the user has asked to see. With a count of 0 it is closed. */
export interface Opening {
  readonly number: number;
  readonly start: number;
  readonly count: number;
}

export interface GraphSlot extends Pick<Slot, 'name' | 'text' | 'access' | 'isPassing'> {
  /** The number of the object that it refers to, which may not be in the graph. */
  readonly target?: number;
}

export interface GraphFrame {
  /** The same for as long as the call lasts. */
  readonly key: string;
  readonly name: string;
  /** Its place in the call stack from 0, the innermost. Absent for variables of no call. */
  readonly index?: number;
  readonly isChosen: boolean;
  readonly slots: readonly GraphSlot[];
  readonly slotCount: number;
}

export interface GraphObject extends Omit<HeapObject, 'slots' | 'methods'> {
  /** The place of the first of its `slots` among all. */
  readonly start: number;
  readonly slots: readonly GraphSlot[];
  readonly methods: readonly Signature[];
  /** Evaluates to it in the chosen frame, if anything does. */
  readonly expression?: string;
}

export interface ObjectGraph {
  /** Under the debugger, the step at which the program stands. */
  readonly step?: number;
  /** The outermost first. */
  readonly frames: readonly GraphFrame[];
  /** How many calls are left out, further out and further in than those shown. */
  readonly callsLeftOut: { readonly outer: number; readonly inner: number };
  readonly objects: readonly GraphObject[];
}

export const EMPTY_GRAPH: ObjectGraph = {
  frames: [],
  callsLeftOut: { outer: 0, inner: 0 },
  objects: [],
};

export interface RootFrame extends Omit<GraphFrame, 'slots' | 'slotCount'> {
  readonly variables: readonly Slot[];
}

/** An object that waits for its turn, and the allowance from which it is to be opened. */
interface Candidate {
  readonly slot: Slot;
  readonly expression: string | undefined;
  readonly allowance: { left: number };
}

export function graphOf(
  roots: readonly RootFrame[],
  openings: readonly Opening[],
): Pick<ObjectGraph, 'frames' | 'objects'> {
  const asked = new Map(openings.map((opening) => [opening.number, opening]));
  const objects = new Map<number, GraphObject>();
  const common = { left: FIRST_OBJECTS };
  // A frame far from the chosen one comes last, and gets what is left.
  const chosen = roots.find(({ isChosen }) => isChosen)?.index ?? 0;
  const distanceOf = ({ index }: RootFrame): number =>
    index === undefined ? 0.5 : Math.abs(index - chosen);
  const waiting: Candidate[] = [...roots]
    .sort((a, b) => distanceOf(a) - distanceOf(b))
    .flatMap(({ variables }) => variables.slice(0, MOST_VARIABLES))
    .map((slot) => ({ slot, expression: slot.expression?.(''), allowance: common }));

  for (const { slot, expression, allowance } of waiting) {
    const { object } = slot;
    if (!object || objects.has(object.number) || objects.size === MOST_OBJECTS) continue;
    const opening = asked.get(object.number);
    if (opening ? opening.count === 0 : allowance.left-- <= 0) continue;
    const count = Math.min(opening?.count ?? FIRST_SLOTS[object.shape], MOST_SLOTS);
    const start = Math.max(0, Math.min(opening?.start ?? 0, object.slotCount - count));
    const slots = object.slots(start, start + count);
    const methods = object.methods();
    objects.set(object.number, { ...object, start, slots: slots.map(plain), methods, expression });
    const behind = opening ? { left: Math.max(OBJECTS_PER_OPENING, slots.length) } : allowance;
    for (const inner of slots) {
      const path = expression === undefined ? undefined : inner.expression?.(expression);
      waiting.push({ slot: inner, expression: path, allowance: behind });
    }
  }

  const frames = roots.map(({ variables, ...frame }) => ({
    ...frame,
    slots: variables.slice(0, MOST_VARIABLES).map(plain),
    slotCount: variables.length,
  }));
  return { frames, objects: [...objects.values()] };
}

function plain({ name, text, access, isPassing, object }: Slot): GraphSlot {
  return { name, text, access, isPassing, target: object?.number };
}
