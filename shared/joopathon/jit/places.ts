/** Variables, members and items, as generated code reads them and assigns to them. */
import { isVariable } from '../code/families';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { unpackingParts } from '../code/views';
import type { Node } from '../machine/node';
import { changeBitOf } from '../machine/shapes';
import { setItem } from '../runtime/items';
import { fastPath, listItem } from './fast-paths';
import { accessOf, fieldKey, sharedVariable } from './members';
import { passing, type Operand } from './operands';
import { operate } from './overloads';
import { fits, itemOf, unpacked } from './support';
import type { Writer } from './writer';

export const SELF: Operand = { code: 'self', recover: (_, frame) => frame.self };

export interface Place {
  /** Takes the step that reads it, which is that of this node or else ends the list, and sets `t`. */
  read(node: Node | null): void;
  /** The test that an assignment to it is being watched for. */
  readonly isWatched: string;
  /** The test that `store` will do. Where it fails, `slowStore` goes through the runtime. */
  readonly isPlain: string;
  store(value: string): string;
  slowStore?(value: string): string;
}

export function hasPlace({ op }: CodeNode): boolean {
  return isVariable(op) || op === Op.Field || op === Op.Get || op === Op.Item;
}

/** `parts` are the operands that hold its object, or its container and key. */
export function placeOf(w: Writer, code: CodeNode, parts: readonly Operand[] = []): Place {
  if (isVariable(code.op)) return variablePlace(w, code);
  if (code.op === Op.Item) return itemPlace(w, parts[0], parts[1]);
  return memberPlace(w, code.index, code.op === Op.Field ? SELF : parts[0]);
}

/** How many frames out a local lies. A condition is a lambda, made in the running frame. */
function levelsOf(w: Writer, { op, depth }: CodeNode): number {
  return (op === Op.Outer ? depth : 0) - (w.condition ? 1 : 0);
}

/** Takes the step that pushes what a variable or a place of any other kind holds. */
export function pushPlace(w: Writer, code: CodeNode, place: Place, node: Node): void {
  const { op, index } = code;
  const isLocal = (op === Op.Local || op === Op.Outer) && levelsOf(w, code) === 0;
  if (isLocal && w.locals.isOwn(index)) {
    w.step();
    w.stack.push({ code: w.locals.read(index), recover: (_, frame) => frame.slots[index] });
  } else {
    place.read(node);
    w.push('t');
  }
}

function variablePlace(w: Writer, code: CodeNode): Place {
  const { op, index } = code;
  const { watched } = w.guards;
  const levels = levelsOf(w, code);
  const frame = levels > 0 ? `c.outer${'.closure.outer'.repeat(levels - 1)}` : 'F';
  const elsewhere = op === Op.Global ? `G[${index}]` : levels > 0 && `${frame}.slots[${index}]`;
  // The machine itself makes a call whose variables are watched.
  const tests = (watched?.locals ?? [])
    .filter(({ slot }) => slot === index && (levels > 0 || w.kind !== 'call'))
    .map(({ born }) => `${frame}.born === ${w.use(born)}`);
  return {
    read() {
      w.step();
      w.emit(`t = ${elsewhere || w.locals.read(index)};`);
    },
    isWatched: op === Op.Global ? `${watched?.globals.has(index) ?? false}` : anyOf(tests),
    isPlain: 'true',
    store: (value) => `${elsewhere || w.locals.target(index)} = ${value}`,
  };
}

function memberPlace(w: Writer, name: number, holder: Operand): Place {
  const { watched } = w.guards;
  const object = holder.code;
  const shared = sharedVariable(w, name, holder);
  const [readable, assignable] = [false, true].map((isAssigned) => fieldKey(w, name, isAssigned));
  const isWatchedField = watched?.fieldNames.has(name) ? `W.isWatched(${object})` : 'false';
  return {
    read(node) {
      if (!node) w.step();
      const point = node ? w.before(node) : w.during();
      if (node) w.step();
      const slow = `{ ${point}; t = ${w.use(accessOf(w, name))}.get(${object}); }`;
      if (shared) w.emit(`if (${shared.test}) t = ${shared.variable}; else ${slow}`);
      else w.emit(readable ? `if ((t = ${object}?.${readable}) === undefined) ${slow}` : slow);
    },
    isWatched: watched?.sharedNames.has(name) ? 'true' : isWatchedField,
    isPlain: shared?.test ?? (assignable ? `${object}?.${assignable} !== undefined` : 'false'),
    store: (value) =>
      shared
        ? `${shared.variable} = ${value}`
        : `${object}.card.changes |= ${changeBitOf(name)}, ${object}.${assignable} = ${value}`,
    slowStore: (value) => `${w.use(accessOf(w, name))}.set(${object}, ${value})`,
  };
}

function itemPlace(w: Writer, container: Operand, key: Operand): Place {
  const { test, item } = listItem(container, key);
  return {
    read(node) {
      w.step();
      const slow = `${w.use(itemOf)}(${container.code}, ${key.code})`;
      const fast = fastPath(w, Op.Item, [container, key]);
      if (node) w.compute(w.during(node), slow, fast);
      else operate(w, Op.Item, slow, fast);
    },
    isWatched: w.guards.watched ? `W.isWatched(${container.code})` : 'false',
    isPlain: test ?? 'false',
    store: (value) => `${item} = ${value}`,
    slowStore: (value) => `${w.use(setItem)}(${container.code}, ${key.code}, ${value})`,
  };
}

/** Within the step that ends the assignment. */
export function writeTo(w: Writer, { isPlain, store, slowStore }: Place, value: string): void {
  if (!slowStore) return w.emit(`${store(value)};`);
  const fast = isPlain === 'false' ? undefined : `${isPlain} && (${store(value)}, true)`;
  w.compute(w.during(), slowStore(value), fast);
}

export interface Unpacking {
  /** The test that the machine must do it. */
  readonly isBarred: string;
  store(): void;
}

/** An assignment to a target, or a tuple of them, where no part needs the runtime. */
export function unpacking(
  w: Writer,
  target: CodeNode,
  parts: readonly Operand[],
  value: Operand,
): Unpacking {
  const unused = [...parts];
  const bars: string[] = [];
  const stores: [place: Place, item: string][] = [];
  const visit = (code: CodeNode, { code: item }: Operand): void => {
    if (code.op === Op.Tuple) {
      const { targets, starred } = unpackingParts(code);
      bars.push(starred < 0 ? `!${w.use(fits)}(${item}, ${targets.length})` : 'true');
      targets.forEach((each, at) => visit(each, passing(`${w.use(unpacked)}(${item}, ${at})`)));
    } else if (hasPlace(code)) {
      const place = placeOf(w, code, unused.splice(0, code.operands.length));
      bars.push(place.isWatched, place.slowStore ? `!(${place.isPlain})` : 'false');
      stores.push([place, item]);
    } else {
      bars.push('true');
    }
  };
  visit(target, value);
  return {
    isBarred: anyOf(bars),
    store() {
      // A store may change the list that the items come from, or the local that holds it.
      const items = stores.map(([, item], at) => `x${at} = ${item}`);
      const assignments = stores.map(([{ store }], at) => `${store(`x${at}`)};`);
      if (stores.length > 0) w.emit(`{ const ${items.join(', ')}; ${assignments.join(' ')} }`);
    },
  };
}

export function anyOf(tests: readonly string[]): string {
  return tests.filter((test) => test !== 'false').join(' || ') || 'false';
}
