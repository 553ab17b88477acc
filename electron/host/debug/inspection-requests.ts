import type { DebugProtocol } from '@vscode/debugprotocol';
import * as v from 'valibot';
import {
  assignAt,
  evaluateIn,
  itemsAt,
  scopesOf,
  type VariablePath,
} from '../../../shared/tools/debugger/inspection';
import type { Pause } from '../../../shared/tools/debugger/pause';
import { pausedGraph } from '../../../shared/tools/debugger/paused-graph';
import type { Session } from '../../../shared/tools/debugger/session';
import type { Evaluation, Shown, Variable } from '../../../shared/language/debugging';
import type { HoverResult, IdentifiedVariable } from '../../../shared/protocol/debug';
import { OPENINGS } from '../../../shared/protocol/objects';
import type { Source } from '../../../shared/text/source';
import { dataIdOf } from './breakpoint-requests';
import type { ClientConventions } from './client-conventions';
import { fullValue, refuseIfShortened, valueToCopy } from './full-value';
import type { Program } from './program';
import { progressOf } from './progress';
import { COUNT, maybe, RequestError, SOURCE, withArguments, TEXT, type Handlers } from './requests';

/** The most variables in an answer to a client that does not ask for pages. */
const UNPAGED_LIMIT = 1000;
const PAGE_LIMIT = 10_000;

const READ_ONLY_CONTEXTS = ['watch', 'hover', 'clipboard', 'variables'];

const EVALUATE = {
  expression: v.string(),
  frameId: maybe(COUNT),
  context: TEXT,
  source: maybe(SOURCE),
  line: maybe(COUNT),
  column: maybe(COUNT),
};

type EvaluateArguments = { expression: string } & Partial<
  v.InferOutput<v.ObjectSchema<typeof EVALUATE, undefined>>
>;

export interface Paused {
  readonly program: Program;
  readonly session: Session;
  readonly pause: Pause;
}

interface Handle {
  readonly address: VariablePath;
  readonly isIndexed: boolean;
  /** Where each variable that has been sent stands among the others. */
  readonly indices: Map<string, number>;
}

type Described = Pick<
  DebugProtocol.Variable,
  'type' | 'variablesReference' | 'indexedVariables' | 'namedVariables'
>;

/** The requests that look into a paused program. A frame's id is its place in the stack, from 1. */
export class InspectionRequests {
  private readonly handles = new Map<number, Handle>();
  private lastHandle = 0;

  constructor(
    private readonly conventions: ClientConventions,
    /** Refuses unless the program is paused. */
    private readonly paused: () => Paused,
  ) {}

  readonly handlers: Handlers = {
    stackTrace: withArguments({ startFrame: maybe(COUNT), levels: maybe(COUNT) }, (args) =>
      this.stackTrace(args.startFrame ?? 0, args.levels || Infinity),
    ),
    scopes: withArguments({ frameId: COUNT }, ({ frameId }) => ({ scopes: this.scopes(frameId) })),
    variables: withArguments(
      { variablesReference: COUNT, filter: TEXT, start: maybe(COUNT), count: maybe(COUNT) },
      ({ variablesReference, filter, start = 0, count = 0 }) => {
        const handle = this.handleOf(variablesReference);
        const isFilteredOut = filter === (handle.isIndexed ? 'named' : 'indexed');
        return { variables: isFilteredOut ? [] : this.variables(handle, start, count) };
      },
    ),
    evaluate: withArguments(EVALUATE, (args) => this.evaluate(args)),
    setVariable: withArguments(
      { variablesReference: COUNT, name: v.string(), value: v.string() },
      (args) => this.setVariable(this.handleOf(args.variablesReference), args.name, args.value),
    ),
    dataBreakpointInfo: withArguments(
      { variablesReference: maybe(COUNT), name: v.string(), frameId: maybe(COUNT) },
      ({ variablesReference, name, frameId }) => {
        const variable = variablesReference
          ? this.find(this.handleOf(variablesReference), name)?.variable
          : this.findInFrame(frameId, name);
        if (variable?.cell === undefined) {
          return {
            dataId: null,
            description: 'Only a variable, a field or an item of one can be watched.',
          };
        }
        const description = variable.fullName ?? name;
        const dataId = dataIdOf(variable.cell, description);
        return { dataId, description, accessTypes: ['write'], canPersist: false };
      },
    ),
    exceptionInfo: () => this.exceptionInfo(),
    progress: withArguments({ frameId: maybe(COUNT) }, ({ frameId }) => {
      const { session, pause } = this.paused();
      return progressOf(session, pause, (frameId ?? 1) - 1);
    }),
    objects: withArguments({ frameId: maybe(COUNT), openings: maybe(OPENINGS) }, (args) =>
      pausedGraph(this.paused().session.target, (args.frameId ?? 1) - 1, args.openings ?? []),
    ),
    fullValue: withArguments(
      { variablesReference: COUNT, name: v.string(), limit: maybe(COUNT) },
      ({ variablesReference, name, limit }) => ({
        value: fullValue(this.variableIn(this.handleOf(variablesReference), name).variable, limit),
      }),
    ),
  };

