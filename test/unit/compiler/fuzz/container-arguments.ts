/** Arguments for collections, itertools, heapq, functools, json and argparse. */
export const CONTAINER_ARGUMENTS: Record<string, string[][]> = {
  'iterables selectors compress:data': [['(lyst 1 0 2.0)', '"ab"', '(range 3)', '(lyst "ab" ())']],
  'r times repeat maxlen maxsize': [['0', '1', '2', '3', 'null']],
  'func mycmp': [['(lambda (b c) (- b c))', 'max']],
  predicate: [['bool', '(lambda (b) (!= b 1))']],
  heap: [['(lyst 1 2.0 5)', '(lyst)', '(lyst (1 "a") (2 "b"))']],
  'heapq:item': [['0', '2.0', '(1 "b")']],
  'deque:x': [['1', '"a"', '2.0']],
  'deque:iterable': [['(lyst 1 2.0)', '"ab"']],
  factory: [['list', 'float', '(lambda () 2.0)', 'null']],
  'Counter:key defaultdict:key OrderedDict:key': [['1', '"a"', '"other"']],
  'Counter:xs': [['"abba"', '(lyst 1 1.0 2)', '(dict (: "a" 2.0) (: 1 -1))']],
  'Counter:other subtract:other update:other': [['1', '2.0']],
  typename: [['"P"']],
  'field-names': [['"x y"', '(lyst "x" "other")']],
  'namedtuple:defaults': [['(lyst 2.0)']],
  '_make:iterable': [['(lyst 1 2.0)', '"ab"']],
  separators: [['("," ":")']],
  'dumps:default': [['str', 'null']],
  'load:fp': [['(open "a.json")']],
  'dump:fp': [['(open "a.txt" "w")']],
  'add-argument:names': [['"-a"', '"--bee"']],
  'parse-args:args parse-known-args:args': [['(lyst)', '(lyst "--bee")']],
  'ArgumentParser:namespace ArgumentParser:file parents': [['null']],
  'prog usage description epilog': [['"some text"', 'null']],
};

/** Cuts short what may give items for ever, or for far too long. */
export function bounded(title: string, call: string): string {
  const mayBeEndless = title.startsWith('itertools.') && title !== 'itertools.tee';
  return mayBeEndless ? `(: the-itertools (islice ${call} 12))` : call;
}
