/** Variables, members and items, as generated code reads them and assigns to them. */
import { isVariable } from '../code/families';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { getItem, setItem } from '../runtime/items';
import type { MemberAccess } from '../runtime/members';
import { Tuple } from '../runtime/values';
import { fastPath, isInList } from './fast-paths';
import { MemberSite } from './member-site';
import type { Writer } from './writer';

export interface Place {
  /** Leaves its value in `t`. */
  read(point: string): void;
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
export function placeOf(w: Writer, code: CodeNode, parts: readonly string[] = []): Place {
  if (isVariable(code.op)) return variablePlace(w, code);
  if (code.op === Op.Item) return itemPlace(w, parts[0], parts[1]);
  return memberPlace(w, code.index, code.op === Op.Field ? 'self' : parts[0]);
}

export function accessOf(w: Writer, name: number): MemberAccess {
  const { runtime, code } = (w.condition ?? w).routine;
  return runtime.memberAccess(name, code);
}

function variablePlace(w: Writer, { op, index, depth }: CodeNode): Place {
  const { watched } = w.guards;
  // A condition is a lambda, so the running function is the first one around it.
  const levels = (op === Op.Outer ? depth : 0) - (w.condition ? 1 : 0);
  const frame = levels > 0 ? `c.outer${'.closure.outer'.repeat(levels - 1)}` : 'F';
  let variable = levels > 0 ? `${frame}.slots[${index}]` : w.hasFrame ? `S[${index}]` : `v${index}`;
  let tests = (watched?.locals ?? [])
    .filter(({ slot }) => slot === index && (levels > 0 || w.hasFrame))
    .map(({ born }) => `${frame}.born === ${w.use(born)}`);
  if (op === Op.Global) {
    variable = `G[${index}]`;
    tests = watched?.globals.has(index) ? ['true'] : [];
  }
  return {
    read: () => w.emit(`t = ${variable};`),
    isWatched: tests.join(' || ') || 'false',
    isPlain: 'true',
    store: (value) => `${variable} = ${value}`,
  };
}

function memberPlace(w: Writer, name: number, object: string): Place {
  const { watched } = w.guards;
  // What may be read may still be barred from assignment, so each has a site of its own.
  const [reader, writer] = [0, 1].map(() => w.use(new MemberSite(accessOf(w, name))));
  const isWatchedField = watched?.fieldNames.has(name) ? `J.isWatched(${object})` : 'false';
  return {
    read: (point) =>
      w.emit(
        `t = ${object}?.type === ${reader}.type ? ${object}.slots[${reader}.slot] : ` +
          `(${point}, ${reader}.get(${object}));`,
      ),
    isWatched: watched?.sharedNames.has(name) ? 'true' : isWatchedField,
    isPlain: `${object}?.type === ${writer}.type`,
    store: (value) => `${object}.slots[${writer}.slot] = ${value}`,
    slowStore: (value) => `${writer}.set(${object}, ${value})`,
  };
}

function itemPlace(w: Writer, container: string, key: string): Place {
  return {
    read: (point) =>
      w.compute(
        point,
        `${w.use(getItem)}(${container}, ${key})`,
        fastPath(w, Op.Item, [container, key]),
      ),
    isWatched: w.guards.watched ? `J.isWatched(${container})` : 'false',
    isPlain: isInList(container, key),
    store: (value) => `${container}[${key}] = ${value}`,
    slowStore: (value) => `${w.use(setItem)}(${container}, ${key}, ${value})`,
  };
}

/** Within the step that ends the assignment. */
export function writeTo(w: Writer, { isPlain, store, slowStore }: Place, value: string): void {
  if (!slowStore) return w.emit(`${store(value)};`);
  w.compute(w.during(), slowStore(value), `${isPlain} && (${store(value)}, true)`);
}

/** The test that a value is a tuple with one item for each of so many targets. */
export function unpacksInto(w: Writer, value: string, count: number): string {
  return `${value} instanceof ${w.use(Tuple)} && ${value}.length === ${count}`;
}
