/** Lets generated code take the steps in which the debugger has no interest. */
import type { Interest, Leeway } from '../../language/debugging';
import { Op } from '../code/op';
import { changesWhenRead } from '../jit/watchman';
import type { Guards, WatchedVariables } from '../jit/guards';
import { Jit } from '../jit/jit';
import type { Machine } from '../machine/machine';
import type { Routine } from '../machine/machine-runtime';
import type { Node } from '../machine/node';
import { Table, type Dict, type HashSet } from '../runtime/tables';
import type { Value } from '../runtime/values';
import { locate, prefixesOf, variableOf, type Held } from './cells';
import type { DebugRuntime } from './debug-runtime';

export class Stretches {
  private readonly prepared = new WeakMap<Interest, { jit: Jit; watched: WatchedCells | null }>();

  constructor(
    private readonly machine: Machine,
    private readonly runtime: DebugRuntime,
  ) {}

  /** Whether it has taken one. */
  take(leeway: Leeway): boolean {
    const { machine } = this;
    if (machine.frame.depth <= leeway.depth) return false;
    const { jit, watched } = this.prepared.get(leeway.interest) ?? this.prepare(leeway.interest);
    if (!jit.isWorthTakingOver(machine)) return false;
    if (!watched) return jit.takeOver(machine, leeway);
    if (watched.holders().some(changesWhenRead)) return false;
    const limit = Math.min(leeway.limit, watched.lastStepBeforeCall());
    return jit.takeOver(machine, { ...leeway, limit });
  }

  private prepare(interest: Interest): { jit: Jit; watched: WatchedCells | null } {
    const { cells, stops } = interest;
    const watched = cells.length > 0 ? new WatchedCells(cells, this.machine, this.runtime) : null;
    const guards: Guards = {
      watched,
      at: ({ label }: Node, routine: Routine) => {
        const condition = stops.get(label);
        return condition ? (this.lambdaFor(condition, routine) ?? true) : condition !== undefined;
      },
    };
    const prepared = { jit: new Jit(this.runtime, guards), watched };
    this.prepared.set(interest, prepared);
    return prepared;
  }

  /** Null unless the condition is one expression. */
  private lambdaFor(condition: string, around: Routine): Routine | null {
    const watch = this.runtime.debugged.watchIn(around.index, condition);
    if ('diagnostics' in watch) return null;
    const lambda = this.runtime.routineAt(watch.function);
    const { operands: statements } = lambda.code.body;
    const isExpression = statements.length === 1 && statements[0].op === Op.Return;
    return isExpression && statements[0].operands.length === 1 ? lambda : null;
  }
}

class WatchedCells implements WatchedVariables {
  readonly globals = new Set<number>();
  readonly locals: { born: number; slot: number }[] = [];
  readonly sharedNames = new Set<number>();
  readonly fieldNames = new Set<number>();
  private readonly serials: number[] = [];

  constructor(
    private readonly cells: readonly string[],
    private readonly machine: Machine,
    private readonly runtime: DebugRuntime,
  ) {
    for (const cell of cells) this.add(cell);
  }

  holders(): Value[] {
    const { machine, runtime } = this;
    const held = this.cells.flatMap(prefixesOf).map((cell) => locate(cell, machine, runtime)());
    const objects = this.serials.map((serial) => runtime.shownObjects.get(serial));
    return [...held.filter(isContainer), ...objects.filter((object) => object !== undefined)];
  }

  awaitsObject(count: number): boolean {
    const { objectCount } = this.runtime;
    return this.serials.some((serial) => serial >= objectCount && serial < objectCount + count);
  }

  /** The machine itself must make a call whose variables are watched. */
  lastStepBeforeCall(): number {
    const ahead = this.locals.filter(({ born }) => born > this.machine.steps);
    return Math.min(...ahead.map(({ born }) => born - 1));
  }

  private add(cell: string): void {
    const { kind, holder, slot } = variableOf(cell);
    if (kind === 'global') this.globals.add(holder);
    if (kind === 'local') this.locals.push({ born: holder, slot });
    if (kind === 'shared') this.sharedNames.add(slot);
    if (kind !== 'field') return;
    this.serials.push(holder);
    // The object may not exist yet, so its class is unknown.
    const classes = this.runtime.program.classes.map((_, at) => this.runtime.classAt(at));
    for (const [name, member] of classes.flatMap(({ members }) => [...members])) {
      if (member.kind === 'field' && member.slot === slot) this.fieldNames.add(name);
    }
  }
}

function isContainer(held: Held): held is Value[] | Dict | HashSet {
  return Array.isArray(held) || held instanceof Table;
}
