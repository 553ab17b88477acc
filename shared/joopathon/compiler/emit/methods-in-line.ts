/** Fast paths in line for the commonest methods of lists, dicts and hashsets. */
import type { CodeNode } from '../../code/program';
import type { LibraryType } from '../../runtime/library-type';
import { MOST_PUSHED } from '../../runtime/lists';
import { plainKeyTest } from './items';
import { allOf, type Operand } from './operand';
import type { Writer } from './writer';
import { HashSet } from '../../runtime/tables';
import { HASHSET } from '../types/kinds';

/** Its code is not yet evaluated. An empty test always passes. */
interface FastPath {
  readonly test: string;
  readonly code: string;
}

/** It gets arguments that fit the method. Null declines. */
type Method = (
  w: Writer,
  node: CodeNode,
  self: Operand,
  args: readonly Operand[],
) => FastPath | null;

/** For a method that, if the table has the key, gives just what one of the table's own does. */
function ifPresent(own: 'get' | 'take'): Method {
  return (w, node, table, [key]) => {
    // A hashset that is sought among a set's items stands for a frozenset.
    const isNoSet = key.kinds & HASHSET ? `!(${key.code} instanceof ${w.use(HashSet)})` : '';
    const found = w.temp();
    const lookUp = w.at(node, `${table.code}.${own}(${w.box(key)})`);
    const isPresent = `(${found} = ${lookUp}) !== undefined`;
    return { test: allOf(isNoSet, plainKeyTest(w, node, table, key), isPresent), code: found };
  };
}

const METHODS: Readonly<Record<string, Method | undefined>> = {
  'list.append'(w, _, { code: list }, [given]) {
    // The host does not inline a `push` whose argument has branches.
    const item = w.temp();
    return {
      test: `${list}.length < ${MOST_PUSHED}`,
      code: `(${item} = ${w.box(given)}, ${list}.push(${item}), null)`,
    };
  },
  'list.pop': (_, __, { code: list }, args) =>
    args.length === 0 ? { test: `${list}.length > 0`, code: `${list}.pop()` } : null,
  'dict.get'(w, node, dict, [key, otherwise = w.constant(null)]) {
    const found = w.temp();
    const lookUp = w.at(node, `${dict.code}.peek(${w.box(key)})`);
    return {
      test: plainKeyTest(w, node, dict, key),
      code: `((${found} = ${lookUp}) === undefined ? ${w.box(otherwise)} : ${found})`,
    };
  },
  'dict.pop': ifPresent('take'),
  'dict.setdefault': ifPresent('get'),
  'hashset.remove': ifPresent('take'),
  'hashset.insert': (w, node, set, [item]) => ({
    test: plainKeyTest(w, node, set, item),
    code: `(${w.at(node, `${set.code}.insert(${w.box(item)})`)}, null)`,
  }),
};

export function inlineMethod(
  w: Writer,
  node: CodeNode,
  owner: LibraryType,
  name: string,
  self: Operand,
  args: readonly Operand[],
): FastPath | null {
  return METHODS[`${owner.name}.${name}`]?.(w, node, self, args) ?? null;
}
