/**
 * What a call of the library gives. Its row is enough to go by. The rules here only sharpen that for
 * the commonest functions, by following the items of containers through them.
 */
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { callParts } from '../../code/views';
import type { LibraryEntry, Result, ResultKind } from '../../runtime/library-entry';
import type { Arguments, CallTypes } from './call-types';
import * as k from './kinds';
import { kindsOfType, kindsOfValues, type LibraryMethod } from './library-facts';
import { MODULE_RULES } from './module-rules';
import { NEVER, opaque, typeOf, type Type } from './solver';

/** `key` is the keyword argument of that name, if there is one. Null leaves it to the row. */
export type Rule = (
  types: CallTypes,
  node: CodeNode,
  args: Type[],
  key: Type | undefined,
) => Type | null;

const NULL = typeOf(k.NULL);

const KINDS: Record<ResultKind, k.Kinds> = {
  null: k.NULL,
  bool: k.BOOL,
  int: k.INT,
  'small int': k.SMALL,
  float: k.FLOAT,
  str: k.STR,
  list: k.LIST,
  'list of str': k.LIST,
  'list of items': k.LIST,
  tuple: k.TUPLE,
  dict: k.DICT,
  hashset: k.HASHSET,
  any: k.ALL,
};

/** Values of these kinds hold nothing that inference follows. */
const PLAIN = k.NUMBER | k.BOOL | k.NULL | k.STR | k.RANGE;

function kindsOf(result: Result): k.Kinds {
  return typeof result === 'string' ? KINDS[result] : kindsOfValues(result);
}

export function declaredType({ returns }: LibraryEntry): Type {
  const kinds = returns.reduce((all, result) => all | kindsOf(result), 0);
  return kinds & ~PLAIN ? opaque(kinds) : typeOf(kinds);
}

/** For a function that neither keeps its arguments nor hands them to the user's code. */
function onlyGives(kinds: k.Kinds): Rule {
  return () => typeOf(kinds);
}

