/**
 * Going back in time. A program's course depends only on what `Io` answers and on the user's edits,
 * so those are all that is recorded, and any earlier step is reached by running again from the
 * start. That costs no time going forwards and almost no memory, and it restores everything exactly.
 */
import type { Debuggee, Evaluation } from '../../language/debugging';
import { IoError, type Io } from '../../world/io';
import { Journal, journalStart } from './journal';
import { Run, sleepUnlessInterrupted, type Past } from './run';
import { Screen } from './output-tracker';
import type { Surroundings } from './environment';

const EVALUATION_MILLISECONDS = 3000;
const LONGEST_PRINTOUT = 100_000;

const TIMED_OUT: Evaluation = {
  kind: 'error',
  message: `it was stopped after ${EVALUATION_MILLISECONDS / 1000} seconds, and may never end`,
};

function refuse(what: string): () => never {
  return () => {
    throw new IoError(`the debugger does not ${what} for an expression`);
  };
}

export class History {
  /** The run that stands at the present. */
  live: Run;
  private furthestKnown = 0;
  private readonly past: Past;
  /** For evaluations that must leave no trace. */
  readonly quietIo: Io;

  constructor(
    debuggee: Debuggee,
    private readonly surroundings: Surroundings,
  ) {
    const { io } = surroundings;
    const journal = new Journal({ ...io, sleep: (seconds) => sleepUnlessInterrupted(io, seconds) });
    this.past = { debuggee, argv: io.argv, journal, screen: new Screen(surroundings), edits: [] };
    this.live = new Run(this.past);
    this.quietIo = {
      ...io,
      write() {},
      draw() {},
      sleep() {},
      readLine: refuse('read input'),
      writeFile: refuse('write files'),
      appendFile: refuse('write files'),
    };
  }

  /** The latest step that has been reached, and at which the program can stand still. */
  get furthest(): number {
    const { target, isBroken } = this.live;
    return Math.max(this.furthestKnown, target.steps - (isBroken || target.outcome ? 1 : 0));
  }

  /** Another run, at the start. It shows nothing as long as it stays behind the present. */
  replay(): Run {
    return new Run(this.past);
  }

  /** Makes an earlier step the present. */
  goBackTo(step: number): void {
    this.furthestKnown = this.furthest;
    this.live = this.replay();
    this.live.advanceTo(step);
    this.past.screen.goBackTo(this.live.showing);
  }

  /** Evaluates what has promised to change nothing. */
  look(evaluate: (run: Run) => Evaluation, mayPrint: boolean): Evaluation {
    const { live } = this;
    const printout = new Printout();
    const result = this.timed(() =>
      live.aside({ ...this.quietIo, write: printout.write }, () => evaluate(live)),
    );
    if (result === TIMED_OUT) this.goBackTo(live.target.steps);
    if (mayPrint && result.kind !== 'refused') printout.show(this.surroundings);
    return result;
  }

  /** Evaluates in a copy of the present, which is then dropped. */
  tryOut(evaluate: (run: Run) => Evaluation): Evaluation {
    const copy = this.replay();
    copy.advanceTo(this.live.target.steps);
    return this.timed(() => copy.aside(this.quietIo, () => evaluate(copy)));
  }

  /** Changes the present, in place of whatever future it had. A change that fails is undone. */
  change(evaluate: (run: Run) => Evaluation): Evaluation {
    const { live, past, quietIo } = this;
    const step = live.target.steps;
    const { writeFile, appendFile } = this.surroundings.io;
    const journal = new Journal({ ...quietIo, writeFile, appendFile });
    const perform = (run: Run, write: Io['write']): Evaluation => {
      const io = { ...quietIo, ...journal.answersFrom(journalStart()), write, draw: run.io.draw };
      return run.aside(io, () => evaluate(run));
    };

    const printout = new Printout();
    const result = this.timed(() => perform(live, printout.write));
    printout.show(this.surroundings);
    if (result.kind !== 'value') {
      this.goBackTo(step);
      return result;
    }
    past.edits.length = live.editCount++;
    past.edits.push({ step, apply: (run) => void perform(run, quietIo.write) });
    past.journal.forgetAfter(live.position);
    past.screen.startAfresh(live.showing);
    this.furthestKnown = step;
    return result;
  }

  private timed(evaluate: () => Evaluation): Evaluation {
    return this.surroundings.within(EVALUATION_MILLISECONDS, evaluate) ?? TIMED_OUT;
  }
}

/** What an evaluation prints. It is held back, as the evaluation may be broken off and redone. */
class Printout {
  private text = '';

  readonly write = (text: string): void => {
    if (this.text.length < LONGEST_PRINTOUT) this.text += text;
  };

  show(surroundings: Surroundings): void {
    if (this.text !== '') surroundings.say(this.text.slice(0, LONGEST_PRINTOUT));
  }
}
