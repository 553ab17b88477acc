/**
 * The debug adapter. It shares a thread with the program, so while that runs it deals with requests
 * between slices of steps, and during any wait for input or sleep.
 */
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as v from 'valibot';
import type { Motion, Pause } from '../../../shared/tools/debugger/pause';
import { place } from '../../../shared/tools/debugger/placement';
import { Session } from '../../../shared/tools/debugger/session';
import {
  Interrupted,
  waitUnlessInterrupted,
  type Environment,
} from '../../../shared/tools/debugger/environment';
import { ioOf } from '../run/surroundings';
import { BreakpointRequests, type BreakpointContext } from './breakpoint-requests';
import { CAPABILITIES, THREAD } from './capabilities';
import { ClientConventions } from './client-conventions';
import { InspectionRequests, type Paused } from './inspection-requests';
import { MoveProgress } from './move-progress';
import { loadProgram, type Program } from './program';
import {
  COUNT,
  FLAG,
  maybe,
  RequestError,
  SOURCE,
  withArguments,
  TEXT,
  type Handler,
  type Handlers,
} from './requests';
import { withTimeLimit } from './time-limit';
import { describeFailureToLoad, sendEvent, type Link, type Frontend } from './frontends';

const TEXTS = maybe(v.array(v.string()));
const LAUNCH = {
  program: TEXT,
  args: TEXTS,
  cwd: TEXT,
  stopOnEntry: FLAG,
  /** Stop on entry if no breakpoint is in the program. */
  stopWithoutBreakpoints: FLAG,
  noDebug: FLAG,
  input: TEXT,
  functions: TEXTS,
  tests: FLAG,
};

type LaunchArguments = v.InferOutput<v.ObjectSchema<typeof LAUNCH, undefined>>;

/** Unwinds a running program to make way for a restart. */
class RestartRequested extends Error {
  constructor(readonly request: DebugProtocol.Request) {
    super();
  }
}

export class Adapter implements BreakpointContext {
  readonly conventions = new ClientConventions();
  current: { readonly program: Program; readonly session: Session } | null = null;
  private launched: LaunchArguments | null = null;
  private isConfigured = false;
  private hasStarted = false;
  private isRunning = false;
  /** What the request in hand has left to be done once it is answered. */
  private afterResponse: (() => void) | null = null;
  private readonly breakpoints = new BreakpointRequests(this);
  private readonly progress = new MoveProgress((event, body) => this.sendEvent(event, body));
  private readonly inspection = new InspectionRequests(this.conventions, () => this.paused());

  constructor(
    private readonly link: Link,
    private readonly frontend: Frontend,
  ) {
    link.onInterrupt = () => {
      this.poll();
      this.breakOffWait();
    };
  }

  private readonly handlers: Handlers = {
    ...this.breakpoints.handlers,
    ...this.inspection.handlers,
    initialize: withArguments(
      {
        linesStartAt1: FLAG,
        columnsStartAt1: FLAG,
        pathFormat: TEXT,
        supportsProgressReporting: FLAG,
      },
      (args) => {
        this.conventions.firstLine = args.linesStartAt1 === false ? 0 : 1;
        this.conventions.firstColumn = args.columnsStartAt1 === false ? 0 : 1;
        this.conventions.usesUris = args.pathFormat === 'uri';
        this.progress.isWanted = args.supportsProgressReporting ?? false;
        this.afterResponse = () => this.sendEvent('initialized');
        return CAPABILITIES;
      },
    ),
    launch: withArguments(LAUNCH, (args) => {
      if (this.current) throw new RequestError('A program has already been launched.');
      return this.launch(args);
    }),
    restart: withArguments({ arguments: maybe(v.object(LAUNCH)) }, (args) => {
      if (!this.launched) throw new RequestError('No program has been launched.');
      return this.launch(args.arguments?.program ? args.arguments : this.launched);
    }),
    configurationDone: () => {
      this.isConfigured = true;
      this.startIfReady();
    },
    threads: () => ({ threads: [THREAD] }),
    source: withArguments({ source: maybe(SOURCE), sourceReference: maybe(COUNT) }, (args) => {
      const named = { path: undefined, ...args, ...args.source };
      const source = this.current && this.conventions.findSource(named, this.current.program);
      if (!source) throw new RequestError('The program has no such source.');
      return { content: source.text };
    }),
    pause: () => this.current?.session.requestPause(),
    // Every request is answered before its work begins, so only a move is left to cancel.
    cancel: withArguments({ progressId: TEXT }, ({ progressId }) => {
      if (progressId === this.progress.id) this.current?.session.requestPause();
    }),
    continue: () => {
      this.move({ kind: 'continue' });
      return { allThreadsContinued: true };
    },
    next: this.stepping('over', 'instruction'),
    stepIn: this.stepping('into', 'instruction'),
    stepOut: this.stepping('out', 'out'),
    stepBack: withArguments({ granularity: TEXT, count: maybe(COUNT) }, ({ granularity, count }) =>
      this.move(
        granularity === 'instruction' ? { kind: 'back-instruction' } : { kind: 'back', count },
      ),
    ),
    nextFrame: () => this.move({ kind: 'frame' }),
    previousFrame: () => this.move({ kind: 'back-frame' }),
    reverseContinue: () => this.move({ kind: 'reverse' }),
    seek: withArguments({ step: COUNT }, ({ step }) => this.move({ kind: 'seek', step })),
    runToLine: withArguments({ source: SOURCE, line: COUNT }, ({ source, line }) => {
      const { program } = this.paused();
      const path = this.conventions.findSource(source, program)?.path ?? '';
      const placement = place(program.debuggee.stops, path, this.conventions.lineFrom(line));
      if (!placement) throw new RequestError('The program has no statement there to run to.');
      this.move({ kind: 'run-to', stops: placement.stops });
    }),
  };