  /** The program moves, and so no reference holds any longer. */
  forget(): void {
    this.handles.clear();
  }

  private stackTrace(start: number, levels: number): DebugProtocol.StackTraceResponse['body'] {
    const { program, session, pause } = this.paused();
    const frames = session.target.frames();
    const stackFrames = frames.slice(start, start + levels).map((frame, at) => {
      const id = start + at + 1;
      const { name } = frame;
      const location = (id === 1 && pause.location) || frame.location;
      if (!location) return { id, name, line: 0, column: 0, presentationHint: 'subtle' as const };
      const source = this.conventions.sourceOf(location.source, program);
      return { id, name, source, ...this.conventions.rangeOf(location) };
    });
    return { stackFrames, totalFrames: frames.length };
  }

  private scopes(frameId: number): DebugProtocol.Scope[] {
    const frame = this.frameOf(frameId);
    const scopes = scopesOf(this.paused().session.target, frame);
    return scopes.map(({ name, items, isExpensive = false }, root) => {
      const isIndexed = items.count > UNPAGED_LIMIT;
      const isStack = root >= scopes.length - 2;
      return {
        name,
        presentationHint: isStack ? 'registers' : name === 'Locals' ? 'locals' : undefined,
        expensive: isExpensive,
        variablesReference: this.newHandle({ frame, root, path: [] }, isIndexed),
        [isIndexed ? 'indexedVariables' : 'namedVariables']: items.count,
      };
    });
  }

  private variables(handle: Handle, start: number, count: number): DebugProtocol.Variable[] {
    const { address, indices } = handle;
    const items = itemsAt(this.paused().session.target, address);
    if (!items) return [];
    const wanted = Math.min(items.count, count > 0 ? start + count : Infinity);
    const end = Math.min(wanted, start + (count > 0 ? PAGE_LIMIT : UNPAGED_LIMIT));
    const page = items.slice(start, end).map((variable, at): IdentifiedVariable => {
      const { name, text, role, access, assign, expression, cell } = variable;
      indices.set(name, start + at);
      return {
        name,
        value: text,
        evaluateName: expression,
        cell,
        ...this.describe(variable, { ...address, path: [...address.path, start + at] }),
        ...(role && { type: role }),
        presentationHint: { visibility: access, attributes: assign ? undefined : ['readOnly'] },
      };
    });
    if (end >= wanted) return page;
    return [...page, { name: '…', value: `${wanted - end} more`, variablesReference: 0 }];
  }

  private evaluate(args: EvaluateArguments): DebugProtocol.EvaluateResponse['body'] {
    const { expression, context = 'repl', source, line, column } = args;
    const frame = this.frameOf(args.frameId);
    const isName = context === 'hover' && !/[\s()]/.test(expression);
    if (isName && source && line !== undefined && column !== undefined) {
      const { program } = this.paused();
      const file = this.conventions.findSource(source, program);
      if (!file) throw new RequestError('The program has no such source.');
      return this.hover(expression, frame, file, this.conventions.offsetFrom(file, line, column));
    }
    const purpose = READ_ONLY_CONTEXTS.includes(context) ? 'watch' : 'console';
    const value = valueOf(evaluateIn(this.paused().session.evaluator, frame, expression, purpose));
    const result = context === 'clipboard' ? valueToCopy(value) : value.text;
    return { result, ...this.describe(value, { frame, root: { expression, value }, path: [] }) };
  }

