import { isInt } from '../../code/scalars';
import { isCallable } from '../../runtime/calls';
import { andThen, type Later } from '../../runtime/pending';
import { define, libraryClass, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import type { Dict } from '../../runtime/tables';
import { isTrue } from '../../runtime/truth';
import { wrongType } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { reduce } from '../walks';
import { CACHE_DECORATOR, CACHED_FUNCTION, CacheDecorator } from './functools/cache';
import { SORT_KEY, SortKey } from './functools/comparator';
import { Partial, PARTIAL } from './functools/partial';

export const notes = `
A cache is put on a module's function by \`(decor cache)\` or \`(decor (lru-cache (= maxsize 100)))\`. A method takes no
decorator, so cache its callback instead: \`set fast (cache (: self slow))\`.`;

const USUAL_CACHE_SIZE = 128;

function partial({ program }: Runtime, callee: Value, args: Value[], named: Dict): Partial {
  if (!isCallable(callee)) wrongType('the first argument of partial', 'a function', callee);
  const keywords = named
    .list(String)
    .map((spelling) => ({ name: program.names.indexOf(spelling), spelling }));
  const start = callee instanceof Partial ? callee : new Partial(callee, [], []);
  return start.extended(args.concat(named.values()), keywords);
}

function lruCache(maxsize: Value = USUAL_CACHE_SIZE, typed: Value = false): Later<Value> {
  return andThen(isTrue(typed), decoratorOrCached, maxsize);
}

function decoratorOrCached(isTyped: boolean, maxsize: Value): Value {
  if (isCallable(maxsize)) return new CacheDecorator(USUAL_CACHE_SIZE, isTyped).call([maxsize]);
  if (maxsize === null) return new CacheDecorator(null, isTyped);
  if (!isInt(maxsize)) wrongType('maxsize', 'an int or null', maxsize);
  return new CacheDecorator(
    Math.min(Math.max(0, Number(maxsize)), Number.MAX_SAFE_INTEGER),
    isTyped,
  );
}

export default [
  define('(reduce f xs [start])', 'any', 'pure', 'The same as the built-in reduce.', reduce),
  libraryClass(
    '(partial f args… =…)',
    PARTIAL,
    'pure',
    'A function that calls f with these arguments, and then its own.',
    withRuntime(partial),
  ),
  define(
    '(cache f)',
    CACHED_FUNCTION,
    'pure',
    'A function that calls f only once for the same arguments.',
    (callee: Value) => new CacheDecorator(null, false).call([callee]),
  ),
  define(
    '(lru-cache [maxsize=] [typed=])',
    [CACHE_DECORATOR, CACHED_FUNCTION],
    'pure',
    `A decorator like cache that keeps only the last maxsize results, by default ${USUAL_CACHE_SIZE}.`,
    lruCache,
  ),
  define(
    '(cmp-to-key mycmp=)',
    SORT_KEY,
    'pure',
    'A key for sorting, from a function of two items that is below 0 if the first comes first.',
    (comparator: Value) => new SortKey(comparator, null),
  ),
];
