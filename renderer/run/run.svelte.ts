import { RUN, type RunEnded, type RunStarted } from '../../shared/protocol/run';
import { host } from '../host';
import { announce } from '../widgets/notices.svelte';
import { isDialogOpen } from '../widgets/overlay';
import { layout } from '../workbench/layout.svelte';
import { endTyping, fieldInUse } from '../workbench/typing';
import { workspace } from '../workbench/workspace.svelte';
import { failurePieces, failureSummary } from './failure-report';
import { output } from './output.svelte';

const VERBS = { run: 'Running', debug: 'Debugging', test: 'Testing', profile: 'Profiling' };

/** The one current run, whoever started it: Run, Debug and Tests share Output, input and Stop. */
class Run {
  current = $state.raw<RunStarted | null>(null);
  /** How the last run ended; null while one is under way, and before the first. */
  ended = $state.raw<RunEnded | null>(null);
  /** For the status bar in place of "Running", such as "Paused". Each run starts without one. */
  activity = $state<string | null>(null);
  isWaitingForInput = $state(false);
  isInputOpen = $state(false);
  /** Set at a request for input that interrupts no typing, until the input field has taken the focus. */
  inputWantsFocus = $state(false);

  readonly status: string = $derived.by(() => {
    if (this.current === null) return this.ended ? describeEnd(this.ended) : 'Ready';
    if (this.isWaitingForInput) return 'Waiting for input';
    return this.activity ?? `${VERBS[this.current.mode]} ${this.current.title}`;
  });

  listen(): void {
    const ifCurrent =
      <Event extends { runId: number }>(handle: (event: Event) => void) =>
      (event: Event): void => {
        if (event.runId === this.current?.runId) handle(event);
      };
    host.on(RUN.started, (started) => this.begin(started));
    host.on(
      RUN.output,
      ifCurrent(({ text, stream }) => output.append({ kind: stream, text })),
    );
    host.on(
      RUN.rewound,
      ifCurrent(({ written }) => this.rewind(written)),
    );
    host.on(
      RUN.inputRequested,
      ifCurrent(() => this.askForInput()),
    );
    host.on(
      RUN.ended,
      ifCurrent((ended) => this.finish(ended)),
    );
  }

  stop(): Promise<void> {
    return host.request(RUN.stop);
  }

  async sendInput(text: string): Promise<void> {
    if (this.current === null) return;
    this.isWaitingForInput = false;
    output.append({ kind: 'input', text });
    await host.request(RUN.input, { runId: this.current.runId, text });
  }

  async endInput(): Promise<void> {
    if (this.current === null) return;
    this.isWaitingForInput = this.isInputOpen = false;
    await host.request(RUN.endInput, { runId: this.current.runId });
  }

  private begin(started: RunStarted): void {
    this.current = started;
    this.ended = this.activity = null;
    this.isWaitingForInput = false;
    this.isInputOpen = true;
    output.reset();
    endTyping();
    if (started.mode !== 'test') layout.show('output');
  }

  private rewind(written: number): void {
    this.isWaitingForInput = false;
    output.cutTo(written);
  }

  private askForInput(): void {
    this.isWaitingForInput = true;
    this.inputWantsFocus = fieldInUse() === null && !isDialogOpen();
    output.publish();
    layout.offer('output');
    announce('The program is waiting for input');
  }

  private finish(ended: RunEnded): void {
    const { failure } = ended;
    if (failure) {
      output.say(...failurePieces(failure, (path) => workspace.shorten(path)));
      layout.offer('output');
    }
    output.publish();
    this.current = null;
    this.ended = ended;
    this.isWaitingForInput = this.isInputOpen = this.inputWantsFocus = false;
    announce(failure ? failureSummary(failure) : 'The program has ended');
  }
}

function describeEnd({ exitCode, failure, milliseconds }: RunEnded): string {
  if (exitCode === null) return 'Stopped';
  if (exitCode === 0) return `Finished in ${(milliseconds / 1000).toFixed(2)} s`;
  return `${failure ? 'Failed' : 'Finished'} with exit code ${exitCode}`;
}

export const run = new Run();
