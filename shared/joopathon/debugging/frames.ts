import { listModuleVariables } from '../resolver/link-watch';
import {
  itemsOf,
  type CallFrame,
  type Evaluation,
  type EvaluationLimits,
  type Location,
  type Scope,
  type Variable,
  type VariableUse,
} from '../../language/debugging';
import type { Slot } from '../../language/objects';
import { isHiddenSlot } from '../code/comprehensions';
import { Frame } from '../machine/entries';
import type { Machine } from '../machine/machine';
import { hasIdentity } from '../objects/labels';
import { ObjectReader } from '../objects/object-reader';
import { Cursor } from '../runtime/cursor';
import { Callback, Instance, type Value } from '../runtime/values';
import { globalCell } from './cells';
import type { DebugRuntime } from './debug-runtime';
import { progressOf } from './generator-preview';
import { Inspector } from './inspector';
import { computedIn, focusIn, type Computed, type StackRange } from './progress';

export function framesOf(machine: Machine, runtime: DebugRuntime, wanted: number): CallFrame[] {
  const frames: CallFrame[] = [];
  let end = machine.operatorCount;
  for (let at = end - 1; at >= 0 && frames.length < wanted; at--) {
    const frame = machine.operators[at];
    if (!(frame instanceof Frame)) continue;
    const range = { machine, start: at + 1, end };
    if (!frame.closure.code.isLibrary) frames.push(new MachineFrame(runtime, frame, range));
    end = at;
  }
  return frames;
}

class MachineFrame implements CallFrame {
  readonly id: number;
  readonly name: string;
  private readonly inspector: Inspector;

  constructor(
    private readonly runtime: DebugRuntime,
    private readonly frame: Frame,
    private readonly range: StackRange,
  ) {
    this.id = frame.born;
    this.name = runtime.debugged.nameOf(frame.closure.code);
    this.inspector = new Inspector(runtime, frame);
  }

  get location(): Location | null {
    const { debugged } = this.runtime;
    const source = debugged.sourceOf(this.frame.closure.code);
    return source && { source, span: focusIn(this.range, debugged, source) };
  }

  get isStartUp(): boolean {
    return this.frame.closure.code.kind === 'startup';
  }

  ownSlots(): Slot[] {
    const { reader, frame } = this;
    const variables = reader.variablesOf(frame);
    const operands = this.heldOperands().map((value) =>
      reader.slot({ name: '(operand)', value, isPassing: true }),
    );
    const named = variables.map((slot) =>
      isHiddenSlot(slot.name) ? slot : { ...slot, expression: () => slot.name },
    );
    return [...named, ...operands];
  }

  moduleSlots(): Slot[] {
    const { globals, debugged } = this.runtime;
    const { code, routine } = this.frame.closure;
    const { reader } = this;
    return listModuleVariables(debugged.linked, routine.index).map(({ name, global }) => {
      const expression = debugged.names.isHiddenIn(code, name) ? undefined : () => name;
      return reader.slot({ name, value: globals[global], expression });
    });
  }

  variableUses(): readonly VariableUse[] {
    return this.runtime.debugged.names.usesIn(this.frame.closure.code);
  }

  computed(): Computed[] {
    return computedIn(this.range, this.runtime);
  }

  evaluate(text: string, limits: EvaluationLimits): Evaluation {
    return this.inspector.evaluate(text, limits);
  }

  scopes(): Scope[] {
    const { inspector, frame, runtime } = this;
    const { self, closure } = frame;
    const { kind, owner } = closure.code;
    const ofModule = this.moduleVariables();
    const locals = [
      ...(self === null ? [] : [inspector.variable({ name: 'self', expression: 'self' }, self)]),
      ...inspector.slotsOf(frame, true),
      // Start-up code assigns to the module's variables as other code does to its locals.
      ...(kind === 'startup' ? ofModule : []),
    ];
    const type =
      self instanceof Instance ? self.type : owner === null ? null : runtime.classAt(owner);
    const others = Object.entries({
      'Captured variables': inspector.capturedBy(closure, true),
      'Fields of self': self instanceof Instance ? inspector.fieldsOf(self, 'self') : [],
      'Class variables': type ? inspector.classVariablesOf(type) : [],
      'Module variables': ofModule,
    }).filter(([, variables]) => variables.length > 0);
    return [
      { name: 'Locals', items: itemsOf(locals) },
      ...others.map(([name, variables]) => ({ name, items: itemsOf(variables) })),
    ];
  }

  private get reader(): ObjectReader {
    const { runtime } = this;
    return new ObjectReader(runtime, runtime.labels, (it) => progressOf(it, runtime.debugged));
  }

  /** The objects on its part of the operand stack that no variable of its own holds. */
  private heldOperands(): Value[] {
    const { machine, start, end } = this.range;
    const { self, slots } = this.frame;
    const top = end < machine.operatorCount ? machine.marks[end] : machine.operandCount;
    const named = new Set([self, ...slots, ...this.runtime.globals]);
    // What the call above was given is among that call's variables.
    const callee = machine.operators[end];
    if (end < machine.operatorCount && callee instanceof Frame) {
      for (const value of [callee.self, ...callee.slots]) named.add(value);
    }
    // Each call of a method binds it first, and only its object is worth a box.
    const held = machine.operands
      .slice(machine.marks[start - 1], top)
      .map((value) => (value instanceof Callback ? value.receiver : value));
    return [...new Set(held)].filter(
      (value) => hasIdentity(value) && !(value instanceof Cursor) && !named.has(value),
    );
  }

  private moduleVariables(): Variable[] {
    const { globals, debugged } = this.runtime;
    const { code, routine } = this.frame.closure;
    return listModuleVariables(debugged.linked, routine.index).map(
      ({ name, global, isPrivate }) => {
        const expression = debugged.names.isHiddenIn(code, name) ? undefined : name;
        const identity = { name, expression, cell: globalCell(global) };
        return {
          ...this.inspector.variable(
            identity,
            globals[global],
            (value) => (globals[global] = value),
          ),
          access: isPrivate ? 'private' : undefined,
        };
      },
    );
  }
}
