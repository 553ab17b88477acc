/** Turns a routine, or a loop of one, into a function of the host. */
import { isGenerator } from '../code/comprehensions';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { Frame } from '../machine/entries';
import type { MachineClosure, Routine } from '../machine/machine-runtime';
import type { Node } from '../machine/node';
import type { Value } from '../runtime/values';
import type { Guards } from './guards';
import { restOfLoop } from './loops';
import { leave, statement } from './statements';
import { childrenOf, Writer } from './writer';

const MOST_NODES = 3000;

/** Like a `FrameUnit`, it gives what the call returns, or undefined once it has stopped. */
export type CallUnit = (
  closure: MachineClosure,
  self: Value,
  depth: number,
  ...args: Value[]
) => Value | undefined;

/** Goes on in a frame of the machine's, given the operands of the list on top. */
export type FrameUnit = (frame: Frame, first: Value, second: Value) => Value | undefined;

/** What all generated code reaches by these names. */
export interface Globals {
  /** The stretch that is being run. */
  readonly J: object;
  /** The program's module variables. */
  readonly G: Value[];
  /** By routine: its unit once it has one, and how many arguments that takes as they stand. */
  readonly U: (CallUnit | undefined)[];
  readonly A: number[];
}

export function callUnit(routine: Routine, guards: Guards, globals: Globals): CallUnit {
  const { code, initialSlots, body } = routine;
  const w = new Writer(routine, guards, makesLambda(code.body), null);
  w.enter(body);
  w.checkFuel(body.down);
  if (isGenerator(code) || !isWorthCompiling(body)) w.handOver(w.before(body.down));
  else restOfBody(w, body);

  const count = code.parameters.length + Number(code.hasRest) + Number(code.hasKeywordRest);
  const slots = initialSlots.map((_, slot) => `v${slot}`);
  const frame = `new ${w.use(Frame)}(c, self, [${slots.join(', ')}], null, d, born, 0)`;
  const opening = [
    code.kind === 'lambda' ? 'self = c.outer.self;' : '',
    ...slots.slice(count).map((slot, at) => `let ${slot} = ${w.use(initialSlots[count + at])};`),
    'const born = J.lastStep - J.fuel;',
    w.hasFrame ? `const F = ${frame}, S = F.slots;` : '',
  ];
  const parameters = ['c', 'self', 'd', ...slots.slice(0, count)];
  return evaluate(w, globals, parameters, opening, w.hasFrame ? 'F' : frame) as CallUnit;
}

/** `list` is a routine's body and `entry` its first statement, or a loop and where it comes back. */
export function frameUnit(
  routine: Routine,
  list: Node,
  entry: Node,
  guards: Guards,
  globals: Globals,
): FrameUnit {
  const w = new Writer(routine, guards, true, entry);
  w.enter(list);
  if (list.code.op === Op.ForIn) ['first', 'second'].forEach((operand) => w.push(operand));
  w.checkFuel(entry);
  if (list === routine.body) {
    restOfBody(w, list);
  } else {
    restOfLoop(w, list, statement);
    w.handOver(w.before(list.resume));
  }
  const opening = ['const { closure: c, self, depth: d, slots: S } = F;'];
  return evaluate(w, globals, ['F', 'first', 'second'], opening, 'F') as FrameUnit;
}

/** The host would not optimise a larger function, and might not even take it. */
export function isWorthCompiling({ code }: Node): boolean {
  return sizeOf(code) <= MOST_NODES;
}

function sizeOf({ operands }: CodeNode): number {
  return operands.reduce((size, operand) => size + sizeOf(operand), 1);
}

function restOfBody(w: Writer, body: Node): void {
  for (const child of childrenOf(body)) statement(w, child);
  leave(w, 'null');
}

/** A lambda keeps the frame that it was made in, so that must be a real one. */
function makesLambda({ op, operands }: CodeNode): boolean {
  return op === Op.Lambda || operands.some(makesLambda);
}

function evaluate(
  w: Writer,
  globals: Globals,
  parameters: string[],
  opening: string[],
  frame: string,
): unknown {
  const operands = Array.from({ length: w.mostOperands + 1 }, (_, at) => `s${at}`).join(', ');
  const points = w.use(w.points);
  const source = [
    `'use strict';`,
    'const { J, G, U, A } = globals, { floor, abs } = Math, { isArray } = Array;',
    ...w.values.map((_, at) => `const k${at} = values[${at}];`),
    `const reserve = ${w.totalSteps};`,
    `return function (${parameters.join(', ')}) {`,
    ...opening,
    `let p = 0, failure = null, t, u, ${operands};`,
    'run: try {',
    ...w.lines,
    '} catch (error) { failure = { error }; }',
    `J.stopped.push({ point: ${points}[p], frame: ${frame}, operands: [${operands}], result: t, failure });`,
    '};',
  ];
  return new Function('globals', 'values', source.join('\n'))(globals, w.values);
}
