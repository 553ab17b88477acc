import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { DEBUG, ECHO_CATEGORY, LOG_CATEGORY } from '../../shared/protocol/debug';
import { RUN } from '../../shared/protocol/run';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { launchOf } from '../run/launch';
import { output } from '../run/output.svelte';
import { run } from '../run/run.svelte';
import { announce, messageOf, reportError } from '../widgets/notices.svelte';
import { layout } from '../workbench/layout.svelte';
import { breakpoints, exceptionFilters } from './breakpoints.svelte';
import { DapClient, RunEnded } from './client';
import { loadPauseState, THREAD, type PauseState } from './pause-state';
import { playDelay } from './preferences';
import { NEW_LINE, SessionBreakpoints } from './session-breakpoints.svelte';
import { SessionSources } from './session-sources';
import type { DebugTarget } from './start';
import { debugState } from './state.svelte';
import { ValueChanges } from './value-changes';

/** A move that is over within this time never shows as running, so that nothing flickers. */
const GRACE_MS = 250;
/** While Step back is held down, its pauses are shown this often. */
const HELD_KEY_MS = 150;
/** Between two frames of a game that runs backwards. */
const REWIND_MS = 8;
const MOST_CONSOLE_LINES = 200;

const MOVES = {
  continue: ['continue'],
  over: ['next'],
  into: ['stepIn'],
  out: ['stepOut'],
  expression: ['stepIn', 'instruction'],
  'expression-back': ['stepBack', 'instruction'],
  reverse: ['reverseContinue'],
  frame: ['nextFrame'],
  'frame-back': ['previousFrame'],
} as const;

export type Move = keyof typeof MOVES | 'back';

export interface ConsoleLine {
  readonly kind: 'entry' | 'result' | 'printed' | 'error';
  readonly text: string;
}

/** One run under the debugger, as the page knows it. */
export class DebugSession {
  /** Null while the program runs. */
  paused = $state.raw<PauseState | null>(null);
  readonly isPaused = $derived(this.paused !== null);
  isPlaying = $state(false);
  /** Whether what plays is a game's frames backwards, and not steps in slow motion. */
  isRewinding = $state(false);
  /** Of a slow move through the history. */
  progress = $state.raw<Dap.ProgressUpdateEvent['body'] | null>(null);
  consoleLines = $state.raw<readonly ConsoleLine[]>([]);
  readonly client: DapClient;
  readonly sources: SessionSources;
  readonly breakpoints: SessionBreakpoints;
  readonly changes = new ValueChanges();

  /** What the user asks for during a short move waits here for its turn. */
  private readonly queue: (() => Promise<void>)[] = [];
  private readonly stepsBack = new WeakSet<() => Promise<void>>();
  private lastStepBack: { readonly work: () => Promise<void>; count: number } | null = null;
  private shownAt = 0;
  private isWorking = false;
  private isEvaluating = false;
  private onStopped: ((stopped: Dap.StoppedEvent['body'] | null) => void) | null = null;
  private wantedStep: number | null = null;
  private playTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly cleanUps: (() => void)[];

  static async start(target: DebugTarget): Promise<void> {
    const { runId } = await host.request(DEBUG.start, launchOf(target.path));
    if (run.current?.runId !== runId) return;
    debugState.session = new DebugSession(runId, target);
    // These panes follow a session too, so whoever has one open keeps it.
    if (!layout.isShown('objects') && !layout.isShown('python')) layout.show('debugger');
  }

  private constructor(
    runId: number,
    readonly target: DebugTarget,
  ) {
    this.client = new DapClient(runId, (event) => this.receive(event));
    this.sources = new SessionSources(this.client);
    this.breakpoints = new SessionBreakpoints(this.client, this.sources);
    this.cleanUps = [
      host.on(RUN.ended, () => this.end()),
      host.on(RUN.inputRequested, () => this.showRunning()),
      documents.closed.on((document) => this.sources.noteClosed(document)),
    ];
    this.enqueue(() => this.runUntilStopped(() => this.launch()));
  }

  move(move: Move): void {
    if (move === 'back') return this.stepBack();
    const [command, granularity] = MOVES[move];
    const work = this.moveBy(() => this.client.request(command, { ...THREAD, granularity }));
    if (command === 'stepBack' || command === 'previousFrame') this.stepsBack.add(work);
  }

