import { MAX_CALL_DEPTH, tooManyCalls } from '../../runtime/limits';
import { fromScalar } from '../../runtime/strings';
import { isFloat } from '../../code/scalars';
import { arityOf, CompiledClosure } from './support';
import { ALL } from '../types/kinds';
import type { Variable } from '../types/variables';
import { CompiledGenerator } from './compiled-generator';
import { notingFrame } from './exceptions';
import { pollAtEntry } from './interrupts';
import { bare, boxed, type Operand } from './operand';
import { isResumable, keptTemps, resumableLines } from './resumable';
import { statement } from './statements';
import type { Unit } from './unit';
import { Writer } from './writer';
import { DEEP } from './shortcuts';

export function declaration(w: Writer, { id, initial, isBareDouble }: Variable): string {
  return `${id} = ${isBareDouble && !isFloat(initial) ? 'NaN' : w.as(w.constant(fromScalar(initial)), isBareDouble)}`;
}

interface Parts {
  readonly parameters: string;
  readonly body: string;
  /** The declaration of a generator function of the host's, if `body` calls one. */
  readonly helper: string;
}

function partsOf(unit: Unit, index: number): Parts {
  const w = new Writer(unit, index);
  const { code } = w;
  const convention = unit.conventionOf(index);
  const variables = unit.inference.variables.declaredIn(index);
  const count = unit.inference.functionAt(index).parameters.length;

  const parameters = variables.slice(0, count).map(({ id, initial, isBareDouble }, slot) => {
    const isBare = convention.parameters[slot];
    if (isBare !== isBareDouble) w.emit(`${id} = ${w.as(passed(id, isBare), isBareDouble)};`);
    // A method is called through its object with only the arguments that were given.
    const isOptional =
      code.kind === 'method' && slot >= code.required && slot < code.parameters.length;
    return isOptional && (!isBare || isFloat(initial))
      ? `${id} = ${w.as(w.constant(fromScalar(initial)), isBare)}`
      : id;
  });
  pollAtEntry(w);
  statement(w, code.body);

  const locals = variables.slice(count).map((variable) => declaration(w, variable));
  const heading = `(${['d', ...parameters].join(', ')})`;
  const parts = (body: string, helper = ''): Parts => ({
    parameters: heading,
    body: `{\n${depthCheck(w)}\n${body}\n}`,
    helper,
  });
  if (!unit.inference.functionAt(index).isGenerator) return parts(workOf(w, w.lines, locals));

  const making = `G = new ${w.use(CompiledGenerator)}(${w.use(unit.runtime.exceptions)})`;
  if (isResumable(w)) {
    const step = `(d, s) => {\n${workOf(w, resumableLines(w), [])}\n}`;
    return parts(
      `var ${[making, ...locals, ...keptTemps(w)].join(', ')};\nG.step = ${step};\nreturn G;`,
    );
  }
  const given = ['G', ...variables.slice(0, count).map(({ id }) => id)].join(', ');
  return parts(
    `var ${making};\nG.drive(b${index}.call(this, ${given}));\nreturn G;`,
    `function* b${index}(${given}) {\n${workOf(w, w.lines, ['d = G.depth', ...locals])}\n}\n`,
  );
}

function depthCheck(w: Writer): string {
  const { shortcuts } = w.unit;
  return shortcuts
    ? `if (d > ${DEEP}) ${w.use(shortcuts)}.noteDepth(d);`
    : `if (d > ${MAX_CALL_DEPTH}) ${w.use(tooManyCalls)}();`;
}

function workOf(w: Writer, lines: readonly string[], locals: readonly string[]): string {
  const variables = [...(w.mayRaise ? ['p = 0'] : []), ...locals, ...w.temps];
  const declared = variables.length > 0 ? `var ${variables.join(', ')};\n` : '';
  return declared + notingFrame(w, lines.join('\n'));
}

function passed(code: string, isBare: boolean): Operand {
  return isBare ? bare(code) : boxed(code, ALL);
}

function closure(unit: Unit, index: number, run: () => string): string {
  const { code, isReached } = unit.inference.functionAt(index);
  const parts = [
    unit.use(code),
    unit.use(unit.runtime.initialSlots(code)),
    arityOf(code),
    isReached ? run() : 'null',
  ];
  return `new ${unit.use(CompiledClosure)}(${parts.join(', ')})`;
}

/** An arrow function, so that it shares `this` as it shares the variables around it. */
export function lambda(unit: Unit, index: number): string {
  return closure(unit, index, () => {
    const { parameters, body, helper } = partsOf(unit, index);
    return helper
      ? `((b${index}) => ${parameters} => ${body})(${helper})`
      : `${parameters} => ${body}`;
  });
}

/** Declares a function as `fN`, and as `cN` the value that stands for it. */
export function namedFunction(unit: Unit, index: number): string {
  const { isReached, parameters } = unit.inference.functionAt(index);
  const value = closure(unit, index, () => {
    const convention = unit.conventionOf(index);
    const signals = unit.signalling.has(index);
    if (!signals && !convention.result && !convention.parameters.includes(true)) return `f${index}`;
    const w = new Writer(unit, index);
    const names = parameters.map((_, slot) => `a${slot}`);
    const args = names.map((name, slot) => w.as(boxed(name, ALL), convention.parameters[slot]));
    const call = passed(`f${index}.call(${['this', 'd', ...args].join(', ')})`, convention.result);
    const check = signals ? 'if (X !== null) throw take();' : '';
    return `function (${['d', ...names].join(', ')}) { var r = ${w.box(call)}; ${check} return r; }`;
  });
  const parts = isReached && partsOf(unit, index);
  const definition = parts
    ? `${parts.helper}function f${index}${parts.parameters} ${parts.body}\n`
    : '';
  return `${definition}const c${index} = closures[${index}] = ${value};`;
}
