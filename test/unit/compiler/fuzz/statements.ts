import { words, type Author, type Sort } from './author';
import { CALLABLES } from './callables';
import { constant, INTS, KEYS, SMALL } from './constants';
import { objectOperation, test, value } from './expressions';
import { generatorUse } from './iteration';
import { libraryCall } from './library-calls';
import { spreadStatement } from './spreading';

export function guarded(statements: string): string {
  return `try do ( ${statements} ) except Exception as e do ( println (typeof e) e; );`;
}

/** Prints every variable in sight. */
export function dump(a: Author): string {
  return guarded(`println ${a.variables.map(({ name }) => name).join(' ')};`);
}

function block(a: Author, depth: number): string {
  return `do ( ${a.times(a.pick([1, 2]), () => statement(a, depth - 1)).join(' ')} )`;
}

export function statement(a: Author, depth: number): string {
  if (depth <= 0 || a.chance(45)) return simple(a);
  if (a.chance(8)) return generatorUse(a, () => simple(a));
  if (a.chance(45)) return loop(a, depth);
  const any = () => value(a, 'any', 2);
  const branch = () => block(a, depth);
  if (a.chance(6)) return inTestSurroundings(a, branch());
  if (a.chance(35)) return spreadStatement(a, branch);
  return a.oneOf(
    () => `if ${test(a, 2)} ${branch()} elif ${any()} ${branch()};`,
    () => `if ${any()} ${branch()} else ${branch()};`,
    () => `switch ${any()} case (0 ${a.pick(KEYS)}) ${branch()} case ${any()} ${branch()};`,
    () => `try ${branch()} eotry ${branch()};`,
    () =>
      `try ${branch()} except ${a.word('TypeError ArithmeticError Fault Exception')} ${branch()} else ${branch()};`,
  );
}

function inTestSurroundings(a: Author, body: string): string {
  a.modules.add('testing');
  const kept = a.variable('any');
  return a.oneOf(
    () => `with (: the-testing (raises ${a.word('TypeError Fault Exception')})) ${body};`,
    () => `with (: the-testing (given-input ${value(a, 'str', 0)})) ${body};`,
    () => `with (: the-testing (temporary-folder)) as ${kept} ${body};`,
    () => `with (: the-testing (captured-output)) as ${kept} ${body}; println (: ${kept} text);`,
  );
}

/** Each ends by a counter of its own depth, to which nothing else assigns. */
function loop(a: Author, depth: number): string {
  const counter = `rounds${a.loopDepth++}`;
  const body = block(a, depth);
  a.loopDepth--;
  const counting = body.replace('do (', `do ( ++ ${counter};`);
  const start = `set ${counter} 0;`;
  const short = (sort: Sort) => `(slice ${value(a, sort, 1)} 0 3)`;
  return a.oneOf(
    () => `for ${a.variable('int')} in ${range(a)} ${body};`,
    () => `for ${a.variable('float')} ${a.variable('int')} in ${short('list')} ${body};`,
    () => `for ${a.variable('str')} in ${short('str')} ${body};`,
    () => `for ${a.variable('any')} in ${constant(a, a.pick(['dict', 'pair', 'object']))} ${body};`,
    () =>
      `for (tuple ${a.variable('any')} ${a.variable('float')}) in (enumerate ${short('list')}) ${body};`,
    () => `for (${start} ? (< ${counter} 2); ++ ${counter}) ${body};`,
    () => `${start} while (and (< ${counter} 2) ${test(a, 1)}) ${counting};`,
    () => `${start} ${counting} while (< ${counter} 2);`,
    () => `${start} while ${counting} until (or (> ${counter} 1) ${test(a, 1)});`,
  );
}

/** The counters that loops may use, which a function must declare. */
export const COUNTERS = words('rounds0 rounds1');

function range(a: Author): string {
  const start = BigInt(a.pick(INTS));
  return a.pick([
    `(range 3)`,
    `(range (% ${value(a, 'int', 1)} 4))`,
    `(range ${start} ${start + 3n})`,
    `(range ${start} ${start - 4n} (% ${value(a, 'int', 1)} -3))`,
  ]);
}

