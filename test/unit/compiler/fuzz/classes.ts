import {
  SYSTEM_METHODS,
  type SystemMethod,
} from '../../../../shared/joopathon/catalog/system-methods';
import type { Author, Sort } from './author';
import { constant, FLOATS } from './constants';
import { value } from './expressions';
import { simple } from './statements';

/** What the language needs of a result. Any other system method may give what it likes. */
const RESULTS: Record<string, string> = {
  __str__: '(strcat "A" n x)',
  __len__: '(% n 2)',
  __repr__: '(strcat "R" n)',
  __format__: '(strcat o0 x)',
  __hash__: '(% n 3)',
  __bool__: '(< n 2)',
  __int__: 'n',
  __float__: 'x',
  __reversed__: '(tuple "r" x)',
  __iter__: '(iter (lyst x n))',
};

/** What a system method prints when it is called. */
export function markOf(name: string): string {
  return `<${name}>`;
}

function systemMethod(a: Author, { name, minArguments, maxArguments }: SystemMethod): string {
  const parameters = a.times(Math.min(maxArguments, minArguments || 1), (at) => `o${at}`);
  const sort = a.pick<Sort>(['float', 'float', 'int', 'str', 'any']);
  const result = RESULTS[name] ?? a.pick([...parameters, 'x', 'n', constant(a, sort)]);
  // A loop over the object must come to an end.
  const end = name === '__getitem__' ? 'if (== o0 2) do ( raise IndexError; );' : '';
  return `defun (${name} ${parameters.join(' ')}) do (
    echo "${markOf(name)}"; ${end} ${a.chance(20) ? '++ n;' : ''} return ${result}; );`;
}

/** So many in a hundred of them, for a class with the int `n` and the float `x`. */
export function systemMethods(a: Author, share: number): string {
  return [...SYSTEM_METHODS.values()]
    .filter(({ name }) => name !== '__init__' && a.chance(share))
    .map((each) => systemMethod(a, each))
    .join('\n');
}

/** `A`, with some system methods, and its subclass `B`. */
export function classes(a: Author): string[] {
  a.variables = [
    { name: 'n', sort: 'int' },
    { name: 'x', sort: 'float' },
    { name: 'q', sort: 'float' },
  ];
  a.result = 'float';
  const method = () =>
    `defun (m (= q ${a.pick(FLOATS)})) do ( ${simple(a)} return ${value(a, 'float', 2)}; );`;
  const system = systemMethods(a, a.pick([0, 15, 50]));
  const base = method();
  // With `get-n`, only the base class may assign to `n`.
  a.variables.shift();
  return [
    `${a.word('hedron ihedron scool iscool')} Doubling (const (FACTOR 2.0)) do (
      abdefun (m); defimp (doubled) do ( return (* (: self (m)) FACTOR); ); );`,
    `abclass Base (cvar (= shared 1.0)) do (
      defun (half z) (decor static) do ( return (/ z 2); ); );`,
    `class A Base (does Doubling) (var n x held) do (
      defun (__init__ b c) do (
        echo "${markOf('__init__')}"; set n b; ${a.chance(20) ? 'echo x;' : ''} set x c; );
      ${a.chance(15) ? 'defun (get-n) do ( return n; );' : ''}
      ${base} ${system} );`,
    `${a.word('class iclass')} B A (ivar (= own 2.0)) do (
      defun (__init__ b c) do ( : super (__init__ b c); grow c; );
      idefun (grow by) do ( += own by; );
      ${a.chance(50) ? method() : 'defun (m (= q 1)) do ( return (+ own (: super (m q))); );'} );`,
  ];
}
