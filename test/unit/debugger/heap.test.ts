/** Random changes to a large heap, with checkpoints that are taken, broken off and restored among them. */
import { expect, test } from 'vitest';
import { Heap } from '../../../shared/checkpoints/heap';
import type { HeapImage } from '../../../shared/checkpoints/heap-image';
import { RunAnatomy } from '../../../shared/joopathon/checkpoints/anatomy';
import { WholeFloat } from '../../../shared/joopathon/code/scalars';
import { Dict, HashSet, Table } from '../../../shared/joopathon/runtime/tables';
import { Instance, Pair, Tuple } from '../../../shared/joopathon/runtime/values';
import { loadText } from '../../support/debugging';
import { capturingIo } from '../../support/programs';

const RUNS = Number(process.env.FUZZ_RUNS ?? 3);

function worldOf(seed: number) {
  let state = 1_000_003 * (seed + 1);
  const below = (limit: number) => (state = (state * 48271) % 2147483647) % limit;
  const pick = <T>(choices: readonly T[]) => choices[below(choices.length)];
  const { runtime } = loadText('class Box (var a b) do ();').start(capturingIo()) as never;
  const box = (a) => {
    const made = runtime.classAt(0).create();
    made.set(0, a);
    return made;
  };
  const keys = [
    () => below(6000),
    () => below(2 ** 30) - 2 ** 20,
    () => `key ${below(6000)}`,
    () => new Tuple([below(80), below(80)]),
    () => pick([below(9), new WholeFloat(below(9)), 0.5, null, true]),
  ];
  const scalars = [
    ...keys,
    () => 7,
    () => below(2) === 0,
    () => 2 ** 40 + 2 * below(2 ** 31 - 1),
    () => below(1000) / 8,
    () => pick([0, -0, NaN, Infinity, 2 ** 53 - 1, 1 - 2 ** 53]),
  ];
  const scalar = () => pick(scalars)();
  const row = (length = below(4)) => Array.from({ length }, scalar);
  const values = [
    ...scalars,
    row,
    () => row(30 + below(5)),
    () => box(row()),
    () => Dict.of(['id', below(99), 'tags', row()]),
    () => new Pair(row(), null),
    () => new Tuple([new Tuple([row()]), row()]),
  ];
  const container = () => {
    const [key, value, length] = [pick(keys), pick(values), pick([0, 20, 40, 300, 2049, 4500])];
    const it = pick([[], [], new Dict(), new HashSet()]);
    const put = (at = length) =>
      it instanceof Table ? it.set(key(), it instanceof Dict ? value() : null) : (it[at] = value());
    for (let at = 0; at < length; at++) put(at);
    return { it, key, value };
  };
  const change = ({ it, key, value }, way: number) => {
    if (it instanceof HashSet) return way % 2 ? it.insert(key()) : it.delete(key());
    if (it instanceof Dict) return way % 2 ? it.set(key(), value()) : it.delete(key());
    if (way === 0 || it.length === 0) return it.push(value());
    if (way === 1) return it.pop();
    const at = below(it.length);
    if (way === 2) return (it[at] = value());
    if (way === 3) return (it[at] = below(2) ? scalar() : it[below(it.length)]);
    const item = it[at];
    if (item instanceof Instance) item.set(below(2), below(2) ? scalar() : row());
    if (item instanceof Pair) item.tail = row();
    if (item instanceof Dict) item.set(pick(['id', 'more']), scalar());
    if (item instanceof Tuple && Array.isArray(item.second)) item.first.first.push(1);
    if (Array.isArray(item)) item.splice(below(3), below(3), ...row());
  };
  return { heap: new Heap(new RunAnatomy(runtime)), below, pick, container, change };
}

/** Each object with all that it holds, by identity. It also looks up each key, through the indexes. */
function contentsOf(root: object): unknown[] {
  const contents: unknown[] = [];
  const seen = new Set<unknown>([root]);
  for (const it of seen) {
    let held: readonly unknown[] = [];
    if (Array.isArray(it)) held = it;
    else if (it instanceof Table) held = [it.size, ...it.cells];
    else if (it instanceof Instance) held = [it.get(0), it.get(1)];
    else if (it instanceof Pair) held = [it.head, it.tail];
    else if (it instanceof Tuple) held = it.items;
    contents.push(it, held.length);
    for (const value of held) {
      contents.push(value);
      if (typeof value === 'object' && value !== null) seen.add(value);
    }
    if (!(it instanceof Table)) continue;
    for (const key of it.storedKeys()) contents.push(it.has(key), it.placeOf(key));
    for (let key = 0; key < 50 && it.size > 9; key++)
      contents.push(it.has(key), it.has(`key ${key}`));
  }
  return contents;
}

test.each(Array.from({ length: RUNS }, (_, seed) => seed))('random changes, seed %i', (seed) => {
  const { heap, below, pick, container, change } = worldOf(seed);
  const root: object[] = [];
  let makers: ReturnType<typeof container>[] = [];
  const kept: { image: HeapImage; contents: unknown[]; makers: typeof makers }[] = [];
  for (let round = 0; round < 60; round++) {
    makers = [...makers];
    do {
      const at = makers.length < 5 ? makers.length : below(5);
      if (at === makers.length || below(4) === 0) root[at] = (makers[at] = container()).it;
      const way = below(6);
      for (let count = pick([1, 20, 2000]); count > 0; count--) change(makers[at], way);
    } while (makers.length < 5 || below(2) === 0);

    if (below(3) === 0 && kept.length > 0) {
      const past = kept[below(2) ? kept.length - 1 : below(kept.length)];
      heap.restore(past.image);
      makers = past.makers;
      const contents = contentsOf(root);
      expect(contents.length).toBe(past.contents.length);
      expect(contents.findIndex((it, at) => !Object.is(it, past.contents[at]))).toBe(-1);
      continue;
    }
    let polls = below(3) === 0 ? below(12) : Infinity;
    const poll = () => {
      if (polls-- === 0) throw 'enough';
    };
    const contents = contentsOf(root);
    try {
      kept.push({ image: heap.capture([root], { poll, emptiesDead: true }), contents, makers });
    } catch (thrown) {
      if (thrown !== 'enough') throw thrown;
    }
  }
});

test('an old checkpoint of a queue does not keep all its later links', () => {
  const { runtime } = loadText('class Link (var next) do ();').start(capturingIo()) as never;
  const heap = new Heap(new RunAnatomy(runtime));
  const first = runtime.classAt(0).create();
  const root = [first];
  const start = heap.capture([root]);
  for (let count = 0; count < 50_000; count++) {
    root[0].set(0, (root[0] = runtime.classAt(0).create()));
  }
  heap.capture([root], { emptiesDead: true });
  expect(first.get(0)).not.toBeInstanceOf(Instance);
  heap.restore(start);
  expect([root[0] === first, first.get(0)]).toEqual([true, null]);
});