export function simple(a: Author): string {
  if (a.chance(6) && a.loopDepth > 0) return a.word('break; continue;');
  if (a.chance(3) && a.result) return `return ${value(a, a.result, 2)};`;
  if (a.chance(3))
    return a.pick(['raise Fault;', 'raise;', 'raise (KeyError 1.0) from TypeError;']);
  return a.chance(60) ? assignment(a) : command(a);
}

function assignment(a: Author): string {
  const { name, sort } = a.pick(a.variables);
  const number = a.pick(['int', 'float'] as const);
  const of = (part: Sort, depth = 1) => value(a, part, depth);
  const updates = number === 'int' ? '+= -= //= %= &= |= ^= &&= ||=' : '+= -= *= /= %= //= ||=';
  const stretch = () => `(slice ${of('list', 0)} ${a.pick(SMALL)} ${a.pick([...SMALL, 'all'])})`;
  return a.oneOf(
    () => `set ${name} ${of(sort, 3)};`,
    () => `set ${name} ${of(sort, 2)};`,
    () =>
      `${a.word(updates)} ${target(a, number)} ${number === 'int' ? of('int', 2) : constant(a, 'float')};`,
    () => `${a.word('*= <<= >>= >>>= ^^=')} ${target(a, 'int')} ${a.pick(SMALL)};`,
    () => `${a.word('++ --')} ${target(a, number)};`,
    () => `set ${target(a, number)} ${of(number, 2)};`,
    () => `set (tuple ${name} ${target(a, number)}) (tuple ${of(sort)} ${of(number)});`,
    () => `set (tuple ${a.variable('any')} ${a.variable('any')}) ${of('any')};`,
    () =>
      a.oneOf(
        () => `|= ${a.variable('dict')} ${a.pick([of('dict'), `(lyst ${of('tuple')})`])};`,
        () => `${a.word('|= &= ^= -=')} ${a.variable('hashset')} ${of('hashset')};`,
        () => `+= ${a.variable('list')} ${constant(a, a.pick(['list', 'tuple']))};`,
        () => `+= ${a.variable('str')} ${constant(a, 'str')};`,
        () => `${a.word('+= -= *= /=')} ${a.variable('object')} 2;`,
        () => `${a.word('set +=')} ${stretch()} ${constant(a, 'list')};`,
        () => `del ${a.chance(50) ? stretch() : target(a, number)};`,
      ),
  );
}

function command(a: Author): string {
  const of = (part: Sort) => value(a, part, 1);
  const number = () => value(a, a.pick(['int', 'float']), 2);
  return a.oneOf(
    () => `${a.word('println print echo')} ${test(a, 2)} ${value(a, 'any', 3)};`,
    () => `println (${a.word('+ - * / // % & | ^ == <')} ${number()} ${number()});`,
    () => `println ${objectOperation(a, (sort) => value(a, sort, 0))};`,
    () => `assert ${test(a, 2)};`,
    () => `assert (${a.word('== != < >= is in')} ${of('any')} ${of('any')}) ${of('str')};`,
    () => `println ${libraryCall(a, a.pick(CALLABLES), of)};`,
    () => `: ${value(a, 'list', 0)} (${a.pick(['append', 'insert 0', 'remove'])} ${of('float')});`,
    () => a.pick([`? ${of('any')};`, `utpush "k" ${number()};`, 'utscan "k" "1.0";']),
  );
}

function target(a: Author, sort: 'int' | 'float'): string {
  if (!a.mayMakeObjects || a.chance(60)) return a.variable(sort);
  const object = value(a, 'object', 0);
  if (a.chance(15)) return `(slice ${object} ${a.pick(SMALL)})`;
  if (a.chance(50)) return `(: ${object} ${sort === 'int' ? 'n' : a.word('x x shared')})`;
  return sort === 'int'
    ? `(slice ${value(a, 'dict', 0)} ${a.pick(KEYS)})`
    : `(slice ${value(a, 'list', 0)} ${a.pick(SMALL)})`;
}