  /** A name means what it means at its place: it may be a member, or another function's local. */
  private hover(name: string, frame: number, source: Source, offset: number): HoverResult {
    const { target } = this.paused().session;
    const none = new RequestError(`${name} has no value here.`);
    if (!target.resolveName) {
      const variable = this.findInFrame(frame + 1, name);
      if (!variable) throw none;
      return { result: variable.text, variablesReference: 0, expression: name };
    }
    const resolved = target.resolveName(source, offset, frame);
    if (!resolved) throw none;
    const { expression } = resolved;
    const found = this.evaluate({ expression, frameId: resolved.frame + 1, context: 'watch' });
    return { ...found, expression };
  }

  private setVariable(
    handle: Handle,
    name: string,
    text: string,
  ): DebugProtocol.SetVariableResponse['body'] {
    const found = this.variableIn(handle, name);
    if (!found.variable.assign) throw new RequestError(`${name} cannot be set.`);
    refuseIfShortened(found.variable, text);
    const { address } = handle;
    const value = valueOf(assignAt(this.paused().session.evaluator, address, found.index, text));
    const path = [...address.path, found.index];
    return { value: value.text, ...this.describe(value, { ...address, path }) };
  }

  private exceptionInfo(): DebugProtocol.ExceptionInfoResponse['body'] {
    const { session, pause } = this.paused();
    const fault = pause.fault ?? session.target.fault;
    if (!fault) throw new RequestError('The program has not paused at an exception.');
    return {
      exceptionId: fault.type,
      description: fault.message,
      breakMode: fault.isCaught ? 'always' : 'unhandled',
      details: { typeName: fault.type, message: fault.message },
    };
  }

  private describe({ type, items, isIndexed = false }: Shown, address: VariablePath): Described {
    if (!items) return { type, variablesReference: 0 };
    const variablesReference = this.newHandle(address, isIndexed);
    return isIndexed
      ? { type, variablesReference, indexedVariables: items.count }
      : { type, variablesReference, namedVariables: items.count };
  }

  private find(handle: Handle, name: string): { variable: Variable; index: number } | null {
    const items = itemsAt(this.paused().session.target, handle.address);
    const known = handle.indices.get(name);
    const start = known ?? 0;
    const candidates = items?.slice(start, known === undefined ? UNPAGED_LIMIT : start + 1) ?? [];
    const at = candidates.findIndex((variable) => variable.name === name);
    return at < 0 ? null : { variable: candidates[at], index: start + at };
  }

  private variableIn(handle: Handle, name: string): { variable: Variable; index: number } {
    const found = this.find(handle, name);
    if (!found) throw new RequestError(`There is no variable ${name} here.`);
    return found;
  }

  private findInFrame(frameId: number | undefined, name: string): Variable | undefined {
    return scopesOf(this.paused().session.target, this.frameOf(frameId))
      .slice(0, -2)
      .flatMap(({ items, isExpensive }) => (isExpensive ? [] : items.slice(0, UNPAGED_LIMIT)))
      .find((variable) => variable.name === name);
  }

  private frameOf(frameId = 1): number {
    const frames = this.paused().session.target.frames(frameId);
    if (!frames[frameId - 1]) throw new RequestError(`There is no frame ${frameId}.`);
    return frameId - 1;
  }

  private newHandle(address: VariablePath, isIndexed: boolean): number {
    this.handles.set(++this.lastHandle, { address, isIndexed, indices: new Map() });
    return this.lastHandle;
  }

  private handleOf(reference: number): Handle {
    const handle = this.handles.get(reference);
    if (!handle) throw new RequestError('The program has moved since these variables were shown.');
    return handle;
  }
}

function valueOf(result: Evaluation): Shown {
  if (result.kind === 'value') return result.value;
  throw new RequestError(
    result.kind === 'error' ? result.message : 'This cannot be evaluated here.',
  );
}
