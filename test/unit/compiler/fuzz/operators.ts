/** Every operator of the language's own table, on operands of every sort, and above all on objects. */
import { Op } from '../../../../shared/joopathon/code/op';
import { BUILT_INS } from '../../../../shared/joopathon/library/built-ins';
import { OPERATORS } from '../../../../shared/joopathon/syntax/lexer/operators';
import { Author, SORTS, type Sort } from './author';
import { systemMethods } from './classes';
import { constant, SMALL } from './constants';
import { guarded } from './statements';

/** With a large int on either side, these would run for long. */
const GROWING = [Op.Power, Op.Multiply, Op.MultiplyAssign, Op.ShiftLeft, Op.ShiftLeftAssign];
const PLAIN_OPERATORS = OPERATORS.filter(({ role }) => role !== 'special');

/** Those that may ask an object's system method. */
const UNARY_FUNCTIONS = BUILT_INS.all.filter(
  ({ name, kind, minArguments, maxArguments }) =>
    kind === 'function' &&
    minArguments <= 1 &&
    maxArguments >= 1 &&
    !/^(exit|yield|c[ad]+r)$/.test(name),
);

export function operatorProgram(seed: number): string {
  const a = new Author(seed, 'operators');
  const definitions = `
    from copy import copy deepcopy;
    enum Color red green;
    class A (var n x) do (
      defun (__init__ b c) do ( set n b; set x c; );
      defun (m q) do ( return x; );
      defun (half z) (decor static) do ( return (/ z 2); );
      ${systemMethods(a, 75)} );
    class B A do ();`;
  a.mayMakeObjects = true;
  return [definitions, ...a.times(60, (at) => guarded(operatorStatement(a, `r${at}`)))].join('\n');
}

/** A statement that leaves a result in the variable, and then shows it in ways that go by its type. */
function operatorStatement(a: Author, result: string): string {
  const sort = a.chance(50) ? 'object' : a.pick(SORTS);
  const left = constant(a, sort);
  const use = a.pick([
    `(* ${result} 2)`,
    `(map (lambda (z) (* z 2)) (list ${result}))`,
    `(* (slice ${result} 1) 2)`,
  ]);
  const shown = `println ${result}; println ${use};`;
  return `${a.chance(25) ? useOfObject(a, result) : application(a, result, left, sort)} ${shown}`;
}

function application(a: Author, result: string, left: string, sort: Sort): string {
  const { keyword, op, role, minOperands, maxOperands } = a.pick(PLAIN_OPERATORS);
  const other = () => {
    if (!GROWING.includes(op)) return constant(a, a.chance(50) ? sort : a.pick(['any', 'object']));
    return sort === 'int' || a.chance(70)
      ? a.pick(SMALL)
      : constant(a, a.pick(['float', 'object']));
  };
  const count = Math.min(maxOperands, Math.max(minOperands, a.pick([1, 2, 2, 2, 3])));
  const rest = a.times(count - 1, other).join(' ');
  return role === 'assignment'
    ? `set ${result} ${left}; ${keyword} ${result} ${rest};`
    : `set ${result} (${keyword} ${left} ${rest});`;
}

function useOfObject(a: Author, result: string): string {
  const [object, any] = [constant(a, 'object'), constant(a, 'any')];
  return a.oneOf(
    () => `set ${result} (${a.word('slice call')} ${object} ${a.pick([...SMALL, any])});`,
    () =>
      `set ${result} ${object}; ${a.pick([`set (slice ${result} 0) ${any}`, `del (slice ${result} 0)`, `++ (slice ${result} 0)`])};`,
    () =>
      `set ${result} (${a.word('copy deepcopy')} ${a.pick([object, `(lyst ${object} ${any})`])});`,
    () => `set ${result} (format ${object} ">4");`,
    () => `set ${result} (sum (lyst ${object} ${any}));`,
    () => useAsKey(a, result, any),
    () => `for ${result} in ${object} do ( echo ${result}; );`,
    () => `set ${result} (${a.pick(UNARY_FUNCTIONS).name} ${object});`,
    () => `set ${result} (${a.pick(UNARY_FUNCTIONS).name} ${object});`,
  );
}

function useAsKey(a: Author, result: string, any: string): string {
  const part = () => constant(a, a.chance(75) ? 'object' : 'any');
  const key = () => a.pick([part(), part(), `(tuple 1 ${part()})`, `(frozenset (lyst ${part()}))`]);
  const use = a.pick([
    `set (slice ${result} ${key()}) 2.0`,
    `del (slice ${result} ${key()})`,
    `set ${result} (slice ${result} ${key()})`,
    `set ${result} (in ${key()} ${result})`,
    `set ${result} (: ${result} (${a.word('get pop setdefault')} ${key()}))`,
    `set ${result} (${a.word('& | ^ - <= ==')} (hashset ${result}) (hashset (lyst ${key()})))`,
  ]);
  return `set ${result} (dict (: ${key()} ${any}) (: ${key()} 1)); ${use};`;
}
