/** How the items of containers go through the functions of `heapq` and `itertools`. */
import * as k from './kinds';
import type { Rule } from './library-types';
import { typeOf } from './solver';

const heapify: Rule = (types, _, [heap]) => {
  types.compare(types.itemsOf(heap));
  return typeOf(k.NULL);
};

const heappush: Rule = (types, node, [heap, item], key) => {
  types.addItems(heap, item);
  return heapify(types, node, [heap], key);
};

/** For a function that gives an item of the heap, perhaps after it has added one. */
function heappop(change: Rule): Rule {
  return (types, node, args, key) => change(types, node, args, key) && types.itemsOf(args[0]);
}

/** An iterator over items of the first argument. */
const selecting: Rule = (types, node, [source]) =>
  types.collection(node, k.OBJECT, types.itemsOf(source));

/** An iterator over tuples of them. */
const choosing: Rule = (types, node, [source]) =>
  types.collection(node, k.OBJECT, types.collection(node, k.TUPLE, types.itemsOf(source), 1));

export const MODULE_RULES: Readonly<Record<string, Rule>> = {
  'heapq.heapify': heapify,
  'heapq.heappush': heappush,
  'heapq.heappop': heappop(heapify),
  'heapq.heapreplace': heappop(heappush),
  'itertools.cycle': selecting,
  'itertools.islice': selecting,
  'itertools.pairwise': choosing,
  'itertools.permutations': choosing,
  'itertools.combinations': choosing,
  'itertools.combinations-with-replacement': choosing,
  'itertools.product'(types, node, sources) {
    const items = sources.map((source) => types.itemsOf(source));
    return types.collection(node, k.OBJECT, types.tuple(node, items));
  },
};
