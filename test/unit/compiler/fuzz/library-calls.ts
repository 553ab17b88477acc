/**
 * Calls of the library, written from its rows. An argument is chosen by its parameter's name, and is
 * any value at all unless `ARGUMENTS` says more. A new function needs a line there only if the test
 * finds that no call of it ever succeeds, or if some value would make it run for long.
 */
import type { Author, Sort } from './author';
import { CALLABLES, type Callable } from './callables';
import { KEYS, SMALL, WIDE_CHARACTER } from './constants';
import { bounded, CONTAINER_ARGUMENTS } from './container-arguments';
import { NUMBER_ARGUMENTS } from './number-arguments';
import { TEXT_ARGUMENTS } from './text-arguments';

/** A sort, which the program's variables supply, or else a list of expressions to choose from. */
type Choice = Sort | string[];

const NUMBER: Choice[] = ['int', 'float', ['0.5', '2', '1.0']];
const TEXT: Choice[] = ['str', ['"a"', '"b"', `"${WIDE_CHARACTER}"`]];
const ITEMS: Choice[] = ['list', 'list', 'tuple', 'str', 'dict', 'hashset', 'pair', 'object'];
const FEW: Choice[] = [[...SMALL, '7', '2.0', 'null']];
const TREE = [1, 2, 3, 4].reduce((inner) => `(cons ${inner} ${inner})`, '1.0');

/** Each key lists parameters, by name alone, or after the name of their function, module or type. */
const ARGUMENTS: Record<string, Choice[]> = {
  'a b low high y coordinates radians degrees seconds distance radius diameter': NUMBER,
  'abs:x float:x int:x pow:base math:x math:base turtle:x turtle:width': NUMBER,
  'n bits start stop step end index count width digits exponent modulus steps lo hi': FEW,
  'ints randint:low randint:high': ['int', ...FEW],
  'text part prefix suffix old new separator sep characters prompt': TEXT,
  'character str:fill': [['"a"', `"${WIDE_CHARACTER}"`, '"ab"']],
  'xs lists more': ITEMS,
  'max:x min:x max:more min:more': ['list', ...NUMBER],
  'list:x tuple:x hashset:x': ['float', 'any', ['1', '2.0']],
  'f key': ['function', ['str', 'null']],
  'reduce:f apply:f': [['(lambda (b c) (- b c))', 'max'], 'function'],
  'reverse keepends ok strict': [['true', 'false', '1']],
  'math:k random:k Random:k': FEW,
  'mu sigma mode lambd alpha beta rel-tol abs-tol': NUMBER,
  'seq population': ITEMS,
  'fsum:xs prod:xs p q weights cum-weights counts': [['(lyst 1 2)', '(tuple 0.5 2.0)']],
  state: [['(: the-random (getstate))']],
  ...NUMBER_ARGUMENTS,
  ...CONTAINER_ARGUMENTS,
  ...TEXT_ARGUMENTS,
  'raises:type': [['Exception', '(tuple TypeError KeyError)']],
  containing: [['"a"', 'null']],
  'actual expected': [...NUMBER, ['(lyst 1 2.0)']],
  'bisect:a': ['list'],
  'bisect:x': NUMBER,
  'dumps:indent': [...FEW, ...TEXT],
  'dict:key': [KEYS],
  'round:number': NUMBER,
  'ndigits exp mod_ operator:b': FEW,
  iterable: ITEMS,
  class: [['A', 'B', 'KeyError', 'float']],
  'int:base': [['10', '16', '0']],
  pairs: ['dict', ['(lyst (1 2.0) "ab")']],
  strings: ['str', [`(lyst "a" "${WIDE_CHARACTER}")`]],
  pair: ['pair', [TREE]],
  type: [['A', 'Doubling', 'Color', 'float', 'str', '(tuple int B)']],
  data: ['pair', [`(quote (len "a${WIDE_CHARACTER}"))`, '(quote (lambda (z) (* z 2.0)))']],
  'open:mode': [['"w"', '"w"', '"r"', '"a"']],
  'open:buffering file:size': [['1', '-1', '3']],
  'open:encoding': [['"utf-8"', '"utf-8-sig"', 'null']],
  'open:errors': [['"replace"', 'null']],
  'open:newline': [['""', '"\\r\\n"', 'null']],
  'file:offset': [['0']],
  'reader:csvfile DictReader:f': [
    [`(lyst "a,b" "1,${WIDE_CHARACTER}" "" "\\"x" "y\\",2,3")`],
    'list',
  ],
  'writer:csvfile DictWriter:f': [['(open "b.txt" "w")']],
  'csv:dialect csv:name': [['"excel"', '"unix"', '"excel-tab"']],
  'csv:delimiter csv:quotechar csv:escapechar': [['","', '";"', '"a"']],
  'csv:doublequote csv:skipinitialspace csv:strict': [['true', 'false']],
  'csv:lineterminator sample': [[`"a;${WIDE_CHARACTER}\\n1;2\\n"`, '"1,2"']],
  'csv:quoting': [['0', '1', '2', '3']],
  'csv:fieldnames writer:row': ['list', ['(lyst "a" 1)']],
  'csv:extrasaction': [['"raise"', '"ignore"']],
  'DictWriter:row': ['dict', ['(dict)', '(dict (: "a" 2.0))']],
  'writer:rows DictWriter:rows': [['(lyst (dict) (dict (: "a" 2.0)))'], 'list'],
  'new-limit': [['1000', '2000']],
  delimiters: [['";,"', 'null']],
  'recursive exist-ok': [['true', 'false']],
  'path files:target open:file': [['"a.txt"', `"${WIDE_CHARACTER}"`]],
  'loads:s': [[`"[1.0, 2, \\"${WIDE_CHARACTER}\\"]"`, '"2.0"'], 'str'],
  'color pen turtle:fill': [['"red"', '"#102030"', '0.5', '(0 0.5 1)']],
  'green blue': [['0', '0.5']],
  'circle:radius circle:extent': FEW,
  'angle to-angle speed': NUMBER,
  'write:move': [['false']],
  'write:align': [['"center"', '"right"']],
  'canvas:x canvas:y x2 y2 w h r canvas:width height canvas:size per-second hertz': NUMBER,
  'canvas:fill stroke': [['"red"', '"#10203080"', '(0 0.5 1)', 'null']],
  'canvas:align': [['"center"', '"right"']],
  points: [['(lyst (0 0) (1 2.0) (3 0.5))'], 'list'],
  'key-down:name': [['"a"', '"A"', '"Space"', '"left"']],
  'image:asset play:asset': [['"a.svg"', '"a.ogg"', '"a.txt"']],
  'canvas:library': [['""']],
  'title xlabel ylabel label': [['"a"', '"<b>"']],
  'plot:xs plot:ys plot:names plot:values': [['(lyst 1 2.0)', '(range 2)', '(0.5 -3)', '"ab"']],
  'bins Event:x Event:y': FEW,
  'Event:kind Event:key': TEXT,
  font: [['("Arial" 12 "bold")', '"serif"']],
};