/** For a function of numbers, which objects may take part in too. */
function ofNumbers(rule: Rule): Rule {
  return (types, node, args, key) =>
    args.some((x) => types.inference.library.mayOperate(x.kinds) || types.mayOverload(x, 'number'))
      ? null
      : rule(types, node, args, key);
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

const FUNCTION_RULES: Readonly<Record<string, Rule>> = {
  ...MODULE_RULES,
  bool: onlyGives(k.BOOL),
  isinstance: onlyGives(k.BOOL),
  callable: onlyGives(k.BOOL),
  hash: onlyGives(k.INT),
  every: onlyGives(k.BOOL),
  some: onlyGives(k.BOOL),
  str: onlyGives(k.STR),
  repr: onlyGives(k.STR),
  typeof: onlyGives(k.STR),
  'json.dumps': onlyGives(k.STR),
  'random.shuffle': onlyGives(k.NULL),
  'random.choice': (types, _, [source]) => types.indexed(source, NEVER),
  pow: ofNumbers(onlyGives(k.NUMBER)),
  max: extreme,
  min: extreme,
  list: copyAs(k.LIST),
  reversed: copyAs(k.LIST),
  hashset: copyAs(k.HASHSET),
  totuple: copyAs(k.TUPLE),
  iter: (types, node, [source, sentinel]) =>
    sentinel || source.kinds & k.INSTANCE
      ? null
      : types.collection(node, k.OBJECT, types.itemsOf(source)),
  next: (types, _, [source, fallback = NEVER]) =>
    types.solver.join(types.itemsOf(source), fallback),
  abs: ofNumbers((_, __, [x]) => typeOf(x.kinds & k.NUMBER)),
  round: ofNumbers((_, __, args) => typeOf(args.length === 1 ? k.INT : k.NUMBER)),
  len: (types, _, [x]) =>
    typeOf(
      x.kinds & (k.RANGE | k.OTHER | k.OBJECT) || types.mayOverload(x, 'length') ? k.INT : k.SMALL,
    ),
  sorted: (types, node, [source], key) =>
    types.collection(node, k.LIST, order(types, types.itemsOf(source), key)),
  divmod: ofNumbers((types, node, [a, b]) =>
    types.tuple(
      node,
      ([Op.FloorDivide, Op.Modulo] as const).map((op) =>
        typeOf(k.resultKinds(op, a.kinds, b.kinds)),
      ),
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
  map(types, node, [callee, ...sources]) {
    const items = sources.map((source) => types.itemsOf(source));
    // Where this `map` is itself mapped, the node is only its name.
    const named = node.op === Op.Call ? callParts(node).args[0] : null;
    if (named?.op !== Op.Library)
      return types.collection(node, k.LIST, apply(types, callee, ...items));
    // A release build counts on this, to find the names that such a function may show.
    types.lose(items);
    const entry = types.inference.runtime.entryAt(named.index);
    const result = libraryCallType(types, named, entry, { types: items, keywords: [] });
    return types.collection(node, k.LIST, result);
  },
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
    const items = types.itemsOf(source);
    const byLibrary = types.inference.library.mayOperate(start.kinds | items.kinds);
    const byObject = types.mayOverload(start, Op.Add) || types.mayOverload(items, 'reflection');
    if (byLibrary || byObject || start.kinds & k.CONTAINER) return null;
    return typeOf(start.kinds | k.resultKinds(Op.Add, start.kinds, items.kinds));
  },
};

const searching: Rule = (types, _, [self, item]) => {
  types.compare(self, item);
  return typeOf(k.SMALL);
};

const adding: Rule = (types, _, [self, ...args]) => {
  types.addItems(self, args[args.length - 1]);
  return NULL;
};

const removing: Rule = (types, _, [self, item]) => {
  types.useAsKey(self.kinds, item);
  return NULL;
};

const lookUp: Rule = (types, _, [self, key, otherwise = NULL]) => {
  types.useAsKey(self.kinds, key);
  return types.solver.join(types.valuesOf(self), otherwise);
};

const METHOD_RULES: Readonly<Record<string, Readonly<Record<string, Rule>>>> = {
  str: { join: onlyGives(k.STR) },
  tuple: { count: searching, index: searching },
  list: {
    clear: onlyGives(k.NULL),
    reverse: onlyGives(k.NULL),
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
    clear: onlyGives(k.NULL),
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
    clear: onlyGives(k.NULL),
    discard: removing,
    remove: removing,
    pop: (types, _, [self]) => types.itemsOf(self),
    insert: adding,
    copy: copyAs(k.HASHSET),
  },
};

/** The rules know of no other keyword arguments. */
const RULE_KEYWORDS = ['key', 'reverse'];

function resultOf(
  types: CallTypes,
  node: CodeNode,
  rule: Rule | undefined,
  entry: LibraryEntry,
  receiver: Type[],
  { types: given, keywords }: Arguments,
): Type {
  const count = given.length - keywords.length;
  const spellings = keywords.map(({ spelling }) => spelling);
  const fits = count >= entry.minArguments && count <= entry.maxArguments;
  if (rule && fits && spellings.every((spelling) => RULE_KEYWORDS.includes(spelling))) {
    const key = spellings.includes('key') ? given[count + spellings.indexOf('key')] : undefined;
    const found = rule(types, node, [...receiver, ...given.slice(0, count)], key);
    if (found !== null) return found;
  }
  types.lose([...receiver, ...given]);
  const givesStrings = entry.returns.every((result) => result === 'list of str');
  return givesStrings ? types.collection(node, k.LIST, typeOf(k.STR), 3) : declaredType(entry);
}

function ruleIn(rules: Readonly<Record<string, Rule>>, name: string): Rule | undefined {
  return Object.hasOwn(rules, name) ? rules[name] : undefined;
}

export function libraryCallType(
  types: CallTypes,
  node: CodeNode,
  entry: LibraryEntry,
  args: Arguments,
): Type {
  if (entry.kind === 'constant') return types.lose(args.types);
  return resultOf(types, node, ruleIn(FUNCTION_RULES, entry.qualifiedName), entry, [], args);
}

export function libraryMethodType(
  types: CallTypes,
  node: CodeNode,
  { owner, entry }: LibraryMethod,
  receiver: Type,
  args: Arguments,
): Type {
  const kinds = kindsOfType(owner);
  const rules = kinds === k.OBJECT ? {} : (METHOD_RULES[owner.name] ?? {});
  // The items of a generator are followed until one of its methods gives them out unseen.
  if (kinds === k.OBJECT) types.lose([receiver]);
  // What else the receiver may be has no part in this method.
  const self = kinds & k.CONTAINER ? { ...receiver, kinds } : opaque(kinds);
  return resultOf(types, node, ruleIn(rules, entry.name), entry, [self], args);
}
