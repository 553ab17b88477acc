/** Spreads, nested and starred targets, slices with a step, and `with`. */
import type { Author, Sort } from './author';
import { constant, SMALL } from './constants';
import { value } from './expressions';

function steppedSlice(a: Author, container: string): string {
  const bound = () => a.pick([...SMALL, 'all', 'all']);
  return `(slice ${container} ${bound()} ${bound()} ${a.word('-1 -1 2 -2 1 0')})`;
}

/** A value of the sort, if one of these forms can give it. What is spread is kept short. */
export function spreadValue(a: Author, sort: Sort, of: (sort: Sort) => string): string | null {
  const items = () =>
    `(* ${a.chance(80) ? `(slice ${of(a.pick(['list', 'tuple']))} all 2)` : constant(a, 'any')})`;
  switch (sort) {
    case 'str':
      return steppedSlice(a, of(sort));
    case 'list':
    case 'tuple':
      return a.oneOf(
        () => steppedSlice(a, of(sort)),
        () => `(${sort === 'list' ? 'lyst' : 'tuple'} ${items()} ${of('float')})`,
      );
    case 'dict':
      return `(dict (: "a" ${of('int')}) (** ${of('dict')}) (: ${of('int')} 1))`;
    case 'float':
      return a.mayMakeObjects ? spreadCall(a, items(), of) : null;
    default:
      return null;
  }
}

function spreadCall(a: Author, items: string, of: (sort: Sort) => string): string {
  const named = (name: string) => `(** (dict (: "${name}" ${of('float')})))`;
  return a.oneOf(
    () => `(gather ${items} ${named('by')})`,
    () => `(max ${of('float')} ${items})`,
    () => `(: ${of('object')} (m ${a.pick([items, named('q'), '(* ())'])}))`,
    () => `(: (B ${of('int')} ${a.pick([items, named('c')])}) x)`,
    () => `(call (lambda (b (= c 1.0) (* more)) (+ b c (len more))) ${items})`,
  );
}

export function spreadStatement(a: Author, block: () => string): string {
  const of = (sort: Sort) => value(a, sort, 1);
  const [float, list, any] = [a.variable('float'), a.variable('list'), a.variable('any')];
  const manager = () => a.pick([of('object'), '(Manager true)', '(Manager false)']);
  return a.oneOf(
    () => `set (tuple ${float} (* ${list})) ${of(a.pick(['list', 'tuple']))};`,
    () => `set (tuple (* ${list}) ${any}) ${of(a.pick(['list', 'tuple']))};`,
    () => `set (tuple ${any} (tuple ${float} ${a.variable('int')})) (lyst 1 ${of('tuple')});`,
    () =>
      `for (tuple ${any} (tuple ${float} (* ${list}))) in (enumerate (lyst ${of('tuple')})) do ();`,
    () => `set ${steppedSlice(a, list)} ${constant(a, 'list')};`,
    () => `del ${steppedSlice(a, list)};`,
    () => `${a.word('println echo')} 0 (* (slice ${of(a.pick(['list', 'str']))} all 3));`,
    () => `with ${manager()} ${block()};`,
    () => `with ${manager()} as ${a.pick([float, `(tuple ${any} ${float})`])} ${block()};`,
    () => `try ${block()} except (tuple TypeError Fault) ${block()};`,
  );
}
