/**
 * Runs the machine's code as JavaScript, so that a debugger need not crawl.
 *
 * At the start of a call, and wherever a loop comes round, the machine offers its frame to generated
 * code. That code keeps the stacks in variables and counts the machine's steps by the block. It
 * hands all its calls back when it is out of steps, at a breakpoint, at a raise, before it would
 * change something watched, and at any form that it has no code for. The machine then stands just
 * where single steps would have led.
 *
 * Unlike the compiler it infers no types, since the user may change any variable at any pause.
 */
import type { Machine } from '../machine/machine';
import type { MachineRuntime } from '../machine/machine-runtime';
import type { Node } from '../machine/node';
import { MAX_CALL_DEPTH } from '../runtime/limits';
import type { Guards } from './guards';
import { handOver } from './handover';
import { Stretch, type Allowance } from './stretch';
import { frameUnit, isWorthCompiling, type FrameUnit } from './units';

const MOST_NESTED_CALLS = 400;
const LONGEST_REST = 256;

/** When generated code is worth using. It makes no difference to results, so tests set both to 0. */
export const pacing = {
  /** How often the machine passes a place before that is compiled. */
  warmUpVisits: 8,
  /** A shorter stretch saves less than the handover costs, so its place is given a rest. */
  shortestStretch: 24,
};

interface Entrance {
  unit: FrameUnit | null;
  visitsToSkip: number;
  /** How many stretches in a row have been too short. */
  failures: number;
}

export class Jit {
  private readonly stretch: Stretch;
  private readonly entrances = new Map<Node, Entrance>();

  constructor(
    runtime: MachineRuntime,
    private readonly guards: Guards,
  ) {
    this.stretch = new Stretch(runtime, guards);
  }

  /** Whether to take over at the stop that the machine is at. Each question counts as a visit. */
  isWorthTakingOver({ frame, node, top }: Machine): boolean {
    const { body } = frame.closure.routine;
    if (node!.loop === null && !(top === body && node === body.down)) return false;
    return this.entranceAt(node!, top as Node).visitsToSkip-- <= 0;
  }

  /** Takes a stretch of steps from such a stop, and says whether it had any. */
  takeOver(machine: Machine, allowance: Allowance): boolean {
    const { frame, steps } = machine;
    const { routine } = frame.closure;
    const [node, list] = [machine.node!, machine.top as Node];
    const entrance = this.entranceAt(node, list);
    const { stretch } = this;
    entrance.unit ??= frameUnit(routine, list, node, this.guards, stretch.globals);
    stretch.begin(steps, Math.min(frame.depth + MOST_NESTED_CALLS, MAX_CALL_DEPTH), allowance);
    const { base, operands } = machine;
    machine.forget();
    const returned = entrance.unit(frame, operands[base], operands[base + 1]);
    machine.steps = stretch.steps;
    if (returned === undefined) handOver(machine, stretch.stopped);
    else machine.jump({ kind: 'return', value: returned });

    const isShort = machine.steps - steps < pacing.shortestStretch;
    entrance.failures = isShort ? entrance.failures + 1 : 0;
    entrance.visitsToSkip = Math.min(entrance.failures >> 1, LONGEST_REST);
    return machine.steps > steps;
  }

  private entranceAt(node: Node, list: Node): Entrance {
    let entrance = this.entrances.get(node);
    if (!entrance) {
      const visitsToSkip = isWorthCompiling(list) ? pacing.warmUpVisits : Infinity;
      entrance = { unit: null, visitsToSkip, failures: 0 };
      this.entrances.set(node, entrance);
    }
    return entrance;
  }
}
