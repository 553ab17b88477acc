/**
 * Going back in time. A program's course depends only on what `Io` answers and on the user's edits,
 * so those are recorded, and a checkpoint is taken now and then. Any earlier step is reached by
 * restoring the last checkpoint before it, and running on from there.
 */
import type { CaptureOptions } from '../../checkpoints/heap';
import { Pace } from '../../checkpoints/pace';
import type { Debuggee } from '../../language/debugging';
import { Journal } from '../../world/journal';
import type { Breakpoints } from './breakpoints';
import { waitUnlessInterrupted, type Environment } from './environment';
import { Moments, type Moment } from './moments';
import { ObjectNumbers, type Surroundings } from './object-numbers';
import { OutputTracker } from './output-tracker';
import { Run, type Edit, type Recording } from './run';
import { Transcript, TRANSCRIPT_BYTES } from './transcript';

/** What the journal and the checkpoints may take together, however small the program's heap is. */
const HISTORY_BYTES = 128 * 2 ** 20;
/** The most of that for the journal. Beyond it, the beginning of the history is forgotten. */
const JOURNAL_SHARE = 0.75;
/** The most single steps between two looks at whether a sweep is due. */
const SWEPT_STEPS = 10_000;

export class History implements Surroundings {
  readonly run: Run;
  readonly pace: Pace;
  readonly moments = new Moments();
  readonly recording: Recording;
  /** Null in a language without objects. */
  readonly numbers: ObjectNumbers | null;
  base!: Moment;
  private furthestKnown = 0;

  constructor(
    debuggee: Debuggee,
    private readonly environment: Environment,
    private readonly breakpoints: Breakpoints,
  ) {
    const { io, rewindable, now, hasRequest } = environment;
    const journal = new Journal({
      ...io,
      sleep: (seconds) => waitUnlessInterrupted(() => io.sleep(seconds)),
    });
    this.recording = {
      journal,
      output: new OutputTracker(environment, journal),
      transcript: new Transcript(rewindable ? TRANSCRIPT_BYTES : 0),
      edits: [],
    };
    this.run = new Run(debuggee, this.recording);
    this.pace = new Pace(now, hasRequest);
    const { objects } = this.run.target;
    this.numbers = objects ? new ObjectNumbers(objects, this) : null;
    this.keepMoment();
  }

  /** The latest step that has been reached, and at which the program can stand still. */
  get furthest(): number {
    const { target, isInterrupted } = this.run;
    return Math.max(this.furthestKnown, target.steps - (isInterrupted || target.outcome ? 1 : 0));
  }

  /** To be called between slices of steps, once the breakpoints have heard of the last. */
  breathe(poll: () => void, { isReplay = false } = {}): void {
    const { pace } = this;
    pace.tick();
    if (isReplay ? pace.isCheckpointOverdue : pace.isCheckpointDue) this.keepMomentOnTheWay(poll);
  }

  /** For when the run has come so far that nothing looks at the objects of its last pause any more. */
  keepMomentOnTheWay(poll: () => void): void {
    this.keepMoment({ poll, emptiesDead: this.mayEmptyDead });
  }

  /** In place of a moment, for a replay that can keep no moments. It must still let go of dead objects. */
  sweep(): void {
    if (!this.pace.isCheckpointOverdue) return;
    this.run.mark({ emptiesDead: this.mayEmptyDead });
    this.pace.resume();
  }

  hurryTo(limit: number): void {
    const { run, pace } = this;
    const interest = this.breakpoints.interestIn(new Map(), []);
    const leeway = { limit, interest, depth: -1, isWanted: () => pace.isCheckpointOverdue };
    pace.resume();
    while (run.target.steps < limit) {
      if (run.advance(Math.min(limit, run.target.steps + SWEPT_STEPS), null, leeway) === 'done')
        return;
      this.sweep();
    }
  }

  keepMoment(options?: CaptureOptions): void {
    const { base, numbers, pace } = this;
    pace.timeCheckpoint(() => {
      const hits = new Map(this.breakpoints.tallies.map((tally) => [tally, tally.hits]));
      const isOriginal = !numbers?.isInPast;
      const lineage = isOriginal ? Symbol() : base.lineage;
      const moment = { ...this.run.mark(options), time: pace.time, hits, isOriginal, lineage };
      const { historyBytes = HISTORY_BYTES } = this.environment;
      const journalBytes = base ? this.trimJournal(JOURNAL_SHARE * historyBytes) : 0;
      this.base = moment;
      return this.moments.add(moment, base, historyBytes - journalBytes);
    });
  }

  /** Whether all that the program shows on its way to a moment can be shown without running it. */
  canSkipTo({ position, showingCount }: Moment): boolean {
    const { output, transcript } = this.recording;
    return output.hasShown(position) || showingCount <= transcript.length;
  }

  restore(moment: Moment): void {
    const { run } = this;
    const { output, transcript } = this.recording;
    this.furthestKnown = this.furthest;
    this.numbers?.leave(this.furthestKnown);
    if (!output.hasShown(moment.position)) {
      transcript.play(run.showingCount, moment.showingCount, run.io);
    }
    run.restore(moment);
    this.base = moment;
    this.pace.goOnFrom(moment.time);
  }

  /** The present has been changed, and that takes the place of whatever future it had. */
  record(edit: Edit): void {
    const { run } = this;
    const { edits, journal, output, transcript } = this.recording;
    edits.length = run.editCount++;
    edits.push(edit);
    journal.forgetAfter(run.position);
    transcript.cutTo(run.showingCount);
    output.resetTo(run);
    this.moments.forget(({ step }) => step > edit.step);
    this.furthestKnown = edit.step;
    this.numbers?.forgetFuture();
  }

  /** A data breakpoint may go on reading an object that the program has dropped. */
  private get mayEmptyDead(): boolean {
    return this.breakpoints.changes.length === 0;
  }

  /** Gives how much of its share the journal then takes. */
  private trimJournal(share: number): number {
    const { moments, run } = this;
    const { journal } = this.recording;
    // A program that keeps what it reads is allowed as much again.
    const most = share + moments.heapBytes;
    const isTooFar = ({ position }: Moment): boolean => journal.bytesAfter(position) > most;
    // Only new ground adds to the journal, and a search must not lose the steps that it is among.
    if (run.target.steps > this.furthestKnown && isTooFar(moments.earliest)) {
      moments.forget((moment) => moment.step < this.base.step && isTooFar(moment));
      journal.forgetBefore(moments.earliest.position);
    }
    return Math.min(share, journal.bytesAfter(moments.earliest.position));
  }
}
