import { Twister } from '../../../shared/joopathon/library/modules/random/twister';

/** Most variables keep to one sort, so that inference has something to find; `any` does not. */
type Sort = 'int' | 'float' | 'str' | 'list' | 'object' | 'function' | 'dict' | 'any';

const SORTS: Sort[] = ['int', 'float', 'str', 'list', 'object', 'function', 'dict', 'any'];
const words = (text: string) => text.split(' ');

const INTS = words(
  '0 1 2 3 -1 -2 7 255 2147483647 2147483648 -2147483648 4294967295 4294967296 94906267000 ' +
    '9007199254740990 9007199254740991 -9007199254740991 9007199254740992 -9007199254740992 18446744073709551616',
);
const FLOATS = words(
  '0.0 -0.0 1.0 2.0 -3.0 0.5 -0.5 1.5 0.1 1e-320 1e308 9007199254740992.0 4294967296.0 1e-20',
);
const SMALL = words('0 1 2 3 -1');

export function randomProgram(seed: number): string {
  return new Author(seed).program();
}

class Author {
  private readonly random: Twister;
  /** How often, in a hundred, a value of the wrong sort is used. */
  private readonly sloppiness: number;
  private variables: { name: string; sort: Sort }[] = [];
  private functions: { name: string; takes: Sort[]; gives: Sort }[] = [];
  private loopDepth = 0;
  private result: Sort | null = null;
  private mayCallMethods = false;

  constructor(seed: number) {
    this.random = new Twister([seed]);
    this.sloppiness = this.pick([0, 0, 1, 3, 12]);
  }

  program(): string {
    const classes = this.classes();
    this.mayCallMethods = true;
    const globals = this.declare('g');
    const functions = this.times(4, (at) => this.function(`f${at}`, globals));
    this.variables = [...globals, ...this.declare('s')];
    this.result = null;
    const start = this.variables.map(({ name, sort }) => `set ${name} ${this.constant(sort)};`);
    const body = this.times(16, () => this.guarded(this.statement(2)));
    return [
      'from math import sqrt floor;',
      ...classes,
      ...functions,
      ...start,
      ...body,
      this.dump(),
      this.statement(1),
    ].join('\n');
  }

  private chance(percent: number): boolean {
    return this.random.word() % 100 < percent;
  }

  private pick<T>(choices: readonly T[]): T {
    return choices[this.random.word() % choices.length];
  }

  private oneOf(...choices: (() => string)[]): string {
    return this.pick(choices)();
  }

  private times(count: number, make: (at: number) => string): string[] {
    return Array.from({ length: count }, (_, at) => make(at));
  }

  private declare(prefix: string) {
    return ['int' as const, 'float' as const, ...SORTS].map((sort, at) => ({
      name: `${prefix}${at}`,
      sort,
    }));
  }

  private dump(): string {
    return this.guarded(`println ${this.variables.map(({ name }) => name).join(' ')};`);
  }

  private guarded(statements: string): string {
    return `try do ( ${statements} ) except Exception as e do ( println (typeof e) e; );`;
  }

  private classes(): string[] {
    this.variables = [
      { name: 'n', sort: 'int' },
      { name: 'x', sort: 'float' },
      { name: 'q', sort: 'float' },
    ];
    this.result = 'float';
    const method = (name: string) =>
      `defun (${name} (= q ${this.pick(FLOATS)})) do ( ${this.simple()} return ${this.value('float', 2)}; );`;
    const system = [
      'defun (__add__ o) do ( echo "+"; return o; );',
      'defun (__mul__ o) do ( ++ n; return n; );',
      'defun (__eq__ o) do ( echo "="; return n; );',
      'defun (__lt__ o) do ( echo "<"; return (< n 2); );',
      'defun (__len__) do ( echo "#"; return (% n 2); );',
      'defun (__str__) do ( return (strcat "A" n x); );',
      'defun (__getitem__ i) do ( return (slice (lyst n x) i); );',
      'defun (__call__ o) do ( return o; );',
      'defun (get-n) do ( return n; );',
    ].filter(() => this.chance(15));
    const early = this.chance(20) ? 'echo x;' : '';
    const base = method('m');
    // With `get-n`, only the base class may assign to `n`.
    this.variables.shift();
    return [
      `class A (var n x held) (cvar (= shared 1.0)) do (
        defun (__init__ a b) do ( set n a; ${early} set x b; );
        ${base} ${system.join(' ')} );`,
      `class B A (ivar (= own 2.0)) do (
        defun (__init__ a b) do ( : super (__init__ a b); += own b; );
        ${this.chance(50) ? method('m') : 'defun (m (= q 1)) do ( return (+ own (: super (m q))); );'} );`,
    ];
  }

