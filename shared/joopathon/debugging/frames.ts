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
import { Frame } from '../machine/entries';
import type { Machine } from '../machine/machine';
import { Instance } from '../runtime/values';
import { globalCell } from './cells';
import type { DebugRuntime } from './debug-runtime';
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

  variableUses(): readonly VariableUse[] {
    return this.runtime.debugged.names.usesIn(this.frame.closure.code);
  }

  computed(): Computed[] {
    return computedIn(this.range, this.runtime.debugged);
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
