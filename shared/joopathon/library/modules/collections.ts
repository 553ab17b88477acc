import { fail } from '../../runtime/exceptions';
import { newListOf } from '../../runtime/iteration';
import { andThen, instead, mapLater, type Later } from '../../runtime/pending';
import { define, libraryClass } from '../../runtime/rows';
import { isStr, textOf } from '../../runtime/strings';
import type { Dict } from '../../runtime/tables';
import { isTrue } from '../../runtime/truth';
import { needInt, needString } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { updateWithKeywords } from '../dict-methods';
import { Counter, COUNTER, tallyBoth } from './collections/counter';
import { Deque, DEQUE } from './collections/deque';
import {
  DEFAULT_DICT,
  DefaultDict,
  needFactory,
  ORDERED_DICT,
  OrderedDict,
} from './collections/dicts';
import { checkTypeName, fieldNames } from './collections/field-names';
import { TUPLE_CLASS, TupleClass } from './collections/named-tuple';

export const notes = `
\`keys\`, \`values\` and \`items\` give lists, as for any dict. A factory is a function, so write \`(defaultdict todict)\`
and \`(defaultdict hashset)\`. There is no unary \`+\`: \`(+ counts (Counter))\` drops the counts below 1. A field of a
named tuple may have hyphens in its name, and one named by a keyword, such as \`mod\`, is read as \`mod_\`.`;

function deque(source: Value = [], maxlen: Value = null): Later<Deque> {
  const limit = maxlen === null ? Infinity : Number(needInt(maxlen, 'maxlen'));
  if (limit < 0) fail('ValueError', 'maxlen cannot be negative');
  if (maxlen !== null && limit > Number.MAX_SAFE_INTEGER)
    fail('OverflowError', 'maxlen is too large');
  return new Deque(limit).extend(source);
}

function counter(source: Value | undefined, keywords: Dict): Later<Counter> {
  const made = new Counter();
  return andThen(tallyBoth(made, source, keywords, 1), instead, made);
}

function filled(dict: Dict, pairs: Value | undefined, keywords: Dict): Later<Dict> {
  return andThen(updateWithKeywords(dict, pairs, keywords), instead, dict);
}

function namedtuple(
  typename: Value,
  names: Value,
  rename: Value = false,
  defaults: Value = null,
): Later<TupleClass> {
  const name = needString(typename, 'the name of the class');
  checkTypeName(name);
  const words = isStr(names) ? (textOf(names).match(/[^\s,]+/g) ?? []) : names;
  return andThen(mapLater([words, defaults ?? []], newListOf, null), askRename, name, rename);
}

function askRename(lists: Value[][], name: string, rename: Value): Later<TupleClass> {
  return andThen(isTrue(rename), tupleClass, name, lists);
}

function tupleClass(mayRename: boolean, name: string, [names, defaults]: Value[][]): TupleClass {
  const fields = fieldNames(
    names.map((each) => needString(each, 'the name of a field')),
    mayRename,
  );
  if (defaults.length > fields.length) fail('TypeError', 'there are more defaults than fields');
  return new TupleClass(name, fields, defaults);
}

export default [
  libraryClass(
    '(deque [iterable=] [maxlen=])',
    DEQUE,
    'pure',
    'A sequence that is quick at both ends. Past maxlen, an item that is added pushes one out at the other end.',
    deque,
  ),
  libraryClass(
    '(Counter [xs] =…)',
    COUNTER,
    'pure',
    'A dict of how often each item occurs. A missing key counts 0.',
    counter,
  ),
  libraryClass(
    '(defaultdict [factory] [pairs] =…)',
    DEFAULT_DICT,
    'pure',
    'A dict that calls the factory for the value of a missing key, when that is read with slice.',
    (factory: Value = null, pairs: Value | undefined, keywords: Dict) =>
      filled(new DefaultDict(needFactory(factory)), pairs, keywords),
  ),
  libraryClass(
    '(OrderedDict [pairs] =…)',
    ORDERED_DICT,
    'pure',
    'A dict whose keys can be moved. Two are equal only in the same order.',
    (pairs: Value | undefined, keywords: Dict) => filled(new OrderedDict(), pairs, keywords),
  ),
  define(
    '(namedtuple typename= field-names= =rename =defaults)',
    TUPLE_CLASS,
    'pure',
    'A class of tuples whose items have names, as in (namedtuple "Point" "x y").',
    namedtuple,
  ),
];