  private function(name: string, globals: typeof this.variables): string {
    const takes = [this.pick(SORTS), this.pick(['int', 'float'] as const)];
    const gives = this.pick(['int', 'float', 'float', 'list', 'any'] as const);
    const locals = this.declare('v');
    const shared = globals.filter(() => this.chance(25));
    this.variables = [...takes.map((sort, at) => ({ name: `p${at}`, sort })), ...locals, ...shared];
    this.result = gives;
    const start = locals
      .filter(() => !this.chance(this.sloppiness))
      .map((v) => `set ${v.name} ${this.constant(v.sort)};`);
    const body = this.times(4, () =>
      this.chance(60) ? this.guarded(this.statement(2)) : this.statement(2),
    );
    const names = (list: typeof locals) => list.map((variable) => variable.name).join(' ');
    const lists = `(var ${names(locals)}) ${shared.length > 0 ? `(gvar ${names(shared)})` : ''}`;
    const text = `defun (${name} p0 (= p1 ${this.constant(takes[1])})) ${lists} do (
      ${[...start, ...body, this.dump()].join('\n')} return ${this.value(gives, 2)}; );`;
    this.functions.push({ name, takes, gives });
    return text;
  }

  private block(depth: number): string {
    return `do ( ${this.times(this.pick([1, 2]), () => this.statement(depth - 1)).join(' ')} )`;
  }

  private loopBody(depth: number): string {
    this.loopDepth++;
    const body = this.block(depth);
    this.loopDepth--;
    return body;
  }

  private statement(depth: number): string {
    if (depth <= 0 || this.chance(45)) return this.simple();
    const test = () => this.value('any', 2);
    return this.oneOf(
      () => `if ${this.test(2)} ${this.block(depth)} elif ${test()} ${this.block(depth)};`,
      () => `if ${test()} ${this.block(depth)} else ${this.block(depth)};`,
      () =>
        `switch ${test()} case (0 "a") ${this.block(depth)} case ${test()} ${this.block(depth)};`,
      () => `for ${this.variable('int')} in ${this.range()} ${this.loopBody(depth)};`,
      () =>
        `for ${this.variable('float')} ${this.variable('int')} in (slice ${this.value('list', 1)} 0 3) ${this.loopBody(depth)};`,
      () =>
        `for (tuple ${this.variable('any')} ${this.variable('float')}) in (enumerate (slice ${this.value('list', 1)} 0 2)) ${this.loopBody(depth)};`,
      () => `do ( ${this.simple()} ) while false;`,
      () => `try ${this.block(depth)} eotry ${this.block(depth)};`,
      () =>
        `try ${this.block(depth)} except ${this.pick(words('TypeError ArithmeticError Exception'))} ${this.block(depth)} else ${this.block(depth)};`,
    );
  }

  private range(): string {
    const start = BigInt(this.pick(INTS));
    return this.pick([
      `(range 3)`,
      `(range (% ${this.value('int', 1)} 4))`,
      `(range ${start} ${start + 3n})`,
      `(range ${start} ${start - 4n} (% ${this.value('int', 1)} -3))`,
    ]);
  }