const CHOICES = new Map(
  Object.entries(ARGUMENTS).flatMap(([keys, choices]) =>
    keys.split(' ').map((key) => [key, choices] as const),
  ),
);

type Supplier = (sort: Sort, role?: 'receiver') => string;

function argument(a: Author, { entry, home }: Callable, parameter: string, of: Supplier): string {
  const keys = [`${entry.name}:${parameter}`, `${home}:${parameter}`, parameter];
  const choices = keys.map((key) => CHOICES.get(key)).find(Boolean) ?? ['any'];
  const choice = a.pick(choices);
  return typeof choice === 'string' ? of(choice) : a.pick(choice);
}

function argumentsOf(a: Author, callable: Callable, of: Supplier): string {
  const { parameters, keywords, minArguments, takesAnyKeyword } = callable.entry.shape;
  const given: string[] = [];
  let isByName = false;
  for (const parameter of parameters) {
    if (given.length >= minArguments && a.chance(40)) break;
    const name = parameter.replace(/[[\]=…]/g, '');
    isByName ||= parameter.includes('=') && a.chance(30);
    if (isByName && !parameter.includes('=')) break;
    const count = parameter.endsWith('…') ? a.pick([1, 2]) : 1;
    const values = a.times(count, () => argument(a, callable, name, of));
    given.push(...(isByName ? [`(= ${name} ${values[0]})`] : values));
  }
  for (const name of takesAnyKeyword ? [...keywords, 'other'] : keywords) {
    if (a.chance(30)) given.push(`(= ${name} ${argument(a, callable, name, of)})`);
  }
  return given.join(' ');
}

/** What the name is a member of, if anything. */
function holderOf(a: Author, { entry, holder }: Callable, of: Supplier): string | null {
  if (entry.module) a.modules.add(entry.module);
  if (!holder) return entry.module && `the-${entry.module}`;
  if ('sort' in holder) return of(holder.sort, 'receiver');
  if ('madeBy' in holder) return libraryCall(a, holder.madeBy, of);
  return named(holderOf(a, holder.type, of), holder.type);
}

function named(holder: string | null, { entry }: Callable): string {
  return holder ? `(: ${holder} ${entry.name})` : entry.name;
}

/** A call, or for a constant or a property its value. */
export function libraryCall(a: Author, callable: Callable, of: Supplier): string {
  return bounded(callable.title, bareCall(a, callable, of));
}

function bareCall(a: Author, callable: Callable, of: Supplier): string {
  const { entry } = callable;
  const holder = holderOf(a, callable, of);
  const whole = named(holder, callable);
  if (!entry.isCall) return whole;
  const args = argumentsOf(a, callable, of);
  // A function that is taken as a value goes by none of the compiler's short cuts.
  if (a.chance(15)) return `(call (or null ${whole}) ${args})`;
  return holder ? `(: ${holder} (${entry.name} ${args}))` : `(${entry.name} ${args})`;
}

/** A call that gives a value of some sort; null if the library has none. */
export function libraryValue(a: Author, sort: Sort, of: Supplier): string | null {
  const fitting = CALLABLES.filter(({ entry }) => entry.returns.join() === sort && sort !== 'any');
  return fitting.length > 0 ? libraryCall(a, a.pick(fitting), of) : null;
}
