import { SORTS, type Author, type Sort } from './author';
import { constant, KEYS, SMALL } from './constants';
import { iterationValue } from './iteration';
import { libraryValue } from './library-calls';
import { spreadValue } from './spreading';

export function test(a: Author, depth: number): string {
  const sort = a.pick(['int', 'float', 'int', 'float', 'str', 'object', 'any'] as const);
  const operand = () => value(a, a.chance(70) ? sort : a.pick(['int', 'float', 'any']), depth - 1);
  if (depth > 1 && a.chance(30))
    return `(${a.word('and or xor')} ${test(a, depth - 1)} (! ${operand()}))`;
  if (a.chance(20)) {
    const container = a.pick(['list', 'dict', 'hashset', 'tuple', 'str', 'object'] as const);
    return `(in ${operand()} ${value(a, container, 0)})`;
  }
  return `(${a.word('== != < <= > >= is')} ${operand()} ${operand()})`;
}

export function value(a: Author, wanted: Sort, depth: number): string {
  const sort = a.chance(wanted === 'any' ? 70 : a.sloppiness) ? a.pick(SORTS) : wanted;
  if (depth <= 0 || a.chance(15)) {
    const isDeclared = a.variables.some((variable) => variable.sort === sort);
    return isDeclared && a.chance(70) ? a.variable(sort) : constant(a, sort);
  }
  const of = (part: Sort) => value(a, part, depth - 1);
  const callee = a.functions.slice(-2).find(({ gives }) => gives === sort);
  if (callee && a.loopDepth === 0 && a.chance(15)) {
    const second = a.pick(['', of(callee.takes[1]), `(= p1 ${of(callee.takes[1])})`]);
    return `(${a.pick([callee.name, `call (or null ${callee.name})`])} ${of(callee.takes[0])} ${second})`;
  }
  if (a.chance(12)) {
    return a.oneOf(
      () => `(? ${test(a, depth)} ${of(sort)} ${of(sort)})`,
      () => `(${a.word('and or')} ${of(sort)} ${of(sort)})`,
      () => `(swix ${of('any')} (case ${a.pick(KEYS)} ${of(sort)}) else ${of(sort)})`,
      () => `(cquest (case ${test(a, depth)} ${of(sort)}) (case ${of('any')} ${of(sort)}))`,
    );
  }
  const spread = a.chance(8) && spreadValue(a, sort, of);
  if (spread) return spread;
  const iterated = a.chance(8) && iterationValue(a, sort, depth - 1);
  if (iterated) return iterated;
  return (a.chance(12) && libraryValue(a, sort, of)) || a.oneOf(...forms(a, of)[sort]);
}