  private simple(): string {
    const { name, sort } = this.pick(this.variables);
    const number = this.pick(['int', 'float'] as const);
    const operator = () =>
      this.pick(words(number === 'int' ? '+= -= //= %= &= |= ^= &&= ||=' : '+= -= /= %= //= ||='));
    if (this.chance(6) && this.loopDepth > 0) return this.pick(['break;', 'continue;']);
    if (this.chance(3) && this.result) return `return ${this.value(this.result, 2)};`;
    if (this.chance(3))
      return this.pick(['raise ValueError;', 'raise;', 'raise (KeyError 1.0) from TypeError;']);
    return this.oneOf(
      () => `set ${name} ${this.value(sort, 3)};`,
      () => `set ${name} ${this.value(sort, 2)};`,
      () => `${operator()} ${this.target(number)} ${this.value(number, 2)};`,
      () => `${this.pick(['++', '--'])} ${this.target(number)};`,
      () => `set ${this.target(number)} ${this.value(number, 2)};`,
      () =>
        `set (tuple ${name} ${this.target(number)}) (tuple ${this.value(sort, 1)} ${this.value(number, 1)});`,
      () =>
        `: ${this.value('list', 0)} (${this.pick(['append', 'insert 0', 'remove', 'count'])} ${this.value('float', 1)});`,
      () => `set (tuple ${this.variable('any')} ${this.variable('any')}) ${this.value('any', 1)};`,
      () => `|= ${this.variable('dict')} ${this.value('dict', 1)};`,
      () =>
        `println (${this.pick(words('ord len abs int float str list bool'))} ${this.value('any', 1)});`,
      () => `+= ${this.variable('list')} ${this.constant('list')};`,
      () => `println ${this.test(2)} ${this.value('any', 3)};`,
      () =>
        `println (${this.pick(words('+ - * / // % & | ^ == <'))} ${this.value(this.pick(['int', 'float']), 2)} ${this.value(number, 2)});`,
    );
  }

  private variable(sort: Sort): string {
    const fitting = this.variables.filter((variable) => variable.sort === sort);
    return this.pick(fitting.length > 0 ? fitting : this.variables).name;
  }

  private target(sort: 'int' | 'float'): string {
    if (!this.mayCallMethods || this.chance(60)) return this.variable(sort);
    if (this.chance(50))
      return `(: ${this.value('object', 0)} ${this.pick(sort === 'int' ? ['n'] : ['x', 'x', 'shared'])})`;
    return sort === 'int'
      ? `(slice ${this.value('dict', 0)} ${this.pick(words('1 1.0 "a" (1)'))})`
      : `(slice ${this.value('list', 0)} ${this.pick(SMALL)})`;
  }

  private constant(sort: Sort): string {
    const constants: Record<Sort, () => string> = {
      int: () => this.pick(this.chance(40) ? SMALL : INTS),
      float: () => this.pick(FLOATS),
      str: () => this.pick(['""', '"a"', '"abc"', '"12"']),
      list: () => `(lyst ${this.times(3, () => this.constant('float')).join(' ')})`,
      dict: () => `(dict (: 1 ${this.constant('int')}) (: "a" 2) (: (1) 3))`,
      object: () => `(${this.pick(['A', 'B'])} ${this.constant('int')} ${this.constant('float')})`,
      function: () =>
        this.pick(['(lambda (z) z)', '(lambda (z) (/ z 2))', 'abs', '(: (A 1 2.0) m)']),
      any: () =>
        this.chance(30)
          ? this.pick(words('null true false () (1)'))
          : this.constant(this.pick(SORTS)),
    };
    return this.mayCallMethods || (sort !== 'object' && sort !== 'function')
      ? constants[sort]()
      : 'null';
  }

  private test(depth: number): string {
    const operand = () => this.value(this.pick(['int', 'float', 'int', 'float', 'any']), depth - 1);
    if (depth > 1 && this.chance(30))
      return `(${this.pick(words('and or xor'))} ${this.test(depth - 1)} (! ${operand()}))`;
    if (this.chance(15)) return `(in ${operand()} ${this.value(this.pick(['list', 'dict']), 0)})`;
    return `(${this.pick(words('== != < <= > >= is'))} ${operand()} ${operand()})`;
  }

  private value(wanted: Sort, depth: number): string {
    const sort = this.chance(wanted === 'any' ? 70 : this.sloppiness) ? this.pick(SORTS) : wanted;
    if (depth <= 0 || this.chance(15)) {
      const isDeclared = this.variables.some((variable) => variable.sort === sort);
      return isDeclared && this.chance(70) ? this.variable(sort) : this.constant(sort);
    }
    const of = (part: Sort) => this.value(part, depth - 1);
    const callee = this.functions.slice(-2).find(({ gives }) => gives === sort);
    if (callee && this.loopDepth === 0 && this.chance(15)) {
      const second = this.pick(['', of(callee.takes[1]), `(= p1 ${of(callee.takes[1])})`]);
      return `(${this.pick([callee.name, `call (or null ${callee.name})`])} ${of(callee.takes[0])} ${second})`;
    }
    if (this.chance(12)) {
      return this.pick([
        `(? ${this.test(depth)} ${of(sort)} ${of(sort)})`,
        `(${this.pick(['and', 'or'])} ${of(sort)} ${of(sort)})`,
        `(swix ${of('any')} (case 1 ${of(sort)}) else ${of(sort)})`,
      ]);
    }
    return this.oneOf(...this.forms(sort, of));
  }

