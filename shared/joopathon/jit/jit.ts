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
import type { ShapedRuntime } from '../machine/shaped-runtime';
import { isYielding } from '../code/comprehensions';
import { isCall } from '../code/families';
import { Op } from '../code/op';
import { hasSpread } from '../code/views';
import { LibraryWork } from '../machine/entries';
import type { Machine } from '../machine/machine';
import { Node } from '../machine/node';
import { MAX_CALL_DEPTH } from '../runtime/limits';
import { Pending } from '../runtime/pending';
import type { Guards } from './guards';
import { handOver } from './handover';
import { mostNestedCalls } from './host-stack';
import { pacing } from './pacing';
import { Stretch, type Allowance } from './stretch';
import { frameUnit, isWorthCompiling, type FrameUnit } from './units';

const LONGEST_REST = 256;

interface Entrance {
  unit: FrameUnit | null;
  /** For a frame that is exposed. */
  waryUnit: FrameUnit | null;
  visitsToSkip: number;
  /** How many stretches in a row have been too short. */
  failures: number;
}

export class Jit {
  private readonly stretch: Stretch;
  private readonly entrances = new Map<Node, Entrance>();

  constructor(runtime: ShapedRuntime, guards: Guards) {
    this.stretch = new Stretch(runtime, guards);
  }

  /** Whether to take over at the stop that the machine is at. Each question counts as a visit. */
  isWorthTakingOver({ frame, node, top }: Machine): boolean {
    const { statements } = frame.closure.routine;
    if (node!.loop === null && !(top === statements && node === statements.down)) return false;
    return this.entranceAt(node!, top as Node).visitsToSkip-- <= 0;
  }

  /** Takes a stretch of steps from such a stop, and says whether it had any. */
  takeOver(machine: Machine, allowance: Allowance): boolean {
    const { frame, steps, base, operands } = machine;
    const [node, list] = [machine.node!, machine.top as Node];
    const entrance = this.entranceAt(node, list);
    const { stretch } = this;
    const kind = frame.isExposed ? 'waryUnit' : 'unit';
    const unit = (entrance[kind] ??= frameUnit(frame, list, node, stretch));
    this.begin(machine, allowance);
    machine.forget();
    unit(frame, operands[base], operands[base + 1]);
    machine.steps = stretch.steps;
    handOver(machine, stretch.stopped);
    if (machine.frame === frame && isLeaving(machine)) this.leave(machine, allowance);

    const isShort = machine.steps - steps < pacing.shortestStretch;
    entrance.failures = isShort ? entrance.failures + 1 : 0;
    entrance.visitsToSkip = Math.min(entrance.failures >> 1, LONGEST_REST);
    return machine.steps > steps;
  }

  private begin({ steps, frame }: Machine, allowance: Allowance): void {
    this.stretch.begin(steps, Math.min(frame.depth + mostNestedCalls(), MAX_CALL_DEPTH), allowance);
  }

  /**
   * Takes the steps that pass a result down through the machine's frames. If it comes to the library,
   * as in a long `map`, generated code goes on with the rest of the library's work.
   */
  private leave(machine: Machine, allowance: Allowance): void {
    const shallowest = Math.max(1, allowance.depth ?? 0, allowance.shallowest ?? 0);
    while (machine.steps < allowance.limit && machine.frame.depth > shallowest) {
      if (this.mayGoOnBelow(machine)) return this.leaveToLibrary(machine, allowance);
      const { operators, frame } = machine;
      const below = operators[frame.height - 2];
      if (!(below instanceof Node) || below.code.op !== Op.YieldFrom) return;
      endList(machine);
      if (!isLeaving(machine)) return;
    }
  }

  private leaveToLibrary(machine: Machine, allowance: Allowance): void {
    const { stretch } = this;
    const { depth } = machine.frame;
    machine.deputy = (work) => {
      this.begin(machine, allowance);
      const result = stretch.settle(work, depth);
      machine.steps = stretch.steps;
      if (result instanceof Pending) machine.deputy = null;
      return result;
    };
    try {
      endList(machine);
    } finally {
      machine.deputy = null;
    }
  }

  /** Whether the library is waiting for the running frame, in work that changes nothing watched. */
  private mayGoOnBelow({ frame, operators, marks, operands }: Machine): boolean {
    let at = frame.height - 1;
    if (!(operators[at] instanceof LibraryWork)) return false;
    while (operators[at] instanceof LibraryWork) at--;
    const list = operators[at];
    if (!(list instanceof Node)) return false;
    const { watchman } = this.stretch;
    if (watchman === null) return true;
    const [callee, ...args] = operands.slice(marks[at], marks[at + 1]);
    return isCall(list.code.op) && !hasSpread(list.code) && !watchman.mayChange(callee, args);
  }

  private entranceAt(node: Node, list: Node): Entrance {
    let entrance = this.entrances.get(node);
    if (!entrance) {
      const visitsToSkip = isWorthCompiling(list) ? pacing.warmUpVisits : Infinity;
      entrance = { unit: null, waryUnit: null, visitsToSkip, failures: 0 };
      this.entrances.set(node, entrance);
    }
    return entrance;
  }
}

/** Whether the next step returns or yields. */
function isLeaving({ node, top, frame }: Machine): boolean {
  if (node !== null || !(top instanceof Node)) return false;
  return (
    top.code.op === Op.Return || isYielding(top.code) || top === frame.closure.routine.statements
  );
}

function endList(machine: Machine): void {
  machine.steps++;
  (machine.top as Node).end(machine, machine.base);
}