/** Whatever can make a value grow has a constant in it, so that no program runs away. */
function forms(a: Author, of: (sort: Sort) => string): Record<Sort, (() => string)[]> {
  const number = () => of(a.pick(['int', 'float']));
  const small = () => a.pick(SMALL);
  const part = (sort: Sort) => `(slice ${of(sort)} ${small()} ${a.pick([...SMALL, 'all'])})`;
  const ifObjects = (sort: Sort, make: () => string) => () =>
    a.mayMakeObjects ? make() : of(sort);
  return {
    int: [
      () => `(${a.word('+ - // % & | ^')} ${of('int')} ${of('int')})`,
      () => `(${a.word('+ -')} ${of('int')} ${constant(a, 'int')} ${of('int')})`,
      () => `(* ${of('int')} ${small()} ${a.chance(50) ? '' : '94906267'})`,
      () => `(${a.word('<< >> >>> **')} ${constant(a, 'int')} (% ${of('int')} 34))`,
      () => `(${a.word('<< >> >>>')} ${of('int')} ${a.word('0 1 31 32 53')})`,
      () => `(% (+ (* ${of('int')} ${of('int')}) ${value(a, 'int', 0)}) ${constant(a, 'int')})`,
      () => `(& (* ${of('int')} ${of('int')}) ${a.word('255 4294967295 2147483647 0')})`,
      () => `(${a.word('- ~ abs')} ${of('int')})`,
      () => `(${a.pick(['int', 'round', 'cast 0', 'cast int'])} ${number()})`,
      () => `(${a.word('min max')} ${of('int')} ${of('int')})`,
      () => `(len ${of(a.pick(['list', 'str', 'dict', 'hashset', 'pair', 'object']))})`,
      () => `(: ${of('object')} n)`,
      () => `(: Color ${a.word('red green')} value)`,
      () => `(: ${of('dict')} (get ${a.pick(KEYS)} ${of('int')}))`,
      () => `(slice ${of('dict')} ${a.pick(KEYS)})`,
    ],
    float: [
      () => `(${a.word('+ - * / // %')} ${of('float')} ${number()})`,
      () => `(${a.word('+ - * /')} ${number()} ${of('float')} ${number()})`,
      () => `(/ ${of('int')} ${of('int')})`,
      () => `(** ${of('float')} ${a.word('2 0.5 -1 3')})`,
      () => `(${a.pick(['-', 'abs', 'float', 'cast 0.0'])} ${of('float')})`,
      () => `(${a.word('min max')} ${of('float')} ${of('float')})`,
      () => `(${a.word('sum max min')} ${of('list')})`,
      () => `(slice ${of('list')} ${a.chance(70) ? small() : of('int')})`,
      () => `(slice ${of('tuple')} 0)`,
      () => `(: ${of('object')} ${a.word('x x shared')})`,
      () => `(call ${of('function')} ${of('float')})`,
      () => `(reduce (lambda (b c) (- b c)) ${of('list')} ${of('float')})`,
      ifObjects('float', () => `(: ${of('object')} (m ${a.pick(['', of('float')])}))`),
      ifObjects('float', () => `(: ${of('object')} (doubled))`),
      ifObjects('float', () => `(${a.word('gather wrapped')} ${of('float')})`),
      ifObjects('float', () => `(gather ${of('float')} ${number()} (= by ${number()}))`),
    ],
    str: [
      () => `(strcat ${number()} "," ${constant(a, 'any')})`,
      () => `(${a.word('+ strcat')} ${of('str')} ${constant(a, 'str')})`,
      () => `(${a.word('% strdo')} "%s %.1f %3.2s" ${of('int')} ${number()} ${of('str')})`,
      () => `(% "%r:%d" ${of('tuple')})`,
      () => `(slice ${of('str')} ${small()})`,
      () => `(* ${constant(a, 'str')} ${small()})`,
      () => `(cast "" ${number()})`,
      () => part('str'),
    ],
    list: [
      () => `(lyst ${of('float')} ${of('float')})`,
      () => `(${a.word('map filter')} ${of('function')} ${of('list')})`,
      () => `(${a.word('sorted reversed list')} ${of('list')})`,
      () => `(+ (slice ${of('list')} 0 2) ${constant(a, 'list')})`,
      () => part('list'),
    ],
    tuple: [() => `(tuple ${of('float')} ${of('int')})`, () => part('tuple')],
    dict: [
      () => `(dict (: ${number()} ${of('int')}) (: ${of('str')} 1) (: "a" ${of('int')}))`,
      () => `(| ${of('dict')} ${constant(a, 'dict')})`,
    ],
    hashset: [
      () => `(${a.word('| & ^ -')} ${of('hashset')} ${constant(a, 'hashset')})`,
      () => a.pick(['(venum Color red)', '(venum Digit (: 1 3))', '(venum Letter "a")']),
    ],
    pair: [() => `(cons ${of('float')} ${constant(a, 'pair')})`],
    object: [
      () => (a.mayMakeObjects ? `(${a.word('A B')} ${of('int')} ${of('float')})` : 'null'),
      () => `(cast ${a.word('A A B Doubling')} ${of('object')})`,
    ],
    function: [
      () => `(lambda (z) (+ z ${a.variable('float')}))`,
      () => `(lambda (z) do ( set ${a.variable('float')} z; return ${constant(a, 'float')}; ))`,
    ],
    any: [
      () => test(a, 1),
      () => `(slice (tuple ${of('any')} ${number()}) ${small()})`,
      () => objectOperation(a, of),
    ],
  };
}

/** Something that a system method may answer. */
export function objectOperation(a: Author, of: (sort: Sort) => string): string {
  const operator = a.word('+ - * / // % ** == != < <= > >= slice call');
  const operands = [of('object'), of(a.pick(['int', 'float', 'object']))];
  return `(${operator} ${(a.chance(85) ? operands : operands.reverse()).join(' ')})`;
}