  async serve(): Promise<never> {
    for (let request = this.receive(); ;) {
      try {
        await this.answer(request);
        const { afterResponse } = this;
        this.afterResponse = null;
        afterResponse?.();
        const session = this.current?.session;
        if (session?.pause) this.frontend.showStage(session.target.stage ?? null);
        request = this.receive();
      } catch (error) {
        if (!(error instanceof RestartRequested)) throw error;
        ({ request } = error);
      }
    }
  }

  sendEvent(event: string, body?: object): void {
    sendEvent(this.link, event, body);
  }

  async loadAlone(path: string): Promise<Program | null> {
    const program = await loadProgram(this.frontend.launchOf({ program: path }), {});
    return 'debuggee' in program ? program : null;
  }

  private receive(): DebugProtocol.Request {
    return this.link.receive() as DebugProtocol.Request;
  }

  /** Only a handler that loads a program takes time, and none of those is reached during a run. */
  private answer({ seq, command, arguments: args }: DebugProtocol.Request): Promise<void> | void {
    const head = { seq: 0, type: 'response', request_seq: seq, command };
    const succeed = (body: unknown): void => this.link.send({ ...head, success: true, body });
    const fail = (error: unknown): void => {
      const reason = error instanceof Error ? error.message : String(error);
      const message = error instanceof RequestError ? reason : `Internal error: ${reason}`;
      this.link.send({ ...head, success: false, message, body: {} });
    };
    try {
      if (!Object.hasOwn(this.handlers, command)) {
        throw new RequestError(`The request "${command}" is not supported.`);
      }
      const body = this.handlers[command](args);
      return body instanceof Promise ? body.then(succeed, fail) : succeed(body);
    } catch (error) {
      fail(error);
    }
  }

  private poll(): void {
    while (this.link.hasMessage()) {
      const request = this.receive();
      if (request.command === 'restart') throw new RestartRequested(request);
      void this.answer(request);
    }
  }

  private breakOffWait(): void {
    if (this.current?.session.wantsPause) throw new Interrupted();
  }

  private async launch(args: LaunchArguments): Promise<void> {
    const [program, cwd] = [args.program, args.cwd].map((path) =>
      path?.startsWith('file:') ? this.conventions.pathFrom(path) : path,
    );
    const loaded = await loadProgram(
      this.frontend.launchOf({ program, cwd, args: args.args }),
      args,
    );
    if (!('debuggee' in loaded)) {
      this.frontend.reportFailureToLoad(loaded);
      this.current = null;
      this.afterResponse = () => this.sendEvent('terminated');
      throw new RequestError(describeFailureToLoad(loaded).trimEnd());
    }
    const session = new Session(loaded.debuggee, this.environmentOf(loaded, args.input ?? ''));
    this.current = { program: loaded, session };
    this.launched = args;
    this.hasStarted = false;
    this.breakpoints.adopt(loaded);
    this.startIfReady();
  }

  private environmentOf({ launch, entry }: Program, input: string): Environment {
    const terminal = this.frontend.terminalWith(input);
    const io = ioOf(launch, entry, {
      ...terminal,
      readLine: () => (this.breakOffWait(), terminal.readLine()),
      sleep: (seconds) => (this.breakOffWait(), terminal.sleep(seconds)),
      awaitFrame: (perSecond) =>
        waitUnlessInterrupted(() => (this.breakOffWait(), terminal.awaitFrame(perSecond))),
    });
    return {
      io,
      rewindable: this.frontend.rewindable,
      print: (output) => this.sendEvent('output', { category: 'console', output }),
      poll: () => this.poll(),
      hasRequest: () => this.link.hasMessage(),
      now: () => performance.now(),
      showProgress: (done) => this.progress.show(done),
      withTimeLimit,
    };
  }

  private startIfReady(): void {
    const { current, launched } = this;
    if (!current || !launched || this.hasStarted || !(this.isConfigured || launched.noDebug))
      return;
    this.hasStarted = true;
    const { session } = current;
    const { stopOnEntry, stopWithoutBreakpoints = false } = launched;
    const stops = stopOnEntry || (stopWithoutBreakpoints && !session.breakpoints.hasLines);
    this.runNext(session, () => (launched.noDebug ? session.runFreely() : session.start(stops)));
  }

  private stepping(byStatement: SimpleMotion, byInstruction: SimpleMotion): Handler {
    return withArguments({ granularity: TEXT }, ({ granularity }) =>
      this.move({ kind: granularity === 'instruction' ? byInstruction : byStatement }),
    );
  }

  private move(motion: Motion): void {
    const { session } = this.paused();
    this.runNext(session, () => session.move(motion));
  }

  private runNext(session: Session, run: () => Pause | null): void {
    this.afterResponse = () => {
      this.inspection.forget();
      this.isRunning = true;
      try {
        const pause = run();
        if (pause) this.reportPause(pause);
        else this.frontend.reportEnd(session.target.outcome!);
      } finally {
        this.isRunning = false;
      }
    };
  }

  private reportPause({ reason, sentence, fault, breakpointIds }: Pause): void {
    this.sendEvent('stopped', {
      reason,
      description: sentence,
      text: fault && `${fault.type}: ${fault.message}`,
      threadId: THREAD.id,
      allThreadsStopped: true,
      hitBreakpointIds: breakpointIds,
    });
  }

  private paused(): Paused {
    const pause = this.current?.session.pause;
    if (this.current && pause) return { ...this.current, pause };
    throw new RequestError(this.isRunning ? 'The program is running.' : 'No program is paused.');
  }
}

type SimpleMotion = Exclude<Motion['kind'], 'run-to' | 'seek'>;
