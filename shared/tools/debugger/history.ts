/**
 * Going back in time. A program's course depends only on what `Io` answers and on the user's edits,
 * so those are all that is recorded, and any earlier step is reached by running again from the
 * start. That costs no time going forwards and almost no memory, and it restores everything exactly.
 */
import type { Debuggee, Evaluation } from '../../language/debugging';
import type { Io } from '../../world/io';
import { Journal, journalStart } from '../../world/journal';
import { Run, sleepUnlessInterrupted, type Recording } from './run';
import { OutputTracker } from './output-tracker';
import type { Environment } from './environment';
import { evaluationIo } from './evaluation-io';

const EVALUATION_MILLISECONDS = 3000;
const LONGEST_OUTPUT = 100_000;

const TIMED_OUT: Evaluation = {
  kind: 'error',
  message: `it was stopped after ${EVALUATION_MILLISECONDS / 1000} seconds, and may never end`,
};

export class History {
  /** The run that stands at the present. */
  live: Run;
  private furthestKnown = 0;
  private readonly recording: Recording;
  /** For evaluations that must leave no trace. */
  readonly silentIo: Io;

  constructor(
    debuggee: Debuggee,
    private readonly environment: Environment,
  ) {
    const { io } = environment;
    const journal = new Journal({ ...io, sleep: (seconds) => sleepUnlessInterrupted(io, seconds) });
    this.recording = {
      debuggee,
      journal,
      output: new OutputTracker(environment, journal),
      edits: [],
    };
    this.live = new Run(this.recording);
    this.silentIo = evaluationIo(io, { mayChange: false });
  }

  /** The latest step that has been reached, and at which the program can stand still. */
  get furthest(): number {
    const { target, isInterrupted } = this.live;
    return Math.max(this.furthestKnown, target.steps - (isInterrupted || target.outcome ? 1 : 0));
  }

  /** Another run, at the start. It shows nothing as long as it stays behind the present. */
  replay(): Run {
    return new Run(this.recording);
  }

  /** Makes an earlier step the present. */
  goBackTo(step: number): void {
    this.furthestKnown = this.furthest;
    this.live = this.replay();
    this.live.advanceTo(step);
    this.recording.output.goBackTo(this.live);
  }

  /** Shows the message of a logpoint that the live run has reached. */
  log(breakpointId: number, text: string): void {
    this.recording.output.log(this.live, breakpointId, text);
  }

  /** Evaluates what has promised to change nothing. */
  evaluateReadOnly(evaluate: (run: Run) => Evaluation, mayPrint: boolean): Evaluation {
    const { live } = this;
    const printed = new OutputBuffer();
    const result = this.timed(() =>
      live.withIo({ ...this.silentIo, write: printed.write, writeError: printed.write }, () =>
        evaluate(live),
      ),
    );
    if (result === TIMED_OUT) this.goBackTo(live.target.steps);
    if (mayPrint && result.kind !== 'refused') printed.show(this.environment);
    return result;
  }

  /** Evaluates in a copy of the present, which is then dropped. */
  evaluateOnCopy(evaluate: (run: Run) => Evaluation): Evaluation {
    const copy = this.replay();
    copy.advanceTo(this.live.target.steps);
    return this.timed(() => copy.withIo(this.silentIo, () => evaluate(copy)));
  }

  /** Changes the present, in place of whatever future it had. A change that fails is undone. */
  evaluateAndRecord(evaluate: (run: Run) => Evaluation): Evaluation {
    const { live, recording, silentIo } = this;
    const step = live.target.steps;
    const journal = new Journal(evaluationIo(this.environment.io, { mayChange: true }));
    const perform = (run: Run, write: Io['write']): Evaluation => {
      const io = { ...journal.ioFrom(journalStart()), write, writeError: write, draw: run.io.draw };
      return run.withIo(io, () => evaluate(run));
    };

    const printed = new OutputBuffer();
    const result = this.timed(() => perform(live, printed.write));
    printed.show(this.environment);
    if (result.kind !== 'value') {
      this.goBackTo(step);
      return result;
    }
    recording.edits.length = live.editCount++;
    recording.edits.push({ step, apply: (run) => void perform(run, silentIo.write) });
    recording.journal.forgetAfter(live.position);
    recording.output.resetTo(live);
    this.furthestKnown = step;
    return result;
  }

  private timed(evaluate: () => Evaluation): Evaluation {
    return this.environment.withTimeLimit(EVALUATION_MILLISECONDS, evaluate) ?? TIMED_OUT;
  }
}

/** What an evaluation prints. It is held back, as the evaluation may be broken off and redone. */
class OutputBuffer {
  private text = '';

  readonly write = (text: string): void => {
    if (this.text.length < LONGEST_OUTPUT) this.text += text;
  };

  show(environment: Environment): void {
    if (this.text !== '') environment.print(this.text.slice(0, LONGEST_OUTPUT));
  }
}
