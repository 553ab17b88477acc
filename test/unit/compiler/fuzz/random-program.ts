/** Programs that compile, end soon, and print much of what they compute. A seed decides each. */
import { Author, SORTS, type Sort, type Variable } from './author';
import type { Callable } from './callables';
import { classes } from './classes';
import { constant } from './constants';
import { value } from './expressions';
import { GENERATOR_DEFINITIONS } from './iteration';
import { libraryCall } from './library-calls';
import { COUNTERS, dump, guarded, statement } from './statements';

const FIXED_DEFINITIONS = `
enum Color red green; enum Digit (: 0 4); ienum Letter (: "a" "c");
class Fault ValueError do ();
class Manager (var swallows) do (
  defun (__init__ given) do ( set swallows given; );
  defun (__enter__) do ( return 2.0; );
  defun (__exit__ error) do ( echo (typeof error); return swallows; ); );
defun (gather first (* rest) (** named)) do ( return (+ first (sum rest) (sum (: named (values)))); );
idefun (tripled f) do ( return (lambda (z) (* (f z) 3)); );
defun (wrapped z) (decor tripled) do ( return (- z 1); );`;

export function randomProgram(seed: number): string {
  const a = new Author(seed);
  const definitions = classes(a);
  a.mayMakeObjects = true;
  const globals = declare('g');
  definitions.push(...a.times(4, (at) => randomFunction(a, `f${at}`, globals)));
  const start = enterStartUp(a, [...globals, ...declare('s')]);
  const body = a.times(16, () => guarded(statement(a, 2)));
  return assemble(a, definitions, [...start, ...body, dump(a), statement(a, 1)]);
}

/** What begins a line that `programCalling` prints after a call has succeeded. Then comes the result's type. */
export const SUCCESS = 'gave';

/** What compiled code would get wrong if it misjudged a result, or an object's operators. */
const USES = [
  '(+ r r)',
  '(* r 2)',
  '(- 1.0 r)',
  '(- r)',
  '(== r r) (== r 1) (< r r)',
  '(len r)',
  '(? r 1 0) (in 1 r)',
  '(map len r)',
  '(slice r -1)',
  '(dict (: r 1))',
];

/** A program that tries one name of the library many times. */
export function programCalling(callable: Callable, seed: number): string {
  const a = new Author(seed, callable.title);
  const sloppiness = (a.sloppiness = Math.min(a.sloppiness, 3));
  const definitions = classes(a);
  a.mayMakeObjects = true;
  const start = enterStartUp(a, declare('s'));
  const body = a.times(24, () => {
    const call = libraryCall(a, callable, (sort, role) => {
      // A receiver of another sort would call that sort's method, which has a row of its own.
      a.sloppiness = role === 'receiver' ? 0 : sloppiness;
      return value(a, sort, 0);
    });
    const use = `println ${a.pick(USES)};`;
    return guarded(`set r ${call}; println "\\n${SUCCESS}" (typeof r) r (len (str r)); ${use}`);
  });
  return assemble(a, definitions, [...start, 'set r null;', ...body, dump(a)]);
}

function declare(prefix: string): Variable[] {
  const sorts: Sort[] = ['int', 'float', ...SORTS];
  return sorts.map((sort, at) => ({ name: `${prefix}${at}`, sort }));
}

/** Gives the statements that set the variables. */
function enterStartUp(a: Author, variables: Variable[]): string[] {
  a.variables = variables;
  a.result = null;
  return variables.map(({ name, sort }) => `set ${name} ${constant(a, sort)};`);
}

/** Without these, most calls of a module would only raise. */
const SET_UPS = new Map([
  ['canvas', ': the-canvas (open 40 30); : the-canvas (frame);'],
  ['plot', ': the-plot (line (0 1) (2 3));'],
]);

/** As a script or as a module. */
function assemble(a: Author, definitions: string[], statements: string[]): string {
  const imports = [...a.modules].map((module) => `import (as ${module} the-${module});`);
  const items = [...imports, FIXED_DEFINITIONS, GENERATOR_DEFINITIONS, ...definitions].join('\n');
  const setUp = [...a.modules].flatMap((module) => SET_UPS.get(module) ?? []);
  const code = [...COUNTERS.map((name) => `set ${name} 0;`), ...setUp, ...statements].join('\n');
  if (a.chance(70)) return `${items}\n${code}`;
  return `do (\n${items}\ngdefun (var r ${namesOf(a.variables)}) (ivar ${COUNTERS.join(' ')}) do (\n${code}\n);\n)`;
}

function namesOf(variables: Variable[]): string {
  return variables.map(({ name }) => name).join(' ');
}

function randomFunction(a: Author, name: string, globals: Variable[]): string {
  const takes = [a.pick(SORTS), a.pick(['int', 'float'] as const)];
  const gives = a.pick(['int', 'float', 'float', 'str', 'list', 'any'] as const);
  const locals = declare('v');
  const shared = globals.filter(() => a.chance(25));
  a.variables = [...takes.map((sort, at) => ({ name: `p${at}`, sort })), ...locals, ...shared];
  a.result = gives;
  const start = locals
    .filter(() => !a.chance(a.sloppiness))
    .map((local) => `set ${local.name} ${constant(a, local.sort)};`);
  const body = a.times(4, () => (a.chance(60) ? guarded(statement(a, 2)) : statement(a, 2)));
  const lists = `(var ${namesOf(locals)} ${COUNTERS.join(' ')}) ${shared.length > 0 ? `(gvar ${namesOf(shared)})` : ''}`;
  const text = `defun (${name} p0 (= p1 ${constant(a, takes[1])})) ${lists} do (
    ${[...start, ...body, dump(a)].join('\n')} return ${value(a, gives, 2)}; );`;
  a.functions.push({ name, takes, gives });
  return text;
}
