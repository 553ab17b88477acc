import type { Evaluation, Items, Shown } from '../../language/debugging';
import type { Io } from '../../world/io';
import { Journal, journalStart } from '../../world/journal';
import type { Environment } from './environment';
import { evaluationIo } from './evaluation-io';
import type { History } from './history';
import type { Run, RunMark } from './run';
import type { Timeline } from './timeline';

const EVALUATION_MILLISECONDS = 3000;
const LONGEST_OUTPUT = 100_000;

const TIMED_OUT: Evaluation = {
  kind: 'error',
  message: `it was stopped after ${EVALUATION_MILLISECONDS / 1000} seconds, and may never end`,
};

type Evaluate = (run: Run) => Evaluation;

/** Runs what the user has typed in a paused program, and keeps the history true whatever it does. */
export class Evaluator {
  constructor(
    private readonly history: History,
    private readonly timeline: Timeline,
    private readonly environment: Environment,
  ) {}

  /** Evaluates what has promised to change nothing. */
  readOnly(evaluate: Evaluate, mayPrint: boolean): Evaluation {
    const { run } = this.history;
    const printed = new OutputBuffer();
    const io = { ...this.timeline.silentIo, write: printed.write, writeError: printed.write };
    const result = this.timed(() => run.withIo(io, () => evaluate(run)));
    if (result === TIMED_OUT) this.timeline.rebuildAt(run.target.steps);
    if (mayPrint && result.kind !== 'refused') printed.show(this.environment);
    return result;
  }

  /** Evaluates, and puts everything back. The value is shown as it was before that. */
  onCopy(evaluate: Evaluate): Evaluation {
    const { run } = this.history;
    const present = run.mark();
    const result = this.timed(() => run.withIo(this.timeline.silentIo, () => evaluate(run)));
    const kept = run.withIo(this.timeline.silentIo, (): Evaluation =>
      result.kind === 'value'
        ? { ...result, value: this.shownIn(run.mark(), result.value) }
        : result,
    );
    run.restore(present);
    return kept;
  }

  /** Changes the present, in place of whatever future it had. A change that fails is undone. */
  andRecord(evaluate: Evaluate): Evaluation {
    const { history } = this;
    const { run, recording } = history;
    const journal = new Journal(evaluationIo(this.environment.io, { mayChange: true }));
    const perform = (write: Io['write']): Evaluation => {
      const io = { ...journal.ioFrom(journalStart()), write, writeError: write, draw: run.io.draw };
      return run.withIo(io, () => evaluate(run));
    };

    history.numbers?.prepareForEdit();
    const [present, transcribed] = [run.mark(), recording.transcript.length];
    const printed = new OutputBuffer();
    const result = this.timed(() => perform(printed.write));
    printed.show(this.environment);
    if (result.kind === 'value') {
      history.record({ step: present.step, apply: () => perform(this.timeline.silentIo.write) });
      history.keepMoment();
    } else {
      run.restore(present);
      recording.transcript.cutTo(transcribed);
      recording.output.goBackTo(run);
    }
    return result;
  }

  /** A value's items are read only when they are asked for, so the copy is put back for each look. */
  private shownIn<T extends Shown>(copy: RunMark, shown: T): T {
    const { run } = this.history;
    const { target } = run;
    const look = <R>(read: () => R): R => {
      const present = target.checkpoint();
      target.restore(copy.checkpoint);
      try {
        return run.withIo(this.timeline.silentIo, read);
      } finally {
        target.restore(present);
      }
    };
    const itemsIn = (items: Items): Items => ({
      count: items.count,
      slice: (start, end) =>
        look(() => items.slice(start, end).map((it) => this.shownIn(copy, it))),
    });
    return {
      ...shown,
      items: shown.items && itemsIn(shown.items),
      fullText: shown.fullText && ((limit: number) => look(() => shown.fullText!(limit))),
    };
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
