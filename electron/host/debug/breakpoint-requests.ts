import type { DebugProtocol } from '@vscode/debugprotocol';
import * as v from 'valibot';
import { Breakpoint, type Conditions } from '../../../shared/tools/debugger/breakpoints';
import {
  HIT_CONDITION_HELP,
  parseHitCondition,
} from '../../../shared/tools/debugger/hit-condition';
import { place, type Placement } from '../../../shared/tools/debugger/placement';
import type { Session } from '../../../shared/tools/debugger/session';
import type { ClientConventions } from './client-conventions';
import type { Program } from './program';
import {
  COUNT,
  maybe,
  SOURCE,
  withArguments,
  TEXT,
  type Handlers,
  type SourceArgument,
} from './requests';

const CONDITIONS = { condition: TEXT, hitCondition: TEXT };
const LINE_BREAKPOINT = v.object({
  ...CONDITIONS,
  line: COUNT,
  column: maybe(COUNT),
  logMessage: TEXT,
});
const DATA_BREAKPOINT = v.object({ ...CONDITIONS, dataId: v.string() });

type Wanted = v.InferOutput<typeof LINE_BREAKPOINT> & { readonly id: number };

interface Placed {
  readonly wanted: Wanted;
  readonly placement: Placement | null;
  readonly answer: DebugProtocol.Breakpoint;
}

export interface BreakpointContext {
  readonly conventions: ClientConventions;
  readonly current: { readonly program: Program; readonly session: Session } | null;
  /** Before the launch, a file is linked by itself to find its statements. */
  loadAlone(path: string): Promise<Program | null>;
  sendEvent(event: string, body: object): void;
}

/** A `dataId` is a variable's cell, then its name on a line of its own. */
export function dataIdOf(cell: string, name: string): string {
  return `${cell}\n${name}`;
}

/** The client's breakpoints, which may come before a launch and outlive a restart. */
export class BreakpointRequests {
  private readonly files = new Map<string, { source: SourceArgument; placed: Placed[] }>();
  private filters: readonly string[] = [];
  /** An unchanged breakpoint keeps its count of hits when others of its file are set. */
  private made = new Map<number, Breakpoint>();
  private lastId = 0;

  constructor(private readonly context: BreakpointContext) {}

  readonly handlers: Handlers = {
    setBreakpoints: withArguments(
      {
        source: SOURCE,
        breakpoints: maybe(v.array(LINE_BREAKPOINT)),
        lines: maybe(v.array(COUNT)),
      },
      ({ source, breakpoints, lines }) => {
        const wanted =
          breakpoints ?? lines?.map((line) => v.parse(LINE_BREAKPOINT, { line })) ?? [];
        return this.withProgram(source, (program) => this.setLines(source, wanted, program));
      },
    ),
    breakpointLocations: withArguments(
      { source: SOURCE, line: COUNT, endLine: maybe(COUNT) },
      ({ source, line, endLine = line }) =>
        this.withProgram(source, (program) => ({
          breakpoints: program ? this.locations(program, source, line, endLine) : [],
        })),
    ),
    setExceptionBreakpoints: withArguments({ filters: v.array(v.string()) }, ({ filters }) => {
      this.filters = filters;
      this.install();
      return { breakpoints: filters.map((filter) => ({ verified: isFilter(filter) })) };
    }),
    setDataBreakpoints: withArguments(
      { breakpoints: v.array(DATA_BREAKPOINT) },
      ({ breakpoints }) => ({
        breakpoints: this.setChanges(breakpoints),
      }),
    ),
  };

  /** Gives a new session all the breakpoints, and tells the client of those that now differ. */
  adopt(program: Program): void {
    this.made.clear();
    for (const file of this.files.values()) {
      file.placed = file.placed.map(({ wanted, answer }) => {
        const placed = this.place(file.source, wanted, program);
        if (placed.answer.verified !== answer.verified || placed.answer.line !== answer.line) {
          this.context.sendEvent('breakpoint', { reason: 'changed', breakpoint: placed.answer });
        }
        return placed;
      });
    }
    this.install();
  }

