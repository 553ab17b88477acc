/** What the library does with types. Whatever is not listed here lets its arguments escape. */
import type { LibraryEntry } from '../../catalog/library';
import { METHODS, type TypeWithMethods } from '../../catalog/methods';
import type { Signature } from '../../catalog/signature';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import type { Arguments, CallTypes } from './call-types';
import * as k from './kinds';
import { NEVER, typeOf, type Type } from './solver';

/** `key` is the keyword argument of that name, if there is one. */
type Rule = (types: CallTypes, node: CodeNode, args: Type[], key: Type | undefined) => Type;

const NULL = typeOf(k.NULL);

function yielding(table: readonly [k.Kinds, string][]): Record<string, Rule> {
  const rules: Record<string, Rule> = {};
  for (const [kinds, names] of table)
    for (const name of names.split(' ')) rules[name] = () => typeOf(kinds);
  return rules;
}

function copyAs(kinds: k.Kinds): Rule {
  return (types, node, [source = NEVER]) => types.collection(node, kinds, types.itemsOf(source));
}

function apply(types: CallTypes, callee: Type, ...args: Type[]): Type {
  return types.call(callee, { types: args, keywords: [] });
}

/** Items that are put in order are compared, themselves or by their keys. */
function order(types: CallTypes, items: Type, key: Type | undefined): Type {
  if (key) types.compare(apply(types, key, items));
  if (!key || key.kinds & k.NULL) types.compare(items);
  return items;
}

const extreme: Rule = (types, _, args, key) =>
  order(types, args.length === 1 ? types.itemsOf(args[0]) : types.solver.joinAll(args), key);

const BUILT_IN: Readonly<Record<string, Rule>> = {
  ...yielding([
    [k.INT, 'int'],
    [k.SMALL, 'ord'],
    [k.FLOAT, 'float'],
    [k.BOOL, 'bool isinstance every some'],
    [k.STR, 'str repr chr bin oct hex typeof input'],
    [k.RANGE, 'range'],
    [k.NUMBER, 'pow'],
  ]),
  max: extreme,
  min: extreme,
  list: copyAs(k.LIST),
  reversed: copyAs(k.LIST),
  hashset: copyAs(k.HASHSET),
  totuple: copyAs(k.TUPLE),
  abs: (_, __, [x]) => typeOf(x.kinds & k.NUMBER),
  round: (_, __, args) => typeOf(args.length === 1 ? k.INT : k.NUMBER),
  len: (types, _, [x]) =>
    typeOf(x.kinds & (k.RANGE | k.OTHER) || types.mayOverload(x, 'length') ? k.INT : k.SMALL),
  sorted: (types, node, [source], key) =>
    types.collection(node, k.LIST, order(types, types.itemsOf(source), key)),
  divmod: (types, node, [a, b]) =>
    types.tuple(
      node,
      ([Op.FloorDivide, Op.Modulo] as const).map((op) =>
        typeOf(k.resultKinds(op, a.kinds, b.kinds)),
      ),
    ),
  enumerate: (types, node, args) =>
    types.collection(
      node,
      k.LIST,
      types.tuple(node, [typeOf(args[1] ? k.INT : k.SMALL), types.itemsOf(args[0])]),
    ),
  zip: (types, node, sources) =>
    types.collection(
      node,
      k.LIST,
      types.tuple(
        node,
        sources.map((source) => types.itemsOf(source)),
      ),
    ),
  map: (types, node, [callee, ...sources]) =>
    types.collection(
      node,
      k.LIST,
      apply(types, callee, ...sources.map((source) => types.itemsOf(source))),
    ),
  filter(types, node, [callee, source]) {
    apply(types, callee, types.itemsOf(source));
    return types.collection(node, k.LIST, types.itemsOf(source));
  },
  reduce(types, node, [callee, source, start]) {
    const totals = types.collection(node, k.LIST, start ?? types.itemsOf(source));
    types.addItems(totals, apply(types, callee, types.itemsOf(totals), types.itemsOf(source)));
    return types.itemsOf(totals);
  },
  sum(types, _, [source, start = typeOf(k.SMALL)]) {
    if (start.kinds & k.CONTAINER || types.mayOverload(start, Op.Add))
      return types.lose([source, start]);
    return typeOf(start.kinds | k.resultKinds(Op.Add, start.kinds, types.itemsOf(source).kinds));
  },
};