  runToLine(path: string, editedLine: number): void {
    this.moveBy(async () => {
      const source = { path: this.sources.launchedPath(path) };
      const line = this.sources.launchedLine(await this.sources.load(source), editedLine);
      if (line === null) throw new Error(NEW_LINE);
      await this.client.request('runToLine', { source, line });
    });
  }

  /** Of the steps asked for while the program is on its way, only the last is gone to. */
  seek(step: number): void {
    const isQueued = this.wantedStep !== null;
    this.wantedStep = step;
    if (isQueued) return;
    this.cancelReplay();
    const send = (): Promise<unknown> => {
      const wanted = this.wantedStep ?? step;
      this.wantedStep = null;
      return this.client.request('seek', { step: wanted });
    };
    this.stopPlaying();
    // The slider must stay in use while it is dragged, however long the way is.
    this.enqueue(() => this.runUntilStopped(send, { showsRunning: false }));
  }

  async pause(): Promise<void> {
    this.stopPlaying();
    await this.client.request('pause', THREAD).catch(reportUnlessEnded);
  }

  /** What was to follow the move is dropped with it. */
  cancelMove(): void {
    this.queue.length = 0;
    this.wantedStep = null;
    this.cancelReplay();
  }

  togglePlaying(): void {
    if (this.isPlaying) return this.stopPlaying();
    this.isPlaying = true;
    this.playOneStep();
  }

  toggleRewinding(): void {
    const wasRewinding = this.isRewinding;
    this.stopPlaying();
    if (wasRewinding) return;
    this.isPlaying = this.isRewinding = true;
    this.playOneStep();
  }

  /** Where a frame stands in the text as it is now. Null if that line has been deleted. */
  lineOf({ source, line }: Dap.StackFrame): number | null {
    return this.sources.lineNow(this.sources.fileOf(source), line);
  }

  selectFrame(frameId: number): void {
    this.enqueue(() => this.show(this.paused?.reason ?? 'step', frameId));
  }

  /** Shows the same pause afresh, since the user may have changed it. */
  refresh(): void {
    this.enqueue(() => this.show(this.paused?.reason ?? 'step', this.paused?.frame?.id));
  }

  evaluateInConsole(expression: string): void {
    this.stopPlaying();
    this.enqueue(async () => {
      const frameId = this.paused?.frame?.id;
      this.say('entry', expression);
      this.isEvaluating = true;
      await this.client.request('evaluate', { expression, frameId, context: 'repl' }).then(
        ({ result }) => this.say('result', result),
        (error: unknown) => this.say('error', messageOf(error)),
      );
      this.isEvaluating = false;
    });
    this.refresh();
  }

  private async launch(): Promise<void> {
    const { path: program, functions, tests } = this.target;
    await this.client.request('initialize', { adapterID: 'joop', supportsProgressReporting: true });
    await this.client.request('launch', {
      program,
      functions,
      tests,
      stopWithoutBreakpoints: true,
    });
    await this.breakpoints.send();
    this.cleanUps.push(
      $effect.root(() => {
        $effect(() => {
          void [breakpoints.all, exceptionFilters.value];
          queueMicrotask(() => this.breakpoints.send().catch(reportUnlessEnded));
        });
      }),
    );
    await this.client.request('configurationDone', {});
  }

  private cancelReplay(): void {
    const progressId = this.progress?.progressId;
    if (progressId) this.client.request('cancel', { progressId }).catch(reportUnlessEnded);
  }

  /** Those that have to wait are taken in one move, so a held key is followed however large the heap is. */
  private stepBack(): void {
    const last = this.lastStepBack;
    if (last && last.work === this.queue.at(-1)) return void last.count++;
    const send = (): Promise<unknown> =>
      this.client.request('stepBack', { ...THREAD, count: steps.count });
    const steps = { work: () => this.runUntilStopped(send, { showsRunning: false }), count: 1 };
    this.lastStepBack = steps;
    this.stepsBack.add(steps.work);
    this.stopPlaying();
    this.enqueue(steps.work);
  }

  private moveBy(send: () => Promise<unknown>): () => Promise<void> {
    const work = (): Promise<void> => this.runUntilStopped(send);
    this.stopPlaying();
    this.enqueue(work);
    return work;
  }