  private withProgram<T>(source: SourceArgument, use: (program: Program | null) => T): unknown {
    const { current, conventions } = this.context;
    if (current || source.path === undefined) return use(current?.program ?? null);
    return this.context.loadAlone(conventions.pathFrom(source.path)).then(use);
  }

  private setLines(
    source: SourceArgument,
    breakpoints: readonly Omit<Wanted, 'id'>[],
    program: Program | null,
  ): DebugProtocol.SetBreakpointsResponse['body'] {
    const key = source.path ?? String(source.sourceReference);
    const old = this.files.get(key)?.placed.map(({ wanted }) => wanted) ?? [];
    const placed = breakpoints.map((breakpoint) => {
      const at = old.findIndex(
        (it) => JSON.stringify(it) === JSON.stringify({ ...breakpoint, id: it.id }),
      );
      const wanted = at < 0 ? { ...breakpoint, id: ++this.lastId } : old.splice(at, 1)[0];
      return this.place(source, wanted, program);
    });
    this.files.set(key, { source, placed });
    this.install();
    return { breakpoints: placed.map(({ answer }) => answer) };
  }

  private place(named: SourceArgument, wanted: Wanted, program: Program | null): Placed {
    const { conventions } = this.context;
    const { id, line, column } = wanted;
    const refused = (message: string): Placed => ({
      wanted,
      placement: null,
      answer: { id, verified: false, line, message },
    });
    if (!hasValidHitCondition(wanted)) return refused(HIT_CONDITION_HELP);
    const source = program && conventions.findSource(named, program);
    if (!program || !source) return refused('The program runs no code of this file.');
    const placement = place(
      program.debuggee.stops,
      source.path,
      conventions.lineFrom(line),
      column === undefined ? undefined : conventions.columnFrom(column),
    );
    if (!placement) return refused('No statement starts on or after this line.');
    const range = conventions.rangeOf(placement.first);
    const where = {
      source: conventions.sourceOf(source, program),
      line: range.line,
      column: range.column,
    };
    return { wanted, placement, answer: { id, verified: true, ...where } };
  }

  private install(): void {
    const breakpoints = this.context.current?.session.breakpoints;
    if (!breakpoints) return;
    const lines = [...this.files.values()]
      .flatMap(({ placed }) => placed)
      .map(({ wanted, placement }) => ({
        breakpoint: this.made.get(wanted.id) ?? new Breakpoint(wanted.id, wanted),
        stops: placement?.stops ?? [],
      }));
    this.made = new Map(lines.map(({ breakpoint }) => [breakpoint.id, breakpoint]));
    breakpoints.setLines(lines);
    breakpoints.exceptions = this.filters.filter(isFilter);
  }

  private setChanges(
    wanted: readonly v.InferOutput<typeof DATA_BREAKPOINT>[],
  ): DebugProtocol.Breakpoint[] {
    const breakpoints = this.context.current?.session.breakpoints;
    const changes = wanted.map(({ dataId, ...conditions }) => {
      const [cell, name] = dataId.split('\n');
      const message =
        !breakpoints || name === undefined
          ? 'There is no such variable.'
          : hasValidHitCondition(conditions)
            ? undefined
            : HIT_CONDITION_HELP;
      return { cell, name, message, breakpoint: new Breakpoint(++this.lastId, conditions) };
    });
    breakpoints?.setChanges(changes.filter(({ message }) => !message));
    return changes.map(({ breakpoint: { id }, message }) => ({ id, verified: !message, message }));
  }

  private locations(
    program: Program,
    named: SourceArgument,
    first: number,
    last: number,
  ): DebugProtocol.BreakpointLocation[] {
    const { conventions } = this.context;
    const source = conventions.findSource(named, program);
    const stops = program.debuggee.stops.filter((stop) => stop.source === source);
    return [...new Map(stops.map((stop) => [stop.span.start, stop])).values()]
      .sort((a, b) => a.span.start - b.span.start)
      .map((stop) => conventions.rangeOf(stop))
      .filter(({ line }) => line >= first && line <= last);
  }
}

function isFilter(filter: string): filter is 'all' | 'uncaught' {
  return filter === 'all' || filter === 'uncaught';
}

function hasValidHitCondition({ hitCondition }: Conditions): boolean {
  return !hitCondition?.trim() || parseHitCondition(hitCondition) !== null;
}