const MODULES: Readonly<Record<string, Readonly<Record<string, Rule>>>> = {
  math: yielding([
    [k.FLOAT, 'sqrt exp log log2 log10 sin cos tan asin acos atan atan2 hypot radians degrees'],
    [k.INT, 'isqrt floor ceil trunc gcd factorial'],
    [k.BOOL, 'isnan isinf'],
  ]),
  random: {
    ...yielding([
      [k.FLOAT, 'random uniform'],
      [k.INT, 'randint'],
      [k.NULL, 'seed shuffle'],
    ]),
    choice: (types, _, [source]) => types.indexed(source, NEVER),
  },
  time: yielding([[k.FLOAT, 'time monotonic']]),
  sys: yielding([[k.STR, 'read']]),
  files: yielding([[k.STR, 'read']]),
  json: yielding([[k.STR, 'dumps']]),
};

const strings: Rule = (types, node) => types.collection(node, k.LIST, typeOf(k.STR), 3);

const searching: Rule = (types, _, [self, item]) => {
  types.compare(self, item);
  return typeOf(k.SMALL);
};

const adding: Rule = (types, _, [self, ...args]) => {
  types.addItems(self, args[args.length - 1]);
  return NULL;
};

const lookUp: Rule = (types, _, [self, , otherwise = NULL]) =>
  types.solver.join(types.valuesOf(self), otherwise);

const METHOD_RULES: Readonly<Record<TypeWithMethods, Readonly<Record<string, Rule>>>> = {
  str: {
    ...yielding([
      [
        k.STR,
        'capitalize center join ljust lower lstrip replace rjust rstrip strip title upper zfill',
      ],
      [k.SMALL, 'count find index rfind'],
      [k.BOOL, 'endswith startswith isalnum isalpha isdigit islower isspace isupper'],
    ]),
    split: strings,
    splitlines: strings,
  },
  tuple: { count: searching, index: searching },
  list: {
    ...yielding([[k.NULL, 'clear reverse']]),
    count: searching,
    index: searching,
    append: adding,
    insert: adding,
    copy: copyAs(k.LIST),
    pop: (types, _, [self]) => types.itemsOf(self),
    remove: (...args) => searching(...args) && NULL,
    extend: (types, node, [self, more], key) =>
      adding(types, node, [self, types.itemsOf(more)], key),
    sort: (types, _, [self], key) => order(types, types.itemsOf(self), key) && NULL,
  },
  dict: {
    ...yielding([[k.NULL, 'clear']]),
    get: lookUp,
    pop: lookUp,
    keys: copyAs(k.LIST),
    copy: (types, node, [self]) => types.dict(node, types.itemsOf(self), types.valuesOf(self)),
    values: (types, node, [self]) => types.collection(node, k.LIST, types.valuesOf(self)),
    items: (types, node, [self]) =>
      types.collection(
        node,
        k.LIST,
        types.tuple(node, [types.itemsOf(self), types.valuesOf(self)]),
      ),
    setdefault(types, _, [self, key, otherwise = NULL]) {
      types.storeItem(self, key, otherwise);
      return types.valuesOf(self);
    },
  },
  hashset: {
    ...yielding([[k.NULL, 'clear discard remove']]),
    insert: adding,
    copy: copyAs(k.HASHSET),
  },
};

function applyRule(
  types: CallTypes,
  node: CodeNode,
  rule: Rule | undefined,
  signature: Signature,
  receiver: Type[],
  { types: given, keywords }: Arguments,
): Type {
  const count = given.length - keywords.length;
  if (!rule || count < signature.minArguments || count > signature.maxArguments) {
    return types.lose([...receiver, ...given]);
  }
  const key = keywords.findIndex(({ spelling }) => spelling === 'key');
  return rule(
    types,
    node,
    [...receiver, ...given.slice(0, count)],
    key < 0 ? undefined : given[count + key],
  );
}

export function libraryCallType(
  types: CallTypes,
  node: CodeNode,
  entry: LibraryEntry,
  args: Arguments,
): Type {
  const rules = entry.module === null ? BUILT_IN : MODULES[entry.module];
  return applyRule(types, node, rules?.[entry.name], entry, [], args);
}

export function builtinMethodType(
  types: CallTypes,
  node: CodeNode,
  owner: TypeWithMethods,
  receiver: Type,
  args: Arguments,
): Type {
  const name = types.inference.program.names[node.index];
  return applyRule(
    types,
    node,
    METHOD_RULES[owner][name],
    METHODS[owner].get(name)!,
    [receiver],
    args,
  );
}