  private playOneStep(): void {
    const send = (): Promise<unknown> =>
      this.isRewinding
        ? this.client.request('previousFrame', THREAD)
        : this.client.request('stepIn', { ...THREAD, granularity: 'instruction' });
    this.enqueue(async () => {
      await this.runUntilStopped(send);
      clearTimeout(this.playTimer);
      const delay = this.isRewinding ? REWIND_MS : playDelay();
      if (this.isPlaying) this.playTimer = setTimeout(() => this.playOneStep(), delay);
    });
  }

  private stopPlaying(): void {
    this.isPlaying = this.isRewinding = false;
    clearTimeout(this.playTimer);
  }

  private enqueue(work: () => Promise<void>): void {
    this.queue.push(work);
    if (!this.isWorking) void this.workOffQueue();
  }

  private async workOffQueue(): Promise<void> {
    this.isWorking = true;
    for (let work = this.queue.shift(); work; work = this.queue.shift()) {
      await work().catch(reportUnlessEnded);
    }
    this.isWorking = false;
  }

  private async runUntilStopped(
    send: () => Promise<unknown>,
    { showsRunning } = { showsRunning: true },
  ): Promise<void> {
    const stopped = new Promise<Dap.StoppedEvent['body'] | null>((resolve) => {
      this.onStopped = resolve;
    });
    await send();
    const timer = setTimeout(() => showsRunning && this.showRunning(), GRACE_MS);
    const body = await stopped;
    clearTimeout(timer);
    if (body === null) return;
    if (body.reason !== 'step' || body.hitBreakpointIds) this.stopPlaying();
    // Showing a pause takes longer than a step back, and would let the queue grow without end.
    const isOvertaken = this.stepsBack.has(this.queue[0]);
    if (isOvertaken && performance.now() - this.shownAt < HELD_KEY_MS) return;
    this.changes.advance();
    await this.show(body.reason, undefined);
    this.shownAt = performance.now();
    const frame = this.paused?.frame;
    const where = `Paused at line ${(frame && this.lineOf(frame)) ?? '?'}.`;
    if (!this.isPlaying) announce(`${where} ${body.description?.replaceAll('`', '') ?? ''}`);
  }

  private showRunning(): void {
    this.paused = this.wantedStep = run.activity = null;
    this.queue.length = 0;
  }

  private async show(reason: string, frameId: number | undefined): Promise<void> {
    const paused = await loadPauseState(this.client, reason, frameId);
    for (const { source } of paused.frames) if (source) await this.sources.load(source);
    if (paused.frame) await this.reveal(paused.frame);
    if (debugState.session !== this) return;
    this.changes.noteCaller(paused);
    this.paused = paused;
    run.activity = 'Paused';
    run.isWaitingForInput = false;
    output.publish();
  }

  private async reveal({ source, line, column }: Dap.StackFrame): Promise<void> {
    const file = this.sources.fileOf(source);
    if (!file) return;
    if (source?.sourceReference && !documents.find(file.path)) {
      documents.openReadOnly(file.path, file.doc.toString(), { focus: false });
    }
    const document = await documents.open(file.path, { focus: false });
    document?.scrollTo(file.offsetIn(document.doc, file.offsetOf(line, column)));
  }

  private receive({ event, body }: Dap.Event): void {
    if (event === 'stopped') this.onStopped?.(body);
    if (event === 'progressEnd') this.progress = null;
    if (event === 'progressStart' || event === 'progressUpdate') this.progress = body;
    if (event !== 'output') return;
    const { category, output: text } = body as Dap.OutputEvent['body'];
    if (category === ECHO_CATEGORY) output.append({ kind: 'input', text });
    else if (category === LOG_CATEGORY) output.say({ kind: 'log', text });
    else if (this.isEvaluating) this.say('printed', text.replace(/\n$/, ''));
    else output.say({ kind: 'note', text });
  }

  private say(kind: ConsoleLine['kind'], text: string): void {
    this.consoleLines = [...this.consoleLines, { kind, text }].slice(-MOST_CONSOLE_LINES);
  }

  private end(): void {
    this.stopPlaying();
    this.queue.length = 0;
    this.client.close();
    this.onStopped?.(null);
    for (const cleanUp of this.cleanUps) cleanUp();
    if (debugState.session === this) debugState.session = null;
  }
}

function reportUnlessEnded(error: unknown): void {
  if (!(error instanceof RunEnded)) reportError(error);
}
