import { isInt } from '../../../code/scalars';
import { call, isCallable, type Keyword } from '../../../runtime/calls';
import { beforeChange, noteMade } from '../../../runtime/change-guard';
import type { Key } from '../../../runtime/hashed-key';
import { wrongCount } from '../../../runtime/library-arguments';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { keyFor } from '../../../runtime/lookup';
import { andThen, type Later } from '../../../runtime/pending';
import { preview } from '../../../runtime/preview';
import { define, property } from '../../../runtime/rows';
import { isStr, toStr } from '../../../runtime/strings';
import { Dict } from '../../../runtime/tables';
import { typeName, wrongType } from '../../../runtime/type-name';
import { Tuple, type Value } from '../../../runtime/values';
import { NAMED_TUPLE, NamedTuple, TupleClass } from '../collections/named-tuple';

const CACHE_INFO = new TupleClass('CacheInfo', ['hits', 'misses', 'maxsize', 'currsize'], []);

/** What `lru-cache` gives when it is given only its settings. */
export class CacheDecorator extends LibraryObject {
  /** `limit` is null for a cache that keeps all. */
  constructor(
    readonly limit: number | null,
    readonly isTyped: boolean,
  ) {
    super();
  }

  get type(): LibraryType {
    return CACHE_DECORATOR;
  }

  override call(args: readonly Value[]): CachedFunction {
    if (args.length !== 1) wrongCount('what lru-cache gives', 1, 1, args.length);
    if (!isCallable(args[0])) wrongType('what is cached', 'a function', args[0]);
    return new CachedFunction(args[0], this);
  }

  override show(): string {
    return '<function lru-cache>';
  }
}

export const CACHE_DECORATOR: LibraryType = new LibraryType('function', {
  objects: CacheDecorator,
});

export class CachedFunction extends LibraryObject {
  /** With a limit, the one that was used longest ago comes first. */
  readonly results = new Dict();
  hits = 0;
  misses = 0;

  constructor(
    readonly callee: Value,
    readonly settings: CacheDecorator,
  ) {
    super();
    noteMade(this);
  }

  get type(): LibraryType {
    return CACHED_FUNCTION;
  }

  override get typeName(): string {
    return 'function';
  }

  override call(args: readonly Value[], keywords: readonly Keyword[]): Later<Value> {
    beforeChange(this);
    if (this.settings.limit === 0) {
      this.misses++;
      return call(this.callee, args, keywords);
    }
    const key = this.keyOf(args, keywords);
    if (this.results.takesAsIs(key)) return answer(key, this, args, keywords);
    return andThen(keyFor(this.results, key), answer, this, args, keywords);
  }

  /** As in Python, a lone int or str is its own key, so 1 and 1.0 are cached apart. */
  private keyOf(args: readonly Value[], keywords: readonly Keyword[]): Value {
    const isLone = args.length === 1 && keywords.length === 0;
    if (isLone && (isInt(args[0]) || isStr(args[0]))) return args[0];
    const parts = args.slice();
    // The settings serve as a mark that no argument will equal.
    for (const { spelling } of keywords) parts.push(this.settings, toStr(spelling));
    if (this.settings.isTyped) for (const arg of args) parts.push(toStr(typeName(arg)));
    return new Tuple(parts);
  }

  override show(): string {
    return preview(this.callee);
  }

  override children(): [string, Value][] {
    return [
      ['function', this.callee],
      ['info', infoOf(this)],
    ];
  }
}

function answer(
  key: Key,
  self: CachedFunction,
  args: readonly Value[],
  keywords: readonly Keyword[],
): Later<Value> {
  const known = self.results.get(key);
  if (known === undefined) {
    self.misses++;
    return andThen(call(self.callee, args, keywords), remember, self, key);
  }
  self.hits++;
  if (self.settings.limit !== null) self.results.moveToEnd(key, true);
  return known;
}

/** The call may have stored an equal key meanwhile. */
function remember(result: Value, self: CachedFunction, key: Key): Later<Value> {
  if (self.results.takesAsIs(key)) return rememberAs(key, self, result);
  return andThen(keyFor(self.results, key), rememberAs, self, result);
}

function rememberAs(key: Key, { results, settings }: CachedFunction, result: Value): Value {
  results.set(key, result);
  if (settings.limit !== null && results.size > settings.limit) {
    results.delete(results.storedKeyAt(results.placeFrom(0)));
  }
  return result;
}

function infoOf({ hits, misses, settings, results }: CachedFunction): NamedTuple {
  return new NamedTuple([hits, misses, settings.limit, results.size], CACHE_INFO);
}

function clear(self: CachedFunction): null {
  self.results.clear();
  self.hits = self.misses = 0;
  return null;
}

export const CACHED_FUNCTION: LibraryType = new LibraryType('cached function', {
  objects: CachedFunction,
  members: () => [
    define(
      '(cache-info)',
      NAMED_TUPLE,
      'pure',
      'A named tuple of hits, misses, maxsize and currsize.',
      infoOf,
    ),
    define('(cache-clear)', 'null', 'mutates', 'Forgets all results, and the counts.', clear),
    define(
      '(cache-parameters)',
      'dict',
      'pure',
      'Its maxsize and typed.',
      ({ settings }: CachedFunction) =>
        Dict.of(['maxsize', settings.limit, 'typed', settings.isTyped]),
    ),
    property(
      '__wrapped__',
      'any',
      'The function without the cache.',
      (self: CachedFunction) => self.callee,
    ),
  ],
});