  /** Whatever can make a value grow has a constant in it, so that no program runs away. */
  private forms(sort: Sort, of: (sort: Sort) => string): (() => string)[] {
    const number = () => of(this.pick(['int', 'float']));
    const key = () => this.pick(words('1 1.0 "a" (1) 5'));
    const method = () =>
      this.mayCallMethods ? `(: ${of('object')} (m ${this.pick(['', of('float')])}))` : of('float');
    const forms: Record<Sort, (() => string)[]> = {
      int: [
        () => `(${this.pick(words('+ - // % & | ^'))} ${of('int')} ${of('int')})`,
        () => `(${this.pick(words('+ - + -'))} ${of('int')} ${this.constant('int')} ${of('int')})`,
        () => `(* ${of('int')} ${this.constant('int')})`,
        () => `(${this.pick(words('<< >> >>> **'))} ${this.constant('int')} (% ${of('int')} 34))`,
        () => `(${this.pick(words('<< >> >>>'))} ${of('int')} ${this.pick(words('0 1 31 32 53'))})`,
        () =>
          `(% (+ (* ${of('int')} ${of('int')}) ${this.value('int', 0)}) ${this.constant('int')})`,
        () =>
          `(& (* ${of('int')} ${of('int')}) ${this.pick(words('255 4294967295 2147483647 0'))})`,
        () => `(${this.pick(words('- ~ abs'))} ${of('int')})`,
        () => `(${this.pick(words('int floor round'))} ${number()})`,
        () => `(${this.pick(words('min max'))} ${of('int')} ${of('int')})`,
        () => `(len ${of(this.pick(['list', 'str', 'dict']))})`,
        () => `(: ${of('object')} n)`,
        () => `(: ${of('dict')} (get ${key()} ${of('int')}))`,
        () => `(slice ${of('dict')} ${key()})`,
      ],
      float: [
        () => `(${this.pick(words('+ - * / // %'))} ${of('float')} ${number()})`,
        () => `(${this.pick(words('+ - * /'))} ${number()} ${of('float')} ${number()})`,
        () => `(/ ${of('int')} ${of('int')})`,
        () => `(** ${of('float')} ${this.pick(words('2 0.5 -1 3'))})`,
        () => `(${this.pick(words('- abs sqrt float'))} ${of('float')})`,
        () => `(${this.pick(words('sqrt float'))} ${number()})`,
        () => `(${this.pick(words('min max'))} ${of('float')} ${of('float')})`,
        () => `(${this.pick(words('sum max min'))} ${of('list')})`,
        () => `(slice ${of('list')} ${this.chance(70) ? this.pick(SMALL) : of('int')})`,
        () => `(: ${of('object')} x)`,
        () => `(call ${of('function')} ${of('float')})`,
        () => `(reduce (lambda (a b) (- a b)) ${of('list')} ${of('float')})`,
        method,
      ],
      str: [
        () => `(strcat ${number()} "," ${this.constant('any')})`,
        () => `(+ ${of('str')} "b")`,
        () => `(% "%s %.1f" ${of('int')} ${number()})`,
        () => `(slice ${of('str')} ${this.pick(SMALL)})`,
        () => `(: (str ${number()}) (upper))`,
      ],
      list: [
        () => `(lyst ${of('float')} ${of('float')})`,
        () => `(${this.pick(['map', 'filter'])} ${of('function')} ${of('list')})`,
        () => `(${this.pick(words('sorted reversed list'))} ${of('list')})`,
        () => `(+ (slice ${of('list')} 0 2) ${this.constant('list')})`,
      ],
      object: [
        () =>
          this.mayCallMethods ? `(${this.pick(['A', 'B'])} ${of('int')} ${of('float')})` : 'self',
      ],
      function: [
        () => `(lambda (z) (+ z ${this.variable('float')}))`,
        () =>
          `(lambda (z) do ( set ${this.variable('float')} z; return ${this.constant('float')}; ))`,
      ],
      dict: [() => `(dict (: ${number()} ${of('int')}) (: "a" ${of('int')}))`],
      any: [
        () => this.test(1),
        () => `(slice (tuple ${of('any')} ${number()}) ${this.pick(SMALL)})`,
      ],
    };
    return forms[sort];
  }
}
